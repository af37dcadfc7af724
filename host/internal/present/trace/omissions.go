package trace

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// Omissions returns the checks that were meant and not made, each with what it needs.
func Omissions(c *engine.Case, code lang.Code) []string {
	return view.Each(c.Omissions(), func(reason lang.Text) string { return reason.In(code) })
}

// CapacityNote says what the status of a case that gives only capacities does not mean, and what to give.
func CapacityNote(c *chain.Chain) lang.Text {
	if len(c.Checks) == 0 {
		return lang.Say("No check is made here, so the status says nothing of safety.")
	}
	return lang.Format("No load was checked, so the status says nothing of safety. For a check, give %s.", engine.LoadNames(c))
}

// Assumptions returns what the rules and clauses that a case used take for granted, each once.
// A solver's own are left out, as they stand beside its call.
func Assumptions(c *engine.Case, code lang.Code) []string {
	texts := []string{}
	for _, clause := range c.Used() {
		if clause.IsSolver {
			continue
		}
		for _, assumption := range clause.Assumes {
			if text := assumption.In(code); !slices.Contains(texts, text) {
				texts = append(texts, text)
			}
		}
	}
	return texts
}
