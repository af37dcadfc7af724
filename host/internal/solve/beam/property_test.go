package beam

import (
	"errors"
	"flag"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// TestMain seeds the property tests. The command line can still ask for another seed or more cases.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "2007", "rapid.checks": "40", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func between(t *rapid.T, name string, low, high float64) float64 {
	return low + (high-low)*float64(rapid.IntRange(0, 1000).Draw(t, name))/1000
}

func drawTimber(t *rapid.T) timber {
	return timber{between(t, "gravity", 0.3, 0.7), between(t, "E", 5e4, 16e4), between(t, "b", 4, 15), between(t, "t", 2, 12)}
}

// drawModel draws a beam that might be built, with the paper's nail.
func drawModel(t *rapid.T) Model {
	s := specimen{Top: drawTimber(t), Bottom: drawTimber(t), M: rapid.IntRange(1, 30).Draw(t, "stations")}
	s.Rows = float64(rapid.IntRange(1, 4).Draw(t, "rows"))
	s.Span = between(t, "slenderness", 8, 35) * (s.Top.T + s.Bottom.T)
	return s.meshed(rapid.IntRange(10, 45).Draw(t, "columns"), rapid.IntRange(3, 7).Draw(t, "strips"))
}

// drawLaw draws a law that an author might put in the paper's place.
func drawLaw(t *rapid.T) func(float64) float64 {
	force, slip := between(t, "force", 30, 300), between(t, "slip", 0.02, 0.5)
	return []func(float64) float64{
		func(s float64) float64 { return force * s / slip },
		func(s float64) float64 { return force * min(s/slip, 1) },
		func(s float64) float64 { return force * math.Pow(s/slip, 0.3) },
		func(s float64) float64 { return force * math.Tanh(s*s/slip/slip) },
		func(s float64) float64 { return force * math.Tanh(max(s/slip-0.2, 0)) },
	}[rapid.IntRange(0, 4).Draw(t, "law")]
}

// crushes reports whether the nails at a slip could crush half of the top layer or more.
func crushes(m Model, slip float64) bool {
	return float64(len(m.Nails))*m.Nails[0]*m.NailLaw(slip) > 0.5*float64(m.Strips)*m.Top.Compression
}

func TestConvergesOrSaysWhy(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		model := drawModel(t)
		if rapid.Bool().Draw(t, "another law") {
			model.NailLaw = drawLaw(t)
		}
		r, err := Analyse(model)
		var failure *Failure
		if errors.As(err, &failure) {
			if r != nil || lang.Explain(failure).Ja == "" || !finite(failure.Load) || failure.Solves > MaxSolves {
				t.Fatalf("result %v with failure %+v", r, failure)
			}
			if !crushes(model, 2) {
				t.Fatalf("a lightly nailed beam failed: %+v", failure)
			}
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		if !slices.IsSorted(r.Loads) || !slices.IsSorted(r.Deflections) || last(r.Loads) != r.Break.Load || r.Residual > maxResidual {
			t.Fatalf("an unsound path: %+v", r)
		}
		// No section can carry more than all its strips at their tensile capacity over the whole depth.
		tension := float64(model.Strips) * (model.Top.Tension + model.Bottom.Tension)
		if r.Break.Load <= 0 || r.Break.Load*model.Span/4 > tension*(model.Top.Depth+model.Bottom.Depth)/2 {
			t.Fatalf("an impossible load: %g", r.Break.Load)
		}
	})
}

// inUnits restates a model with forces and lengths multiplied by two factors.
func inUnits(m Model, force, length float64) Model {
	stress := force / (length * length)
	for _, l := range []*Layer{&m.Top, &m.Bottom} {
		*l = Layer{
			l.Width * length, l.Depth * length, l.Modulus * stress, l.ShearModulus * stress, l.CrossModulus * stress,
			l.Compression * force, l.Tension * force, l.PlasticMoment * force * length,
		}
	}
	law := m.NailLaw
	m.NailLaw = func(slip float64) float64 { return force * law(slip/length) }
	m.Span, m.Step, m.Withdrawal = m.Span*length, m.Step*length, m.Withdrawal*force/length
	return m
}

