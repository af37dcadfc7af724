package size

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/atomicfile"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
)

const mostRows, mostColumns = 1000, 50

// table is the first varied input down the rows and the second across. Any others are sized in each cell.
type table struct {
	*search
	view.Options
	register review.Register
	// shown is the input or result that the cells hold.
	shown *chain.Field
	step  *chain.Step
	cells []cell
	notes []string
}

// cell is one case. Where inputs are sized, it is the best that passes, if any does.
type cell struct {
	value     float64
	hasValue  bool
	status    engine.Status
	governing string
	// sized has the values of the inputs that were sized.
	sized []float64
}

// Table writes a span table as a workbook. show names what its cells hold, or is "" for the obvious one.
func Table(ctx context.Context, program *engine.Program, register review.Register, q Question, show, path string, o view.Options) (view.Written, error) {
	s, err := newSearch(program, q)
	if err != nil {
		return view.Written{}, err
	}
	t := &table{search: s, Options: o, register: register}
	if err := cmp.Or(t.checkShape(path), atomicfile.Check(path)); err != nil {
		return view.Written{}, err
	}
	if err := cmp.Or(t.choose(show), ctx.Err()); err != nil {
		return view.Written{}, err
	}
	if err := t.compute(ctx); err != nil {
		return view.Written{}, err
	}
	return view.Written{Files: []string{path}}, atomicfile.Write(ctx, path, t.workbook().Save)
}

func (t *table) isSized() bool { return len(t.axes) > 2 }

func (t *table) checkShape(path string) error {
	switch {
	case !strings.EqualFold(filepath.Ext(path), ".xlsx"):
		return fmt.Errorf("%s is not the name of a workbook: give the output a name that ends in .xlsx", path)
	case len(t.axes) < 2:
		return errors.New("a table needs two --vary: the first runs down the rows, and the second across")
	case len(t.axes[0].values) > mostRows || len(t.axes[1].values) > mostColumns:
		return fmt.Errorf("a table has at most %d rows and %d columns: take longer steps", mostRows, mostColumns)
	case len(t.goals) > 0 && !t.isSized():
		return errors.New("with two --vary each cell is one case, so there is nothing to minimise or maximise: add a third --vary, or leave the objective out")
	}
	return nil
}

// choose shows, unless told otherwise, the first input that is sized, or else the utilisation.
func (t *table) choose(name string) error {
	c := t.chain()
	if t.isSized() {
		name = cmp.Or(name, t.axes[2].Name)
	}
	name = cmp.Or(name, "utilisation")
	if in := c.Input(name); in != nil {
		t.shown, t.step = &in.Field, in.Step
	} else if out := c.Output(name); out != nil {
		t.shown, t.step = &out.Field, out.Step
	} else {
		return fmt.Errorf("%s has no result %q: name one with --show: %s", c.Name(), name, strings.Join(c.OutputNames(), ", "))
	}
	return nil
}

func (t *table) compute(ctx context.Context) error {
	t.cells = make([]cell, len(t.axes[0].values)*len(t.axes[1].values))
	perCell, leaders := t.count/len(t.cells), make([]leader, len(t.cells))
	checked, failure := false, ""
	err := t.each(ctx, func(candidate int, c *engine.Case) {
		_, made := c.Governing()
		checked, failure = checked || made, cmp.Or(failure, c.Reason(lang.English))
		if i := candidate / perCell; !t.isSized() {
			t.cells[i] = t.cellOf(c)
		} else if t.passes(c) {
			leaders[i].offer(candidate, t.costs(c))
		}
	})
	for i := 0; i < len(leaders) && t.isSized() && err == nil; i++ {
		var c *engine.Case
		if t.cells[i].status = engine.NG; leaders[i].found() {
			if c, err = t.recheck(ctx, leaders[i].candidate); err == nil && t.passes(c) {
				t.cells[i] = t.cellOf(c)
			}
		}
	}
	switch {
	case err != nil || slices.ContainsFunc(t.cells, func(c cell) bool { return c.hasValue }):
		return cmp.Or(err, ctx.Err())
	case !checked && failure != "":
		return fmt.Errorf("no cell has a value: %s", failure)
	case !t.isSized():
		return fmt.Errorf("no cell has a value of %s: give the inputs that it needs, or name another result with --show", t.shown.Name)
	case !checked:
		return errNoCheck(t.chain())
	}
	return errors.New("nothing passes in any cell: run the same command without -o to see what stands in the way")
}

func (t *table) cellOf(c *engine.Case) cell {
	one := cell{status: c.Status, governing: c.Reason(t.Lang)}
	one.value, one.hasValue = c.Value(t.step)
	one.hasValue = one.hasValue && c.Status != engine.Error
	if v, made := c.Governing(); made {
		one.governing = v.Check.Label.In(t.Lang)
	}
	one.sized = view.Each(t.axes[2:], func(a axis) float64 { value, _ := c.Value(a.Step); return value })
	notes := view.Each(slices.Concat(c.Cautions(), c.Broken()), func(step *chain.Step) string { return step.Message.In(t.Lang) })
	for _, v := range c.Verdicts() {
		if !v.Made() && c.Status != engine.Error {
			notes = append(notes, t.T("A check that some or all cells do not make, and their status leaves out: ", "一部または全部のセルで行われず、判定に含まれない検定: ")+v.Check.Label.In(t.Lang))
		}
	}
	for _, note := range notes {
		if !slices.Contains(t.notes, note) {
			t.notes = append(t.notes, note)
		}
	}
	return one
}
