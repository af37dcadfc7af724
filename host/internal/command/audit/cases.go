package audit

import (
	"cmp"
	"context"
	"iter"
	"math"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// inputTolerance allows for the 15 figures that a spreadsheet program saves.
const inputTolerance = 1e-14

const unreadable = "(unreadable)"

// planCheck compares the cases of one plan with the record.
type planCheck struct {
	*formula.Plan
	found   *Verification
	program *engine.Program
	cells   *cellReader
	down    []*xlsx.FillDown
}

func (b *Book) verifyCases(ctx context.Context, v *Verification, index int) error {
	p := b.Record.Plans[index]
	reader, err := bind.NewReader(ctx, b.Library, b.File, p.Binding)
	if err != nil {
		return err
	}
	check := &planCheck{Plan: p, found: v, cells: b.newCellReader(p)}
	defer check.cells.close()
	if err := p.RankMembers(ctx, reader); err != nil {
		return err
	}
	if check.program, err = b.Library.Program(p.Chain); err != nil {
		return err
	}
	for _, cell := range p.Cells {
		check.down = append(check.down, xlsx.NewFillDown(cell.Formula, cell.In(p.First).Row))
	}
	next, stop := iter.Pull2(b.Record.ReadCases(ctx, b.File, index))
	defer stop()
	recorded, readErr, more := next()
	// passTo reports the recorded cases above a row, which have no inputs any more.
	passTo := func(row int) error {
		for ; more && readErr == nil && recorded.Row < row; recorded, readErr, more = next() {
			v.add(Change{Kind: Case, Was: p.Where(recorded.Row)})
		}
		return readErr
	}
	err = reader.Each(ctx, func(c *bind.Case) error {
		if err := passTo(c.Row); err != nil {
			return err
		}
		if !more || recorded.Row > c.Row {
			v.add(Change{Kind: Case, Now: c.Title()})
			return nil
		}
		v.Cases++
		err := check.compare(ctx, recorded, c)
		recorded, readErr, more = next()
		return err
	})
	return cmp.Or(err, passTo(math.MaxInt))
}

func (p *planCheck) compare(ctx context.Context, recorded provenance.Inputs, now *bind.Case) error {
	then := now
	if changes := p.changedInputs(recorded, now); len(changes) > 0 {
		p.found.add(changes...)
		then = p.recompute(ctx, recorded)
	}
	held, err := p.cells.read(ctx, now.Row)
	if err != nil {
		return err
	}
	for i, h := range held {
		if h.sheet == nil {
			continue
		}
		p.found.Cells++
		formula, err := h.sheet.Formula(ctx, h.Cell)
		if err != nil {
			return err
		}
		p.compareFormula(i, recorded, formula)
		p.compareValue(&p.Cells[i], h.Cell, then, now)
	}
	return nil
}

func (p *planCheck) changedInputs(recorded provenance.Inputs, now *bind.Case) (changes []Change) {
	for i, in := range p.Chain.Inputs {
		was, is := recorded.Values[i], now.Values[i]
		wasUnread := slices.Contains(recorded.Unread, i)
		isUnread := slices.ContainsFunc(now.Problems, func(problem entry.Problem) bool { return problem.Input == in })
		if wasUnread == isUnread && (isUnread || chain.IsAbsent(was) && chain.IsAbsent(is) || near(was, is, inputTolerance)) {
			continue
		}
		show := func(value float64, unread bool) string {
			if unread || !isValid(in, value) {
				return unreadable
			}
			return entry.Show(in.Type, value, p.unitOf(in))
		}
		changes = append(changes, Change{Kind: Input, Cell: p.Inputs[i].At.In(now.Row).String(), Name: in.Name, Was: show(was, wasUnread), Now: show(is, isUnread)})
	}
	return changes
}

func (p *planCheck) unitOf(in *chain.Input) quantity.Unit {
	if link := p.Inputs[in.Step.Index]; link.Size != 0 {
		return quantity.Unit{Name: link.Unit, Size: link.Size, Dim: in.Type.Dim}
	}
	return in.Unit(quantity.SI)
}

// isValid is false for a recorded choice that the input does not have.
func isValid(in *chain.Input, value float64) bool {
	return in.Type.Options == nil || chain.IsAbsent(value) || value >= 0 && value < float64(len(in.Type.Options.List))
}

func (p *planCheck) recompute(ctx context.Context, recorded provenance.Inputs) *bind.Case {
	c := &bind.Case{Binding: p.Binding, Row: recorded.Row, Values: recorded.Values}
	for i, in := range p.Chain.Inputs {
		if slices.Contains(recorded.Unread, i) || !isValid(in, c.Values[i]) {
			c.Values[i], c.Problems = chain.Absent(), append(c.Problems, entry.Problem{Input: in, Message: lang.Text{En: unreadable}})
		}
	}
	c.Case = p.program.Run(ctx, c.Values, c.Problems...)
	return c
}

func (p *planCheck) compareFormula(i int, recorded provenance.Inputs, found string) {
	cell := &p.Cells[i]
	at, was := cell.In(recorded.Row), ""
	if own := slices.IndexFunc(recorded.Own, func(o provenance.Own) bool { return o.Cell == i }); own >= 0 {
		if formula.Fingerprint(found) == recorded.Own[own].Fingerprint {
			return
		}
		was = "(a formula for this case alone)"
	} else if cell.Formula != "" {
		was = p.down[i].At(at.Row)
		if p.Across {
			was = p.FormulaFor(cell, recorded.Row)
		}
	}
	if found != was && formula.Normal(found) != formula.Normal(was) {
		p.found.add(Change{Kind: Formula, Cell: at.String(), Name: p.Name(cell), Was: was, Now: found})
	}
}

func (p *planCheck) compareValue(cell *formula.Cell, held xlsx.Cell, then, now *bind.Case) {
	isResult := slices.ContainsFunc(p.Results, func(l bind.Link) bool { return l.At == cell.At })
	switch was := p.Value(cell, then); {
	case lacksValue(held):
		p.found.Uncomputed++
	case holds(cell, held, was, then):
	default:
		follows := then != now && (holds(cell, held, p.Value(cell, now), now) || cell.Role == formula.Message && now.Status == engine.Error)
		// Working that merely follows a changed input would bury that input in the list.
		if isResult || !follows {
			p.found.add(Change{Kind: Result, Cell: cell.In(now.Row).String(), Name: p.Name(cell), Was: shown(was), Now: bind.Shown(held), Follows: follows})
		}
	}
}
