// Package quantity reads and writes numbers with units. Values are held in N, mm and kg.
//
// A Dim is what a value measures, a Unit is a named size of a Dim, and a System chooses the units
// in which results are shown.
//
// Text is read as engineers type it in Japan, Europe and North America: full-width digits, decimal
// commas, fractions, feet with inches, a section in one cell. One rule holds throughout: text that
// can be read in two ways is refused, with both readings where that helps. So 1,250 needs a known
// decimal mark, 105/120 mm is not a fraction, and 2x6 is not a size.
package quantity

import (
	"math"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// ticks is the denominator of every exponent. It makes thirds, sevenths and
// four-place decimals such as 0.616 exact, so that dimensions compare with ==.
const ticks = 7 * 9 * 16 * 10000

// maxExponent keeps arithmetic on exponents far from overflow.
const maxExponent = 1000

// Dim is a product of powers of force, length and mass. The zero value is a pure number.
type Dim struct{ force, length, mass int64 }

// The dimensions that have names of their own.
var (
	Force   = Dim{force: ticks}
	Length  = Dim{length: ticks}
	Mass    = Dim{mass: ticks}
	Stress  = Dim{force: ticks, length: -2 * ticks}
	Density = Dim{mass: ticks, length: -3 * ticks}
)

// None reports whether d is the dimension of a pure number.
func (d Dim) None() bool { return d == Dim{} }

// HasForce reports whether d holds a positive power of force, as a load, a moment or a stress does.
func (d Dim) HasForce() bool { return d.force > 0 }

// Mul is the dimension of a product.
func (d Dim) Mul(e Dim) Dim { return Dim{d.force + e.force, d.length + e.length, d.mass + e.mass} }

// Div is the dimension of a quotient.
func (d Dim) Div(e Dim) Dim { return Dim{d.force - e.force, d.length - e.length, d.mass - e.mass} }

// Pow is the dimension of a power. It reports false if an exponent grows beyond any real use,
// or is so small that the dimension would be lost.
func (d Dim) Pow(p float64) (Dim, bool) {
	ok := true
	scale := func(exponent int64) int64 {
		if exponent == 0 {
			return 0
		}
		scaled := math.Round(float64(exponent) * p)
		isBounded := math.Abs(scaled) <= maxExponent*ticks // false for NaN too
		isLost := scaled == 0 && p != 0
		if !isBounded || isLost {
			ok = false
			return 0
		}
		return int64(scaled)
	}
	result := Dim{scale(d.force), scale(d.length), scale(d.mass)}
	return result, ok
}

func (d Dim) exceeds(power int64) bool {
	return max(d.force, d.length, d.mass) > power*ticks || min(d.force, d.length, d.mass) < -power*ticks
}

// String is the base unit, such as "N/mm2". It is empty for a pure number.
func (d Dim) String() string { return d.spell("N", "mm", "kg") }

// Describe names the dimension for a message: "a length (mm)".
func (d Dim) Describe() string { return d.Description().En }

// dimensionNames are by the base unit.
var dimensionNames = map[string]lang.Text{
	"N":      lang.Say("a force"),
	"mm":     lang.Say("a length"),
	"mm2":    lang.Say("an area"),
	"mm4":    lang.Say("a second moment of area"),
	"N/mm2":  lang.Say("a stress"),
	"N/mm":   lang.Say("a force per length"),
	"N*mm":   lang.Say("a moment"),
	"N*mm2":  lang.Say("a bending rigidity"),
	"kg/mm3": lang.Say("a density"),
}

// Description is Describe in both languages.
func (d Dim) Description() lang.Text {
	if d.None() {
		return lang.Say("a pure number")
	}
	if name, ok := dimensionNames[d.String()]; ok {
		return lang.Format("%s (%s)", name, d.String())
	}
	return lang.Format("a quantity in %s", d.String())
}

func (d Dim) spell(force, length, mass string) string {
	var above, below []string
	for _, factor := range []struct {
		name     string
		exponent int64
	}{{force, d.force}, {mass, d.mass}, {length, d.length}} {
		switch {
		case factor.exponent > 0:
			above = append(above, factor.name+spellExponent(factor.exponent))
		case factor.exponent < 0:
			below = append(below, factor.name+spellExponent(-factor.exponent))
		}
	}
	text := strings.Join(above, "*")
	if len(below) == 0 {
		return text
	}
	if text == "" {
		text = "1"
	}
	if len(below) == 1 {
		return text + "/" + below[0]
	}
	return text + "/(" + strings.Join(below, "*") + ")"
}

func spellExponent(exponent int64) string {
	switch {
	case exponent == ticks:
		return ""
	case exponent%ticks == 0:
		return strconv.FormatInt(exponent/ticks, 10)
	}
	return "^" + strconv.FormatFloat(float64(exponent)/ticks, 'f', -1, 64)
}
