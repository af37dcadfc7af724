package lower

import (
	"reflect"
	"strings"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/mathfunc"
)

// Math is all of package math that a lowered program calls. It can reach nothing else.
func Math(a chain.Arithmetic) map[string]reflect.Value {
	exports := map[string]reflect.Value{}
	for _, f := range mathfunc.All() {
		if f.Evaluation.Method == mathfunc.Call {
			exports[f.Name] = f.Evaluation.Compiled(a)
		}
	}
	return exports
}

// function writes a function of math. A call out of yaegi costs as much as twenty
// operations in it, so those that have an exact equivalent are written out.
func (w *writer) function(target string, e *chain.Expr) {
	if isSmallPower(e) {
		w.smallPower(target, w.operand(e.Args[0]), e.Args[1].Value)
		return
	}
	f, _ := mathfunc.Of(e.Op) // compute has dealt with every other operation.
	switch f.Evaluation.Method {
	case mathfunc.Least:
		w.extreme(target, "<", e.Args)
	case mathfunc.Greatest:
		w.extreme(target, ">", e.Args)
	case mathfunc.Magnitude:
		w.assign(target, e.Args[0])
		zero := w.constant(0)
		w.line("if %s <= %s {\n%s = %s - %s\n}", target, zero, target, zero, target)
	case mathfunc.Call:
		w.call(target, f, e.Args)
	}
}

// extreme writes the least or the greatest of args. An argument replaces those before it where the comparison holds.
func (w *writer) extreme(target, comparison string, args []*chain.Expr) {
	w.line("%s = %s", target, w.probed(args[0]))
	for _, arg := range args[1:] {
		next := w.probed(arg)
		w.line("if %s %s %s {\n%s = %s\n}", next, comparison, target, target, next)
	}
}

func (w *writer) call(target string, f mathfunc.Function, args []*chain.Expr) {
	names := make([]string, len(args))
	for i, arg := range args {
		if f.Evaluation.KeepsFaults {
			names[i] = w.operand(arg)
		} else {
			names[i] = w.probed(arg)
		}
	}
	w.usesMath = true
	w.line("%s = math.%s(%s)", target, f.Name, strings.Join(names, ", "))
}

func isSmallPower(e *chain.Expr) bool {
	if e.Op != chain.OpPow || !e.Args[1].Const {
		return false
	}
	exponent := e.Args[1].Value
	return exponent == 2 || exponent == 3 || exponent == 4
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
