package markup

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Header starts every part that is written anew.
const Header = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"

var entities = map[string]rune{"amp": '&', "lt": '<', "gt": '>', "quot": '"', "apos": '\''}

// Unescape returns the characters that XML text stands for.
func Unescape(text string) string {
	if !strings.ContainsAny(text, "&<\r") {
		return text
	}
	out := make([]byte, 0, len(text))
	for len(text) > 0 {
		size := 1
		switch text[0] {
		case '&':
			var r rune
			r, size = entity(text)
			out = utf8.AppendRune(out, r)
		case '<':
			length, err := asideLength(text)
			if err != nil {
				return string(append(out, text...))
			}
			size = length
			if strings.HasPrefix(text, cdataOpen) {
				out = append(out, text[len(cdataOpen):size-len(cdataClose)]...)
			}
		case '\r':
			if !strings.HasPrefix(text, "\r\n") {
				out = append(out, '\n')
			}
		default:
			out = append(out, text[0])
		}
		text = text[size:]
	}
	return string(out)
}

// entity reads the reference, such as &amp; or &#10;, that text starts with. A stray & stands for itself.
func entity(text string) (r rune, size int) {
	const longest = len("&#x0010FFFF;")
	name, _, closed := strings.Cut(text[1:min(len(text), longest)], ";")
	if r, ok := entities[name]; ok && closed {
		return r, len(name) + 2
	}
	digits, numeric := strings.CutPrefix(name, "#")
	base := 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	if code, err := strconv.ParseUint(digits, base, 31); err == nil && numeric && closed {
		return rune(code), len(name) + 2
	}
	return '&', 1
}

// Escape returns text as it must be written in an element or an attribute.
func Escape(text string) string { return string(appendEscaped(nil, text, false)) }

// AppendText appends text for an element of a workbook, where _x000D_ stands for a character that XML cannot hold.
func AppendText(dst []byte, text string) []byte { return appendEscaped(dst, text, true) }

// isPlain marks the bytes that never need an escape.
var isPlain = func() (table [256]bool) {
	for b := ' '; b < utf8.RuneSelf; b++ {
		table[b] = !strings.ContainsRune(`&<>"_`, b)
	}
	return table
}()

func appendEscaped(dst []byte, text string, inElement bool) []byte {
	plain := 0
	for plain < len(text) && isPlain[text[plain]] {
		plain++
	}
	dst = append(dst, text[:plain]...)
	for i := plain; i < len(text); i++ {
		switch b := text[i]; {
		case b == '&':
			dst = append(dst, "&amp;"...)
		case b == '<':
			dst = append(dst, "&lt;"...)
		case b == '>':
			dst = append(dst, "&gt;"...)
		case b == '"' && !inElement:
			dst = append(dst, "&quot;"...)
		case b == '_' && inElement && looksEscaped(text[i:]):
			dst = append(dst, "_x005F_"...)
		case b == '\r' || (b == '\n' || b == '\t') && !inElement:
			dst = fmt.Appendf(dst, "&#%d;", b)
		case b < ' ' && b != '\n' && b != '\t':
			dst = fmt.Appendf(dst, "_x%04X_", b)
		case b < utf8.RuneSelf:
			dst = append(dst, b)
		default:
			r, size := utf8.DecodeRuneInString(text[i:])
			i += size - 1
			if r == 0xfffe || r == 0xffff {
				dst = fmt.Appendf(dst, "_x%04X_", r)
			} else {
				dst = utf8.AppendRune(dst, r)
			}
		}
	}
	return dst
}

const codeLength = len("_x000D_")

// looksEscaped reports whether a reader would take the start of text for a code such as _x000D_.
// It does not ask for the closing underscore, which the next character's code could supply.
func looksEscaped(text string) bool {
	if len(text) < codeLength || text[1] != 'x' {
		return false
	}
	_, ok := leadingCode(text[:codeLength-1] + "_")
	return ok
}

func leadingCode(text string) (rune, bool) {
	if len(text) < codeLength || text[:2] != "_x" || text[codeLength-1] != '_' {
		return 0, false
	}
	code, err := strconv.ParseUint(text[2:codeLength-1], 16, 16)
	return rune(code), err == nil
}

// Text is the inverse of AppendText.
func Text(escaped string) string { return Decode(Unescape(escaped)) }

// Encode is the inverse of Decode, for an attribute in which Excel wants codes for line breaks and tabs too.
func Encode(text string) string {
	var out []byte
	for i := range len(text) {
		b := text[i]
		if b < ' ' || b == '_' && looksEscaped(text[i:]) {
			out = fmt.Appendf(out, "_x%04x_", b)
		} else {
			out = append(out, b)
		}
	}
	return string(out)
}

// Decode replaces codes such as _x000D_ by their characters.
func Decode(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	out := make([]byte, 0, len(text))
	for len(text) > 0 {
		r, ok := leadingCode(text)
		if !ok {
			out = append(out, text[0])
			text = text[1:]
			continue
		}
		text = text[codeLength:]
		if low, ok := leadingCode(text); ok && utf16.IsSurrogate(r) {
			r = utf16.DecodeRune(r, low)
			text = text[codeLength:]
		}
		out = utf8.AppendRune(out, r)
	}
	return string(out)
}
