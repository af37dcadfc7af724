package quantity

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/kugi/kugi/host/internal/base/suggest"
)

const (
	longestUnit = 64
	// highestPower keeps a unit's size finite in every system.
	highestPower = 24
)

// ParseUnit reads a unit as engineers type it: "tf/cm2", "N/mm²", "cm^4", "kN·m", "㎜".
// "", "-" and "1" are a pure number.
func ParseUnit(text string) (Unit, error) { return parseUnit(text, false) }

// ParseUnitOf reads a unit that must be of the given dimension. Where that dimension
// calls for a force, kg, t and lb are read as kgf, tf and lbf.
func ParseUnitOf(text string, want Dim) (Unit, error) {
	u, err := parseUnit(text, want.mass == 0)
	switch {
	case err != nil:
		return Unit{}, err
	case u.Dim == want:
		return u, nil
	case want.None():
		return Unit{}, fmt.Errorf("%q is the unit of %s, but a pure number is needed: leave the unit out", text, u.Dim.Describe())
	}
	return Unit{}, fmt.Errorf("%q is the unit of %s, but %s is needed: use a unit such as %s",
		text, u.Dim.Describe(), want.Describe(), SI.Unit(want, "").Name)
}

var unitMarks = strings.NewReplacer("·", "*", "⋅", "*", "・", "*", "×", "*", "∙", "*", "**", "^", "∕", "/", "⁄", "/", "−", "-", "–", "-", "—", "-", "ー", "-", "―", "-")

func parseUnit(text string, massIsWeight bool) (Unit, error) {
	if len(text) > longestUnit {
		return Unit{}, errors.New("the unit is too long to be one: write it as in N/mm2")
	}
	plain := strings.TrimSpace(unitMarks.Replace(norm.NFKC.String(text)))
	switch plain {
	case "", "-", "1":
		return Pure, nil
	case "%":
		return Unit{Name: "%", Size: 0.01}, nil
	}
	p := unitParser{rest: plain, massIsWeight: massIsWeight}
	m, err := p.quotient()
	if err == nil && p.rest != "" {
		err = fmt.Errorf("%q is not understood: write the unit as in N/mm2 or kN*m", p.rest)
	}
	if err == nil && (m.size < 1e-150 || m.size > 1e150 || m.dim.exceeds(highestPower)) {
		err = errPower
	}
	if err != nil {
		return Unit{}, fmt.Errorf("unit %q: %w", text, err)
	}
	return Unit{Name: p.name.String(), Size: m.size, Dim: m.dim}, nil
}

var errPower = errors.New("the power is out of range: write it as in cm4 or cm^4")

// unitParser reads a unit and rewrites it in its usual spelling.
type unitParser struct {
	rest         string
	name         strings.Builder
	massIsWeight bool
}

func (p *unitParser) take(mark string) bool {
	rest, found := strings.CutPrefix(strings.TrimLeft(p.rest, " "), mark)
	if found {
		p.rest = rest
		p.name.WriteString(mark)
	}
	return found
}

var joiner = regexp.MustCompile(`^( *\* *| +|[.-])[A-Za-z(]`)

func (p *unitParser) quotient() (measure, error) {
	total, err := p.power()
	for divided := false; err == nil; {
		var next measure
		if p.take("/") {
			next, err = p.power()
			total, divided = measure{total.size / next.size, total.dim.Div(next.dim)}, true
			continue
		}
		match := joiner.FindStringSubmatch(p.rest)
		if match == nil {
			break
		}
		if divided {
			return total, errors.New("a product after / can be read in two ways: add brackets, as in N/(mm*cm)")
		}
		p.rest = p.rest[len(match[1]):]
		p.name.WriteString("*")
		next, err = p.power()
		total = measure{total.size * next.size, total.dim.Mul(next.dim)}
	}
	if err == nil && math.IsNaN(total.size) {
		err = errPower
	}
	return total, err
}

var (
	word     = regexp.MustCompile(`^[A-Za-z]+`)
	exponent = regexp.MustCompile(`^(?:\^(-?\d+(?:\.\d+)?)|\^\((-?\d+(?:\.\d+)?)\)|(-?\d+))`)
)

func (p *unitParser) power() (measure, error) {
	if p.name.Len() == 0 && strings.HasPrefix(strings.TrimLeft(p.rest, "1 "), "/") && !strings.HasPrefix(p.rest, "11") {
		p.rest = strings.TrimPrefix(p.rest, "1")
		p.name.WriteString("1")
		return measure{size: 1}, nil
	}
	base, err := p.factor()
	match := exponent.FindStringSubmatch(p.rest)
	if err != nil || match == nil {
		return base, err
	}
	p.rest = p.rest[len(match[0]):]
	digits := match[1] + match[2] + match[3]
	n, _ := strconv.ParseFloat(digits, 64) // The pattern admits only numbers.
	dim, ok := base.dim.Pow(n)
	if !ok || n == 0 {
		return base, errPower
	}
	if strings.ContainsAny(digits, "-.") {
		p.name.WriteString("^")
	}
	p.name.WriteString(digits)
	return measure{math.Pow(base.size, n), dim}, nil
}

func (p *unitParser) factor() (measure, error) {
	if p.take("(") {
		inner, err := p.quotient()
		if err == nil && !p.take(")") {
			err = errors.New("a bracket is not closed: add )")
		}
		return inner, err
	}
	p.rest = strings.TrimLeft(p.rest, " ")
	typed := word.FindString(p.rest)
	if typed == "" {
		return measure{}, errors.New("a unit's name is missing: write it as in mm, kN or N/mm2")
	}
	name, ok := findAtom(typed)
	if !ok {
		return measure{}, fmt.Errorf("%q is unknown%s: use mm, cm, m, in, ft, N, kN, kgf, tf, lbf, kip, Pa, kPa, MPa, GPa, psi, ksi or kg",
			typed, suggest.Hint(typed, atomNames()))
	}
	if weight, ok := weights[name]; ok && p.massIsWeight {
		name = weight
	}
	p.rest = p.rest[len(typed):]
	if p.rest == "." { // "in." and "lbs."
		p.rest = ""
	}
	p.name.WriteString(name)
	return atoms[name], nil
}
