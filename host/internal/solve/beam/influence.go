package beam

import (
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// flow is a fibre that deforms plastically along the normal of its surface.
type flow struct {
	fibre  int
	normal forces
}

// tangent solves the linearised beam.
type tangent interface {
	// solve finds the response to a unit of load and each flow's plastic multiplier, given the
	// joints' stiffnesses. It reports false if the beam is a mechanism.
	solve(rate response, multipliers, stiffnesses []float64, flows []flow) bool
}

// influence is a tangent that factors the elastic band once. Nail forces and plastic
// deformations are then loads on that elastic beam, and their sizes come from a dense system
// with one unknown for each joint and each flowing fibre (the Woodbury identity).
type influence struct {
	*mesh
	factor blas64.TriangularBand
	motion []float64

	ofLoad   response
	ofJoints []response
	// ofFibres holds the responses to a unit plastic stretch and a unit plastic bend,
	// computed when a fibre first flows.
	ofFibres [][2]response

	jointMatrix, coupling, flowMatrix, jointForces []float64
}

func newInfluence(m *mesh) (*influence, bool) {
	factor, ok := lapack64.Pbtrf(m.elasticBand())
	if !ok {
		return nil, false
	}
	t := &influence{
		mesh: m, factor: factor,
		motion:      make([]float64, m.unknowns),
		ofFibres:    make([][2]response, len(m.fibres)),
		jointMatrix: make([]float64, len(m.joints)*len(m.joints)),
		jointForces: make([]float64, len(m.joints)),
	}
	t.ofLoad = t.respond([]term{{m.loaded, -1}}, loadShare)
	for _, joint := range m.joints {
		t.ofJoints = append(t.ofJoints, t.respond(joint.slip.terms, 1))
	}
	return t, true
}

// respond solves the elastic beam for a load. The substitutions are written out because
// the load is zero up to its first term, and gonum's vector kernels beat its Pbtrs.
func (t *influence) respond(load []term, size float64) response {
	x := t.motion
	clear(x)
	first := t.unknowns
	for _, term := range load {
		x[term.dof] = size * term.weight
		first = min(first, term.dof)
	}
	// row is the part of a row of the factor that lies in the band, from the diagonal on.
	row := func(i int) []float64 {
		start := i * t.factor.Stride
		return t.factor.Data[start : start+min(t.factor.K+1, len(x)-i)]
	}
	for i := first; i < len(x); i++ {
		u := row(i)
		x[i] /= u[0]
		floats.AddScaled(x[i+1:i+len(u)], -x[i], u[1:])
	}
	for i := len(x) - 1; i >= 0; i-- {
		u := row(i)
		x[i] = (x[i] - floats.Dot(x[i+1:i+len(u)], u[1:])) / u[0]
	}
	r := t.newResponse()
	t.observe(r, x)
	return r
}

func (t *influence) ofFibre(i int) (stretch, bend response) {
	pair := &t.ofFibres[i]
	if pair[0] == nil {
		for k, mode := range []mode{t.fibres[i].stretch, t.fibres[i].bend} {
			pair[k] = t.respond(mode.terms, mode.stiffness)
			pair[k][2*i+k] -= mode.stiffness // A plastic deformation causes no force in its own spring.
		}
	}
	return pair[0], pair[1]
}

// compliance is the inverse of a joint's stiffness. A joint on a flat part of its law
// is given one too large to matter, in place of infinity.
func (t *influence) compliance(joint int, stiffness float64) float64 {
	return min(1/stiffness, 1e14*t.slips(t.ofJoints[joint])[joint])
}

// solve finds the joint forces q and the multipliers λ from
//
//	(F + 1/k) q - C λ = s    each joint slips as its force demands
//	Cᵀ q + H λ = w           each flowing fibre stays on its surface
//
// where s and w are the slips and the outward force rates of the elastic beam with no nails.
func (t *influence) solve(rate response, multipliers, stiffnesses []float64, flows []flow) bool {
	n := len(t.joints)
	for j, of := range t.ofJoints {
		copy(t.jointMatrix[j*n:], t.slips(of))
		t.jointMatrix[j*n+j] += t.compliance(j, stiffnesses[j])
	}
	joints, ok := cholesky(t.jointMatrix, n)
	if !ok {
		return false
	}
	q := vector(t.jointForces)
	copy(q.Data, t.slips(t.ofLoad))
	blas64.Trsv(blas.Trans, joints, q)
	if len(flows) > 0 && !t.solveFlows(multipliers, flows, joints) {
		return false
	}
	blas64.Trsv(blas.NoTrans, joints, q)

	copy(rate, t.ofLoad)
	for j, of := range t.ofJoints {
		floats.AddScaled(rate, -q.Data[j], of)
	}
	for p, f := range flows {
		stretch, bend := t.ofFibre(f.fibre)
		floats.AddScaled(rate, multipliers[p]*f.normal.axial, stretch)
		floats.AddScaled(rate, multipliers[p]*f.normal.moment, bend)
	}
	// The sum above cancels for a stiff joint; its force gives the slip to full precision.
	for j, force := range q.Data {
		t.slips(rate)[j] = force * t.compliance(j, stiffnesses[j])
	}
	return true
}

// solveFlows eliminates the joints, whose matrix is UᵀU, and solves for the multipliers.
// It takes U⁻ᵀs in jointForces and leaves U⁻ᵀ(s + Cλ) there.
func (t *influence) solveFlows(multipliers []float64, flows []flow, joints blas64.Triangular) bool {
	n, y := joints.N, len(flows)
	t.coupling = resized(t.coupling, y*n)
	t.flowMatrix = resized(t.flowMatrix, y*y)
	for p, f := range flows {
		stretch, bend := t.ofFibre(f.fibre)
		coupling := t.coupling[p*n:][:n]
		floats.ScaleTo(coupling, f.normal.axial, t.slips(stretch))
		floats.AddScaled(coupling, f.normal.moment, t.slips(bend))
		blas64.Trsv(blas.Trans, joints, vector(coupling))
		for other := p; other < y; other++ {
			g := flows[other]
			outwards := forces{axial: g.normal.dot(stretch.forces(g.fibre)), moment: g.normal.dot(bend.forces(g.fibre))}
			t.flowMatrix[p*y+other] = -f.normal.dot(outwards)
		}
		multipliers[p] = f.normal.dot(t.ofLoad.forces(f.fibre)) - floats.Dot(coupling, t.jointForces)
	}
	coupling := blas64.General{Rows: y, Cols: n, Stride: n, Data: t.coupling}
	blas64.Syrk(blas.NoTrans, 1, coupling, 1, blas64.Symmetric{Uplo: blas.Upper, N: y, Stride: y, Data: t.flowMatrix})
	factor, ok := cholesky(t.flowMatrix, y)
	if !ok {
		return false
	}
	blas64.Trsv(blas.Trans, factor, vector(multipliers))
	blas64.Trsv(blas.NoTrans, factor, vector(multipliers))
	blas64.Gemv(blas.Trans, 1, coupling, vector(multipliers), 1, vector(t.jointForces))
	return true
}

func cholesky(upper []float64, n int) (blas64.Triangular, bool) {
	return lapack64.Potrf(blas64.Symmetric{Uplo: blas.Upper, N: n, Stride: n, Data: upper})
}

func vector(data []float64) blas64.Vector { return blas64.Vector{N: len(data), Inc: 1, Data: data} }

// resized returns a slice of n values, in the memory of the old one if it has room. The values are not cleared.
func resized(old []float64, n int) []float64 { return slices.Grow(old[:0], n)[:n] }
