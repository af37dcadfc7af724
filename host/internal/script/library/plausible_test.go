package library_test

import (
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

const rangedClauses = `// A firm's formulas.
package firm

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

// Modulus is that of timber.
//
//	Plausible: 2 GPa to 30 GPa
//	Basis: a table
//	Title: the modulus of timber
//	Title-ja: 木材のヤング係数
//	Slip: MPa for GPa?
//	Slip-ja: 単位の取り違え
type Modulus = unit.Stress

// Clause: 1
func Half(E Modulus) unit.Stress { return E / 2 }

// Clause: 2
func Twice(E Modulus) unit.Stress { return Half(E) + Half(E) + Half(10*unit.GPa) }

// Clause: 3
func Passed(given unit.Stress) unit.Stress { return Half(given) }

// Clause: 4
func Maybe(E rule.Optional[Modulus]) unit.Stress { return E.Or(unit.MPa) }

// Clause: 5
func Loaded(P rule.Optional[unit.Force], R rule.Optional[unit.Force]) unit.Force {
	if P.Given && !R.Given {
		rule.Unchecked("give R", "R を入力してください")
	}
	rule.Valid(P.Or(0) < unit.KN, "too much")
	return P.Or(0)
}
`

func TestAValueIsHeldToTheRangeOfItsType(t *testing.T) {
	l := librarytest.With(t, map[string]string{"formulas/firm/firm.go": rangedClauses})
	for _, c := range []struct {
		clause, input, value string
		want                 engine.Status
	}{
		{"Half", "E", "2 GPa", engine.OK},
		{"Half", "E", "30000 MPa", engine.OK},
		{"Half", "E", "1.99 GPa", engine.Range},
		{"Half", "E", "30.1 GPa", engine.Range},
		{"Passed", "given", "11 MPa", engine.Range},
		{"Maybe", "E", "", engine.OK},
		{"Maybe", "E", "11 MPa", engine.Range},
	} {
		got := librarytest.Run(t, l, "firm."+c.clause, map[string]string{c.input: c.value})
		if got.Status != c.want {
			t.Errorf("%s of %q is %s, want %s", c.clause, c.value, got.Status, c.want)
		}
		for _, limit := range got.Broken() {
			want := c.input + " is outside 2 GPa to 30 GPa, the range of the modulus of timber: check the value and its unit (MPa for GPa?)"
			if limit.Message.En != want || !strings.Contains(limit.Message.Ja, "木材のヤング係数") {
				t.Errorf("%s says %v", c.clause, limit.Message)
			}
		}
	}
	if limits := librarytest.Program(t, l, "firm.Twice").Chain.StepsOf(chain.Limit); len(limits) != 1 {
		t.Errorf("one input has %d limits", len(limits))
	}
}

func TestACheckThatCannotBeMadeOutranksALimit(t *testing.T) {
	l := librarytest.With(t, map[string]string{"formulas/firm/firm.go": rangedClauses})
	for want, inputs := range map[engine.Status]map[string]string{
		engine.OK:        {},
		engine.Range:     {"P": "2 kN", "R": "3 kN"},
		engine.Unchecked: {"P": "2 kN"},
	} {
		c := librarytest.Run(t, l, "firm.Loaded", inputs)
		if omitted := c.Omissions(); c.Status != want || (len(omitted) == 1) != (want == engine.Unchecked) {
			t.Errorf("%v is %s with %v, want %s", inputs, c.Status, omitted, want)
		}
	}
}
