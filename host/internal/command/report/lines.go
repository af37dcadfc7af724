package report

import (
	"html/template"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// line is one step, as the page shows it.
type line struct {
	ID, Label, Cite, Clause string
	Conditions              []condition
	Symbol, Value           template.HTML
	Sides                   []template.HTML
	// Given, Assumes and Effort belong to the call of a solver.
	Given   []template.HTML
	Assumes []lang.Text
	Effort  string
}

type condition struct{ Formula, Numbers template.HTML }

// setter typesets for the page.
type setter struct{ typeset.Setter }

// math typesets a formula. Each symbol that has a value leads to the line that gives it.
func (s setter) math(n *typeset.Node) template.HTML {
	if n == nil {
		return ""
	}
	return template.HTML(n.MathML(s.linkTo)) // MathML escapes its text.
}

// linkTo returns the id of the line that gives a step's value, or "" if the case has none.
func (s setter) linkTo(step *chain.Step) string {
	if s.Case != nil && s.Value(step) == nil {
		return ""
	}
	return lineID(trace.Origin(step, s.Setter))
}

func lineID(step *chain.Step) string { return strconv.Itoa(step.Index) }

func (s setter) condition(c trace.Condition) condition {
	return condition{Formula: s.math(c.Formula), Numbers: s.math(c.Numbers)}
}

func (s setter) lines(c *chain.Chain) []line { return view.Each(trace.Lines(c, s.Setter), s.line) }

func (s setter) line(l trace.Line) line {
	step := l.Step
	shown := line{
		ID: lineID(step), Label: step.Label.In(s.Lang), Cite: step.Cite(s.Lang), Clause: step.Call.Clause.Name,
		Conditions: view.Each(l.Conditions, s.condition), Value: s.math(l.Value),
	}
	if step.Role == chain.Solve {
		shown.Given = view.Each(trace.Arguments(step.Solver, s.Setter), s.math)
		shown.Assumes = step.Call.Clause.Assumes
		if s.Case != nil {
			shown.Effort = trace.Effort(s.Case, step.Solver, s.Options)
		}
		return shown
	}
	l.Value = nil // The page sets the value apart from the other sides.
	shown.Symbol = s.math(typeset.Symbol(&step.Field))
	shown.Sides = view.Each(l.Sides(), s.math)
	return shown
}

func paragraphs(text string) []string {
	return slices.DeleteFunc(strings.Split(text, "\n\n"), func(paragraph string) bool { return paragraph == "" })
}
