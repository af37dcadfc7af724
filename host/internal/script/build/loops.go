package build

import (
	"go/ast"
	"go/token"

	"github.com/kugi/kugi/host/internal/script/declare"
)

// countingLoop unrolls for i := a; i < b; i++. Package subset has refused every other form.
func (b *builder) countingLoop(s *ast.ForStmt) {
	start, hasStart := s.Init.(*ast.AssignStmt)
	test, hasTest := s.Cond.(*ast.BinaryExpr)
	if !hasStart || !hasTest {
		b.unsupported(s)
		return
	}
	counter := start.Lhs[0].(*ast.Ident)
	first, firstKnown := b.expr(start.Rhs[0]).(whole)
	if !firstKnown || b.mentions(test.Y, counter) {
		b.unboundedLoop(s)
		return
	}
	end, endKnown := b.expr(test.Y).(whole)
	if !endKnown {
		b.unboundedLoop(s)
		return
	}
	if test.Op == token.LEQ {
		end++
	}
	b.unroll(s, s.Body, 0, int(end-first), func(i int) { b.declareVariable(b.info().Defs[counter], nil, first+whole(i)) })
}

func (b *builder) unboundedLoop(s ast.Stmt) {
	b.fail(s, "count in whole numbers up to a constant, and use if inside the loop for what depends on an input",
		"a loop without a constant bound is not in the script language")
}

func (b *builder) mentions(e ast.Expr, declared *ast.Ident) bool {
	for node := range ast.Preorder(e) {
		if ident, ok := node.(*ast.Ident); ok && b.info().Uses[ident] == b.info().Defs[declared] {
			return true
		}
	}
	return false
}

func (b *builder) rangeLoop(s *ast.RangeStmt) {
	over := b.settle(b.expr(s.X), wordNaming("x"), s.X)
	count, isCount := over.(whole)
	list, isList := over.(*group)
	if isList && list.shape.Kind == declare.List {
		count = whole(len(list.items))
	} else if !isCount {
		b.unsupported(s.X)
		return
	}
	b.unroll(s, s.Body, 0, int(count), func(i int) {
		if key, ok := s.Key.(*ast.Ident); ok {
			b.declareVariable(b.info().Defs[key], nil, whole(i))
		}
		if item, ok := s.Value.(*ast.Ident); ok && isList {
			b.declareVariable(b.info().Defs[item], list.shape.Elem, list.items[i])
		}
	})
}

// unroll builds a loop's body once for each pass. After a pass that may return, the rest lie in a branch.
func (b *builder) unroll(s ast.Stmt, body *ast.BlockStmt, from, count int, declareCounter func(i int)) {
	if count > maxIterations {
		b.fail(s, "use a closed form, or fewer terms", "the loop runs %d times, and the limit is %d", count, maxIterations)
		return
	}
	f := b.frame
	for i := from; i < count; i++ {
		b.spend(1)
		f.loops++
		b.scoped(func() {
			declareCounter(i)
			b.statements(body.List)
		})
		f.loops--
		if f.state.done != nowhere {
			b.unlessReturned(s, func() { b.unroll(s, body, i+1, count, declareCounter) })
			return
		}
	}
}
