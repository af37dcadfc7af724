// Package author has the tools of someone who writes scripts: check, export, scaffold and watch.
package author

import (
	"io"

	"github.com/kugi/kugi/host/internal/assure/example"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/fault"
	"github.com/kugi/kugi/host/internal/script/library"
)

// Checked is the report of a library's faults.
type Checked struct {
	Faults   fault.List `json:"faults"`
	Rules    int        `json:"rules"`
	Clauses  int        `json:"clauses"`
	Examples int        `json:"examples"`
}

// Check reads every script and every file of examples, and runs none.
func Check(l *library.Library) Checked {
	chains, faults := l.All()
	examples, unread := example.Load(l, chains)
	faults = append(faults, unread...).Sorted()
	if faults == nil {
		faults = fault.List{} // JSON then has [], and not null.
	}
	report := Checked{Faults: faults, Examples: len(examples)}
	for _, c := range chains {
		if c.Clause.IsRule {
			report.Rules++
		} else {
			report.Clauses++
		}
	}
	return report
}

// OK reports whether there are no faults.
func (c Checked) OK() bool { return len(c.Faults) == 0 }

// Print writes each fault, or that there are none.
func (c Checked) Print(p *view.Page) {
	if c.OK() {
		p.Linef("No faults in %s, %s and %s",
			p.Count(c.Rules, "rule"), p.Count(c.Clauses, "clause"), p.Count(c.Examples, "example"))
		return
	}
	p.Lines("", c.Faults.Error())
	p.Gap()
	p.Line(p.Count(len(c.Faults), "fault"))
}

// WriteJSON writes the faults, and the counts of what has none.
func (c Checked) WriteJSON(w io.Writer, _ view.Options) error { return view.WriteJSON(w, c) }
