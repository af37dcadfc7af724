package formula

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

const (
	// tooLong is more bytes than any formula that Excel takes.
	tooLong     = 4 * xlsx.MaxFormula
	deepestNest = 64
)

// writer makes the formulas of one case, as they read on one sheet.
type writer struct {
	*Plan
	row   int
	sheet string
}

// WriteFormulas gives every cell its formula.
func (p *Plan) WriteFormulas() error {
	for _, step := range p.Chain.Steps {
		if options := step.Type.Options; options != nil && !excelTellsApart(options.Values()) {
			return fmt.Errorf("Excel cannot tell the values of %s apart, as it ignores letter case and reads * ? ~ as wildcards: rename them, or fill with --values", options.Name) //nolint:staticcheck // a name
		}
	}
	for i := range p.Cells {
		cell := &p.Cells[i]
		cell.Formula = writer{p, p.First, cell.At.Sheet}.formula(cell)
		if len([]rune(cell.Formula)) > xlsx.MaxFormula || nesting(cell.Formula) > deepestNest {
			return fmt.Errorf("the formula for %s of %s is longer or deeper than Excel allows: split it into steps, or fill with --values", p.Name(cell), p.Rule)
		}
	}
	return nil
}

func excelTellsApart(words []string) bool {
	seen := map[string]bool{}
	for _, word := range words {
		seen[strings.ToLower(word)] = true
	}
	return len(seen) == len(words) && !strings.ContainsAny(strings.Join(words, ""), "*?~")
}

// address is relative for a column's cell, and fixed for a single cell of a table's sheet.
func (w writer) address(at bind.Place, row int) string {
	text := at.In(row).Ref().String()
	if at.Row > 0 && w.Kind != bind.Form {
		text = at.Ref().Absolute()
	}
	if at.Sheet != w.sheet {
		return xlsx.QuoteSheet(at.Sheet) + "!" + text
	}
	return text
}

func (w writer) cell(role Role, index int) string {
	c := w.Find(role, index)
	return w.address(c.At, w.row+c.Below)
}

func (w writer) step(step *chain.Step) string { return w.cell(Step, step.Index) }

// span is the range that holds the cells of a role.
func (w writer) span(role Role) string {
	var all xlsx.Range
	for key, c := range w.places {
		if key.role == role {
			all = all.Union(c.In(w.row).Ref().Range())
		}
	}
	return all.String()
}

// guarded gives no number once a cell that says what numbers mean has changed.
func (w writer) guarded(label bind.Label, formula string) string {
	if label.Text == "" || strings.ContainsAny(label.Text, "\r\n") {
		return formula
	}
	return when(w.address(label.At, 0)+"="+quote(label.Text), formula, "NA()")
}

// holds is true where a branch is taken. A condition's cell is empty outside its own branch.
func (w writer) holds(guard *chain.Guard) string {
	var parts []string
	for g := guard; g != nil; g = g.Parent {
		parts = append(parts, w.step(g.Cond)+"="+literal(g.Cond.Type, map[bool]float64{true: 1}[g.Is]))
		if g.Cond.When == g.Parent {
			break
		}
	}
	return joined("AND", "TRUE", parts)
}

func joined(function, none string, parts []string) string {
	const mostArguments = 255
	switch {
	case len(parts) == 0:
		return none
	case len(parts) == 1:
		return parts[0]
	case len(parts) > mostArguments:
		parts = append(slices.Clone(parts[:mostArguments-1]), joined(function, none, parts[mostArguments-1:]))
	}
	return function + "(" + strings.Join(parts, ",") + ")"
}

func (w writer) within(guard *chain.Guard, formula string) string {
	if guard == nil {
		return formula
	}
	return when(w.holds(guard), formula, `""`)
}

