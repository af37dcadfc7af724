package wall

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/floats"
)

// Steps are lengths in the scaled unknowns, in which the loose Euler load is 1.
const (
	firstStep, longestStep, shortestStep = 1e-3, 0.08, 1e-8
	levelStep                            = 0.01
	maxSteps                             = 4000
	// straightEnough is the cosine of the sharpest turn that one step may take.
	straightEnough = 0.985
)

// Path is the wall's response to one eccentricity. A state that it does not reach is nil.
type Path struct {
	States []State
	// Strength is the highest load before the stress limit is first reached, or before the path ends.
	Strength float64
	// AtLimit is where the stress first reaches the limit, and Peak the highest point at which the load turns down.
	AtLimit, Peak, FirstPeak *State
	AtDeflection, AtLoad     *State
}

// Failure is a path that could not be followed.
type Failure struct {
	Reason string
	// Load is the last at which the wall was in balance.
	Load       float64
	Iterations int
}

func (f *Failure) Error() string { return f.Reason }

// follow traces the path to the largest deflection, or if toLimit is set only to the stress limit.
func (s *system) follow(toLimit bool) (*Path, error) {
	path, at, step := &Path{States: []State{{}}}, s.unloaded(), firstStep
	fail := func(reason string) (*Path, error) {
		return nil, &Failure{reason, path.States[len(path.States)-1].Load, s.iterations}
	}
	if at == nil {
		return fail("the unloaded wall has no stiffness")
	}
	for range maxSteps {
		next := s.advance(at, step)
		// A sharp turn, or a change of orientation, is the sign of a jump to another branch.
		smooth := next != nil && next.orientation == at.orientation && floats.Dot(next.tangent, at.tangent) > straightEnough &&
			floats.Distance(next.z, at.z, 2) < 1.1*step
		switch {
		case !smooth && step > shortestStep:
			step /= 2
			continue
		case next == nil || next.orientation != at.orientation:
			beyond := s.beyond(at, 4*step)
			if beyond == nil {
				return fail("the nails' slips did not converge")
			}
			if floats.Dot(beyond.tangent, at.tangent) < -straightEnough {
				// A true bifurcation: the straight path goes on, but it is unstable.
				path.notePeak(at.State)
				return path, nil
			}
			if last := len(at.z) - 1; at.tangent[last] > 0 && beyond.tangent[last] <= 0 {
				path.notePeak(at.State)
			}
			at, step = beyond, firstStep
			continue
		}
		ended := s.note(path, at, next, step)
		if ended || toLimit && path.AtLimit != nil {
			return path, nil
		}
		// Where the load is nearly level, a long step could hide a peak and the dip after it.
		at, step = next, min(1.5*step, longestStep, max(levelStep*max(1, floats.Norm(next.z, 2)/2), 2*math.Abs(next.tangent[len(next.tangent)-1])))
	}
	return fail(fmt.Sprintf("the path did not end within %d steps", maxSteps))
}

// beyond steps over a corner of the path, as where a nail with a bilinear law yields, and heads on with the same orientation.
func (s *system) beyond(corner *point, distance float64) *point {
	z := floats.AddScaledTo(make([]float64, len(corner.z)), corner.z, distance, corner.tangent)
	s.assemble(z, corner.tangent)
	p := s.finish(z)
	if p != nil && p.orientation != corner.orientation {
		floats.Scale(-1, p.tangent)
		p.orientation = corner.orientation
	}
	return p
}

// note adds a step to the path, with what happened during it, and reports whether the path has ended.
func (s *system) note(path *Path, from, to *point, step float64) (ended bool) {
	crossing := func(g func(*point) float64) (*point, float64) {
		if g(from) >= 0 || g(to) < 0 {
			return nil, step
		}
		return s.locate(from, to, step, g)
	}
	if end, distance := crossing(func(p *point) float64 { return math.Abs(p.Deflection) - s.MaxDeflection }); end != nil {
		to, step, ended = end, distance, true
	}
	last := len(from.z) - 1
	if peak, distance := crossing(func(p *point) float64 { return -p.tangent[last] }); peak != nil && distance < step {
		// The load is then monotonic on each side.
		s.noteMonotonic(path, from, peak, distance)
		path.notePeak(peak.State)
		from, step = peak, floats.Dot(peak.tangent, floats.SubTo(make([]float64, last+1), to.z, peak.z))
	}
	s.noteMonotonic(path, from, to, step)
	return ended || to.Load <= 0
}

func (s *system) noteMonotonic(path *Path, from, to *point, step float64) {
	first := func(found **State, level float64, of func(*point) float64) {
		if *found == nil && level > 0 && of(to) >= level {
			p, _ := s.locate(from, to, step, func(p *point) float64 { return of(p) - level })
			*found = &p.State
		}
	}
	wasBelow := path.AtLimit == nil
	first(&path.AtLimit, s.StressLimit, func(p *point) float64 { return p.Stress })
	first(&path.AtDeflection, s.AtDeflection, func(p *point) float64 { return math.Abs(p.Deflection) })
	first(&path.AtLoad, s.AtLoad, func(p *point) float64 { return p.Load })
	if path.AtLimit == nil {
		path.Strength = max(path.Strength, to.Load)
	} else if wasBelow {
		path.Strength = max(path.Strength, path.AtLimit.Load)
	}
	path.States = append(path.States, to.State)
}

func (p *Path) notePeak(peak State) {
	if p.FirstPeak == nil {
		p.FirstPeak = &peak
	}
	if p.Peak == nil || peak.Load > p.Peak.Load {
		p.Peak = &peak
	}
}

// locate finds where g rises through zero within a step, by the Illinois method, and how far along that is.
func (s *system) locate(from, to *point, step float64, g func(*point) float64) (*point, float64) {
	low, high, gLow, gHigh := 0.0, step, g(from), g(to)
	size, side := gHigh-gLow, 0
	for range 60 {
		distance := (low*gHigh - high*gLow) / (gHigh - gLow)
		p := s.advance(from, distance)
		if p == nil {
			break
		}
		switch value := g(p); {
		case math.Abs(value) <= 1e-9*size || high-low < 1e-9*step:
			return p, distance
		case value < 0:
			if low, gLow = distance, value; side < 0 {
				gHigh /= 2
			}
			side = -1
		default:
			if to, high, gHigh = p, distance, value; side > 0 {
				gLow /= 2
			}
			side = 1
		}
	}
	return to, high
}
