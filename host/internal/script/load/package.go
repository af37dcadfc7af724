package load

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"slices"

	"github.com/kugi/kugi/host/internal/script/fault"
)

// Package is one folder of scripts, or one of the packages that the host provides.
type Package struct {
	// Dir is "formulas/source", "rules/source", "host/unit" or "math".
	Dir     string
	Scripts []*Script
	Imports []*Package
	// Types and Info are nil if the package, or one it imports, could not be parsed or is past a limit.
	Types *types.Package
	Info  *types.Info
	// Faults grows as later stages check the package.
	Faults fault.List
	// Provided marks the host's packages.
	Provided bool

	fset    *token.FileSet
	sizes   map[string]int
	loading bool
}

// Script is a parsed file.
type Script struct {
	File
	Syntax *ast.File
	tokens *token.File
}

// maxFaults keeps the report on text that is no script at all short.
const maxFaults = 200

// Source is the package's own folder name.
func (p *Package) Source() string { return path.Base(p.Dir) }

// Pos converts a position of any loaded file.
func (p *Package) Pos(pos token.Pos) fault.Pos {
	at := p.fset.PositionFor(pos, false)
	return fault.Pos{File: at.Filename, Line: at.Line, Column: at.Column}
}

// ScriptAt returns the file that holds pos, or nil.
func (p *Package) ScriptAt(pos token.Pos) *Script {
	file := p.fset.File(pos)
	for _, script := range p.Scripts {
		if script.tokens == file {
			return script
		}
	}
	return nil
}

// Text returns the source between two positions of one of the package's files.
func (p *Package) Text(from, to token.Pos) string {
	script := p.ScriptAt(from)
	if script == nil || to < from {
		return ""
	}
	return string(script.Data[script.tokens.Offset(from):script.tokens.Offset(to)])
}

// Quote returns a node's text for a message, shortened if it is long.
func (p *Package) Quote(node ast.Node) string {
	const most = 60
	text := []rune(p.Text(node.Pos(), min(node.End(), node.Pos()+4*most)))
	if len(text) > most {
		text = append(text[:most], []rune("...")...)
	}
	return "`" + string(text) + "`"
}

// Fault describes a mistake at a position in one of the package's files.
func (p *Package) Fault(pos token.Pos, remedy, format string, args ...any) fault.Fault {
	f := fault.Fault{Pos: p.Pos(pos), Message: fmt.Sprintf(format, args...), Remedy: remedy}
	if script := p.ScriptAt(pos); script != nil {
		f.Text = lineOf(script.Data, f.Line)
	}
	return f
}

// Report records a fault, once.
func (p *Package) Report(pos token.Pos, remedy, format string, args ...any) {
	if len(p.Faults) >= maxFaults {
		return
	}
	at := p.Pos(pos)
	message := fmt.Sprintf(format, args...)
	if !slices.ContainsFunc(p.Faults, func(known fault.Fault) bool { return known.Pos == at && known.Message == message }) {
		p.Faults = append(p.Faults, p.Fault(pos, remedy, "%s", message))
	}
}

// Holds reports whether a fault lies on the lines of a node or of the comment before it.
func (p *Package) Holds(f fault.Fault, doc *ast.CommentGroup, node ast.Node) bool {
	first, last := p.Pos(node.Pos()), p.Pos(node.End())
	if doc != nil {
		first = p.Pos(doc.Pos())
	}
	return f.File == first.File && first.Line <= f.Line && f.Line <= last.Line
}

func lineOf(data []byte, line int) string {
	start := 0
	for i, c := range data {
		if c != '\n' {
			continue
		}
		line--
		if line == 0 {
			return string(data[start:i])
		}
		start = i + 1
	}
	return string(data[start:])
}
