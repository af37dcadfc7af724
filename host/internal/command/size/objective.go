package size

import (
	"fmt"
	"math"
	"slices"
	"strings"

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
			step, err := numberNamed(c, strings.TrimSpace(name))
			if err != nil {
				return g, fmt.Errorf("the objective %q: %w, or several joined by * and /", o.Of, err)
			} else if i == 0 {
				g.times = append(g.times, step)
			} else {
				g.over = append(g.over, step)
			}
		}
	}
	return g, nil
}

func numberNamed(c *chain.Chain, name string) (*chain.Step, error) {
	if in := c.Input(name); in != nil && in.Type.Kind == chain.Number {
		return in.Step, nil
	} else if out := c.Output(name); out != nil && out.Type.Kind == chain.Number {
		return out.Step, nil
	}
	return nil, fmt.Errorf("%s has no number %q%s: name an input or a result", c.Name(), name, suggest.Hint(name, slices.Concat(c.InputNames(), c.OutputNames())))
}

// cost is less for a better case. It reports false if the case lacks a value.
func (g goal) cost(c *engine.Case) (float64, bool) {
	product := 1.0
	for i, step := range slices.Concat(g.times, g.over) {
		value, present := c.Value(step)
		if i >= len(g.times) {
			value = 1 / value
		}
		if product *= value; !present || math.IsNaN(product) {
			return 0, false
		}
	}
	if g.Maximise {
		return -product, true
	}
	return product, true
}

func (g goal) in(o view.Options) string {
	if g.Maximise {
		return fmt.Sprintf(o.T("greatest %s", "%s が最大"), g.Of)
	}
	return fmt.Sprintf(o.T("least %s", "%s が最小"), g.Of)
}
