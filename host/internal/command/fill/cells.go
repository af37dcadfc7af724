package fill

import (
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// casesWriter gives a plan's cells their values and formulas.
type casesWriter struct {
	*formula.Plan
	reader *bind.Reader
	down   []*xlsx.FillDown
}

// finishPlan writes the formulas of a plan whose cells are all placed.
func (w *workbook) finishPlan(ctx context.Context, p *formula.Plan, reader *bind.Reader) (casesWriter, error) {
	writer := casesWriter{p, reader, make([]*xlsx.FillDown, len(p.Cells))}
	slices.SortStableFunc(p.Cells, func(a, b formula.Cell) int { return a.At.Col - b.At.Col })
	if err := p.Prepare(w.view); err != nil {
		return writer, err
	}
	if err := p.RankMembers(ctx, reader); err != nil || w.Values {
		return writer, err
	}
	if err := p.WriteFormulas(); err != nil {
		return writer, err
	}
	for i, cell := range p.Cells {
		if cell.Formula != "" && !p.Across {
			writer.down[i] = xlsx.NewFillDown(cell.Formula, cell.In(p.First).Row)
		}
	}
	return writer, nil
}

// values appends what each of the plan's cells holds for a case, and returns the formulas that are the case's own.
func (w casesWriter) values(dst []xlsx.Value, c *bind.Case) (values []xlsx.Value, own []provenance.Own) {
	hasOwn := w.HasOwn(c)
	for i := range w.Cells {
		cell := &w.Cells[i]
		dst = append(dst, xlsx.Value{})
		v := &dst[len(dst)-1]
		w.Put(v, cell, c)
		v.Down = w.down[i]
		if cell.Formula == "" && v.Kind == xlsx.Text && v.Text == "" {
			v.Kind = xlsx.Blank
		}
		if hasOwn {
			v.Formula = w.Own(cell, c)
		}
		switch {
		case v.Formula != "":
			v.Down = nil
			own = append(own, provenance.Own{Cell: i, Fingerprint: formula.Fingerprint(v.Formula)})
		case w.Across:
			v.Formula = w.FormulaFor(cell, c.Row)
		}
	}
	return dst, own
}

// progress is what some cases add to the record and the summary.
type progress struct {
	count
	blocks  provenance.Blocks
	plotted []plottedCase
	written []uint32
}

func (w *workbook) noteCase(p *progress, t *table, c *bind.Case, values []xlsx.Value, own []provenance.Own) {
	p.add(t.tally, c)
	p.blocks.Add(c, own)
	p.plotted = appendPlotted(p.plotted, t.Plan, c)
	if w.Values {
		p.written = append(p.written, checksum(t.Plan, func(i int) (float64, string) { return values[i].Number, values[i].Text }))
	}
}

// keep must be called in the order of the cases.
func (w *workbook) keep(p *progress, t *table) error {
	w.summary.merge(t.tally, &p.count)
	w.record.Cases[p.blocks.Plan] = t.tally.Cases
	w.record.AddWritten(p.written)
	w.curves.add(p.plotted)
	return w.inputs.Add(&p.blocks)
}
