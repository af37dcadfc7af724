package xlsx

import (
	"math"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
)

// Value is what to write in a cell. The zero Value empties the cell and keeps its format.
// With a Formula or a Down, the Kind, Number and Text are the cached result.
type Value struct {
	Kind    Kind
	Style   StyleID // 0 keeps the cell's format
	Number  float64
	Text    string
	Formula string // without "="
	Down    *FillDown
}

// NumberValue returns a number, which must be finite.
func NumberValue(number float64) Value { return Value{Kind: Number, Number: number} }

// TextValue returns text, which stays text whatever it starts with.
func TextValue(text string) Value { return Value{Kind: Text, Text: text} }

// ErrorValue returns one of Excel's errors, such as #N/A.
func ErrorValue(code string) Value { return Value{Kind: Error, Text: code} }

// BoolValue returns TRUE or FALSE.
func BoolValue(truth bool) Value {
	if truth {
		return Value{Kind: Bool, Number: 1}
	}
	return Value{Kind: Bool}
}

// WithFormula makes the value the cached result of a formula.
func (v Value) WithFormula(formula string) Value {
	v.Formula = formula
	return v
}

// WithDown makes the value the cached result of a column's formula.
func (v Value) WithDown(down *FillDown) Value {
	v.Down = down
	return v
}

// WithStyle gives the value a format.
func (v Value) WithStyle(style StyleID) Value {
	v.Style = style
	return v
}

func (v *Value) hasFormula() bool { return v.Formula != "" || v.Down != nil }

// formulaAt returns the formula as it reads in a row.
func (v *Value) formulaAt(row int) string {
	if v.Down != nil {
		return v.Down.At(row)
	}
	return strings.TrimPrefix(v.Formula, "=")
}

var errorCodes = strings.Fields("#NULL! #DIV/0! #VALUE! #REF! #NAME? #NUM! #N/A")

// check refuses what would make Excel offer to repair the file.
func (v *Value) check() error {
	switch {
	case v.Kind == Error && !slices.Contains(errorCodes, v.Text):
		return lang.Errorf("%q is not one of Excel's errors", v.Text)
	case v.Kind == Text && longerThan(v.Text, MaxText):
		return lang.Errorf("the text is longer than the %d characters that a cell holds; shorten it", MaxText)
	case math.IsNaN(v.Number) || math.IsInf(v.Number, 0):
		return lang.Errorf("a cell cannot hold the number %v", v.Number)
	}
	return nil
}

// longerThan counts UTF-16 units, as Excel does.
func longerThan(text string, units int) bool {
	return len(text) > units && len(utf16.Encode([]rune(text))) > units
}

// FillDown is a formula that is copied down a column. Long runs of it are stored once, as a shared formula,
// where Excel allows that.
type FillDown struct {
	formula        *a1.Formula
	row            int
	canShare       bool
	isBeyondLimits bool
}

// NewFillDown takes the formula as it reads in one row.
func NewFillDown(formula string, row int) *FillDown {
	parsed := a1.ParseFormula(strings.TrimPrefix(formula, "="))
	return &FillDown{formula: parsed, row: row, canShare: canShare(parsed), isBeyondLimits: checkFormula(parsed.Text) != nil}
}

// canShare reports whether Excel allows a formula to be shared. It must not hold a reference to another sheet
// or a table, a lost reference, an array constant or a range between computed ends ([MS-XLS] 2.5.198.118).
func canShare(formula *a1.Formula) bool {
	for _, use := range formula.Uses {
		if use.Sheet != "" || use.External || use.Selector != "" {
			return false
		}
	}
	return !formula.Opaque && !a1.Measure(formula.Text).HasArray && !strings.Contains(formula.Text, lostReference)
}

// At returns the formula as it reads in a row.
func (d *FillDown) At(row int) string { return string(d.formula.AppendMoved(nil, row-d.row, 0)) }
