package arithmetic

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

type direction int

const (
	toNearest direction = iota // a half goes away from zero
	awayFromZero
	towardZero
)

// allDigits asks for as many digits as it takes to tell a number from every other.
const allDigits = 0

// round rounds the decimal digits that Excel shows, so that ROUND(2.675,2) is 2.68 although the binary number is less.
func round(number, places float64, way direction) (Value, error) {
	if places != math.Trunc(places) || math.Abs(places) > digitsShown {
		return Value{}, unsupported("rounding to %v places", places)
	}
	rounded := roundDigits(number, digitsShown, int(places), way)

	// LibreOffice looks at 12 digits to round up or down, and at all of them to round to a whole number.
	other := rounded
	switch {
	case way != toNearest:
		other = roundDigits(number, 12, int(places), way)
	case places <= 0 || math.Abs(number-shown(number)) > surelyZero*math.Abs(number):
		other = roundDigits(number, allDigits, int(places), way)
	}
	if shown(other) != rounded {
		return Value{}, unsupported("the rounding of %v, which is too near a step for Excel and LibreOffice to agree", number)
	}
	return result(rounded)
}

// roundDigits takes a number to so many significant digits, and rounds those to so many decimal places.
func roundDigits(number float64, significant, places int, way direction) float64 {
	mantissa, power, _ := strings.Cut(strconv.FormatFloat(math.Abs(number), 'e', significant-1, 64), "e")
	digits := strings.Replace(mantissa, ".", "", 1)
	exponent, _ := strconv.Atoi(power) // FormatFloat wrote it.

	keep := exponent + 1 + places
	if keep < 0 {
		digits = strings.Repeat("0", -keep) + digits
		keep = 0
	}
	keep = min(keep, len(digits))
	kept, _ := strconv.ParseInt("0"+digits[:keep], 10, 64) // It has at most 17 digits.
	dropped := strings.TrimRight(digits[keep:], "0")
	if dropped != "" && (way == awayFromZero || way == toNearest && dropped[0] >= '5') {
		kept++
	}
	lastPlace := max(-places, exponent+1-len(digits))
	rounded, _ := strconv.ParseFloat(fmt.Sprintf("%de%d", kept, lastPlace), 64) // It is +Inf if too large.
	return math.Copysign(rounded, number)
}
