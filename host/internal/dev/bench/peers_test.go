//go:build linux

package bench

import (
	"encoding/json"
	"iter"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host/internal/dev/testenv"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func BenchmarkPeers(b *testing.B) {
	office, python := testenv.Tool(b, "soffice", "libreoffice"), testenv.Tool(b, "/usr/bin/python3", "python3")
	dir := b.TempDir()
	filled, written := filepath.Join(dir, "filled.xlsx"), filepath.Join(dir, "openpyxl.xlsx")
	ours := measure(b, 5, fillArgs(build(b), columnsFile(b, ".xlsx", rows), filled)...)

	convert := []string{office, "-env:UserInstallation=file://" + b.TempDir(), "--headless", "--convert-to", "xlsx", "--outdir", dir}
	timed(b, append(convert, columnsFile(b, ".xlsx", 1))...) // The first start makes a profile.
	officeSeconds, _ := timed(b, append(convert, withoutValues(b, filled))...)
	compare(b, filled, filepath.Join(dir, "uncomputed.xlsx"), func(_ *xlsx.Sheet, want, got xlsx.Cell) bool {
		return got.Text == want.Text && scalar.EqualWithinRel(got.Number, want.Number, 1e-9)
	})

	_, printed := timed(b, python, "testdata/write.py", layoutOf(b, filled), columnsFile(b, ".csv", rows), written)
	pythonSeconds, err := strconv.ParseFloat(strings.TrimSpace(printed), 64)
	check(b, err)
	compare(b, filled, written, func(ours *xlsx.Sheet, want, got xlsx.Cell) bool {
		formula, err := ours.Formula(b.Context(), want)
		check(b, err)
		if formula != "" { // openpyxl stores no result for a formula.
			return got.OwnFormula() == formula
		}
		return got.OwnFormula() == "" && got.Number == want.Number && got.Text == want.Text
	})
	report(b, map[string]float64{"s": ours.seconds, "LibreOffice/kugi": officeSeconds / ours.seconds, "openpyxl/kugi": pythonSeconds / ours.seconds})
}

func firstSheet(b *testing.B, path string) (*xlsx.Book, *xlsx.Sheet) {
	book, err := xlsx.Open(path)
	check(b, err)
	b.Cleanup(func() { book.Close() })
	return book, book.Sheets()[0]
}

// withoutValues copies a filled workbook with no formula's result, so that LibreOffice must compute them all.
func withoutValues(b *testing.B, path string) string {
	book, sheet := firstSheet(b, path)
	editor := book.Edit()
	inputs := xlsx.Range{From: xlsx.Ref{Row: 2, Col: 1}, To: xlsx.Ref{Row: xlsx.MaxRow, Col: len(headers)}}
	editor.Splice(sheet, xlsx.Pass{Writes: []xlsx.Range{inputs}, Edit: func(*xlsx.Batch) error { return nil }})
	out, err := os.Create(filepath.Join(b.TempDir(), "uncomputed.xlsx"))
	check(b, err)
	check(b, editor.Save(b.Context(), out))
	check(b, out.Close())
	_, stripped := firstSheet(b, out.Name())
	if cells, err := stripped.Cells(b.Context(), xlsx.Ref{Row: rows, Col: len(headers) + 1}); err != nil || cells[0].Kind != xlsx.Blank {
		b.Fatal("the status still has a value", err)
	}
	return out.Name()
}

// layoutOf writes the header, and the formulas of one row, for openpyxl to copy down.
func layoutOf(b *testing.B, path string) string {
	_, sheet := firstSheet(b, path)
	var layout struct{ Header, Formulas []string }
	for row, err := range sheet.Rows(b.Context()) {
		check(b, err)
		if row.Number > 2 {
			break
		}
		for _, cell := range row.Cells {
			if row.Number == 1 {
				layout.Header = append(layout.Header, cell.Text)
			} else if cell.HasFormula {
				const mark = 987654
				layout.Formulas = append(layout.Formulas, strings.ReplaceAll(xlsx.NewFillDown(cell.OwnFormula(), 2).At(mark), strconv.Itoa(mark), "\x00"))
			}
		}
	}
	text, err := json.Marshal(layout)
	check(b, err)
	out := filepath.Join(b.TempDir(), "layout.json")
	check(b, os.WriteFile(out, text, 0o644))
	return out
}

// compare holds every cell of kugi's first sheet against a peer's.
func compare(b *testing.B, ourPath, theirPath string, same func(ours *xlsx.Sheet, want, got xlsx.Cell) bool) {
	_, ours := firstSheet(b, ourPath)
	_, theirs := firstSheet(b, theirPath)
	next, stop := iter.Pull2(theirs.Rows(b.Context()))
	defer stop()
	for row, err := range ours.Rows(b.Context()) {
		check(b, err)
		other, err, more := next()
		check(b, err)
		if !more {
			b.Fatalf("%s ends before row %d", theirPath, row.Number)
		}
		for _, want := range row.Cells {
			if got := other.Cell(want.Ref.Col); !same(ours, want, got) {
				b.Fatalf("%s has %+v for %+v", theirPath, got, want)
			}
		}
	}
}
