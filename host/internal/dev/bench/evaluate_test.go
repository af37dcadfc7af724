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
	program, random := librarytest.Program(b, librarytest.Bundled(b), rule), rand.New(rand.NewPCG(1, 1))
	var given [][]float64
	var inputs []sawada1980.LayeredColumnInput
	for range batchRows {
		v, row, in := column(random), entry.Blank(program.Chain), sawada1980.LayeredColumnInput{DryClearSoftwood: true}
		v[8] *= 1000
		for i, header := range headers {
			row[program.Chain.Input(strings.Fields(header)[0]).Step.Index] = v[i]
		}
		in.Layers, in.Width, in.Thickness, in.BucklingLength, in.Modulus = v[0], v[1], v[2], v[3], v[4]
		in.NailDiameter, in.NailsPerRow, in.NailSpacing, in.Load = script.Some(v[5]), v[6], v[7], script.Some(v[8])
		given, inputs = append(given, row), append(inputs, in)
	}
	batch, results := program.NewBatch(), make([]sawada1980.LayeredColumnResult, batchRows)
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
		interpreted, compiled = append(interpreted, between.Sub(start).Seconds()), append(compiled, time.Since(between).Seconds())
	}
	for i := range cases {
		if got, _ := cases[i].Output("utilisation"); !scalar.EqualWithinRel(got, results[i].Utilisation, 1e-14) {
			b.Fatalf("case %d: %v, and compiled %v", i, got, results[i].Utilisation)
		}
	}
	report(b, map[string]float64{"µs/case": 1e6 * middle(interpreted) / batchRows, "yaegi/compiled": middle(interpreted) / middle(compiled)})
}
