package arithmetic

import (
	"cmp"
	"math"
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

const (
	// Where two numbers cancel to less than noiseBand of their size, one program or both make the result zero.
	noiseBand = 0x1p-46
	// Within surelyZero both do, if it is the last operation of the formula.
	surelyZero = 0x1p-51
	// LibreOffice calls two numbers equal within equalBand. Excel compares the digits that it shows.
	equalBand = 0x1p-48

	longestText = 32767
)

// calculate applies + - * / or ^.
func calculate(operator string, left, right Value, isLast bool) (Value, error) {
	left, err := toNumber(left)
	if err != nil || left.Kind == Error {
		return left, err
	}
	right, err = toNumber(right)
	if err != nil || right.Kind == Error {
		return right, err
	}
	a, b := left.Number, right.Number
	switch operator {
	case "+":
		return add(a, b, isLast)
	case "-":
		return add(a, -b, isLast)
	case "*":
		return result(a * b)
	case "^":
		return power(a, b)
	}
	if b == 0 {
		return errorValue("#DIV/0!"), nil
	}
	return result(a / b)
}

func add(a, b float64, isLast bool) (Value, error) {
	sum := a + b
	switch {
	case sum == 0 || math.Abs(sum) > noiseBand*math.Abs(a):
		return result(sum)
	case isLast && math.Abs(sum) <= surelyZero*math.Abs(a) && !areWhole(a, b):
		return numberValue(0), nil
	}
	return Value{}, errNoise
}

var errNoise = unsupported("a difference of numbers that are equal to about 15 digits")

// areWhole reports whether LibreOffice takes two numbers as exact.
func areWhole(a, b float64) bool { return a == math.Trunc(a) && b == math.Trunc(b) }

func power(base, exponent float64) (Value, error) {
	switch {
	case base == 0 && exponent == 0:
		return Value{}, Unsupported{What: "0^0"}
	case base == 0 && exponent < 0:
		return errorValue("#DIV/0!"), nil
	case base < 0 && exponent != math.Trunc(exponent):
		return Value{}, unsupported("a fractional power of a negative number")
	}
	number := math.Pow(base, exponent)
	if number == 0 && base != 0 {
		number = math.SmallestNonzeroFloat64 // LibreOffice gives an error for this underflow, and Excel 0.
	}
	return result(number)
}

func join(left, right Value) (Value, error) {
	joined := ""
	for _, value := range []Value{left, right} {
		if value.Kind == Error {
			return value, nil
		}
		text, err := toText(value)
		if err != nil {
			return Value{}, err
		}
		joined += text
	}
	if len(joined) > longestText {
		return Value{}, unsupported("a text too long for a cell")
	}
	return Value{Kind: Text, Text: joined}, nil
}

// compare applies = <> < <= > or >=.
func compare(operator string, left, right Value) (Value, error) {
	if left.Kind == Error {
		return left, nil
	}
	if right.Kind == Error {
		return right, nil
	}
	needsOrder := operator != "=" && operator != "<>"
	order, err := orderOf(left, right, needsOrder)
	if err != nil {
		return Value{}, err
	}
	switch {
	case order < 0:
		return boolValue(strings.Contains(operator, "<")), nil
	case order > 0:
		return boolValue(strings.Contains(operator, ">")), nil
	}
	return boolValue(strings.Contains(operator, "=")), nil
}

// orderOf returns -1, 0 or 1. Unless needsOrder is set, either sign means only that the values differ.
func orderOf(left, right Value, needsOrder bool) (int, error) {
	// A blank is 0, "" or FALSE, to suit the other side.
	if left.Kind == Blank {
		left.Kind = right.Kind
	}
	if right.Kind == Blank {
		right.Kind = left.Kind
	}
	switch {
	case left.Kind == Text && right.Kind == Text:
		return orderOfTexts(left.Text, right.Text, needsOrder)
	case left.Kind == right.Kind:
		return orderOfNumbers(left.Number, right.Number)
	case left.Kind == Bool || right.Kind == Bool:
		// TRUE is 1 in LibreOffice, and above every number and text in Excel.
		return 0, unsupported("TRUE or FALSE compared with a number or a text")
	case left.Kind == Number:
		return -1, nil
	}
	return 1, nil
}

func orderOfNumbers(a, b float64) (int, error) {
	if a == b {
		return 0, nil
	}
	equalInExcel := shown(a) == shown(b)
	equalInLibreOffice := math.Abs(a-b) < equalBand*min(math.Abs(a), math.Abs(b)) && !areWhole(a, b)
	switch {
	case equalInExcel != equalInLibreOffice:
		return 0, unsupported("a comparison of numbers that are equal to about 15 digits")
	case equalInExcel:
		return 0, nil
	}
	return cmp.Compare(a, b), nil
}

// orderOfTexts ignores letter case. Beyond that, order and likeness depend on the program and the country.
func orderOfTexts(a, b string, needsOrder bool) (int, error) {
	switch {
	case lowerASCII(a) == lowerASCII(b):
		return 0, nil
	case loosely(a) == loosely(b):
		return 0, unsupported("a comparison of %.20q with %.20q, which some programs take as equal", a, b)
	case needsOrder && a != "" && b != "":
		return 0, unsupported("the alphabetical order of two texts")
	}
	return strings.Compare(a, b), nil
}

func lowerASCII(text string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII {
			return r
		}
		return unicode.ToLower(r)
	}, text)
}

// loosely takes from text all that some program may ignore in a comparison: case, width, invisible
// characters, and the difference between the two kinds of kana.
func loosely(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case !unicode.IsGraphic(r):
			return -1
		case r >= 'ァ' && r <= 'ヶ':
			return r - 'ァ' + 'ぁ'
		}
		return r
	}, cases.Fold().String(norm.NFKC.String(text)))
}
