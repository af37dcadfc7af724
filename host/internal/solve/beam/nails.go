package beam

import (
	"math"

	"github.com/kugi/kugi/host/internal/base/lang"
)

var (
	errLawNotFinite = lang.Errorf("the nail's load-slip law gave no finite force: it must hold for every slip that the beam reaches")
	errLawFalls     = lang.Errorf("the nail's load-slip law falls as the slip grows: use one that rises from zero")
)

// negligible is the relative change below which a difference is rounding.
const negligible = 1e-10

// nailing is the state of the joints. Each is linearised by the chord of its law over the
// increment, since a law's tangent may be infinite at zero slip.
type nailing struct {
	joints []joint
	law    func(float64) float64
	// stiffness is the chord in use, and chord the one that the last trial found.
	stiffness, chord []float64
	// force is what the law gives in the accepted state, and trial what it gave in the last trial.
	force, trial []float64
	// carried is the force that the increments have put on each joint.
	carried []float64
}

func newNailing(m *mesh) *nailing {
	fresh := func() []float64 { return make([]float64, len(m.joints)) }
	n := &nailing{joints: m.joints, law: m.NailLaw, stiffness: fresh(), chord: fresh(), force: fresh(), trial: fresh(), carried: fresh()}
	for j := range n.stiffness {
		// Any start will do. This one scales with the units.
		n.stiffness[j] = m.Top.Modulus * m.Top.Width * m.Top.Depth / m.Span
	}
	return n
}

func (n *nailing) forceAt(joint int, slip float64) float64 {
	if slip == 0 {
		return 0
	}
	return math.Copysign(n.joints[joint].nails, slip) * n.law(math.Abs(slip))
}

// try finds the chords for an increment, and the largest force by which the stiffnesses in use miss the law.
func (n *nailing) try(slips, rates []float64, increment float64) (miss float64, err error) {
	for j, slip := range slips {
		added := rates[j] * increment
		n.trial[j] = n.forceAt(j, slip+added)
		gain := n.trial[j] - n.force[j]
		switch {
		case !finite(gain):
			return 0, errLawNotFinite
		case gain*added < 0 && math.Abs(gain) > negligible*math.Abs(n.force[j]):
			return 0, errLawFalls
		}
		n.chord[j] = n.stiffness[j]
		if math.Abs(added) > negligible*math.Abs(slip) {
			n.chord[j] = max(gain/added, 0)
		}
		miss = max(miss, math.Abs(gain-n.stiffness[j]*added))
	}
	return miss, nil
}

// adopt moves the stiffnesses by a share of the way to the last trial's chords.
func (n *nailing) adopt(share float64) {
	for j, chord := range n.chord {
		n.stiffness[j] = (1-share)*n.stiffness[j] + share*chord
	}
}

// commit accepts the last trial. It returns the largest force by which a joint is off its law.
func (n *nailing) commit(rates []float64, increment float64) (miss float64) {
	for j, rate := range rates {
		n.carried[j] += n.stiffness[j] * rate * increment
		n.force[j] = n.trial[j]
		miss = max(miss, math.Abs(n.carried[j]-n.force[j]))
	}
	n.adopt(1)
	return miss
}
