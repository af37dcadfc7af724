package host_test

import (
	"fmt"
	"math"
	"path/filepath"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func TestASpanTableHoldsTheLongestLengthThatPasses(t *testing.T) {
	out := filepath.Join(t.TempDir(), "spans.xlsx")
	must(bundled().SpanTable(t.Context(), column, out, "", host.SizeOptions{
		Inputs:     map[string]string{"width": "150 mm", "compressive_strength": "18 MPa", "duration": "long"},
		Vary:       []string{"load=20,40,100kN", "depth=90,120mm", "buckling_length=500..6000mm:10mm"},
		Objectives: []host.Objective{{Of: "buckling_length", Maximise: true}},
	}, host.Display{}))
	cells := cellsOf(t, out)
	for i, load := range []float64{20e3, 40e3, 100e3} {
		for j, depth := range []float64{90, 120} {
			// The notification's curve, solved for the slenderness.
			factor := load / (6.6 * 150 * depth)
			slenderness := (1.3 - factor) * 100
			if factor < 0.3 {
				slenderness = math.Min(math.Sqrt(3000/factor), 150)
			}
			got, want := cells[place(fmt.Sprintf("Table!%c%d", 'B'+j, 6+i))], math.Floor(slenderness*depth/math.Sqrt(12)/10)*10
			if factor > 1 && got.Kind != xlsx.Blank || factor <= 1 && !scalar.EqualWithinRel(got.Number, want, 1e-12) {
				t.Errorf("%v N on %v mm: %+v, want %v", load, depth, got, want)
			}
		}
	}
}
