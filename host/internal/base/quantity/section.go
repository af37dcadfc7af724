package quantity

import (
	"cmp"
	"regexp"
	"strconv"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// The patterns are for text that has been through normalize.
const (
	// sidePattern has two groups: a number, and a word or mark that may be its unit.
	sidePattern = `((?:\d+(?: +| *- *))?\d+/\d+|[\d.,]*\d) *("|'|[A-WYZa-wyz]+\.?|[\p{Katakana}ー]+)?`
	squareMark  = `[□■▢◻] *[-ー‐–]? *`
)

var (
	twoSides   = regexp.MustCompile(`^(?:` + squareMark + `)?` + sidePattern + ` *[×xX*✕╳] *` + sidePattern + `$`)
	markedSide = regexp.MustCompile(`^` + squareMark + sidePattern + `(?: *角)?$`)
	squareSide = regexp.MustCompile(`^` + sidePattern + ` *角$`)
	// pieceCount is what stands before the size of each piece of a built-up member: 3-, (2) or 2-ply.
	pieceCount = regexp.MustCompile(`^(?i)(?:\(\d{1,2}\) *-?|\d{1,2} *-? *ply|\d{1,2} *-) *`)
	// lumberCode is how Japan names North American lumber: 204 is a 2x4.
	lumberCode = regexp.MustCompile(`^[24](?:0[3-8]|1[02])$`)
)

// largestNominal is the deepest sawn lumber that is sold by a nominal size, in inches.
const largestNominal = 16

// side is one length of a section, as it was written.
type side struct{ number, unit string }

// ParseSection reads two lengths in one cell, such as 105×120, 105角 or 3.5"×5.5", and returns them in mm.
// A side with no unit takes that of the other, or else bare. IsSection is false if the text does not have
// that shape. A nominal size of lumber, such as 2x6, is an error: its actual size depends on the product.
func ParseSection(text string, bare Unit, decimal Decimal) (first, second float64, isSection bool, err error) {
	plain := normalize(text)
	if bare.Dim != Length {
		bare = Unit{}
	}
	sides, isSection := splitSection(plain)
	if !isSection {
		err := checkBuiltUp(text, plain, bare)
		return 0, 0, err != nil, err
	}
	if isNominal(sides, bare) {
		return 0, 0, true, nominalError(text)
	}
	var lengths [2]float64
	for i, side := range sides {
		lengths[i], _, err = parseSingle(side.number+" "+side.unit, Length, bare, decimal)
		if err != nil {
			return 0, 0, true, lang.Errorf("section %q: %w", clip(text), err)
		}
	}
	return lengths[0], lengths[1], true, nil
}

func splitSection(plain string) (sides [2]side, found bool) {
	if match := twoSides.FindStringSubmatch(plain); match != nil {
		sides[0] = side{number: match[1], unit: cmp.Or(match[2], match[4])}
		sides[1] = side{number: match[3], unit: cmp.Or(match[4], match[2])}
		return sides, sides[0].isLength() && sides[1].isLength()
	}
	for _, pattern := range []*regexp.Regexp{markedSide, squareSide} {
		if match := pattern.FindStringSubmatch(plain); match != nil {
			only := side{number: match[1], unit: match[2]}
			return [2]side{only, only}, only.isLength()
		}
	}
	return sides, false
}

func (s side) isLength() bool {
	u, err := ParseUnit(s.unit)
	return s.unit == "" || err == nil && u.Dim == Length
}

// isNominal goes by the spelling, so that 6.0x18.0 is a way to give whole inches that are actual.
func isNominal(sides [2]side, bare Unit) bool {
	for _, side := range sides {
		size, err := strconv.Atoi(side.number)
		if err != nil {
			return false
		}
		u := bare
		if side.unit != "" {
			u, _ = ParseUnit(side.unit) // splitSection has read it.
		}
		isSmallAndBare := side.unit == "" && size <= largestNominal && u.Name != "cm"
		if !isSmallAndBare && u.Name != "in" {
			return false
		}
	}
	return true
}

// checkBuiltUp refuses a count of pieces with their size, such as 3-2x6. It returns nil for any other text.
func checkBuiltUp(text, plain string, bare Unit) error {
	count := pieceCount.FindString(plain)
	if count == "" {
		return nil
	}
	size := plain[len(count):]
	sides, isSection := splitSection(size)
	switch {
	case lumberCode.MatchString(size), isSection && isNominal(sides, bare):
		return nominalError(text)
	case isSection:
		return lang.Errorf("%q is several pieces: give the actual size of one section, such as 38x89 mm, and any count of pieces in its own cell", clip(text))
	}
	return nil
}

func nominalError(text string) error {
	return lang.Errorf("%q is a nominal lumber size, and the wood is smaller: give the actual size, such as 1.5x5.5 in or 38x140 mm for a 2x6 "+
		"(write whole inches that are actual as 2.0x6.0 in)", clip(text))
}

// checkNotSection explains a section in a place for one length. It returns nil for any other text.
func checkNotSection(text string, bare Unit) error {
	plain := normalize(text)
	sides, isSection := splitSection(plain)
	switch {
	case !isSection:
		return checkBuiltUp(text, plain, bare)
	case isNominal(sides, bare):
		return nominalError(text)
	}
	return lang.Errorf("%q is a section, and one number is needed here: give each side in its own cell", clip(text))
}
