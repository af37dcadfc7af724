// Package spreadsheet lets tests ask other programs about a workbook, since Excel cannot be run in them.
//
// LibreOffice and IronCalc each recalculate it. IronCalc is nearer to Excel in wildcards and comparisons.
// Microsoft's Open XML SDK says whether it is a valid file. Starting a program takes longer than most
// workbooks do, so every function takes many. A test skips if its program is not installed.
package spreadsheet

import (
	"bytes"
	"os/exec"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// Cells are the values of a workbook.
type Cells = map[bind.Place]xlsx.Cell

// Program is one that computes every formula of some workbooks afresh, and returns the cells of each.
type Program struct {
	Name        string
	Recalculate func(t testing.TB, paths ...string) []Cells
}

// Programs are all that recalculate. Give each a subtest, so that a missing one skips only its own.
var Programs = []Program{{"LibreOffice", LibreOffice}, {"IronCalc", IronCalc}}

// Read returns the values that a workbook stores.
func Read(t testing.TB, path string) Cells {
	t.Helper()
	book, err := xlsx.Open(path)
	check(t, err)
	defer book.Close()
	cells := Cells{}
	for _, sheet := range book.Sheets() {
		for row, err := range sheet.Rows(t.Context()) {
			check(t, err)
			for _, cell := range row.Cells {
				cells[bind.Place{Sheet: sheet.Name, Row: cell.Ref.Row, Col: cell.Ref.Col}] = cell
			}
		}
	}
	return cells
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// output runs a command that must succeed.
func output(t testing.TB, command *exec.Cmd) []byte {
	t.Helper()
	var complaints bytes.Buffer
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil {
		t.Fatalf("%s: %v\n%.4000s", command.Path, err, &complaints)
	}
	return out
}
