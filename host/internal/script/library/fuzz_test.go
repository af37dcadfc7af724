package library_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/host/internal/script/load"
)

const fuzzHead = `// A source.
package a
import ("math"; "github.com/kugi/kugi/host/rule"; "github.com/kugi/kugi/host/unit")
type K string
const (A K = "a"; B K = "b"; C = math.Pi*unit.Cm)
type I struct{ W unit.Length; K K; P rule.Optional[unit.Force] }
type O struct{ V unit.Length; C rule.Check }
var T = map[K][]float64{A: {1, 2}, B: {3, 4}}
// Clause: g
func G(d unit.Length) unit.Length { if d > C { return d }; return 2*d }
// Clause: f
func F(in I) (out O) {
`

// Any text gives faults, or chains that run. None reaches the guard against kugi's own mistakes.
func FuzzFrontEnd(f *testing.F) {
	for _, body := range []string{
		"out.V = G(in.W); if in.P.Given && in.K == A { out.C = rule.AtMost(in.P.Value, unit.KN) } else { out.C = rule.Below(1, 2) }",
		"out.C = rule.AtLeast(in.P.Or(0), 0); out.V = 0; for i, v := range T[in.K] { out.V += in.W * v * float64(i) }",
		"f := func(x unit.Length) unit.Length { return G(x) + in.W }; out.V = f(C); switch in.K { case A: panic(\"no\"); default: }; out.C = rule.AtMost(1, 2)",
		"var o O; o.V = math.Sqrt(in.W*C); o.C = rule.AtMost(rule.Interpolate(in.W/C, []float64{0, 1}, T[B]), 2); rule.Valid(!in.P.Given, \"v\"); out = o",
	} {
		f.Add(fuzzHead + body + "\nreturn out\n}\n")
	}
	for _, files := range faultyLibraries(f) {
		f.Add(files["formulas/a/a.go"])
	}
	preamble, err := os.ReadFile("../../dev/differential/testdata/preamble.go.txt")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(strings.Replace(string(preamble), "PACKAGE", "a", 1))
	bundled := librarytest.Bundled(f)
	f.Fuzz(func(t *testing.T, script string) {
		l := bundled.Only([]load.File{{Path: "formulas/a/a.go", Data: []byte(script), Origin: chain.User}})
		chains, faults := l.All()
		for _, found := range faults {
			if strings.HasPrefix(found.Message, "kugi cannot read") || found.Line < 1 || found.Remedy == "" {
				t.Fatal(found)
			}
		}
		for _, c := range chains {
			program, err := l.Program(c)
			if err != nil {
				t.Fatal(err)
			}
			for _, v := range []float64{0, 1} {
				program.Run(t.Context(), slices.Repeat([]float64{v}, len(c.Inputs))).Reason(0)
			}
		}
	})
}
