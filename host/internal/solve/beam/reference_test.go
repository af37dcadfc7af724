package beam

import (
	"math"
	"slices"
	"testing"
)

func firstInBottomLayer(r *Result) Event {
	return r.Yields[slices.IndexFunc(r.Yields, func(e Event) bool { return e.Row < 6 })]
}

func TestTenBeamsMatchAnIndependentCalculation(t *testing.T) {
	for _, want := range readReference(t).Beams {
		t.Run(want.Name, func(t *testing.T) {
			model := want.Input.model()
			model.Probe = 200
			got := analyse(t, model)
			near(t, "maximum load", last(got.Loads), want.MaxLoad, 0.003)
			near(t, "deflection at the maximum", last(got.Deflections), want.DeflectionAtMax, 0.005)
			near(t, "end slip", last(got.EndSlips), want.EndSlip, 0.005)
			near(t, "load against the fibre model", last(got.Loads), want.FibreModelLoad, 0.03)
			deflection, _ := got.DeflectionAt(200)
			near(t, "deflection at 200 kgf", deflection, want.DeflectionAt200, 0.0005)
			for name, pair := range map[string][2]Event{
				"first yield":                     {got.Yields[0], want.FirstYield},
				"first yield in the bottom layer": {firstInBottomLayer(got), want.FirstBottomYield},
				"break":                           {got.Break, want.Break},
			} {
				near(t, name, pair[0].Load, pair[1].Load, 0.003)
				if pair[0].Place != pair[1].Place {
					t.Errorf("%s at %v, want %v", name, pair[0].Place, pair[1].Place)
				}
			}
			if len(got.Yields) != want.YieldedSprings || !slices.Equal(got.NailColumns, want.NailColumns) {
				t.Errorf("%d yielded and nails in %v, want %d and %v", len(got.Yields), got.NailColumns, want.YieldedSprings, want.NailColumns)
			}

			model.Step = model.Span / 32000
			near(t, "maximum load with a small step", analyse(t, model).Break.Load, want.SmallStepMaxLoad, 0.0005)
		})
	}
}

func TestDefaultMeshHasThePapersCounts(t *testing.T) {
	p := start(t, specimen5.model())
	if p.result.Elements != 482 || p.result.Springs != 899 {
		t.Errorf("%d elements and %d springs, want 482 and 899", p.result.Elements, p.result.Springs)
	}
	near(t, "k_L", p.fibres[0].stretch.stiffness, 281450.84, 1e-7)
	near(t, "k_T", p.linear[0].stiffness, 18763.39, 1e-6)
	near(t, "k_M", p.fibres[0].bend.stiffness, 9064.35, 1e-6)
}

func elasticDeflection(t *testing.T, model Model, load float64) float64 {
	t.Helper()
	model.Probe = load
	p := start(t, model)
	for p.load < load*(1-eventTolerance) {
		if err := p.advance(); err != nil {
			t.Fatal(err)
		}
	}
	if len(p.result.Yields) > 0 {
		t.Fatal("the beam yielded")
	}
	return p.state.deflection()
}

// idealise takes away the shear and bearing deformations that beam theory leaves out.
func idealise(model Model) Model {
	model.idealised = true
	for _, layer := range []*Layer{&model.Top, &model.Bottom} {
		layer.ShearModulus, layer.CrossModulus = 1000*layer.Modulus, 10*layer.Modulus/(1-0.0064)
	}
	return model
}

func TestElasticChecks(t *testing.T) {
	for _, want := range readReference(t).Elastic {
		model := want.Input.model()
		model.NailLaw = func(slip float64) float64 { return want.LinearNail * slip }
		model.Nails[0] *= want.EndNailWeight
		near(t, "deflection", elasticDeflection(t, model, want.Load), want.Deflection.Model, 1e-5)
		idealised := elasticDeflection(t, idealise(model), want.Load)
		near(t, "idealised deflection", idealised, want.Deflection.Idealised, 1e-5)
		// The closed form smears the nails, so the station at the support stands for half a spacing.
		if want.EndNailWeight == 0.5 {
			near(t, "against the closed form", idealised, want.Deflection.ClosedForm, 0.005)
		}
	}
}

func TestLooseAndRigidNailsGiveBeamTheory(t *testing.T) {
	wood := specimen5.Top
	beam := specimen{Span: 160, Top: wood, Bottom: wood, M: 77, Rows: 1}
	for _, limit := range []struct {
		name            string
		nail, stiffness float64
	}{
		{"loose", 0, 2 * wood.E * wood.B * math.Pow(wood.T, 3) / 12},
		{"rigid", 1e10, wood.E * wood.B * math.Pow(2*wood.T, 3) / 12},
	} {
		model := idealise(beam.model())
		model.NailLaw = func(slip float64) float64 { return limit.nail * slip }
		near(t, limit.name, elasticDeflection(t, model, 100), 100*math.Pow(160, 3)/(48*limit.stiffness), 0.001)
	}
}

func TestMidspanIsInEquilibriumAtEveryIncrement(t *testing.T) {
	p := start(t, specimen5.model())
	const arm = 80 - 80/38.5/2
	for !p.broken {
		if err := p.advance(); err != nil {
			t.Fatal(err)
		}
		var axial, moment float64
		for row, outline := range p.result.Outlines[38] {
			f := p.state.forces(38*12 + row)
			axial += f.axial
			moment += f.moment - f.axial*(outline.Y+outline.Height/2)
		}
		if math.Abs(axial) > 1e-6*p.load || math.Abs(moment/(p.load/2*arm)-1) > 1e-6 {
			t.Fatalf("at %g kgf the axial force is %g and the moment %g", p.load, axial, moment)
		}
	}
}

// Section 3.2.2: the top of the top layer crushes at midspan, the crushing spreads, the top
// of the bottom layer follows, and the lowest spring breaks.
func TestFailureOrderOfSpecimen5(t *testing.T) {
	r := analyse(t, specimen5.model())
	first, bottom := r.Yields[0], firstInBottomLayer(r)
	if first.Place != (Place{38, 11}) || bottom.Place != (Place{38, 5}) || r.Break.Place != (Place{38, 0}) {
		t.Errorf("yields at %v and %v, breaks at %v", first.Place, bottom.Place, r.Break.Place)
	}
	if slices.Index(r.Yields, bottom) < 2 || bottom.Load >= r.Break.Load {
		t.Errorf("the order is %v, then %v", r.Yields, r.Break)
	}
}

func TestProbeDoesNotMoveTheMaximum(t *testing.T) {
	model := specimen5.model()
	plain := analyse(t, model)
	for _, model.Probe = range []float64{1, 300, 600, 5000} {
		r := analyse(t, model)
		near(t, "maximum load", r.Break.Load, plain.Break.Load, 1e-6)
		if _, reached := r.DeflectionAt(model.Probe); reached != (model.Probe < r.Break.Load) {
			t.Errorf("at %g kgf, reached = %v", model.Probe, reached)
		}
	}
}
