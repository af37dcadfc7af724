package a1

import (
	"strconv"
	"unicode/utf8"
)

// Coordinate is a row or column number in a formula. At is 0 where a whole column names no row.
type Coordinate struct {
	At    int
	Fixed bool // written with $
}

// Corner is one end of a Span.
type Corner struct{ Row, Col Coordinate }

func (c Corner) ref() Ref { return Ref{Row: c.Row.At, Col: c.Col.At} }

// Span is a reference as a formula spells it: C4, $C$4:D9, C:D or 4:9.
type Span struct {
	From, To Corner
	single   bool
}

// Range returns the cells that the span names.
func (s Span) Range() Range {
	r := s.From.ref().Range().Union(s.To.ref().Range())
	if r.From.Row == 0 {
		r.From.Row, r.To.Row = 1, MaxRow
	}
	if r.From.Col == 0 {
		r.From.Col, r.To.Col = 1, MaxCol
	}
	return r
}

func (s Span) appendMoved(dst []byte, rows, cols int) []byte {
	dst = s.From.appendMoved(dst, rows, cols)
	if s.single {
		return dst
	}
	return s.To.appendMoved(append(dst, ':'), rows, cols)
}

func (c Corner) appendMoved(dst []byte, rows, cols int) []byte {
	if c.Col.At > 0 {
		dst = AppendColumn(c.Col.appendDollar(dst), c.Col.moved(cols, MaxCol))
	}
	if c.Row.At > 0 {
		dst = strconv.AppendInt(c.Row.appendDollar(dst), int64(c.Row.moved(rows, MaxRow)), 10)
	}
	return dst
}

func (c Coordinate) appendDollar(dst []byte) []byte {
	if c.Fixed {
		return append(dst, '$')
	}
	return dst
}

// moved wraps round the edge of the sheet, whose size is a power of two.
func (c Coordinate) moved(by, size int) int {
	if c.Fixed {
		return c.At
	}
	return (c.At-1+by)&(size-1) + 1
}

// The scanners return the end of what they read, which is start if they read nothing.

func scanColumn(text string, start int) (Coordinate, int) {
	col, i := scanDollar(text, start)
	for ; i < len(text) && isLetter(text[i]) && col.At <= MaxCol; i++ {
		col.At = col.At*26 + int(toLower(text[i])-'a') + 1
	}
	if col.At == 0 || col.At > MaxCol {
		return Coordinate{}, start
	}
	return col, i
}

func scanRow(text string, start int) (Coordinate, int) {
	row, i := scanDollar(text, start)
	for ; i < len(text) && isDigit(text[i]) && row.At <= MaxRow; i++ {
		row.At = row.At*10 + int(text[i]-'0')
	}
	if row.At == 0 || row.At > MaxRow {
		return Coordinate{}, start
	}
	return row, i
}

func scanDollar(text string, start int) (Coordinate, int) {
	if start < len(text) && text[start] == '$' {
		return Coordinate{Fixed: true}, start + 1
	}
	return Coordinate{}, start
}

func scanCorner(text string, start int) (corner Corner, end int) {
	corner.Col, end = scanColumn(text, start)
	corner.Row, end = scanRow(text, end)
	return corner, end
}

func scanSpan(text string, start int) (Span, int) {
	from, end := scanCorner(text, start)
	if end == start || continuesWord(text, end) {
		return Span{}, start
	}
	if end < len(text) && text[end] == ':' {
		to, toEnd := scanCorner(text, end+1)
		if from.isSameKind(to) && !continuesWord(text, toEnd) {
			return Span{From: from, To: to}, toEnd
		}
	}
	if from.Row.At == 0 || from.Col.At == 0 {
		return Span{}, start
	}
	return Span{From: from, To: from, single: true}, end
}

// isSameKind reports whether both corners are cells, both whole columns or both whole rows.
func (c Corner) isSameKind(other Corner) bool {
	return (c.Row.At > 0) == (other.Row.At > 0) && (c.Col.At > 0) == (other.Col.At > 0)
}

// continuesWord tells LOG10( and Q1!A1 from the cells LOG10 and Q1.
func continuesWord(text string, i int) bool {
	return i < len(text) && (isWordByte(text[i]) || text[i] == '(' || text[i] == '!' || text[i] == '[')
}

// isWordByte reports whether a byte can be part of a name. Every character outside ASCII can.
func isWordByte(b byte) bool {
	return isLetter(b) || isDigit(b) || b >= utf8.RuneSelf || b == '_' || b == '.' || b == '\\' || b == '?' || b == '$'
}

func isLetter(b byte) bool { return toLower(b) >= 'a' && toLower(b) <= 'z' }

// toLower is right for ASCII letters, and makes no other byte a letter.
func toLower(b byte) byte { return b | 0x20 }
