package xlsx

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// guard is cells that cannot be written like any other.
type guard struct {
	cells Range
	// refuse returns why this value cannot go in this cell, or nil if it can.
	refuse func(at Ref, value *Value) error
}

// findGuards returns the guards that the writes can meet. Widened is the sheet's tables after the edit.
func findGuards(sheet *Sheet, widened []Table, found *survey, writes []Range) []guard {
	var guards []guard
	add := func(g guard) {
		if slices.ContainsFunc(writes, g.cells.Overlaps) {
			guards = append(guards, g)
		}
	}
	for _, merged := range found.Merges {
		add(mergeGuard(merged))
	}
	for _, group := range found.blocks {
		if group.cells.From != group.cells.To {
			add(blockGuard(group))
		}
	}
	for i, table := range widened {
		if table.HeaderRows > 0 {
			add(headerGuard(table))
		}
		if table.TotalsRows > 0 {
			add(totalsGuard(sheet.Tables[i]))
		}
	}
	return guards
}

func mergeGuard(merged Range) guard {
	return guard{cells: merged, refuse: func(at Ref, value *Value) error {
		empties := value.Kind == Blank && !value.hasFormula()
		if at == merged.From || empties {
			return nil
		}
		return lang.Errorf("it is hidden inside the merged range %s; use %s, or unmerge the cells", merged, merged.From)
	}}
}

func blockGuard(group *formulaGroup) guard {
	return guard{cells: group.cells, refuse: func(Ref, *Value) error {
		if group.block == dataTable {
			return lang.Errorf("it is part of the data table in %s; choose another cell, or remove the data table", group.cells)
		}
		return lang.Errorf("it is part of the array formula in %s; choose another cell, or remove the array formula", group.cells)
	}}
}

// headerGuard allows only the name that the table has for the column.
func headerGuard(table Table) guard {
	from, to := table.Range.From, table.Range.To
	return guard{cells: block(from.Row, from.Col, from.Row, to.Col), refuse: func(at Ref, value *Value) error {
		i := at.Col - from.Col
		isPlainText := value.Kind == Text && !value.hasFormula()
		if isPlainText && i < len(table.Columns) && value.Text == table.Columns[i] {
			return nil
		}
		return lang.Errorf("it is a header of the table %s, whose formulas use that name; rename the column in Excel, or choose a cell outside the table", table.Name)
	}}
}

func totalsGuard(table Table) guard {
	from, to := table.Range.From, table.Range.To
	return guard{cells: block(to.Row, from.Col, to.Row, to.Col), refuse: func(Ref, *Value) error {
		return lang.Errorf("it is in the totals row of the table %s; choose another cell, or turn the totals row off", table.Name)
	}}
}
