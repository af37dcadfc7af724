package fill

import (
	"context"
	"maps"
	"slices"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
)

// verdict is a cell of the firm's own column of verdicts, with the cases that it stands for.
type verdict struct {
	statuses []bind.Place
	worst    engine.Status
}

// writeOverall gives each such cell the worst status of the cases beside it: those of a merged cell's rows, or of a row's load columns.
func (w *workbook) writeOverall(ctx context.Context, tables []*table) error {
	for _, t := range tables {
		for _, link := range t.Overall {
			verdicts, err := w.verdictsIn(ctx, link, t, tables)
			if err != nil {
				return err
			}
			if err := w.writeVerdicts(ctx, t, verdicts); err != nil {
				return err
			}
		}
	}
	return nil
}

func (w *workbook) verdictsIn(ctx context.Context, link bind.Link, t *table, tables []*table) (map[bind.Place]*verdict, error) {
	sheet, err := w.file.Book.Sheet(t.Sheet)
	if err != nil {
		return nil, err
	}
	layout, err := sheet.Layout(ctx)
	if err != nil {
		return nil, err
	}
	layout.Merges = slices.DeleteFunc(slices.Clone(layout.Merges), func(merged xlsx.Range) bool { return !merged.Overlaps(t.Range(link.At)) })
	verdicts := map[bind.Place]*verdict{}
	for _, other := range tables {
		readsSameRows := other.Sheet == t.Sheet && other.First == t.First && other.Head.Left == t.Head.Left && other.Kind == t.Kind
		if other != t && (!readsSameRows || len(other.Overall) > 0 || t.Kind != bind.Table) {
			continue
		}
		reader, err := bind.NewReader(ctx, w.library, w.file, other.Binding)
		if err != nil {
			return nil, err
		}
		status := other.Find(formula.Status, 0)
		err = reader.Each(ctx, func(c *bind.Case) error {
			anchor := layout.Anchor(link.At.In(c.Row).Ref())
			at := bind.Place{Sheet: t.Sheet, Row: anchor.Row, Col: anchor.Col}
			if verdicts[at] == nil {
				verdicts[at] = &verdict{}
			}
			verdicts[at].worst = max(verdicts[at].worst, c.Status)
			if status != nil {
				verdicts[at].statuses = append(verdicts[at].statuses, status.In(c.Row))
			}
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	return verdicts, nil
}

func (w *workbook) writeVerdicts(ctx context.Context, t *table, verdicts map[bind.Place]*verdict) error {
	places := slices.SortedFunc(maps.Keys(verdicts), func(a, b bind.Place) int { return a.Row - b.Row + a.Col - b.Col })
	held, err := w.file.Cells(ctx, places...)
	if err != nil {
		return err
	}
	n := &count{}
	for i, at := range places {
		cell := formula.Worst(at, verdicts[at].statuses, verdicts[at].worst, !w.Values)
		if !t.owner.mayWrite(held[i], &formula.Cell{Role: formula.Status, At: at}, w.wroteVerdict(at, held[i].Text)) {
			n.occupy(at, held[i])
		}
		t.Verdicts = append(t.Verdicts, cell)
		if err := w.set(at, xlsx.TextValue(cell.Text).WithFormula(cell.Formula)); err != nil {
			return err
		}
	}
	w.summary.merge(t.tally, n)
	return nil
}

// wroteVerdict reports whether the last fill wrote a text there as a plain value.
func (w *workbook) wroteVerdict(at bind.Place, text string) bool {
	return w.earlier != nil && slices.ContainsFunc(w.earlier.Plans, func(p *formula.Plan) bool {
		return slices.Contains(p.Verdicts, formula.Fixed{At: at, Text: text})
	})
}
