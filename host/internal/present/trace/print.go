package trace

import (
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// Heading is a line's label and citation.
func (l Line) Heading(o view.Options) string {
	return view.Join(" · ", l.Step.Label.In(o.Lang), l.Step.Cite(o.Lang))
}

// In writes the condition, with its numbers if it has any.
func (c Condition) In(notation view.Notation) string {
	if c.Numbers == nil {
		return c.Formula.In(notation)
	}
	return c.Formula.In(notation) + "  (" + c.Numbers.In(notation) + ")"
}

// PrintLines writes each line under its heading, with the branches that lead to it.
func PrintLines(p *view.Page, indent string, lines []Line, s typeset.Setter) {
	for _, line := range lines {
		if line.Step.Role == chain.Solved {
			p.Line(indent + "  " + view.Join("  ", Equation(line, p.Notation, " = "), line.Step.Label.In(p.Lang)))
			continue
		}
		p.Line(indent + line.Heading(p.Options))
		PrintLine(p, indent+"  ", line, s)
	}
}

// PrintLine writes a line's conditions and its equation.
func PrintLine(p *view.Page, indent string, line Line, s typeset.Setter) {
	for _, c := range line.Conditions {
		p.Line(indent + p.T("where ") + c.In(p.Notation))
	}
	if line.Step.Role == chain.Solve {
		printSolver(p, indent, line.Step.Solver, s)
		return
	}
	// The later sides line up under the first, unless the symbol is very long, as it is in MathML.
	const widestMargin = 16
	symbol := typeset.SymbolOf(line.Step).In(p.Notation)
	margin := strings.Repeat(" ", min(view.Width(symbol), widestMargin))
	p.Lines(indent, Equation(line, p.Notation, "\n"+margin+" = "))
}

// Equation writes a line's symbol and sides, with between after the first side.
func Equation(line Line, notation view.Notation, between string) string {
	sides := view.Each(line.Sides(), func(n *typeset.Node) string { return n.In(notation) })
	return view.Join(" = ", typeset.SymbolOf(line.Step).In(notation), strings.Join(sides, between))
}

func printSolver(p *view.Page, indent string, solver *chain.Solver, s typeset.Setter) {
	given := view.Each(Arguments(solver, s), func(n *typeset.Node) string { return strings.ReplaceAll(n.In(p.Notation), " = ", "=") })
	p.Wrap(indent+p.T("given: "), strings.Join(given, "; "))
	for _, assumption := range solver.Step.Call.Clause.Assumes {
		p.Wrap(indent+p.T("assumes: "), assumption.In(p.Lang))
	}
	if s.Case != nil {
		p.Line(indent + Effort(s.Case, solver, p.Options))
	}
}

// Where writes conditions to follow a formula on its line.
func Where(conditions []Condition, o view.Options) (text string) {
	for _, c := range conditions {
		text += o.T(", where ") + c.In(o.Notation)
	}
	return text
}
