package library

import (
	"regexp"
	"strings"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/fault"
)

// ExamplesPath is the file of worked examples that lies beside a clause's script.
func ExamplesPath(clause *chain.Clause) string {
	return strings.TrimSuffix(clause.Pos.File, ".go") + ".toml"
}

// exampleHeader finds an example without parsing the file, which a calculation has no need to do.
var exampleHeader = regexp.MustCompile(`(?m)^[ \t]*\[\[[ \t]*example[ \t]*\]\]`)

// missingExample is a fault of the one rule, and leaves the others of its package usable.
func (l *Library) missingExample(f *declare.Function) fault.List {
	if !f.Clause.IsRule || l.withoutExamples {
		return nil
	}
	name := ExamplesPath(f.Clause)
	if l.holdsExample(name) {
		return nil
	}
	missing := f.Package.Fault(f.Decl.Name.Pos(), "add an [[example]] from the source, or from a hand calculation, to "+name,
		"%s has no worked example", f.Clause.Name)
	missing.Clause = f.Clause.Name
	return fault.List{missing}
}

func (l *Library) holdsExample(name string) bool {
	holds, known := l.hasExample[name]
	if !known {
		file, err := l.Tree.Read(name)
		holds = err == nil && exampleHeader.Match(file.Data)
		l.hasExample[name] = holds
	}
	return holds
}
