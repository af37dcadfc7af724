package impact

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// Flip is a case whose status, or the verdict of one of whose checks, has changed.
type Flip struct {
	Case   string `json:"case"`
	Rule   string `json:"rule"`
	Before string `json:"before"`
	After  string `json:"after"`
	// CapacityOnlyBefore and CapacityOnlyAfter mark a status for which no load was checked.
	CapacityOnlyBefore bool `json:"capacity_only_before,omitempty"`
	CapacityOnlyAfter  bool `json:"capacity_only_after,omitempty"`
	// Unsafe marks a change to a milder status, a failed check that no longer fails, or a check or a load that is no longer checked.
	Unsafe bool        `json:"unsafe"`
	Checks []CheckFlip `json:"checks,omitempty"`
}

// CheckFlip is a check whose verdict has changed.
type CheckFlip struct {
	Name   string `json:"name"`
	Before string `json:"before"`
	After  string `json:"after"`
}

func (m *Impact) addFlip(name string, before, after *engine.Case) {
	f := Flip{
		Case: name, Rule: after.Chain.Name(),
		Before: before.Status.String(), CapacityOnlyBefore: before.CapacityOnly(),
		After: after.Status.String(), CapacityOnlyAfter: after.CapacityOnly(),
	}
	isMilder := after.Status < before.Status
	losesLoad := f.CapacityOnlyAfter && !f.CapacityOnlyBefore
	f.Unsafe = isMilder || losesLoad
	if before.Status != engine.Error && after.Status != engine.Error {
		f.compareChecks(before, after)
	}
	if f.Before != f.After || f.CapacityOnlyBefore != f.CapacityOnlyAfter || len(f.Checks) > 0 {
		m.Flips = append(m.Flips, f)
	}
}

func (f *Flip) compareChecks(before, after *engine.Case) {
	for _, name := range union(checkNames(before.Chain), checkNames(after.Chain)) {
		old, now := verdictOf(before, name), verdictOf(after, name)
		if old.Outcome() == now.Outcome() {
			continue
		}
		f.Checks = append(f.Checks, CheckFlip{Name: name, Before: old.Outcome().En, After: now.Outcome().En})
		noLongerFails := old.Made() && !old.Passed
		noLongerMade := old.Made() && !now.Made()
		if noLongerFails || noLongerMade {
			f.Unsafe = true
		}
	}
}

func checkNames(c *chain.Chain) []string {
	return view.Each(c.Checks, func(check *chain.Check) string { return check.Name })
}

// verdictOf returns that of the check of that name. It is not made if the rule has no such check.
func verdictOf(c *engine.Case, name string) engine.Verdict {
	for _, check := range c.Chain.Checks {
		if check.Name == name {
			return c.Verdict(check)
		}
	}
	return engine.Verdict{}
}

// rank is least for the flips that most need attention: the unsafe ones that now read OK.
func (f Flip) rank() int {
	switch {
	case f.Unsafe && f.After == engine.OK.String():
		return 0
	case f.Unsafe:
		return 1
	}
	return 2
}

// HasUnsafe reports whether any flip is in the unsafe direction.
func (m *Impact) HasUnsafe() bool {
	return slices.ContainsFunc(m.Flips, func(f Flip) bool { return f.Unsafe })
}
