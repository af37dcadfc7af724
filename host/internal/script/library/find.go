package library

import (
	"go/token"
	"path"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/failure"
	"github.com/kugi/kugi/host/internal/base/lang"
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
	if err != nil {
		return nil, err
	}
	if !c.Clause.IsRule {
		return nil, unknown(lang.Errorf("%s is a clause, not a rule: `kugi list` shows the rules", c.Name()))
	}
	if c.Name() != name {
		return nil, unknown(lang.Errorf("%q is not a rule's full name: write %s", name, c.Name()))
	}
	return c, nil
}

func unknown(err error) error { return failure.Mark(failure.ErrUnknownRule, err) }

// Find returns a rule or a clause. A clause is "source.Function", which may also be written
// "source/function" or "source/its-words". Its source must be given, so that a name that
// works today cannot become ambiguous as the library grows.
func (l *Library) Find(name string) (*chain.Chain, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if c := l.found[name]; c != nil {
		return c, nil
	}
	c, err := l.search(name)
	if err != nil {
		return nil, err
	}
	if c.Name() == name { // Other spellings are not kept, as there is no end to them.
		l.found[name] = c
	}
	return c, nil
}

func (l *Library) search(name string) (*chain.Chain, error) {
	var faults fault.List
	source, short := splitName(name)
	for _, dir := range foldersOf(source, strings.Contains(name, ".")) {
		p := l.open(dir)
		if f := l.functionNamed(p, short); f != nil {
			return l.faultlessChain(f)
		}
		if p.Types == nil {
			faults = append(faults, faultsOf(p)...)
		}
	}
	if len(faults) > 0 { // The name may be in a file that could not be parsed.
		return nil, faults.Err()
	}
	return nil, unknown(lang.Errorf("there is no rule or clause %.80q%s: `kugi list` shows them", name, suggest.HintText(name, l.names())))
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

var wordBreaks = strings.NewReplacer("-", "", "_", "")

func sameWords(function, typed string) bool {
	return strings.EqualFold(wordBreaks.Replace(function), wordBreaks.Replace(typed))
}

// functionNamed returns the function that is spelt as typed, or else the first that has the same words, or nil.
func (l *Library) functionNamed(p *load.Package, typed string) *declare.Function {
	var alike *declare.Function
	for _, f := range l.index.Functions(p) {
		if f.Clause.Function == typed || f.Clause.Name == p.Source()+"/"+typed {
			return f
		}
		if alike == nil && sameWords(f.Clause.Function, typed) {
			alike = f
		}
	}
	return alike
}

// faultlessChain returns a function's chain, or the faults that keep it from being used.
func (l *Library) faultlessChain(f *declare.Function) (*chain.Chain, error) {
	faults := append(faultsOf(f.Package), l.missingExample(f)...)
	if err := faults.Err(); err != nil {
		return nil, err
	}
	if l.chains[f.Clause] == nil {
		return nil, lang.Errorf("%s could not be built, and no fault says why: report this to kugi's maintainers", f.Clause.Name)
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
