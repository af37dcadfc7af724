package lower

import (
	"math"
	"reflect"
	"strings"

	"github.com/kugi/kugi/host/internal/script/chain"
)

// Math is all of package math that a lowered program calls. It can reach nothing else.
func Math(a chain.Arithmetic) map[string]reflect.Value {
	return map[string]reflect.Value{
		"Pow": reflect.ValueOf(math.Pow), "Hypot": reflect.ValueOf(math.Hypot),
		"Sqrt": reflect.ValueOf(math.Sqrt), "Cbrt": reflect.ValueOf(math.Cbrt),
		"Exp": reflect.ValueOf(math.Exp), "Expm1": reflect.ValueOf(math.Expm1),
		"Log": reflect.ValueOf(math.Log), "Log10": reflect.ValueOf(math.Log10), "Log1p": reflect.ValueOf(math.Log1p),
		"Sin": reflect.ValueOf(math.Sin), "Cos": reflect.ValueOf(math.Cos), "Tan": reflect.ValueOf(math.Tan),
		"Asin": reflect.ValueOf(math.Asin), "Acos": reflect.ValueOf(math.Acos), "Atan": reflect.ValueOf(math.Atan),
		"Sinh": reflect.ValueOf(math.Sinh), "Cosh": reflect.ValueOf(math.Cosh), "Tanh": reflect.ValueOf(math.Tanh),
		"Floor": reflect.ValueOf(a.Floor), "Ceil": reflect.ValueOf(a.Ceil), "Round": reflect.ValueOf(a.Round),
	}
}

// function writes a function of math. A call out of yaegi costs as much as twenty
// operations in it, so those that have an exact equivalent are written out.
func (w *writer) function(target string, e *chain.Expr) {
	switch {
	case e.Op == chain.OpMin || e.Op == chain.OpMax:
		better := map[chain.Op]string{chain.OpMin: "<", chain.OpMax: ">"}[e.Op]
		w.line("%s = %s", target, w.probed(e.Args[0]))
		for _, arg := range e.Args[1:] {
			next := w.probed(arg)
			w.line("if %s %s %s {\n%s = %s\n}", next, better, target, target, next)
		}
	case e.Op == chain.OpAbs:
		w.assign(target, e.Args[0])
		w.line("if %s <= %s {\n%s = %s - %s\n}", target, w.constant(0), target, w.constant(0), target)
	case e.Op == chain.OpPow && e.Args[1].Const && (e.Args[1].Value == 2 || e.Args[1].Value == 3 || e.Args[1].Value == 4):
		w.smallPower(target, w.operand(e.Args[0]), e.Args[1].Value)
	default:
		args := make([]string, len(e.Args))
		for i, arg := range e.Args {
			if e.Op == chain.OpSqrt { // It passes infinities and NaN on.
				args[i] = w.operand(arg)
			} else {
				args[i] = w.probed(arg)
			}
		}
		w.usesMath = true
		w.line("%s = math.%s(%s)", target, strings.ToUpper(string(e.Op[:1]))+string(e.Op[1:]), strings.Join(args, ", "))
	}
}

// smallPower multiplies in the order that math.Pow does, so the result is the same to the bit.
func (w *writer) smallPower(target, base string, exponent float64) {
	w.line("%s = %s * %s", target, base, base)
	switch exponent {
	case 3:
		w.line("%s = %s * %s", target, target, base)
	case 4:
		w.line("%s = %s * %s", target, target, target)
	}
}
