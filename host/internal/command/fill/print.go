package fill

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// Print writes a few lines for each file, and for several files their totals.
func (s Summary) Print(p *view.Page) {
	total, failed := Tally{Statuses: map[string]int{}}, 0
	for _, f := range s.Files {
		p.Gap()
		f.print(p)
		if f.Error != "" {
			failed++
		}
		for _, t := range f.Tallies {
			total.CapacityOnly += t.CapacityOnly
			for status, count := range t.Statuses {
				total.Statuses[status] += count
			}
		}
	}
	if len(s.Files) > 1 {
		p.Gap()
		p.Linef("%d files filled, %d not: %s", len(s.Files)-failed, failed, total.counts(p.Options))
	}
}

func (t *Tally) counts(o view.Options) (text string) {
	add := func(count int, status string) {
		if count > 0 {
			text = view.Join(", ", text, strconv.Itoa(count)+" "+status)
		}
	}
	add(t.Statuses["OK"]-t.CapacityOnly, "OK")
	add(t.CapacityOnly, "OK ("+engine.CapacityOnlyText.In(o.Lang)+")")
	for _, status := range []string{"NG", "UNCHECKED", "RANGE", "ERROR"} {
		add(t.Statuses[status], status)
	}
	return text
}

func (f *FileSummary) print(p *view.Page) {
	switch {
	case f.Error != "":
		p.Lines("", p.T("Not filled: ")+f.failure.In(p.Lang))
		return
	case f.DryRun:
		p.Linef("%s (dry run: nothing was written)", f.Input)
	default:
		p.Line(f.Input + " -> " + f.Output)
	}
	if f.Encoding != "" {
		p.Linef("  read as %s; if its text looks wrong, give --encoding", f.Encoding)
	}
	for _, t := range f.Tallies {
		t.print(p, f.DryRun)
	}
	printNotes(p, "  ", f.Notes, f.DryRun)
	if f.DryRun && len(f.Sheets) > 0 {
		p.Linef("  adds or replaces the sheets: %s", strings.Join(f.Sheets, ", "))
	}
	switch {
	case f.blocked:
		p.Wrap(p.T("  needs --overwrite for: "), f.occupiedList().In(p.Lang))
	case f.OccupiedCount > 0:
		p.Wrap(p.T("  overwrites: "), f.occupiedList().In(p.Lang))
	}
	if f.Map != "" {
		p.Linef("  wrote the reading to %s", f.Map)
	}
}

func (t *Tally) print(p *view.Page, whole bool) {
	p.Line("  " + view.Join(": ", view.Join(" · ", t.Sheet, t.Tag, t.Rule, p.Count(t.Cases, "case")), t.counts(p.Options)))
	if whole {
		t.printLinks(p)
	}
	for _, f := range t.Flagged {
		var row string
		if f.Row > 0 {
			row = t.RowName(f.Row).In(p.Lang)
		}
		p.Wrap("    "+view.Join(" ", f.Status, row, fmt.Sprintf("%.30s", view.Join(" / ", f.Name, f.LoadCase)))+": ", f.Message)
	}
	if more := t.Cases - t.Statuses["OK"] - len(t.Flagged); more > 0 {
		p.Linef("    and %d more that are not OK", more)
	}
	t.printMembers(p, whole)
	printNotes(p, "    ", t.Notes, whole)
	for _, caution := range t.Cautions {
		p.Wrap(p.T("    caution: "), caution)
	}
	p.Line(p.T("    clauses: ") + t.Clauses.Summary(p.Options))
}

// printMembers names the governing case of each member, the worst first.
func (t *Tally) printMembers(p *view.Page, whole bool) {
	worst := slices.Clone(t.Members)
	slices.SortStableFunc(worst, func(a, b Member) int { return cmp.Compare(b.rank, a.rank) })
	for i, m := range worst {
		if i == mostListed && !whole {
			p.Linef("    and %d more members", len(worst)-i)
			break
		}
		where := view.Join(" ", t.RowName(m.Row).In(p.Lang), m.LoadCase)
		p.Linef("    %.30s is governed by %s: %s", m.Name, where, m.outcome)
	}
}

// printNotes writes those that need attention, or with whole all of them. The commonest share a line.
func printNotes(p *view.Page, indent string, notes []Note, whole bool) {
	var unread, otherSheets []string
	printed, more := 0, 0
	for _, n := range notes {
		where := n.note.Where().In(p.Lang)
		if n.note.At != "" && indent == "  " {
			where = view.Join(", ", n.Sheet, where)
		}
		switch {
		case n.note.Weight == bind.Routine && !whole:
		case n.note.Why == bind.NotRead && n.Text != "" && !whole:
			unread = append(unread, strconv.Quote(n.Text))
		case n.note.Why == bind.NoTable:
			otherSheets = append(otherSheets, strconv.Quote(n.Sheet))
		case printed >= mostListed && !whole && n.note.Weight != bind.Missed && n.Subject == bind.AboutRow:
			more++
		case n.Subject == bind.AboutWorkbook:
			p.Wrap(indent+p.T("warning: "), n.note.Why.In(p.Lang))
		default:
			p.Wrap(indent+where+": ", n.note.Why.In(p.Lang))
			printed++
		}
	}
	if more > 0 {
		p.Linef("%sand %d more rows that were left alone: --dry-run lists them", indent, more)
	}
	p.Wrap(indent+p.T("not read: "), strings.Join(unread, ", "))
	p.Wrap(indent+p.T("no table or form found on: "), strings.Join(otherSheets, ", "))
}

func (t *Tally) printLinks(p *view.Page) {
	if rows := caseRows(t.Binding, p.Options); rows != "" {
		p.Line("    " + rows)
	}
	rows := view.Each(linkLines(t.Binding, p.Options), func(l linkLine) []string {
		return []string{l.use, l.name, l.at, fmt.Sprintf("%.30s", l.header), l.unit, cmp.Or(t.sample[l.name], l.remark)}
	})
	if t.Steps != "" {
		rows = append(rows, []string{p.T("writes"), p.T("steps"), t.Steps})
	}
	p.Table("    ", rows)
}
