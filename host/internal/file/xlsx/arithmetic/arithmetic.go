// Package arithmetic computes a firm's own simple formulas as Excel does, or refuses.
//
// A fill needs it where one table's result reaches another table's input through a formula such as
// ROUND(SUM(H5:H9)/2,1): the value that the file holds for that cell is from before the fill.
//
// It takes numbers, text, TRUE and FALSE, errors, references, names of one range, the operators
// + - * / ^ % & = <> < <= > >=, brackets, and the functions in functions.go. Anything else in a formula
// is Unsupported, even in a branch of IF that is not taken.
//
// So is any value on which Excel and LibreOffice disagree, or which depends on the reader's country:
// 0^0, TRUE in a summed range, the text "1.5" used as a number, the order of two texts, or a
// difference that is only the noise of binary arithmetic. The workbook may be opened in either
// program, and a refusal is better than a number that one of them contradicts. Where both give
// an error, it is the one that Excel gives. Sums and powers may differ from either in the last few bits.
package arithmetic

import (
	"cmp"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
)

// Kind is the type of a value.
type Kind uint8

// The kinds.
const (
	Blank Kind = iota
	Number
	Text
	Bool
	Error
)

// Value is what a cell holds or a formula gives.
type Value struct {
	Kind   Kind
	Number float64 // 0 or 1 for a Bool
	Text   string  // also the code of an Error, such as #DIV/0!
}

// Cells is the workbook that a formula reads.
type Cells interface {
	// Range returns the values of the cells that are not blank, row by row.
	Range(sheet string, r a1.Range) ([]Value, error)
	// Name returns the range that a defined name stands for on a sheet, if it is one range.
	Name(sheet, name string) (a1.Area, bool)
}

// Unsupported is the error for a formula that is not computed here.
type Unsupported struct {
	// What names the function or construct, such as "VLOOKUP" or "an array constant".
	What     string
	japanese string
}

func unsupported(message string, args ...any) error {
	what := lang.Format(message, args...)
	return Unsupported{What: what.En, japanese: what.Ja}
}

// Text returns What in both languages.
func (u Unsupported) Text() lang.Text { return lang.Text{En: u.What, Ja: cmp.Or(u.japanese, u.What)} }

func (u Unsupported) Error() string { return u.Unwrap().Error() }

// Unwrap returns the message in both languages.
func (u Unsupported) Unwrap() error {
	return lang.Errorf("kugi does not compute a formula with %s", u.Text())
}

// Evaluate computes a formula as a file stores it, with or without its "=", in a cell of the named sheet.
// The result is never Blank. One of Excel's errors is a Value; the error is Unsupported, or is one from cells.
func Evaluate(formula, sheet string, cells Cells) (Value, error) {
	root, err := parse(formula)
	if err != nil {
		return Value{}, err
	}
	result, err := root.evaluate(&scope{sheet: sheet, cells: cells, root: root})
	if err != nil {
		return Value{}, err
	}
	if result.Kind == Blank {
		return Value{Kind: Number}, nil
	}
	return result.Value, nil
}
