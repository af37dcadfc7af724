package wall

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/kugi/kugi/host/internal/base/lang"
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
	Cause error
	// Load is the last at which the wall was in balance.
	Load       float64
	Iterations int
}

func (f *Failure) Error() string { return f.Cause.Error() }

func (f *Failure) Unwrap() error { return f.Cause }

// extent is how far a path is followed.
type extent int

const (
	// toEnd is to the largest deflection.
	toEnd extent = iota
	toStressLimit
)

var (
	errNoStiffness = lang.Errorf("the unloaded wall has no stiffness")
	errSlips       = lang.Errorf("the nails' slips did not converge")
	errEndless     = lang.Errorf("the path did not end within %d steps", maxSteps)
)

// follow traces the path from the unloaded wall.
func (s *system) follow(until extent) (*Path, error) {
	path := &Path{States: []State{{}}}
	at := s.unloaded()
	if at == nil {
		return nil, s.failure(path, errNoStiffness)
	}
	step := firstStep
	for range maxSteps {
		next := s.advance(at, step)
		if !isSmooth(at, next, step) && step > shortestStep {
			step /= 2
			continue
		}
		isCorner := next == nil || next.orientation != at.orientation
		if isCorner {
			beyond := s.beyond(at, 4*step)
			if beyond == nil {
				return nil, s.failure(path, errSlips)
			}
			if floats.Dot(beyond.tangent, at.tangent) < -straightEnough {
				// A true bifurcation: the straight path goes on, but it is unstable.
				path.notePeak(at.State)
				return path, nil
			}
			if at.loadRate() > 0 && beyond.loadRate() <= 0 {
				path.notePeak(at.State)
			}
			at, step = beyond, firstStep
			continue
		}
		ended := s.note(path, at, next, step)
		if ended || (until == toStressLimit && path.AtLimit != nil) {
			return path, nil
		}
		at, step = next, stepFrom(next, step)
	}
	return nil, s.failure(path, errEndless)
}

func (s *system) failure(path *Path, cause error) *Failure {
	return &Failure{Cause: cause, Load: path.States[len(path.States)-1].Load, Iterations: s.iterations}
}

// isSmooth is false for a sharp turn, a long way or a change of orientation, which are signs of a jump to another branch.
func isSmooth(from, to *point, step float64) bool {
	if to == nil || to.orientation != from.orientation {
		return false
	}
	return floats.Dot(to.tangent, from.tangent) > straightEnough && floats.Distance(to.z, from.z, 2) < 1.1*step
}

// stepFrom lengthens the step, but not where the load is nearly level: a long one could hide a peak and the dip after it.
func stepFrom(p *point, lastStep float64) float64 {
	whereLevel := levelStep * max(1, floats.Norm(p.z, 2)/2)
	safe := max(whereLevel, 2*math.Abs(p.loadRate()))
	return min(1.5*lastStep, longestStep, safe)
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
	pastEnd := func(p *point) float64 { return math.Abs(p.Deflection) - s.MaxDeflection }
	if risesThroughZero(pastEnd, from, to) {
		to, step = s.locate(from, to, step, pastEnd)
		ended = true
	}
	falling := func(p *point) float64 { return -p.loadRate() }
	if risesThroughZero(falling, from, to) {
		peak, distance := s.locate(from, to, step, falling)
		if distance < step {
			// The load is monotonic on each side of the peak.
			s.noteMonotonic(path, from, peak, distance)
			path.notePeak(peak.State)
			rest := floats.SubTo(make([]float64, len(to.z)), to.z, peak.z)
			from, step = peak, floats.Dot(peak.tangent, rest)
		}
	}
	s.noteMonotonic(path, from, to, step)
	return ended || to.Load <= 0
}

func risesThroughZero(g func(*point) float64, from, to *point) bool { return g(from) < 0 && g(to) >= 0 }

// noteMonotonic adds a step over which the load only rises or only falls, with the levels that are first reached in it.
func (s *system) noteMonotonic(path *Path, from, to *point, step float64) {
	// reaching returns the state at which a measure reaches a level, or nil if it does not or no level is set.
	reaching := func(level float64, measure func(*point) float64) *State {
		isReached := level > 0 && measure(to) >= level
		if !isReached {
			return nil
		}
		p, _ := s.locate(from, to, step, func(p *point) float64 { return measure(p) - level })
		return &p.State
	}
	if path.AtLimit == nil {
		path.AtLimit = reaching(s.StressLimit, func(p *point) float64 { return p.Stress })
		withinLimit := to.Load
		if path.AtLimit != nil {
			withinLimit = path.AtLimit.Load
		}
		path.Strength = max(path.Strength, withinLimit)
	}
	if path.AtDeflection == nil {
		path.AtDeflection = reaching(s.AtDeflection, func(p *point) float64 { return math.Abs(p.Deflection) })
	}
	if path.AtLoad == nil {
		path.AtLoad = reaching(s.AtLoad, func(p *point) float64 { return p.Load })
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
	low, high := 0.0, step
	gLow, gHigh := g(from), g(to)
	size := gHigh - gLow
	// When the same end moves twice running, the value at the other is halved, so that it moves too.
	lowMovedLast, highMovedLast := false, false
	for range 60 {
		distance := (low*gHigh - high*gLow) / (gHigh - gLow)
		p := s.advance(from, distance)
		if p == nil {
			break
		}
		value := g(p)
		if math.Abs(value) <= 1e-9*size || high-low < 1e-9*step {
			return p, distance
		}
		if value < 0 {
			low, gLow = distance, value
			if lowMovedLast {
				gHigh /= 2
			}
		} else {
			to, high, gHigh = p, distance, value
			if highMovedLast {
				gLow /= 2
			}
		}
		lowMovedLast = value < 0
		highMovedLast = !lowMovedLast
	}
	return to, high
}
