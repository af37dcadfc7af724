// Package size tries every combination of some inputs' values on a rule, and finds the best that passes.
// It assumes nothing of the rule, which may jump, turn back, or refuse some of the values.
package size

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/parallel"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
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
		return nil, err
	}
	s := &search{Question: q, program: program, fixed: fixed, hasLoads: len(c.Loads()) > 0, count: 1}
	for _, text := range q.Vary {
		if err := s.addAxis(text); err != nil {
			return nil, err
		}
	}
	if len(s.axes) == 0 {
		return nil, lang.Errorf("nothing is varied: add --vary name=FROM..TO:STEP, or --vary name=A,B,C",
			"変化させる入力がありません。--vary name=FROM..TO:STEP または --vary name=A,B,C を付けてください")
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
		return lang.Errorf("%s is given twice: give it either a value or one --vary", "%s が2回指定されています。値か --vary のどちらか一つにしてください", a.Name)
	}
	s.count *= len(a.values)
	if s.count > mostCandidates {
		return lang.Errorf("there are more than %d combinations: take longer steps, or vary fewer inputs",
			"組合せが %d 通りを超えます。刻みを大きくするか、変化させる入力を減らしてください", mostCandidates)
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
		dst[a.Step.Index], candidate = a.values[candidate%len(a.values)], candidate/len(a.values)
	}
	return dst
}

// each computes all the candidates on all cores, and visits them in order. A case is valid only during its visit.
func (s *search) each(ctx context.Context, visit func(candidate int, c *engine.Case)) error {
	type run struct {
		first int
		batch *engine.Batch
		cases []engine.Case
	}
	size, spare := bind.BatchRows(s.program.Chain), make(chan *engine.Batch, 4*parallel.Workers()+4)
	return parallel.Run(ctx, func(submit func(*run) error) (err error) {
		for first := 0; first < s.count && err == nil; first += size {
			select {
			case batch := <-spare:
				err = submit(&run{first: first, batch: batch})
			default:
				err = submit(&run{first: first, batch: s.program.NewBatch()})
			}
		}
		return err
	}, func(ctx context.Context, _ int, r *run) error {
		var row []float64
		r.batch.Reset()
		for i := r.first; i < min(r.first+size, s.count); i++ {
			row = s.row(i, row)
			r.batch.Add(row)
		}
		r.cases = r.batch.Run(ctx)
		return ctx.Err()
	}, func(r *run) error {
		for i := range r.cases {
			visit(r.first+i, &r.cases[i])
		}
		if spare <- r.batch; s.Progress != nil {
			s.Progress(float64(r.first+len(r.cases)) / float64(s.count))
		}
		return nil
	})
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
		return lang.Errorf("no check is made by %s, so there is nothing to pass: use a rule that makes one",
			"%s には検定がないため、合否を決められません。検定のある規則を使ってください", c.Name())
	}
	return lang.Errorf("no check is made under a load, so there is nothing to pass: give %s (`kugi show %s` lists the checks). For capacities alone, make a table with two --vary, --show and -o",
		"荷重に対する検定がないため、合否を決められません。%sを入力してください（検定は `kugi show %s` で確認できます）。耐力だけを見るには、--vary 2個と --show、-o で表を作成してください",
		engine.LoadNames(c), c.Name())
}

// leader is the best candidate so far: that of the least costs, the first cost first.
type leader struct {
	candidate int
	costs     []float64
}

func (l *leader) found() bool { return l.costs != nil }

func (l *leader) offer(candidate int, costs []float64) {
	// Costs that differ only by rounding, such as 3*0.1 and 1*0.3, leave the choice to the next.
	compare := func(a, b float64) int {
		if a == b || math.Abs(a-b) <= 1e-12*min(math.Abs(a), math.Abs(b)) {
			return 0
		}
		return cmp.Compare(a, b)
	}
	if !l.found() || slices.CompareFunc(costs, l.costs, compare) < 0 {
		l.candidate, l.costs = candidate, costs
	}
}

// costs ranks a case that passes. Objectives that tie leave it to the greater margin. With none, the fullest use wins.
func (s *search) costs(c *engine.Case) (costs []float64) {
	for _, g := range s.goals {
		cost, known := g.cost(c)
		if !known {
			cost = math.Inf(1)
		}
		costs = append(costs, cost)
	}
	if len(s.goals) == 0 {
		return view.Each(ratios(c), func(ratio float64) float64 { return -ratio })
	}
	return append(costs, ratios(c)...)
}

// ratios are those of the checks that were made, greatest first. A failure that has no ratio is infinite.
func ratios(c *engine.Case) []float64 {
	list := []float64{}
	for _, v := range c.Verdicts() {
		if v.HasRatio {
			list = append(list, v.Ratio)
		} else if v.Made() && !v.Passed {
			list = append(list, math.Inf(1))
		}
	}
	slices.Sort(list)
	slices.Reverse(list)
	return list
}

// recheck computes a candidate afresh, from its values as they are printed.
func (s *search) recheck(ctx context.Context, candidate int) (*engine.Case, error) {
	named, row := map[string]string{}, s.row(candidate, nil)
	maps.Copy(named, s.Inputs)
	for _, a := range s.axes {
		named[a.Name] = a.show(row[a.Step.Index])
	}
	return s.program.RunNamed(ctx, named)
}

func (s *search) chain() *chain.Chain { return s.program.Chain }
