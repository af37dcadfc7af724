package library

import (
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/load"
)

// Declarations returns the text that a clause is built from, besides the clauses that it calls: its function,
// then each type, constant and table that it needs, in the order in which they are first named.
func (l *Library) Declarations(clause *chain.Clause) []string {
	l.mu.Lock()
	defer l.mu.Unlock()
	root := l.loader.Load(path.Dir(clause.Pos.File))
	var needed []declaration
	for _, f := range l.index.Functions(root) {
		if f.Clause == clause {
			needed = append(needed, declaration{root, f.Decl})
		}
	}
	packages := reach(root)
	var texts []string
	for i := 0; i < len(needed); i++ {
		texts = append(texts, needed[i].text())
		for _, object := range needed[i].uses() {
			d, found := declarationOf(object, packages)
			if found && !slices.Contains(needed, d) {
				needed = append(needed, d)
			}
		}
	}
	return texts
}

// declaration is a function, or one type, constant or table at the top of a file.
type declaration struct {
	pkg  *load.Package
	node ast.Node
}

// text runs from a function's doc comment, if it has one, to the end of the last line, where a remark may be.
func (d declaration) text() string {
	start := d.node.Pos()
	if function, ok := d.node.(*ast.FuncDecl); ok && function.Doc != nil {
		start = function.Doc.Pos()
	}
	fileEnd := d.pkg.ScriptAt(start).Syntax.FileEnd
	restOfLine, _, _ := strings.Cut(d.pkg.Text(d.node.End(), fileEnd), "\n")
	return d.pkg.Text(start, d.node.End()) + restOfLine
}

func (d declaration) uses() (objects []types.Object) {
	ast.Inspect(d.node, func(node ast.Node) bool {
		if name, ok := node.(*ast.Ident); ok && d.pkg.Info.Uses[name] != nil {
			objects = append(objects, d.pkg.Info.Uses[name])
		}
		return true
	})
	return objects
}

// declarationOf finds the type, constant or table of a script that declares an object. A field is declared by its type.
func declarationOf(object types.Object, packages []*load.Package) (declaration, bool) {
	holds := func(node ast.Node) bool { return node.Pos() <= object.Pos() && object.Pos() < node.End() }
	for _, p := range packages {
		script := p.ScriptAt(object.Pos())
		if p.Provided || script == nil {
			continue
		}
		for _, decl := range script.Syntax.Decls {
			group, ok := decl.(*ast.GenDecl)
			if !ok || group.Tok == token.IMPORT || !holds(group) {
				continue
			}
			for _, spec := range group.Specs {
				if holds(spec) {
					return declaration{p, spec}, true
				}
			}
		}
	}
	return declaration{}, false
}
