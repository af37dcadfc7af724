package differential

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

var (
	seed     = flag.Uint64("seed", 1, "the seed of the generated scripts and of all inputs")
	packages = flag.Int("packages", 40, "how many packages of 50 scripts to generate")
)

const (
	scriptsPerPackage = 50
	casesPerScript    = 12
)

func TestGeneratedScriptsAgreeWithTheCompiler(t *testing.T) {
	t.Parallel()
	used := map[string]bool{}
	scripts, cases := generate(t, *packages, used)
	all := len(cases)
	// Go carries an infinity on, where kugi stops.
	cases = slices.DeleteFunc(cases, func(c *engine.Case) bool { return strings.Contains(c.Reason(0), "too large to hold") })
	if len(cases) < all*99/100 {
		t.Errorf("only %d of %d cases are finite", len(cases), all)
	}
	for _, form := range slices.Concat(numberForms...) {
		if !used[form] {
			t.Errorf("no script used %s", form)
		}
	}
	agree(t, scripts, cases)
}

// generate returns the scripts of some packages and their cases, and notes the forms that it used.
func generate(t *testing.T, packages int, used map[string]bool) (scripts map[string]string, cases []*engine.Case) {
	scripts = map[string]string{}
	for n := range packages {
		g := &generator{Rand: rand.New(rand.NewPCG(*seed, uint64(n))), used: used}
		source := fmt.Sprintf("generated%d", n)
		text := strings.Replace(readFile(t, "testdata/preamble.go.txt"), "PACKAGE", source, 1)
		for i := range scriptsPerPackage {
			text += "\n" + g.function(fmt.Sprintf("F%d", i))
		}
		file := "formulas/" + source + "/scripts.go"
		scripts[file] = text
		l := librarytest.With(t, map[string]string{file: text})
		for i := range scriptsPerPackage {
			cases = append(cases, randomCases(t, g, librarytest.Program(t, l, fmt.Sprintf("%s.F%d", source, i)))...)
		}
	}
	return scripts, cases
}

// randomCases runs one batch, so that a value left over from the row before would show.
func randomCases(t *testing.T, g *generator, program *engine.Program) (cases []*engine.Case) {
	batch := program.NewBatch()
	for range casesPerScript {
		row := make([]float64, len(program.Chain.Inputs))
		for i, input := range program.Chain.Inputs {
			switch {
			case input.Optional && g.IntN(2) == 0:
				row[i] = chain.Absent()
			case input.Type.Kind == chain.Bool:
				row[i] = float64(g.IntN(2))
			case input.Type.Kind == chain.Choice:
				row[i] = float64(g.IntN(len(kinds)))
			default: // Halves make ties and zeros common.
				row[i] = pick(g, 2*g.NormFloat64(), float64(g.IntN(9)-4)/2)
			}
		}
		batch.Add(row)
	}
	computed := batch.Run(t.Context())
	for i := range computed {
		cases = append(cases, &computed[i])
	}
	return cases
}
