package size

import (
	"math"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/suggest"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// Objective is a product or quotient of a rule's values, such as "layers*thickness", to make least or greatest.
type Objective struct {
	Of       string
	Maximise bool
}

// goal is an Objective whose names have been found.
type goal struct {
	Objective
	times, over []*chain.Step
}

func parseGoal(c *chain.Chain, o Objective) (goal, error) {
	g := goal{Objective: o}
	for term := range strings.SplitSeq(o.Of, "*") {
		for i, name := range strings.Split(term, "/") {
			name = strings.TrimSpace(name)
			step := numberNamed(c, name)
			switch {
			case step == nil:
				return g, lang.Errorf("the objective %q: %s has no number %q%s: name an input or a result, or several joined by * and /",
					o.Of, c.Name(), name, suggest.HintText(name, slices.Concat(c.InputNames(), c.OutputNames())))
			case i == 0:
				g.times = append(g.times, step)
			default:
				g.over = append(g.over, step)
			}
		}
	}
	return g, nil
}

// numberNamed returns the step of the input or result of that name, or nil if there is none or it is no number.
func numberNamed(c *chain.Chain, name string) *chain.Step {
	if in := c.Input(name); in != nil && in.Type.Kind == chain.Number {
		return in.Step
	}
	if out := c.Output(name); out != nil && out.Type.Kind == chain.Number {
		return out.Step
	}
	return nil
}

// cost is less for a better case. It is infinite if the case lacks a value.
func (g goal) cost(c *engine.Case) float64 {
	valueOf := func(step *chain.Step) float64 {
		if value, present := c.Value(step); present {
			return value
		}
		return math.NaN()
	}
	product := 1.0
	for _, step := range g.times {
		product *= valueOf(step)
	}
	for _, step := range g.over {
		product /= valueOf(step)
	}
	switch {
	case math.IsNaN(product):
		return math.Inf(1)
	case g.Maximise:
		return -product
	}
	return product
}

func (g goal) in(o view.Options) string {
	if g.Maximise {
		return o.Tf("greatest %s", g.Of)
	}
	return o.Tf("least %s", g.Of)
}
