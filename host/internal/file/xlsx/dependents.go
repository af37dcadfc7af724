package xlsx

import (
	"cmp"
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
)

// Bounds on the search for dependents. Past either, every formula counts as possibly stale.
const (
	maxWatchers = 2_000_000
	maxSteps    = 300_000_000
)

const (
	// Past maxPatches in one group the patches grow to its last row, and past twice that to all of it.
	maxPatches = 64
	// A reference that sweeps at most shortSweep bands of bandRows rows is indexed by band.
	bandRows   = 16
	shortSweep = 4
	anyBand    = -1
)

// patch is cells whose formulas, if they have any, lose their cached values.
type patch struct {
	cells Range
	level Staleness
	block bool // all the cells hold results of one formula
}

func stalenessAt(patches []patch, at Ref, hasFormula bool) (level Staleness) {
	for _, p := range patches {
		if (hasFormula || p.block) && p.cells.Contains(at) {
			level = max(level, p.level)
		}
	}
	return level
}

// dependents finds the formulas that read changed cells, directly or through others.
// It works on rectangles, so a column of a million like formulas costs no more than one.
type dependents struct {
	patches  map[*Sheet][]patch
	watchers map[band][]watcher
	count    int
	steps    int
	opaque   []*dependent
	queue    []change
}

// band is bandRows rows of a sheet. Watchers are filed by band, so that a change meets only those near it.
type band struct {
	sheet *Sheet
	index int
}

// dependent is a group of formulas, with those of its cells that are known to be stale.
type dependent struct {
	sheet *Sheet
	group *formulaGroup
	stale []Range
}

// watcher is one reference in a dependent's formula.
type watcher struct {
	owner      *dependent
	rows, cols axis
}

// change is cells whose values change, and whose readers are still to be found.
type change struct {
	sheet *Sheet
	cells Range
}

// findStale returns the patches of each sheet. Sheets that are replaced or removed are changed everywhere, and are not read.
func findStale(ctx context.Context, e *Editor, written map[*Sheet][]Range) (map[*Sheet][]patch, error) {
	book := e.book
	replaced := e.discarded()
	d := &dependents{patches: map[*Sheet][]patch{}, watchers: map[band][]watcher{}}
	for _, sheet := range book.sheets {
		if replaced[sheet] {
			d.queue = append(d.queue, change{sheet: sheet, cells: a1.Everything})
		}
		for _, cells := range written[sheet] {
			d.change(sheet, patch{cells: cells, level: Stale})
		}
	}
	if len(d.queue) == 0 {
		return nil, nil
	}
	references := newResolver(book, e.tablesOf)
	surveys := map[*Sheet]*survey{}
	for _, sheet := range book.sheets {
		if replaced[sheet] {
			continue
		}
		found, err := sheet.survey(ctx)
		if err != nil {
			return nil, err
		}
		surveys[sheet] = found
		d.watch(references, sheet, found, written[sheet])
	}
	d.spread(Stale)
	for _, n := range d.opaque {
		d.mark(n, n.group.cells, MaybeStale)
	}
	for _, sheet := range book.sheets {
		if found := surveys[sheet]; found != nil && found.incomplete {
			d.change(sheet, patch{cells: a1.Everything, level: MaybeStale})
		}
	}
	d.spread(MaybeStale)
	if d.exhausted() {
		d.giveUp(surveys)
	}
	return d.patches, nil
}

func (d *dependents) exhausted() bool { return d.count > maxWatchers || d.steps > maxSteps }

// giveUp counts every formula as possibly stale.
func (d *dependents) giveUp(surveys map[*Sheet]*survey) {
	for sheet, found := range surveys {
		if found.hasFormulas() {
			d.change(sheet, patch{cells: a1.Everything, level: MaybeStale})
		}
		for _, group := range found.blocks {
			d.change(sheet, patch{cells: group.cells, level: MaybeStale, block: true})
		}
	}
}

// watch files the references of a sheet's formulas, apart from those that are overwritten.
func (d *dependents) watch(references *resolver, sheet *Sheet, found *survey, written []Range) {
	for _, group := range found.allGroups() {
		d.steps += len(written)
		if d.exhausted() {
			return
		}
		if group.block == noBlock && anyCovers(written, group.cells) {
			continue
		}
		n := &dependent{sheet: sheet, group: group}
		precedents, opaque := references.resolve(sheet, group)
		d.steps += references.steps
		references.steps = 0
		if opaque {
			d.opaque = append(d.opaque, n)
		}
		for _, p := range precedents {
			lo, hi := p.rows.sweep(group.cells.From.Row, group.cells.To.Row)
			first, last := lo/bandRows, hi/bandRows
			if last-first >= shortSweep {
				first, last = anyBand, anyBand
			}
			for index := first; index <= last; index++ {
				key := band{sheet: p.sheet, index: index}
				d.watchers[key] = append(d.watchers[key], watcher{owner: n, rows: p.rows, cols: p.cols})
				d.count++
			}
		}
	}
}

func (d *dependents) change(sheet *Sheet, p patch) {
	d.patches[sheet] = append(d.patches[sheet], p)
	d.queue = append(d.queue, change{sheet: sheet, cells: p.cells})
}

// spread follows the changes in the queue to their readers, and on to theirs.
func (d *dependents) spread(level Staleness) {
	for len(d.queue) > 0 && !d.exhausted() {
		next := d.queue[0]
		d.queue = d.queue[1:]
		d.notify(anyBand, next, level)
		for index := next.cells.From.Row / bandRows; index <= next.cells.To.Row/bandRows; index++ {
			d.notify(index, next, level)
		}
	}
}

// notify marks the formulas, among the watchers of one band, that read changed cells.
func (d *dependents) notify(index int, changed change, level Staleness) {
	watchers := d.watchers[band{sheet: changed.sheet, index: index}]
	d.steps += 1 + len(watchers)
	from, to := changed.cells.From, changed.cells.To
	for _, w := range watchers {
		cells := w.owner.group.cells
		cells.From.Col, cells.To.Col = w.cols.readers(from.Col, to.Col, cells.From.Col, cells.To.Col)
		cells.From.Row, cells.To.Row = w.rows.readers(from.Row, to.Row, cells.From.Row, cells.To.Row)
		if cells.Valid() {
			d.mark(w.owner, cells, level)
		}
	}
}

// mark records that cells of a group are stale, and queues them as a change.
func (d *dependents) mark(n *dependent, cells Range, level Staleness) {
	if anyCovers(n.stale, cells) {
		return
	}
	isBlock := n.group.block != noBlock
	if isBlock {
		cells = n.group.cells
	} else if len(n.stale) >= maxPatches {
		// As in a running total: one more cell at a time would take a step for each row.
		cells.From.Row = min(cells.From.Row, n.stale[0].From.Row)
		cells.To.Row = n.group.cells.To.Row
		if len(n.stale) >= 2*maxPatches {
			cells = n.group.cells
		}
	}
	n.stale = append(n.stale, cells)
	d.change(n.sheet, patch{cells: cells, level: level, block: isBlock})
}

func anyCovers(ranges []Range, cells Range) bool {
	return slices.ContainsFunc(ranges, func(r Range) bool { return r.Covers(cells) })
}

func compareRefs(a, b Ref) int {
	return cmp.Or(cmp.Compare(a.Row, b.Row), cmp.Compare(a.Col, b.Col))
}
