package formula

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// This file has the formulas that hold for one case alone: for an input that only kugi can read or that repeats
// another cell, for a solver's result, and for the cause of an ERROR. Each gives way once its cells change.

// HasOwn reports whether any cell may need a formula of its own for a case.
func (p *Plan) HasOwn(c *bind.Case) bool {
	if p.spellings == nil { // It has values alone.
		return false
	}
	if c.Status == engine.Error || len(p.solves) > 0 || len(c.Borrowed) > 0 {
		return true
	}
	for i := range c.Cells {
		if !p.excelReads(i, &c.Cells[i]) {
			return true
		}
	}
	return false
}

// Own returns the formula that a cell needs for this case alone, or "" if its usual one will do.
func (p *Plan) Own(cell *Cell, c *bind.Case) string {
	w := writer{p, c.Row, cell.At.Sheet}
	switch {
	case cell.Formula == "":
	case cell.CopyOf.Col > 0:
		return w.copyOfRepeating(cell, c)
	case cell.Role == Message && c.Status == engine.Error:
		return when("AND("+w.cell(Status, 0)+`="ERROR",`+w.allUnchanged(c)+")", quote(p.Message(c)), w.message())
	case (cell.Role == Member || cell.Role == CaseName) && c.Borrows(bind.NameInput) != nil:
		return w.borrowedName(cell, c)
	case cell.Role == Intact:
		return w.intactWithBlanks(c)
	case cell.Role != Step:
	case cell.Index >= len(c.Cells):
		return w.solved(p.Chain.Steps[cell.Index], c)
	case c.Borrows(cell.Index) != nil:
		return w.borrowedInput(p.Chain.Inputs[cell.Index], c)
	case !p.excelReads(cell.Index, &c.Cells[cell.Index]):
		in := p.Chain.Inputs[cell.Index]
		return when(holds(w.source(cell.Index), &c.Cells[cell.Index]), w.asRead(in, c), w.input(in))
	}
	return ""
}

var plainSection = regexp.MustCompile(`^([1-9]\d{1,4})[×x]([1-9]\d{1,4})$`)

// excelReads reports whether the usual formula reads a cell as kugi does.
func (p *Plan) excelReads(input int, cell *xlsx.Cell) bool {
	t, link := p.Chain.Inputs[input].Type, &p.Inputs[input]
	switch {
	case !link.IsBound() || cell.Kind == xlsx.Blank || cell.Kind == xlsx.Error || cell.Kind == xlsx.Text && cell.Text == "":
		return true
	case link.Part > 0:
		match := plainSection.FindStringSubmatch(cell.Text)
		isActual := func(digits string) bool { side, _ := strconv.Atoi(digits); return side > largestNominal }
		return match != nil && isActual(match[1]) && isActual(match[2])
	case cell.Kind == xlsx.Number && t.Kind != chain.Number:
		return p.spellings[t.Options].known[bind.Shown(*cell)]
	case cell.Kind == xlsx.Number:
		return !cell.Percent || t.Dim.None() && link.Unit == ""
	case cell.Kind == xlsx.Bool:
		return true
	case cell.Kind == xlsx.Date || t.Kind == chain.Number:
		return false
	}
	known := p.spellings[t.Options].known
	return known[cell.Text] || known[typedKey(cell.Text)] || t.Options != nil && slices.Contains(t.Options.Values(), cell.Text)
}

// holds is true while the cell at an address is as it was.
func holds(address string, cell *xlsx.Cell) string {
	const longest = 200
	switch {
	case cell.Kind == xlsx.Error:
		return "ISERROR(" + address + ")"
	case cell.Kind == xlsx.Bool:
		return address + "=" + literal(chain.Type{Kind: chain.Bool}, cell.Number)
	case cell.Kind == xlsx.Number || cell.Kind == xlsx.Date:
		return "EXACT(" + address + "," + number(cell.Number) + ")"
	case len(cell.Text) > longest || strings.ContainsFunc(cell.Text, unicode.IsControl):
		length := strconv.Itoa(len(utf16.Encode([]rune(cell.Text))))
		return "ISTEXT(" + address + ")*(CLEAN(LEFT(" + address + ",50))=" + quote(cleaned(cell.Text, 50)) + ")*(LEN(" + address + ")=" + length + ")"
	default:
		return "EXACT(" + address + "," + quote(cell.Text) + ")"
	}
}

// cleaned is what CLEAN makes of the start of a text.
func cleaned(text string, most int) string {
	runes := []rune(text)
	return string(slices.DeleteFunc(runes[:min(most, len(runes))], func(r rune) bool { return r < ' ' }))
}

