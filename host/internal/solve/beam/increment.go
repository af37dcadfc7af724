package beam

import (
	"math"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// Bounds on the work of one run. The nail law is called at most once per joint in each solve.
const (
	MaxSolves = 20000
	// maxTrials bounds the chord iterations of one increment.
	maxTrials = 300
	// maxFlowTrials bounds the search for the fibres that flow.
	maxFlowTrials = 200
)

const (
	// nailTolerance is the force by which an increment may miss the nail law, as a share of its load.
	nailTolerance = 2e-5
	// driftShare is the part of its remaining drift that a fibre may use in one increment.
	driftShare = 0.005
	// eventTolerance is the share of the load within which events count as simultaneous.
	eventTolerance = 1e-9
	// elasticSteps widens the step before first yield, where the path does not depend on it.
	elasticSteps = 4
	// plainTrials is how long an iteration runs before it turns to its slower, safer form.
	plainTrials = 12
	// trialsPerReview is how long the chords may make no progress before the increment is halved.
	trialsPerReview = 20
)

var (
	errMechanism = lang.Errorf("the beam became a mechanism before a spring broke in tension, as when the nails are strong enough to crush a whole layer")
	errFlow      = lang.Errorf("the yielded springs did not settle into loading and unloading, as when the nails are strong enough to crush a whole layer")
	errChords    = lang.Errorf("the nail forces did not settle in %d iterations: check the load-slip law for a jump", maxTrials)
	errSolves    = lang.Errorf("no spring broke within %d linear solutions: use a larger deflection step, or check the strengths", MaxSolves)
)

// findIncrement leaves the rates of the next increment in p.rate, and returns its load.
func (p *path) findIncrement() (float64, error) {
	ceiling := math.Inf(1)
	share := 1.0
	lastMiss, earlierMiss := math.Inf(1), math.Inf(1)
	for trial := 1; trial <= maxTrials; trial++ {
		if err := p.settleFlows(); err != nil {
			return 0, err
		}
		increment := min(p.distanceToEvent(), p.distanceToDrift(), ceiling)
		if !finite(increment) || p.rate.deflection() <= 0 {
			return 0, errMechanism
		}
		miss, err := p.nails.try(p.slips(p.state), p.slips(p.rate), increment)
		if err != nil {
			return 0, err
		}
		if miss <= nailTolerance*increment+negligible*p.load {
			return increment, nil
		}
		// A law that stiffens makes the plain iteration swing: damp it, and then try a shorter increment.
		if trial > plainTrials && miss >= lastMiss {
			share = 0.5
		}
		if trial%trialsPerReview == 0 {
			if miss > earlierMiss/2 {
				ceiling = increment / 2
			}
			earlierMiss = miss
		}
		p.nails.adopt(share)
		lastMiss = miss
	}
	return 0, errChords
}

// settleFlows solves until each yielded fibre either flows forwards or unloads elastically.
func (p *path) settleFlows() error {
	for trial := range maxFlowTrials {
		if p.result.Solves == MaxSolves {
			return errSolves
		}
		p.result.Solves++
		p.flows = p.flows[:0]
		for _, i := range p.yielded {
			if p.phases[i] == flowing {
				p.flows = append(p.flows, flow{fibre: i, normal: p.yieldNormal(i)})
			}
		}
		p.multipliers = resized(p.multipliers, len(p.flows))
		if !p.tangent.solve(p.rate, p.multipliers, p.nails.stiffness, p.flows) {
			return errMechanism
		}
		// Switching all at once is quick but can cycle. Switching only the first cannot (Murty's rule).
		firstOnly := trial >= plainTrials
		if !p.switchPhases(firstOnly) {
			return nil
		}
	}
	return errFlow
}

// switchPhases corrects the fibres whose phase the last solution contradicts, and reports whether there were any.
func (p *path) switchPhases(firstOnly bool) (switched bool) {
	// There is a multiplier for each flowing fibre, in the order of p.yielded.
	multipliers := p.multipliers
	for _, i := range p.yielded {
		phase := p.phases[i]
		if phase == flowing {
			if multipliers[0] < 0 {
				phase = unloading
			}
			multipliers = multipliers[1:]
		} else if p.movesOutwards(i) {
			phase = flowing
		}
		if phase == p.phases[i] {
			continue
		}
		p.phases[i] = phase
		switched = true
		if firstOnly {
			break
		}
	}
	return switched
}

func (p *path) yieldNormal(fibre int) forces {
	return p.fibres[fibre].yield.normal(p.state.forces(fibre))
}

// movesOutwards reports whether a fibre on its surface would leave it at the present rates.
func (p *path) movesOutwards(fibre int) bool {
	return p.yieldNormal(fibre).dot(p.rate.forces(fibre))*p.load > eventTolerance
}

// distanceToEvent is the load that can be added before a fibre yields or breaks, or the step runs out.
func (p *path) distanceToEvent() float64 {
	distance := p.Step / p.rate.deflection()
	if len(p.result.Yields) == 0 {
		distance *= elasticSteps
		// After first yield the probe is interpolated, so that it cannot shift the steps and the maximum.
		if toProbe := p.Probe - p.load; toProbe > eventTolerance*p.Probe {
			distance = min(distance, toProbe)
		}
	}
	for i := range p.fibres {
		f, rate := p.state.forces(i), p.rate.forces(i)
		// The surface is convex, so a fibre that ends inside it never left it.
		if !p.fibres[i].contains(f.after(distance, rate)) {
			r, _ := p.fibres[i].reach(f, rate, p.phases[i] != elastic)
			distance = min(distance, r)
		}
	}
	return distance
}

// distanceToDrift is the load that can be added before a flowing fibre, which moves along the
// tangent of its surface, has used a set share of the drift that is left to it.
func (p *path) distanceToDrift() float64 {
	distance := math.Inf(1)
	for _, f := range p.flows {
		surface := p.fibres[f.fibre].yield
		rate := p.rate.forces(f.fibre)
		left := max(maxDrift-surface.excess(p.state.forces(f.fibre)), driftShare*maxDrift)
		distance = min(distance, math.Sqrt(driftShare*left/surface.normal(rate).dot(rate)))
	}
	return distance
}
