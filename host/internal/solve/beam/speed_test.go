package beam

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// refactoring is the plain tangent: it adds D_p - D and the nails to the elastic band, and
// factors all of it with gonum for every solution. It calls LAPACK directly and reuses its
// arrays, which is quicker than mat.BandCholesky with its estimate of the condition number.
type refactoring struct {
	*mesh
	elastic, band blas64.SymmetricBand
	motion        []float64
}

func startRefactoring(model Model) *path {
	m := newMesh(&model)
	return newPath(m, &refactoring{m, m.elasticBand(), m.elasticBand(), make([]float64, m.unknowns)})
}

// plastic returns Da, and aᵀDa.
func (t *refactoring) plastic(f flow) (forces, float64) {
	fibre := t.fibres[f.fibre]
	da := forces{fibre.stretch.stiffness * f.normal.axial, fibre.bend.stiffness * f.normal.moment}
	return da, da.dot(f.normal)
}

func (t *refactoring) solve(rate response, multipliers, stiffnesses []float64, flows []flow) bool {
	copy(t.band.Data, t.elastic.Data)
	for j, joint := range t.joints {
		addMode(t.band, mode{joint.slip.terms, stiffnesses[j]})
	}
	for _, f := range flows {
		da, ada := t.plastic(f)
		terms := make([]term, 0, 4)
		for _, s := range t.fibres[f.fibre].stretch.terms {
			terms = append(terms, term{s.dof, s.weight * da.axial})
		}
		for _, b := range t.fibres[f.fibre].bend.terms {
			terms = append(terms, term{b.dof, b.weight * da.moment})
		}
		addMode(t.band, mode{terms, -1 / ada})
	}
	factor, ok := lapack64.Pbtrf(t.band)
	if !ok {
		return false
	}
	clear(t.motion)
	t.motion[t.loaded] = -loadShare
	lapack64.Pbtrs(factor, blas64.General{Rows: t.unknowns, Cols: 1, Stride: 1, Data: t.motion})
	t.observe(rate, t.motion)
	for p, f := range flows {
		da, ada := t.plastic(f)
		multipliers[p] = f.normal.dot(rate.forces(f.fibre)) / ada
		rate[2*f.fibre] -= multipliers[p] * da.axial
		rate[2*f.fibre+1] -= multipliers[p] * da.moment
	}
	return true
}

func sameAnswers(t reporter, got, want *Result) {
	t.Helper()
	near(t, "maximum load", got.Break.Load, want.Break.Load, 1e-6)
	near(t, "deflection", last(got.Deflections), last(want.Deflections), 1e-6)
	samePlace := func(a, b Event) bool { return a.Place == b.Place }
	if !slices.EqualFunc(got.Yields, want.Yields, samePlace) || !samePlace(got.Break, want.Break) {
		t.Errorf("the order is %v, %v; want %v, %v", got.Yields, got.Break, want.Yields, want.Break)
	}
}

func refactored(t testing.TB, model Model) *Result {
	t.Helper()
	result, err := startRefactoring(model).follow()
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestInfluenceAgreesWithRefactoring(t *testing.T) {
	for _, beam := range readReference(t).Beams {
		model := beam.Input.meshed(16, 4)
		sameAnswers(t, analyse(t, model), refactored(t, model))
	}
}

// BenchmarkAgainstRefactoring runs both tangents on the ten beams, and checks that they agree.
func BenchmarkAgainstRefactoring(b *testing.B) {
	for _, beam := range readReference(b).Beams {
		b.Run(beam.Name, func(b *testing.B) {
			var ours, theirs time.Duration
			var got, want *Result
			for b.Loop() {
				begun := time.Now()
				got = analyse(b, beam.Input.model())
				between := time.Now()
				want = refactored(b, beam.Input.model())
				ours, theirs = ours+between.Sub(begun), theirs+time.Since(between)
			}
			sameAnswers(b, got, want)
			b.ReportMetric(float64(ours)/float64(b.N), "ns/op")
			b.ReportMetric(float64(theirs)/float64(ours), "times-faster")
		})
	}
}

// BenchmarkColumns makes the same number of increments on finer and finer meshes, set-up
// included. The cost is linear where the time for each column stays level.
func BenchmarkColumns(b *testing.B) {
	const increments = 120
	for _, columns := range []int{20, 39, 78, 156} {
		b.Run(fmt.Sprint(columns), func(b *testing.B) {
			for b.Loop() {
				p := start(b, specimen5.meshed(columns, 6))
				for range increments {
					if err := p.advance(); err != nil || p.broken {
						b.Fatalf("stopped early: %v", err)
					}
				}
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*columns), "µs/column")
		})
	}
}

// BenchmarkToTheBreak is the whole analysis, in which a finer mesh also has more events.
func BenchmarkToTheBreak(b *testing.B) {
	for _, columns := range []int{20, 39, 78, 156} {
		b.Run(fmt.Sprint(columns), func(b *testing.B) {
			b.ReportAllocs()
			var result *Result
			for b.Loop() {
				result = analyse(b, specimen5.meshed(columns, 6))
			}
			b.ReportMetric(float64(len(result.Loads)-1), "increments")
			b.ReportMetric(float64(result.Solves), "solves")
		})
	}
}
