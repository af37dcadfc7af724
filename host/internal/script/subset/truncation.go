package subset

import (
	"go/ast"
	"go/constant"
	"go/token"
)

// truncation reports a division of whole constants that Go would round down, such as 3/4.
func truncation(s site) {
	division, ok := s.node.(*ast.BinaryExpr)
	if !ok || division.Op != token.QUO {
		return
	}
	x, y := s.pkg.Info.Types[division.X], s.pkg.Info.Types[division.Y]
	quotient := s.pkg.Info.Types[division].Value
	isConstant := x.Value != nil && y.Value != nil && quotient != nil
	if !isConstant || !isInteger(x.Type) || !isInteger(y.Type) {
		return
	}
	if constant.Compare(constant.BinaryOp(quotient, token.MUL, y.Value), token.NEQ, x.Value) {
		s.pkg.Report(division.OpPos, "write one of the numbers with a decimal point, as in 3.0/4",
			"integer division truncates: %s is %s in Go", s.pkg.Quote(division), quotient)
	}
}
