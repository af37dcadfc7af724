package beam

import (
	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
)

// loadShare is the part of the central load that the half beam carries.
const loadShare = 0.5

// elasticBand assembles the stiffness of everything but the slip of the nails. It is positive
// definite without them, because the bars at midspan hold both layers.
func (m *mesh) elasticBand() blas64.SymmetricBand {
	width := 3*m.rows + 2
	band := blas64.SymmetricBand{
		Uplo: blas.Upper, N: m.unknowns, K: width, Stride: width + 1,
		Data: make([]float64, m.unknowns*(width+1)),
	}
	for _, mode := range m.linear {
		addMode(band, mode)
	}
	for _, f := range m.fibres {
		addMode(band, f.stretch)
		addMode(band, f.bend)
	}
	return band
}

func addMode(band blas64.SymmetricBand, m mode) {
	for _, row := range m.terms {
		for _, column := range m.terms {
			if column.dof >= row.dof {
				band.Data[row.dof*band.Stride+column.dof-row.dof] += m.stiffness * row.weight * column.weight
			}
		}
	}
}

// response is all that the analysis watches, in one vector so that responses add quickly:
// the two forces of each fibre, then the slip of each joint, then the deflection.
type response []float64

func (m *mesh) newResponse() response { return make(response, 2*len(m.fibres)+len(m.joints)+1) }

func (r response) forces(fibre int) forces { return forces{r[2*fibre], r[2*fibre+1]} }

func (r response) deflection() float64 { return r[len(r)-1] }

func (m *mesh) slips(r response) []float64 { return r[2*len(m.fibres) : len(r)-1] }

// observe fills r with the response to a motion, taking every fibre as elastic.
func (m *mesh) observe(r response, motion []float64) {
	for i := range m.fibres {
		f := &m.fibres[i]
		r[2*i] = f.stretch.stiffness * f.stretch.deformation(motion)
		r[2*i+1] = f.bend.stiffness * f.bend.deformation(motion)
	}
	for j, joint := range m.joints {
		m.slips(r)[j] = joint.slip.deformation(motion)
	}
	r[len(r)-1] = -motion[m.deflecting]
}
