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

// setter writes the cell of a column for the case in a row.
type setter func(row, col int, value *xlsx.Value)

func newRows(w *workbook, t *table, index int, unused []int) *rows {
	r := &rows{workbook: w, table: t, index: index}
	for _, line := range unused {
		r.unused = append(r.unused, formula.Cell{At: t.Line(line)})
	}
	return r
}

func (r *rows) declare(ctx context.Context) (err error) {
	if r.sheet, err = r.file.Book.Sheet(r.Sheet); err != nil {
		return err
	}
	if r.layout, err = r.sheet.Layout(ctx); err != nil {
		return err
	}
	if r.Kind == bind.MappedTable && !r.Values {
		if err := r.addStepsSheet(ctx); err != nil {
			return err
		}
	}
	if r.Kind == bind.Table {
		if err := r.writeHeaders(ctx); err != nil {
			return err
		}
	}
	pass := xlsx.Pass{Writes: r.writes(), BatchRows: bind.BatchRows(r.Chain), Edit: func(b *xlsx.Batch) error { return r.edit(b) }}
	r.editor.Splice(r.sheet, pass)
	return nil
}

// writes joins neighbouring columns into ranges.
func (r *rows) writes() (ranges []xlsx.Range) {
	var lines []int
	for _, cell := range slices.Concat(r.Cells, r.unused) {
		if cell.At.Sheet == r.Sheet {
			lines = append(lines, cell.At.Line())
		}
	}
	for _, link := range r.Overall {
		lines = append(lines, link.At.Line())
	}
	slices.Sort(lines)
	for i, line := range lines {
		cells := r.Range(r.Line(line))
		if r.Across {
			cells.To.Col = max(cells.From.Col, min(cells.To.Col, r.layout.LastCol))
		}
		if i > 0 && lines[i-1]+1 == line {
			ranges[len(ranges)-1].To = cells.To
		} else {
			ranges = append(ranges, cells)
		}
	}
	return ranges
}

func (r *rows) start(ctx context.Context) error {
	r.Strict = r.Strict || r.effects.Any
	reader, err := bind.NewReader(ctx, r.library, r.file, r.Binding)
	if err != nil {
		return err
	}
	if r.writer, err = r.finishPlan(ctx, r.Plan, reader); err != nil {
		return err
	}
	r.chooseStyles()
	r.colour(r.table)
	for range parallel.Workers() {
		r.workers = append(r.workers, rowsWorker{Worker: reader.NewWorker()})
	}
	if r.Kind == bind.MappedTable && !r.Values {
		r.sheets = append(r.sheets, r.stepsSheet(ctx))
	}
	if r.Across {
		r.edit = func(*xlsx.Batch) error { return nil }
		return r.fillAcross(ctx)
	}
	r.edit = func(b *xlsx.Batch) error { return r.fillBatch(ctx, b) }
	return nil
}

func (r *rows) fillBatch(ctx context.Context, b *xlsx.Batch) error {
	done, err := r.fill(ctx, &r.workers[b.Worker], b.Rows, b.Set)
	if err != nil {
		return err
	}
	share := min(float64(b.Last)/float64(max(r.layout.LastRow, 1)), 1)
	b.Then(func() error {
		r.Progress((float64(r.index) + share) / float64(len(r.Bindings)))
		return r.keep(done, r.table)
	})
	return nil
}

// fillAcross fills a table with a case to a column. Its cells cannot be written as the sheet streams by, so they are set beforehand.
func (r *rows) fillAcross(ctx context.Context) error {
	var columns []xlsx.Row
	for column, err := range r.file.CaseRows(ctx, r.Binding) {
		if err != nil {
			return err
		}
		columns = append(columns, *column)
	}
	done, err := r.fill(ctx, &r.workers[0], columns, func(col, row int, value *xlsx.Value) {
		r.editor.Set(r.sheet, xlsx.Ref{Row: row, Col: col}, *value)
	})
	if err != nil {
		return err
	}
	return r.keep(done, r.table)
}

// fill computes the cases among some rows, and writes their cells.
func (r *rows) fill(ctx context.Context, worker *rowsWorker, rows []xlsx.Row, set setter) (*progress, error) {
	cases, err := worker.Run(ctx, rows)
	if err != nil {
		return nil, err
	}
	done := &progress{blocks: provenance.Blocks{Plan: r.index}}
	for i := range rows {
		row := &rows[i]
		if len(cases) == 0 || cases[0].Row != row.Number {
			r.clear(row, set)
			continue
		}
		c := &cases[0]
		cases = cases[1:]
		var own []provenance.Own
		worker.values, own = r.writer.values(worker.values[:0], c)
		r.write(row, worker.values, &done.count, set)
		r.noteCase(done, r.table, c, worker.values, own)
	}
	return done, nil
}

func (r *rows) write(row *xlsx.Row, values []xlsx.Value, n *count, set setter) {
	valuesAreKugis, right := r.owner.valuesAreKugis(heldIn(row)), row.Cells[len(row.Cells)-1].Ref.Col
	for i := range r.Cells {
		cell, v := &r.Cells[i], &values[i]
		if cell.At.Sheet != r.Sheet {
			continue
		}
		line := cell.At.Line()
		if line <= right {
			if held := row.Cell(line); !r.owner.mayWrite(held, cell, valuesAreKugis) {
				n.occupy(cell.In(row.Number), held)
			}
		}
		v.Style = r.styles[i]
		if cell.Role == formula.Output && look.FormatOf(v.Number) != look.Number {
			v.Style = cmp.Or(r.unusual[look.FormatOf(v.Number)], v.Style)
		}
		set(row.Number, line, v)
	}
	r.erase(row, r.unused, valuesAreKugis, set)
}

// clear takes an earlier fill's results from a row that is no longer a case.
func (r *rows) clear(row *xlsx.Row, set setter) {
	if r.HasRow(row.Number) {
		valuesAreKugis := r.owner.valuesAreKugis(heldIn(row))
		r.erase(row, r.Cells, valuesAreKugis, set)
		r.erase(row, r.unused, valuesAreKugis, set)
	}
}

func (r *rows) erase(row *xlsx.Row, cells []formula.Cell, valuesAreKugis bool, set setter) {
	for i := range cells {
		line := cells[i].At.Line()
		if cells[i].At.Sheet == r.Sheet && r.owner.mayErase(row.Cell(line), &cells[i], valuesAreKugis) {
			set(row.Number, line, &xlsx.Value{})
		}
	}
}
