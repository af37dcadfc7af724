package formula

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// How tightly a piece of a formula binds in Excel.
const (
	bindsComparison = iota
	bindsSum
	bindsProduct
	bindsPower
	bindsAtom
)

// calls are the operations that are one call or one identity in Excel. Those with no function
// of their own are written so that they stay accurate near zero.
var calls = map[chain.Op]string{
	chain.OpAbs: "ABS(%s)", chain.OpSqrt: "SQRT(%s)", chain.OpExp: "EXP(%s)", chain.OpLog: "LN(%s)", chain.OpLog10: "LOG10(%s)",
	chain.OpSin: "SIN(%s)", chain.OpCos: "COS(%s)", chain.OpTan: "TAN(%s)", chain.OpAsin: "ASIN(%s)", chain.OpAcos: "ACOS(%s)",
	chain.OpAtan: "ATAN(%s)", chain.OpSinh: "SINH(%s)", chain.OpCosh: "COSH(%s)", chain.OpTanh: "TANH(%s)",
	chain.OpMin: "MIN(%s)", chain.OpMax: "MAX(%s)", chain.OpHypot: "SQRT(SUMSQ(%s))", chain.OpNot: "NOT(%s)",
	chain.OpFloor: "INT(%s)", chain.OpCeil: "(-INT(-(%s)))", chain.OpRound: "ROUND(%s,0)",
	chain.OpNeg:   "(-(%s))",
	chain.OpCbrt:  "(SIGN(%[1]s)*ABS(%[1]s)^(1/3))",
	chain.OpExpm1: "(TANH((%[1]s)/2)*(EXP(%[1]s)+1))",
	chain.OpLog1p: "IF(ABS(%[1]s)<0.5,2*ATANH((%[1]s)/(2+(%[1]s))),LN(1+(%[1]s)))",
}

var comparisons = map[chain.Op]string{chain.OpEq: "=", chain.OpNe: "<>", chain.OpLt: "<", chain.OpLe: "<=", chain.OpGt: ">", chain.OpGe: ">="}

func number(v float64) string {
	text := strconv.FormatFloat(math.Abs(v), 'G', -1, 64)
	if size := math.Abs(v); size >= 1e-4 && size < 1e15 {
		text = strconv.FormatFloat(size, 'f', -1, 64)
	}
	if v < 0 {
		return "(-" + text + ")"
	}
	return text
}

// quote writes text in pieces that are within Excel's limit of 255 characters.
func quote(text string) string {
	const longest = 120 // Some characters count twice.
	var pieces []string
	for i, line := range strings.Split(text, "\n") {
		if i > 0 {
			pieces = append(pieces, "CHAR(10)")
		}
		for piece := range slices.Chunk([]rune(line), longest) {
			pieces = append(pieces, `"`+strings.ReplaceAll(string(piece), `"`, `""`)+`"`)
		}
	}
	return cmp.Or(strings.Join(pieces, "&"), `""`)
}

func literal(t chain.Type, v float64) string {
	switch t.Kind {
	case chain.Bool:
		return strings.ToUpper(strconv.FormatBool(v != 0))
	case chain.Choice:
		return quote(t.Options.List[int(v)].Value)
	}
	return number(v)
}

func array(words []string) string { return "{" + strings.Join(view.Each(words, quote), ",") + "}" }

func when(condition, then, otherwise string) string {
	return "IF(" + condition + "," + then + "," + otherwise + ")"
}

func (w writer) expr(e *chain.Expr) string { return w.operand(e, bindsComparison) }

// operand writes e, in brackets if it binds less tightly than least.
func (w writer) operand(e *chain.Expr, least int) string {
	text, binds := w.term(e)
	switch {
	case len(text) > tooLong: // Identities repeat their argument, so nested ones would grow without bound.
		return text[:tooLong]
	case binds < least:
		return "(" + text + ")"
	}
	return text
}

func showsItsWorking(e *chain.Expr) (shows bool) {
	e.Walk(func(part *chain.Expr) { shows = shows || part.Op == chain.OpPi || part.Op == chain.OpRef })
	return shows
}

func (w writer) term(e *chain.Expr) (text string, binds int) {
	binary := func(operator string, binds, left int) (string, int) {
		return w.operand(e.Args[0], left) + operator + w.operand(e.Args[1], binds+1), binds
	}
	if e.Const && !showsItsWorking(e) {
		return literal(e.Type, e.Value), bindsAtom
	}
	switch e.Op {
	case chain.OpAdd, chain.OpSub:
		return binary(string(e.Op), bindsSum, bindsSum)
	case chain.OpMul, chain.OpDiv:
		return binary(string(e.Op), bindsProduct, bindsProduct)
	case chain.OpPow:
		if degree := 1 / e.Args[1].Value; e.Args[1].Const && math.Abs(math.Mod(math.Round(degree), 2)) == 1 && math.Abs(degree) > 2 {
			// Excel takes odd roots of negative numbers, and Go does not.
			power, _ := binary("^", bindsPower, bindsAtom)
			return when(w.operand(e.Args[0], bindsSum)+"<0", "NA()", power), bindsAtom
		}
		return binary("^", bindsPower, bindsAtom)
	}
	if operator := comparisons[e.Op]; operator != "" {
		return binary(operator, bindsComparison, bindsSum)
	}
	return w.atom(e), bindsAtom
}

func (w writer) atom(e *chain.Expr) string {
	switch e.Op {
	case chain.OpPi:
		return "PI()"
	case chain.OpAbsent:
		return `""`
	case chain.OpRef:
		return w.step(e.Step)
	case chain.OpGiven:
		return "(" + w.step(e.Step) + `<>"")`
	case chain.OpInterpolate:
		return w.interpolate(e)
	}
	args := view.Each(e.Args, w.expr)
	switch e.Op {
	case chain.OpAnd: // AND and OR would evaluate both sides.
		return when(args[0], args[1], "FALSE")
	case chain.OpOr:
		return when(args[0], "TRUE", args[1])
	case chain.OpIf:
		return when(args[0], args[1], args[2])
	case chain.OpPick:
		return "CHOOSE(MATCH(" + args[0] + "," + array(e.Args[0].Type.Options.Values()) + ",0)," + strings.Join(args[1:], ",") + ")"
	}
	return fmt.Sprintf(calls[e.Op], strings.Join(args, ","))
}

func (w writer) interpolate(e *chain.Expr) (text string) {
	argument, xs, ys := e.Table()
	atom := func(e *chain.Expr) string { return w.operand(e, bindsAtom) }
	x := atom(argument)
	for i := len(xs) - 2; i >= 0; i-- {
		segment := fmt.Sprintf("%[1]s+(%[2]s-%[1]s)*((%[3]s-%[4]s)/(%[5]s-%[4]s))", atom(ys[i]), atom(ys[i+1]), x, atom(xs[i]), atom(xs[i+1]))
		if text != "" {
			segment = when(x+"<="+atom(xs[i+1]), segment, text)
		}
		text = segment
	}
	return "(" + text + ")"
}
