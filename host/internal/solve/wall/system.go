package wall

import (
	"math"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/lapack/lapack64"
)

const (
	maxNewton = 12
	balanced  = 1e-10
)

// system is eqs. 31 and 35. Its unknowns z are each nail's t, the deflection and the load, scaled to like sizes.
type system struct {
	*Model
	law                    *law
	tScale, wScale, pScale float64
	// coupling is G = Z²/D + C.
	coupling float64
	// The Jacobian is bordered by a last row that fixes the step along the path.
	jacobian          blas64.General
	pivots            []int
	residual          []float64
	force, forceSlope []float64
	iterations        int
	worst             float64
}

func newSystem(m *Model) (*system, error) {
	size := len(m.Nails) + 2
	s := &system{
		Model:      m,
		wScale:     m.Length / 100,
		pScale:     m.looseLoad(),
		coupling:   m.Lever*m.Lever/m.Rigidity + m.Compliance,
		jacobian:   blas64.General{Rows: size, Cols: size, Stride: size, Data: make([]float64, size*size)},
		pivots:     make([]int, size),
		residual:   make([]float64, size),
		force:      make([]float64, size),
		forceSlope: make([]float64, size),
	}
	// A typical slip is that of a wall with no nails, from bending and from the stud's shortening.
	looseSlip := math.Pi*m.Lever*s.wScale/m.Length + s.pScale*m.Length/(2*m.StudModulus*m.studArea())
	s.tScale = math.Sqrt(float64(len(m.Nails))) * looseSlip
	var err error
	s.law, err = tabulate(m.NailLaw, 2*m.Lever+m.Length/50, s.coupling*m.Length/2)
	return s, err
}

// point is a state in balance.
type point struct {
	z, tangent []float64
	// orientation is the sign of the bordered determinant, which changes only across a bifurcation.
	orientation float64
	State
}

// State is the wall at one load. EndSlip is that of the first nail, and Stress the greatest in the stud.
type State struct{ Load, Deflection, EndSlip, Stress float64 }

// loadRate is how fast the scaled load rises along the path.
func (p *point) loadRate() float64 { return p.tangent[len(p.tangent)-1] }

func (s *system) jacobianRow(i int) []float64 { return s.jacobian.Data[i*s.jacobian.Stride:] }

// assemble fills the residual and the Jacobian at z. There is a row for each nail's slip, one for the moment, and last the border.
func (s *system) assemble(z, border []float64) {
	n := len(s.Nails)
	half := s.Length / 2
	wave := math.Pi / s.Length
	w := z[n] * s.wScale
	p := z[n+1] * s.pScale

	// Each nail's slip, less that which the load would cause with no nails.
	shortening := s.Eccentricity*s.Lever/s.Rigidity - 1/(s.StudModulus*s.studArea())
	for i, x := range s.Nails {
		slip, force, slipSlope, forceSlope := s.law.at(z[i] * s.tScale)
		s.force[i], s.forceSlope[i] = force, forceSlope
		bending := s.Lever * math.Cos(wave*x) / (wave * s.Rigidity)
		s.residual[i] = (slip - p*w*bending - p*shortening*(half-x)) / s.tScale
		row := s.jacobianRow(i)
		clear(row[:n])
		row[i] = slipSlope
		row[n] = -p * bending * s.wScale / s.tScale
		row[n+1] = -(w*bending + shortening*(half-x)) * s.pScale / s.tScale
	}

	// The balance of moments with no nails.
	moment := s.jacobianRow(n)
	scale := s.wScale * s.pScale
	s.residual[n] = (w*(s.pScale-p) - math.Pi*math.Pi*s.Eccentricity*p/8) / scale
	moment[n] = (s.pScale - p) / s.pScale
	moment[n+1] = -(w + math.Pi*math.Pi*s.Eccentricity/8) / s.wScale

	// What each nail's force adds to both.
	for j, xj := range s.Nails {
		for i, xi := range s.Nails {
			reach := s.coupling * (half - max(xi, xj))
			s.residual[i] += reach * s.force[j] / s.tScale
			s.jacobianRow(i)[j] += reach * s.forceSlope[j]
		}
		arm := s.Lever * wave * wave / 2 * (half*half - xj*xj) / scale
		s.residual[n] += arm * s.force[j]
		moment[j] = arm * s.forceSlope[j] * s.tScale
	}

	copy(s.jacobianRow(n+1), border)
	s.residual[n+1] = 0
}

// solve replaces b by the Jacobian's inverse times b, and returns the sign of the determinant, or 0 if it is singular.
func (s *system) solve(b []float64) (sign float64) {
	s.iterations++
	if !lapack64.Getrf(s.jacobian, s.pivots) {
		return 0
	}
	lapack64.Getrs(blas.NoTrans, s.jacobian, blas64.General{Rows: len(b), Cols: 1, Stride: 1, Data: b}, s.pivots)
	sign = 1
	for i, pivot := range s.pivots {
		if isSwapped := pivot != i; isSwapped {
			sign = -sign
		}
		if s.jacobianRow(i)[i] < 0 {
			sign = -sign
		}
	}
	return sign
}

// advance returns the state a distance along the tangent of another, or nil if Newton's method does not find it.
func (s *system) advance(from *point, distance float64) *point {
	z := floats.AddScaledTo(make([]float64, len(from.z)), from.z, distance, from.tangent)
	for range maxNewton {
		s.assemble(z, from.tangent)
		off := floats.Norm(s.residual, math.Inf(1))
		if off <= balanced*max(floats.Norm(z, 2), 1e-3) {
			s.worst = max(s.worst, off)
			return s.finish(z)
		}
		if s.solve(s.residual) == 0 {
			return nil
		}
		floats.Sub(z, s.residual)
	}
	return nil
}

// finish makes a point of z, at which the system has just been assembled.
func (s *system) finish(z []float64) *point {
	n := len(s.Nails)
	p := &point{z: z, tangent: make([]float64, n+2)}
	p.tangent[n+1] = 1
	p.orientation = s.solve(p.tangent)
	if p.orientation == 0 {
		return nil
	}
	floats.Scale(1/floats.Norm(p.tangent, 2), p.tangent)
	p.Deflection = z[n] * s.wScale
	p.Load = z[n+1] * s.pScale
	p.EndSlip, _, _, _ = s.law.at(z[0] * s.tScale)
	p.Stress = s.stress(p.Load, p.Deflection)
	return p
}

// stress is the greatest compression in the stud. Between two nails it is greatest at one of them.
func (s *system) stress(load, deflection float64) (greatest float64) {
	// sheathing is the axial force that the nails so far have passed into the sheathing.
	sheathing := 0.0
	stressAt := func(x float64) float64 {
		moment := load*(deflection*math.Sin(math.Pi*x/s.Length)+s.Eccentricity) + sheathing*s.Lever
		return (load-sheathing)/s.studArea() + s.StudModulus*math.Abs(moment)*s.StudDepth/(2*s.Rigidity)
	}
	from := 0.0
	for i := 0; i <= len(s.Nails); i++ {
		to := s.Length / 2
		if i < len(s.Nails) {
			to = s.Nails[i]
		}
		if to > from {
			greatest = max(greatest, stressAt(from), stressAt(to))
		}
		sheathing -= s.force[i]
		from = to
	}
	return greatest
}

// unloaded is the start of the path.
func (s *system) unloaded() *point {
	z := make([]float64, len(s.Nails)+2)
	upwards := make([]float64, len(z))
	upwards[len(z)-1] = 1
	s.assemble(z, upwards)
	return s.finish(z)
}
