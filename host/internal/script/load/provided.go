package load

import (
	"go/ast"
	"go/format"
	"go/parser"
	"go/token"
	"io/fs"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/mathfunc"
)

// The folders of the host's packages that scripts import.
const (
	UnitDir   = "host/unit"
	RuleDir   = "host/rule"
	SolverDir = "host/solver"
	mathDir   = "math"
)

// mathConstants starts the declaration of the part of Go's math that scripts may use.
const mathConstants = `package math

const (
	Pi    = 3.14159265358979323846264338327950288419716939937510582097494459
	E     = 2.71828182845904523536028747135266249775724709369995957496696763
	Sqrt2 = 1.41421356237309504880168872420969807856967187537694807317667974
)

`

func isProvided(dir string) bool {
	return dir == UnitDir || dir == RuleDir || dir == SolverDir || dir == mathDir
}

func mathFile() File {
	text := mathConstants
	for _, f := range mathfunc.All() {
		parameters := "x, y"
		if f.Arity == mathfunc.One {
			parameters = "x"
		}
		text += "func " + f.Name + "(" + parameters + " float64) float64\n"
	}
	return File{Path: "math/math.go", Data: []byte(text), Origin: chain.Bundled}
}

// ProvidedFiles returns the text of one of the host's packages as scripts see it. It compiles
// on its own, so an exported folder can hold it for an editor.
func ProvidedFiles(provided fs.FS, dir string) ([]File, error) {
	if dir == mathDir {
		return []File{mathFile()}, nil
	}
	names, err := fs.Glob(provided, strings.TrimPrefix(dir, "host/")+"/*.go")
	if err != nil {
		return nil, err
	}
	var files []File
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		data, err := readText(provided, name)
		if err == nil && dir == SolverDir {
			data, err = declarationsOnly(data)
		}
		if err != nil {
			return nil, err
		}
		files = append(files, File{Path: "host/" + name, Data: data, Origin: chain.Bundled})
	}
	return files, nil
}

// declarationsOnly keeps a solver file's exported types, fields and function signatures.
func declarationsOnly(source []byte) ([]byte, error) {
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "", source, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	text := func(doc *ast.CommentGroup, from, to token.Pos) string {
		if doc != nil {
			from = doc.Pos()
		}
		return string(source[fset.Position(from).Offset:fset.Position(to).Offset])
	}
	var body strings.Builder
	var imports []string
	noteImports := func(root ast.Node) {
		ast.Inspect(root, func(node ast.Node) bool {
			if selector, ok := node.(*ast.SelectorExpr); ok {
				imports = append(imports, "\t\""+Module+"/host/"+text(nil, selector.X.Pos(), selector.X.End())+"\"\n")
			}
			return true
		})
	}
	for _, decl := range file.Decls {
		if function, ok := decl.(*ast.FuncDecl); ok && function.Recv == nil && function.Name.IsExported() {
			noteImports(function.Type)
			body.WriteString("\n" + text(function.Doc, function.Pos(), function.Type.End()) + " {\n\tpanic(\"solvers run inside kugi\")\n}\n")
		}
		group, ok := decl.(*ast.GenDecl)
		if !ok || group.Tok != token.TYPE {
			continue
		}
		for _, spec := range group.Specs {
			s := spec.(*ast.TypeSpec)
			structure, ok := s.Type.(*ast.StructType)
			if !ok || !s.Name.IsExported() {
				continue
			}
			body.WriteString("\n" + text(group.Doc, group.Pos(), group.Pos()) + "type " + s.Name.Name + " struct {\n")
			for _, field := range structure.Fields.List {
				if len(field.Names) > 0 && field.Names[0].IsExported() {
					noteImports(field.Type)
					body.WriteString("\t" + text(field.Doc, field.Pos(), field.End()) + "\n")
				}
			}
			body.WriteString("}\n")
		}
	}
	head := text(file.Doc, file.Package, file.Name.End()) + "\n"
	slices.Sort(imports)
	if len(imports) > 0 {
		head += "\nimport (\n" + strings.Join(slices.Compact(imports), "") + ")\n"
	}
	return format.Source([]byte(head + body.String()))
}
