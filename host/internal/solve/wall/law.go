package wall

import (
	"math"
	"sort"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const (
	// The table keeps within lawTolerance of the force at a slip, or of lawFloor times the greatest force.
	lawTolerance = 1e-6
	lawFloor     = 1e-2
	maxLawPoints = 40_000
	// The table starts with so many halvings of the greatest slip, and halves an interval at most maxLawDepth times more.
	firstHalvings = 30
	maxLawDepth   = 50
)

// law is the nail's curve as a table, by the measure t = slip + flexibility × force. Along t both
// slip and force have finite slopes, even where the curve starts vertically or ends level.
// A table also spares the interpreter millions of calls.
type law struct{ t, slip, force []float64 }

func tabulate(f func(float64) float64, maxSlip, flexibility float64) (*law, error) {
	greatest := f(maxSlip)
	if !isPositive(greatest) {
		return nil, lang.Errorf("the nail's law gives no force, or no finite one: it must rise from zero")
	}
	origin := &law{t: []float64{0}, slip: []float64{0}, force: []float64{0}}
	b := tabulation{table: origin, forceAt: f, flexibility: flexibility, greatest: greatest}
	for halvings := firstHalvings; halvings >= 0; halvings-- {
		slip := math.Ldexp(maxSlip, -halvings)
		if err := b.extendTo(slip, f(slip), 0); err != nil {
			return nil, err
		}
	}
	return b.table, nil
}

// extendTo adds a point to the table, after as many points between as keep it close to the curve.
func (b tabulation) extendTo(slip, force float64, depth int) error {
	l := b.table
	last := len(l.t) - 1
	middle := (l.slip[last] + slip) / 2
	between := b.forceAt(middle)
	slack := 1e-12 * b.greatest
	rises := between >= l.force[last]-slack && between <= force+slack // It is false for a NaN.
	if !rises {
		return lang.Errorf("the nail's law falls, or has no value, near a slip of %.3g: it must rise from zero", middle)
	}
	if last > maxLawPoints {
		return lang.Errorf("the nail's law is too uneven to follow: give a smooth one")
	}
	offChord := math.Abs(between - (l.force[last]+force)/2)
	if depth < maxLawDepth && offChord > lawTolerance*max(between, lawFloor*b.greatest) {
		if err := b.extendTo(middle, between, depth+1); err != nil {
			return err
		}
		return b.extendTo(slip, force, depth+1)
	}
	l.t = append(l.t, slip+b.flexibility*force)
	l.slip = append(l.slip, slip)
	l.force = append(l.force, force)
	return nil
}

// at returns the slip and force at t, and their slopes.
func (l *law) at(t float64) (slip, force, slipSlope, forceSlope float64) {
	size := math.Abs(t)
	i := min(max(sort.SearchFloat64s(l.t, size), 1), len(l.t)-1)
	run := l.t[i] - l.t[i-1]
	slipSlope = (l.slip[i] - l.slip[i-1]) / run
	forceSlope = (l.force[i] - l.force[i-1]) / run
	along := size - l.t[i-1]
	slip = math.Copysign(l.slip[i-1]+along*slipSlope, t)
	force = math.Copysign(l.force[i-1]+along*forceSlope, t)
	return slip, force, slipSlope, forceSlope
}

// tabulation is a law being made.
type tabulation struct {
	table       *law
	forceAt     func(slip float64) float64
	flexibility float64
	// greatest is the force at the greatest slip.
	greatest float64
}
