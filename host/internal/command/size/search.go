// Package size tries every combination of some inputs' values on a rule, and finds the best that passes.
//
// A rule's results need not vary smoothly, and it may refuse some values, so nothing is bisected or
// interpolated. Each --vary is an axis (axis.go), and a candidate is one value from each axis. Candidates
// are numbered, computed in batches on all cores, and visited in order, so the answer does not depend on the
// number of cores. Only the best so far is kept (rank.go).
//
// Best gives one answer, or what stands in the way (answer.go). Table gives a span table (table.go, workbook.go).
// Either computes its answers once more from the values as they are printed.
package size

import (
	"context"
	"maps"
	"slices"

	"github.com/kugi/kugi/host/internal/base/failure"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/parallel"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

const mostCandidates = 2_000_000

// Question is what to size.
type Question struct {
	Inputs     map[string]string
	Vary       []string
	Objectives []Objective
	// AllowRange lets a case pass that lies outside the source's validity.
	AllowRange bool
	Progress   func(share float64)
}

// search is a Question that has been read.
type search struct {
	Question
	program  *engine.Program
	fixed    []float64
	axes     []axis
	goals    []goal
	hasLoads bool
	// count is the number of candidates: every combination of the axes' values.
	count int
}

func newSearch(program *engine.Program, q Question) (*search, error) {
	c := program.Chain
	fixed, problems, err := entry.Typed(c, q.Inputs)
	if err != nil {
		return nil, failure.Mark(failure.ErrUnknownInput, err)
	}
	s := &search{Question: q, program: program, fixed: fixed, hasLoads: len(c.Loads()) > 0, count: 1}
	for _, text := range q.Vary {
		if err := s.addAxis(text); err != nil {
			return nil, err
		}
	}
	if len(s.axes) == 0 {
		return nil, lang.Errorf("nothing is varied: add --vary name=FROM..TO:STEP, or --vary name=A,B,C")
	}
	if len(problems) == 0 {
		problems = entry.Complete(c, s.row(0, nil))
	}
	if len(problems) > 0 {
		return nil, entry.Refusal(problems)
	}
	for _, o := range q.Objectives {
		g, err := parseGoal(c, o)
		if err != nil {
			return nil, err
		}
		s.goals = append(s.goals, g)
	}
	return s, nil
}

func (s *search) addAxis(text string) error {
	a, err := parseAxis(s.chain(), text)
	if err != nil {
		return err
	}
	_, isFixed := s.Inputs[a.Name]
	isVaried := slices.ContainsFunc(s.axes, func(other axis) bool { return other.Input == a.Input })
	if isFixed || isVaried {
		return lang.Errorf("%s is given twice: give it either a value or one --vary", a.Name)
	}
	s.count *= len(a.values)
	if s.count > mostCandidates {
		return lang.Errorf("there are more than %d combinations: take longer steps, or vary fewer inputs", mostCandidates)
	}
	if a.unit.Size == 0 {
		a.unit = a.Unit(quantity.SI)
	}
	s.axes = append(s.axes, a)
	return nil
}

// row returns the inputs of a candidate, in dst if it has room. The last axis runs fastest.
func (s *search) row(candidate int, dst []float64) []float64 {
	dst = append(dst[:0], s.fixed...)
	for _, a := range slices.Backward(s.axes) {
		dst[a.Step.Index] = a.values[candidate%len(a.values)]
		candidate /= len(a.values)
	}
	return dst
}

// block is some consecutive candidates, for one core to compute.
type block struct {
	first, end int
	batch      *engine.Batch
	cases      []engine.Case
}

// each computes all the candidates on all cores, and visits them in order. A case is valid only during its visit.
func (s *search) each(ctx context.Context, visit func(candidate int, c *engine.Case)) error {
	// Batches are reused. There is room for all that can be under way at once.
	spare := make(chan *engine.Batch, 4*parallel.Workers()+4)
	nextBatch := func() *engine.Batch {
		select {
		case batch := <-spare:
			return batch
		default:
			return s.program.NewBatch()
		}
	}
	produce := func(submit func(*block) error) error {
		size := bind.BatchRows(s.chain())
		for first := 0; first < s.count; first += size {
			if err := submit(&block{first: first, end: min(first+size, s.count), batch: nextBatch()}); err != nil {
				return err
			}
		}
		return nil
	}
	finish := func(b *block) error {
		for i := range b.cases {
			visit(b.first+i, &b.cases[i])
		}
		spare <- b.batch
		if s.Progress != nil {
			s.Progress(float64(b.end) / float64(s.count))
		}
		return nil
	}
	return parallel.Run(ctx, produce, s.computeBlock, finish)
}

func (s *search) computeBlock(ctx context.Context, _ int, b *block) error {
	var row []float64
	b.batch.Reset()
	for candidate := b.first; candidate < b.end; candidate++ {
		row = s.row(candidate, row)
		b.batch.Add(row)
	}
	b.cases = b.batch.Run(ctx)
	return ctx.Err()
}

// passes is false for a case that gives only capacities, since nothing has then been shown to hold.
func (s *search) passes(c *engine.Case) bool {
	if c.CapacityOnly() {
		return false
	}
	return c.Status == engine.OK || (c.Status == engine.Range && s.AllowRange)
}

// isLoaded reports whether a case puts the member to the test. A limit on slenderness alone does not.
func (s *search) isLoaded(c *engine.Case) bool {
	if c.Status == engine.Unchecked {
		return true // The load is there, and the case says what else its check needs.
	}
	_, anyCheckMade := c.Governing()
	return anyCheckMade && (c.Loaded() || !s.hasLoads)
}

// errNoLoad is for a search in which no candidate was loaded.
func (s *search) errNoLoad() error {
	c := s.chain()
	if len(c.Checks) == 0 {
		return lang.Errorf("no check is made by %s, so there is nothing to pass: use a rule that makes one", c.Name())
	}
	return lang.Errorf("no check is made under a load, so there is nothing to pass: give %s (`kugi show %s` lists the checks). For capacities alone, make a table with two --vary, --show and -o",
		engine.LoadNames(c), c.Name())
}

// recheck computes a candidate afresh, from its values as they are printed.
func (s *search) recheck(ctx context.Context, candidate int) (*engine.Case, error) {
	row := s.row(candidate, nil)
	named := map[string]string{}
	maps.Copy(named, s.Inputs)
	for _, a := range s.axes {
		named[a.Name] = a.show(row[a.Step.Index])
	}
	return s.program.RunNamed(ctx, named)
}

func (s *search) chain() *chain.Chain { return s.program.Chain }
