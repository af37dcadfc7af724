package typeset_test

import (
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

const script = `// A source.
//
//	Source: Test
package sample

import (
	"math"

	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

type Result struct {
	Last  unit.Length
	Ratio rule.Check
}

// Mistakes has one step for each way that a printed formula can mislead.
//
//	Clause: eq. 1
func Mistakes(a, b, x, u unit.Ratio, A unit.Area) (out Result) {
	c := a - (b - x)
	d := a / (b * c)
	e := math.Pow(x, 2)
	lambdaE := d * e * 1e-7
	r := math.Sqrt(A) * lambdaE
	if a > b {
		out.Last = 2 * r
	} else {
		out.Last = 3 * r
	}
	out.Ratio = rule.AtMost(u, 1)
	return out
}
`

func TestACalculationCannotMislead(t *testing.T) {
	l := librarytest.With(t, map[string]string{"formulas/sample/sample.go": script})
	c := librarytest.Run(t, l, "sample.Mistakes", map[string]string{"a": "8", "b": "4", "x": "-3", "u": "1.00004", "A": "900 mm2"})
	for notation, wanted := range map[view.Notation][]string{
		view.Plain: {
			"c = a − (b − x)", "8 − (4 − (-3))", "d = a / (b × c)", "(-3)^2", "λ_e = d × e × 1e-7", "= 1.8e-6", "√(900 mm2)", "= 5.4e-5 mm",
			"where a > b  (8 > 4)", "2 × r", "NG", "1.00004 > 1",
		},
		view.LaTeX:  {`{\left(-3\right)}^{2}`, `\lambda_{e}`, `\frac{a}{b \times c}`, `\sqrt{900\,\mathrm{mm^{2}}}`},
		view.MathML: {"<msup><mrow><mo>(</mo><mn>−3</mn><mo>)</mo></mrow><mn>2</mn></msup>", "<msub><mi>λ</mi><mtext>e</mtext></msub>"},
	} {
		page := &view.Page{Options: view.Options{Notation: notation}}
		trace.Calculation{Case: c}.Print(page)
		for _, want := range wanted {
			if !strings.Contains(page.String(), want) {
				t.Errorf("%q is missing from\n%s", want, page)
			}
		}
		if strings.Contains(page.String(), "3 × r") {
			t.Errorf("the branch that was not taken is in\n%s", page)
		}
	}
}
