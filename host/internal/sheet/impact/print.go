package impact

import (
	"fmt"
	"strings"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// mostShifts is how many are printed. JSON has them all.
const mostShifts = 20

// Print writes every flip and the largest shifts.
func (m *Impact) Print(p *view.Page) {
	p.Linef("  %s rerun. Verdicts that flip: %d. Results that move: %d.", "  %s を再計算。判定の変化 %d 件、値が変わる結果 %d 項目。",
		p.Count(m.Cases, "case", "ケース"), len(m.Flips), len(m.Shifts))
	p.Table("    ", view.Each(m.Flips, func(f Flip) []string {
		direction := p.T("stricter", "安全側")
		if f.Unsafe {
			direction = p.T("UNSAFE", "危険側")
		}
		checks := view.Each(f.Checks, func(c CheckFlip) string { return c.Name + ": " + c.Before + " → " + c.After })
		return []string{direction, f.Before + " → " + f.After, f.Case, strings.Join(checks, ", ")}
	}))
	if len(m.Shifts) > 0 {
		p.Line(p.T("  The largest shift of each result", "  結果ごとの最大の変化"))
	}
	p.Table("    ", view.Each(m.Shifts[:min(len(m.Shifts), mostShifts)], func(s Shift) []string {
		share := ""
		if s.Share != nil {
			share = fmt.Sprintf("%+.3g%%", 100**s.Share)
		}
		return []string{share, s.Output, s.values(p.Units), s.Case, "(" + p.Count(s.Moved, "case", "ケース") + ")"}
	}))
	if more := len(m.Shifts) - mostShifts; more > 0 {
		p.Line("    … " + p.Count(more, "more result", "ほか") + " (--format json)")
	}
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
