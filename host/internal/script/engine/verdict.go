package engine

import (
	"math"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// Verdict is the outcome of one check.
type Verdict struct {
	Check *chain.Check
	// Step is nil if the check was not made.
	Step         *chain.Step
	Passed       bool
	Value, Limit float64
	// Ratio is demand over capacity: Value/Limit, or Limit/Value for "at least".
	// There is none unless the capacity is above zero. It is never above 1 in a check that passes, nor below 1 in one that fails.
	Ratio    float64
	HasRatio bool
}

// Made reports whether the check was made.
func (v Verdict) Made() bool { return v.Step != nil }

// Outcome says in a word how the check came out.
func (v Verdict) Outcome() lang.Text {
	switch {
	case !v.Made():
		return lang.Say("not made")
	case v.Passed:
		return lang.Text{En: "OK"}
	}
	return lang.Text{En: "NG"}
}

// Verdict returns the outcome of one of the chain's checks.
func (c *Case) Verdict(check *chain.Check) Verdict {
	v := Verdict{Check: check}
	for _, step := range check.Verdicts {
		passed, made := c.Value(step)
		if !made {
			continue
		}
		v.Step = step
		v.Passed = passed != 0
		v.Value, _ = c.Atom(step.Expr.Args[0])
		v.Limit, _ = c.Atom(step.Expr.Args[1])
		demand := v.Value
		capacity := v.Limit
		if step.Expr.Op == chain.OpGe {
			demand, capacity = capacity, demand
		}
		if capacity > 0 && !math.IsInf(demand/capacity, 0) {
			v.Ratio = onSideOfOne(demand/capacity, v.Passed)
			v.HasRatio = true
		}
	}
	return v
}

// onSideOfOne keeps a ratio that is within the tolerance of 1 from contradicting its verdict.
func onSideOfOne(ratio float64, passed bool) float64 {
	if passed {
		return min(1, ratio)
	}
	return max(1, ratio)
}

// Verdicts returns the outcome of every check, made or not.
func (c *Case) Verdicts() []Verdict {
	verdicts := make([]Verdict, len(c.Chain.Checks))
	for i, check := range c.Chain.Checks {
		verdicts[i] = c.Verdict(check)
	}
	return verdicts
}

// Governing returns the check that governs: among those that fail, or else among all that were
// made, the first with the greatest ratio. With no ratio, a failure ranks highest and a pass lowest.
func (c *Case) Governing() (Verdict, bool) {
	var worst Verdict
	for _, check := range c.Chain.Checks {
		v := c.Verdict(check)
		if v.governsOver(worst) {
			worst = v
		}
	}
	return worst, worst.Made()
}

func (v Verdict) governsOver(other Verdict) bool {
	switch {
	case !v.Made():
		return false
	case !other.Made():
		return true
	case v.Passed != other.Passed:
		return !v.Passed
	}
	return v.rank() > other.rank()
}

func (v Verdict) rank() float64 {
	switch {
	case v.HasRatio:
		return v.Ratio
	case v.Passed:
		return math.Inf(-1)
	}
	return math.Inf(1)
}
