package wall

import (
	"math"
	"slices"
)

// Result is the path at the model's eccentricity, and the eccentricity at which the strength is greatest.
type Result struct {
	*Path
	BestPoint, BestStrength float64
	// BesideBest is the lower of the strengths at an offset to each side of the best point.
	BesideBest float64
	// Iterations counts the linear solutions made. Residual is the largest scaled out-of-balance of any state.
	Iterations int
	Residual   float64
}

// Analyse follows the wall, and searches for its best loading point. An error from a path is a *Failure.
func Analyse(m Model, offset float64) (*Result, error) {
	if err := m.validate(); err != nil {
		return nil, err
	}
	s, err := newSystem(&m)
	if err != nil {
		return nil, err
	}
	r := &Result{}
	if r.Path, err = s.follow(false); err != nil {
		return nil, err
	}
	r.BestPoint, r.BestStrength = m.Eccentricity, r.Strength
	m.AtDeflection, m.AtLoad = 0, 0
	strength := func(eccentricity float64) float64 {
		m.Eccentricity = eccentricity
		if err != nil {
			return 0
		}
		var path *Path
		if path, err = s.follow(true); err != nil {
			return 0
		}
		if path.Strength > r.BestStrength {
			r.BestPoint, r.BestStrength = eccentricity, path.Strength
		}
		return path.Strength
	}
	// The best point lies between the centroids of the stud and of the rigidly joined section.
	rigid := -m.Lever / (m.StudModulus * m.studArea() * m.Compliance)
	maximise(strength, 1.1*rigid, -0.1*rigid)
	best := r.BestPoint
	r.BesideBest = min(strength(best-offset), strength(best+offset))
	r.Iterations, r.Residual = s.iterations, s.worst
	return r, err
}

// maximise tries f on a grid, and then by golden section round the best. It needs no derivative, as f has a cliff.
func maximise(f func(float64) float64, low, high float64) {
	const intervals, sections = 8, 17
	width, values := (high-low)/intervals, make([]float64, intervals+1)
	for i := range values {
		values[i] = f(low + float64(i)*width)
	}
	centre := low + float64(slices.Index(values, slices.Max(values)))*width
	low, high = centre-width, centre+width
	left, right := high-(high-low)/math.Phi, low+(high-low)/math.Phi
	atLeft, atRight := f(left), f(right)
	for range sections {
		if atLeft > atRight {
			high, right, atRight = right, left, atLeft
			left = high - (high-low)/math.Phi
			atLeft = f(left)
		} else {
			low, left, atLeft = left, right, atRight
			right = low + (high-low)/math.Phi
			atRight = f(right)
		}
	}
}
