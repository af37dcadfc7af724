package quantity

import (
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/unit"
)

// Both patterns are for text that has been through normalize.
var (
	// The groups are the sign, the whole part, the numerator, the denominator and the unit.
	fractionPattern = regexp.MustCompile(`^([+-]?)(?:(\d{1,9})(?: +| *- *))?(\d{1,9}) */ *(\d{1,9}) *(.*)$`)
	// The groups are the sign, the feet, and the inches without their mark.
	feetAndInchesPattern = regexp.MustCompile(`^(?i)([+-]?)(\d{1,9}) *(?:'|ft\.?|feet|foot) *-? *` +
		`(\d{1,2}(?:\.\d+)?|(?:\d{1,2}(?: +| *- *))?\d{1,2}/\d{1,2}) *(?:"|in\.?|inch|inches)?$`)
)

const inchesPerFoot = 12

// spellFractions turns 5½ into 5 1/2.
func spellFractions(text string) string {
	var spelled strings.Builder
	for _, r := range text {
		if !isFractionSign(r) {
			spelled.WriteRune(r)
			continue
		}
		before := spelled.String()
		if before != strings.TrimRight(before, "0123456789") {
			spelled.WriteByte(' ')
		}
		spelled.WriteString(strings.Replace(norm.NFKC.String(string(r)), "⁄", "/", 1) + " ")
	}
	return strings.TrimSpace(spelled.String())
}

func isFractionSign(r rune) bool { return r >= '¼' && r <= '¾' || r >= '⅐' && r <= '⅞' }

// fraction is a number such as 3/4 or 5 1/2, and the text after it.
type fraction struct {
	negative                      bool
	hasWhole                      bool
	whole, numerator, denominator float64
	rest                          string
}

func splitFraction(plain string) (fraction, bool) {
	match := fractionPattern.FindStringSubmatch(plain)
	if match == nil || !startsLikeUnit(match[5]) {
		return fraction{}, false
	}
	return fraction{
		negative:    match[1] == "-",
		hasWhole:    match[2] != "",
		whole:       digitsValue(match[2]),
		numerator:   digitsValue(match[3]),
		denominator: digitsValue(match[4]),
		rest:        match[5],
	}, true
}

// digitsValue reads what a pattern has already found to be a number, or else nothing.
func digitsValue(digits string) float64 {
	number, _ := strconv.ParseFloat(digits, 64)
	return number
}

func (f fraction) isProper() bool { return f.numerator < f.denominator }

func (f fraction) number() float64 {
	size := f.whole + f.numerator/f.denominator
	if f.negative {
		return -size
	}
	return size
}

// read returns the fraction in N, mm and kg. A slash is also put between the sides of a section, between
// two choices and in a date, so it counts as a fraction only where engineers write fractions.
func (f fraction) read(text string, want Dim, bare Unit) (float64, Unit, error) {
	u, err := unitFor(f.number(), f.rest, want, bare)
	if err != nil {
		return 0, Unit{}, err
	}
	isRatio := u == Pure && !f.hasWhole && f.denominator > 0
	isSurelyFraction := f.rest != "" && (f.hasWhole || strings.ContainsFunc(text, isFractionSign))
	if isRatio || f.isProper() && (u == Pure || u.isInchOrFoot() || isSurelyFraction) {
		return u.ToBase(f.number()), u, nil
	}
	return 0, Unit{}, lang.Errorf("%q is not one number: write it as a decimal, such as 0.5, or as inches, such as 1 1/2 in", clip(text))
}

// readFeetAndInches reads a length such as 9'-6 1/2". It reports false if the text does not have that shape.
func readFeetAndInches(text, plain string) (length float64, found bool, err error) {
	match := feetAndInchesPattern.FindStringSubmatch(plain)
	if match == nil {
		return 0, false, nil
	}
	inches := digitsValue(match[3])
	part, isFraction := splitFraction(match[3])
	if isFraction {
		inches = part.number()
	}
	if isFraction && !part.isProper() || inches >= inchesPerFoot {
		return 0, true, lang.Errorf(`%q has inches that cannot follow feet: write fewer than 12, as in 9'-6 1/2"`, clip(text))
	}
	length = digitsValue(match[2])*unit.Ft + inches*unit.In
	if match[1] == "-" {
		length = -length
	}
	return length, true, nil
}
