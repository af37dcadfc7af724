package subset

import (
	"go/ast"
	"go/token"
	"go/types"
)

// statement refuses the statements that a calculation has no use for.
func statement(s site) *refusal {
	switch n := s.node.(type) {
	case *ast.GoStmt:
		return s.refuse("a go statement (goroutine)", "call the function in the ordinary way")
	case *ast.DeferStmt:
		return s.refuse("defer", "write the steps in order")
	case *ast.SelectStmt:
		return s.refuse("select", "use if or switch")
	case *ast.SendStmt:
		return s.refuse("sending on a channel", "assign the value to a name")
	case *ast.TypeSwitchStmt:
		return s.refuse("a type switch", "switch on a choice")
	case *ast.LabeledStmt:
		return s.refuse("a label", "use if or switch")
	case *ast.BranchStmt:
		return s.refuse(n.Tok.String(), "use if, or list several values in one case")
	}
	return nil
}

// assignment allows one target at a time: a local variable, or a field of one.
func assignment(s site) *refusal {
	switch n := s.node.(type) {
	case *ast.IncDecStmt:
		if header, ok := s.parent().(*ast.ForStmt); ok && header.Post == n {
			return nil
		}
		return s.refuse(n.Tok.String()+" outside a loop's header", "write x = x + 1")
	case *ast.AssignStmt:
		if len(n.Lhs) != 1 || len(n.Rhs) != 1 {
			return s.refuse("assigning several values at once", "give each its own line")
		}
		switch n.Tok {
		case token.DEFINE, token.ASSIGN, token.ADD_ASSIGN, token.SUB_ASSIGN, token.MUL_ASSIGN, token.QUO_ASSIGN:
			return target(s, n.Lhs[0], n.Tok == token.DEFINE)
		}
		return &refusal{pos: n.TokPos, what: "the operator " + n.Tok.String(), remedy: "use + - * / and math.Pow"}
	}
	return nil
}

func target(s site, e ast.Expr, defines bool) *refusal {
	for {
		selector, ok := e.(*ast.SelectorExpr)
		if !ok {
			break
		}
		e = selector.X
	}
	ident, ok := e.(*ast.Ident)
	switch {
	case !ok:
		return s.refuse("changing an entry of a table", "write the table out whole")
	case ident.Name == "_":
		return s.refuse("assigning to _", "use the value, or delete the line")
	}
	object := s.pkg.Info.Uses[ident]
	if object == nil || defines {
		return nil
	}
	if _, imported := object.(*types.PkgName); imported || object.Parent() == s.pkg.Types.Scope() {
		return s.refuse("changing a package variable", "keep the value in a variable of the function")
	}
	if literal, ok := within[*ast.FuncLit](s); ok && object.Pos() < literal.Pos() {
		return s.refuse("changing an outer variable from a function literal", "return the value")
	}
	if isInteger(object.Type()) {
		return s.refuse("changing a loop's counter or another int", "write whole numbers as 3.0")
	}
	return nil
}

// loop allows counting upwards by one, and ranging over a count or a list.
func loop(s site) *refusal {
	const remedy = "write for i := 0; i < 4; i++ with a constant bound, or range over a list"
	switch n := s.node.(type) {
	case *ast.ForStmt:
		if !counts(n) {
			return s.refuse("a loop without a constant bound", remedy)
		}
	case *ast.RangeStmt:
		if n.Tok == token.ASSIGN {
			return s.refuse("range with =", "use :=")
		}
		if t := s.pkg.Info.TypeOf(n.X); t != nil && !isInteger(t) {
			if _, isList := t.Underlying().(*types.Slice); !isList {
				return s.refuse("range over anything but a count or a list", remedy)
			}
		}
	}
	return nil
}

// counts reports whether a loop has the form for i := a; i < b; i++, or the same with <=.
func counts(n *ast.ForStmt) bool {
	start, hasStart := n.Init.(*ast.AssignStmt)
	test, hasTest := n.Cond.(*ast.BinaryExpr)
	step, hasStep := n.Post.(*ast.IncDecStmt)
	declaresCounter := hasStart && start.Tok == token.DEFINE
	countsUp := hasStep && step.Tok == token.INC
	if !declaresCounter || !hasTest || !countsUp {
		return false
	}
	counter := types.ExprString(start.Lhs[0])
	hasUpperBound := test.Op == token.LSS || test.Op == token.LEQ
	return hasUpperBound && types.ExprString(test.X) == counter && types.ExprString(step.X) == counter
}

func isInteger(t types.Type) bool {
	basic, ok := t.Underlying().(*types.Basic)
	return ok && basic.Info()&types.IsInteger != 0
}
