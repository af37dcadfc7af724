package template

import (
	"io"

	"github.com/kugi/kugi/host/internal/assure/example"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/present/catalog"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/look"
	"github.com/kugi/kugi/host/internal/sheet/newbook"
)

// The columns of a form.
const (
	labelCol = iota + 1
	symbolCol
	valueCol
	unitCol
	remarkCol
)

var (
	formWidths = []float64{38, 10, 20, 10, 30}
	lineStyle  = xlsx.Style{Border: xlsx.Bottom, Wrap: true}
)

type form struct {
	sheet
	example *example.Example
	row     int
}

func newForm(rule *chain.Chain, e *example.Example, o view.Options) *form {
	return &form{sheet: sheet{Book: newbook.New(o.T("Form", "入力"), o.Lang), Options: o, rule: rule}, example: e, row: noteRow}
}

func (f *form) write(to io.Writer) error {
	for i, width := range formWidths {
		f.Width(i+1, width)
	}
	f.head(remarkCol, 105)
	f.Name(bind.RuleName, xlsx.Ref{Row: ruleRow, Col: 1}.Absolute(), false)
	f.heading("Inputs", "入力")
	for _, in := range f.rule.Inputs {
		remark := catalog.Blank(in, f.Options)
		style := xlsx.Style{Fill: look.Entry, Border: xlsx.Box, Align: "right", NumberFormat: inputFormat(in)}
		f.line(&in.Field, inputOf(f.example, in, f.Options), style, remark)
		f.validate(in, newbook.Cell(f.row, valueCol))
	}
	f.heading("Results", "結果")
	for _, out := range f.rule.Outputs {
		style := resultStyle(&out.Field)
		style.Fill, style.Border, style.Align = look.Result, xlsx.Box, "right"
		f.line(&out.Field, nil, style, "")
	}
	f.heading("Verdict", "判定")
	for _, name := range []string{bind.Status, bind.Governing, bind.Message} {
		f.row++
		f.Across(f.row, labelCol, symbolCol, commonLabels[name].In(f.Lang), lineStyle)
		f.Across(f.row, valueCol, remarkCol, "", xlsx.Style{Border: xlsx.Box, Wrap: true, Align: "left"})
		at := xlsx.Ref{Row: f.row, Col: valueCol}
		if f.Name(bind.NamePrefix+name, at.Absolute(), false); name == bind.Status {
			f.ColourStatus(at.Range())
		}
	}
	f.Height(f.row, 54)
	f.HideGrid()
	f.Paper("portrait")
	return f.Save(to)
}

func (f *form) heading(en, ja string) {
	f.row += 2
	f.Across(f.row, labelCol, remarkCol, f.T(en, ja), xlsx.Style{Bold: true, Color: look.Ink, Fill: look.Band})
}

func (f *form) line(field *chain.Field, value any, style xlsx.Style, remark string) {
	f.row++
	f.Put(f.row, labelCol, field.Label.In(f.Lang), lineStyle)
	f.Symbol(f.row, symbolCol, field.Symbol, lineStyle)
	f.Put(f.row, valueCol, value, style)
	f.Put(f.row, unitCol, field.Unit(f.Units).Name, xlsx.Style{Border: xlsx.Bottom, Align: "left", Indent: 1})
	f.Put(f.row, remarkCol, remark, xlsx.Style{Border: xlsx.Bottom, Size: 8, Color: look.Grey})
	f.Height(f.row, max(17, look.Height(field.Label.In(f.Lang), formWidths[0]*0.9)))
	f.Name(bind.NamePrefix+field.Name, xlsx.Ref{Row: f.row, Col: valueCol}.Absolute(), false)
}
