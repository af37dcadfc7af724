package load

import (
	"bytes"
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/kugi/kugi/host/internal/script/fault"
)

// parse adds a file to the package, or the faults that keep it from being type-checked.
func (l *Loader) parse(p *Package, file File) {
	failAt := func(offset int, message, remedy string) {
		before := file.Data[:min(offset, len(file.Data))]
		line := bytes.Count(before, []byte("\n")) + 1
		p.Faults = append(p.Faults, fault.Fault{
			Pos:     fault.Pos{File: file.Path, Line: line, Column: len(before) - bytes.LastIndexByte(before, '\n')},
			Message: message, Remedy: remedy, Text: strings.ToValidUTF8(lineOf(file.Data, line), "?"),
		})
	}
	if offset := bytes.IndexFunc(file.Data, func(r rune) bool { return r == utf8.RuneError || r == 0 }); offset >= 0 {
		failAt(offset, "the file is not UTF-8 text", "save it with the encoding UTF-8")
		return
	}
	if offset := bytes.IndexFunc(file.Data, isHidden); offset >= 0 {
		failAt(offset, "a control character here can make the script read differently from how it runs", "delete the character")
		return
	}
	syntax, err := parser.ParseFile(l.fset, file.Path, file.Data, parser.ParseComments|parser.SkipObjectResolution)
	var syntaxErrors scanner.ErrorList
	if errors.As(err, &syntaxErrors) {
		for _, e := range syntaxErrors[:min(len(syntaxErrors), 10)] {
			failAt(e.Pos.Offset, "syntax error: "+clip(e.Msg), syntaxRemedy(e.Msg))
		}
		return
	}
	p.Scripts = append(p.Scripts, &Script{File: file, Syntax: syntax, tokens: l.fset.File(syntax.Package)})
	if !p.Provided {
		p.screen(syntax)
	}
}

func isHidden(r rune) bool {
	if r == '\n' || r == '\t' {
		return false
	}
	return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r)
}

func syntaxRemedy(message string) string {
	if strings.Contains(message, "illegal character") {
		return "type operators, digits and spaces as half-width ASCII"
	}
	return "look here and just before for a missing bracket, comma or operator; a formula that runs over lines must break after an operator"
}

// screen refuses what would make type-checking itself slow or misleading.
func (p *Package) screen(file *ast.File) {
	if file.Name.Name != p.Source() {
		p.Report(file.Name.Pos(), "give the package the name of its folder, in lower-case letters and digits",
			"package %.60s is in the folder %s", file.Name.Name, p.Source())
	}
	for _, group := range file.Comments {
		for _, comment := range group.List {
			for _, directive := range []string{"//go:", "//line ", "/*line ", "// +build"} {
				if strings.HasPrefix(comment.Text, directive) {
					p.Report(comment.Pos(), "delete the line", "a compiler directive is not in the script language")
				}
			}
		}
	}
	depth := 0
	ast.Inspect(file, func(node ast.Node) bool {
		if node == nil {
			depth--
			return false
		}
		if depth >= MaxDepth {
			p.Report(node.Pos(), "split it into named steps", "this is nested more than %d deep", MaxDepth)
			return false
		}
		if what, pos := unsafeToCheck(node); what != "" {
			p.Report(pos, "write it plainly, at the top level of the file", "%s is not in the script language", what)
			return false
		}
		depth++
		return true
	})
}

func unsafeToCheck(node ast.Node) (string, token.Pos) {
	switch n := node.(type) {
	case *ast.FuncType:
		if n.TypeParams != nil {
			return "a generic function", n.TypeParams.Pos()
		}
	case *ast.TypeSpec:
		if n.TypeParams != nil {
			return "a generic type", n.TypeParams.Pos()
		}
	case *ast.DeclStmt:
		if decl, ok := n.Decl.(*ast.GenDecl); ok && decl.Tok == token.TYPE {
			return "a type declared inside a function", n.Pos()
		}
	case *ast.GenDecl:
		for _, spec := range n.Specs {
			if value, ok := spec.(*ast.ValueSpec); ok && n.Tok == token.CONST && len(value.Values) == 0 {
				return "a constant without a value of its own", value.Pos()
			}
		}
	}
	return "", token.NoPos
}
