package fill

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/present/catalog"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

const clausesSheet = bind.SheetPrefix + "clauses"

// clausesSheet lists every clause that the workbook's rules may use, with its formula, notes and review status.
func (w *workbook) clausesSheet() xlsx.NewSheet {
	o := w.view
	p := w.newPage(clausesSheet, 34, 24, 50, 52, 24, 14)
	last := len(p.widths)
	p.text(1, 1, o.T("Clauses used"), titleStyle)
	p.across(2, 1, last, fmt.Sprintf(o.T("Filled by kugi %s. Review status: %s."), w.record.Kugi, w.record.Clauses.Summary(o)), asideStyle)
	row := 4
	for i, heading := range strings.Split(o.T("Clause|Source|Formula|Notes|Review|Digest"), "|") {
		p.text(row, i+1, heading, headingStyle)
	}
	var sources []*chain.Source
	for _, e := range w.record.Clauses {
		row++
		c := w.library.Chain(e.Clause)
		notes := view.Each(catalog.Notes(c, []*chain.Clause{e.Clause}, o), func(n catalog.Note) string { return n.Heading + ": " + n.Text })
		for i, text := range []string{
			e.Clause.Title.In(o.Lang) + "\n" + e.Name, e.Clause.Cite(o.Lang), ownFormulas(c, o), strings.Join(notes, "\n"), e.Status(o), review.Short(e.Digest),
		} {
			p.text(row, i+1, text, bodyStyle)
		}
		if !e.Clause.IsSolver && !slices.ContainsFunc(sources, func(s *chain.Source) bool { return s.Reference == e.Clause.Source.Reference }) {
			sources = append(sources, e.Clause.Source)
		}
	}
	row += 2
	p.across(row, 1, last, o.T("References"), headingStyle)
	for _, source := range sources {
		row++
		p.across(row, 1, last, source.Reference, bodyStyle)
	}
	sheet := p.sheet(xlsx.Print{Landscape: true, TitleRows: 4})
	sheet.FreezeRows = 4
	return sheet
}

// ownFormulas writes the lines, checks and limits of a clause's own body.
func ownFormulas(c *chain.Chain, o view.Options) string {
	var lines []string
	all := trace.Lines(c, typeset.Setter{Options: o, Brief: true})
	onlyCalls := !slices.ContainsFunc(all, func(l trace.Line) bool { return l.Step.Call.Parent == nil })
	for _, line := range all {
		if (line.Step.Call.Parent == nil || onlyCalls && len(all) <= 3) && !c.Clause.IsRule {
			lines = append(lines, trace.Equation(line, view.Plain, "")+trace.Where(line.Conditions, o))
		}
	}
	for _, demand := range catalog.Demands(c, o) {
		if demand.Step.Call.Parent == nil {
			lines = append(lines, demand.Formula.Text()+o.T("; else ")+demand.Otherwise())
		}
	}
	return strings.Join(lines, "\n")
}
