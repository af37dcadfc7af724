package beam

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// A state beyond either of these is refused rather than reported.
const (
	maxResidual = 1e-4
	maxDrift    = 0.05
)

var (
	errSingular = lang.Errorf("the elastic beam cannot be solved: its sizes or moduli are too far apart")
	errBalance  = lang.Errorf("the forces went out of balance: the sizes or stiffnesses are too far apart")
	errDrift    = lang.Errorf("a yielded spring strayed from its yield surface: use a smaller deflection step")
)

// phase is the condition of a fibre.
type phase uint8

const (
	elastic   phase = iota // inside its surface
	flowing                // on it, and deforming plastically
	unloading              // on it, and moving inwards
)

// path is a beam part of the way to its break.
type path struct {
	*mesh
	tangent tangent
	nails   *nailing

	load        float64
	state, rate response
	phases      []phase
	// yielded lists the fibres that are not elastic.
	yielded     []int
	flows       []flow
	multipliers []float64

	broken bool
	result Result
}

// Analyse loads a beam until a spring breaks in tension. If the model is sound but the
// break cannot be reached, the error is a *Failure.
func Analyse(model Model) (*Result, error) {
	if err := model.validate(); err != nil {
		return nil, err
	}
	m := newMesh(&model)
	t, ok := newInfluence(m)
	if !ok {
		return nil, &Failure{Cause: errSingular}
	}
	return newPath(m, t).follow()
}

func newPath(m *mesh, t tangent) *path {
	p := &path{
		mesh: m, tangent: t, nails: newNailing(m),
		state: m.newResponse(), rate: m.newResponse(), phases: make([]phase, len(m.fibres)),
	}
	// Besides the rectangles there is a bar at midspan in each row, one at the support and one at the load.
	p.result.Elements = len(m.fibres) + m.rows + 2
	p.result.Springs = m.springs
	p.result.Outlines = make([][]Rectangle, m.Columns)
	for _, f := range m.fibres {
		p.result.Outlines[f.Column] = append(p.result.Outlines[f.Column], m.outline(f.Place))
	}
	for _, joint := range m.joints {
		p.result.NailColumns = append(p.result.NailColumns, joint.column)
	}
	p.plot()
	return p
}

func (p *path) follow() (*Result, error) {
	for !p.broken {
		balanced := p.load
		if err := p.advance(); err != nil {
			return nil, &Failure{Cause: err, Load: balanced, Solves: p.result.Solves}
		}
	}
	// A copy, so that the result does not keep the solver's arrays alive.
	result := p.result
	return &result, nil
}

// advance makes one increment.
func (p *path) advance() error {
	increment, err := p.findIncrement()
	if err != nil {
		return err
	}
	p.load += increment
	p.markEvents(increment)
	floats.AddScaled(p.state, increment, p.rate)
	nailMiss := p.nails.commit(p.slips(p.rate), increment)
	p.releaseUnloaded()
	p.plot()

	p.result.Residual = max(p.result.Residual, nailMiss/p.load, p.imbalance())
	if !finite(p.result.Residual) || p.result.Residual > maxResidual {
		return errBalance
	}
	if p.result.Drift > maxDrift {
		return errDrift
	}
	return nil
}

func (p *path) plot() {
	r := &p.result
	r.Loads = append(r.Loads, p.load)
	r.Deflections = append(r.Deflections, p.state.deflection())
	r.EndSlips = append(r.EndSlips, math.Abs(p.slips(p.state)[0]))
}

// markEvents notes the fibres that yield or break within an increment about to be added.
func (p *path) markEvents(increment float64) {
	within := increment + eventTolerance*p.load
	for i := range p.fibres {
		fibre := &p.fibres[i]
		f, rate := p.state.forces(i), p.rate.forces(i)
		if fibre.contains(f.after(within, rate)) {
			continue
		}
		distance, breaks := fibre.reach(f, rate, p.phases[i] != elastic)
		if distance > within {
			continue
		}
		event := Event{Place: fibre.Place, Load: p.load}
		if breaks {
			// Of several that break together, the one nearest midspan is named.
			p.broken = true
			p.result.Break = event
			continue
		}
		p.phases[i] = flowing
		p.yielded = append(p.yielded, i)
		yieldedBefore := slices.ContainsFunc(p.result.Yields, func(e Event) bool { return e.Place == event.Place })
		if !yieldedBefore {
			p.result.Yields = append(p.result.Yields, event)
		}
	}
}

// releaseUnloaded makes elastic the yielded fibres that are back inside their surface.
func (p *path) releaseUnloaded() {
	for _, i := range p.yielded {
		excess := p.fibres[i].yield.excess(p.state.forces(i))
		p.result.Drift = max(p.result.Drift, excess)
		if p.phases[i] == unloading && excess < 0 {
			p.phases[i] = elastic
		}
	}
	p.yielded = slices.DeleteFunc(p.yielded, func(i int) bool { return p.phases[i] == elastic })
}

// imbalance checks every cut across the beam against statics: no net axial force, and the
// moment of the reaction. It is relative to the moment at midspan.
func (p *path) imbalance() float64 {
	reaction := loadShare * p.load
	depth := p.Top.Depth + p.Bottom.Depth
	worst := 0.0
	for column := range p.Columns {
		var cut forces
		for i := column * p.rows; i < (column+1)*p.rows; i++ {
			f := p.state.forces(i)
			cut.axial += f.axial
			cut.moment += f.moment - f.axial*p.fibres[i].height
		}
		arm := (float64(column) + 0.5) * p.length
		if column == p.Columns-1 && !p.idealised {
			// The load acts half a column before this cut.
			arm -= p.length / 2
		}
		worst = max(worst, math.Abs(cut.axial)*depth, math.Abs(cut.moment-reaction*arm))
	}
	return worst / (reaction * p.Span / 2)
}
