package arithmetic

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode"
)

// digitsShown is the number of significant digits that Excel shows and compares.
const digitsShown = 15

func numberValue(number float64) Value {
	if number == 0 {
		return Value{Kind: Number} // A sheet has no negative zero.
	}
	return Value{Kind: Number, Number: number}
}

func boolValue(truth bool) Value {
	if truth {
		return Value{Kind: Bool, Number: 1}
	}
	return Value{Kind: Bool}
}

func errorValue(code string) Value { return Value{Kind: Error, Text: code} }

// result returns a computed number as a sheet holds it.
func result(number float64) (Value, error) {
	if math.IsInf(number, 0) || math.IsNaN(number) {
		return errorValue("#NUM!"), nil
	}
	if isTiny(number) {
		return Value{}, unsupported("a result too small for Excel to hold")
	}
	return numberValue(number), nil
}

// isTiny reports whether Excel would make a number zero, and LibreOffice would not.
func isTiny(number float64) bool { return number != 0 && math.Abs(number) < 0x1p-1022 }

// shown rounds a number to the digits that Excel shows.
func shown(number float64) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(number, 'e', digitsShown-1, 64), 64) // It is a number.
	return rounded
}

var wholeNumber = regexp.MustCompile(`^[+-]?[0-9]{1,15}$`)

// toNumber returns a Number or an Error, as arithmetic reads a value.
func toNumber(value Value) (Value, error) {
	switch {
	case value.Kind == Error:
		return value, nil
	case value.Kind != Text:
		return numberValue(value.Number), nil
	case wholeNumber.MatchString(value.Text):
		number, err := strconv.ParseFloat(value.Text, 64)
		return numberValue(number), err
	case isOnlyWords(value.Text):
		return errorValue("#VALUE!"), nil
	}
	// It may be a number, a date or a time, depending on the program and the country.
	return Value{}, unsupported("the text %.20q used as a number", value.Text)
}

// toBool returns a Bool or an Error, as IF reads its condition.
func toBool(value Value) (Value, error) {
	switch {
	case value.Kind == Error:
		return value, nil
	case value.Kind != Text:
		return boolValue(value.Number != 0), nil
	case value.Text != "" && isOnlyWords(value.Text):
		return errorValue("#VALUE!"), nil
	}
	return Value{}, unsupported("the text %.20q used as a condition", value.Text)
}

// isOnlyWords reports whether no spreadsheet would read text as a number or a truth value.
func isOnlyWords(text string) bool {
	upper := strings.ToUpper(strings.TrimSpace(text))
	return upper != "TRUE" && upper != "FALSE" && !strings.ContainsFunc(text, unicode.IsNumber)
}

// toText returns what & makes of a value that is not an Error.
func toText(value Value) (string, error) {
	switch value.Kind {
	case Bool:
		return "", unsupported("TRUE or FALSE joined to text")
	case Number:
		// Outside these bounds each program chooses an exponent in its own way.
		size := math.Abs(shown(value.Number))
		if size != 0 && (size < 1e-3 || size >= 1e15) {
			return "", unsupported("a very large or small number joined to text")
		}
		// The programs may differ in the last bits of a result, and text would show that.
		const safeDigits = 12
		isWhole := value.Number == math.Trunc(value.Number)
		if !isWhole && roundDigits(value.Number, safeDigits, digitsShown, toNearest) != shown(value.Number) {
			return "", unsupported("a number of more than %d digits joined to text", safeDigits)
		}
		return strconv.FormatFloat(shown(value.Number), 'f', -1, 64), nil
	}
	return value.Text, nil
}
