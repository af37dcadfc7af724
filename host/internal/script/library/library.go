// Package library joins the stages from load to engine. It opens only the packages
// that are asked for, and gives out no chain whose scripts have a fault.
package library

import (
	"io/fs"
	"sync"

	"github.com/kugi/kugi/host/internal/script/build"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/load"
)

// Library is a set of scripts. It reads each file once, and is safe for concurrent use.
type Library struct {
	Tree load.Tree
	// Dir is the user's folder, or "".
	Dir string
	// Provided is the text of the host's unit, rule and solver folders.
	Provided fs.FS

	withoutExamples bool

	mu       sync.Mutex
	loader   *load.Loader
	index    *declare.Index
	builder  *build.Builder
	checked  map[*load.Package]bool
	chains   map[*chain.Clause]*chain.Chain
	programs map[*chain.Chain]*engine.Program
}

// New returns the library of a tree.
func New(tree load.Tree, provided fs.FS) *Library {
	loader := load.New(tree, provided)
	index := declare.NewIndex(loader)
	return &Library{
		Tree: tree, Provided: provided, loader: loader, index: index, builder: build.New(index),
		checked: map[*load.Package]bool{}, chains: map[*chain.Clause]*chain.Chain{}, programs: map[*chain.Chain]*engine.Program{},
	}
}

// Chain returns the chain of a clause that one of this library's chains uses.
// A solver's has its clause and nothing else.
func (l *Library) Chain(clause *chain.Clause) *chain.Chain {
	l.mu.Lock()
	defer l.mu.Unlock()
	return l.chains[clause]
}

// Program returns a chain ready to run.
func (l *Library) Program(c *chain.Chain) (*engine.Program, error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.programs[c] == nil {
		program, err := engine.Compile(c)
		if err != nil {
			return nil, err
		}
		l.programs[c] = program
	}
	return l.programs[c], nil
}
