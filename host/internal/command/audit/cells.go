package audit

import (
	"context"
	"iter"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
)

const (
	// resultTolerance allows for a spreadsheet program's own arithmetic, and zeroTolerance for what that leaves of a difference.
	resultTolerance = 1e-9
	zeroTolerance   = 1e-13
	// quotedTolerance is for numbers that are rounded to four figures within text.
	quotedTolerance = 1e-3
)

// heldCell is a cell as the file has it. Its sheet is nil if that is gone.
type heldCell struct {
	xlsx.Cell
	sheet *xlsx.Sheet
}

// cellReader reads a plan's cells, case after case, passing once over each sheet.
type cellReader struct {
	book    *Book
	plan    *formula.Plan
	order   []int
	held    []heldCell
	cursors map[string]*cursor
}

type cursor struct {
	next func() (*xlsx.Row, error, bool)
	stop func()
	row  *xlsx.Row
	done bool
}

func (b *Book) newCellReader(p *formula.Plan) *cellReader {
	r := &cellReader{book: b, plan: p, held: make([]heldCell, len(p.Cells)), cursors: map[string]*cursor{}}
	for i, cell := range p.Cells {
		if r.held[i].sheet, _ = b.Book.Sheet(cell.At.Sheet); r.held[i].sheet != nil { // A sheet that is gone has been reported.
			r.order = append(r.order, i)
		}
	}
	slices.SortStableFunc(r.order, func(i, j int) int { return p.Cells[i].In(1).Row - p.Cells[j].In(1).Row })
	return r
}

// read returns the cells of the case in a row. Rows must ascend.
func (r *cellReader) read(ctx context.Context, row int) (_ []heldCell, err error) {
	if r.plan.Across {
		r.close()
		clear(r.cursors)
	}
	for _, i := range r.order {
		at := r.plan.Cells[i].In(row)
		c := r.cursors[at.Sheet]
		if c == nil {
			c = &cursor{}
			c.next, c.stop = iter.Pull2(r.book.Rows(ctx, at.Sheet))
			r.cursors[at.Sheet] = c
		}
		for !c.done && (c.row == nil || c.row.Number < at.Row) {
			var more bool
			if c.row, err, more = c.next(); err != nil {
				return nil, err
			}
			c.done = !more
		}
		if r.held[i].Cell = (xlsx.Cell{Ref: at.Ref()}); !c.done && c.row.Number == at.Row {
			r.held[i].Cell = c.row.Cell(at.Col)
		}
	}
	return r.held, nil
}

func (r *cellReader) close() {
	for _, c := range r.cursors {
		c.stop()
	}
}

func lacksValue(held xlsx.Cell) bool {
	return held.HasFormula && (held.Kind == xlsx.Blank || held.Placeholder)
}

func near(a, b, tolerance float64) bool {
	return math.Abs(a-b) <= tolerance*max(math.Abs(a), math.Abs(b))
}

// holds reports whether a cell has the value that it should for a case.
func holds(cell *formula.Cell, held xlsx.Cell, want xlsx.Value, c *bind.Case) bool {
	switch {
	case c.Status == engine.Error && (cell.Role == formula.Step || cell.Role == formula.Ratio || cell.Role == formula.Quoted || cell.Role == formula.Omitted):
		return true // A spreadsheet computes what it can of a case that has no result.
	case cell.Role == formula.Key:
		return true // Each program writes numbers in its own way.
	case want.Kind == xlsx.Number || want.Kind == xlsx.Bool:
		isNumber := held.Kind == xlsx.Number || held.Kind == xlsx.Bool || held.Kind == xlsx.Date
		return isNumber && (near(held.Number, want.Number, resultTolerance) || (held.Number == 0 || want.Number == 0) && math.Abs(held.Number-want.Number) < zeroTolerance)
	case want.Kind == xlsx.Error:
		return held.Kind == xlsx.Error
	case cell.Role == formula.Quoted || cell.Role == formula.Worked:
		return sameButForRounding(bind.Shown(held), want.Text)
	}
	return strings.ReplaceAll(bind.Shown(held), "\r", "") == want.Text
}

var numeral = regexp.MustCompile(`\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?`)

// sameButForRounding compares texts whose numbers a spreadsheet program may have written in its own way.
func sameButForRounding(a, b string) bool {
	value := func(text string) float64 {
		v, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64) // The pattern admits only numbers.
		return v
	}
	words := func(text string) []string { return strings.Fields(numeral.ReplaceAllString(text, "#")) }
	return slices.Equal(words(a), words(b)) &&
		slices.EqualFunc(numeral.FindAllString(a, -1), numeral.FindAllString(b, -1), func(x, y string) bool { return near(value(x), value(y), quotedTolerance) })
}

func shown(v xlsx.Value) string {
	return bind.Shown(xlsx.Cell{Kind: v.Kind, Number: v.Number, Text: v.Text})
}
