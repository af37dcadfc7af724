package example

import (
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// vast is a factor on a load that no member survives.
const vast = 1e9

// overload is a case whose load is vast.
type overload struct {
	load   *chain.Input
	row    []float64
	result *engine.Case
}

// givenLoads returns the loads that a factor changes.
func (p *prober) givenLoads(row []float64) []*chain.Input {
	return slices.DeleteFunc(slices.Clone(p.loads), func(load *chain.Input) bool {
		value := row[load.Step.Index]
		return chain.IsAbsent(value) || value == 0
	})
}

// tryOverloads raises each load alone, since another may hold it back, and then all together, since one may need the others.
func (p *prober) tryOverloads(ctx context.Context, row []float64) {
	loads := p.givenLoads(row)
	for _, load := range loads {
		p.raise(ctx, row, load)
	}
	if len(loads) > 1 {
		p.raise(ctx, row, loads...)
	}
}

func (p *prober) raise(ctx context.Context, row []float64, loads ...*chain.Input) {
	for _, factor := range []float64{3, 100, vast} {
		changed := slices.Clone(row)
		for _, load := range loads {
			changed[load.Step.Index] *= factor
		}
		c := p.program.Run(ctx, changed)
		if c.Status == engine.Error {
			continue
		}
		for _, verdict := range c.Verdicts() {
			if verdict.Made() && !verdict.Passed {
				p.failed[verdict.Check] = true
			}
		}
		if factor == vast {
			p.overloads = append(p.overloads, overload{load: loads[0], row: changed, result: c})
		}
	}
}

func (p *prober) warnOfChecksThatNeverFail() {
	for _, o := range p.overloads {
		for _, verdict := range o.result.Verdicts() {
			if verdict.Made() && !p.failed[verdict.Check] && p.dependsOn(verdict.Check, o.load) {
				p.warn(NeverFails, o.load, o.row, lang.Format(
					"the check %[1]s passes however great %[2]s is: see that it sets the demand against the capacity", verdict.Check.Name, o.load.Name))
			}
		}
		isUnused := !slices.ContainsFunc(p.rule.Checks, func(check *chain.Check) bool { return p.dependsOn(check, o.load) })
		if isUnused && o.result.Status == engine.OK && !o.result.CapacityOnly() {
			p.warn(NeverFails, o.load, o.row, lang.Format(
				"a case is OK however great %s is, as no check depends on it: set it against the capacity with rule.AtMost", o.load.Name))
		}
	}
}

func (p *prober) dependsOn(check *chain.Check, load *chain.Input) bool {
	return slices.ContainsFunc(check.Verdicts, func(step *chain.Step) bool { return slices.Contains(p.rule.InputsOf(step), load) })
}

// tryNegativeLoads looks for a load that fails a case, and passes it with the other sign.
func (p *prober) tryNegativeLoads(ctx context.Context, row []float64) {
	for _, load := range p.givenLoads(row) {
		great := vast * row[load.Step.Index]
		changed := with(row, load, -great)
		if great > 0 && p.program.Run(ctx, changed).Status == engine.OK && p.program.Run(ctx, with(row, load, great)).Status == engine.NG {
			p.warn(NegativeLoad, load, changed, lang.Format(
				"a negative %s is OK at any size: give it the tag range:\">= 0\", or check its absolute value", load.Name))
		}
	}
}