func (w writer) allUnchanged(c *bind.Case) string {
	var parts []string
	for i, link := range w.Inputs {
		if link.IsBound() {
			parts = append(parts, holds(w.source(i), c.Own(i)))
		}
		if borrowed := c.Borrows(i); borrowed != nil {
			parts = append(parts, holds(w.relative(borrowed.From), &c.Cells[i]))
		}
	}
	return orFalse(joined("AND", "TRUE", parts))
}

// asRead is what kugi made of an input.
func (w writer) asRead(in *chain.Input, c *bind.Case) string {
	value, present := c.Value(in.Step)
	switch {
	case chain.IsAbsent(c.Values[in.Step.Index]) && !hasProblem(in, c):
		return w.blank(in)
	case !present || isFaulty(in.Step, c):
		return refused
	}
	return w.either(in, refused, literal(in.Type, value))
}

func hasProblem(in *chain.Input, c *bind.Case) bool {
	for _, problem := range c.Problems {
		if problem.Input == in {
			return true
		}
	}
	return false
}

// borrowedInput follows the case before, or the cell beside it, for as long as its own cell is left as it is.
func (w writer) borrowedInput(in *chain.Input, c *bind.Case) string {
	i := in.Step.Index
	borrowed := c.Borrows(i)
	stillHolds, value := orFalse(holds(w.relative(borrowed.From), &c.Cells[i])), w.asRead(in, c)
	if borrowed.Before > 0 {
		before := writer{w.Plan, borrowed.Before, w.sheet}.step(in.Step)
		stillHolds, value = w.follows(borrowed.Before), when(before+`=""`, w.blank(in), w.either(in, refused, before))
	}
	return when(holds(w.source(i), &borrowed.Own), when(stillHolds, value, quote(Stale)), w.input(in))
}

// intactWithBlanks is for a case that takes values for its blanks. It does so only while it has no name or sizes of its own.
func (w writer) intactWithBlanks(c *bind.Case) string {
	var blanks []string
	for _, borrowed := range c.Borrowed {
		switch {
		case borrowed.Before == 0 || !borrowed.Own.IsEmpty():
		case borrowed.Input == bind.NameInput:
			blanks = append(blanks, w.nameCell())
		case isSize(w.Chain.Inputs[borrowed.Input]):
			blanks = append(blanks, w.source(borrowed.Input))
		}
	}
	if len(blanks) == 0 {
		return ""
	}
	return when(orFalse(strings.Join(blanks, "&")+`=""`), w.intact(), "FALSE")
}

func isSize(in *chain.Input) bool { return in.Required() && in.Type.Kind == chain.Number }

// follows is true while the case in a row is still the one before this.
func (w writer) follows(row int) string {
	before, first := writer{w.Plan, row, w.sheet}, w.firstLine()
	distance := w.position(w.source(first)) + "-" + w.position(before.source(first)) + "=" + strconv.Itoa(w.row-row)
	return orFalse("AND(" + distance + "," + before.cell(Intact, 0) + "=TRUE)")
}

func (w writer) borrowedName(cell *Cell, c *bind.Case) string {
	borrowed := c.Borrows(bind.NameInput)
	name := "TRIM(" + w.relative(borrowed.From) + ")"
	if borrowed.Before > 0 {
		name = when(w.follows(borrowed.Before), writer{w.Plan, borrowed.Before, w.sheet}.cell(cell.Role, 0), `""`)
	}
	return w.name(cell, when(holds(w.nameCell(), &borrowed.Own), name, "TRIM("+w.nameCell()+")"))
}

func (w writer) solved(step *chain.Step, c *bind.Case) string {
	if step.Solver == nil {
		return ""
	}
	solve := step.Solver.Step
	_, ran := c.Value(solve)
	switch {
	case step == solve && c.Status == engine.Error:
		return w.within(step.When, when(w.allUnchanged(c), "NA()", quote(Stale)))
	case !ran:
		return ""
	case step == solve:
		same := view.Each(step.Uses(), func(s *chain.Step) string { return w.stillIs(s, c) })
		return w.within(step.When, when(orFalse(joined("AND", "TRUE", same)), "TRUE", quote(Stale)))
	}
	value := `""`
	if v, present := c.Value(step); present {
		value = literal(step.Type, v)
	}
	return when(w.step(solve)+"=TRUE", value, w.stepFormula(step))
}

// stillIs allows for the last digits, in which a spreadsheet may differ.
func (w writer) stillIs(step *chain.Step, c *bind.Case) string {
	switch v, present := c.Value(step); {
	case !present:
		return w.step(step) + `=""`
	case step.Type.Kind != chain.Number || v == 0:
		return w.step(step) + "=" + literal(step.Type, v)
	default:
		return "ABS(" + w.step(step) + "/" + number(v) + "-1)<1E-11"
	}
}
