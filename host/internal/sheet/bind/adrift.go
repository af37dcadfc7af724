package bind

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// noteAdrift names the rows that belong to no table, yet hold what the cases of one do, in the same order:
// a block that was pasted beside it, or the rest of it after a row that seemed to be another header.
func (s *finder) noteAdrift() {
	first, last := 0, 0
	for i := range s.loose {
		row := &s.loose[i]
		start := slices.IndexFunc(row.Cells, func(cell xlsx.Cell) bool {
			return slices.ContainsFunc(s.tables, func(t *table) bool { return !t.Across && t.fitsFrom(row, cell.Ref.Col) })
		})
		if start < 0 || s.isUnderOwnHeader(row.Number) || s.options.Ignore.hasLine(s.grid.place(row.Number, 0)) {
			continue
		}
		if first == 0 || row.Number > last+1 {
			first = row.Number
			s.lists = append(s.lists, Note{
				Subject: AboutRow, Weight: Missed, Sheet: s.grid.sheet, Text: excerpt(Shown(row.Cells[max(0, start-1)])),
				Why: lang.Say("not filled, though it looks like a case: put it under a header, or fill with --ignore"),
			})
		}
		last = row.Number
		s.lists[len(s.lists)-1].At = s.grid.span(first, last)
	}
}

// isUnderOwnHeader reports whether a row is in a list that has been judged by its header.
func (s *finder) isUnderOwnHeader(row int) bool {
	return slices.ContainsFunc(s.lists, func(n Note) bool {
		rows, err := xlsx.ParseRange(n.At)
		return err == nil && n.Why != anotherList && rows.HasRow(row)
	})
}

// fitsFrom reports whether a row would be a whole case, if the table's first required column stood at col.
// Numbers alone could be any list's, so one of the values must be a choice.
func (t *table) fitsFrom(row *xlsx.Row, col int) bool {
	const fewest = 3
	var needed []int
	left := xlsx.MaxCol
	for _, i := range t.survey.inputs {
		if in := t.Chain.Inputs[i]; in.Required() || in.Type.Options != nil && t.survey.hasValues(t.Inputs[i].At.Line()) {
			needed, left = append(needed, i), min(left, t.Inputs[i].At.Line())
		}
	}
	hasChoice := false
	for _, i := range needed {
		in, cell := t.Chain.Inputs[i], row.Cell(col+t.Inputs[i].At.Line()-left)
		switch {
		case cell.ShowsNothing():
			return false
		case in.Type.Kind == chain.Number && looksLikeValue(cell):
		case in.Type.Kind != chain.Number && isOptionOf(in, Shown(cell)):
			hasChoice = hasChoice || !looksLikeValue(cell)
		default:
			return false
		}
	}
	return hasChoice && len(needed) >= fewest
}
