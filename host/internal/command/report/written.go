package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// badge is a status as the page shows it. Class chooses its colour.
type badge struct{ Text, Class string }

// capacityClass is the colour of an OK for which no load was checked. It must not look like a pass.
const capacityClass = "capacity"

func badgeOf(c *engine.Case, code lang.Code) badge {
	if isCapacityOnlyOK(c) {
		return badge{Text: c.Headline(code), Class: capacityClass}
	}
	return badge{Text: c.Headline(code), Class: c.Status.String()}
}

func isCapacityOnlyOK(c *engine.Case) bool { return c.Status == engine.OK && c.CapacityOnly() }

// counts are the numbers of cases of each status.
type counts struct {
	byStatus [engine.Error + 1]int
	// capacityOnly is how many of the OK cases had no load checked.
	capacityOnly int
}

// tally is one of the counts, as people see it.
type tally struct {
	Badge badge
	Count int
}

// tallies counts the cases that give only capacities apart from those that passed.
func (c counts) tallies(code lang.Code) []tally {
	ok := engine.OK.String()
	list := []tally{{badge{ok, ok}, c.byStatus[engine.OK] - c.capacityOnly}}
	if c.capacityOnly > 0 {
		list = append(list, tally{badge{engine.CapacityOnlyText.In(code), capacityClass}, c.capacityOnly})
	}
	for status := engine.Range; status <= engine.Error; status++ {
		list = append(list, tally{badge{status.String(), status.String()}, c.byStatus[status]})
	}
	return list
}

// Written is the report of writing a report.
type Written struct {
	path string
	page *casesPage
}

// OK reports whether every case is OK, and the workbook as it was filled.
func (r *Written) OK() bool {
	return r.page.Verified && r.page.counts.byStatus[engine.OK] == len(r.page.Entries)
}

// Print names the file, and counts the statuses.
func (r *Written) Print(p *view.Page) {
	tallies := view.Each(r.page.counts.tallies(p.Lang), func(t tally) string { return fmt.Sprintf("%d %s", t.Count, t.Badge.Text) })
	p.Linef("Wrote %s: %s", r.path, strings.Join(tallies, ", "))
	p.Line(r.page.Verdict)
}

type writtenJSON struct {
	Files    []string       `json:"files"`
	Statuses map[string]int `json:"statuses"`
	// CapacityOnly is a part of the count of OK.
	CapacityOnly int  `json:"capacity_only"`
	Changed      bool `json:"changed_since_fill"`
}

// WriteJSON writes all that Print does.
func (r *Written) WriteJSON(w io.Writer, _ view.Options) error {
	statuses := map[string]int{}
	for status, count := range r.page.counts.byStatus {
		statuses[engine.Status(status).String()] = count
	}
	return view.WriteJSON(w, writtenJSON{Files: []string{r.path}, Statuses: statuses, CapacityOnly: r.page.counts.capacityOnly, Changed: !r.page.Verified})
}
