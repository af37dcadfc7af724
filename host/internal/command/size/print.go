package size

import (
	"fmt"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// OK reports whether a candidate passes, within the source's validity.
func (a *Answer) OK() bool { return a.passed > 0 && a.best.Status == engine.OK }

func (s *search) objective(o view.Options) string {
	if len(s.goals) == 0 {
		return o.T("fullest use (greatest ratio)", "検定比が最大")
	}
	goals := view.Each(s.goals, func(g goal) string { return g.in(o) })
	return strings.Join(goals, o.T(", then ", "、次に "))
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
	a.printTried(p)
	if a.passed > 0 {
		p.Gap()
		p.Linef("Answer: %s", "解: %s", a.objective(p.Options))
		a.printBest(p)
		return
	}
	p.Heading("Nothing passes. In the way", "合格する候補はありません。原因")
	p.Table("  ", view.Each(a.obstacles, func(o obstacle) []string {
		return []string{o.status.String(), fmt.Sprintf("%d / %d", o.count, a.count), o.text.In(p.Lang)}
	}))
	if a.best != nil {
		p.Heading("The nearest miss", "最も近い候補")
		a.printBest(p)
	}
}

func (a *Answer) printTried(p *view.Page) {
	p.Heading("Tried", "探索範囲")
	p.Table("  ", view.Each(a.axes, func(x axis) []string { return []string{x.Name, x.describe(p.Options)} }))
	p.Linef("  %d of %d pass.", "  %[2]d 通り中 %[1]d 通りが合格。", a.passed, a.count)
	if len(a.runs) > 1 {
		runs := view.Each(a.runs, func(r run) string { return a.axes[0].describeRun(r, p.Options) })
		p.Wrap(p.T("  Not all between them do: ", "  合格する範囲は連続していません: "), strings.Join(runs, "; "))
	}
}

func (a axis) describeRun(r run, o view.Options) string {
	first, last := a.show(a.values[r.first]), a.show(a.values[r.last])
	if first == last {
		return first
	}
	return o.Tf("%s to %s", "%s〜%s", first, last)
}

func (a *Answer) printBest(p *view.Page) {
	for _, x := range a.axes {
		value, _ := a.best.Value(x.Step) // A varied input always has one.
		p.Line("  " + x.Name + " = " + x.show(value))
	}
	trace.PrintOutcome(p, a.best)
	p.Gap()
	p.Linef("Clauses: %s", "条項: %s", a.register.Summary(p.Options))
	for _, v := range a.best.Verdicts() {
		if !v.Made() {
			p.Linef("Not checked, and so not sized for: %s", "未検定のため探索に考慮していない検定: %s", v.Check.Label.In(p.Lang))
		}
	}
	p.Linef("Rechecked with the full rule: %s", "ルール全体での再検定: %s", a.best.Headline(p.Lang))
}
