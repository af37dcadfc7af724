package library

import (
	"path"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/fault"
	"github.com/kugi/kugi/host/internal/script/load"
	"github.com/kugi/kugi/host/internal/script/subset"
)

// All checks every script. It returns all the faults, and the chains of the packages that have
// none: clauses, then rules, each in the order of their folders and files.
func (l *Library) All() ([]*chain.Chain, fault.List) {
	l.mu.Lock()
	defer l.mu.Unlock()
	dirs, faults := l.folders()
	var chains []*chain.Chain
	for _, dir := range dirs {
		p := l.open(dir)
		found := faultsOf(p)
		faults = append(faults, found...)
		for _, f := range l.index.Functions(p) {
			missing := l.missingExample(f)
			faults = append(faults, missing...)
			isFaultless := len(found) == 0 && len(missing) == 0
			if c := l.chains[f.Clause]; c != nil && isFaultless {
				chains = append(chains, c)
			}
		}
	}
	faults = append(faults, l.strays(dirs)...)
	return chains, faults.Sorted()
}

// Rules returns every rule, or the library's faults.
func (l *Library) Rules() ([]*chain.Chain, error) {
	chains, faults := l.All()
	return slices.DeleteFunc(chains, func(c *chain.Chain) bool { return !c.Clause.IsRule }), faults.Err()
}

func (l *Library) folders() (dirs []string, faults fault.List) {
	for _, top := range []string{load.Formulas, load.Rules} {
		found, err := l.Tree.Folders(top)
		if err != nil {
			faults = append(faults, fileFault(top, "cannot be read: "+err.Error(), "make it a readable folder"))
		}
		dirs = append(dirs, found...)
	}
	return dirs, faults
}

func fileFault(name, message, remedy string) fault.Fault {
	return fault.Fault{Pos: fault.Pos{File: name, Line: 1, Column: 1}, Message: message, Remedy: remedy}
}

// strays finds the scripts that lie too high or too deep to be read.
func (l *Library) strays(dirs []string) (faults fault.List) {
	wrong := []string{load.Formulas, load.Rules}
	for _, dir := range dirs {
		deeper, _ := l.Tree.Folders(dir) // Loading the package has reported any error.
		wrong = append(wrong, deeper...)
	}
	for _, dir := range wrong {
		names, _ := l.Tree.List(dir, ".go")
		for _, name := range names {
			if path.Base(name) != "embed.go" { // kugi's own source is a library too.
				top, _, _ := strings.Cut(name, "/")
				faults = append(faults, fileFault(name, "this script is not read where it lies", "move it to "+top+"/SOURCE/"+path.Base(name)))
			}
		}
	}
	return faults
}

// open loads and checks a folder and what it imports.
func (l *Library) open(dir string) *load.Package {
	p := l.loader.Load(dir)
	l.checkPackage(p)
	return p
}

func (l *Library) checkPackage(p *load.Package) {
	if l.checked[p] {
		return
	}
	l.checked[p] = true
	for _, imported := range p.Imports {
		l.checkPackage(imported)
	}
	if p.Types == nil {
		return
	}
	if !p.Provided {
		subset.Subset(p)
	}
	l.index.Read(p)
	if !p.Provided {
		l.builder.CheckValues(p)
	}
	for _, f := range l.index.Functions(p) {
		if p.Provided {
			l.chains[f.Clause] = &chain.Chain{Clause: f.Clause, Calls: []*chain.Call{{Clause: f.Clause, Pos: f.Clause.Pos}}}
		} else {
			l.chains[f.Clause] = l.builder.Chain(f)
		}
	}
	l.nameClauses(p)
}

// nameClauses says of each fault which clause it lies in. Inlining may find one in an imported package.
func (l *Library) nameClauses(root *load.Package) {
	for _, p := range reach(root) {
		for i, found := range p.Faults {
			for _, f := range l.index.Functions(p) {
				if found.Clause != "" || !p.Holds(found, f.Decl.Doc, f.Decl) {
					continue
				}
				p.Faults[i].Clause = f.Clause.Name
				if f.Clause.Ref != "" {
					p.Faults[i].Clause += " (" + f.Clause.Cite(lang.English) + ")"
				}
			}
		}
	}
}

// reach returns a package and all that it imports, at any remove.
func reach(root *load.Package) []*load.Package {
	packages := []*load.Package{root}
	for i := 0; i < len(packages); i++ {
		for _, imported := range packages[i].Imports {
			if !slices.Contains(packages, imported) {
				packages = append(packages, imported)
			}
		}
	}
	return packages
}

func faultsOf(root *load.Package) (faults fault.List) {
	for _, p := range reach(root) {
		faults = append(faults, p.Faults...)
	}
	return faults
}
