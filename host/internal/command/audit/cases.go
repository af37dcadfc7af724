package audit

import (
	"context"
	"iter"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

const unreadable = "(unreadable)"

// tableCheck compares the cases of one table or form with the record.
type tableCheck struct {
	restorer
	book    *Book
	found   *Verification
	program *engine.Program
	cells   *cellReader
	// order has the indexes of the plan's cells, from the top down, and down their formulas.
	order []int
	down  []*xlsx.FillDown
	// held is reused from case to case.
	held []heldCell
	// hasMoved is set if formulas must be restored before they are compared.
	hasMoved bool
	// stale is the first case whose status is STALE, and staleCount how many are.
	stale      Change
	staleCount int
}

// verifyCases returns the rows that it has accounted for.
func (b *Book) verifyCases(ctx context.Context, v *Verification, t *table) (provenance.Rows, error) {
	reader, err := bind.NewReader(ctx, b.Library, b.File, t.now.Binding)
	if err != nil {
		return nil, err
	}
	if err := t.now.RankMembers(ctx, reader); err != nil {
		return nil, err
	}
	pairs, err := b.pair(ctx, t, reader)
	if err != nil {
		return nil, err
	}
	t.isWhole = pairs.isWhole()
	check, err := b.newTableCheck(v, t, pairs)
	if err != nil {
		return nil, err
	}
	defer check.cells.close()
	if err := check.compareCases(ctx, reader); err != nil {
		return nil, err
	}
	if err := check.compareFixed(ctx); err != nil {
		return nil, err
	}
	check.sumUp()
	return pairs.rows, nil
}

func (b *Book) newTableCheck(v *Verification, t *table, pairs *pairs) (*tableCheck, error) {
	program, err := b.Library.Program(t.then.Chain)
	if err != nil {
		return nil, err
	}
	check := &tableCheck{restorer: restorer{moves: b.moves, table: t, pairs: pairs}, book: b, found: v, program: program, cells: newCellReader(b.File)}
	check.held = make([]heldCell, len(t.then.Cells))
	check.hasMoved = len(b.moves.list()) > 0 || len(pairs.thenRows) > 0 || pairs.shift != 0
	for i, cell := range t.then.Cells {
		check.down = append(check.down, xlsx.NewFillDown(cell.Formula, cell.In(t.then.First).Row))
		if !b.moves.isGone(cell.At.Sheet) {
			check.order = append(check.order, i)
		}
	}
	cells := t.now.Cells
	slices.SortStableFunc(check.order, func(i, j int) int { return cells[i].In(1).Row - cells[j].In(1).Row })
	return check, nil
}

func (k *tableCheck) compareCases(ctx context.Context, reader *bind.Reader) error {
	next, stop := iter.Pull2(k.book.Record.ReadCases(ctx, k.book.File, k.table.index))
	defer stop()
	return reader.Each(ctx, func(c *bind.Case) error {
		recorded, err, _ := next()
		if err != nil {
			return err
		}
		other, isOutOfStep := k.pairs.others[c.Row]
		switch {
		case !isOutOfStep:
			return k.compare(ctx, recorded, c)
		case other != nil:
			return k.compare(ctx, *other, c)
		}
		added := Change{Kind: Case, Case: c.FullName(), Now: c.Title()}
		k.found.add(added.saying(lang.Format("added: %s", k.where(c.Row))))
		return nil
	})
}

func (k *tableCheck) where(row int) lang.Text {
	if k.table.now.Kind == bind.Form {
		return lang.Text{En: k.table.now.Sheet}
	}
	return lang.Format("%s, %s", k.table.now.Sheet, k.table.now.RowName(row))
}

// sumUp names what is said once for a table: the cases that are gone, stale or in other rows.
func (k *tableCheck) sumUp() {
	for _, then := range k.pairs.removed {
		removed := Change{Kind: Case, Case: then.Name, Was: k.table.then.Where(then.Row)}
		k.found.add(removed.saying(lang.Format("removed: it was in %s", k.where(then.Row))))
		// What is left of its results needs no second mention.
		k.pairs.rows = k.pairs.rows.With(max(0, k.pairs.nowRow(then.Row)))
	}
	if k.staleCount > 0 {
		text := lang.Say("its status is STALE: fill the workbook again")
		if k.staleCount > 1 {
			text = lang.Format("this and %d more of the table's cases are STALE: fill the workbook again", k.staleCount-1)
		}
		k.found.add(k.stale.saying(text))
	}
	if count := len(k.pairs.thenRows); count > 0 && k.table.isWhole {
		k.found.addMoves(Change{Kind: Move, Name: k.table.now.Sheet}.saying(lang.Format(
			"cases were sorted, or lines inserted or deleted between them: %d in another place", count)))
	}
}

func (k *tableCheck) compare(ctx context.Context, recorded provenance.Inputs, now *bind.Case) error {
	k.found.Cases++
	then := now
	if changes := k.changedInputs(recorded, now); len(changes) > 0 {
		k.found.add(changes...)
		then = k.recompute(ctx, recorded, now)
	}
	held, err := k.read(ctx, recorded.Row, now.Row)
	if err != nil {
		return err
	}
	k.found.Cells += len(k.order)
	if k.noteStale(held, now) {
		return nil
	}
	for _, i := range k.order {
		k.compareFormula(i, held[i], recorded, now)
		k.compareValue(&k.table.now.Cells[i], held[i], then, now)
	}
	return nil
}

// read returns the plan's cells for a case. Those of a mapped table's steps are in the row that its results point at.
func (k *tableCheck) read(ctx context.Context, thenRow, nowRow int) (held []heldCell, err error) {
	plan := k.table.now
	stepsRow, err := stepsRowOf(ctx, k.cells, plan, nowRow, thenRow)
	if err != nil {
		return nil, err
	}
	k.stepsShift = stepsRow - thenRow
	held = k.held
	for _, i := range k.order {
		at := plan.Cells[i].In(nowRow)
		if at.Sheet != plan.Sheet {
			at = plan.Cells[i].In(stepsRow)
		}
		held[i], err = k.cells.read(ctx, at)
		if err != nil {
			return nil, err
		}
	}
	return held, nil
}

// stepsRowOf returns the row of steps that a case's results are copied from, or otherwise if they are not.
func stepsRowOf(ctx context.Context, cells *cellReader, p *formula.Plan, row, otherwise int) (int, error) {
	i := slices.IndexFunc(p.Cells, func(c formula.Cell) bool { return c.CopyOf.IsLine() })
	key := p.Find(formula.Key, 0)
	if i < 0 || key == nil {
		return otherwise, nil
	}
	held, err := cells.read(ctx, p.Cells[i].In(row))
	if err != nil {
		return 0, err
	}
	for _, at := range references(held.formula, p.Sheet) {
		if at.Sheet == key.At.Sheet && at.Col == key.At.Col && at.Row > key.Below {
			return at.Row - key.Below, nil
		}
	}
	return otherwise, nil
}

// noteStale reports whether a case's status is STALE. Its other cells then say nothing.
func (k *tableCheck) noteStale(held []heldCell, c *bind.Case) bool {
	for _, i := range k.order {
		if k.table.now.Cells[i].Role != formula.Status || held[i].Text != formula.Stale {
			continue
		}
		if k.staleCount == 0 {
			k.stale = Change{Kind: Stale, Cell: held[i].at.String(), Case: c.FullName(), Now: formula.Stale}
		}
		k.staleCount++
		return true
	}
	return false
}

// changedInputs names the inputs that differ from the record, and the case's name if that does.
func (k *tableCheck) changedInputs(then provenance.Inputs, c *bind.Case) (changes []Change) {
	now := k.book.inputsOf(c)
	if then.Name != now.Name {
		renamed := Change{Kind: Name, Case: now.Name, Was: then.Name, Now: now.Name}
		if c.Binding.NameCol > 0 {
			renamed.Cell = c.Binding.Line(c.Binding.NameCol).In(c.Row).String()
		}
		changes = append(changes, renamed)
	}
	for i, in := range c.Chain.Inputs {
		if !isSameInput(then, now, i) {
			changes = append(changes, Change{Kind: Input, Cell: placeOf(c.Source(i)), Case: c.FullName(), Name: in.Name, Was: k.show(then, in), Now: k.show(now, in)})
		}
	}
	return changes
}

func (k *tableCheck) show(inputs provenance.Inputs, in *chain.Input) string {
	i := in.Step.Index
	if slices.Contains(inputs.Unread, i) || !isValid(in, inputs.Values[i]) {
		return unreadable
	}
	unit := in.Unit(quantity.SI)
	if link := k.table.then.Inputs[i]; link.Size != 0 {
		unit = quantity.Unit{Name: link.Unit, Size: link.Size, Dim: in.Type.Dim}
	}
	return entry.Show(in.Type, inputs.Values[i], unit)
}

// isValid is false for a recorded choice that the input does not have.
func isValid(in *chain.Input, value float64) bool {
	return in.Type.Options == nil || chain.IsAbsent(value) || value >= 0 && value < float64(len(in.Type.Options.List))
}

// recompute returns a case as it was filled.
func (k *tableCheck) recompute(ctx context.Context, recorded provenance.Inputs, now *bind.Case) *bind.Case {
	c := *now
	c.Values, c.Problems = slices.Clone(recorded.Values), nil
	for i, in := range c.Chain.Inputs {
		if slices.Contains(recorded.Unread, i) || !isValid(in, c.Values[i]) {
			c.Values[i] = chain.Absent()
			c.Problems = append(c.Problems, entry.Problem{Input: in, Message: lang.Say("(unreadable)")})
		}
	}
	c.Case = k.program.Run(ctx, c.Values, c.Problems...)
	c.Judge()
	return &c
}

// restored is the formula of a cell in the addresses of the fill.
func (k *tableCheck) restored(held heldCell) string {
	return k.restore(held.formula, held.at.Sheet)
}

func (k *tableCheck) compareFormula(i int, held heldCell, recorded provenance.Inputs, now *bind.Case) {
	plan := k.table.then
	cell := &plan.Cells[i]
	was := ""
	switch own := slices.IndexFunc(recorded.Own, func(o provenance.Own) bool { return o.Cell == i }); {
	case own >= 0 && formula.Fingerprint(k.restored(held)) == recorded.Own[own].Fingerprint:
		return
	case own >= 0:
		was = "(a formula for this case alone)"
	case cell.Formula != "" && plan.Across:
		was = plan.FormulaFor(cell, recorded.Row)
	case cell.Formula != "":
		was = k.down[i].At(cell.In(recorded.Row).Row)
	}
	isUntouched := !k.hasMoved && k.stepsShift == 0 && held.formula == was
	if !isUntouched && !isSameFormula(k.restored(held), was) {
		k.found.add(Change{Kind: Formula, Cell: held.at.String(), Case: now.FullName(), Name: plan.Name(cell), Was: was, Now: held.formula, of: now.Title()})
	}
}

func isSameFormula(a, b string) bool { return a == b || formula.Normal(a) == formula.Normal(b) }

func (k *tableCheck) compareValue(cell *formula.Cell, held heldCell, then, now *bind.Case) {
	if lacksValue(held.Cell) {
		k.found.Uncomputed++
		return
	}
	plan := k.table.now
	was := plan.Value(cell, then)
	if holds(cell, held.Cell, was, then) {
		return
	}
	isNewError := cell.Role == formula.Message && now.Status == engine.Error
	follows := then != now && (isNewError || holds(cell, held.Cell, plan.Value(cell, now), now))
	isResult := slices.ContainsFunc(plan.Results, func(l bind.Link) bool { return l.At == cell.At })
	// Working that merely follows a changed input would bury that input in the list.
	if isResult || !follows {
		k.found.add(Change{
			Kind: Result, Cell: held.at.String(), Case: now.FullName(), Name: plan.Name(cell),
			Was: shown(was), Now: bind.Shown(held.Cell), Follows: follows, of: now.Title(),
		})
	}
}

// compareFixed compares the cells that are written once for a table: its overall verdicts, and the one that watches its header.
func (k *tableCheck) compareFixed(ctx context.Context) error {
	then, now := k.table.then, k.table.now
	now.Verdicts = slices.Clone(then.Verdicts)
	for i, verdict := range then.Verdicts {
		row, line := verdict.At.Row, verdict.At.Col
		if then.Across {
			row, line = line, row
		}
		now.Verdicts[i].At = k.moves.now(then.Line(line)).In(max(1, k.pairs.nowRow(row)))
	}
	var fixed []formula.Fixed
	if k.table.isWhole && k.staleCount == 0 {
		fixed = slices.Clone(now.Verdicts)
	}
	if then.Headers != nil && k.staleCount == 0 {
		fixed = append(fixed, formula.Fixed{At: k.moves.now(then.Headers.At), Formula: then.Headers.Formula, Text: then.Headers.Text})
	}
	cells, err := k.book.heldAt(ctx, view.Each(fixed, func(f formula.Fixed) bind.Place { return f.At })...)
	if err != nil {
		return err
	}
	for i, held := range cells {
		k.found.Cells++
		if !isSameFormula(k.restore(withoutRanges(held.formula), held.at.Sheet), withoutRanges(fixed[i].Formula)) {
			k.found.add(Change{Kind: Formula, Cell: held.at.String(), Was: fixed[i].Formula, Now: held.formula})
		}
		if lacksValue(held.Cell) {
			k.found.Uncomputed++
		} else if bind.Shown(held.Cell) != fixed[i].Text {
			k.found.add(Change{Kind: Result, Cell: held.at.String(), Was: fixed[i].Text, Now: bind.Shown(held.Cell)})
		}
	}
	return nil
}
