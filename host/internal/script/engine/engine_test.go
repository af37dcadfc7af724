package engine_test

import (
	"strings"
	"sync"
	"testing"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

func script(t *testing.T, text string) *library.Library {
	return librarytest.With(t, map[string]string{"formulas/a/a.go": `// A source.
package a
import ("math"; "github.com/kugi/kugi/host/rule"; "github.com/kugi/kugi/host/unit")
const pi = math.Pi * unit.Mm
type load = rule.Optional[unit.Force]
` + text})
}

func TestAValueThatIsNotFiniteNamesItsStepAndClause(t *testing.T) {
	for formula, cause := range map[string]string{
		"1 / (x - 2)":               "division by zero",
		"1 / (1 / (x - 2))":         "division by zero",
		"min(1, 1/(x-2))":           "division by zero",
		"math.Tanh(1 / (x - 2))":    "division by zero",
		"math.Pow(x-2, -1)":         "division by zero",
		"max(0, math.Sqrt(1-x))":    "square root of a negative",
		"math.Pow(1-x, 0.75)":       "fractional power",
		"math.Exp(math.Log(x - 2))": "logarithm",
		"math.Acos(x)":              "inverse sine or cosine",
		"1 / math.Exp(1000*x)":      "too large",
	} {
		l := script(t, "// Clause: eq. 7\n// Symbol: k_7\nfunc Inner(x float64) float64 { return "+formula+" }\n"+
			"// Clause: eq. 8\nfunc Outer(x float64) float64 {\nif Inner(x) > 0 {\nreturn 1\n}\nreturn 2\n}")
		c := librarytest.Run(t, l, "a.Outer", map[string]string{"x": "2"})
		for _, want := range []string{cause, "k_7", "a.Inner", "eq. 7", "formulas/a/a.go:8:", "x = 2"} {
			if reason := c.Reason(lang.English); !strings.Contains(reason, want) {
				t.Errorf("%s: %q lacks %q", formula, reason, want)
			}
		}
		if _, given := c.Output("value"); given || c.Status != engine.Error {
			t.Errorf("%s: status %s, with a number: %v", formula, c.Status, given)
		}
	}
}

const post = `
type input struct {
	Area unit.Area ` + "`range:\"> 0\"`" + `
	Count unit.Count ` + "`default:\"1\"`" + `
	Load load
}
type result struct {
	Capacity unit.Force
	Ratio unit.Ratio
	Crushing, Handling rule.Check
}
// Clause: 1
func Post(in input) (out result) {
	rule.Valid(in.Area <= 100*unit.Mm2, "too large")
	rule.Require(in.Count < 5, "too many")
	out.Capacity = in.Count * in.Area * unit.MPa
	if in.Load.Given {
		out.Ratio = in.Load.Value / out.Capacity
		out.Crushing = rule.AtMost(in.Load.Value, out.Capacity)
	}
	out.Handling = rule.AtLeast(in.Area, 10*unit.Mm2)
	return out
}`

func TestStatusAndGoverningCheck(t *testing.T) {
	l := script(t, post)
	for _, test := range []struct{ area, count, load, status, governing, reason string }{
		{area: "100 mm2", load: "100 N", status: "OK", governing: "crushing"},
		{area: "100 mm2", load: "100.0000001 N", status: "NG", governing: "crushing"},
		{area: "20 mm2", load: "1 N", status: "OK", governing: "handling"},
		{area: "200 mm2", status: "RANGE", governing: "handling"},
		{area: "200 mm2", load: "1 kN", status: "NG", governing: "crushing"},
		{area: "200 mm2", count: "5", status: "ERROR", reason: "too many"},
		{area: "0 mm2", count: "1.5", status: "ERROR", reason: "area: 0 mm2 is not allowed: give a value > 0; count: 1.5 is not a whole number"},
		{area: "20", status: "ERROR", reason: "area: 20 has no unit"},
		{status: "ERROR", reason: "area: no value is given"},
	} {
		c := librarytest.Run(t, l, "a.Post", map[string]string{"area": test.area, "count": test.count, "load": test.load})
		governing := ""
		if v, ok := c.Governing(); ok {
			governing = v.Check.Name
		}
		if c.Status.String() != test.status || governing != test.governing || !strings.Contains(c.Reason(lang.English), test.reason) {
			t.Errorf("%+v: got %s, %q, %q", test, c.Status, governing, c.Reason(lang.English))
		}
	}
}

func TestWithoutItsLoadACheckIsNotMade(t *testing.T) {
	c := librarytest.Run(t, script(t, post), "a.Post", map[string]string{"area": "50 mm2"})
	if _, given := c.Output("ratio"); given || c.Verdicts()[0].Made() || c.Verdicts()[0].Passed {
		t.Errorf("ratio given: %v; verdict %+v", given, c.Verdicts()[0])
	}
}

func TestBatchesRunSideBySideAndKeepTheirRowsApart(t *testing.T) {
	program := librarytest.Program(t, script(t, post), "a.Post")
	var running sync.WaitGroup
	for count := 1.0; count <= 4; count++ {
		running.Go(func() {
			batch := program.NewBatch()
			for area := range 2000 {
				batch.Add([]float64{float64(area % 50), count, 1})
			}
			for i, c := range batch.Run(t.Context()) {
				if got, given := c.Output("capacity"); got != count*float64(i%50) || given != (i%50 > 0) {
					t.Errorf("row %d of batch %v: got %v", i, count, got)
					return
				}
			}
		})
	}
	running.Wait()
}
