package audit

import (
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// verifyRest names, once for each sheet, the results that belong to no recorded case and were not there before the fill.
func (b *Book) verifyRest(ctx context.Context, v *Verification, rows []provenance.Rows) error {
	plans := view.Each(b.tables, func(t *table) *formula.Plan { return t.now })
	strays, err := provenance.FindStrays(ctx, b.File, plans, func(plan int) provenance.Rows { return rows[plan] })
	if err != nil {
		return err
	}
	named := slices.Clone(b.addedOn)
	for _, t := range b.tables {
		if t.isLost {
			named = append(named, t.now.Sheet)
		}
	}
	for _, stray := range strays {
		known := b.knownStray(stray)
		// Format 1 did not record which statuses people had typed.
		cannotTell := stray.Word != "" && b.Record.Format == 1
		if cannotTell || stray.Count <= known.Count || slices.Contains(named, stray.Sheet) {
			continue
		}
		named = append(named, stray.Sheet)
		v.add(b.strayChange(stray, known))
	}
	return nil
}

// knownStray returns what the record has of the same kind on the same sheet, which may have been renamed.
func (b *Book) knownStray(stray provenance.Stray) provenance.Stray {
	name := stray.Sheet
	if s := b.moves.named(name); s != nil {
		name = s.then
	}
	for _, known := range b.Record.Strays {
		if known.Sheet == name && known.Word == stray.Word {
			return known
		}
	}
	for i, known := range b.Record.Strays {
		_, err := b.Book.Sheet(known.Sheet)
		isRenamed := err != nil && b.moves[known.Sheet] == nil && b.moves[name] == nil
		if isRenamed && known.Word == stray.Word && known.Count == stray.Count {
			b.Record.Strays[i].Sheet = name // It excuses only one sheet.
			return known
		}
	}
	return provenance.Stray{}
}

func (b *Book) strayChange(stray, known provenance.Stray) Change {
	isNew := func(at xlsx.Ref) bool {
		return !slices.ContainsFunc(known.Cells, func(then xlsx.Ref) bool {
			return b.moves.now(bind.Place{Sheet: known.Sheet, Row: then.Row, Col: then.Col}).Ref() == at
		})
	}
	first := stray.Cells[max(0, slices.IndexFunc(stray.Cells, isNew))]
	change := Change{Kind: Stray, Cell: bind.Place{Sheet: stray.Sheet, Row: first.Row, Col: first.Col}.String(), Now: stray.Word}
	if stray.Word == "" {
		return change.saying(lang.Format("kugi's formulas were copied here, outside the cases that were filled (cells: %d)", stray.Count-known.Count))
	}
	return change.saying(lang.Format("%s stands here, and kugi did not write it (cells: %d)", stray.Word, stray.Count-known.Count))
}
