// Package a1 reads and writes cell addresses, alone and inside formulas.
package a1

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// The size of a worksheet.
const (
	MaxRow = 1 << 20
	MaxCol = 1 << 14
)

// Ref is a cell, counted from 1.
type Ref struct{ Row, Col int }

// Range is a rectangle of cells, with From at its top left. The zero Range is empty.
type Range struct{ From, To Ref }

// Area is a range on a named sheet.
type Area struct {
	Sheet string
	Range Range
}

// Everything is the whole of a sheet.
var Everything = Range{From: Ref{Row: 1, Col: 1}, To: Ref{Row: MaxRow, Col: MaxCol}}

// AppendColumn appends the letters of a column.
func AppendColumn(dst []byte, col int) []byte {
	if col > 26 {
		dst = AppendColumn(dst, (col-1)/26)
	}
	return append(dst, byte('A'+(col-1)%26))
}

// ColumnName returns the letters of a column.
func ColumnName(col int) string { return string(AppendColumn(nil, col)) }

// Valid reports whether the cell is on the sheet.
func (r Ref) Valid() bool { return Everything.Contains(r) }

// Range returns the range of this one cell.
func (r Ref) Range() Range { return Range{From: r, To: r} }

func (r Ref) String() string { return ColumnName(r.Col) + strconv.Itoa(r.Row) }

// Absolute returns the address with dollar signs.
func (r Ref) Absolute() string { return "$" + ColumnName(r.Col) + "$" + strconv.Itoa(r.Row) }

func (r Range) String() string { return r.spell(Ref.String) }

// Absolute returns the address with dollar signs.
func (r Range) Absolute() string { return r.spell(Ref.Absolute) }

func (r Range) spell(cell func(Ref) string) string {
	if r.From == r.To {
		return cell(r.From)
	}
	return cell(r.From) + ":" + cell(r.To)
}

// Valid reports whether the range has cells, all of them on the sheet.
func (r Range) Valid() bool {
	return r.From.Valid() && r.To.Valid() && r.From.Row <= r.To.Row && r.From.Col <= r.To.Col
}

// HasRow reports whether the range crosses the row.
func (r Range) HasRow(row int) bool { return r.From.Row <= row && row <= r.To.Row }

// Contains reports whether the cell is in the range.
func (r Range) Contains(at Ref) bool {
	return r.HasRow(at.Row) && r.From.Col <= at.Col && at.Col <= r.To.Col
}

// Covers reports whether all of other is in the range.
func (r Range) Covers(other Range) bool { return r.Contains(other.From) && r.Contains(other.To) }

// Overlaps reports whether the ranges share a cell.
func (r Range) Overlaps(other Range) bool {
	return r.From.Row <= other.To.Row && other.From.Row <= r.To.Row &&
		r.From.Col <= other.To.Col && other.From.Col <= r.To.Col
}

// Union returns the smallest range that covers both.
func (r Range) Union(other Range) Range {
	if r == (Range{}) {
		return other
	}
	if other == (Range{}) {
		return r
	}
	return Range{
		From: Ref{Row: min(r.From.Row, other.From.Row), Col: min(r.From.Col, other.From.Col)},
		To:   Ref{Row: max(r.To.Row, other.To.Row), Col: max(r.To.Col, other.To.Col)},
	}
}

func (a Area) String() string { return a.qualify(a.Range.String()) }

// Absolute returns the address with dollar signs.
func (a Area) Absolute() string { return a.qualify(a.Range.Absolute()) }

func (a Area) qualify(address string) string {
	if a.Sheet == "" {
		return address
	}
	return QuoteSheet(a.Sheet) + "!" + address
}

var (
	plainSheetName = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]*$`)
	readsAsAddress = regexp.MustCompile(`^(?i)([A-Z]{1,3}\d+|[RC]\d.*|RC?\d*|C|TRUE|FALSE)$`)
)

// QuoteSheet returns a sheet's name as a formula must spell it.
func QuoteSheet(name string) string {
	if plainSheetName.MatchString(name) && !readsAsAddress.MatchString(name) {
		return name
	}
	return "'" + strings.ReplaceAll(name, "'", "''") + "'"
}

// ParseColumn reads the letters of a column.
func ParseColumn(text string) (int, error) {
	if col, end := scanColumn(text, 0); end > 0 && end == len(text) {
		return col.At, nil
	}
	return 0, lang.Errorf("%q is not a column: write letters from A to XFD", text)
}

// ParseRef reads an address such as C4 or $C$4.
func ParseRef(text string) (Ref, error) {
	if at, end := scanCorner(text, 0); end == len(text) && at.Row.At > 0 && at.Col.At > 0 {
		return at.ref(), nil
	}
	return Ref{}, lang.Errorf("%q is not a cell address: write one such as C4", text)
}

// ParseRange reads C4, C4:D9, C:D or 4:9.
func ParseRange(text string) (Range, error) {
	if span, end := scanSpan(text, 0); end > 0 && end == len(text) {
		return span.Range(), nil
	}
	return Range{}, lang.Errorf("%q is not a range of cells: write one such as C4 or C4:D9", text)
}

// ParseArea reads a range with or without a sheet, such as 'Column C1'!C4.
func ParseArea(text string) (Area, error) {
	cut := strings.LastIndexByte(text, '!')
	cells, err := ParseRange(text[cut+1:])
	sheet := text[:max(cut, 0)]
	if len(sheet) >= 2 && sheet[0] == '\'' && sheet[len(sheet)-1] == '\'' {
		sheet = strings.ReplaceAll(sheet[1:len(sheet)-1], "''", "'")
	}
	return Area{Sheet: sheet, Range: cells}, err
}