func (w writer) formula(cell *Cell) string {
	if cell.CopyOf.Col > 0 {
		return w.copy(cell)
	}
	switch cell.Role {
	case Step:
		return w.stepFormula(w.Chain.Steps[cell.Index])
	case Output:
		otherwise := `""`
		if w.Strict {
			otherwise = "NA()"
		}
		return w.guarded(cell.UnitFrom, w.ifComputed(w.converted(w.Chain.Outputs[cell.Index].Step, cell.Size, `""`), otherwise))
	case Ratio:
		return w.ratio(w.Chain.Checks[cell.Index])
	case Status:
		return w.status()
	case Governing:
		return w.ifComputed(w.governing(), `""`)
	case Message:
		return w.message()
	case Cautions:
		return w.ifComputed(w.cautionsFormula(), `""`)
	case Row:
		first := slices.IndexFunc(w.Inputs, func(l bind.Link) bool { return l.IsBound() && l.At.Row == 0 })
		return "ROW(" + w.source(first) + ")"
	case Review:
		return ""
	}
	return w.display(cell)
}

// copy reads a working sheet. The key keeps a copy that a later fill left behind from reading something
// else, and the row keeps one that was sorted from reading another case.
func (w writer) copy(cell *Cell) string {
	if cell.Role == Review {
		return ""
	}
	formula := w.cell(cell.Role, cell.Index)
	if w.Kind != bind.Form {
		formula = when(w.cell(Row, 0)+"=ROW()", formula, "NA()")
	}
	return w.guarded(cell.UnitFrom, w.guarded(cell.Key, formula))
}

func (w writer) converted(step *chain.Step, size float64, absent string) string {
	value := w.step(step)
	if size != 1 && step.Type.Kind == chain.Number {
		return when(value+`=""`, absent, value+"/"+number(size))
	} else if absent == `""` {
		return value
	}
	return when(value+`=""`, absent, value)
}

func (w writer) stepFormula(step *chain.Step) string {
	switch step.Role {
	case chain.Given:
		return w.input(w.Chain.Inputs[step.Index])
	case chain.Limit, chain.Requirement:
		return w.within(step.When, when(w.expr(step.Expr), "TRUE", quote(step.Message.In(w.options.Lang))))
	case chain.Unchecked:
		return w.within(step.When, quote(step.Message.In(w.options.Lang)))
	case chain.Solve:
		return w.within(step.When, quote(Stale))
	case chain.Solved:
		return when(w.step(step.Solver.Step)+`=""`, `""`, "NA()")
	}
	return w.within(step.When, w.expr(step.Expr))
}

// HasOwn reports whether any cell may need a formula of its own for a case.
func (p *Plan) HasOwn(c *bind.Case) bool {
	if c.Status == engine.Error || len(p.solves) > 0 {
		return true
	}
	for i := range c.Cells {
		if !p.excelReads(i, &c.Cells[i]) {
			return true
		}
	}
	return false
}

// Own returns the formula that a cell needs for this case alone, or "" if its usual one will do. That is so for
// an input that only kugi can read, a solver's result and the cause of an ERROR. Each holds until its inputs change.
func (p *Plan) Own(cell *Cell, c *bind.Case) string {
	w := writer{p, c.Row, cell.At.Sheet}
	switch {
	case cell.Formula == "" || cell.CopyOf.Col > 0:
	case cell.Role == Message && c.Status == engine.Error:
		return when("AND("+w.cell(Status, 0)+`="ERROR",`+w.allUnchanged(c)+")", quote(p.Message(c)), w.message())
	case cell.Role != Step:
	case cell.Index < len(c.Cells) && !p.excelReads(cell.Index, &c.Cells[cell.Index]):
		return w.inputAsRead(p.Chain.Inputs[cell.Index], c)
	default:
		return w.solved(p.Chain.Steps[cell.Index], c)
	}
	return ""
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
		return w.within(step.When, when("IFERROR("+joined("AND", "TRUE", same)+",FALSE)", "TRUE", quote(Stale)))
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
