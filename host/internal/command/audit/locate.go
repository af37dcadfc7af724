package audit

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
)

// locate finds the record's sheets, rows and columns in the workbook as it is now.
func (b *Book) locate(ctx context.Context) error {
	names := b.recordedSheets()
	b.moves = moves{}
	for _, name := range names {
		b.moves[name] = &sheetMove{then: name, rows: newAxis(), cols: newAxis()}
		if sheet, err := b.Book.Sheet(name); err == nil {
			b.moves[name].now = sheet.Name
		}
	}
	fromOwnSheets, err := b.pointers(ctx, true)
	if err != nil {
		return err
	}
	for _, p := range fromOwnSheets {
		if b.moves.isGone(p.then.Sheet) && slices.Contains(b.newSheets(), p.now.Sheet) {
			b.moves[p.then.Sheet].now = p.now.Sheet
		}
	}
	landmarks := b.landmarks()
	for _, name := range names {
		if bind.IsWorkingSheet(name) {
			continue
		}
		if err := b.pinLabels(ctx, b.moves[name], landmarks[name]); err != nil {
			return err
		}
	}
	b.pinPointers(fromOwnSheets)
	// A form's working has now been found, and points at its inputs.
	fromForms, err := b.pointers(ctx, false)
	if err != nil {
		return err
	}
	b.pinPointers(fromForms)
	return nil
}

