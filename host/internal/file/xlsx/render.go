package xlsx

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
	"github.com/kugi/kugi/host/internal/file/xlsx/opc"
)

// renderer is one worker. It turns a chunk into packed XML, and reuses its buffers for the next.
type renderer struct {
	*splicer
	packer opc.Packer
	batch  Batch
	raw    []rawCell // of the whole chunk
	ends   []int     // of each row in raw
	cells  []Cell
	runs   []run
	out    []byte
	// The patches and guards that cross the chunk, and then the row.
	chunkPatches, rowPatches []patch
	chunkGuards, rowGuards   []guard
	rowDigits                []byte
	numbers                  numberCache
}

func patchCells(p *patch) Range { return p.cells }
func guardCells(g *guard) Range { return g.cells }

func (r *renderer) render(ctx context.Context, c *chunk) (err error) {
	r.chunkPatches = crossing(r.chunkPatches, r.patches, c.first, c.last, patchCells)
	r.chunkGuards = crossing(r.chunkGuards, r.guards, c.first, c.last, guardCells)
	if err := r.parse(c); err != nil {
		return r.sheet.unreadable(err)
	}
	edits, err := r.collectEdits(c)
	if err != nil {
		return err
	}
	r.markLostReferences(edits)
	if r.runs, err = c.findRuns(ctx, edits, r.runs[:0]); err != nil {
		return err
	}
	r.out = r.out[:0]
	next, start := 0, 0
	for number := c.first; number <= c.last; number++ {
		row, cells := &rawRow{number: number}, []rawCell(nil)
		if next < len(c.rows) && c.rows[next].number == number {
			row, cells = &c.rows[next], r.raw[start:r.ends[next]]
			start = r.ends[next]
			next++
		}
		count := 0
		for count < len(edits) && edits[count].at.Row == number {
			count++
		}
		if err := r.row(row, cells, edits[:count], c.heights[number]); err != nil {
			return err
		}
		edits = edits[count:]
	}
	c.piece, c.rows, c.edits = r.packer.Pack(r.out), nil, nil
	return nil
}

func (r *renderer) parse(c *chunk) (err error) {
	r.raw, r.ends, r.cells, r.batch.Rows = r.raw[:0], r.ends[:0], r.cells[:0], r.batch.Rows[:0]
	for i := range c.rows {
		row, start := &c.rows[i], len(r.raw)
		if r.raw, err = appendRawCells(r.raw, row); err != nil {
			return err
		}
		if r.ends = append(r.ends, len(r.raw)); len(r.passes) == 0 {
			continue
		}
		if r.cells, err = r.book.appendCells(r.cells, row.number, r.raw[start:], r.lookups); err != nil {
			return err
		}
		cells := r.cells[start:len(r.cells):len(r.cells)]
		r.batch.Rows = append(r.batch.Rows, Row{row.number, row.attrs.Flag("hidden"), cells})
	}
	return nil
}

func (r *renderer) collectEdits(c *chunk) ([]edit, error) {
	b := &r.batch
	b.First, b.Last, b.sheet, b.edits, b.then, b.err = c.first, c.last, r.name, b.edits[:0], nil, nil
	for _, pass := range r.passes {
		b.writes = pass.Writes
		if err := pass.Edit(b); err != nil {
			return nil, err
		}
	}
	b.edits, c.then = sortEdits(append(b.edits, c.edits...)), b.then
	return b.edits, b.err
}

// markLostReferences turns each formula that is written, and that reads a removed sheet, into an error.
func (r *renderer) markLostReferences(edits []edit) {
	if len(r.removed) == 0 {
		return
	}
	onlyRemovals := relinker{removed: r.removed}
	for i := range edits {
		e := &edits[i]
		keepsReferences := !e.hasFormula() || e.Down != nil && !slices.ContainsFunc(e.Down.formula.Uses, onlyRemovals.isLost)
		if keepsReferences {
			continue
		}
		formula := e.formulaAt(e.at.Row)
		if rewritten := onlyRemovals.rewrite(r.sheet, a1.ParseFormula(formula)); rewritten != formula {
			e.Value = ErrorValue(lostReference).WithFormula(rewritten).WithStyle(e.Style)
		}
	}
}

