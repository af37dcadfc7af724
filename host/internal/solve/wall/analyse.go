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
	path, err := s.follow(toEnd)
	if err != nil {
		return nil, err
	}
	// The search needs only each path's strength.
	m.AtDeflection, m.AtLoad = 0, 0
	search := &pointSearch{system: s, bestPoint: m.Eccentricity, bestStrength: path.Strength}
	// The best point lies between the centroids of the stud and of the rigidly joined section.
	rigid := -m.Lever / (m.StudModulus * m.studArea() * m.Compliance)
	maximise(search.strengthAt, 1.1*rigid, -0.1*rigid)
	best := search.bestPoint
	beside := min(search.strengthAt(best-offset), search.strengthAt(best+offset))
	if search.err != nil {
		return nil, search.err
	}
	return &Result{
		Path: path, BestPoint: search.bestPoint, BestStrength: search.bestStrength, BesideBest: beside,
		Iterations: s.iterations, Residual: s.worst,
	}, nil
}

// pointSearch tries loading points, and remembers the best. After a failure it does no more work.
type pointSearch struct {
	system                  *system
	bestPoint, bestStrength float64
	err                     error
}

func (p *pointSearch) strengthAt(eccentricity float64) float64 {
	if p.err != nil {
		return 0
	}
	p.system.Eccentricity = eccentricity
	path, err := p.system.follow(toStressLimit)
	if err != nil {
		p.err = err
		return 0
	}
	if path.Strength > p.bestStrength {
		p.bestPoint, p.bestStrength = eccentricity, path.Strength
	}
	return path.Strength
}

// maximise tries f on a grid, and then by golden section round the best. It needs no derivative, as f has a cliff.
func maximise(f func(float64) float64, low, high float64) {
	const intervals, sections = 8, 17
	width := (high - low) / intervals
	values := make([]float64, intervals+1)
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
