package quantity

import (
	"math"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/unit"
)

// System is a family of units to show values in. The zero value is SI.
type System int

// The systems.
const (
	SI System = iota
	Kgf
	US
)

var systems = [...]struct {
	name, force, length, stress string
	forceSize, lengthSize       float64
}{
	SI:  {"si", "N", "mm", "MPa", unit.N, unit.Mm},
	Kgf: {"kgf", "kgf", "cm", "kgf/cm2", unit.Kgf, unit.Cm},
	US:  {"us", "lbf", "in", "psi", unit.Lbf, unit.In},
}

// ParseSystem reads "si", "kgf" or "us". The empty string is SI.
func ParseSystem(name string) (System, error) {
	for s := range systems {
		if name == systems[s].name || name == "" {
			return System(s), nil
		}
	}
	return SI, lang.Errorf("unknown units %q: use si, kgf or us", name)
}

func (s System) String() string { return systems[s].name }

// Coherent returns the system's unit made of one force and one length, so that
// numbers in such units can be multiplied with no factor between them.
func (s System) Coherent(d Dim) Unit {
	system := systems[s]
	if d == Density {
		return Unit{Name: "kg/m3", Size: unit.KgPerM3, Dim: d}
	}
	size := math.Pow(system.forceSize, float64(d.force)/ticks) * math.Pow(system.lengthSize, float64(d.length)/ticks)
	if d == Stress {
		return Unit{Name: system.stress, Size: size, Dim: d}
	}
	return Unit{Name: d.spell(system.force, system.length, "kg"), Size: size, Dim: d}
}

// Unit returns the unit to show a result in. In SI, a force is in kN and a script's hint is followed.
func (s System) Unit(d Dim, hint string) Unit {
	if s != SI {
		return s.Coherent(d)
	}
	if hint != "" {
		if u, err := ParseUnitOf(hint, d); err == nil {
			return u
		}
	}
	if d == Force {
		return Unit{Name: "kN", Size: unit.KN, Dim: d}
	}
	return s.Coherent(d)
}
