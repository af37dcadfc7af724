package size

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// OK reports whether a candidate passes, within the source's validity.
func (a *Answer) OK() bool { return a.passed > 0 && a.best.Status == engine.OK }

func (s *search) objective(o view.Options) string {
	return cmp.Or(strings.Join(view.Each(s.goals, func(g goal) string { return g.in(o) }), o.T(", then ", "、次に ")), o.T("fullest use (greatest ratio)", "検定比が最大"))
}

func (a axis) describe(o view.Options) string {
	const mostListed = 8
	if len(a.values) <= mostListed {
		return strings.Join(view.Each(a.values, a.show), ", ")
	}
	return fmt.Sprintf("%s, %s, … %s (%s)", a.show(a.values[0]), a.show(a.values[1]), a.show(a.values[len(a.values)-1]), o.Count(len(a.values), "value", "候補"))
}

// Print writes what was tried, the answer or what stands in its way, and the answer's checks.
func (a *Answer) Print(p *view.Page) {
	clause := a.chain().Clause
	p.Line(clause.Name + ": " + clause.Title.In(p.Lang))
	p.Heading("Tried", "探索範囲")
	p.Table("  ", view.Each(a.axes, func(x axis) []string { return []string{x.Name, x.describe(p.Options)} }))
	p.Linef("  %d of %d pass.", "  %[2]d 通り中 %[1]d 通りが合格。", a.passed, a.count)
	if len(a.runs) > 1 {
		x := a.axes[0]
		p.Wrap(p.T("  Not all between them do: ", "  合格する範囲は連続していません: "), strings.Join(view.Each(a.runs, func(run [2]int) string {
			return strings.Join(slices.Compact([]string{x.show(x.values[run[0]]), x.show(x.values[run[1]])}), p.T(" to ", "〜"))
		}), "; "))
	}
	if a.passed > 0 {
		p.Heading("Answer: "+a.objective(p.Options), "解: "+a.objective(p.Options))
	} else {
		p.Heading("Nothing passes. In the way", "合格する候補はありません。原因")
		p.Table("  ", view.Each(a.obstacles, func(o obstacle) []string {
			return []string{o.status.String(), fmt.Sprintf("%d / %d", o.count, a.count), o.text.In(p.Lang)}
		}))
		if a.best == nil {
			return
		}
		p.Heading("The nearest miss", "最も近い候補")
	}
	for _, x := range a.axes {
		value, _ := a.best.Value(x.Step)
		p.Line("  " + x.Name + " = " + x.show(value))
	}
	trace.PrintOutcome(p, a.best)
	p.Gap()
	p.Line(p.T("Clauses: ", "条項: ") + a.register.Summary(p.Options))
	for _, v := range a.best.Verdicts() {
		if !v.Made() {
			p.Line(p.T("Not checked, and so not sized for: ", "未検定のため探索に考慮していない検定: ") + v.Check.Label.In(p.Lang))
		}
	}
	p.Line(p.T("Rechecked with the full rule: ", "ルール全体での再検定: ") + a.best.Headline(p.Lang))
}
