package engine_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/host/rule"
)

const limitScripts = `// Values at their limits.
package edge

import (
	"math"

	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

type Pair struct{ A, B unit.Length }

type Counts struct{ Down, Up, Nearest unit.Ratio }

//	Clause: count
func Count(in Pair) (out Counts) {
	out.Down = math.Floor(in.A / in.B)
	out.Up = math.Ceil(in.A / in.B)
	out.Nearest = math.Round(in.A / in.B)
	return out
}

type Orders struct {
	Lt, Le, Gt, Ge, Eq, Ne, Gap, NoGap bool
	AtMost, AtLeast, Below             rule.Check
}

//	Clause: order
func Order(in Pair) (out Orders) {
	limit := 3 * in.B
	gap := in.A - limit
	out.Lt = in.A < limit
	out.Le = in.A <= limit
	out.Gt = in.A > limit
	out.Ge = in.A >= limit
	out.Eq = in.A == limit
	out.Ne = in.A != limit
	out.Gap = gap > 0
	out.NoGap = 0 >= gap
	out.AtMost = rule.AtMost(in.A, limit)
	out.AtLeast = rule.AtLeast(in.A, limit)
	out.Below = rule.Below(in.A, limit)
	return out
}

const (
	stud   unit.Length = 1.5 * unit.In
	triple unit.Length = 4.5 * unit.In
	fits               = triple <= 3*stud
)

//	Clause: folded
func Folded(x unit.Ratio) unit.Ratio {
	if fits && !(triple-3*stud > 0) && triple == 3*stud {
		return x
	}
	return 0
}

//	Clause: table
func Table(b unit.Length) unit.Ratio {
	return rule.Interpolate(3*b, []unit.Length{triple, 9 * unit.In}, []unit.Ratio{1, 2})
}

type Ranged struct {
	Depth unit.Length ` + "`range:\">= 4.5 in\"`" + `
	Count unit.Count
}

//	Clause: range
func Range(in Ranged) unit.Ratio { return in.Count * in.Depth / unit.Mm / (in.Depth / unit.Mm) }
`

func limitLibrary(t *testing.T) *library.Library {
	return librarytest.With(t, map[string]string{"formulas/edge/edge.go": limitScripts})
}

func outputs(c *engine.Case) string {
	var values []string
	for _, output := range c.Chain.Outputs {
		v, _ := c.Value(output.Step)
		values = append(values, fmt.Sprint(v))
	}
	return strings.Join(values, " ")
}

func TestRoundingToWholeNumbers(t *testing.T) {
	l := limitLibrary(t)
	for _, c := range [][3]string{
		{"4.02 m", "670 mm", "6 6 6"},
		{"8 ft", "16 in", "6 6 6"},
		{"-8 ft", "16 in", "-6 -6 -6"},
		{"0.35 mm", "0.14 mm", "2 3 3"},
		{"-0.35 mm", "0.14 mm", "-3 -2 -3"},
		{"5.99999999998 mm", "1 mm", "5 6 6"},
		{"6.00000000002 mm", "1 mm", "6 7 6"},
		{"2.49999999999 mm", "1 mm", "2 3 2"},
		{"1e-14 mm", "1 mm", "0 0 0"},
		{"1e13 mm", "1 mm", "1e+13 1e+13 1e+13"},
	} {
		if got := outputs(librarytest.Run(t, l, "edge.Count", map[string]string{"a": c[0], "b": c[1]})); got != c[2] {
			t.Errorf("%s / %s: floor, ceil and round are %s, want %s", c[0], c[1], got, c[2])
		}
	}
}

func TestComparisonsAtAndBesideALimit(t *testing.T) {
	const less, equal, greater = "1 1 0 0 0 1 0 1", "0 1 0 1 1 0 0 1", "0 0 1 1 0 1 1 0"
	l := limitLibrary(t)
	for _, c := range [][3]string{
		{"4.5 in", "1.5 in", equal},
		{"-4.5 in", "-1.5 in", equal},
		{"0.3 mm", "0.1 mm", equal},
		{"-0.3 mm", "-0.1 mm", equal},
		{"0 mm", "0 mm", equal},
		{"3.0000000000015 mm", "1 mm", equal},
		{"3.000000000006 mm", "1 mm", greater},
		{"2.999999999994 mm", "1 mm", less},
		{"-3.000000000006 mm", "-1 mm", less},
		{"-2.999999999994 mm", "-1 mm", greater},
		{"1e-200 mm", "0 mm", greater},
	} {
		computed := librarytest.Run(t, l, "edge.Order", map[string]string{"a": c[0], "b": c[1]})
		if got := outputs(computed); got != c[2] {
			t.Errorf("%s and 3 × %s: got %s, want %s", c[0], c[1], got, c[2])
		}
		wanted := []bool{c[2] != greater, c[2] != less, c[2] == less}
		for i, check := range []func(value, limit float64) rule.Check{rule.AtMost, rule.AtLeast, rule.Below} {
			v := computed.Verdicts()[i]
			compiled := check(v.Value, v.Limit).Passed()
			if v.Passed != wanted[i] || compiled != wanted[i] {
				t.Errorf("%s(%s, 3 × %s) is %v, and compiled %v", v.Check.GoName, c[0], c[1], v.Passed, compiled)
			}
			contradicts := v.Passed && v.Ratio > 1 || !v.Passed && v.Ratio < 1
			if v.HasRatio && contradicts {
				t.Errorf("%s(%s, 3 × %s) is %v at a ratio of %v", v.Check.GoName, c[0], c[1], v.Passed, v.Ratio)
			}
		}
	}
}

// The exact results are those of version 1.
func TestTheToleranceReachesEveryComparisonUnlessTheLibraryIsExact(t *testing.T) {
	tolerant := limitLibrary(t)
	exact := tolerant.Exact()
	for _, c := range []struct {
		name            string
		inputs          map[string]string
		tolerant, exact string
	}{
		{"edge.Count", map[string]string{"a": "4.02 m", "b": "670 mm"}, "OK 6 6 6", "OK 5 6 6"},
		{"edge.Count", map[string]string{"a": "8 ft", "b": "16 in"}, "OK 6 6 6", "OK 6 7 6"},
		{"edge.Order", map[string]string{"a": "4.5 in", "b": "1.5 in"}, "NG 0 1 0 1 1 0 0 1", "NG 0 0 1 1 0 1 1 0"},
		{"edge.Folded", map[string]string{"x": "7"}, "OK 7", "OK 0"},
		{"edge.Table", map[string]string{"b": "1.5 in"}, "OK", "ERROR"},
		{"edge.Range", map[string]string{"depth": "114.29999999999998 mm", "count": "2"}, "OK", "ERROR"},
		{"edge.Range", map[string]string{"depth": "114.2999999 mm", "count": "2"}, "ERROR", "ERROR"},
		{"edge.Range", map[string]string{"depth": "128 mm", "count": "3.0000000000000004"}, "OK 3;", "ERROR"},
		{"edge.Range", map[string]string{"depth": "128 mm", "count": "3.0000000001"}, "ERROR", "ERROR"},
	} {
		for l, want := range map[*library.Library]string{tolerant: c.tolerant, exact: c.exact} {
			computed := librarytest.Run(t, l, c.name, c.inputs)
			if got := computed.Status.String() + " " + outputs(computed) + ";"; !strings.HasPrefix(got, want) {
				t.Errorf("%s on %v (exact: %v): got %s, want %s", c.name, c.inputs, l == exact, got, want)
			}
		}
	}
}
