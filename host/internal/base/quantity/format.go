package quantity

import (
	"math"
	"strconv"
	"strings"
)

// Digits is the number of significant figures that results are shown with.
const Digits = 4

// Format rounds a number to significant figures. It keeps all the digits of a whole part
// below ten million, and gives very large and very small numbers an exponent, as in 1.25e-6.
func Format(number float64, digits int) string {
	size := math.Abs(number)
	switch {
	case number == 0:
		return "0"
	case math.IsNaN(number) || math.IsInf(number, 0):
		return strconv.FormatFloat(number, 'g', -1, 64)
	case size < 1e-3 || size >= 1e7:
		mantissa, power, _ := strings.Cut(strconv.FormatFloat(number, 'e', digits-1, 64), "e")
		n, _ := strconv.Atoi(power) // FormatFloat wrote it.
		return trimZeros(mantissa) + "e" + strconv.Itoa(n)
	}
	decimals := max(digits-1-int(math.Floor(math.Log10(size))), 0)
	return trimZeros(strconv.FormatFloat(number, 'f', decimals, 64))
}

// Exact shows a number as it was typed, without the noise of a unit conversion.
func Exact(number float64) string { return Format(number, 12) }

// Apart formats two numbers with as many figures as it takes to show that they differ.
func Apart(a, b float64) (string, string) {
	for digits := Digits; ; digits++ {
		const allDigits = 18
		first, second := Format(a, digits), Format(b, digits)
		if first != second || a == b || digits >= allDigits {
			return first, second
		}
	}
}

// Show writes a value in this unit, followed by the unit's name.
func (u Unit) Show(value float64, digits int) string {
	return strings.TrimSpace(Format(u.FromBase(value), digits) + " " + u.Name)
}

func trimZeros(text string) string {
	if !strings.Contains(text, ".") {
		return text
	}
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
