// Package build turns a checked function into its chain. It runs the function on symbols
// in place of numbers, inlining calls and unrolling loops, and checks dimensions as it goes.
package build

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/load"
)

// Builder builds the chains of one library. It is not safe for concurrent use.
type Builder struct {
	// Arithmetic is given to every chain. Set it before any is built.
	Arithmetic chain.Arithmetic

	index     *declare.Index
	constants map[types.Object]value
	work      int
}

// New returns a builder for the packages of an index.
func New(index *declare.Index) *Builder {
	return &Builder{index: index, constants: map[types.Object]value{}}
}

// Chain builds a function with its parameters as inputs. If it returns nil,
// there is a fault in the function's package or in one that it imports.
func (lib *Builder) Chain(f *declare.Function) *chain.Chain {
	var built *chain.Chain
	lib.attempt(f.Package, f.Decl.Name, func(b *builder) { built = b.function(f) })
	if built != nil {
		built.SetArithmetic(lib.Arithmetic)
	}
	return built
}

// CheckValues checks a package's constants and tables, used or not.
func (lib *Builder) CheckValues(p *load.Package) {
	for _, declared := range lib.index.Values(p) {
		lib.attempt(p, declared.Spec.Names[0], func(b *builder) { b.packageValue(declared) })
	}
}

// attempt runs one build, and reports at name if it is cut short.
func (lib *Builder) attempt(p *load.Package, name *ast.Ident, run func(*builder)) {
	b := newBuilder(&job{Builder: lib})
	b.frame, b.declaredAt = &frame{pkg: p}, name.Pos()
	defer func() {
		switch stop := recover().(type) {
		case nil:
		case pastLimit:
			p.Report(name.Pos(), "make it smaller, or split it into several rules",
				"%.60s is too large with its calls and loops written out: the limit is %s", name.Name, string(stop))
		default:
			// Type information is incomplete where there are type errors.
			if !faulty(p, map[*load.Package]bool{}) {
				p.Report(name.Pos(), "write it in another way, and report this to kugi's maintainers", "kugi cannot read %.60s: %v", name.Name, stop)
			}
		}
	}()
	run(b)
}

// job is what a chain and its laws share while they are built.
type job struct {
	*Builder
	spent, nodes, solverCalls int
	// open holds the functions being inlined.
	open   []ast.Node
	failed bool
}

// builder builds one chain.
type builder struct {
	*job
	chain *chain.Chain
	frame *frame
	guard *chain.Guard
	isLaw bool
	// declaredAt is the name of what is being built.
	declaredAt token.Pos

	guards       map[chain.Guard]*chain.Guard
	requirements []*chain.Step
	namings      map[*chain.Step]*naming
	// spare steps are dropped if nothing reads them.
	spare  map[*chain.Step]bool
	checks map[checkSite]*chain.Check
	// held has the limits that keep each value plausible.
	held map[heldValue][]*chain.Step
}

func newBuilder(j *job) *builder {
	return &builder{
		job: j, chain: &chain.Chain{}, guards: map[chain.Guard]*chain.Guard{},
		namings: map[*chain.Step]*naming{}, spare: map[*chain.Step]bool{}, checks: map[checkSite]*chain.Check{},
		held: map[heldValue][]*chain.Step{},
	}
}

func (b *builder) info() *types.Info { return b.frame.pkg.Info }

func (b *builder) quote(node ast.Node) string { return b.frame.pkg.Quote(node) }

// fail reports a fault. Building goes on, to find the others.
func (b *builder) fail(at ast.Node, remedy, format string, args ...any) value {
	b.failed = true
	pos := at.Pos()
	if operation, ok := at.(*ast.BinaryExpr); ok {
		pos = operation.OpPos
	}
	b.spend(faultCost)
	b.frame.pkg.Report(pos, remedy, format, args...)
	return spoilt{}
}

// unsupported is for what an earlier stage has normally refused already.
func (b *builder) unsupported(at ast.Node) value {
	b.failed = true
	b.spend(faultCost)
	if faulty(b.frame.pkg, map[*load.Package]bool{}) {
		return spoilt{}
	}
	return b.fail(at, "write it with quantities, choices, calls and tables", "%s cannot be used in this way in a script", b.quote(at))
}

func faulty(p *load.Package, seen map[*load.Package]bool) bool {
	if seen[p] {
		return false
	}
	seen[p] = true
	return len(p.Faults) > 0 || slices.ContainsFunc(p.Imports, func(q *load.Package) bool { return faulty(q, seen) })
}

// pastLimit is what a build panics with when it grows too large. It names the limit.
type pastLimit string

func within(count, limit int, what string) {
	if count > limit {
		panic(pastLimit(fmt.Sprintf("%d %s", limit, what)))
	}
}

// spend counts work, so that no text can make a build take unbounded time or memory.
func (j *job) spend(units int) {
	j.spent += units
	j.work += units
	within(j.spent, maxWork, "units of work for one function")
	within(j.work, maxLibraryWork, "units of work for one library")
}
