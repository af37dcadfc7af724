package build

import (
	"go/ast"
	"strings"

	"github.com/kugi/kugi/host/internal/script/chain"
)

// mathCall builds a function of package math, or the built-in min or max.
// The chain's operations are named as the functions are.
func (b *builder) mathCall(name string, call *ast.CallExpr) value {
	op := chain.Op(strings.ToLower(name))
	args := make([]*chain.Expr, len(call.Args))
	sound := len(args) > 0
	for i, arg := range call.Args {
		args[i] = b.number(arg)
		sound = sound && args[i] != nil
	}
	if !sound {
		return b.unsupported(call)
	}
	t, ok := args[0].Type, true
	switch op {
	case chain.OpMin, chain.OpMax, chain.OpHypot:
		if len(args) == 1 {
			return wrap(args[0])
		}
		if args, ok = b.alike(call, "is given", args...); ok {
			t = args[0].Type
		}
	case chain.OpAbs:
	case chain.OpSqrt:
		t, ok = b.raised(args[0], 1.0/2, call)
	case chain.OpCbrt:
		t, ok = b.raised(args[0], 1.0/3, call)
	case chain.OpPow:
		t, ok = b.powerType(args[0], args[1], call)
	default:
		ok = b.pure(args[0], call.Args[0], "the argument of math."+name)
	}
	if !ok {
		return spoilt{}
	}
	return wrap(operation(op, t, args...))
}

func (b *builder) powerType(base, exponent *chain.Expr, call *ast.CallExpr) (chain.Type, bool) {
	switch {
	case !b.pure(exponent, call.Args[1], "an exponent"):
		return chain.Type{}, false
	case exponent.Const:
		return b.raised(base, exponent.Value, call)
	}
	return chain.Type{}, b.pure(base, call.Args[0], "the base of a power whose exponent varies")
}
