package arithmetic_test

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host/internal/dev/testenv"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/file/xlsx/arithmetic"
)

// savedBook is a workbook with the values that were stored in it.
type savedBook struct {
	book  *xlsx.Book
	cells map[string][]xlsx.Cell // by the sheet's name in lower case, row by row
}

var errNotStored = errors.New("a value is not in the file")

func readSaved(t *testing.T, path string) savedBook {
	book, err := xlsx.Open(path)
	check(t, err)
	t.Cleanup(func() { book.Close() })
	saved := savedBook{book: book, cells: map[string][]xlsx.Cell{}}
	for _, sheet := range book.Sheets() {
		var cells []xlsx.Cell
		for row, err := range sheet.Rows(t.Context()) {
			check(t, err)
			cells = append(cells, row.Cells...)
		}
		saved.cells[strings.ToLower(sheet.Name)] = cells
	}
	return saved
}

func storedValue(cell xlsx.Cell) (Value, error) {
	isDateAsText := cell.Kind == xlsx.Date && cell.Text != ""
	if cell.Kind == xlsx.Blank && cell.HasFormula || cell.Placeholder || isDateAsText {
		return Value{}, errNotStored
	}
	kinds := map[xlsx.Kind]arithmetic.Kind{
		xlsx.Number: arithmetic.Number, xlsx.Date: arithmetic.Number, xlsx.Text: arithmetic.Text, xlsx.Bool: arithmetic.Bool, xlsx.Error: arithmetic.Error,
	}
	return Value{Kind: kinds[cell.Kind], Number: cell.Number, Text: cell.Text}, nil
}

func (s savedBook) Range(sheet string, r a1.Range) ([]Value, error) {
	cells, found := s.cells[strings.ToLower(sheet)]
	if !found {
		return nil, errNoSheet
	}
	first, _ := slices.BinarySearchFunc(cells, r.From.Row, func(cell xlsx.Cell, row int) int { return cell.Ref.Row - row })
	var values []Value
	for _, cell := range cells[first:] {
		if cell.Ref.Row > r.To.Row {
			break
		}
		if !r.Contains(cell.Ref) {
			continue
		}
		value, err := storedValue(cell)
		if err != nil {
			return nil, err
		}
		if value.Kind != arithmetic.Blank {
			values = append(values, value)
		}
	}
	return values, nil
}

func (s savedBook) Name(sheet, name string) (a1.Area, bool) {
	for _, scope := range []string{sheet, ""} {
		for _, defined := range s.book.Names() {
			if strings.EqualFold(defined.Name, name) && strings.EqualFold(defined.Scope, scope) {
				return defined.Area, defined.IsArea && strings.Contains(defined.RefersTo, "$")
			}
		}
	}
	return a1.Area{}, false
}

// Most of these workbooks were saved by Excel, so the stored values are its own results.
func TestFormulasOfPublicWorkbooksGiveTheirStoredValues(t *testing.T) {
	paths, err := filepath.Glob(filepath.Join(testenv.Workbooks(t), "*.xls[xm]"))
	check(t, err)
	compared := 0
	for _, path := range paths {
		saved := readSaved(t, path)
		for _, sheet := range saved.book.Sheets() {
			for _, cell := range saved.cells[strings.ToLower(sheet.Name)] {
				want, err := storedValue(cell)
				if err != nil || !cell.HasFormula {
					continue
				}
				formula, err := sheet.Formula(t.Context(), cell)
				check(t, err)
				got, err := arithmetic.Evaluate(formula, sheet.Name, saved)
				if err != nil {
					continue
				}
				compared++
				if got.Kind != want.Kind || got.Text != want.Text || !scalar.EqualWithinRel(got.Number, want.Number, 1e-14) {
					t.Errorf("%s %s!%s: %s = %v; the file has %v", filepath.Base(path), sheet.Name, cell.Ref, formula, got, want)
				}
			}
		}
	}
	if compared == 0 {
		t.Error("no formula was compared")
	}
	t.Logf("%d formulas were compared", compared)
}
