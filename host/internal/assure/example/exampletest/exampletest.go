// Package exampletest makes random inputs for tests, by straying from the worked examples.
package exampletest

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/kugi/kugi/host/internal/assure/example"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/library"
)

// Rows returns inputs for a rule, in N and mm: each of its examples in turn, with more of its values changed each time round.
// Nearly all are valid.
func Rows(t testing.TB, l *library.Library, rule *chain.Chain, random *rand.Rand, count int) (rows [][]float64) {
	t.Helper()
	examples, faults := example.Load(l, []*chain.Chain{rule})
	if len(faults) > 0 {
		t.Fatal(faults)
	}
	for i := 0; len(rows) < count; i++ {
		e := examples[i%len(examples)]
		if e.Chain != rule {
			continue
		}
		row, _, err := entry.Row(rule, e.Inputs)
		if err != nil {
			t.Fatal(err)
		}
		for j, in := range rule.Inputs {
			if !chain.IsAbsent(row[j]) && random.IntN(3) > 0 {
				row[j] = stray(in, row[j], random, math.Min(1, 0.2*float64(1+i/len(examples))))
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func stray(in *chain.Input, value float64, random *rand.Rand, reach float64) float64 {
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
