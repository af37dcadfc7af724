package example

import (
	"slices"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/fault"
)

// Gap is a clause, or one arm of an if or a switch, that no example reaches.
type Gap struct {
	Clause string `json:"clause"`
	// Arm is "if", "else" or "case", or "" for the whole clause.
	Arm string    `json:"arm,omitempty"`
	Pos fault.Pos `json:"script"`
}

// Gaps returns the clauses and branches of chains that none of the results reached.
func Gaps(chains []*chain.Chain, results []Result) (gaps []Gap) {
	reached := map[Gap]bool{}
	for _, r := range results {
		if r.Case.Status == engine.Error {
			continue
		}
		for _, clause := range r.Case.Used() {
			reached[Gap{Clause: clause.Name, Pos: clause.Pos}] = true
		}
		for _, b := range r.Chain.Branches {
			if r.Case.Holds(b.When) {
				reached[Gap{Clause: b.Clause.Name, Arm: b.Arm, Pos: b.Pos}] = true
			}
		}
	}
	for _, c := range chains {
		if whole := (Gap{Clause: c.Name(), Pos: c.Clause.Pos}); !reached[whole] {
			gaps = append(gaps, whole)
			continue
		}
		for _, b := range c.Branches {
			gap := Gap{Clause: b.Clause.Name, Arm: b.Arm, Pos: b.Pos}
			isOwn := b.Clause == c.Clause
			if isOwn && !reached[gap] && !refuses(c, b) {
				gaps = append(gaps, gap)
				reached[gap] = true // A loop repeats its branches. List each once.
			}
		}
	}
	return gaps
}

// refuses reports whether an arm always ends in ERROR, and so has no result to try.
func refuses(c *chain.Chain, b chain.Branch) bool {
	return slices.ContainsFunc(c.Steps, func(s *chain.Step) bool {
		return s.Role == chain.Requirement && s.When == b.When && s.Expr.Const
	})
}
