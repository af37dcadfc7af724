package fill

import (
	"cmp"
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/base/parallel"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/look"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// rows fills a table while its sheet is being copied.
type rows struct {
	*workbook
	*table
	index   int
	sheet   *xlsx.Sheet
	layout  xlsx.Layout
	reader  *bind.Reader
	writer  casesWriter
	workers []rowsWorker
	// styles has the format of each cell of the plan, or 0 to keep the sheet's. unusual has those for values that it would hide.
	styles  []xlsx.StyleID
	unusual map[string]xlsx.StyleID
	// unused are the columns of an earlier fill's steps that this one does not need.
	unused []formula.Cell
	edit   func(*xlsx.Batch) error
}

type rowsWorker struct {
	*bind.Worker
	values []xlsx.Value
}

func (r *rows) declare(ctx context.Context) (err error) {
	if r.sheet, err = r.file.Book.Sheet(r.Sheet); err != nil {
		return err
	}
	if r.layout, err = r.sheet.Layout(ctx); err != nil {
		return err
	}
	switch {
	case r.Values:
	case r.Kind == bind.Table:
		r.addSteps()
	default:
		r.addStepsSheet()
	}
	for _, col := range r.Head.Steps {
		if !slices.ContainsFunc(r.Cells, func(c formula.Cell) bool { return c.At.Col == col }) {
			r.unused = append(r.unused, formula.Cell{At: bind.Place{Sheet: r.Sheet, Col: col}})
		}
	}
	r.writeHeaders()
	r.editor.Splice(r.sheet, xlsx.Pass{Writes: r.writes(), BatchRows: bind.BatchRows(r.Chain), Edit: func(b *xlsx.Batch) error { return r.edit(b) }})
	return nil
}

// writes joins neighbouring columns into ranges.
func (r *rows) writes() (ranges []xlsx.Range) {
	cells := slices.DeleteFunc(slices.Concat(r.Cells, r.unused), func(c formula.Cell) bool { return c.At.Sheet != r.Sheet })
	slices.SortFunc(cells, func(a, b formula.Cell) int { return a.At.Col - b.At.Col })
	for _, cell := range cells {
		if last := len(ranges) - 1; last >= 0 && ranges[last].To.Col+1 == cell.At.Col {
			ranges[last].To.Col++
		} else {
			ranges = append(ranges, r.Range(cell.At))
		}
	}
	return ranges
}

func (r *rows) start(ctx context.Context) (err error) {
	r.Strict = r.Strict || r.file.Effects.Any
	if r.writer, err = r.finishPlan(r.Plan); err != nil {
		return err
	}
	if r.reader, err = bind.NewReader(ctx, r.library, r.file, r.Binding); err != nil {
		return err
	}
	r.chooseStyles()
	for range parallel.Workers() {
		r.workers = append(r.workers, rowsWorker{Worker: r.reader.NewWorker()})
	}
	r.edit = func(b *xlsx.Batch) error { return r.fillBatch(ctx, b) }
	if r.Kind == bind.MappedTable && !r.Values {
		r.sheets = append(r.sheets, r.stepsSheet(ctx))
	}
	return nil
}

func (r *rows) fillBatch(ctx context.Context, b *xlsx.Batch) error {
	worker := &r.workers[b.Worker]
	cases, err := worker.Run(ctx, b.Rows)
	if err != nil {
		return err
	}
	n, blocks := &count{}, &provenance.Blocks{Plan: r.index}
	var plotted []plottedCase
	for i := range b.Rows {
		row := &b.Rows[i]
		if len(cases) == 0 || cases[0].Row != row.Number {
			r.clear(b, row)
			continue
		}
		c := &cases[0]
		cases = cases[1:]
		var own []provenance.Own
		worker.values, own = r.writer.values(worker.values[:0], c)
		r.write(b, row, worker.values, n)
		n.add(r.tally, c)
		blocks.Add(c, own)
		plotted = appendPlotted(plotted, r.Plan, c)
	}
	last := b.Last
	b.Then(func() error {
		r.summary.merge(r.tally, n)
		r.record.Cases[r.index] = r.tally.Cases
		r.curves.add(plotted)
		r.Progress((float64(r.index) + min(float64(last)/float64(max(r.layout.LastRow, 1)), 1)) / float64(len(r.bindings)))
		return r.inputs.Add(blocks)
	})
	return nil
}

func (r *rows) write(b *xlsx.Batch, row *xlsx.Row, values []xlsx.Value, n *count) {
	filled, right := r.owner.filledRow(row), row.Cells[len(row.Cells)-1].Ref.Col
	for i := range r.Cells {
		cell, v := &r.Cells[i], &values[i]
		if cell.At.Sheet != r.Sheet {
			continue
		}
		if cell.At.Col <= right {
			if held := row.Cell(cell.At.Col); !r.owner.mayWrite(held, cell, filled) {
				n.occupy(cell.In(row.Number), held)
			}
		}
		if cell.Role == formula.Output {
			if v.Style = r.styles[i]; look.FormatOf(v.Number) != look.Number {
				v.Style = cmp.Or(r.unusual[look.FormatOf(v.Number)], v.Style)
			}
		}
		b.Set(row.Number, cell.At.Col, v)
	}
	r.erase(b, row, r.unused, filled)
}

// clear takes an earlier fill's results from a row that is no longer a case.
func (r *rows) clear(b *xlsx.Batch, row *xlsx.Row) {
	if r.HasRow(row.Number) {
		filled := r.owner.filledRow(row)
		r.erase(b, row, r.Cells, filled)
		r.erase(b, row, r.unused, filled)
	}
}

func (r *rows) erase(b *xlsx.Batch, row *xlsx.Row, cells []formula.Cell, filled bool) {
	for i := range cells {
		held := row.Cell(cells[i].At.Col)
		if cells[i].At.Sheet == r.Sheet && !held.IsEmpty() && (filled || held.OwnFormula() != "") && r.owner.isKugis(held, &cells[i], filled) {
			b.Set(row.Number, cells[i].At.Col, &xlsx.Value{})
		}
	}
}
