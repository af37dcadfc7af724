package lower

import "github.com/kugi/kugi/host/internal/script/chain"

// comparison writes what chain.Arithmetic.Compare does. It is written out, since a call out of yaegi is slow.
func (w *writer) comparison(target string, e *chain.Expr) {
	if w.chain.Arithmetic == chain.Exact || e.Args[0].Type.Kind != chain.Number {
		w.decide(target, w.probed(e.Args[0]), string(e.Op), w.probed(e.Args[1]))
		return
	}
	left, right := e.Sides()
	if left != e.Args[0] { // The difference itself may overflow.
		w.probed(e.Args[0])
		w.probed(e.Args[1])
	}
	x, y := w.probed(left), w.probed(right)
	switch e.Op {
	case chain.OpLt, chain.OpGe:
		w.decide(target, x, string(e.Op), w.lowEdge(right, y))
	case chain.OpLe, chain.OpGt:
		w.decide(target, x, string(e.Op), w.highEdge(right, y))
	default:
		isEqual := e.Op == chain.OpEq
		low := w.lowEdge(right, y)
		high := w.highEdge(right, y)
		w.line("%s = %s", target, w.truth(!isEqual))
		w.line("if %s >= %s {\nif %s <= %s {\n%s = %s\n}\n}", x, low, x, high, target, w.truth(isEqual))
	}
}

// lowEdge returns a variable with the least number that counts as equal to e, whose value is in name.
func (w *writer) lowEdge(e *chain.Expr, name string) string {
	if e.Const {
		low, _ := chain.Tolerant.Band(e.Value)
		return w.constant(low)
	}
	return w.scaled(name, 1-chain.Tolerance, 1+chain.Tolerance)
}

// highEdge is lowEdge for the greatest such number.
func (w *writer) highEdge(e *chain.Expr, name string) string {
	if e.Const {
		_, high := chain.Tolerant.Band(e.Value)
		return w.constant(high)
	}
	return w.scaled(name, 1+chain.Tolerance, 1-chain.Tolerance)
}

// scaled returns a variable with a value times the factor for its sign.
func (w *writer) scaled(name string, ifPositive, ifNegative float64) string {
	product := w.temporary()
	w.line("if %s < %s {", name, w.constant(0))
	w.line("%s = %s * %s", product, name, w.constant(ifNegative))
	w.line("} else {")
	w.line("%s = %s * %s", product, name, w.constant(ifPositive))
	w.line("}")
	return product
}

func (w *writer) decide(target, x, comparison, y string) {
	w.line("if %s %s %s {\n%s = %s\n} else {\n%s = %s\n}", x, comparison, y, target, w.truth(true), target, w.truth(false))
}
