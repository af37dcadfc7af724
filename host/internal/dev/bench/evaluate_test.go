//go:build linux

package bench

import (
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	script "github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/rules/sawada1980"
)

func BenchmarkInterpreter(b *testing.B) {
	const batchRows, rounds = 512, 101
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	program := librarytest.Program(b, librarytest.Bundled(b), rule)
	random := rand.New(rand.NewPCG(1, 1))
	var given [][]float64
	var inputs []sawada1980.LayeredColumnInput
	for range batchRows {
		v := column(random)
		row := entry.Blank(program.Chain)
		in := sawada1980.LayeredColumnInput{DryClearSoftwood: true}
		v[8] *= 1000
		for i, header := range headers {
			row[program.Chain.Input(strings.Fields(header)[0]).Step.Index] = v[i]
		}
		in.Layers = v[0]
		in.Width = v[1]
		in.Thickness = v[2]
		in.BucklingLength = v[3]
		in.Modulus = v[4]
		in.NailDiameter = script.Some(v[5])
		in.NailsPerRow = v[6]
		in.NailSpacing = v[7]
		in.Load = script.Some(v[8])
		given = append(given, row)
		inputs = append(inputs, in)
	}
	batch := program.NewBatch()
	results := make([]sawada1980.LayeredColumnResult, batchRows)
	var cases []engine.Case
	var interpreted, compiled []float64
	for range rounds {
		start := time.Now()
		batch.Reset()
		for _, row := range given {
			batch.Add(row)
		}
		cases = batch.Run(b.Context())
		between := time.Now()
		for i := range inputs {
			results[i] = sawada1980.LayeredColumn(inputs[i])
		}
		interpreted = append(interpreted, between.Sub(start).Seconds())
		compiled = append(compiled, time.Since(between).Seconds())
	}
	for i := range cases {
		if got, _ := cases[i].Output("utilisation"); !scalar.EqualWithinRel(got, results[i].Utilisation, 1e-14) {
			b.Fatalf("case %d: %v, and compiled %v", i, got, results[i].Utilisation)
		}
	}
	report(b, map[string]float64{"µs/case": 1e6 * middle(interpreted) / batchRows, "yaegi/compiled": middle(interpreted) / middle(compiled)})
}