// recordedSheets returns them in the order of the plans, so that like sheets which were all renamed pair up in order.
func (b *Book) recordedSheets() (names []string) {
	add := func(name string) {
		if name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	for _, p := range b.Record.Plans {
		add(p.Sheet)
		for _, at := range placesOf(p) {
			add(at.Sheet)
		}
	}
	for _, label := range b.Record.Labels {
		add(label.At.Sheet)
	}
	return names
}

// placesOf returns all that a plan reads and writes for a case.
func placesOf(p *formula.Plan) []bind.Place {
	inputs := view.Each(p.Inputs, func(l bind.Link) bind.Place { return l.At })
	return append(inputs, view.Each(p.Cells, func(c formula.Cell) bind.Place { return c.At })...)
}

// newSheets returns the user's sheets that are none of the record's.
func (b *Book) newSheets() []string {
	return slices.DeleteFunc(b.Sheets(), func(name string) bool { return b.moves.named(name) != nil })
}

// landmarks returns the recorded texts of each sheet.
func (b *Book) landmarks() map[string][]bind.Label {
	all := slices.Concat(b.Record.Labels, b.Record.Landmarks)
	for _, p := range b.Record.Plans {
		for _, link := range slices.Concat(p.Results, p.Overall) {
			all = append(all, link.Header)
		}
	}
	bySheet, seen := map[string][]bind.Label{}, map[bind.Place]bool{}
	for _, label := range all {
		label.Text = tidy(label.Text)
		if label.Text != "" && label.At.IsCell() && !seen[label.At] {
			bySheet[label.At.Sheet] = append(bySheet[label.At.Sheet], label)
			seen[label.At] = true
		}
	}
	return bySheet
}

func tidy(text string) string { return strings.Join(strings.Fields(text), " ") }

// pinLabels pins the rows and columns of a sheet's labels. If the sheet is gone, it looks for it under other names.
func (b *Book) pinLabels(ctx context.Context, s *sheetMove, labels []bind.Label) error {
	if s.now == "" {
		if err := b.findRenamed(ctx, s, labels); err != nil || s.now == "" {
			return err
		}
	}
	cells, err := b.Cells(ctx, view.Each(labels, func(l bind.Label) bind.Place { return b.moves.now(l.At) })...)
	if err != nil {
		return err
	}
	areInPlace := true
	for i, cell := range cells {
		areInPlace = areInPlace && tidy(bind.Shown(cell)) == labels[i].Text
	}
	if areInPlace {
		for _, label := range labels {
			s.rows.pin(label.At.Row, label.At.Row)
			s.cols.pin(label.At.Col, label.At.Col)
		}
		return nil
	}
	found, err := b.findTexts(ctx, s.now, labels)
	if err != nil {
		return err
	}
	rows, cols := votes{}, votes{}
	for _, label := range labels {
		for _, row := range slices.Compact(view.Each(found[label.Text], func(at a1.Ref) int { return at.Row })) {
			rows.add(label.At.Row, row)
		}
	}
	rows.pin(s.rows)
	for _, label := range labels {
		for _, at := range found[label.Text] {
			if at.Row == s.rows.now(label.At.Row) {
				cols.add(label.At.Col, at.Col)
			}
		}
	}
	cols.pin(s.cols)
	return nil
}

// findRenamed takes the new sheet that has most of the labels, if it has more than half.
func (b *Book) findRenamed(ctx context.Context, s *sheetMove, labels []bind.Label) error {
	best := len(labels) / 2
	for _, name := range b.newSheets() {
		found, err := b.findTexts(ctx, name, labels)
		if err != nil {
			return err
		}
		count := 0
		for _, label := range labels {
			count += min(len(found[label.Text]), 1)
		}
		if count > best {
			best, s.now = count, name
		}
	}
	return nil
}

// findTexts returns the cells of a sheet that read as each label does.
func (b *Book) findTexts(ctx context.Context, sheet string, labels []bind.Label) (map[string][]a1.Ref, error) {
	const mostCells = 2000
	found := map[string][]a1.Ref{}
	for _, label := range labels {
		found[label.Text] = nil
	}
	for row, err := range b.Rows(ctx, sheet) {
		if err != nil {
			return nil, err
		}
		for i := range row.Cells {
			cell := &row.Cells[i]
			if cell.Text == "" {
				continue
			}
			text := tidy(cell.Text)
			if cells, isWanted := found[text]; isWanted && len(cells) < mostCells {
				found[text] = append(cells, cell.Ref)
			}
		}
	}
	return found, nil
}

// votes counts, for a line at the fill, the signs that it is each line now.
type votes map[int]map[int]int

func (v votes) add(then, now int) {
	if v[then] == nil {
		v[then] = map[int]int{}
	}
	v[then][now]++
}

// best returns the free lines that have most votes, in order.
func (v votes) best(then int, a *axis) (lines []int, most int) {
	for _, now := range slices.Sorted(maps.Keys(v[then])) {
		switch count := v[then][now]; {
		case a.backward[now] > 0 || count < most:
		case count > most:
			lines, most = []int{now}, count
		default:
			lines = append(lines, now)
		}
	}
	return lines, most
}

// pin pins the surest lines first. Lines that are alike, such as the headers of two tables, keep their order.
func (v votes) pin(a *axis) {
	order := slices.Sorted(maps.Keys(v))
	choices, most := map[int][]int{}, map[int]int{}
	for _, then := range order {
		choices[then], most[then] = v.best(then, a)
	}
	slices.SortStableFunc(order, func(x, y int) int { return cmp.Or(most[y]-most[x], len(choices[x])-len(choices[y])) })
	for i, then := range order {
		lines, count := v.best(then, a)
		if len(lines) == 0 || count < most[then] {
			continue
		}
		alike := 0
		for _, other := range order[i:] {
			if slices.Equal(choices[other], choices[then]) {
				alike++
			}
		}
		if alike == len(lines) {
			a.pin(then, lines[0])
			continue
		}
		distance := func(now int) int { return max(now-a.now(then), a.now(then)-now) }
		a.pin(then, slices.MinFunc(lines, func(x, y int) int { return distance(x) - distance(y) }))
	}
}

// pointer is a reference in one of kugi's formulas, as it was written and as it reads now.
type pointer struct{ then, now bind.Place }

// pointers compares the first case's formulas with the recorded ones: those on kugi's own sheets, or else those on forms.
func (b *Book) pointers(ctx context.Context, onOwnSheets bool) (pointers []pointer, err error) {
	for _, p := range b.Record.Plans {
		cells := slices.DeleteFunc(slices.Clone(p.Cells), func(c formula.Cell) bool {
			isWanted := bind.IsWorkingSheet(c.At.Sheet) == onOwnSheets && (onOwnSheets || p.Kind == bind.Form)
			return !isWanted || c.Formula == "" || b.moves.isGone(c.At.Sheet)
		})
		places := view.Each(cells, func(c formula.Cell) bind.Place { return b.moves.now(c.In(p.First)) })
		held, err := b.heldAt(ctx, places...)
		if err != nil {
			return nil, err
		}
		for i, cell := range cells {
			then, now := references(cell.Formula, cell.At.Sheet), references(held[i].formula, places[i].Sheet)
			for k := 0; k < len(then) && len(then) == len(now); k++ {
				pointers = append(pointers, pointer{then[k], now[k]})
			}
		}
	}
	return pointers, nil
}

// references returns the first cell of each range that a formula on a sheet reads.
func references(text, sheet string) (places []bind.Place) {
	for _, use := range a1.ParseFormula(text).Uses {
		if use.IsSpan {
			places = append(places, bind.Place{Sheet: cmp.Or(use.Sheet, sheet), Row: use.Span.From.Row.At, Col: use.Span.From.Col.At})
		}
	}
	return places
}

func (b *Book) pinPointers(pointers []pointer) {
	for _, s := range b.moves {
		rows, cols := votes{}, votes{}
		for _, p := range pointers {
			if p.then.Sheet == s.then && p.now.Sheet == s.now && !bind.IsWorkingSheet(s.then) {
				rows.add(p.then.Row, p.now.Row)
				cols.add(p.then.Col, p.now.Col)
			}
		}
		rows.pin(s.rows)
		cols.pin(s.cols)
	}
}
