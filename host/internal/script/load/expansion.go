package load

import (
	"go/ast"
	"go/token"
	"strconv"
)

// expansion measures a package with its constants and types written out. A few lines that each
// double the last would otherwise cost go/types, and then the chain, unbounded time and memory.
// It goes by name alone, which can only overestimate.
type expansion struct {
	pkg         *Package
	definitions map[string][]ast.Node
	imports     map[string][]*Package
	open        map[string]bool
	failed      bool
}

func (l *Loader) withinExpansion(p *Package) bool {
	p.sizes = map[string]int{}
	x := &expansion{pkg: p, definitions: map[string][]ast.Node{}, imports: map[string][]*Package{}, open: map[string]bool{}}
	for _, script := range p.Scripts {
		x.collect(script.Syntax)
	}
	for _, script := range p.Scripts {
		for _, decl := range script.Syntax.Decls {
			l.expanded += x.measure(decl)
			if l.expanded > MaxExpandedBytes && !x.failed && !p.Provided {
				x.fail(decl.Pos(), "with its constants written out, the library is past its limit of 32 MB")
			}
		}
	}
	return !x.failed
}

func (x *expansion) fail(pos token.Pos, message string) {
	x.failed = true
	x.pkg.Report(pos, "define each constant and type from a few plain values", "%s", message)
}

func (x *expansion) collect(file *ast.File) {
	for _, spec := range file.Imports {
		importPath, _ := strconv.Unquote(spec.Path.Value) // The parser has checked it.
		dir, _ := importedDir(importPath)
		for _, imported := range x.pkg.Imports {
			if imported.Dir != dir {
				continue
			}
			name := imported.Source()
			if spec.Name != nil {
				name = spec.Name.Name
			}
			x.imports[name] = append(x.imports[name], imported)
		}
	}
	for _, decl := range file.Decls {
		group, ok := decl.(*ast.GenDecl)
		if !ok {
			continue
		}
		for _, spec := range group.Specs {
			if s, ok := spec.(*ast.TypeSpec); ok {
				x.definitions[s.Name.Name] = append(x.definitions[s.Name.Name], s.Type)
			}
			if s, ok := spec.(*ast.ValueSpec); ok && group.Tok == token.CONST {
				for i, name := range s.Names[:min(len(s.Names), len(s.Values))] {
					x.definitions[name.Name] = append(x.definitions[name.Name], s.Values[i])
				}
			}
		}
	}
}

// size is the written-out size of a name, or 0 for one that is no constant or type.
func (x *expansion) size(name *ast.Ident) int {
	if size, known := x.pkg.sizes[name.Name]; known {
		return size
	}
	if x.failed || x.definitions[name.Name] == nil {
		return 0
	}
	if x.open[name.Name] || len(x.open) >= MaxDepth {
		x.fail(name.Pos(), clip(name.Name)+" is defined in terms of itself, or through too many other names")
		return 0
	}
	x.open[name.Name] = true
	size := 0
	for _, definition := range x.definitions[name.Name] {
		size += x.measure(definition)
	}
	delete(x.open, name.Name)
	x.record(name, size)
	return size
}

func (x *expansion) record(name *ast.Ident, size int) {
	x.pkg.sizes[name.Name] = size
	if size > MaxNameBytes && !x.failed {
		x.fail(name.Pos(), "written out, "+clip(name.Name)+" is past the limit of 32 KB")
	}
}

func (x *expansion) measure(root ast.Node) int {
	total := 0
	ast.Inspect(root, func(node ast.Node) bool {
		if node == nil || x.failed || total > MaxExpandedBytes {
			return false
		}
		total++
		switch n := node.(type) {
		case *ast.BasicLit:
			total += len(n.Value)
		case *ast.Ident:
			total += len(n.Name) + x.size(n)
		case *ast.Field:
			copies := max(len(n.Names), 1)
			pastLimit := MaxExpandedBytes/copies + 1 // A cap on each copy keeps the product from overflowing.
			total += min(x.measure(n.Type), pastLimit) * copies
			return false
		case *ast.SelectorExpr:
			if qualifier, ok := n.X.(*ast.Ident); ok {
				largest := 0
				for _, imported := range x.imports[qualifier.Name] {
					largest = max(largest, imported.sizes[n.Sel.Name])
				}
				total += largest
			}
			total += x.measure(n.X)
			return false
		case *ast.DeclStmt:
			total += x.measureLocal(n.Decl.(*ast.GenDecl))
			return false
		}
		return true
	})
	return total
}

func (x *expansion) measureLocal(decl *ast.GenDecl) int {
	if decl.Tok != token.CONST {
		return x.measure(decl)
	}
	total := 0
	for _, spec := range decl.Specs {
		s := spec.(*ast.ValueSpec)
		for i, value := range s.Values {
			size := x.measure(value)
			total += size
			if i < len(s.Names) {
				x.record(s.Names[i], max(size, x.size(s.Names[i])))
			}
		}
	}
	return total
}
