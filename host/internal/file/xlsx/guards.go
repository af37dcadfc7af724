package xlsx

import (
	"fmt"
	"slices"
)

// guard is cells that cannot be written like any other.
type guard struct {
	cells Range
	// refuse returns why this value cannot go in this cell, or nil if it can.
	refuse func(at Ref, value *Value) error
}

// findGuards returns the guards that the writes can meet.
func findGuards(sheet *Sheet, widened []Table, found *survey, writes []Range) (guards []guard) {
	add := func(cells Range, refuse func(Ref, *Value) error) {
		if slices.ContainsFunc(writes, cells.Overlaps) {
			guards = append(guards, guard{cells, refuse})
		}
	}
	for _, merged := range found.Merges {
		add(merged, func(at Ref, value *Value) error {
			if at == merged.From || value.Kind == Blank && !value.hasFormula() {
				return nil
			}
			return fmt.Errorf("it is hidden inside the merged range %s; use %s, or unmerge the cells", merged, merged.From)
		})
	}
	for _, group := range found.blocks {
		if group.cells.From != group.cells.To {
			add(group.cells, func(Ref, *Value) error {
				return fmt.Errorf("it is part of the %s in %s; choose another cell, or remove the %[1]s", group.block, group.cells)
			})
		}
	}
	for i, table := range widened {
		from, to := table.Range.From, table.Range.To
		if table.HeaderRows > 0 {
			add(block(from.Row, from.Col, from.Row, to.Col), func(at Ref, value *Value) error {
				i := at.Col - from.Col
				if value.Kind == Text && !value.hasFormula() && i < len(table.Columns) && value.Text == table.Columns[i] {
					return nil
				}
				return fmt.Errorf("it is a header of the table %s, whose formulas use that name; rename the column in Excel, or choose a cell outside the table", table.Name)
			})
		}
		if table.TotalsRows > 0 {
			add(block(to.Row, from.Col, to.Row, sheet.Tables[i].Range.To.Col), func(Ref, *Value) error {
				return fmt.Errorf("it is in the totals row of the table %s; choose another cell, or turn the totals row off", table.Name)
			})
		}
	}
	return guards
}
