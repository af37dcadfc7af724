package diff

import (
	"go/scanner"
	"go/token"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/catalog"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// statement is one thing that a chain says, with the clause that says it.
type statement struct{ clause, text string }

// outline typesets all that a chain means, a statement to a line.
func outline(c *chain.Chain, o view.Options) (lines []statement) {
	if c == nil {
		return nil
	}
	say := func(clause *chain.Clause, text string) {
		lines = append(lines, statement{clause: clause.Name, text: text})
	}
	say(c.Clause, o.T("source: ")+c.Clause.Cite(o.Lang))
	for _, in := range c.Inputs {
		say(c.Clause, o.T("input: ")+view.Join("; ", describe(&in.Field, o), catalog.Accepts(in, o)))
	}
	if loads := catalog.LoadNames(c); len(loads) > 0 {
		say(c.Clause, o.T("loads: ")+strings.Join(loads, ", "))
	}
	for _, names := range catalog.OtherNamesOf(c) {
		say(c.Clause, o.T("other names: ")+names.Of+": "+names.List())
	}
	s := typeset.Setter{Options: o}
	for _, line := range trace.Lines(c, s) {
		say(line.Step.Call.Clause, equation(line, s)+trace.Where(line.Conditions, o))
	}
	for _, out := range c.Outputs {
		say(c.Clause, o.T("result: ")+describe(&out.Field, o))
	}
	for _, demand := range catalog.DemandsAndOmissions(c, o) {
		say(demand.Step.Call.Clause, demand.In(o))
	}
	for _, note := range catalog.Notes(c, c.Clauses(), o) {
		lines = append(lines, statement{clause: note.Clause, text: note.Heading + ": " + note.Text})
	}
	return lines
}

// describe has all by which a header may name a field.
func describe(f *chain.Field, o view.Options) string {
	return view.Join("; ", view.Join(" ", f.Name, f.Unit(o.Units).Name), f.Symbol, f.Label.In(o.Lang))
}

// equation writes a line's formula, or what a solver is given.
func equation(line trace.Line, s typeset.Setter) string {
	if line.Step.Role != chain.Solve {
		return trace.Equation(line, s.Notation, " = ")
	}
	arguments := view.Each(trace.Arguments(line.Step.Solver, s), func(n *typeset.Node) string { return n.In(s.Notation) })
	return strings.Join(arguments, "; ")
}

// without returns a, less one of each of b.
func without[T comparable](a, b []T) []T {
	a = slices.Clone(a)
	for _, item := range b {
		if i := slices.Index(a, item); i >= 0 {
			a = slices.Delete(a, i, i+1)
		}
	}
	return a
}

// code is a clause's function without its layout and comments.
func code(c *chain.Chain) (words []string) {
	script := []byte(c.Clause.Script)
	var s scanner.Scanner
	s.Init(token.NewFileSet().AddFile("", -1, len(script)), script, nil, 0)
	for {
		_, kind, text := s.Scan()
		if kind == token.EOF {
			return words
		}
		if kind != token.SEMICOLON && kind != token.COMMA {
			words = append(words, kind.String()+text)
		}
	}
}

// inBoth is false for a clause that was added or removed.
func (e edit) inBoth() bool { return e.old != nil && e.now != nil }

// keepsCode reports whether the clause's own function is the same in both libraries.
func (e edit) keepsCode() bool { return e.inBoth() && slices.Equal(code(e.old), code(e.now)) }

// statements returns what only the old clause says, and what only the new one says.
func (d *Diff) statements(e edit, o view.Options) (before, after []string) {
	keepsCode := e.keepsCode()
	// What a called clause says is shown here only if this clause's edit may be its cause.
	belongsHere := func(s statement) bool {
		switch {
		case s.clause == e.name:
			return true
		case keepsCode:
			return !d.differs(s.clause)
		}
		return e.inBoth()
	}
	texts := func(lines []statement) []string {
		kept := []string{}
		for _, s := range lines {
			if belongsHere(s) {
				kept = append(kept, s.text)
			}
		}
		return kept
	}
	old, now := outline(e.old, o), outline(e.now, o)
	return texts(without(old, now)), texts(without(now, old))
}

// isOwn tells a clause that was edited from one that only calls such a clause.
func (d *Diff) isOwn(e edit) bool {
	if !e.keepsCode() {
		return true
	}
	before, after := d.statements(e, view.Options{})
	if len(before)+len(after) > 0 {
		return true
	}
	called := e.now.Clauses()[1:]
	callsAnEditedClause := slices.ContainsFunc(called, func(used *chain.Clause) bool { return d.differs(used.Name) })
	return !callsAnEditedClause
}

// sides returns what to show of an edit: its statements, or if those are the same, the raw lines that differ.
func (d *Diff) sides(e edit, o view.Options) (before, after []string) {
	before, after = d.statements(e, o)
	if len(before)+len(after) > 0 {
		return before, after
	}
	old, now := rawLines(e.old), rawLines(e.now)
	return without(old, now), without(now, old)
}

// rawLines has what an English outline leaves out: the script, its source's reference, and the Japanese.
func rawLines(c *chain.Chain) (lines []string) {
	for line := range strings.SplitSeq(c.Clause.Script+"\n"+c.Clause.Source.Reference, "\n") {
		lines = append(lines, strings.TrimSpace(line))
	}
	for _, s := range outline(c, view.Options{Lang: lang.Japanese}) {
		lines = append(lines, s.text)
	}
	return lines
}
