package beam

import "slices"

// Place names a spring along the grain after the element on its support side.
// Columns count from the support and rows from the bottom, both from 0.
type Place struct{ Column, Row int }

// Event is a spring reaching its surface.
type Event struct {
	Place
	Load float64
}

// Rectangle is the outline of an element. X is measured from the support and Y from the soffit.
type Rectangle struct{ X, Y, Width, Height float64 }

// Result is a beam loaded until it broke. Loads are the whole central load.
type Result struct {
	// Loads, Deflections and EndSlips are the path, from zero to the break.
	Loads, Deflections, EndSlips []float64
	// Yields lists each spring that yielded, once, in order.
	Yields []Event
	// Break is the first spring to break in tension. Its load is the maximum.
	Break Event

	// Outlines holds the rectangular elements by column, then row.
	Outlines    [][]Rectangle
	NailColumns []int
	// Elements and Springs count the model's parts, the bars and their springs included.
	Elements, Springs int

	// Solves is the number of linear solutions made.
	Solves int
	// Residual is the largest relative out-of-balance of any section or nail, in any accepted state.
	Residual float64
	// Drift is the most that a flowing spring strayed outside its surface, in the surface's own measure.
	Drift float64
}

// DeflectionAt reads the path at a load. It reports false for a load the beam did not reach.
func (r *Result) DeflectionAt(load float64) (float64, bool) {
	i, exact := slices.BinarySearch(r.Loads, load)
	switch {
	case exact:
		return r.Deflections[i], true
	case i == 0 || i == len(r.Loads):
		return 0, false
	}
	share := (load - r.Loads[i-1]) / (r.Loads[i] - r.Loads[i-1])
	return r.Deflections[i-1] + share*(r.Deflections[i]-r.Deflections[i-1]), true
}

// Failure is an analysis that began and could not reach the break.
type Failure struct {
	Cause error
	// Load is the last load at which the beam was in balance.
	Load   float64
	Solves int
}

func (f *Failure) Error() string { return f.Cause.Error() }

func (f *Failure) Unwrap() error { return f.Cause }
