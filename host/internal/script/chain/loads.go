package chain

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/quantity"
)

// Loads returns the inputs that are loads. If the script marks none, they are the inputs with a force in
// their dimension that some check's demand depends on, and its capacity does not. A modulus or a strength
// that the demand is divided by is no load.
func (c *Chain) Loads() []*Input {
	marked := slices.DeleteFunc(slices.Clone(c.Inputs), func(in *Input) bool { return !in.IsLoad })
	if len(marked) > 0 {
		return marked
	}
	isLoad := map[*Input]bool{}
	for _, verdict := range c.StepsOf(Verdict) {
		demand, capacity := verdict.Expr.Args[0], verdict.Expr.Args[1]
		if verdict.Expr.Op == OpGe {
			demand, capacity = capacity, demand
		}
		resisting := append(c.inputsOfAtom(capacity), c.divisorsOf(demand)...)
		for _, in := range c.inputsOfAtom(demand) {
			if in.Type.Dim.HasForce() && !slices.Contains(resisting, in) {
				isLoad[in] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(c.Inputs), func(in *Input) bool { return !isLoad[in] })
}

// GivesOnlyCapacities reports whether no case of the rule can check a load. It has no checks; or it takes no load, gives
// a result with a force in it, and checks only its detailing, such as a spacing or a slenderness.
func (c *Chain) GivesOnlyCapacities() bool {
	if len(c.Checks) == 0 {
		return true
	}
	givesCapacity := slices.ContainsFunc(c.Outputs, func(out *Output) bool { return out.Type.Dim.HasForce() })
	checksForce := slices.ContainsFunc(c.StepsOf(Verdict), func(s *Step) bool { return s.Expr.Args[0].Type.Dim.HasForce() })
	return givesCapacity && !checksForce && len(c.Loads()) == 0
}

func (c *Chain) inputsOfAtom(atom *Expr) []*Input {
	if atom.Step == nil {
		return nil
	}
	return c.InputsOf(atom.Step)
}

// divisorsOf returns the inputs under a fraction bar on the way to a value. Forces are left out, as
// an axial load stands there too where it magnifies a moment.
func (c *Chain) divisorsOf(atom *Expr) (inputs []*Input) {
	if atom.Step == nil {
		return nil
	}
	collect := func(e *Expr) { inputs = append(inputs, c.inputsOfAtom(e)...) }
	for _, step := range c.Ancestry(atom.Step) {
		step.Expr.Walk(func(e *Expr) {
			if e.Op == OpDiv {
				e.Args[1].Walk(collect)
			}
		})
	}
	return slices.DeleteFunc(inputs, func(in *Input) bool { return in.Type.Dim == quantity.Force })
}

// IsApplied reports whether a value of a load counts as one. A load whose default is zero counts only
// when it is something else, since its blank and its zero cannot be told apart.
func (in *Input) IsApplied(value float64) bool {
	isDefaultZero := in.Default == 0 && value == 0
	return !IsAbsent(value) && !isDefaultZero
}
