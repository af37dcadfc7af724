package delimited

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// A signed number, with or without a plain unit, can compute nothing.
var signedNumber = regexp.MustCompile(`^[-+]([\d.,]*\d[\d.,]*([eE][-+]?\d+)?( ?[\pL%][\pL\pN/]*)?)? *$`)

// needsGuard reports whether a spreadsheet would take the text for a formula. Apostrophes
// in front are looked through, so that guarding and unguarding are exact inverses.
func needsGuard(text string) bool {
	if text == "" || text[0] >= '0' && text[0] <= '9' {
		return false
	}
	text = strings.TrimLeft(text, "' \t\r\n")
	switch first, _ := utf8.DecodeRuneInString(text); first {
	case '=', '@', '＝', '＠':
		return true
	case '+', '-':
		return !signedNumber.MatchString(text)
	}
	return false
}

// unguarded takes off the apostrophe that Lines.Text puts before a formula.
func unguarded(field string) string {
	if rest, ok := strings.CutPrefix(field, "'"); ok && needsGuard(rest) {
		return rest
	}
	return field
}
