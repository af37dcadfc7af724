package build

import (
	"go/ast"
	"slices"

	"github.com/kugi/kugi/host/internal/script/chain"
)

// given is the condition under which an optional has a value.
func (b *builder) given(o optional) *chain.Expr {
	if o.expr == nil || o.sure {
		return truth(o.sure)
	}
	if b.knownGiven(o.expr.Step) {
		return truth(true)
	}
	return &chain.Expr{Op: chain.OpGiven, Type: boolType, Step: o.expr.Step}
}

func (b *builder) optionalField(o optional, e *ast.SelectorExpr) value {
	given := b.given(o)
	switch {
	case e.Sel.Name == "Given":
		return wrap(given)
	case isAlways(given, true):
		return wrap(o.expr)
	}
	name := b.frame.pkg.Text(e.X.Pos(), e.X.End())
	return b.fail(e, "read it inside `if "+name+".Given { ... }`, or as "+name+".Or(fallback)",
		"%s may have been left blank here", b.quote(e.X))
}

func (b *builder) orElse(call *ast.CallExpr) value {
	method, isMethod := ast.Unparen(call.Fun).(*ast.SelectorExpr)
	if !isMethod || len(call.Args) != 1 {
		return b.unsupported(call)
	}
	o, ok := b.expr(method.X).(optional)
	fallback := b.anyScalar(b.expr(call.Args[0]), call.Args[0])
	if !ok || fallback == nil {
		return b.unsupported(call)
	}
	if o.expr == nil {
		return wrap(fallback)
	}
	arms, ok := b.alike(call, "chooses between", o.expr, fallback)
	if !ok {
		return spoilt{}
	}
	given := b.given(o)
	if given.Const {
		return wrap(arms[0])
	}
	return wrap(operation(chain.OpIf, arms[0].Type, b.condition(given, call), arms[0], arms[1]))
}

// knownGiven reports whether a step is known to be present here. An input also is where its stand-in is known to be blank.
func (b *builder) knownGiven(step *chain.Step) bool {
	b.spend(len(b.chain.Inputs) / 8)
	if b.known(step, true) {
		return true
	}
	for _, in := range b.chain.Inputs {
		if in.Unless == nil {
			continue
		}
		if in.Step == step && b.known(in.Unless.Step, false) {
			return true
		}
		if in.Unless.Step == step && b.known(in.Step, false) {
			return true
		}
	}
	return false
}

// known reports whether the enclosing branches, or an earlier requirement, prove that a step is present.
// If present is false, it asks the same of the step being absent.
func (b *builder) known(step *chain.Step, present bool) bool {
	for g := b.guard; g != nil; g = g.Parent {
		if b.implies(ref(g.Cond), g.Is, step, present) {
			return true
		}
	}
	return slices.ContainsFunc(b.requirements, func(r *chain.Step) bool {
		return b.implies(r.Expr, true, step, present) && encloses(r.When, b.guard)
	})
}

// implies is known for one condition: it asks what follows when cond has the given value, is.
func (b *builder) implies(cond *chain.Expr, is bool, step *chain.Step, present bool) bool {
	b.spend(1)
	switch cond.Op {
	case chain.OpAbsent: // A faulty condition: do not report a second fault for it.
		return true
	case chain.OpGiven:
		return is == present && cond.Step == step
	case chain.OpRef:
		return cond.Step.Expr != nil && b.implies(cond.Step.Expr, is, step, present)
	case chain.OpNot:
		return b.implies(cond.Args[0], !is, step, present)
	case chain.OpAnd, chain.OpOr:
		// A true && and a false || give the value of both operands. Otherwise either one may be the cause.
		isAnd := cond.Op == chain.OpAnd
		bothKnown := isAnd == is
		if bothKnown {
			return b.implies(cond.Args[0], is, step, present) || b.implies(cond.Args[1], is, step, present)
		}
		return b.implies(cond.Args[0], is, step, present) && b.implies(cond.Args[1], is, step, present)
	}
	return false
}
