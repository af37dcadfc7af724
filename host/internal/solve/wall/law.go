package wall

import (
	"errors"
	"fmt"
	"math"
	"sort"
)

const (
	// The table keeps within lawTolerance of the force at a slip, or of lawFloor times the greatest force.
	lawTolerance = 1e-6
	lawFloor     = 1e-2
	maxLawPoints = 40_000
)

// law is the nail's curve as a table, by the measure t = slip + flexibility × force. Along t both
// slip and force have finite slopes, even where the curve starts vertically or ends level.
// A table also spares the interpreter millions of calls.
type law struct{ t, slip, force []float64 }

func tabulate(f func(float64) float64, maxSlip, flexibility float64) (*law, error) {
	l, greatest := &law{[]float64{0}, []float64{0}, []float64{0}}, f(maxSlip)
	if !(greatest > 0) || math.IsInf(greatest, 0) {
		return nil, errors.New("the nail's law gives no force, or no finite one: it must rise from zero")
	}
	var refine func(slip, force float64, depth int) error
	refine = func(slip, force float64, depth int) error {
		last := len(l.t) - 1
		middle := (l.slip[last] + slip) / 2
		between := f(middle)
		switch slack := 1e-12 * greatest; {
		case !(between >= l.force[last]-slack && between <= force+slack):
			return fmt.Errorf("the nail's law falls, or has no value, near a slip of %.3g: it must rise from zero", middle)
		case last > maxLawPoints:
			return errors.New("the nail's law is too uneven to follow: give a smooth one")
		case depth < 50 && math.Abs(between-(l.force[last]+force)/2) > lawTolerance*max(between, lawFloor*greatest):
			if err := refine(middle, between, depth+1); err != nil {
				return err
			}
			return refine(slip, force, depth+1)
		}
		l.t, l.slip, l.force = append(l.t, slip+flexibility*force), append(l.slip, slip), append(l.force, force)
		return nil
	}
	for halvings := 30; halvings >= 0; halvings-- {
		slip := math.Ldexp(maxSlip, -halvings)
		if err := refine(slip, f(slip), 0); err != nil {
			return nil, err
		}
	}
	return l, nil
}

// at returns the slip and force at t, and their slopes.
func (l *law) at(t float64) (slip, force, slipSlope, forceSlope float64) {
	size := math.Abs(t)
	i := min(max(sort.SearchFloat64s(l.t, size), 1), len(l.t)-1)
	run := l.t[i] - l.t[i-1]
	slipSlope, forceSlope = (l.slip[i]-l.slip[i-1])/run, (l.force[i]-l.force[i-1])/run
	along := size - l.t[i-1]
	return math.Copysign(l.slip[i-1]+along*slipSlope, t), math.Copysign(l.force[i-1]+along*forceSlope, t), slipSlope, forceSlope
}
