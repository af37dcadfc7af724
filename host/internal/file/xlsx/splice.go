package xlsx

import (
	"context"
	"math"

	"github.com/kugi/kugi/host/internal/base/parallel"
	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
	"github.com/kugi/kugi/host/internal/file/xlsx/opc"
)

// splicer is all that the chunks of one sheet share. Workers only read it.
type splicer struct {
	*saving
	name         string
	sheet        *Sheet // nil for a new sheet
	survey       *survey
	lookups      *lookups
	passes       []Pass
	patches      []patch
	guards       []guard
	relinks      bool         // some formula that is kept must be rewritten
	unshare      map[int]bool // shared formulas whose master cell may be overwritten
	firstIndex   int          // for the shared formulas that are written
	batchRows    int
	columnStyles []int
	tags         tags
}

func (s *saving) splice(ctx context.Context, sheet *Sheet, changes *sheetChanges, patches []patch, relinks bool) error {
	found, err := sheet.survey(ctx)
	if err != nil {
		return err
	}
	p := &splicer{saving: s, name: sheet.Name, sheet: sheet, survey: found, passes: changes.passes, relinks: relinks}
	if len(p.passes) > 0 {
		if p.lookups, err = s.book.lookups(); err != nil {
			return err
		}
	}
	if found.hasFormulas() {
		p.patches = patches
	}
	writes := changes.writes()
	p.plan(writes)

	root := mustParse(found.frame) // the survey parsed it once already
	written := writtenExtent(writes, found.lastRawRow)
	growDimension(root, written, found.extent)
	setColumns(root, changes.columns)
	if relinks {
		s.relinker.rewriteTree(sheet, root)
	}
	s.setConditions(root, changes.conditions)
	widenFilter(root, found.filter, changes.widened.filter)
	data := root.Child("sheetData")
	p.tags, p.columnStyles = newTags(data.Prefix), columnStyles(root)
	head, tail := root.Around(data)

	lastRow := max(found.lastRawRow, written.To.Row)
	for row := range changes.heights {
		lastRow = max(lastRow, row)
	}
	s.mostRows = max(s.mostRows, lastRow)
	const bytesPerCell = 100
	size := int64(written.To.Row-written.From.Row) * int64(written.To.Col-written.From.Col) * bytesPerCell
	entry, err := s.out.Stream(sheet.part, s.book.container.Size(sheet.part)+size > math.MaxUint32)
	if err != nil {
		return err
	}
	return p.write(ctx, entry, head, func() (string, error) { return tail, nil }, func(submit func(*chunk) error) error {
		return p.cut(ctx, changes, lastRow, submit)
	})
}

func (p *splicer) plan(writes []Range) {
	p.guards = findGuards(p.sheet, p.tablesOf(p.sheet), p.survey, writes)
	p.unshare = map[int]bool{}
	for index, group := range p.survey.shared {
		if anyCovers(writes, group.master.Range()) {
			p.unshare[index] = true
		} else {
			p.firstIndex = max(p.firstIndex, index+1)
		}
	}
	p.batchRows = defaultBatchRows
	for _, pass := range p.passes {
		if pass.BatchRows > 0 {
			p.batchRows = min(p.batchRows, pass.BatchRows)
		}
	}
}

func writtenExtent(writes []Range, lastRow int) (extent Range) {
	for _, cells := range writes {
		if cells.To.Row == MaxRow {
			cells.To.Row = max(lastRow, cells.From.Row)
		}
		extent = extent.Union(cells)
	}
	return extent
}

// cut reads the sheet and submits it in chunks that cover every row to lastRow.
func (p *splicer) cut(ctx context.Context, changes *sheetChanges, lastRow int, submit func(*chunk) error) error {
	rows, err := p.sheet.stream(ctx)
	if err != nil {
		return p.sheet.unreadable(err)
	}
	defer rows.in.Close()
	edits, more := changes.cellEdits(), rows.next()
	for first := 1; first <= lastRow; {
		c := &chunk{first: first, last: min(lastRow, ((first-1)/p.batchRows+1)*p.batchRows), heights: changes.heights}
		for size := 0; more && rows.row.number <= c.last; more = rows.next() {
			if c.rows == nil {
				c.rows = make([]rawRow, 0, c.last-rows.row.number+1)
			}
			c.rows = append(c.rows, rows.row)
			if size += len(rows.row.lead) + len(rows.row.xml); size > maxBatchBytes {
				c.last = rows.row.number
			}
		}
		if rows.err != nil {
			return p.sheet.unreadable(rows.err)
		}
		count := 0
		for count < len(edits) && edits[count].at.Row <= c.last {
			count++
		}
		c.edits, edits, first = edits[:count], edits[count:], c.last+1
		if err := submit(c); err != nil {
			return err
		}
	}
	_, err = rows.rest()
	return p.sheet.unreadable(err)
}

// write renders and packs the chunks on all cores, and writes them in order between head and tail.
func (p *splicer) write(ctx context.Context, entry *opc.Entry, head string, tail func() (string, error), produce func(func(*chunk) error) error) error {
	renderers := make([]renderer, parallel.Workers())
	for i := range renderers {
		renderers[i].splicer, renderers[i].batch.Worker = p, i
	}
	if err := entry.Write(renderers[0].packer.Pack([]byte(head))); err != nil {
		return err
	}
	index := make(chan int, 1)
	index <- p.firstIndex
	err := parallel.Run(ctx,
		func(submit func(*chunk) error) error {
			return produce(func(c *chunk) error {
				if p.batchRows >= minSharedRun { // slow rows need not wait for one another
					c.indexIn, index = index, make(chan int, 1)
					c.indexOut = index
				}
				return submit(c)
			})
		},
		func(ctx context.Context, worker int, c *chunk) error { return renderers[worker].render(ctx, c) },
		func(c *chunk) error {
			err := entry.Write(c.piece)
			for i := 0; i < len(c.then) && err == nil; i++ {
				err = c.then[i]()
			}
			return err
		})
	if err != nil {
		return err
	}
	end, err := tail()
	if err != nil {
		return err
	}
	if err := entry.Write(renderers[0].packer.Pack([]byte(end))); err != nil {
		return err
	}
	return entry.Close()
}

// columnStyles returns the format that a new cell takes in each column.
func columnStyles(root *markup.Element) (styles []int) {
	for _, list := range root.All("cols") {
		for _, col := range list.Children {
			style := col.Int("style")
			if style > 0 && styles == nil {
				styles = make([]int, MaxCol+1)
			}
			for i := max(col.Int("min"), 1); style > 0 && i <= min(col.Int("max"), MaxCol); i++ {
				styles[i] = style
			}
		}
	}
	return styles
}