// row writes one row. Its xml is empty if the file has none.
func (r *renderer) row(row *rawRow, cells []rawCell, edits []edit, height float64) error {
	r.out = append(r.out, row.lead...)
	r.rowPatches = crossing(r.rowPatches, r.chunkPatches, row.number, row.number, patchCells)
	formulasMayChange := len(cells) > 0 && (len(r.rowPatches) > 0 || len(r.unshare) > 0 || r.relinks)
	if len(edits) == 0 && height == 0 && !formulasMayChange {
		r.out = append(r.out, row.xml...)
		return nil
	}
	r.rowGuards = crossing(r.rowGuards, r.chunkGuards, row.number, row.number, guardCells)
	r.rowDigits = strconv.AppendInt(r.rowDigits[:0], int64(row.number), 10)
	prefix := r.startRow(row, edits, height)
	rowStyle := -1
	if row.attrs.Flag("customFormat") {
		rowStyle, _ = strconv.Atoi(row.attrs.Get("s"))
	}
	// A cell with no address follows its neighbour with no gap, so a new cell never shifts one.
	copied := 0
	for len(cells) > 0 || len(edits) > 0 {
		var old *rawCell
		if len(cells) > 0 && (len(edits) == 0 || cells[0].col <= edits[0].at.Col) {
			old, cells = &cells[0], cells[1:]
			r.out, copied = append(r.out, row.content[copied:old.start]...), old.end
		}
		var err error
		if old != nil && (len(edits) == 0 || old.col < edits[0].at.Col) {
			err = r.keepCell(row, old)
		} else {
			if err = r.writeCell(&edits[0], old, rowStyle); err != nil {
				err = cannotWrite(r.name, edits[0].at, err)
			}
			edits = edits[1:]
		}
		if err != nil {
			return err
		}
	}
	r.out = append(append(append(append(r.out, row.content[copied:]...), "</"...), prefix...), "row>"...)
	return nil
}

func (r *renderer) startRow(row *rawRow, edits []edit, height float64) (prefix string) {
	prefix, attrs := row.prefix, row.attrs
	if row.xml == "" {
		prefix, attrs = r.tags.prefix, markup.Attrs(` r="`+string(r.rowDigits)+`"`)
	}
	if len(edits) > 0 {
		// Spans is an optional hint of the columns in use.
		from, to, _ := strings.Cut(attrs.Get("spans"), ":")
		first, _ := strconv.Atoi(from)
		last, _ := strconv.Atoi(to)
		if from != "" && (edits[0].at.Col < first || edits[len(edits)-1].at.Col > last) {
			attrs = attrs.Without("spans")
		}
	}
	if height > 0 {
		const tallest = 409
		attrs = attrs.With("ht", decimal(min(height, tallest))).With("customHeight", "1")
	}
	r.out = append(append(append(append(append(r.out, '<'), prefix...), "row"...), attrs...), '>')
	return prefix
}

// keepCell copies a cell that is not written. A stale formula loses its cached value, which makes
// LibreOffice compute it too, and one that may lose its master cell is spelled out.
func (r *renderer) keepCell(row *rawRow, old *rawCell) error {
	xml, at := row.content[old.start:old.end], Ref{Row: row.number, Col: old.col}
	stale := len(r.rowPatches) > 0 && stalenessAt(r.rowPatches, at, old.formula.present) != Fresh
	index, shared := old.formula.sharedIndex()
	orphan := shared && r.unshare[index]
	relinks := r.relinks && old.formula.present
	if !stale && !orphan && !relinks {
		r.out = append(r.out, xml...)
		return nil
	}
	cell, err := markup.Parse(xml)
	if err != nil {
		return r.sheet.unreadable(err)
	}
	if stale {
		cell.Remove(func(child *markup.Element) bool { return child.Name == "v" || child.Name == "is" })
		cell.Attrs = cell.Attrs.Without("t").Without("vm")
		r.uncached.Store(true)
	}
	for _, f := range cell.All("f") {
		if orphan {
			text, err := r.survey.expand(old.formula, at)
			if err != nil {
				return r.sheet.unreadable(err)
			}
			f.Attrs = f.Attrs.Without("t").Without("si").Without("ref")
			f.SetText(text)
		}
	}
	if relinks {
		r.relinker.rewriteTree(r.sheet, cell)
	}
	r.out = append(r.out, cell.XML()...)
	return nil
}
