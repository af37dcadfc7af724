package build

import (
	"go/ast"
	"go/types"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
)

// expr returns what an expression stands for.
func (b *builder) expr(e ast.Expr) value {
	b.spend(1)
	if typed := b.info().Types[e]; typed.Value != nil {
		return b.constant(e, typed)
	}
	return b.evaluate(e)
}

func (b *builder) evaluate(e ast.Expr) value {
	switch n := e.(type) {
	case *ast.ParenExpr:
		return b.expr(n.X)
	case *ast.Ident:
		return b.named(n)
	case *ast.SelectorExpr:
		return b.selector(n)
	case *ast.UnaryExpr:
		return b.unary(n)
	case *ast.BinaryExpr:
		return b.binary(n)
	case *ast.CallExpr:
		return b.call(n)
	case *ast.IndexExpr:
		return b.entry(n)
	case *ast.CompositeLit:
		return b.composite(n, nil)
	case *ast.FuncLit:
		return b.functionLiteral(n)
	}
	return b.unsupported(e)
}

// ofKind returns a value's expression, or nil after a fault.
func (b *builder) ofKind(v value, kind chain.Kind, at ast.Node) *chain.Expr {
	switch v := v.(type) {
	case spoilt:
		b.job.failed = true
		return nil
	case whole:
		return b.ofKind(wrap(literal(chain.Type{}, float64(v))), kind, at)
	case scalar:
		if v.expr.Type.Kind == kind {
			return v.expr
		}
	}
	b.unsupported(at)
	return nil
}

func (b *builder) number(e ast.Expr) *chain.Expr { return b.ofKind(b.expr(e), chain.Number, e) }

func (b *builder) boolean(e ast.Expr) *chain.Expr { return b.ofKind(b.expr(e), chain.Bool, e) }

// anyScalar returns the expression of a number, a bool or a choice, or nil after a fault.
func (b *builder) anyScalar(v value, at ast.Node) *chain.Expr {
	if s, ok := v.(scalar); ok {
		return s.expr
	}
	return b.ofKind(v, chain.Number, at)
}

func (b *builder) named(ident *ast.Ident) value {
	object := b.info().Uses[ident]
	if v := b.lookup(object); v != nil {
		return b.read(v.value, ident)
	}
	if declared, ok := b.index.Value(object); ok {
		return b.packageValue(declared)
	}
	if f := b.index.Function(object); f != nil {
		return b.functionAsLaw(f, ident)
	}
	if c, ok := object.(*types.Const); ok && c.Pkg() == nil {
		return wrap(truth(c.Name() == "true"))
	}
	return b.unsupported(ident)
}

// read returns what a variable or field holds. It refuses one that has no value, which Go would silently read as zero.
func (b *builder) read(v value, at ast.Node) value {
	if mayBeUnset(v) {
		return b.fail(at, "give it a value in every branch before this line; start a sum with sum := 0.0",
			"%s may have no value here", b.quote(at))
	}
	switch v := v.(type) {
	case scalar:
		return scalar{expr: v.expr} // It is no longer the fresh result of a call.
	case checked:
		return b.fail(at, "compare the two values themselves; the checks of a rule that is called count without being copied",
			"a check cannot be read in a script")
	}
	return v
}

func (b *builder) selector(e *ast.SelectorExpr) value {
	selection := b.info().Selections[e]
	if selection == nil {
		return b.named(e.Sel)
	}
	if selection.Kind() != types.FieldVal {
		return b.unsupported(e)
	}
	v := b.expr(e.X)
	for _, i := range selection.Index() {
		switch holder := v.(type) {
		case spoilt:
			return v
		case optional:
			return b.optionalField(holder, e)
		case *group:
			if holder.shape.Kind != declare.Struct {
				return b.unsupported(e)
			}
			v = holder.items[i]
		default:
			return b.unsupported(e)
		}
	}
	return b.read(v, e)
}
