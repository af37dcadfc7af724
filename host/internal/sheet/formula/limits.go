package formula

import (
	"math"
	"strconv"
)

// Excel keeps 15 digits of a literal, and takes none outside this range.
const (
	literalDigits   = 15
	smallestLiteral = 2.2251e-308
	largestLiteral  = 9.99999999999999e307
	// largestTenth is a tenth of the largest number that a formula may compute.
	largestTenth = 1.79769313486231e307
)

// number writes a literal that every spreadsheet program reads alike.
func number(v float64) string {
	size, _ := strconv.ParseFloat(strconv.FormatFloat(math.Abs(v), 'e', literalDigits-1, 64), 64) // Too large a one is infinite.
	var text string
	switch {
	case size < smallestLiteral:
		return "0"
	case size > largestLiteral:
		text = "(" + number(min(size/10, largestTenth)) + "*10)"
	case size >= 1e-4 && size < 1e15:
		text = strconv.FormatFloat(size, 'f', -1, 64)
	default:
		text = strconv.FormatFloat(size, 'E', -1, 64)
	}
	if v < 0 {
		return "(-" + text + ")"
	}
	return text
}

// nesting is the depth of calls within calls.
func nesting(formula string) (deepest int) {
	var isCall []bool // for each bracket that is open
	var openQuote, previous rune
	depth := 0
	for _, r := range formula {
		switch {
		case openQuote != 0:
			if r == openQuote {
				openQuote = 0
			}
		case r == '"' || r == '\'':
			openQuote = r
		case r == '(':
			call := previous >= 'A' && previous <= 'Z' || previous >= '0' && previous <= '9'
			isCall = append(isCall, call)
			if call {
				depth++
				deepest = max(deepest, depth)
			}
		case r == ')' && len(isCall) > 0:
			if isCall[len(isCall)-1] {
				depth--
			}
			isCall = isCall[:len(isCall)-1]
		}
		previous = r
	}
	return deepest
}
