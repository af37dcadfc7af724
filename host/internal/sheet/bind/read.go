package bind

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/library"
)

// Case is one case of a file: what was read, and once it has run, what was computed.
type Case struct {
	*engine.Case
	Binding *Binding
	// Row is 0 for a form.
	Row  int
	Name string
	// Cells and Values have one entry for each input. A value that is blank or could not be read is absent.
	Cells    []xlsx.Cell
	Values   []float64
	Problems []entry.Problem
}

// Reader reads the cases of one binding. It is safe for concurrent use.
type Reader struct {
	*Binding
	file    *File
	program *engine.Program
	// fixed has the cells of the inputs that are not columns, and sheets the sheet of each input.
	fixed      []xlsx.Cell
	sheets     []*xlsx.Sheet
	vocabulary vocabulary
}

// NewReader reads what all of a binding's cases share.
func NewReader(ctx context.Context, l *library.Library, f *File, b *Binding) (*Reader, error) {
	program, err := l.Program(b.Chain)
	if err != nil {
		return nil, err
	}
	r := &Reader{Binding: b, file: f, program: program, vocabulary: newVocabulary(b.Chain), sheets: make([]*xlsx.Sheet, len(b.Inputs))}
	if r.fixed, err = f.Cells(ctx, view.Each(b.Inputs, func(l Link) Place { return l.At })...); err != nil {
		return nil, err
	}
	for i, link := range b.Inputs {
		if link.Constant != "" {
			r.fixed[i] = xlsx.Cell{Kind: xlsx.Text, Text: link.Constant}
		} else if link.IsBound() && f.Book != nil {
			if r.sheets[i], err = f.Book.Sheet(link.At.Sheet); err != nil {
				return nil, err
			}
		}
	}
	return r, nil
}

// IsCase reports whether a row of a table has any input.
func (r *Reader) IsCase(row *xlsx.Row) bool {
	return r.HasRow(row.Number) && slices.ContainsFunc(r.Inputs, func(l Link) bool {
		return l.IsBound() && l.At.Row == 0 && !row.Cell(l.At.Col).ShowsNothing()
	})
}

// read fills c from a row, reusing its slices.
func (r *Reader) read(c *Case, row *xlsx.Row) error {
	*c = Case{Binding: r.Binding, Row: row.Number, Cells: append(c.Cells[:0], r.fixed...), Values: c.Values[:0]}
	if r.NameCol > 0 {
		c.Name = Shown(row.Cell(r.NameCol))
	}
	for i := range r.Inputs {
		link, in := &r.Inputs[i], r.Chain.Inputs[i]
		if link.IsBound() && link.At.Row == 0 {
			c.Cells[i] = row.Cell(link.At.Col)
		}
		value, err := r.value(i, &c.Cells[i])
		if err != nil {
			value, c.Problems = chain.Absent(), append(c.Problems, entry.Problem{Input: in, Message: entry.Explain(err)})
		}
		c.Values = append(c.Values, value)
	}
	if r.Kind == Table && len(c.Problems) > 0 && namesInputs(r.Chain, r.vocabulary, c.Cells) {
		return r.file.errorAt(Place{r.Sheet, row.Number, 1}, "row %d is another header, and the rows under it may be in other units: move that table to a sheet of its own", row.Number)
	}
	if r.file.Overflows(r.Binding, row) {
		first := slices.IndexFunc(r.Inputs, Link.IsBound)
		c.Problems = append(c.Problems, entry.Problem{Input: r.Chain.Inputs[first], Message: lang.Text{
			En: fmt.Sprintf("the row has %d fields and the header %d, so its values may have shifted: put quotes around any that holds the separator", len(row.Cells), r.Head.Fields),
			Ja: fmt.Sprintf("この行の項目数（%d）が見出し（%d）より多く、値がずれているおそれがあります。区切り文字を含む値は引用符で囲んでください", len(row.Cells), r.Head.Fields),
		}})
	}
	return nil
}

