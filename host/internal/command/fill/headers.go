package fill

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/look"
)

const (
	stepWidth      = 17
	governingWidth = 30
	messageWidth   = 48
)

// writeHeaders heads the columns that a table gains. Only columns that the whole sheet leaves free are made wider.
func (r *rows) writeHeaders() {
	r.noteUnits(r.Binding)
	if r.Kind != bind.Table {
		return
	}
	r.note(r.Head.Labels...)
	write := func(label bind.Label, style xlsx.StyleID, width float64) {
		r.note(label)
		r.editor.Set(r.sheet, label.At.Ref(), xlsx.TextValue(label.Text).WithStyle(style))
		if label.At.Col > r.layout.LastCol {
			r.editor.SetColumns(r.sheet, xlsx.Column{From: label.At.Col, Width: width})
		}
	}
	for _, col := range r.Head.Steps {
		r.editor.Set(r.sheet, xlsx.Ref{Row: r.Head.Top, Col: col}, xlsx.Value{})
		r.editor.Set(r.sheet, xlsx.Ref{Row: r.Head.Row, Col: col}, xlsx.Value{})
	}
	for _, label := range r.added {
		style := r.Head.Style
		if style <= 1 { // The header has the workbook's default format.
			style = r.editor.Style(xlsx.Style{Bold: true, Fill: look.Result})
		}
		widths := map[string]float64{bind.Governing: governingWidth, bind.Message: messageWidth, bind.Cautions: messageWidth}
		if write(label, style, max(widthFor(label.Text), widths[label.Text])); label.Text == bind.Status {
			r.editor.SetConditions(r.sheet, statusColours(r.Range(bind.Place{Col: label.At.Col}))...)
		}
	}
	number := 0
	for i := range r.Cells {
		cell := &r.Cells[i]
		if cell.Role != formula.Step && cell.Role != formula.Ratio {
			continue
		}
		number++
		name, meaning := describe(r.Plan, cell, r.view)
		hasRoom := r.Head.Top < r.Head.Row
		style := r.editor.Style(xlsx.Style{Size: 8, Color: look.Grey, Fill: look.Band, Wrap: hasRoom, VAlign: "center"})
		if hasRoom {
			write(bind.Label{At: cell.At.In(r.Head.Top), Text: meaning}, style, stepWidth)
			meaning = ""
		}
		write(bind.Label{At: cell.At.In(r.Head.Row), Text: bind.StepHeader(number) + view.Join(" · ", name, meaning)}, style, stepWidth)
	}
}

// chooseStyles formats the results in new columns. All other cells keep their formats.
func (r *rows) chooseStyles() {
	r.styles = make([]xlsx.StyleID, len(r.Cells))
	for i, cell := range r.Cells {
		if cell.Role == formula.Output && slices.ContainsFunc(r.added, func(l bind.Label) bool { return l.At.Col == cell.At.Col }) {
			r.styles[i] = r.editor.Style(xlsx.Style{NumberFormat: look.Number, Align: "right"})
		}
	}
	if r.Kind == bind.Table && (r.owner.statusCol > 0 || len(r.added) >= len(r.Chain.Outputs)) {
		r.unusual = map[string]xlsx.StyleID{}
		for _, format := range []string{look.Tiny, look.Exact} {
			r.unusual[format] = r.editor.Style(xlsx.Style{NumberFormat: format, Align: "right", Size: 10})
		}
	}
}
