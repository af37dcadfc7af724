// Package wall follows a nailed sheathed stud under an eccentric load, by Kamiya's eqs. 31 and 35.
//
// The deflection is one half sine wave. The slips of the nails, the deflection and the load are
// solved together and followed by arclength, since any of them may turn back.
//
// Any consistent units will do. Every material value comes from the caller.
package wall

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// MaxNails limits those in half the length, which bounds the time of a run.
const MaxNails = 60

// Model is a stud, its sheathing and their nails.
type Model struct {
	Length float64
	// Rigidity is D, that of stud and sheathing unjoined. Lever is Z, the distance between their centroids.
	// Compliance is C, the sum of their axial flexibilities.
	Rigidity, Lever, Compliance       float64
	StudWidth, StudDepth, StudModulus float64
	// Nails are distances from one end, rising and short of mid-height, and are mirrored about it.
	Nails []float64
	// NailLaw is the force on one nail at a positive slip. It must never fall, and is extended as an odd function.
	NailLaw func(slip float64) float64
	// Eccentricity is from the stud's centroid, positive away from the sheathing.
	Eccentricity float64
	StressLimit  float64
	// MaxDeflection is where the path ends.
	MaxDeflection float64
	// AtDeflection and AtLoad, if positive, are where to read the path.
	AtDeflection, AtLoad float64
}

func (m *Model) studArea() float64 { return m.StudWidth * m.StudDepth }

// looseLoad is the Euler load with no nails.
func (m *Model) looseLoad() float64 { return math.Pi * math.Pi * m.Rigidity / (m.Length * m.Length) }

// Layout returns the nails of half a length: the first, one after each gap that is not zero, and then one every spacing.
func Layout(length, first float64, gaps []float64, spacing float64) ([]float64, error) {
	if !(first >= 0 && spacing > 0) || slices.ContainsFunc(gaps, func(gap float64) bool { return !(gap >= 0) }) {
		return nil, errors.New("the nails' spacing must be above zero, and no distance between them below it")
	}
	gaps = slices.DeleteFunc(slices.Clone(gaps), func(gap float64) bool { return gap == 0 })
	var nails []float64
	// A nail at mid-height carries nothing.
	for x := first; x < length/2*(1-1e-9); {
		if nails = append(nails, x); len(nails) > MaxNails {
			return nil, fmt.Errorf("half the length has more than %d nails: space them wider, or use the linear theory", MaxNails)
		}
		if len(gaps) > 0 {
			x, gaps = x+gaps[0], gaps[1:]
		} else {
			x += spacing
		}
	}
	if len(nails) == 0 {
		return nil, errors.New("no nail lies between the end and mid-height: put the first nearer the end")
	}
	return nails, nil
}

func (m *Model) validate() error {
	for _, v := range []struct {
		name  string
		value float64
	}{
		{"length", m.Length}, {"bending rigidity", m.Rigidity}, {"lever arm", m.Lever}, {"axial flexibility", m.Compliance},
		{"stud's width", m.StudWidth}, {"stud's depth", m.StudDepth}, {"stud's modulus", m.StudModulus},
		{"stress limit", m.StressLimit}, {"largest deflection", m.MaxDeflection},
	} {
		if !(v.value > 0) || math.IsInf(v.value, 0) {
			return fmt.Errorf("the %s must be finite and above zero", v.name)
		}
	}
	if len(m.Nails) == 0 || len(m.Nails) > MaxNails || m.NailLaw == nil {
		return fmt.Errorf("half the length must have from 1 to %d nails, with a load-slip law", MaxNails)
	}
	return nil
}

// BareStrength is the load at which the stud alone reaches the stress limit, by the secant formula, or else buckles.
func (m *Model) BareStrength() float64 {
	area := m.studArea()
	euler := math.Pi * math.Pi * m.StudModulus * area * m.StudDepth * m.StudDepth / 12 / (m.Length * m.Length)
	low, high := 0.0, euler
	for range 60 {
		load := (low + high) / 2
		if load/area*(1+6*math.Abs(m.Eccentricity)/m.StudDepth/math.Cos(math.Pi/2*math.Sqrt(load/euler))) < m.StressLimit {
			low = load
		} else {
			high = load
		}
	}
	return low
}
