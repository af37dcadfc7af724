package review

import (
	"fmt"
	"go/constant"
	"go/scanner"
	"go/token"
	"strconv"
	"strings"
)

// words returns the tokens and comments of some Go, without its layout: spaces, line breaks, the
// punctuation that goes with them, the spelling of numbers, and comments between /* and */.
func words(text string) (list []string) {
	file := token.NewFileSet().AddFile("", -1, len(text))
	var s scanner.Scanner
	s.Init(file, []byte(text), nil, scanner.ScanComments)
	var line, onLine int // onLine counts the words so far on this line.
	var paragraph string
	for {
		pos, kind, literal := s.Scan()
		if kind == token.EOF {
			return list
		}
		if at := file.PositionFor(pos, false).Line; at != line {
			line, onLine = at, 0
		}
		isComment := kind == token.COMMENT
		isLayout := kind == token.SEMICOLON || kind == token.COMMA || isComment && !strings.HasPrefix(literal, "//")
		switch {
		case isLayout:
			continue
		case isComment && onLine == 0: // Lines of prose may be wrapped in any way.
			paragraph += prose(strings.TrimPrefix(literal, "//"))
			continue
		case paragraph != "":
			list = append(list, "//"+paragraph)
			paragraph = ""
		}
		if isComment { // A remark belongs to what shares its line.
			list = append(list, fmt.Sprintf("//%d %s", onLine, strings.TrimSpace(strings.TrimPrefix(literal, "//"))))
		} else {
			list = append(list, word(kind, literal))
		}
		onLine++
	}
}

func word(kind token.Token, literal string) string {
	switch kind {
	case token.INT, token.FLOAT:
		value, _ := constant.Float64Val(constant.MakeFromLiteral(literal, kind, 0))
		return number(value)
	case token.STRING:
		value, _ := strconv.Unquote(literal) // The parser has checked it.
		return `"` + value
	case token.IDENT, token.CHAR:
		return literal
	default:
		return kind.String()
	}
}
