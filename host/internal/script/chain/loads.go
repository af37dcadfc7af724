package chain

import "slices"

// Loads returns the inputs that are loads. If the script marks none, they are the inputs with a force in
// their dimension that some check's demand depends on, and its capacity does not.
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
		resisting := c.inputsOfAtom(capacity)
		for _, in := range c.inputsOfAtom(demand) {
			if in.Type.Dim.HasForce() && !slices.Contains(resisting, in) {
				isLoad[in] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(c.Inputs), func(in *Input) bool { return !isLoad[in] })
}

func (c *Chain) inputsOfAtom(atom *Expr) []*Input {
	if atom.Step == nil {
		return nil
	}
	return c.InputsOf(atom.Step)
}

// IsApplied reports whether a value of a load counts as one. A load whose default is zero counts only
// when it is something else, since its blank and its zero cannot be told apart.
func (in *Input) IsApplied(value float64) bool {
	return !IsAbsent(value) && (in.Default != 0 || value != 0)
}
