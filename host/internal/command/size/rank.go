package size

import (
	"cmp"
	"math"
	"slices"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// leader is the best candidate so far. Lists of costs are compared by their first, then their second, and so on.
type leader struct {
	candidate int
	costs     []float64
}

func (l *leader) found() bool { return l.costs != nil }

// offer makes a candidate the leader if it is better. The earlier one wins a tie.
func (l *leader) offer(candidate int, costs []float64) {
	if !l.found() || slices.CompareFunc(costs, l.costs, compareCosts) < 0 {
		*l = leader{candidate: candidate, costs: costs}
	}
}

// compareCosts takes costs that differ only by rounding, such as 3*0.1 and 1*0.3, as equal.
func compareCosts(a, b float64) int {
	if math.Abs(a-b) <= 1e-12*min(math.Abs(a), math.Abs(b)) {
		return 0
	}
	return cmp.Compare(a, b)
}

// costs ranks a case that passes. If its objectives tie, the greater margin wins. With no objective, the fullest use does.
func (s *search) costs(c *engine.Case) (costs []float64) {
	if len(s.goals) == 0 {
		return view.Each(ratios(c), func(ratio float64) float64 { return -ratio })
	}
	for _, g := range s.goals {
		costs = append(costs, g.cost(c))
	}
	return append(costs, ratios(c)...)
}

// distance ranks a case that does not pass: by its status, and then by its ratios. One with no load comes last.
func distance(c *engine.Case) []float64 {
	if c.CapacityOnly() {
		return []float64{math.Inf(1)}
	}
	return append([]float64{float64(c.Status)}, ratios(c)...)
}

// ratios are those of the checks that were made, greatest first. A failure that has no ratio is infinite.
func ratios(c *engine.Case) []float64 {
	list := []float64{}
	for _, v := range c.Verdicts() {
		switch {
		case v.HasRatio:
			list = append(list, v.Ratio)
		case v.Made() && !v.Passed:
			list = append(list, math.Inf(1))
		}
	}
	slices.Sort(list)
	slices.Reverse(list)
	return list
}
