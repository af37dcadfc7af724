package a1

import (
	"strconv"
	"strings"
	"unicode/utf16"
)

// Size is the most that a formula has of each thing on which Excel sets a limit.
type Size struct {
	Arguments int     // of one function
	Nesting   int     // of functions in the arguments of others; 0 for a function alone
	Text      int     // UTF-16 units in one text
	Number    float64 // written as a literal
	HasArray  bool    // a constant such as {1,2}
}

// Measure scans a formula as a file stores it. It accepts any text.
func Measure(formula string) Size {
	var size Size
	var buffer [16]int
	open := buffer[:0] // the count of arguments for each open function, and 0 for each other bracket
	functions := 0
	for i := 0; i < len(formula); {
		next := i + 1
		last := len(open) - 1
		switch b := formula[i]; {
		case b == '"':
			next = endOfQuoted(formula, i)
			size.Text = max(size.Text, lengthOfQuoted(formula[i:next]))
		case b == '\'':
			next = endOfQuoted(formula, i)
		case b == '[':
			next = endOfBrackets(formula, i)
		case isDigit(b) || b == '.':
			next = max(EndOfNumber(formula, i), next)
			number, _ := strconv.ParseFloat(formula[i:next], 64) // It is +Inf if too large.
			size.Number = max(size.Number, number)
		case isWordByte(b):
			next = endOfWord(formula, i)
		case b == '(' && i > 0 && isWordByte(formula[i-1]):
			size.Nesting = max(size.Nesting, functions)
			functions++
			open = append(open, 1)
		case b == '(' || b == '{':
			size.HasArray = size.HasArray || b == '{'
			open = append(open, 0)
		case b == ',' && last >= 0 && open[last] > 0:
			open[last]++
			size.Arguments = max(size.Arguments, open[last])
		case (b == ')' || b == '}') && last >= 0:
			if open[last] > 0 {
				functions--
			}
			open = open[:last]
		}
		i = next
	}
	return size
}

func lengthOfQuoted(quoted string) int {
	inside := strings.TrimSuffix(quoted[1:], `"`)
	length := -strings.Count(inside, `""`)
	for _, r := range inside {
		length += utf16.RuneLen(r)
	}
	return length
}

// EndOfNumber returns the end of the number, such as 1.5E+3, that starts at an offset in a formula.
func EndOfNumber(formula string, start int) int {
	end := endOfDigits(formula, start)
	if byteAt(formula, end) == '.' {
		end = endOfDigits(formula, end+1)
	}
	if mark := byteAt(formula, end); mark != 'E' && mark != 'e' {
		return end
	}
	exponent := end + 1
	if sign := byteAt(formula, exponent); sign == '+' || sign == '-' {
		exponent++
	}
	if !isDigit(byteAt(formula, exponent)) {
		return end
	}
	return endOfDigits(formula, exponent)
}

func endOfDigits(text string, i int) int {
	for isDigit(byteAt(text, i)) {
		i++
	}
	return i
}

func isDigit(b byte) bool { return b >= '0' && b <= '9' }
