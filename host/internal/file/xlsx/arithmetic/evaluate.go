package arithmetic

import (
	"cmp"

	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
)

// node is a part of a parsed formula.
type node interface {
	evaluate(*scope) (operand, error)
}

// scope is where a formula is computed.
type scope struct {
	sheet string
	cells Cells
	root  node
}

// operand is a value on its way through a formula.
type operand struct {
	Value
	// fromCell is set while it is the unchanged value of a cell. SUM treats a cell's text unlike a computed one.
	fromCell bool
}

type literal Value

func (l literal) evaluate(*scope) (operand, error) { return operand{Value: Value(l)}, nil }

// reference is an address or a defined name.
type reference struct{ use a1.Use }

func (r *reference) area(s *scope) (a1.Area, error) {
	sheet := cmp.Or(r.use.Sheet, s.sheet)
	if r.use.IsSpan {
		return a1.Area{Sheet: sheet, Range: r.use.Span.Range()}, nil
	}
	area, isArea := s.cells.Name(sheet, r.use.Name)
	if !isArea {
		return a1.Area{}, unsupported("the name %s, which is not one range of cells", r.use.Name)
	}
	area.Sheet = cmp.Or(area.Sheet, sheet)
	return area, nil
}

// values returns the cells that are not blank.
func (r *reference) values(s *scope) ([]Value, error) {
	area, err := r.area(s)
	if err != nil {
		return nil, err
	}
	return s.cells.Range(area.Sheet, area.Range)
}

func (r *reference) evaluate(s *scope) (operand, error) {
	area, err := r.area(s)
	if err != nil {
		return operand{}, err
	}
	if area.Range.From != area.Range.To {
		return operand{}, unsupported("the range %s where one value is needed", area.Range.String())
	}
	values, err := s.cells.Range(area.Sheet, area.Range)
	if err != nil {
		return operand{}, err
	}
	if len(values) == 0 {
		return operand{fromCell: true}, nil
	}
	return operand{Value: values[0], fromCell: true}, nil
}

// unary is a sign, a % or a pair of brackets.
type unary struct {
	operator string
	inner    node
}

func (u *unary) evaluate(s *scope) (operand, error) {
	inner, err := u.inner.evaluate(s)
	if err != nil {
		return operand{}, err
	}
	switch u.operator {
	case "-":
		return computed(calculate("*", inner.Value, numberValue(-1), false))
	case "%":
		return computed(calculate("/", inner.Value, numberValue(100), false))
	}
	return inner, nil
}

type binary struct {
	operator    string
	left, right node
}

func (b *binary) evaluate(s *scope) (operand, error) {
	left, err := b.left.evaluate(s)
	if err != nil {
		return operand{}, err
	}
	right, err := b.right.evaluate(s)
	if err != nil {
		return operand{}, err
	}
	switch b.operator {
	case "+", "-", "*", "/", "^":
		isLast := s.root == node(b)
		return computed(calculate(b.operator, left.Value, right.Value, isLast))
	case "&":
		return computed(join(left.Value, right.Value))
	}
	return computed(compare(b.operator, left.Value, right.Value))
}

type call struct {
	function  function
	arguments []node
}

func (c *call) evaluate(s *scope) (operand, error) { return c.function.compute(s, c.arguments) }

func computed(value Value, err error) (operand, error) { return operand{Value: value}, err }
