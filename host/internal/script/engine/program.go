package engine

import (
	"context"
	"io"
	"slices"
	"strings"
	"sync"
	"testing/fstest"

	"github.com/traefik/yaegi/interp"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/lower"
)

// Program is a chain that is ready to run. It is safe for concurrent use.
type Program struct {
	Chain *chain.Chain
	fast  *interpreted
	// thorough records every operation. It is made when a row first fails.
	thorough func() (*interpreted, error)
	laws     map[*chain.Chain]*Program
	blank    []float64
	// requirements, limits and unchecked are the steps of those roles.
	requirements, limits, unchecked []*chain.Step
	loads                           []*chain.Input

	givesOnlyCapacities bool
}

// interpreted is a lowered program, and its function inside an interpreter.
type interpreted struct {
	code lower.Program
	run  lower.Function
}

// Compile lowers a chain and loads it into an interpreter.
func Compile(c *chain.Chain) (*Program, error) {
	if c.Clause.IsSolver {
		return nil, lang.Errorf("%s is a solver and cannot be run on its own: run a rule that calls it", c.Name())
	}
	fast, err := interpret(lower.Lower(c), c.Arithmetic)
	if err != nil {
		return nil, lang.Errorf("%s cannot be interpreted: %w", c.Name(), err)
	}
	p := &Program{Chain: c, fast: fast, laws: map[*chain.Chain]*Program{}, blank: absent(fast.code.Width)}
	p.thorough = sync.OnceValues(func() (*interpreted, error) { return interpret(lower.LowerWithAllProbes(c), c.Arithmetic) })
	p.requirements = c.StepsOf(chain.Requirement)
	p.limits = c.StepsOf(chain.Limit)
	p.unchecked = c.StepsOf(chain.Unchecked)
	p.loads = c.Loads()
	p.givesOnlyCapacities = c.GivesOnlyCapacities()
	for _, law := range c.Laws() {
		p.laws[law], err = Compile(law)
		if err != nil {
			return nil, err
		}
	}
	return p, nil
}

func interpret(program lower.Program, arithmetic chain.Arithmetic) (*interpreted, error) {
	in := interp.New(interp.Options{
		Stdin: strings.NewReader(""), Stdout: io.Discard, Stderr: io.Discard, SourcecodeFilesystem: fstest.MapFS{},
	})
	if err := in.Use(interp.Exports{"math/math": lower.Math(arithmetic)}); err != nil {
		return nil, err
	}
	if _, err := in.Eval(program.Source); err != nil {
		return nil, err
	}
	function, err := in.Eval("chain.Run")
	if err != nil {
		return nil, err
	}
	run, ok := function.Interface().(lower.Function)
	if !ok {
		return nil, lang.Errorf("the lowered function has the type %s", function.Type())
	}
	return &interpreted{code: program, run: run}, nil
}

func absent(count int) []float64 { return slices.Repeat([]float64{chain.Absent()}, count) }

// Run computes one case. inputs are in the chain's order, with chain.Absent for a blank.
// Problems, if any, are those met in reading the inputs, and make the case an ERROR.
func (p *Program) Run(ctx context.Context, inputs []float64, problems ...entry.Problem) *Case {
	batch := p.NewBatch()
	batch.Add(inputs, problems...)
	return &batch.Run(ctx)[0]
}

// RunNamed computes one case from text, such as width: "10 cm". The error is for an unknown name.
func (p *Program) RunNamed(ctx context.Context, inputs map[string]string) (*Case, error) {
	row, problems, err := entry.Row(p.Chain, inputs)
	if err != nil {
		return nil, err
	}
	return p.Run(ctx, row, problems...), nil
}
