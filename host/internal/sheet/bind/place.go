package bind

import (
	"strconv"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

// Place is a cell, or a line of cells with one for each case: with Row 0 a column, and with Col 0 a row.
type Place struct {
	Sheet string `json:"sheet,omitempty"`
	Row   int    `json:"row,omitempty"`
	Col   int    `json:"col,omitempty"`
}

// In returns the place's cell for the case in a row, or in a column if the place is a row.
func (p Place) In(row int) Place {
	switch {
	case p.Row == 0:
		p.Row = row
	case p.Col == 0:
		p.Col = row
	}
	return p
}

// IsCell reports whether the place is one cell.
func (p Place) IsCell() bool { return p.Row > 0 && p.Col > 0 }

// IsLine reports whether the place is a whole column or row.
func (p Place) IsLine() bool { return (p.Row > 0) != (p.Col > 0) }

// Line is the number of the column or row that the place is.
func (p Place) Line() int { return max(p.Row, p.Col) }

// Ref is the address without the sheet.
func (p Place) Ref() xlsx.Ref { return xlsx.Ref{Row: p.Row, Col: p.Col} }

// Address is the place without its sheet: "C4", "C:C" or "4:4".
func (p Place) Address() string {
	switch {
	case p.Row == 0:
		return xlsx.ColumnName(p.Col) + ":" + xlsx.ColumnName(p.Col)
	case p.Col == 0:
		return strconv.Itoa(p.Row) + ":" + strconv.Itoa(p.Row)
	}
	return p.Ref().String()
}

func (p Place) String() string {
	if p.Sheet == "" {
		return p.Address()
	}
	return xlsx.QuoteSheet(p.Sheet) + "!" + p.Address()
}

// Label is a cell of text that says what other cells mean.
type Label struct {
	At   Place  `json:"at"`
	Text string `json:"text"`
}
