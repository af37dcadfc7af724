package fit

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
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
	errNoValue      = errors.New("the clause gives no finite result at any value of the parameters that was tried: check the measurements' units, or give --start")
	errNoMinimum    = errors.New("the search found no best fit, as the parameters keep running off: give --start, or fix a parameter with name=value")
	errUndetermined = errors.New("the measurements cannot tell the parameters apart: measure over a wider range, or fix a parameter with name=value")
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
	return point{parameters, r, floats.Norm(r, 2)}
}

// solve returns the best point and its parameters' standard errors. A start that is NaN is searched for.
func (p problem) solve(ctx context.Context, start []float64) (point, []float64, error) {
	random, byCost := rand.New(rand.NewPCG(1, 1)), func(a, b point) int { return cmp.Compare(a.cost, b.cost) }
	var points []point
	for i := 0; i < trials && ctx.Err() == nil && (i == 0 || floats.HasNaN(start)); i++ {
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

// jacobian has its columns scaled to length 1, and returns their lengths. It is nil if the model has no value beside the point.
func (p problem) jacobian(at point) (*mat.Dense, []float64) {
	j, lengths := mat.NewDense(len(at.residuals), len(at.parameters), nil), make([]float64, len(at.parameters))
	for i, value := range at.parameters {
		var change []float64
		step := cmp.Or(1e-5*math.Abs(value), 1e-12)
		// A parameter near 0 needs a longer step to be felt above the rounding.
		for try := 0; try < 5 && (try == 0 || floats.Norm(change, 2) < 1e-8*p.scale); try++ {
			up, down := slices.Clone(at.parameters), slices.Clone(at.parameters)
			up[i], down[i] = value+step, value-step
			above, below := p.residuals(up), p.residuals(down)
			if above == nil || below == nil {
				break
			}
			change = floats.SubTo(above, above, below)
			lengths[i], step = floats.Norm(change, 2)/(2*step), 30*step
		}
		if lengths[i] == 0 {
			return nil, nil
		}
		j.SetCol(i, floats.ScaleTo(change, 1/floats.Norm(change, 2), change))
	}
	return j, lengths
}

// descend is the method of Levenberg and Marquardt.
func (p problem) descend(ctx context.Context, at point) point {
	damping := 1e-3
	for step := 0; step < mostSteps && at.residuals != nil && ctx.Err() == nil; step++ {
		j, lengths := p.jacobian(at)
		if j == nil {
			break
		}
		next := at
		for ; next.cost >= at.cost && damping < 1e12; damping *= 10 {
			next = p.at(damped(j, lengths, at, damping))
		}
		if next.cost >= at.cost {
			break
		}
		at, damping = next, max(damping/100, 1e-18)
	}
	return at
}

func damped(j *mat.Dense, lengths []float64, at point, damping float64) []float64 {
	count := len(lengths)
	var system mat.Dense
	var move mat.VecDense
	system.Stack(j, mat.NewDiagDense(count, slices.Repeat([]float64{math.Sqrt(damping)}, count)))
	right := append(slices.Clone(at.residuals), make([]float64, count)...)
	next := slices.Clone(at.parameters)
	if move.SolveVec(&system, mat.NewVecDense(len(right), right)) == nil {
		for i := range next {
			next[i] -= move.AtVec(i) / lengths[i]
		}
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
	if slope.MulVec(u.T(), mat.NewVecDense(len(at.residuals), at.residuals)); slope.Norm(2) > flat*at.cost+1e-10*p.scale {
		return nil, errNoMinimum
	}
	deviation, singular := at.cost/math.Sqrt(float64(len(at.residuals)-len(lengths))), svd.Values(nil)
	standardErrors := make([]float64, len(lengths))
	for i := range standardErrors {
		row := mat.Row(nil, i, &v)
		standardErrors[i] = deviation * floats.Norm(floats.DivTo(row, row, singular), 2) / lengths[i]
	}
	return standardErrors, nil
}
