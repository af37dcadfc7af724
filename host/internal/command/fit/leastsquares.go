package fit

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const (
	// The search tries so many sizes of the parameters, from 10^leastPower to 10^mostPower, and descends from the best few.
	trials, descents      = 1500, 12
	leastPower, mostPower = -4, 6
	mostSteps             = 300
	// worstCondition is where the measurements no longer tell the parameters apart.
	worstCondition = 1e7
	// flat is the cosine between the residuals and the parameters' effects below which a point is a minimum.
	flat = 1e-5
)

var (
	errNoValue      = lang.Errorf("the clause gives no finite result at any value of the parameters that was tried: check the measurements' units, or give --start")
	errNoMinimum    = lang.Errorf("the search found no best fit, as the parameters keep running off: give --start, or fix a parameter with name=value")
	errUndetermined = lang.Errorf("the measurements cannot tell the parameters apart: measure over a wider range, or fix a parameter with name=value")
)

// problem is a sum of squares to make least.
type problem struct {
	// residuals returns nil where the model has no value.
	residuals func(parameters []float64) []float64
	// scale is the norm of the measurements.
	scale float64
}

type point struct {
	parameters, residuals []float64
	cost                  float64
}

func (p problem) at(parameters []float64) point {
	r := p.residuals(parameters)
	if r == nil {
		return point{parameters: parameters, cost: math.Inf(1)}
	}
	return point{parameters: parameters, residuals: r, cost: floats.Norm(r, 2)}
}

// solve returns the best point and its parameters' standard errors. A start that is NaN is searched for.
func (p problem) solve(ctx context.Context, start []float64) (point, []float64, error) {
	points := p.startingPoints(ctx, start)
	for i := range points {
		points[i] = p.descend(ctx, points[i])
	}
	if err := ctx.Err(); err != nil {
		return point{}, nil, err
	}
	best := slices.MinFunc(points, byCost)
	if best.residuals == nil {
		return best, nil, errNoValue
	}
	standardErrors, err := p.assess(best)
	return best, standardErrors, err
}

func byCost(a, b point) int { return cmp.Compare(a.cost, b.cost) }

// startingPoints tries random sizes for the parameters whose start is NaN, and returns the best few points.
func (p problem) startingPoints(ctx context.Context, start []float64) []point {
	if !floats.HasNaN(start) {
		return []point{p.at(slices.Clone(start))}
	}
	random := rand.New(rand.NewPCG(1, 1)) // Seeded, so that a fit can be repeated.
	var points []point
	for i := 0; i < trials && ctx.Err() == nil; i++ {
		guess := slices.Clone(start)
		for j := range guess {
			if math.IsNaN(guess[j]) {
				guess[j] = math.Pow(10, leastPower+(mostPower-leastPower)*random.Float64())
			}
		}
		points = append(points, p.at(guess))
		slices.SortStableFunc(points, byCost)
		points = points[:min(len(points), descents)]
	}
	return points
}

// jacobian has its columns scaled to length 1, and returns their lengths. It is nil if the model has no value beside the point.
func (p problem) jacobian(at point) (*mat.Dense, []float64) {
	j := mat.NewDense(len(at.residuals), len(at.parameters), nil)
	lengths := make([]float64, len(at.parameters))
	for i := range at.parameters {
		change, slope := p.centralDifference(at.parameters, i)
		if slope == 0 {
			return nil, nil
		}
		lengths[i] = slope
		floats.Scale(1/floats.Norm(change, 2), change)
		j.SetCol(i, change)
	}
	return j, lengths
}

// centralDifference returns the change of the residuals across a small step in one parameter, and its norm for a unit step.
func (p problem) centralDifference(parameters []float64, i int) (change []float64, slope float64) {
	step := cmp.Or(1e-5*math.Abs(parameters[i]), 1e-12)
	for range 5 {
		up, down := slices.Clone(parameters), slices.Clone(parameters)
		up[i] += step
		down[i] -= step
		above, below := p.residuals(up), p.residuals(down)
		if above == nil || below == nil {
			break
		}
		change = floats.SubTo(above, above, below)
		size := floats.Norm(change, 2)
		slope = size / (2 * step)
		if size >= 1e-8*p.scale {
			break
		}
		step *= 30 // A parameter near 0 needs a longer step to be felt above the rounding.
	}
	return change, slope
}

// descend is the method of Levenberg and Marquardt.
func (p problem) descend(ctx context.Context, at point) point {
	if at.residuals == nil {
		return at
	}
	damping := 1e-3
	for step := 0; step < mostSteps && ctx.Err() == nil; step++ {
		j, lengths := p.jacobian(at)
		if j == nil {
			break
		}
		next := at
		for next.cost >= at.cost && damping < 1e12 {
			next = p.at(damped(j, lengths, at, damping))
			damping *= 10
		}
		if next.cost >= at.cost {
			break
		}
		at = next
		damping = max(damping/100, 1e-18)
	}
	return at
}

// damped returns the parameters after one damped step, or as they are if its system cannot be solved.
func damped(j *mat.Dense, lengths []float64, at point, damping float64) []float64 {
	count := len(lengths)
	var system mat.Dense
	system.Stack(j, mat.NewDiagDense(count, slices.Repeat([]float64{math.Sqrt(damping)}, count)))
	right := slices.Concat(at.residuals, make([]float64, count))
	next := slices.Clone(at.parameters)
	var move mat.VecDense
	if err := move.SolveVec(&system, mat.NewVecDense(len(right), right)); err != nil {
		return next
	}
	for i := range next {
		next[i] -= move.AtVec(i) / lengths[i]
	}
	return next
}

// assess makes sure that a point is a minimum and the only one near, and returns its standard errors.
func (p problem) assess(at point) ([]float64, error) {
	j, lengths := p.jacobian(at)
	var svd mat.SVD
	if j == nil || !svd.Factorize(j, mat.SVDThin) || svd.Cond() > worstCondition {
		return nil, errUndetermined
	}
	var u, v mat.Dense
	var slope mat.VecDense
	svd.UTo(&u)
	svd.VTo(&v)
	slope.MulVec(u.T(), mat.NewVecDense(len(at.residuals), at.residuals))
	if slope.Norm(2) > flat*at.cost+1e-10*p.scale {
		return nil, errNoMinimum
	}
	degreesOfFreedom := len(at.residuals) - len(lengths)
	deviation := at.cost / math.Sqrt(float64(degreesOfFreedom))
	singular := svd.Values(nil)
	standardErrors := make([]float64, len(lengths))
	for i := range standardErrors {
		row := mat.Row(nil, i, &v)
		standardErrors[i] = deviation * floats.Norm(floats.DivTo(row, row, singular), 2) / lengths[i]
	}
	return standardErrors, nil
}