// Overflows tells a record of a CSV file that is longer than its header. Even an empty field may have been pushed out by a decimal comma.
func (f *File) Overflows(b *Binding, row *xlsx.Row) bool {
	if f.Book != nil || b.Kind != Table || len(row.Cells) <= b.Head.Fields {
		return false
	}
	return f.Dialect.Delimiter == ',' || slices.ContainsFunc(row.Cells[b.Head.Fields:], func(c xlsx.Cell) bool { return !c.IsEmpty() })
}

var (
	errNoValue = entry.Error{
		En: "its formula has no stored value: open the workbook in Excel or LibreOffice, save it, and fill it again",
		Ja: "数式の計算結果が保存されていません。Excel などで開いて保存し直してから実行してください",
	}
	errFromResult = entry.Error{
		En: "its formula reads a cell that this fill writes, so its stored value is out of date: type the value in, or let the live formulas compute the case",
		Ja: "この数式は今回書き込むセルを参照しており、保存値は古いものです。値を直接入力するか、ブックの再計算に任せてください",
	}
	errDate = entry.Error{
		En: "it holds a date or a time: type the number again, in a cell formatted as General",
		Ja: "日付または時刻が入っています。書式を「標準」にして数値を入力し直してください",
	}
	errTruth = entry.Error{En: "it holds TRUE or FALSE: give a value of the right kind", Ja: "TRUE または FALSE が入っています。正しい値を入力してください"}
)

func (r *Reader) value(i int, cell *xlsx.Cell) (float64, error) {
	t, link := r.Chain.Inputs[i].Type, &r.Inputs[i]
	u := quantity.Unit{Name: link.Unit, Size: link.Size, Dim: t.Dim}
	switch {
	case cell.HasFormula && r.file.Effects.At(r.sheets[i], cell.Ref) == xlsx.Stale:
		return 0, errFromResult
	case link.Constant != "":
		return entry.Parse(t, cell.Text, u, quantity.DecimalUnknown)
	}
	return valueOf(cell, t, u, r.Decimal)
}

// valueOf reads a cell's stored value. A bare number is in the unit u.
func valueOf(cell *xlsx.Cell, t chain.Type, u quantity.Unit, decimal quantity.Decimal) (float64, error) {
	switch {
	case cell.HasFormula && (cell.Kind == xlsx.Blank || cell.Placeholder):
		return 0, errNoValue
	case cell.Kind == xlsx.Number, cell.Kind == xlsx.Bool && t.Kind == chain.Bool:
		return entry.Number(t, cell.Number, u)
	case cell.Kind == xlsx.Bool:
		return 0, errTruth
	case cell.Kind == xlsx.Date:
		return 0, errDate
	case cell.Kind == xlsx.Error:
		return 0, entry.Error{
			En: fmt.Sprintf("it holds the error %.20s: correct its formula, or type a value", cell.Text),
			Ja: fmt.Sprintf("エラー値 %.20s が入っています。数式を直すか、値を入力してください", cell.Text),
		}
	}
	return entry.Parse(t, cell.Text, u, decimal)
}

// Reason says why a case is an ERROR, with the cells at fault.
func (c *Case) Reason(code lang.Code) string {
	return strings.Join(view.Each(c.Faults, func(f engine.Fault) string {
		var cells []string
		for _, in := range f.Inputs {
			if at := c.Binding.Inputs[in.Step.Index].At.In(c.Row); at.Col > 0 {
				if at.Sheet == c.Binding.Sheet {
					at.Sheet = ""
				}
				cells = append(cells, at.String())
			}
		}
		return view.Join(" ", strings.Join(cells, ", "), f.Text(code))
	}), "; ")
}

// Title names a case by its place, and by its own name if it has one.
func (c *Case) Title() string { return view.Join(": ", c.Binding.Where(c.Row), strings.Clone(c.Name)) }
