// Package subset refuses, by name, everything in a script that is outside the language.
// It looks at all of the text, whether or not it can be reached.
package subset

import (
	"go/ast"
	"go/token"

	"github.com/kugi/kugi/host/internal/script/load"
)

// refusal is a construct that is not in the language, and what to write instead.
type refusal struct {
	pos          token.Pos
	what, remedy string
}

// site is a node, with the nodes that enclose it from the file down.
type site struct {
	pkg     *load.Package
	node    ast.Node
	parents []ast.Node
}

func (s site) refuse(what, remedy string) *refusal {
	return &refusal{pos: s.node.Pos(), what: what, remedy: remedy}
}

func (s site) parent() ast.Node { return s.parents[len(s.parents)-1] }

// within returns the nearest enclosing node of a type.
func within[T ast.Node](s site) (T, bool) {
	for i := len(s.parents) - 1; i >= 0; i-- {
		if node, ok := s.parents[i].(T); ok {
			return node, true
		}
	}
	var none T
	return none, false
}

// tests each look at one family of constructs, and return nil for a node that they allow.
var tests = []func(site) *refusal{declaration, statement, assignment, loop, expression, typeExpression}

// Subset adds a fault to the package for each construct outside the language.
func Subset(p *load.Package) {
	for _, script := range p.Scripts {
		ast.PreorderStack(script.Syntax, nil, func(node ast.Node, parents []ast.Node) bool {
			if _, isImport := node.(*ast.ImportSpec); isImport {
				return false
			}
			s := site{pkg: p, node: node, parents: parents}
			for _, test := range tests {
				if r := test(s); r != nil {
					p.Report(r.pos, r.remedy, "%s is not in the script language", r.what)
					return holdsStatements(node)
				}
			}
			truncation(s)
			return true
		})
	}
}

// holdsStatements reports whether a refused node has a body, which may have mistakes of its own.
func holdsStatements(node ast.Node) bool {
	switch node.(type) {
	case *ast.FuncDecl, *ast.ForStmt, *ast.RangeStmt, *ast.LabeledStmt:
		return true
	}
	return false
}
