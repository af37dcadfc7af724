package fill

import (
	"context"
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

// writeHeaders heads the columns that a table gains.
func (r *rows) writeHeaders(ctx context.Context) error {
	r.note(r.Head.Labels...)
	written := map[int]string{}
	write := func(line int, row int, value xlsx.Value, width float64) {
		at := r.Line(line).In(row)
		r.editor.Set(r.sheet, at.Ref(), value)
		if row == r.Head.Row {
			written[line] = value.Text
		}
		if value.Text != "" && value.Formula == "" {
			r.note(bind.Label{At: at, Text: value.Text})
		}
		// Only columns that the whole sheet leaves free are made wider.
		if !r.Across && line > r.layout.LastCol {
			r.editor.SetColumns(r.sheet, xlsx.Column{From: line, Width: width})
		}
	}
	r.clearStepHeaders(write)
	r.writeResultHeaders(write)
	r.writeStepHeaders(write)
	return r.widen(ctx, written)
}

type headerWriter func(line, row int, value xlsx.Value, width float64)

func (r *rows) clearStepHeaders(write headerWriter) {
	for _, line := range r.Head.Room.Steps {
		isTaken := slices.ContainsFunc(r.record.Plans, func(p *formula.Plan) bool {
			return p != r.Plan && p.Head.Room == r.Head.Room && p.Head.Row == r.Head.Row && writesLine(p, line)
		})
		if !isTaken {
			write(line, r.Head.Top, xlsx.Value{}, 0)
			write(line, r.Head.Row, xlsx.Value{}, 0)
		}
	}
}

func writesLine(p *formula.Plan, line int) bool {
	isGuard := p.Headers != nil && p.Headers.At == p.Line(line).In(p.Head.Row)
	return isGuard || slices.ContainsFunc(p.Cells, func(cell formula.Cell) bool { return cell.At == p.Line(line) })
}

func (r *rows) writeResultHeaders(write headerWriter) {
	style := r.Head.Style
	if len(r.added) > 0 && style <= 1 { // The header has the workbook's default format.
		style = r.editor.Style(xlsx.Style{Bold: true, Fill: look.Result})
	}
	widths := map[string]float64{bind.Status: look.StatusWidth, bind.Governing: governingWidth, bind.Message: messageWidth, bind.Cautions: messageWidth}
	for _, link := range r.added {
		write(link.At.Line(), r.Head.Row, xlsx.TextValue(link.Header.Text).WithStyle(style), max(widthFor(link.Header.Text), widths[link.Name]))
	}
}

func (r *rows) writeStepHeaders(write headerWriter) {
	if r.Headers == nil {
		return
	}
	hasRoom := r.Head.Top < r.Head.Row && !r.Across
	style := r.editor.Style(xlsx.Style{Size: 8, Color: look.Grey, Fill: look.Band, Wrap: hasRoom, VAlign: "center"})
	number := 0
	for i := range r.Cells {
		cell := &r.Cells[i]
		if !cell.IsWorking() {
			continue
		}
		number++
		name, meaning := describe(r.Plan, cell, r.view)
		if hasRoom {
			write(cell.At.Line(), r.Head.Top, xlsx.TextValue(meaning).WithStyle(style), stepWidth)
			meaning = ""
		}
		// The tag keeps the names of an Excel Table's columns apart.
		write(cell.At.Line(), r.Head.Row, xlsx.TextValue(bind.StepHeader(number)+view.Join(" · ", name, meaning, r.Tag)).WithStyle(style), stepWidth)
	}
	r.editor.Set(r.sheet, r.Headers.At.Ref(), xlsx.TextValue(r.Headers.Text).WithFormula(r.Headers.Formula).WithStyle(style))
}

// widen has an Excel Table or a filter cover the results and the steps, so that sorting keeps each row whole.
// The results of tables side by side belong to neither's filter. They read their own row, and so stay right.
func (r *rows) widen(ctx context.Context, written map[int]string) error {
	if r.Across || r.IsOneOfSeveral() {
		return nil
	}
	last := 0
	for _, cell := range r.Cells {
		last = max(last, cell.At.Col)
	}
	// A filter's buttons are in the lowest row of a header.
	for _, row := range slices.Compact([]int{r.Head.Row, r.First - 1}) {
		var places []bind.Place
		for col := r.Head.Left; col <= last; col++ {
			places = append(places, r.Line(col).In(row))
		}
		cells, err := r.file.Cells(ctx, places...)
		if err != nil {
			return err
		}
		names := view.Each(cells, bind.Shown)
		for i, at := range places {
			if text, isWritten := written[at.Col]; isWritten && row == r.Head.Row {
				names[i] = text
			}
		}
		r.editor.Widen(r.sheet, xlsx.Range{From: places[0].Ref(), To: places[len(places)-1].Ref()}, names)
	}
	return nil
}

// chooseStyles formats the results in new columns. All other cells keep their formats.
func (r *rows) chooseStyles() {
	r.styles = make([]xlsx.StyleID, len(r.Cells))
	for i, cell := range r.Cells {
		isAdded := slices.ContainsFunc(r.added, func(l bind.Link) bool { return l.At == cell.At })
		if cell.Role == formula.Output && isAdded {
			r.styles[i] = r.editor.Style(xlsx.Style{NumberFormat: look.Number, Align: "right"})
		}
	}
	hasKugisColumns := slices.ContainsFunc(r.Results, func(l bind.Link) bool { return l.Header.Text == bind.Governing }) || r.Tag != ""
	isFirmsColumn := func(l bind.Link) bool {
		return r.Chain.Output(l.Name) != nil && l.Header.Text != bind.Header(l.Name, l.Unit) && r.Tag == ""
	}
	if r.Kind == bind.Table && hasKugisColumns && !slices.ContainsFunc(r.Results, isFirmsColumn) {
		r.unusual = map[string]xlsx.StyleID{}
		for _, format := range []string{look.Tiny, look.Exact} {
			r.unusual[format] = r.editor.Style(xlsx.Style{NumberFormat: format, Align: "right", Size: 10})
		}
	}
}
