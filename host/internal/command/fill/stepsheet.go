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

// The rows at the top of a sheet of steps.
const (
	stepsTitleRow = iota + 1
	stepsMeaningRow
	stepsNameRow
)

// sources returns the cells of a working sheet that a plan's results are copied from, not yet
// placed: one for each result that is bound, and the status and the notes in any case.
func (t *table) sources() (cells []formula.Cell) {
	for _, role := range []formula.Role{formula.Status, formula.Governing, formula.Message, formula.Cautions} {
		cells = append(cells, formula.Cell{Role: role})
	}
	for _, cell := range t.Cells {
		if cell.Role == formula.Output {
			cells = append(cells, formula.Cell{Role: cell.Role, Index: cell.Index, Unit: cell.Unit, Size: cell.Size})
		}
	}
	return cells
}

// copyFrom makes each result that is bound a copy of its source, and adds the working to the plan.
func (t *table) copyFrom(working []formula.Cell, key func(source *formula.Cell) bind.Label) {
	for i := range t.Cells {
		cell := &t.Cells[i]
		if at := slices.IndexFunc(working, func(c formula.Cell) bool { return c.Role == cell.Role && c.Index == cell.Index }); at >= 0 {
			cell.CopyOf, cell.Key = working[at].At, key(&working[at])
		}
	}
	t.Cells = append(t.Cells, working...)
}

// keyText names a result, and the sheet that it is for.
func (t *table) keyText(cell *formula.Cell, o view.Options) string {
	name, _ := describe(t.Plan, cell, o)
	return name + " → " + t.Sheet
}

// addStepsSheet plans a mapped table's working on a sheet of its own, row for row.
func (r *rows) addStepsSheet(ctx context.Context) error {
	name := r.workingSheet("steps")
	working := slices.Concat([]formula.Cell{{Role: formula.Row}}, r.sources(), r.Working(), []formula.Cell{{Role: formula.Key}})
	for i := range working {
		working[i].At, working[i].Below = bind.Place{Sheet: name, Col: i + 1}, max(0, stepsNameRow+1-r.First)
	}
	r.copyFrom(working, func(source *formula.Cell) bind.Label {
		return bind.Label{At: source.At.In(stepsNameRow), Text: r.keyText(source, r.view)}
	})
	r.tally.Steps = name
	return r.guardMappedHeader(ctx, bind.Place{Sheet: name, Row: stepsNameRow, Col: len(working) + 1})
}

// guardMappedHeader plans the cell that watches a mapped table's header, if it has one.
func (r *rows) guardMappedHeader(ctx context.Context, at bind.Place) error {
	if len(r.Head.Texts) == 0 {
		return nil
	}
	end := min(r.Head.Right+formula.Beyond, xlsx.MaxCol)
	var places []bind.Place
	for row := r.Head.Top; row <= r.Head.Row; row++ {
		for col := 1; col <= end; col++ {
			places = append(places, r.Line(col).In(row))
		}
	}
	// The same rows may hold the headers of other tables, and gain those of their results.
	cells, err := r.file.Cells(ctx, places...)
	if err != nil {
		return err
	}
	for i, cell := range cells {
		// A formula may read the results, and watching it would then be circular.
		if cell.HasFormula {
			end = min(end, places[i].Col-1)
		}
	}
	if end == 0 {
		return nil
	}
	others := view.Each(cells, bind.Shown)
	for _, b := range r.Bindings {
		if b.Sheet == r.Sheet {
			others = append(others, view.Each(b.Results, func(l bind.Link) string { return l.Header.Text })...)
		}
	}
	r.GuardHeaders(at, r.view.T("the header is as it was filled"), r.view.T("the header has changed"), others, end)
	return nil
}

// stepsSheet reads the table again, so that memory does not grow with its rows.
func (r *rows) stepsSheet(ctx context.Context) xlsx.NewSheet {
	page := r.newPage(r.tally.Steps)
	page.text(stepsTitleRow, 1, r.Chain.Clause.Title.In(r.view.Lang)+" · "+r.Chain.Name(), xlsx.Style{Bold: true, Color: look.Ink})
	var own []int
	for i := range r.Cells {
		if cell := &r.Cells[i]; cell.At.Sheet == page.name {
			name, meaning := describe(r.Plan, cell, r.view)
			if !cell.IsWorking() {
				name = r.keyText(cell, r.view)
			}
			page.text(stepsMeaningRow, cell.At.Col, meaning, xlsx.Style{Size: 8, Color: look.Grey, Fill: look.Band, Wrap: true, VAlign: "center"})
			page.text(stepsNameRow, cell.At.Col, name, xlsx.Style{Size: 8, Bold: true, Fill: look.Band, Wrap: true, VAlign: "center"})
			own = append(own, i)
		}
	}
	if guard := r.Headers; guard != nil {
		style := xlsx.Style{Size: 8, Color: look.Grey, Fill: look.Band, Wrap: true, VAlign: "center"}
		page.set(guard.At.Row, guard.At.Col, xlsx.TextValue(guard.Text).WithFormula(guard.Formula), style)
	}
	page.heights[stepsMeaningRow], page.heights[stepsNameRow] = 58, 36
	status := r.Find(formula.Status, 0).At
	statuses := xlsx.Range{From: status.In(stepsNameRow + 1).Ref(), To: status.In(xlsx.MaxRow).Ref()}
	message := r.Find(formula.Message, 0).At.In(stepsNameRow + 1).Ref()
	page.conditions = append([]xlsx.Condition{capacityOnly(statuses, &message, r.view)}, statusColours(statuses)...)
	return xlsx.NewSheet{
		Name: page.name, FreezeRows: stepsNameRow, FreezeCols: 2, Columns: []xlsx.Column{{From: 1, To: len(own), Width: stepWidth}},
		Print: xlsx.Print{Landscape: true, TitleRows: stepsNameRow, Footer: look.Footer},
		Write: func(w *xlsx.SheetWriter) error {
			if err := page.write(w); err != nil {
				return err
			}
			var values []xlsx.Value
			return r.writer.reader.Each(ctx, func(c *bind.Case) error {
				values, _ = r.writer.values(values[:0], c)
				return w.Row(r.Cells[own[0]].In(c.Row).Row, view.Each(own, func(i int) xlsx.Value { return values[i] })...)
			})
		},
	}
}
