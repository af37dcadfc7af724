package beam

import "math"

// forces are the axial force, tension positive, and the moment of a fibre, or their rates.
type forces struct{ axial, moment float64 }

func (f forces) dot(g forces) float64 { return f.axial*g.axial + f.moment*g.moment }

func (f forces) after(multiple float64, rate forces) forces {
	return forces{f.axial + multiple*rate.axial, f.moment + multiple*rate.moment}
}

// ellipse is the curve axial N² + moment M² = 1.
type ellipse struct{ axial, moment float64 }

// normal is half the gradient at f.
func (e ellipse) normal(f forces) forces { return forces{e.axial * f.axial, e.moment * f.moment} }

// excess is negative inside the ellipse and zero on it.
func (e ellipse) excess(f forces) float64 { return e.normal(f).dot(f) - 1 }

// exit is the multiple of rate that takes f out of the ellipse. It is +Inf if the line misses it.
func (e ellipse) exit(f, rate forces) float64 {
	// The excess at a multiple r is a r² + 2 b r + c.
	a := e.normal(rate).dot(rate)
	b := e.normal(f).dot(rate)
	c := e.excess(f)
	discriminant := b*b - a*c
	switch {
	case a == 0 || discriminant < 0:
		return math.Inf(1)
	case b > 0:
		// This form does not cancel.
		return max(-c/(b+math.Sqrt(discriminant)), 0)
	}
	return (math.Sqrt(discriminant) - b) / a
}

// surface is two half ellipses that meet at zero axial force. A fibre yields on the
// compressive half and breaks on the tensile one.
type surface struct{ yield, rupture ellipse }

func newSurface(l Layer, momentWeight float64) surface {
	moment := momentWeight / (l.PlasticMoment * l.PlasticMoment)
	return surface{
		yield:   ellipse{1 / (l.Compression * l.Compression), moment},
		rupture: ellipse{1 / (l.Tension * l.Tension), moment},
	}
}

func (s surface) contains(f forces) bool {
	if f.axial > 0 {
		return s.rupture.excess(f) < 0
	}
	return s.yield.excess(f) < 0
}

// reach is the multiple of rate at which a fibre next yields or breaks, and which of the two.
// A fibre that has yielded can only break, by passing into tension.
func (s surface) reach(f, rate forces, yielded bool) (multiple float64, breaks bool) {
	tensile := f.axial > 0 || (f.axial == 0 && rate.axial > 0)
	// crossing is the multiple at which the axial force changes sign.
	crossing := math.Inf(1)
	if f.axial*rate.axial < 0 {
		crossing = -f.axial / rate.axial
	}
	switch {
	case tensile:
		if r := s.rupture.exit(f, rate); r <= crossing {
			return r, true
		}
		return s.yield.exit(f, rate), false
	case !yielded:
		if r := s.yield.exit(f, rate); r <= crossing {
			return r, false
		}
	case math.IsInf(crossing, 1):
		return crossing, false
	case s.rupture.excess(f.after(crossing, rate)) >= 0:
		return crossing, true
	}
	return s.rupture.exit(f, rate), true
}
