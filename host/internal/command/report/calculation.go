package report

import (
	"html/template"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// mostEvents is how many of a solver's events are listed, besides the last.
const mostEvents = 10

// calculation is one case, as the page shows it.
type calculation struct {
	Title, Status, Reason string
	Rule                  *chain.Clause
	Inputs, Results       []value
	Lines                 []line
	Events                []event
	Checks                []check
	Limits                []limit
	Cautions              []string
}

type value struct {
	ID, Label, From string
	Equation        template.HTML
}

type event struct{ Load, What string }

type check struct {
	Outcome, Class, Label, Ratio string
	condition
}

type limit struct {
	Message, Cite string
	condition
}

func (w writer) calculation(c *bind.Case) calculation {
	s := setter{typeset.Setter{Options: w.Options, Case: c.Case}}
	shown := calculation{Title: c.Title(), Status: c.Status.String(), Rule: c.Chain.Clause, Reason: c.Reason(w.Lang)}
	valueOf := func(f *chain.Field, step *chain.Step) value {
		return value{ID: lineID(step), Label: f.Label.In(w.Lang), Equation: s.math(typeset.Equals(typeset.SymbolOf(step), s.Value(step)))}
	}
	for i, in := range c.Chain.Inputs {
		if s.Value(in.Step) != nil {
			v := valueOf(&in.Field, in.Step)
			v.From = w.whence(c, i)
			shown.Inputs = append(shown.Inputs, v)
		}
	}
	if c.Status == engine.Error {
		return shown
	}
	for _, out := range c.Chain.Outputs {
		if s.Value(out.Step) != nil {
			shown.Results = append(shown.Results, valueOf(&out.Field, out.Step))
		}
	}
	shown.Lines, shown.Events, shown.Checks = s.lines(c.Chain), w.events(c.Case), view.Each(c.Verdicts(), s.check)
	shown.Limits = view.Each(c.Broken(), func(step *chain.Step) limit {
		return limit{step.Message.In(w.Lang), step.Cite(w.Lang), s.condition(trace.Broken(step, s.Setter))}
	})
	shown.Cautions = view.Each(c.Cautions(), func(step *chain.Step) string { return step.Message.In(w.Lang) })
	return shown
}

func (w writer) whence(c *bind.Case, input int) string {
	switch link := c.Binding.Inputs[input]; {
	case chain.IsAbsent(c.Values[input]):
		return w.T("default", "既定値")
	case !link.IsBound():
		return w.T("map", "マップ")
	case link.At.Sheet == c.Binding.Sheet:
		return link.At.In(c.Row).Ref().String()
	default:
		return link.At.In(c.Row).String()
	}
}

func (s setter) check(v engine.Verdict) check {
	shown := check{Outcome: v.Outcome().In(s.Lang), Label: v.Check.Label.In(s.Lang), Ratio: trace.Ratio(v)}
	if v.Made() {
		shown.Class = v.Outcome().En
		shown.condition = condition{s.math(s.Condition(v.Step.Expr, true)), s.math(s.ConditionNumbers(v.Step.Expr, v.Passed))}
	}
	return shown
}

func (w writer) events(c *engine.Case) (events []event) {
	for _, run := range c.SolverRuns() {
		for i, e := range run.Events {
			if i < mostEvents || i == len(run.Events)-1 {
				events = append(events, event{w.Units.Unit(quantity.Force, "").Show(e.Load, quantity.Digits), e.What.In(w.Lang)})
			} else if i == mostEvents {
				events = append(events, event{"…", w.Count(len(run.Events)-mostEvents-1, "more event", "ほか")})
			}
		}
	}
	return events
}
