package engine

import (
	"math"
	"slices"

	"github.com/kugi/kugi/host/internal/script/chain"
)

// notFinite reports whether v is an infinity, or a NaN other than chain.Absent.
func notFinite(v float64) bool {
	const exponentBits = 0x7ff << 52
	return math.Float64bits(v)&exponentBits == exponentBits && !chain.IsAbsent(v)
}

// firstFailure returns the first step that is not finite, or is a requirement that is not met.
func (p *Program) firstFailure(row []float64) *chain.Step {
	steps := p.Chain.Steps
	var first *chain.Step
	note := func(step *chain.Step) {
		if first == nil || step.Index < first.Index {
			first = step
		}
	}
	for slot, v := range row {
		if !notFinite(v) {
			continue
		}
		if slot < len(steps) {
			note(steps[slot])
		} else {
			note(p.fast.code.Probes[slot-len(steps)].Step)
		}
	}
	for _, step := range p.requirements {
		if row[step.Index] == 0 {
			note(step)
		}
	}
	return first
}

// judge gives a computed case its status. A case that fails keeps only its inputs.
func (p *Program) judge(c *Case) {
	if len(c.Faults) == 0 {
		if step := p.firstFailure(c.values); step != nil {
			c.Faults = []Fault{p.diagnose(c.values, step)}
		}
	}
	if len(c.Faults) > 0 {
		c.Status = Error
		c.runs = nil
		copy(c.values[len(p.Chain.Inputs):], p.blank)
		return
	}
	for _, step := range p.limits {
		if c.values[step.Index] == 0 {
			c.Status = Range
		}
	}
	for _, step := range p.unchecked {
		if c.values[step.Index] == 0 {
			c.Status = Unchecked
		}
	}
	anyMade := false
	for _, check := range p.Chain.Checks {
		for _, step := range check.Verdicts {
			verdict := c.values[step.Index]
			anyMade = anyMade || !chain.IsAbsent(verdict)
			if verdict == 0 {
				c.Status = NG
			}
		}
	}
	c.loaded = slices.ContainsFunc(p.loads, func(load *chain.Input) bool { return load.IsApplied(c.values[load.Step.Index]) })
	lacksLoad := len(p.loads) > 0 && !c.loaded
	c.capacityOnly = p.givesOnlyCapacities || !anyMade || lacksLoad
}