func TestScalesWithUnits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		model := drawModel(t)
		force, length := math.Pow(10, between(t, "force", -4, 4)), math.Pow(10, between(t, "length", -3, 3))
		want, wantErr := Analyse(model)
		got, err := Analyse(inUnits(model, force, length))
		if (err == nil) != (wantErr == nil) {
			t.Fatalf("in one set of units: %v; in the other: %v", wantErr, err)
		}
		if err == nil {
			near(t, "maximum load", got.Break.Load/force, want.Break.Load, 1e-5)
			near(t, "deflection", last(got.Deflections)/length, last(want.Deflections), 1e-5)
		}
	})
}

func TestFailuresGiveTheReasonAndTheLastLoad(t *testing.T) {
	paper := specimen5.model().NailLaw
	for name, c := range map[string]struct {
		change    func(*Model)
		reason    string
		pastYield bool
	}{
		"law that faults": {func(m *Model) { m.NailLaw = func(float64) float64 { return math.NaN() } }, "no finite force", false},
		"negative law":    {func(m *Model) { m.NailLaw = func(s float64) float64 { return -s } }, "falls", false},
		"law that softens": {func(m *Model) {
			m.NailLaw = func(s float64) float64 { return paper(s) - 100*max(s-0.3, 0) }
		}, "falls", true},
		"tiny step": {func(m *Model) { m.Columns, m.Step = 5, 1e-7 }, "larger deflection step", false},
	} {
		model := specimen5.model()
		c.change(&model)
		r, err := Analyse(model)
		var failure *Failure
		if r != nil || !errors.As(err, &failure) || !strings.Contains(failure.Error(), c.reason) {
			t.Errorf("%s: got %v", name, err)
		} else if failure.Solves > MaxSolves || (failure.Load > 400) != c.pastYield {
			t.Errorf("%s: got %+v", name, failure)
		}
	}
}

// A step far too large must not carry the yielded springs off their surface.
func TestLargeStepIsCutBack(t *testing.T) {
	model := specimen5.model()
	model.Step = model.Span
	near(t, "maximum load", analyse(t, model).Break.Load, 747.87, 0.003)
}

func TestNailsThatCrushALayer(t *testing.T) {
	for _, rows := range []float64{20, 40, 200} {
		beam := specimen5
		beam.M, beam.Rows = 8, rows
		model := beam.meshed(16, 4)
		r := analyse(t, model)
		sameAnswers(t, r, refactored(t, model))
		// A solid beam that is plastic in compression and breaks at three times that stress.
		solid := 4 * 0.003 * beam.Bottom.E * beam.Bottom.B * math.Pow(beam.Top.T+beam.Bottom.T, 2) / 3 / (beam.Span * 30 / 31)
		near(t, "against the solid beam", r.Break.Load, solid, 0.1)
	}
}

func TestRefusesAModelBeyondTheLimits(t *testing.T) {
	for want, change := range map[string]func(*Model){
		"161 columns":                  func(m *Model) { m.Columns = MaxColumns + 1 },
		"1 strips":                     func(m *Model) { m.Strips = 1 },
		"product":                      func(m *Model) { m.Columns, m.Strips = MaxColumns, MaxStrips },
		"0 nail stations":              func(m *Model) { m.Nails = nil },
		"201 nail stations":            func(m *Model) { m.Nails = make([]float64, MaxStations+1) },
		"no load-slip law":             func(m *Model) { m.NailLaw = nil },
		"span":                         func(m *Model) { m.Span = math.Inf(1) },
		"modulus of the bottom layer":  func(m *Model) { m.Bottom.Modulus = math.NaN() },
		"depth of the top layer":       func(m *Model) { m.Top.Depth = 0 },
		"number of nails at a station": func(m *Model) { m.Nails[2] = -1 },
		"withdrawal":                   func(m *Model) { m.Withdrawal = -1 },
	} {
		model := specimen5.model()
		change(&model)
		if _, err := Analyse(model); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error about %q", err, want)
		}
	}
}
