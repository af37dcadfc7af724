package size

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// Answer is the report of a search.
type Answer struct {
	*search
	register review.Register
	passed   int
	// best is the answer, rechecked. If nothing passes it is the nearest miss, or nil if every case is an ERROR.
	best *engine.Case
	// runs are the stretches of candidates that pass, when one input is varied.
	runs      [][2]int
	obstacles []obstacle
}

// obstacle is a reason that candidates do not pass: a check, a limit or an error.
type obstacle struct {
	status engine.Status
	name   string
	text   lang.Text
	count  int
}

// Best finds the best candidate that passes, and computes it again to make sure.
func Best(ctx context.Context, program *engine.Program, register review.Register, q Question) (*Answer, error) {
	s, err := newSearch(program, q)
	if err != nil {
		return nil, err
	}
	a := &Answer{search: s, register: register}
	var best, nearest leader
	checked := false
	err = s.each(ctx, func(candidate int, c *engine.Case) {
		_, made := c.Governing()
		if checked = checked || made; s.passes(c) {
			a.notePass(candidate)
			best.offer(candidate, s.costs(c))
		} else if a.noteObstacles(c); c.Status != engine.Error {
			nearest.offer(candidate, append([]float64{float64(c.Status)}, ratios(c)...))
		}
	})
	switch {
	case err != nil:
		return nil, err
	case !checked && nearest.found():
		return nil, errNoCheck(program.Chain)
	case best.found() && len(s.goals) > 0 && math.IsInf(best.costs[0], 1):
		return nil, fmt.Errorf("no case that passes has a value of %s: choose another objective, or give the inputs that it needs", s.goals[0].Of)
	}
	slices.SortStableFunc(a.obstacles, func(x, y obstacle) int { return y.count - x.count })
	if !best.found() {
		best = nearest
	}
	if best.found() {
		if a.best, err = s.recheck(ctx, best.candidate); err != nil {
			return nil, err
		} else if a.passed > 0 && !s.passes(a.best) {
			return nil, errors.New("the best candidate did not pass when it was computed again from its printed values: shift the range a little")
		}
	}
	return a, ctx.Err()
}

func errNoCheck(c *chain.Chain) error {
	return fmt.Errorf("no check is made, so there is nothing to pass: give the load or limit that a check needs (`kugi show %s` lists them)", c.Name())
}

func (a *Answer) notePass(candidate int) {
	a.passed++
	if last := len(a.runs) - 1; last >= 0 && a.runs[last][1] == candidate-1 {
		a.runs[last][1]++
	} else if len(a.axes) == 1 {
		a.runs = append(a.runs, [2]int{candidate, candidate})
	}
}

func (a *Answer) noteObstacles(c *engine.Case) {
	note := func(status engine.Status, name string, text func() lang.Text) {
		i := slices.IndexFunc(a.obstacles, func(o obstacle) bool { return o.name == name && o.status == status })
		if i < 0 {
			i, a.obstacles = len(a.obstacles), append(a.obstacles, obstacle{status: status, name: name, text: text()})
		}
		a.obstacles[i].count++
	}
	if c.Status == engine.Error {
		f, name := c.Faults[0], "inputs"
		if f.Step != nil {
			name = f.Step.Pos.String()
		}
		note(c.Status, name, func() lang.Text { return lang.Text{En: f.Text(lang.English), Ja: f.Text(lang.Japanese)} })
		return
	}
	for _, v := range c.Verdicts() {
		if v.Made() && !v.Passed {
			note(engine.NG, v.Check.Name, func() lang.Text { return v.Check.Label })
		}
	}
	for _, step := range c.Broken() {
		if !a.AllowRange {
			note(engine.Range, step.Pos.String(), func() lang.Text { return step.Message })
		}
	}
}
