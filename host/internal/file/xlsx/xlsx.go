package xlsx

import "github.com/kugi/kugi/host/internal/file/xlsx/a1"

// Addresses, counted from 1.
type (
	Ref   = a1.Ref
	Range = a1.Range
	Area  = a1.Area
)

// The limits of Excel. Text and formulas are counted in UTF-16 units.
const (
	MaxRow     = a1.MaxRow
	MaxCol     = a1.MaxCol
	MaxText    = 32767
	MaxFormula = 8192
)

// ParseRef reads an address such as C4 or $C$4.
func ParseRef(text string) (Ref, error) { return a1.ParseRef(text) }

// ParseRange reads C4, C4:D9, C:D or 4:9.
func ParseRange(text string) (Range, error) { return a1.ParseRange(text) }

// ParseArea reads a range with or without a sheet, such as 'Column C1'!C4.
func ParseArea(text string) (Area, error) { return a1.ParseArea(text) }

// ParseColumn reads the letters of a column.
func ParseColumn(text string) (int, error) { return a1.ParseColumn(text) }

// ColumnName returns the letters of a column.
func ColumnName(col int) string { return a1.ColumnName(col) }

// QuoteSheet returns a sheet's name as a formula must spell it.
func QuoteSheet(name string) string { return a1.QuoteSheet(name) }

func block(fromRow, fromCol, toRow, toCol int) Range {
	return Range{From: Ref{Row: fromRow, Col: fromCol}, To: Ref{Row: toRow, Col: toCol}}
}
