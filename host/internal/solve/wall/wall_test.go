package wall

import (
	"encoding/json"
	"errors"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
)

// section is a wall in kgf and cm.
type section struct{ L, Bs, Hs, Es, Bp, Hp, Ep, Et float64 }

type curve struct{ A, B, C float64 }

var (
	ninePly   = section{240, 3.8, 8.9, 80000, 34.125, 0.9, 70000, 55000}
	fittedLaw = curve{950, 107, 0.546}
)

func (c curve) at(slip float64) float64 { return c.B * math.Pow(-math.Expm1(-c.A*slip/c.B), c.C) }

func (w section) model(nails []float64, law func(float64) float64, eccentricity float64) Model {
	return Model{
		Length: w.L, Rigidity: (w.Es*w.Bs*math.Pow(w.Hs, 3) + w.Ep*w.Bp*math.Pow(w.Hp, 3)) / 12, Lever: (w.Hs + w.Hp) / 2,
		Compliance: 1/(w.Es*w.Bs*w.Hs) + 1/(w.Et*w.Bp*w.Hp), StudWidth: w.Bs, StudDepth: w.Hs, StudModulus: w.Es,
		Nails: nails, NailLaw: law, Eccentricity: eccentricity, StressLimit: 300, MaxDeflection: w.L / 16,
	}
}

func even(t *testing.T, length, first, spacing float64) []float64 {
	nails, err := Layout(length, first, nil, spacing)
	if err != nil {
		t.Fatal(err)
	}
	return nails
}

