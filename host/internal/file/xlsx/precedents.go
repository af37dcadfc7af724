package xlsx

import (
	"math"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
)

// precedent is the cells that a formula reads, as a function of where the formula stands.
type precedent struct {
	sheet      *Sheet
	rows, cols axis
}

// axis is the two ends of a reference in one direction.
type axis [2]struct {
	at    int // an offset from the formula if the end moves
	moves bool
}

func fixedAxis(from, to int) axis { return axis{{at: from}, {at: to}} }

// spanAxis describes ends that were written at origin, for copies from first to last.
func spanAxis(from, to a1.Coordinate, origin, first, last, size int) (a axis) {
	for i, end := range []a1.Coordinate{from, to} {
		a[i].at = end.At
		a[i].moves = !end.Fixed
		if a[i].moves {
			a[i].at -= origin
		}
	}
	if lo, hi := a.sweep(first, last); from.At == 0 || lo < 1 || hi > size {
		return fixedAxis(1, size) // a whole row or column, or one that wraps round
	}
	return a
}

// sweep returns all that formulas from first to last read.
func (a axis) sweep(first, last int) (lo, hi int) {
	lo, hi = math.MaxInt, math.MinInt
	for _, end := range a {
		if end.moves {
			lo, hi = min(lo, first+end.at), max(hi, last+end.at)
		} else {
			lo, hi = min(lo, end.at), max(hi, end.at)
		}
	}
	return lo, hi
}

// readers returns which formulas from first to last read anything from lo to hi:
// those with one end at or past lo, and one end at or before hi.
func (a axis) readers(lo, hi, first, last int) (from, to int) {
	from, to = last+1, first-1
	for _, end := range a {
		if end.moves {
			from, to = min(from, lo-end.at), max(to, hi-end.at)
			continue
		}
		if end.at >= lo {
			from = first
		}
		if end.at <= hi {
			to = last
		}
	}
	return max(from, first), min(to, last)
}

// resolver turns the references of formulas into precedents.
type resolver struct {
	book     *Book
	names    map[string][]Name    // by lower-case name
	tablesOf func(*Sheet) []Table // as they are after the edit

	sheet   *Sheet
	group   *formulaGroup
	visited map[Name]bool
	found   []precedent
	opaque  bool
	steps   int
}

func newResolver(book *Book, tablesOf func(*Sheet) []Table) *resolver {
	r := &resolver{book: book, tablesOf: tablesOf, names: map[string][]Name{}, visited: map[Name]bool{}}
	for _, name := range book.names {
		key := strings.ToLower(name.Name)
		r.names[key] = append(r.names[key], name)
	}
	return r
}

// resolve returns a slice that is valid until the next call. An opaque formula may read anything.
func (r *resolver) resolve(sheet *Sheet, group *formulaGroup) (found []precedent, opaque bool) {
	if group.formula == nil {
		return nil, true
	}
	r.sheet = sheet
	r.group = group
	r.found = r.found[:0]
	r.opaque = false
	clear(r.visited)
	r.formula(group.formula, false)
	return r.found, r.opaque
}

func (r *resolver) formula(f *a1.Formula, inName bool) {
	r.opaque = r.opaque || f.Opaque
	r.steps += len(f.Text)
	for i := range f.Uses {
		use := &f.Uses[i]
		if use.External {
			continue
		}
		if use.IsSpan {
			r.span(use, inName)
		} else {
			r.name(use)
			r.table(use)
		}
	}
}

func (r *resolver) span(use *a1.Use, inName bool) {
	from, to := use.Span.From, use.Span.To
	origin := r.group.origin
	cells := r.group.cells
	if inName {
		origin = Ref{Row: 1, Col: 1} // a relative name is stored as it reads in A1
	}
	rows := spanAxis(from.Row, to.Row, origin.Row, cells.From.Row, cells.To.Row, MaxRow)
	cols := spanAxis(from.Col, to.Col, origin.Col, cells.From.Col, cells.To.Col, MaxCol)
	if r.group.block != noBlock && !inName { // Every cell of a block reads the same cells.
		named := use.Span.Range()
		rows = fixedAxis(named.From.Row, named.To.Row)
		cols = fixedAxis(named.From.Col, named.To.Col)
	}
	for _, sheet := range r.sheets(use) {
		r.found = append(r.found, precedent{sheet: sheet, rows: rows, cols: cols})
	}
}

func (r *resolver) sheets(use *a1.Use) []*Sheet {
	if use.Sheet == "" {
		return []*Sheet{r.sheet}
	}
	all := r.book.sheets
	first := slices.Index(all, r.book.sheetNamed(use.Sheet))
	last := first
	if use.LastSheet != "" {
		last = slices.Index(all, r.book.sheetNamed(use.LastSheet))
	}
	if first < 0 || last < 0 {
		r.opaque = r.opaque || use.LastSheet != ""
		return nil
	}
	return all[min(first, last) : max(first, last)+1]
}

// name follows the name of the sheet in question if there is one, or else the workbook's.
func (r *resolver) name(use *a1.Use) {
	scope := use.Sheet
	if scope == "" {
		scope = r.sheet.Name
	}
	candidates := r.names[strings.ToLower(use.Name)]
	at := slices.IndexFunc(candidates, func(n Name) bool { return strings.EqualFold(n.Scope, scope) })
	if at < 0 {
		at = slices.IndexFunc(candidates, func(n Name) bool { return n.Scope == "" })
	}
	if at >= 0 && !r.visited[candidates[at]] {
		r.visited[candidates[at]] = true
		r.formula(a1.ParseFormula(candidates[at].RefersTo), true)
	}
}

func (r *resolver) table(use *a1.Use) {
	for _, sheet := range r.book.sheets {
		for i, table := range r.tablesOf(sheet) {
			table.Columns = sheet.Tables[i].Columns // The formula still has the old names.
			isOwnTable := use.Name == "" && sheet == r.sheet && table.Range.Overlaps(r.group.cells)
			if isOwnTable || strings.EqualFold(table.Name, use.Name) {
				r.found = append(r.found, selectInTable(sheet, table, use.Selector))
			}
		}
	}
}

func selectInTable(sheet *Sheet, table Table, selector string) precedent {
	from, to := table.Range.From, table.Range.To
	found := precedent{sheet: sheet, rows: fixedAxis(from.Row, to.Row), cols: fixedAxis(from.Col, to.Col)}
	columns, thisRow := a1.SelectorItems(selector)
	if thisRow {
		found.rows = axis{{moves: true}, {moves: true}}
	}
	first, last := to.Col, from.Col
	for _, column := range columns {
		at := slices.IndexFunc(table.Columns, func(name string) bool { return strings.EqualFold(name, column) })
		if at < 0 {
			return found
		}
		first, last = min(first, from.Col+at), max(last, from.Col+at)
	}
	if len(columns) > 0 {
		found.cols = fixedAxis(first, last)
	}
	return found
}
