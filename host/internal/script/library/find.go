package library

import (
	"fmt"
	"go/token"
	"path"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/suggest"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/fault"
	"github.com/kugi/kugi/host/internal/script/load"
)

// Rule returns the rule of exactly that name, "source/rule-name". The error is a
// fault.List if the rule, or a package that it imports, has faults.
func (l *Library) Rule(name string) (*chain.Chain, error) {
	c, err := l.Find(name)
	switch {
	case err != nil:
		return nil, err
	case !c.Clause.IsRule:
		return nil, fmt.Errorf("%s is a clause, not a rule: `kugi list` shows the rules", c.Name())
	case c.Name() != name:
		return nil, fmt.Errorf("%q is not a rule's full name: write %s", name, c.Name())
	}
	return c, nil
}

// Find returns a rule or a clause. A clause is "source.Function", which may also be written
// "source/function" or "source/its-words". Its source must be given, so that a name that
// works today cannot become ambiguous as the library grows.
func (l *Library) Find(name string) (*chain.Chain, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	var faults fault.List
	source, short := splitName(name)
	for _, dir := range foldersOf(source, strings.Contains(name, ".")) {
		p := l.open(dir)
		for _, f := range l.index.Functions(p) {
			if sameWords(f.Clause.Function, short) {
				return l.sound(l.exactly(p, short, f))
			}
		}
		if p.Types == nil {
			faults = append(faults, faultsOf(p)...)
		}
	}
	if len(faults) > 0 { // The name may be in a file that could not be parsed.
		return nil, faults.Err()
	}
	return nil, fmt.Errorf("there is no rule or clause %.80q%s: `kugi list` shows them", name, suggest.Hint(name, l.names()))
}

// Select returns those of all that are named, alone or by their source. With no names it returns them all.
func (l *Library) Select(all []*chain.Chain, names []string) (chosen []*chain.Chain, err error) {
	if len(names) == 0 {
		return all, nil
	}
	for _, name := range names {
		found := slices.DeleteFunc(slices.Clone(all), func(c *chain.Chain) bool { return c.Clause.Source.Name != name })
		if len(found) == 0 {
			c, err := l.Find(name)
			if err != nil {
				return nil, err
			}
			found = append(found, c)
		}
		chosen = append(chosen, found...)
	}
	return chosen, nil
}

func splitName(name string) (source, short string) {
	if i := strings.IndexAny(name, "./"); i >= 0 {
		return name[:i], name[i+1:]
	}
	return "", name
}

// foldersOf returns the folders that may hold a source's function, the likelier first.
func foldersOf(source string, isClause bool) []string {
	switch {
	case source == path.Base(load.SolverDir):
		return []string{load.SolverDir}
	case !token.IsIdentifier(source):
		return nil
	case isClause:
		return []string{load.Formulas + "/" + source, load.Rules + "/" + source}
	}
	return []string{load.Rules + "/" + source, load.Formulas + "/" + source}
}

func sameWords(function, typed string) bool {
	plain := strings.NewReplacer("-", "", "_", "")
	return strings.EqualFold(plain.Replace(function), plain.Replace(typed))
}

// exactly prefers the function that is spelt as typed, and then a rule, to the first that reads alike.
func (l *Library) exactly(p *load.Package, short string, first *declare.Function) *declare.Function {
	for _, f := range l.index.Functions(p) {
		if f.Clause.Function == short || f.Clause.Name == p.Source()+"/"+short {
			return f
		}
	}
	return first
}

func (l *Library) sound(f *declare.Function) (*chain.Chain, error) {
	if err := append(faultsOf(f.Package), l.missingExample(f)...).Err(); err != nil {
		return nil, err
	}
	if l.chains[f.Clause] == nil {
		return nil, fmt.Errorf("%s could not be built, and no fault says why: report this to kugi's maintainers", f.Clause.Name)
	}
	return l.chains[f.Clause], nil
}

// names returns every rule's name, then every clause's.
func (l *Library) names() []string {
	var rules, clauses []string
	dirs, _ := l.folders()
	for _, dir := range dirs {
		for _, f := range l.index.Functions(l.open(dir)) {
			if f.Clause.IsRule {
				rules = append(rules, f.Clause.Name)
			} else {
				clauses = append(clauses, f.Clause.Name)
			}
		}
	}
	return append(rules, clauses...)
}
