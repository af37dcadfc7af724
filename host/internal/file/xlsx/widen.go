package xlsx

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// maxColumnName is Excel's limit on the header of a table's column, in UTF-16 units.
const maxColumnName = 255

// Widen makes the tables and the filter that have their headers in a row of cells grow to the right
// as far as that row, so that sorting keeps each row whole. Names has the text of each of the cells
// after the edit, or "" for an empty one.
//
// A table's columns take these names, and formulas follow a column that is renamed. Where a name is
// empty, repeated or too long for a table, Widen makes one and writes it in the cell. A table does not
// grow over another table, the sheet's filter, merged cells or an array formula, nor if a query fills it.
func (e *Editor) Widen(sheet *Sheet, header Range, names []string) {
	changes := e.changesOf(sheet, header)
	if header.From.Row != header.To.Row || len(names) != header.To.Col-header.From.Col+1 {
		e.fail(fmt.Errorf("cannot widen the tables of sheet %q: %s is not one row of %d cells", sheet.Name, header, len(names)))
		return
	}
	changes.headers = append(changes.headers, headerRow{cells: header, names: slices.Clone(names)})
}

// headerRow is one call of Widen.
type headerRow struct {
	cells Range
	names []string
}

// heads reports whether the first row of a table or filter is in the header.
func (h headerRow) heads(cells Range) bool {
	return cells.From.Row == h.cells.From.Row && cells.Overlaps(h.cells)
}

// addedTo returns the cells that a range gains by growing as far as the header. They may be none.
func (h headerRow) addedTo(cells Range) Range {
	return block(cells.From.Row, cells.To.Col+1, cells.To.Row, h.cells.To.Col)
}

// widening is the tables and the filter of a sheet as they are after the edit.
type widening struct {
	tables []Table // in the order of Sheet.Tables
	filter Range
	edits  []edit // of the header cells that must change to match their columns
}

// planWidening works out what the calls of Widen come to, now that all the cells written are known.
func (c *sheetChanges) planWidening(ctx context.Context, sheet *Sheet) error {
	c.widened = widening{tables: slices.Clone(sheet.Tables)}
	if len(c.headers) == 0 {
		return nil
	}
	found, err := sheet.survey(ctx)
	if err != nil {
		return err
	}
	c.edits = sortEdits(c.edits)
	w := &c.widened
	w.filter = found.filter
	for _, header := range c.headers {
		for i := range w.tables {
			table := &w.tables[i]
			if table.HeaderRows == 0 || !header.heads(table.Range) {
				continue
			}
			added := header.addedTo(table.Range)
			if added.Valid() && !sheet.tableParts[i].hasSource && w.isFree(added) && found.canJoinTable(added) {
				table.Range.To.Col = added.To.Col
			}
			if err := c.nameColumns(ctx, sheet, table, header); err != nil {
				return err
			}
		}
		if added := header.addedTo(w.filter); header.heads(w.filter) && added.Valid() && w.isFree(added) {
			w.filter.To.Col = added.To.Col
		}
	}
	return nil
}

// isFree reports whether no table or filter has any of the cells.
func (w *widening) isFree(cells Range) bool {
	inTable := slices.ContainsFunc(w.tables, func(table Table) bool { return table.Range.Overlaps(cells) })
	return !inTable && !w.filter.Overlaps(cells)
}

// canJoinTable reports whether the cells hold nothing that Excel forbids in a table.
func (s *survey) canJoinTable(cells Range) bool {
	inBlock := slices.ContainsFunc(s.blocks, func(group *formulaGroup) bool {
		return group.cells.From != group.cells.To && group.cells.Overlaps(cells)
	})
	return !inBlock && !slices.ContainsFunc(s.Merges, cells.Overlaps)
}

// nameColumns names the columns of a table that are new or whose header is written.
func (c *sheetChanges) nameColumns(ctx context.Context, sheet *Sheet, table *Table, header headerRow) error {
	names := make([]string, table.Range.To.Col-table.Range.From.Col+1)
	oldCount := copy(names, table.Columns)
	taken := map[string]bool{}
	var joining, written []Ref
	for i := range names {
		at := Ref{Row: table.Range.From.Row, Col: table.Range.From.Col + i}
		switch {
		case header.cells.Contains(at) && c.mayWrite(at):
			written = append(written, at)
		case header.cells.Contains(at) && i >= oldCount:
			joining = append(joining, at)
		default:
			taken[strings.ToLower(names[i])] = true
		}
	}
	// Of two equal names, the one that the sheet already had is kept.
	refs := slices.Concat(joining, written)
	var wanted []string
	for _, at := range refs {
		wanted = append(wanted, header.names[at.Col-header.cells.From.Col])
	}
	unique := uniqueNames(wanted, refs, taken)
	cells, err := sheet.Cells(ctx, refs...)
	if err != nil {
		return err
	}
	for i, cell := range cells {
		names[cell.Ref.Col-table.Range.From.Col] = unique[i]
		c.matchHeader(cell, wanted[i], unique[i])
	}
	table.Columns = names
	return nil
}

