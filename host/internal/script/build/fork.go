package build

import (
	"go/ast"
	"slices"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
)

// condition returns a reference to the step that holds a condition.
func (b *builder) condition(cond *chain.Expr, at ast.Node) *chain.Expr {
	if cond.Op == chain.OpRef {
		return cond
	}
	step := b.emit(chain.Condition, cond, at)
	b.spare[step] = true
	return ref(step)
}

// enter returns the branch, within the current one, where cond has the value is.
func (b *builder) enter(cond *chain.Step, is bool) *chain.Guard {
	key := chain.Guard{Parent: b.guard, Cond: cond, Is: is}
	if b.guards[key] == nil {
		depth := 0
		for g := &key; g != nil; g = g.Parent {
			depth++
		}
		within(depth, maxBranchDepth, "branches within one another")
		b.guards[key] = &key
	}
	return b.guards[key]
}

// encloses reports whether inner is outer, or lies within it.
func encloses(outer, inner *chain.Guard) bool {
	for inner != nil && inner != outer {
		inner = inner.Parent
	}
	return inner == outer
}

// junction is where the two branches of a condition meet again.
type junction struct {
	*builder
	cond      *chain.Expr
	then, els *chain.Guard
	at        ast.Node
}

// fork builds both branches of a condition, and joins what they leave.
func (b *builder) fork(cond *chain.Expr, at ast.Node, then, otherwise func()) {
	if cond.Const {
		if cond.Value == 0 {
			then = otherwise
		}
		then()
		return
	}
	f, outer := b.frame, b.guard
	cond = b.condition(cond, at)
	j := junction{b, cond, b.enter(cond.Step, true), b.enter(cond.Step, false), at}
	before := f.state
	b.spend(len(before.variables) / 4)
	run := func(g *chain.Guard, build func()) state {
		f.state, b.guard = before, g
		f.variables = slices.Clone(before.variables)
		build()
		f.variables, b.guard = f.variables[:len(before.variables)], outer
		return f.state
	}
	f.state = j.join(run(j.then, then), run(j.els, otherwise))
}

func (j junction) join(a, c state) state {
	joined := state{variables: a.variables, done: j.joinOutcomes(a.done, c.done), result: a.result}
	switch {
	case a.done == everywhere:
		joined.variables = c.variables
	case c.done != everywhere:
		for i, v := range a.variables {
			joined.variables[i].value = j.merge(v.value, c.variables[i].value, v.naming)
		}
	}
	x, xIsScalar := a.result.(scalar)
	y, yIsScalar := c.result.(scalar)
	switch {
	case a.result == nil:
		joined.result = c.result
	case xIsScalar && yIsScalar:
		joined.result = wrap(operation(chain.OpIf, x.expr.Type, j.cond, x.expr, y.expr))
	case c.result != nil:
		joined.result = j.merge(a.result, c.result, &naming{})
	}
	return joined
}

func (j junction) joinOutcomes(a, c outcome) outcome {
	expr := func(o outcome) *chain.Expr {
		if o.is {
			return ref(o.cond)
		}
		return not(ref(o.cond))
	}
	var either *chain.Expr
	switch {
	case a == c:
		return a
	case a.cond == nil && c.cond == nil:
		return outcome{j.cond.Step, a.is}
	case a.cond == nil && a.is:
		either = operation(chain.OpOr, boolType, j.cond, expr(c))
	case a.cond == nil:
		either = operation(chain.OpAnd, boolType, not(j.cond), expr(c))
	case c.cond == nil && c.is:
		either = operation(chain.OpOr, boolType, not(j.cond), expr(a))
	case c.cond == nil:
		either = operation(chain.OpAnd, boolType, j.cond, expr(a))
	default:
		either = operation(chain.OpIf, boolType, j.cond, expr(a), expr(c))
	}
	return outcome{j.condition(either, j.at).Step, true}
}

// merge is the value that a variable has after the branches: a in one, and c in the other.
func (j junction) merge(a, c value, n *naming) value {
	switch {
	case a == c:
		return a
	case a == spoilt{} || c == spoilt{}:
		return spoilt{}
	}
	set := a
	if a == (unset{}) {
		set = c
	}
	switch set.(type) {
	case checked:
		return set
	case scalar:
		x, _ := a.(scalar)
		y, _ := c.(scalar)
		return scalar{expr: j.mergeAtoms(x.expr, y.expr, n), partial: x.partial || y.partial || x.expr == nil || y.expr == nil}
	case optional:
		x, _ := a.(optional)
		y, _ := c.(optional)
		return optional{j.mergeAtoms(x.expr, y.expr, n), x.sure && y.sure}
	}
	x, xIsGroup := a.(*group)
	y, yIsGroup := c.(*group)
	switch {
	case xIsGroup && yIsGroup && len(x.items) == len(y.items):
		return j.mapItems(x, func(i int, m *declare.Member) value { return j.merge(x.items[i], y.items[i], j.partNaming(n, i, m)) })
	case a == unset{} || c == unset{}:
		return unset{}
	}
	return j.fail(j.at, "use it inside each branch", "the branches leave %.60s as different functions, or as lists of different lengths", n.GoName)
}

// mergeAtoms joins two atoms, either of which may be nil for none.
func (j junction) mergeAtoms(x, y *chain.Expr, n *naming) *chain.Expr {
	// A step made inside one branch is absent in the other as it is.
	bornIn := func(e *chain.Expr, g *chain.Guard) bool {
		return e.Op == chain.OpRef && !e.Const && encloses(g, e.Step.When)
	}
	switch {
	case x == nil && (y == nil || bornIn(y, j.els)):
		return y
	case y == nil && bornIn(x, j.then):
		return x
	case x == nil:
		x = &chain.Expr{Op: chain.OpAbsent, Type: y.Type}
	case y == nil:
		y = &chain.Expr{Op: chain.OpAbsent, Type: x.Type}
	case x.Type == y.Type && (x == y || x.Op == chain.OpRef && x.Step == y.Step || x.Const && y.Const && x.Step == nil && x.Value == y.Value):
		return x
	}
	x, y = as(x, y.Type), as(y, x.Type)
	if x.Type != y.Type {
		j.fail(j.at, "give it the same dimension in both", "dimensions differ: one branch leaves %.60s as %s and the other as %s",
			n.GoName, x.Type.Dim.Describe(), y.Type.Dim.Describe())
	}
	step := j.name(j.emit(chain.Value, operation(chain.OpIf, x.Type, j.cond, x, y), j.at), n)
	step.Merge, j.spare[step] = true, true
	return ref(step)
}
