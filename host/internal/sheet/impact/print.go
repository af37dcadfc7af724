package impact

import (
	"fmt"
	"strings"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// mostShifts is how many are printed. JSON has them all.
const mostShifts = 20

// Print writes every flip and the largest shifts.
func (m *Impact) Print(p *view.Page) {
	p.Linef("  %s rerun. Verdicts that flip: %d. Results that move: %d.",
		p.Count(m.Cases, "case"), len(m.Flips), len(m.Shifts))
	p.Table("    ", view.Each(m.Flips, func(f Flip) []string { return f.row(p.Options) }))
	if len(m.Shifts) > 0 {
		p.Line(p.T("  The largest shift of each result"))
	}
	largest := m.Shifts[:min(len(m.Shifts), mostShifts)]
	p.Table("    ", view.Each(largest, func(s Shift) []string { return s.row(p.Options) }))
	if more := len(m.Shifts) - mostShifts; more > 0 {
		p.Line("    … " + p.Count(more, "more result") + " (--format json)")
	}
}

func (f Flip) row(o view.Options) []string {
	direction := o.T("stricter")
	if f.Unsafe {
		direction = o.T("UNSAFE")
	}
	statuses := headline(f.Before, f.CapacityOnlyBefore, o) + " → " + headline(f.After, f.CapacityOnlyAfter, o)
	checks := view.Each(f.Checks, func(c CheckFlip) string { return c.Name + ": " + c.Before + " → " + c.After })
	return []string{direction, statuses, f.Case, strings.Join(checks, ", ")}
}

func headline(status string, capacityOnly bool, o view.Options) string {
	if capacityOnly {
		return status + " (" + engine.CapacityOnlyText.In(o.Lang) + ")"
	}
	return status
}

func (s Shift) row(o view.Options) []string {
	share := ""
	if s.Share != nil {
		share = fmt.Sprintf("%+.3g%%", *s.Share*100)
	}
	return []string{share, s.Output, s.values(o.Units), s.Case, "(" + o.Count(s.Moved, "case") + ")"}
}

func (s Shift) values(units quantity.System) string {
	if s.Share != nil {
		u := s.after.Unit(units)
		before, after := quantity.Apart(u.FromBase(s.before.value), u.FromBase(s.after.value))
		return view.Join(" ", before, "→", after, u.Name)
	}
	return s.before.show(units) + " → " + s.after.show(units)
}

func (r result) show(units quantity.System) string {
	switch {
	case r.Output == nil:
		return "—"
	case r.Type.Kind == chain.Number:
		return r.Unit(units).Show(r.value, quantity.Digits)
	}
	return r.word()
}
