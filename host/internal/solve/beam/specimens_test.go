package beam

import (
	"encoding/json"
	"math"
	"os"
	"slices"
	"testing"
)

// timber and specimen describe a beam in kgf and cm, as Table 1 of the paper does.
type timber struct{ Gravity, E, B, T float64 }

type specimen struct {
	Span        float64
	Top, Bottom timber
	M           int
	Rows        float64
}

var specimen5 = specimen{160, timber{0.409, 105000, 8.515, 3.775}, timber{0.529, 106000, 8.875, 3.73}, 4, 2}

func (w timber) layer(strips int) Layer {
	h, strength := w.T/float64(strips), 0.003*w.E
	return Layer{
		Width: w.B, Depth: w.T, Modulus: w.E, ShearModulus: w.E / 15, CrossModulus: w.E / 25 / (1 - 0.0064),
		Compression: strength * w.B * h, Tension: 3 * strength * w.B * h, PlasticMoment: strength * w.B * h * h / 3,
	}
}

func (s specimen) model() Model { return s.meshed(39, 6) }

func (s specimen) meshed(columns, strips int) Model {
	gravity := (s.Top.Gravity + s.Bottom.Gravity) / 2
	a, b := 275*gravity+5.29, 352*gravity-7.90
	return Model{
		Span: s.Span, Top: s.Top.layer(strips), Bottom: s.Bottom.layer(strips), MomentWeight: 4,
		Nails:      slices.Repeat([]float64{s.Rows}, s.M),
		NailLaw:    func(slip float64) float64 { return b * math.Pow(-math.Expm1(-a*10*slip/b), 0.616) },
		Withdrawal: 5000, Columns: columns, Strips: strips, Step: s.Span / 4000,
	}
}

type reference struct {
	Beams []struct {
		Name             string
		Input            specimen
		MaxLoad          float64 `json:"max_load"`
		DeflectionAtMax  float64 `json:"deflection_at_max"`
		DeflectionAt200  float64 `json:"deflection_at_200"`
		FirstYield       Event   `json:"first_yield"`
		FirstBottomYield Event   `json:"first_yield_in_bottom_layer"`
		Break            Event   `json:"tension_break"`
		YieldedSprings   int     `json:"yielded_springs"`
		NailColumns      []int   `json:"nail_columns"`
		EndSlip          float64 `json:"end_slip_at_max"`
		SmallStepMaxLoad float64 `json:"small_step_max_load"`
		FibreModelLoad   float64 `json:"fibre_model_max_load"`
	}
	Elastic []struct {
		Input         specimen
		Load          float64
		LinearNail    float64 `json:"linear_nail"`
		EndNailWeight float64 `json:"end_nail_weight"`
		Deflection    struct {
			ClosedForm float64 `json:"closed_form"`
			Model      float64 `json:"rbsm"`
			Idealised  float64 `json:"rbsm_stiff"`
		}
	}
}

func readReference(t testing.TB) reference {
	t.Helper()
	data, err := os.ReadFile("testdata/reference.json")
	if err != nil {
		t.Fatal(err)
	}
	var r reference
	if err := json.Unmarshal(data, &r); err != nil {
		t.Fatal(err)
	}
	if len(r.Beams) != 10 || len(r.Elastic) != 3 {
		t.Fatalf("read %d beams and %d elastic checks", len(r.Beams), len(r.Elastic))
	}
	return r
}

func analyse(t testing.TB, model Model) *Result {
	t.Helper()
	result, err := Analyse(model)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func start(t testing.TB, model Model) *path {
	t.Helper()
	m := newMesh(&model)
	tangent, ok := newInfluence(m)
	if !ok {
		t.Fatal("the elastic beam is singular")
	}
	return newPath(m, tangent)
}

// reporter is what testing.TB and rapid.T have in common.
type reporter interface {
	Helper()
	Errorf(format string, args ...any)
	Logf(format string, args ...any)
}

func near(t reporter, what string, got, want, tolerance float64) {
	t.Helper()
	off := math.Abs(got/want - 1)
	t.Logf("%s: off by %.2g", what, off)
	if math.IsNaN(off) || off > tolerance {
		t.Errorf("%s = %.8g, want %.8g within %g", what, got, want, tolerance)
	}
}

func last(values []float64) float64 { return values[len(values)-1] }
