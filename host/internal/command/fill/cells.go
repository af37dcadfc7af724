package fill

import (
	"slices"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// casesWriter gives a plan's cells their values and formulas.
type casesWriter struct {
	*formula.Plan
	down []*xlsx.FillDown
}

func (w *workbook) finishPlan(p *formula.Plan) (casesWriter, error) {
	writer := casesWriter{p, make([]*xlsx.FillDown, len(p.Cells))}
	slices.SortStableFunc(p.Cells, func(a, b formula.Cell) int { return a.At.Col - b.At.Col })
	if err := p.Prepare(w.view); err != nil || w.Values {
		return writer, err
	}
	err := p.WriteFormulas()
	for i, cell := range p.Cells {
		if cell.Formula != "" {
			writer.down[i] = xlsx.NewFillDown(cell.Formula, cell.In(p.First).Row)
		}
	}
	return writer, err
}

// values appends what each of the plan's cells holds for a case, and returns the formulas that are the case's own.
func (w casesWriter) values(dst []xlsx.Value, c *bind.Case) (values []xlsx.Value, own []provenance.Own) {
	hasOwn := w.HasOwn(c)
	for i := range w.Cells {
		dst = append(dst, xlsx.Value{})
		v := &dst[len(dst)-1]
		w.Put(v, &w.Cells[i], c)
		if v.Down = w.down[i]; v.Down == nil && v.Kind == xlsx.Text && v.Text == "" {
			v.Kind = xlsx.Blank
		}
		if hasOwn {
			if v.Formula = w.Own(&w.Cells[i], c); v.Formula != "" {
				v.Down, own = nil, append(own, provenance.Own{Cell: i, Fingerprint: formula.Fingerprint(v.Formula)})
			}
		}
	}
	return dst, own
}
