package example

import (
	"math"
	"math/rand/v2"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
)

// Stray changes about two in three of the values that a row gives. A number is multiplied by up to e^reach, or divided
// by as much, and stays within the range of its input.
func Stray(rule *chain.Chain, row []float64, random *rand.Rand, reach float64) {
	for i, in := range rule.Inputs {
		if !chain.IsAbsent(row[i]) && random.IntN(3) > 0 {
			row[i] = strayValue(in, row[i], random, reach)
		}
	}
}

func strayValue(in *chain.Input, value float64, random *rand.Rand, reach float64) float64 {
	switch in.Type.Kind {
	case chain.Choice:
		return float64(random.IntN(len(in.Type.Options.List)))
	case chain.Bool:
		return float64(random.IntN(2))
	}
	other := value * math.Exp(reach*(2*random.Float64()-1))
	if in.Whole {
		other = math.Round(other)
	}
	if _, outside := entry.Outside(in, other); outside {
		return value
	}
	return other
}
