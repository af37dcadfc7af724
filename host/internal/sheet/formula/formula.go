package formula

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/script/chain"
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
			return lang.Errorf("Excel cannot tell the values of %s apart, as it ignores letter case and reads * ? ~ as wildcards: rename them, or fill with --values", options.Name)
		}
	}
	p.spellings = map[*chain.Options]spellings{}
	for _, in := range p.Chain.Inputs {
		isSpelt := in.Type.Kind == chain.Bool || in.Type.Kind == chain.Choice && !p.isTerse()
		if isSpelt {
			p.spellings[in.Type.Options] = spellingsOf(in.Type)
		}
	}
	for i := range p.Cells {
		cell := &p.Cells[i]
		cell.Formula = writer{p, p.First, cell.At.Sheet}.formula(cell)
		if len([]rune(cell.Formula)) > xlsx.MaxFormula || nesting(cell.Formula) > deepestNest {
			return lang.Errorf("the formula for %s of %s is longer or deeper than Excel allows: split it into steps, or fill with --values", p.Name(cell), p.Rule)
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

// FormulaFor returns a cell's usual formula as it reads for the case in a row.
func (p *Plan) FormulaFor(cell *Cell, row int) string {
	if p.Across {
		return string(a1.ParseFormula(cell.Formula).AppendMoved(nil, 0, row-p.First))
	}
	return string(a1.ParseFormula(cell.Formula).AppendMoved(nil, row-p.First, 0))
}

// address is relative for a column's cell, and fixed for a single cell of a table's sheet.
func (w writer) address(at bind.Place, row int) string {
	if at.IsCell() && w.Kind != bind.Form {
		return w.onSheet(at.Sheet) + at.Ref().Absolute()
	}
	return w.relative(at.In(row))
}

func (w writer) relative(at bind.Place) string { return w.onSheet(at.Sheet) + at.Ref().String() }

func (w writer) area(sheet string, cells xlsx.Range) string { return w.onSheet(sheet) + cells.String() }

func (w writer) onSheet(sheet string) string {
	if sheet == w.sheet {
		return ""
	}
	return xlsx.QuoteSheet(sheet) + "!"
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
	return w.area(w.Find(Intact, 0).At.Sheet, all)
}

// holds is true where a branch is taken. A condition's cell is empty outside its own branch.
func (w writer) holds(guard *chain.Guard) string {
	var parts []string
	for g := guard; g != nil; g = g.Parent {
		parts = append(parts, w.step(g.Cond)+"="+strings.ToUpper(strconv.FormatBool(g.Is)))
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
	if cell.CopyOf.Col > 0 && cell.Role != Review {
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
		return w.ifComputed(w.converted(w.Chain.Outputs[cell.Index].Step, cell.Size, `""`), otherwise)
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
	case Intact:
		return w.intact()
	case Omitted:
		return w.omitted()
	case Key:
		return w.key()
	case Row:
		return w.position(w.source(w.firstLine()))
	case Member, CaseName:
		return w.name(cell, "TRIM("+w.nameCell()+")")
	case Rank:
		return w.rank()
	case Governs:
		return w.governs()
	case Review:
		return ""
	}
	return w.display(cell)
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
