package differential

import (
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

// Each is valid Go that yaegi v0.16.1, given the source, computes wrongly or cannot load,
// or invalid Go that it accepts. x is 3 and y is 2; the values are worked by hand from Go's specification.
var hazards = []struct {
	name, body, others string
	want               float64
	refusal            string
}{
	{name: "integer division", body: "return 1/2 + 0*x*y", refusal: "integer division truncates"},
	{name: "typed constant division", body: "const a float64 = 6/5\nreturn a*x*y", refusal: "integer division truncates"},
	{name: "swap", body: "x, y = math.Min(x, y), math.Max(x, y)\nreturn x-y", refusal: "several values at once"},
	{
		name: "unset named result", body: "v := 7.0\nv = G(x)\nreturn v*y", refusal: "may have no value",
		others: "//\tClause: g\nfunc G(x float64) (r float64) {\nif x > 5 {\nr = 1\n}\nreturn\n}",
	},
	{
		name: "two named results", body: "a, b := G(x, y)\nreturn a*b", refusal: "exactly one result",
		others: "//\tClause: g\nfunc G(x, y float64) (a, b float64) {\na = x\nb = y\nreturn a+b, a-b\n}",
	},
	{name: "second condition of a case", body: "switch {\ncase x > 100, y < 100:\nreturn 1\n}\nreturn 0", want: 1},
	{name: "second value of a case", body: "switch x {\ncase y, y+1:\nreturn 1\n}\nreturn 0", want: 1},
	{name: "switch with init", body: "switch r := x; r*2 {\ncase 6:\nreturn y\n}\nreturn 0", want: 2},
	{name: "default first", body: "switch {\ndefault:\nreturn 0\ncase x > 1:\nreturn 1\ncase y > 1:\nreturn 2\n}", want: 1},
	{
		name: "missing key", body: "sum := 0.0\nfor _, k := range []float64{x, y} {\nv, _ := table[k]\nsum += v\n}\nreturn sum",
		others: "var table = map[float64]float64{3: 1}", refusal: "key is not a choice",
	},
	{
		name: "order of initialisation", body: "return a*x*y", refusal: "a package variable",
		others: "var a = g()\nvar b = 3.0\n//\tClause: g\nfunc g() float64 { return 2*b }",
	},
	{name: "unit constant", body: "return 2.5*unit.Cm/unit.Mm * x * y", want: 150},
	{name: "pi", body: "return 0.5*math.Pi*x*y", want: 9.42477796076938},
	{name: "min and max", body: "return min(x, y) - 10*max(x, y)", want: -28},
	{name: "needless brackets", body: "if x > (y) && x/y < 2 {\nreturn 1\n}\nreturn 0", want: 1},
	{name: "range over a count", body: "sum := x*y\nfor i := range 4 {\nsum += float64(i)\n}\nreturn sum", want: 12},
	{name: "missing return", body: "if x < y {\nreturn 1\n}", refusal: "missing return"},
	{name: "duplicate function", body: "return x*y", others: "//\tClause: g\nfunc F(x, y float64) float64 { return x+y }", refusal: "duplicate declaration"},
	{name: "recursion", body: "return F(x+1, y)", refusal: "recursion"},
	{name: "huge make", body: "return make([]float64, 1e12)[0]*x*y", refusal: "the built-in make"},
	{name: "endless loop", body: "for x > y {\n}\nreturn 0", refusal: "without a constant bound"},
}

func TestYaegiHazardsAreRefusedOrComputedRightly(t *testing.T) {
	for _, hazard := range hazards {
		t.Run(hazard.name, func(t *testing.T) {
			l := librarytest.With(t, map[string]string{"formulas/probe/probe.go": "// Probes.\npackage probe\n" +
				"import \"math\"\nimport \"github.com/kugi/kugi/host/unit\"\nconst used = math.Pi * unit.Mm\n" +
				"//\tClause: f\nfunc F(x, y float64) float64 {\n" + hazard.body + "\n}\n" + hazard.others + "\n"})
			if hazard.refusal != "" {
				if _, err := l.Find("probe.F"); err == nil || !strings.Contains(err.Error(), hazard.refusal) {
					t.Errorf("got %v, want a refusal with %q", err, hazard.refusal)
				}
				return
			}
			if got, ok := librarytest.Run(t, l, "probe.F", map[string]string{"x": "3", "y": "2"}).Output("value"); !ok || got != hazard.want {
				t.Errorf("got %v, want %v", got, hazard.want)
			}
		})
	}
}
