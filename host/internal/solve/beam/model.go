// Package beam loads a simply supported beam of two nailed layers at midspan until it
// breaks, by the rigid-body-spring model.
//
// Half the span is cut into rigid rectangles, in columns along the span and strips through
// the depth. Springs along the grain yield in compression and break in tension on an ellipse
// of axial force and moment. The load rises from one such event to the next.
//
// mesh.go lays out the elements and springs, and surface.go says when a spring yields or breaks.
// The elastic beam is factored once (band.go). Nail forces and plastic deformations are then loads
// on it, found from a small dense system (influence.go). increment.go finds how much load can be
// added before the next event, iterating on the nails' law (nails.go). path.go adds it, and checks
// every state against statics.
//
// Any consistent units will do. Every material value comes from the caller.
package beam

import (
	"math"

	"github.com/kugi/kugi/host/internal/base/lang"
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
	name  lang.Text
	value float64
}

func (l Layer) values(layer lang.Text) []namedValue {
	return []namedValue{
		{lang.Format("width of the %s layer", layer), l.Width},
		{lang.Format("depth of the %s layer", layer), l.Depth},
		{lang.Format("modulus of the %s layer", layer), l.Modulus},
		{lang.Format("shear modulus of the %s layer", layer), l.ShearModulus},
		{lang.Format("modulus across the grain of the %s layer", layer), l.CrossModulus},
		{lang.Format("compressive capacity of the %s layer", layer), l.Compression},
		{lang.Format("tensile capacity of the %s layer", layer), l.Tension},
		{lang.Format("plastic moment of the %s layer", layer), l.PlasticMoment},
	}
}

func (m *Model) validate() error {
	if err := m.validateMesh(); err != nil {
		return err
	}
	if m.NailLaw == nil {
		return lang.Errorf("the nail has no load-slip law")
	}
	for _, v := range m.positiveValues() {
		if !finite(v.value) || v.value <= 0 {
			return lang.Errorf("the %s must be finite and above zero", v.name)
		}
	}
	mayBeZero := []namedValue{
		{lang.Say("withdrawal stiffness"), m.Withdrawal},
		{lang.Say("load"), m.Probe},
	}
	for _, v := range mayBeZero {
		if !finite(v.value) || v.value < 0 {
			return lang.Errorf("the %s must be finite and not negative", v.name)
		}
	}
	return nil
}

func (m *Model) validateMesh() error {
	switch {
	case m.Columns < MinColumns || m.Columns > MaxColumns:
		return lang.Errorf("the mesh has %d columns: use %d to %d", m.Columns, MinColumns, MaxColumns)
	case m.Strips < MinStrips || m.Strips > MaxStrips:
		return lang.Errorf("the mesh has %d strips to a layer: use %d to %d", m.Strips, MinStrips, MaxStrips)
	case m.Columns*m.Strips > MaxCells:
		return lang.Errorf("the mesh has %d columns of %d strips: keep their product within %d", m.Columns, m.Strips, MaxCells)
	case len(m.Nails) < 1 || len(m.Nails) > MaxStations:
		return lang.Errorf("the half span has %d nail stations: use 1 to %d", len(m.Nails), MaxStations)
	}
	return nil
}

// positiveValues returns those that must be above zero.
func (m *Model) positiveValues() []namedValue {
	values := []namedValue{
		{lang.Say("span"), m.Span},
		{lang.Say("weight of the moment"), m.MomentWeight},
		{lang.Say("deflection step"), m.Step},
	}
	values = append(values, m.Top.values(lang.Say("top"))...)
	values = append(values, m.Bottom.values(lang.Say("bottom"))...)
	for _, count := range m.Nails {
		values = append(values, namedValue{lang.Say("number of nails at a station"), count})
	}
	return values
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }
