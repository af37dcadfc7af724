package audit

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
)

// Explanation is the report of one cell.
type Explanation struct {
	at       bind.Place
	name     string
	plan     *formula.Plan
	c        *bind.Case
	roots    []*chain.Step
	register review.Register
	// stored and computed differ if the cell does not hold what its inputs give.
	stored, computed string
	agrees           bool
}

// Explain recomputes the case that a cell belongs to, from its inputs as they are now.
func (b *Book) Explain(ctx context.Context, address string) (*Explanation, error) {
	at, err := b.parseCell(ctx, address)
	if err != nil {
		return nil, err
	}
	if err := b.CheckHeaders(ctx); err != nil {
		return nil, err
	}
	for _, p := range b.Record.Plans {
		if e, err := b.explainIn(ctx, p, at); e != nil || err != nil {
			return e, err
		}
	}
	p := b.Record.Plans[0]
	hint := ""
	if len(p.Cells) > 0 {
		hint = ", such as " + cmp.Or(p.Find(formula.Status, 0), &p.Cells[0]).In(p.First).String()
	}
	return nil, fmt.Errorf("%s, %s: it is not an input, a step or a result of any case: name a cell that kugi read or wrote%s", b.Path, at, hint)
}

func (b *Book) parseCell(ctx context.Context, address string) (bind.Place, error) {
	// A shell takes the quotes off a sheet's name, so one with spaces may come without them.
	if cut := strings.LastIndex(address, "!"); cut > 0 && address[0] != '\'' {
		address = xlsx.QuoteSheet(address[:cut]) + address[cut:]
	}
	area, err := xlsx.ParseArea(address)
	if err != nil || area.Range.From != area.Range.To {
		return bind.Place{}, fmt.Errorf("%q is not a cell: write it as 'Sheet!C5'", address)
	}
	if area.Sheet == "" {
		if area.Sheet = b.Bindings[0].Sheet; slices.ContainsFunc(b.Bindings, func(o *bind.Binding) bool { return o.Sheet != area.Sheet }) {
			return bind.Place{}, fmt.Errorf("%s has cases on several sheets: name the sheet, as in '%s!%s'", b.Path, area.Sheet, address)
		}
	}
	sheet, err := b.Book.Sheet(area.Sheet)
	if err != nil {
		return bind.Place{}, err
	}
	layout, err := sheet.Layout(ctx)
	anchor := layout.Anchor(area.Range.From)
	return bind.Place{Sheet: sheet.Name, Row: anchor.Row, Col: anchor.Col}, err
}

// explainIn returns nil if the cell is none of the plan's.
func (b *Book) explainIn(ctx context.Context, p *formula.Plan, at bind.Place) (*Explanation, error) {
	cell := slices.IndexFunc(p.Cells, func(c formula.Cell) bool { return c.At.In(at.Row) == at })
	input := slices.IndexFunc(p.Inputs, func(l bind.Link) bool { return l.At.In(at.Row) == at })
	if cell < 0 && input < 0 {
		return nil, nil
	}
	row := at.Row
	if cell >= 0 {
		row -= p.Cells[cell].Below
	} else if p.Inputs[input].At.Row > 0 {
		row = p.First
	}
	c, err := b.caseAt(ctx, p.Binding, row)
	if c == nil || err != nil {
		return nil, err
	}
	held, err := b.Cells(ctx, at)
	if err != nil {
		return nil, err
	}
	e := &Explanation{at: at, plan: p, c: c, register: b.Desk.Later(b.todayDesk).Register(p.Chain.Clauses()), stored: bind.Shown(held[0]), agrees: true}
	if cell < 0 {
		e.name, e.computed, e.roots = p.Inputs[input].Name, e.stored, []*chain.Step{p.Chain.Steps[input]}
		return e, nil
	}
	planned := &p.Cells[cell]
	want := p.Value(planned, c)
	e.name, e.computed, e.agrees = p.Name(planned), shown(want), lacksValue(held[0]) || holds(planned, held[0], want, c)
	e.roots = rootsOf(p, planned, c.Case)
	return e, nil
}

func (b *Book) caseAt(ctx context.Context, binding *bind.Binding, number int) (*bind.Case, error) {
	reader, err := bind.NewReader(ctx, b.Library, b.File, binding)
	if err != nil {
		return nil, err
	}
	if binding.Kind == bind.Form {
		return reader.Form(ctx)
	}
	for row, err := range b.Rows(ctx, binding.Sheet) {
		if err != nil || row.Number > number {
			return nil, err
		} else if row.Number == number {
			return reader.One(ctx, *row)
		}
	}
	return nil, nil
}

// rootsOf returns the steps that decide a cell. A status rests on every check that was made and every limit that is broken.
func rootsOf(p *formula.Plan, cell *formula.Cell, c *engine.Case) (roots []*chain.Step) {
	switch step := p.StepOf(cell, c); {
	case c.Status == engine.Error:
		return p.Chain.Steps[:len(p.Chain.Inputs)]
	case step != nil:
		return []*chain.Step{step}
	case cell.Role == formula.Cautions:
		return c.Cautions()
	case cell.Role != formula.Status && cell.Role != formula.Governing && cell.Role != formula.Message:
		return nil
	}
	governing, _ := c.Governing()
	for _, v := range c.Verdicts() {
		if v.Made() && v.Check == governing.Check {
			roots = slices.Insert(roots, 0, v.Step)
		} else if v.Made() {
			roots = append(roots, v.Step)
		}
	}
	return slices.Concat(roots, c.UncheckedSteps(), c.Broken())
}