func analyse(t *testing.T, m Model) *Result {
	t.Helper()
	r, err := Analyse(m, m.StudDepth/30)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func near(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !scalar.EqualWithinRel(got, want, tolerance) {
		t.Errorf("%s is %v, want %v", what, got, want)
	}
}

func TestSixWallsMatchAnIndependentCalculation(t *testing.T) {
	var reference struct {
		Walls []struct {
			Name                            string
			Wall                            section
			Nails                           []float64
			Law                             curve
			Eccentricity, Strength          float64
			FirstPeak, Peak, At5mm, AtLimit State
		}
	}
	text, err := os.ReadFile("testdata/reference.json")
	if err := errors.Join(err, json.Unmarshal(text, &reference)); err != nil || len(reference.Walls) != 6 {
		t.Fatal(err)
	}
	for _, c := range reference.Walls {
		m := c.Wall.model(c.Nails, c.Law.at, c.Eccentricity)
		m.AtDeflection = 0.5
		r := analyse(t, m)
		near(t, c.Name+" strength", r.Strength, c.Strength, 5e-4)
		for name, pair := range map[string][2]*State{
			"first peak": {r.FirstPeak, &c.FirstPeak}, "peak": {r.Peak, &c.Peak}, "5 mm": {r.AtDeflection, &c.At5mm}, "limit": {r.AtLimit, &c.AtLimit},
		} {
			near(t, c.Name+" load at "+name, pair[0].Load, pair[1].Load, 5e-4)
			near(t, c.Name+" deflection at "+name, pair[0].Deflection, pair[1].Deflection, 5e-3)
			near(t, c.Name+" stress at "+name, pair[0].Stress, pair[1].Stress, 5e-3)
			near(t, c.Name+" slip at "+name, pair[0].EndSlip, pair[1].EndSlip, 5e-3)
		}
	}
}

// The expected values are from the same independent calculation.
func TestTheCliffBesideTheBestPoint(t *testing.T) {
	nails := even(t, 240, 10, 10)
	above, below := analyse(t, ninePly.model(nails, fittedLaw.at, -0.62)), analyse(t, ninePly.model(nails, fittedLaw.at, -0.63))
	near(t, "strength above", above.Strength, 4547, 5e-4)
	near(t, "strength below", below.Strength, 3828, 5e-4)
	near(t, "first peak", above.FirstPeak.Load, 4623, 5e-4)
	near(t, "second peak", above.Peak.Load, 4636, 5e-4)
	near(t, "best strength", below.BestStrength, 4556, 5e-4)
	near(t, "best point", below.BestPoint, -0.625, 2e-3)
	furthest := 0.0
	for _, s := range below.States {
		furthest = max(furthest, s.Deflection)
	}
	if last := below.States[len(below.States)-1].Deflection; math.Abs(furthest-0.27) > 0.01 || last != -15 && math.Abs(last+15) > 1e-6 {
		t.Errorf("the deflection runs to %v and then to %v, not to 0.27 and then -15", furthest, last)
	}
	if r := analyse(t, ninePly.model(nails, fittedLaw.at, -1.3)); r.Peak != nil {
		t.Errorf("a peak at %+v", *r.Peak)
	}
}

func TestALinearLawTendsToTheCriticalLoadOfTheClosedForm(t *testing.T) {
	for spacing, tolerance := range map[float64]float64{10: 1.3e-3, 2.5: 1e-4} {
		m := ninePly.model(even(t, 240, spacing/2, spacing), func(slip float64) float64 { return 500 * spacing * slip }, 0)
		m.MaxDeflection = 240
		states := analyse(t, m).States
		// Southwell: W/P rises with W at a slope of 1/P_cr.
		a, b := states[len(states)/2], states[len(states)-1]
		loose, alpha := m.looseLoad(), math.Pi*math.Pi/(500*m.Compliance*240*240)
		near(t, "critical load", (b.Deflection-a.Deflection)/(b.Deflection/b.Load-a.Deflection/a.Load), loose*(1+m.Lever*m.Lever/(m.Compliance*m.Rigidity)/(1+alpha)), tolerance)
	}
}

func TestNailsThatCarryNothingLeaveTheLooseMembers(t *testing.T) {
	m := ninePly.model([]float64{10}, func(slip float64) float64 { return 1e-6 * slip }, 1)
	m.AtLoad = 2000
	near(t, "deflection", analyse(t, m).AtLoad.Deflection, math.Pi*math.Pi/8*2000/(m.looseLoad()-2000), 1e-6)
}

func TestBareStud(t *testing.T) {
	m := ninePly.model(nil, nil, 0)
	near(t, "the Euler load of Table 3", m.BareStrength(), 3060, 1e-4)
	m.Eccentricity, m.Length = 8.9/6, 1e-3
	near(t, "a stub loaded at its kern", m.BareStrength(), 150*3.8*8.9, 1e-6)
}

func randomWall(t *testing.T, r *rand.Rand, force, length float64) Model {
	between := func(low, high float64) float64 { return low + (high-low)*r.Float64() }
	stress := force / length / length
	w := section{
		between(200, 400) * length, between(3.8, 10.5) * length, between(7, 14) * length, between(6e4, 13e4) * stress,
		between(20, 45) * length, between(0.5, 1.8) * length, between(3e4, 8e4) * stress, between(3e4, 6e4) * stress,
	}
	law := curve{between(300, 6000) * force / length, between(50, 200) * force, between(0.35, 1)}
	at, spacing := law.at, between(7, 30)*length
	if r.IntN(4) == 0 {
		at = func(slip float64) float64 { return min(law.A*slip, law.B) }
	}
	m := w.model(even(t, w.L, between(0, 1)*spacing, spacing), at, between(-2.5, 2)*length)
	m.StressLimit = between(200, 500) * stress
	return m
}

func TestConvergesAndScalesWithUnits(t *testing.T) {
	for seed := range uint64(25) {
		const newton, millimetre = 9.80665, 10
		m := randomWall(t, rand.New(rand.NewPCG(seed, 1)), 1, 1)
		r, scaled := analyse(t, m), analyse(t, randomWall(t, rand.New(rand.NewPCG(seed, 1)), newton, millimetre))
		near(t, "scaled strength", scaled.Strength, r.Strength*newton, 1e-6)
		near(t, "scaled best strength", scaled.BestStrength, r.BestStrength*newton, 1e-3)
		rigid := m.looseLoad() * (1 + m.Lever*m.Lever/(m.Compliance*m.Rigidity))
		if !(r.Strength > 0 && r.Strength <= r.BestStrength && r.BestStrength < rigid && r.BesideBest <= r.BestStrength) {
			t.Errorf("seed %d: strength %v, best %v, rigid joint %v", seed, r.Strength, r.BestStrength, rigid)
		}
	}
}

func TestRefusesWhatItCannotFollow(t *testing.T) {
	for want, law := range map[string]func(float64) float64{
		"falls":    func(slip float64) float64 { return slip * math.Exp(-slip) },
		"no force": func(float64) float64 { return math.NaN() },
	} {
		if _, err := Analyse(ninePly.model([]float64{10}, law, 0), 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := Layout(240, 1, nil, 1); err == nil || !strings.Contains(err.Error(), "more than 60 nails") {
		t.Error(err)
	}
	if _, err := Layout(240, 120, nil, 10); err == nil {
		t.Error("a wall with no nail was taken")
	}
}
