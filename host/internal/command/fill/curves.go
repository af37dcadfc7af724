package fill

import (
	"fmt"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/look"
	"github.com/kugi/kugi/host/internal/solve/solved"
)

const (
	curvesSheet = bind.SheetPrefix + "curves"
	mostPlotted = 50
	chartRows   = 20
	chartCols   = 7
	// curvesPerCase is how many charts stand side by side.
	curvesPerCase = 2
	casesPerPage  = 3
)

// plottedCase is the curves of one case.
type plottedCase struct {
	title  string
	curves []solved.Curve
	// status is the cell of its live status, if it has one.
	status bind.Place
	word   string
}

// curves holds those of the first cases that have any.
type curves struct {
	cases []plottedCase
	total int
}

func appendPlotted(list []plottedCase, p *formula.Plan, c *bind.Case) []plottedCase {
	for _, run := range c.SolverRuns() {
		plotted := plottedCase{title: c.Title(), curves: run.Curves, word: c.Status.String()}
		if status := p.Find(formula.Status, 0); status != nil && status.Formula != "" {
			plotted.status = status.In(c.Row)
		}
		list = append(list, plotted)
	}
	return list
}

func (c *curves) add(more []plottedCase) {
	c.total += len(more)
	c.cases = append(c.cases, more[:min(len(more), mostPlotted-len(c.cases))]...)
}

// curvesSheet has native charts on the left, and their points on the right.
func (w *workbook) curvesSheet() xlsx.NewSheet {
	const firstDataCol, firstRow = curvesPerCase*chartCols + 2, 4
	sheet := xlsx.NewSheet{Name: curvesSheet, HideGrid: true, Print: xlsx.Print{FitWidth: true, Footer: look.Footer}}
	sheet.Write = func(out *xlsx.SheetWriter) error {
		o, p := w.view, w.newPage(sheet.Name)
		put := func(row, col int, text string, style xlsx.Style) { p.set(row, col, xlsx.TextValue(text), style) }
		put(1, 1, o.T("Curves"), titleStyle)
		put(2, 1, fmt.Sprintf(o.T("The first %d of %d analyses, as they were when filled. They do not follow later edits."), len(w.curves.cases), w.curves.total), xlsx.Style{Size: 9, Color: look.Grey})
		row, col := firstRow, firstDataCol
		for n, c := range w.curves.cases {
			if n > 0 && n%casesPerPage == 0 {
				out.EndPage(row - 1)
			}
			status := xlsx.TextValue(c.word)
			if c.status.Col > 0 {
				status.Formula = c.status.String()
			}
			p.set(row, 1, status, xlsx.Style{Align: "center"})
			put(row, 2, c.title, xlsx.Style{Bold: true})
			for i, curve := range c.curves {
				put(firstRow-1, col, c.title, xlsx.Style{Size: 8, Color: look.Grey})
				x, y := p.points(firstRow, col, curve.X), p.points(firstRow, col+1, curve.Y)
				corner := xlsx.Ref{Row: row + 1 + i/curvesPerCase*chartRows, Col: 1 + i%curvesPerCase*chartCols}
				out.Chart(xlsx.Chart{
					At:    xlsx.Range{From: corner, To: xlsx.Ref{Row: corner.Row + chartRows - 1, Col: corner.Col + chartCols - 1}},
					Title: curve.Title.In(o.Lang), XTitle: x.title, YTitle: y.title,
					Series: []xlsx.Series{{Name: c.title, X: x.cells, Y: y.cells, XValues: x.values, YValues: y.values}},
				})
				col += 2
			}
			row += 2 + (len(c.curves)+curvesPerCase-1)/curvesPerCase*chartRows
		}
		out.PrintArea(xlsx.Range{From: xlsx.Ref{Row: 1, Col: 1}, To: xlsx.Ref{Row: row, Col: firstDataCol - 2}})
		p.conditions = statusColours(xlsx.Range{From: xlsx.Ref{Row: firstRow, Col: 1}, To: xlsx.Ref{Row: row, Col: 1}})
		return p.write(out)
	}
	return sheet
}

type axis struct {
	title  string
	cells  xlsx.Area
	values []float64
}

// points writes an axis down a column, in the reader's units.
func (p *page) points(row, col int, a solved.Axis) axis {
	base, _ := quantity.ParseUnit(a.Unit) // A solver names a base unit.
	u := p.view.Units.Unit(base.Dim, "")
	written := axis{title: bind.Header(a.Label.In(p.view.Lang), u.Name), values: view.Each(a.Values, u.FromBase)}
	p.set(row, col, xlsx.TextValue(written.title), xlsx.Style{Size: 8, Fill: look.Band})
	for i, v := range written.values {
		p.rows[row+1+i] = put(p.rows[row+1+i], col, xlsx.NumberValue(v))
	}
	written.cells.Range = xlsx.Range{From: xlsx.Ref{Row: row + 1, Col: col}, To: xlsx.Ref{Row: row + len(a.Values), Col: col}}
	return written
}
