// Package beam loads a simply supported beam of two nailed layers at midspan until it
// breaks, by the rigid-body-spring model.
//
// Half the span is cut into rigid rectangles, in columns along the span and strips through
// the depth. Springs along the grain yield in compression and break in tension on an ellipse
// of axial force and moment. The load rises from one such event to the next.
//
// Any consistent units will do. Every material value comes from the caller.
package beam

import (
	"errors"
	"fmt"
	"math"
)

// Limits of the mesh and the nailing, which bound the time and memory of a run.
const (
	MinColumns, MaxColumns = 4, 160
	MinStrips, MaxStrips   = 2, 18
	// MaxCells limits columns times strips.
	MaxCells    = 1000
	MaxStations = 200
)

// Layer is one of the two members.
type Layer struct {
	Width, Depth float64
	// Modulus is along the grain. CrossModulus is across it, with any Poisson effect included.
	Modulus, ShearModulus, CrossModulus float64
	// Compression, Tension and PlasticMoment are the capacities of one strip.
	Compression, Tension, PlasticMoment float64
}

// Model is a beam, its nailing and its mesh.
type Model struct {
	Span        float64
	Top, Bottom Layer
	// MomentWeight is w in the surface (N/N_p)² + w (M/M_p)² = 1.
	MomentWeight float64

	// Nails is the number of nails at each station. The stations divide the half span
	// equally: the first is over the support, and there is none at midspan.
	Nails []float64
	// NailLaw is the force on one nail at a positive slip. It must never fall.
	// It is extended as an odd function, and unloading retraces it.
	NailLaw func(slip float64) float64
	// Withdrawal is the axial stiffness of one nail.
	Withdrawal float64

	// Columns cut the half span, and Strips the depth of each layer.
	Columns, Strips int
	// Step is the most deflection that one increment may add once a spring has yielded.
	Step float64
	// Probe, if positive, is a load at which the curve should be exact.
	Probe float64

	// idealised ties the layers together in every column and loads the beam on its axis,
	// as beam theory assumes. It lets the model be compared with the closed form.
	idealised bool
}

type namedValue struct {
	name  string
	value float64
}

func (l Layer) values(layer string) []namedValue {
	of := " of the " + layer + " layer"
	return []namedValue{
		{"width" + of, l.Width}, {"depth" + of, l.Depth}, {"modulus" + of, l.Modulus},
		{"shear modulus" + of, l.ShearModulus}, {"modulus across the grain" + of, l.CrossModulus},
		{"compressive capacity" + of, l.Compression}, {"tensile capacity" + of, l.Tension},
		{"plastic moment" + of, l.PlasticMoment},
	}
}

func (m *Model) validate() error {
	switch {
	case m.Columns < MinColumns || m.Columns > MaxColumns:
		return fmt.Errorf("the mesh has %d columns: use %d to %d", m.Columns, MinColumns, MaxColumns)
	case m.Strips < MinStrips || m.Strips > MaxStrips:
		return fmt.Errorf("the mesh has %d strips to a layer: use %d to %d", m.Strips, MinStrips, MaxStrips)
	case m.Columns*m.Strips > MaxCells:
		return fmt.Errorf("the mesh has %d columns of %d strips: keep their product within %d", m.Columns, m.Strips, MaxCells)
	case len(m.Nails) < 1 || len(m.Nails) > MaxStations:
		return fmt.Errorf("the half span has %d nail stations: use 1 to %d", len(m.Nails), MaxStations)
	case m.NailLaw == nil:
		return errors.New("the nail has no load-slip law")
	}
	positive := []namedValue{{"span", m.Span}, {"weight of the moment", m.MomentWeight}, {"deflection step", m.Step}}
	positive = append(append(positive, m.Top.values("top")...), m.Bottom.values("bottom")...)
	for _, count := range m.Nails {
		positive = append(positive, namedValue{"number of nails at a station", count})
	}
	for _, v := range positive {
		if !finite(v.value) || v.value <= 0 {
			return fmt.Errorf("the %s must be finite and above zero", v.name)
		}
	}
	for _, v := range []namedValue{{"withdrawal stiffness", m.Withdrawal}, {"load", m.Probe}} {
		if !finite(v.value) || v.value < 0 {
			return fmt.Errorf("the %s must be finite and not negative", v.name)
		}
	}
	return nil
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
