package beam

// fixed stands for a degree of freedom that is held at zero.
const fixed = -1

// body numbers the motions of a rigid element: towards midspan, upwards and anticlockwise.
type body struct{ u, v, turn int }

// term is one entry of a row of the matrix B.
type term struct {
	dof    int
	weight float64
}

// mode is one way in which a spring deforms, as a row of B, with its elastic stiffness.
type mode struct {
	terms     []term
	stiffness float64
}

func newMode(stiffness float64, terms ...term) mode {
	free := terms[:0]
	for _, t := range terms {
		if t.dof != fixed {
			free = append(free, t)
		}
	}
	return mode{free, stiffness}
}

func (m mode) deformation(motion []float64) float64 {
	sum := 0.0
	for _, t := range m.terms {
		sum += t.weight * motion[t.dof]
	}
	return sum
}

// fibre is a spring along the grain, the only kind that yields or breaks.
type fibre struct {
	Place
	stretch, bend mode
	surface
	// height is that of its centre above the soffit.
	height float64
}

// joint is the nails of one column.
type joint struct {
	column int
	nails  float64
	slip   mode
}

// mesh is the half beam. Unknowns are numbered column by column, which keeps the band narrow.
type mesh struct {
	*Model
	rows int
	// length is that of a column. The first is centred on the support and the last ends at midspan.
	length             float64
	unknowns           int
	loaded, deflecting int // the unknowns that take the load and give the deflection
	springs            int

	fibres []fibre
	joints []joint
	// linear holds the modes that stay elastic, which is all but those of fibres and joints.
	linear []mode
}

func newMesh(model *Model) *mesh {
	m := &mesh{Model: model, rows: 2 * model.Strips, length: model.Span / float64(2*model.Columns-1)}
	loadBar := 3 * m.rows * m.Columns
	m.loaded = loadBar
	m.deflecting = loadBar + 1
	m.unknowns = m.deflecting + m.rows
	if m.idealised {
		m.loaded = m.unknowns - 1
	}

	nails := make([]float64, m.Columns)
	for k, count := range m.Nails {
		// In whole numbers, so that a station on a boundary always goes to the column nearer midspan.
		column := (k*(2*m.Columns-1) + len(m.Nails)) / (2 * len(m.Nails))
		nails[column] += count
	}
	for column := range m.Columns {
		for row := range m.rows {
			m.addFibre(Place{column, row})
			switch {
			case row == m.Strips:
				m.addInterface(column, nails[column])
			case row > 0:
				m.addBond(Place{column, row})
			}
		}
	}
	m.addBar(Place{0, 0}, fixed)
	m.addBar(Place{m.Columns - 1, m.rows - 1}, loadBar)
	return m
}

// body returns an element's unknowns. The column after the last holds the bars at midspan.
func (m *mesh) body(column, row int) body {
	if column == m.Columns {
		return body{fixed, m.deflecting + row, fixed}
	}
	first := 3 * (column*m.rows + row)
	return body{first, first + 1, first + 2}
}

// strip returns the layer that a row lies in, and the row's depth.
func (m *mesh) strip(row int) (Layer, float64) {
	layer := m.Bottom
	if row >= m.Strips {
		layer = m.Top
	}
	return layer, layer.Depth / float64(m.Strips)
}

func (m *mesh) outline(p Place) Rectangle {
	_, h := m.strip(p.Row)
	y := float64(p.Row) * h
	if p.Row >= m.Strips {
		y = m.Bottom.Depth + float64(p.Row-m.Strips)*h
	}
	return Rectangle{X: (float64(p.Column) - 0.5) * m.length, Y: y, Width: m.length, Height: h}
}

func (m *mesh) addFibre(p Place) {
	layer, h := m.strip(p.Row)
	left, right := m.body(p.Column, p.Row), m.body(p.Column+1, p.Row)
	l1, l2 := m.length, m.length
	if p.Column == m.Columns-1 {
		l2 = 0
	}
	areaPerLength := 2 * layer.Width * h / (l1 + l2)
	m.fibres = append(m.fibres, fibre{
		Place:   p,
		stretch: newMode(layer.Modulus*areaPerLength, term{left.u, -1}, term{right.u, 1}),
		bend:    newMode(layer.Modulus*areaPerLength*h*h/12, term{left.turn, -1}, term{right.turn, 1}),
		surface: newSurface(layer, m.MomentWeight),
		height:  m.outline(p).Y + h/2,
	})
	m.addSpring(newMode(layer.ShearModulus*areaPerLength,
		term{left.v, -1}, term{left.turn, -l1 / 2}, term{right.v, 1}, term{right.turn, -l2 / 2}))
}

// addBond joins an element to the one below it in the same layer.
func (m *mesh) addBond(p Place) {
	layer, h := m.strip(p.Row)
	lower, upper := m.body(p.Column, p.Row-1), m.body(p.Column, p.Row)
	bearing := m.bearing(p.Row)
	m.addSpring(
		m.opening(p, bearing),
		m.sliding(p, layer.ShearModulus*layer.Width*m.length/h),
		newMode(bearing*m.length*m.length/12, term{lower.turn, -1}, term{upper.turn, 1}))
}

// addInterface joins the layers. They bear on each other only over the support and under the load.
func (m *mesh) addInterface(column int, nails float64) {
	p := Place{column, m.Strips}
	stiffness := nails * m.Withdrawal
	if column == 0 || column == m.Columns-1 || m.idealised {
		stiffness = m.bearing(p.Row)
	}
	m.addSpring(m.opening(p, stiffness))
	if nails > 0 {
		m.joints = append(m.joints, joint{column: column, nails: nails, slip: m.sliding(p, 0)})
	}
}

// addBar joins an element to the bar of the support or of the load.
func (m *mesh) addBar(p Place, bar int) {
	layer, h := m.strip(p.Row)
	m.addSpring(newMode(2*layer.CrossModulus*layer.Width*m.length/h, term{m.body(p.Column, p.Row).v, -1}, term{bar, 1}))
}

func (m *mesh) addSpring(modes ...mode) {
	m.springs++
	m.linear = append(m.linear, modes...)
}

// bearing is the stiffness across the grain between a row and the one below it.
func (m *mesh) bearing(row int) float64 {
	lower, h1 := m.strip(row - 1)
	upper, h2 := m.strip(row)
	return 2 * min(lower.Width, upper.Width) * m.length / (h1/lower.CrossModulus + h2/upper.CrossModulus)
}

// opening is the gap between an element and the one below it.
func (m *mesh) opening(p Place, stiffness float64) mode {
	return newMode(stiffness, term{m.body(p.Column, p.Row-1).v, -1}, term{m.body(p.Column, p.Row).v, 1})
}

// sliding is the slip between an element and the one below it.
func (m *mesh) sliding(p Place, stiffness float64) mode {
	lower, upper := m.body(p.Column, p.Row-1), m.body(p.Column, p.Row)
	_, h1 := m.strip(p.Row - 1)
	_, h2 := m.strip(p.Row)
	return newMode(stiffness, term{lower.u, 1}, term{lower.turn, -h1 / 2}, term{upper.u, -1}, term{upper.turn, -h2 / 2})
}