// matchHeader writes a column's name in its header cell, unless the cell will hold that text anyway.
func (c *sheetChanges) matchHeader(cell Cell, wanted, name string) {
	value := TextValue(name)
	matches := cell.Kind == Text && !cell.HasFormula && cell.Text == name
	if set, isSet := c.valueSetAt(cell.Ref); isSet {
		value.Style = set.Style
		matches = set.Kind == Text && !set.hasFormula() && set.Text == name
	} else if c.mayWrite(cell.Ref) {
		matches = name == wanted
	}
	if !matches {
		c.widened.edits = append(c.widened.edits, edit{at: cell.Ref, Value: value})
	}
}

// valueSetAt returns what Set writes in a cell. The edits must be sorted.
func (c *sheetChanges) valueSetAt(at Ref) (Value, bool) {
	i, found := slices.BinarySearchFunc(c.edits, at, func(e edit, at Ref) int { return compareRefs(e.at, at) })
	if !found {
		return Value{}, false
	}
	return c.edits[i].Value, true
}

func (c *sheetChanges) mayWrite(at Ref) bool {
	_, isSet := c.valueSetAt(at)
	return isSet || slices.ContainsFunc(c.passes, func(pass Pass) bool { return anyCovers(pass.Writes, at.Range()) })
}

// uniqueNames keeps each wanted name that a table allows, and numbers the others as Excel does.
// Taken holds the names in use, in lower case.
func uniqueNames(wanted []string, refs []Ref, taken map[string]bool) []string {
	take := func(name string) bool {
		key := strings.ToLower(name)
		isFree := !taken[key]
		taken[key] = true
		return isFree
	}
	names := make([]string, len(wanted))
	for i, name := range wanted {
		if name != "" && !longerThan(name, maxColumnName) && take(name) {
			names[i] = name
		}
	}
	for i, stem := range wanted {
		number := 2
		if stem == "" {
			stem, number = "Column", refs[i].Col
		}
		for ; names[i] == ""; number++ {
			suffix := strconv.Itoa(number)
			if name := cutTo(stem, maxColumnName-len(suffix)) + suffix; take(name) {
				names[i] = name
			}
		}
	}
	return names
}

// cutTo returns the start of text, of at most so many UTF-16 units.
func cutTo(text string, units int) string {
	for i, r := range text {
		units -= utf16.RuneLen(r)
		if units < 0 {
			return text[:i]
		}
	}
	return text
}

// saveTables writes the changes to a sheet's tables, and to the name that goes with its filter.
func (s *saving) saveTables(ctx context.Context, sheet *Sheet, widened widening) error {
	for i, table := range widened.tables {
		old := sheet.Tables[i]
		if table.Range == old.Range && slices.Equal(table.Columns, old.Columns) {
			continue
		}
		root, err := s.out.Edit(sheet.tableParts[i].name)
		if err != nil {
			return unreadable(s.book.name, err)
		}
		root.Set("ref", table.Range.String())
		widenFilter(root, old.Range, table.Range)
		setTableColumns(root.Child("tableColumns"), table.Columns)
	}
	found, err := sheet.survey(ctx)
	if err != nil {
		return err
	}
	if !widened.filter.Valid() || widened.filter == found.filter {
		return nil
	}
	workbook, err := s.out.Edit(s.book.part)
	if err != nil {
		return err
	}
	scope := strconv.Itoa(s.book.tabIndex(sheet.Name))
	setDefinedName(workbook, "_xlnm._FilterDatabase", scope, Area{Sheet: sheet.Name, Range: widened.filter}.Absolute(), true)
	return nil
}

// widenFilter moves the right edge of the filter of a sheet or table, and of its record of the last sort.
func widenFilter(parent *markup.Element, old, widened Range) {
	filter := parent.Child("autoFilter")
	for _, element := range []*markup.Element{filter, filter.Child("sortState"), parent.Child("sortState")} {
		cells, err := ParseRange(element.Get("ref"))
		if err == nil && cells.Overlaps(old) && cells.To.Col == old.To.Col && widened.To.Col > old.To.Col {
			cells.To.Col = widened.To.Col
			element.Set("ref", cells.String())
		}
	}
}

func setTableColumns(list *markup.Element, names []string) {
	if list == nil {
		return
	}
	columns := list.All("tableColumn")
	lastID := 0
	for _, column := range columns {
		lastID = max(lastID, column.Int("id"))
	}
	for i, name := range names {
		switch {
		case i >= len(columns):
			lastID++
			list.Add("tableColumn", "id", strconv.Itoa(lastID), "name", markup.Encode(name))
		case markup.Decode(columns[i].Get("name")) != name:
			columns[i].Set("name", markup.Encode(name))
		}
	}
	list.Set("count", strconv.Itoa(len(names)))
}
