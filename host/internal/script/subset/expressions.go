package subset

import (
	"go/ast"
	"go/token"
	"go/types"
	"regexp"
)

var plainNumber = regexp.MustCompile(`^(0|[1-9][\d_]*|[\d_]*\.[\d_]*([eE][+-]?\d{1,3})?|[\d_]+[eE][+-]?\d{1,3})$`)

// expression refuses operators, literals and built-in names that no formula uses.
func expression(s site) *refusal {
	const arithmetic = "use + - * / and math.Pow"
	switch n := s.node.(type) {
	case *ast.BasicLit:
		if n.Kind != token.STRING && !plainNumber.MatchString(n.Value) {
			return s.refuse("the literal "+s.pkg.Quote(n), "write a decimal number with no leading zero")
		}
	case *ast.BinaryExpr:
		switch n.Op {
		case token.XOR:
			return &refusal{pos: n.OpPos, what: "the operator ^", remedy: "write a power as math.Pow(x, 2)"}
		case token.REM, token.AND, token.OR, token.SHL, token.SHR, token.AND_NOT:
			return &refusal{pos: n.OpPos, what: "the operator " + n.Op.String(), remedy: arithmetic + ", and && and || between conditions"}
		}
	case *ast.UnaryExpr:
		switch n.Op {
		case token.AND:
			return s.refuse("a pointer", "pass the value itself")
		case token.ARROW:
			return s.refuse("receiving from a channel", "pass the value as an input")
		case token.XOR, token.TILDE:
			return s.refuse("the operator "+n.Op.String(), arithmetic)
		}
	case *ast.StarExpr:
		return s.refuse("a pointer", "pass the value itself; write a power as math.Pow(x, 2)")
	case *ast.SliceExpr:
		return s.refuse("slicing", "write the shorter list out")
	case *ast.TypeAssertExpr:
		return s.refuse("a type assertion", "declare the value with its own type")
	case *ast.CallExpr:
		if n.Ellipsis.IsValid() {
			return s.refuse("a call with ...", "write each argument out")
		}
	case *ast.Ident:
		return builtin(s, n)
	}
	return nil
}

func builtin(s site, ident *ast.Ident) *refusal {
	object := s.pkg.Info.Uses[ident]
	if object == nil || object.Parent() != types.Universe {
		return nil
	}
	switch ident.Name {
	case "float64", "bool", "true", "false", "min", "max", "len", "panic":
		return nil
	case "string":
		if _, declaresChoice := s.parent().(*ast.TypeSpec); declaresChoice {
			return nil
		}
		return s.refuse("the type string", "declare a choice: type Kind string, with a constant for each value")
	}
	if _, isType := object.(*types.TypeName); isType {
		return s.refuse("the type "+ident.Name, "use a type of the unit package, such as unit.Count or unit.Length")
	}
	return s.refuse("the built-in "+ident.Name, "use plain values, and tables that are written out")
}

// typeExpression refuses the types that are not quantities, choices, structs, lists or tables.
func typeExpression(s site) *refusal {
	switch n := s.node.(type) {
	case *ast.ChanType:
		return s.refuse("a channel", "pass values as inputs and results")
	case *ast.InterfaceType:
		return s.refuse("an interface", "use a type of the unit package")
	case *ast.Ellipsis:
		return s.refuse("a variadic parameter", "name each input")
	case *ast.ArrayType:
		if n.Len != nil {
			return s.refuse("an array", "write a list as []float64{1, 2, 3}")
		}
	}
	return nil
}
