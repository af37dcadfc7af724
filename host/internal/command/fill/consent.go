package fill

import (
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/look"
)

// owner tells what an earlier fill wrote, which may be replaced, from what the user did.
type owner struct {
	plan *formula.Plan
	// statusCol is set if a status in that column marks its row's results as kugi's.
	statusCol int
	// before has the places that the last fill wrote through a map or names.
	before []bind.Link
}

// newOwner must see the binding before any column is added to it.
func (j *job) newOwner(plan *formula.Plan) owner {
	o := owner{plan: plan}
	if status := plan.Result(bind.Status); status != nil && (plan.Kind != bind.Table || plan.Result(bind.Governing) != nil) {
		o.statusCol = status.At.Col
	}
	for _, old := range j.earlier.Bindings() {
		if old.Kind != bind.Table && old.Kind == plan.Kind {
			o.before = append(o.before, old.Results...)
		}
	}
	return o
}

func isStatus(text string) bool {
	return slices.ContainsFunc(look.Statuses, func(s look.Status) bool { return s.Word == text })
}

func (o owner) filledRow(row *xlsx.Row) bool {
	if o.statusCol == 0 {
		return false
	}
	status := row.Cell(o.statusCol)
	return isStatus(status.Text) || o.plan.Kind == bind.Table && status.HasFormula
}

// isKugis reports whether a cell holds what a fill wrote there. filled is set if its row shows a status.
func (o owner) isKugis(held xlsx.Cell, cell *formula.Cell, filled bool) bool {
	if o.plan.Kind == bind.Table && slices.Contains(o.plan.Head.Steps, cell.At.Col) {
		return held.HasFormula || filled && held.Kind != xlsx.Text
	}
	filled = filled || slices.ContainsFunc(o.before, func(l bind.Link) bool { return l.At == cell.At })
	if held.HasFormula {
		// A formula with no text of its own is shared with one above, which has been judged.
		formula := held.OwnFormula()
		return strings.Contains(formula, "'"+bind.SheetPrefix) || filled && (formula == "" || strings.Contains(formula, `"ERROR"`))
	}
	switch {
	case !filled || cell.Role == formula.Step || cell.Role == formula.Ratio:
		return false
	case cell.Role == formula.Status:
		return isStatus(held.Text)
	case cell.Role == formula.Output && o.plan.Chain.Outputs[cell.Index].Type.Kind == chain.Number:
		return held.Kind == xlsx.Error || held.Text == "#N/A" || isNumber(held)
	}
	return true
}

// mayWrite also allows a plain number in a place that a map or a name gives to a result.
func (o owner) mayWrite(held xlsx.Cell, cell *formula.Cell, filled bool) bool {
	return held.IsEmpty() || o.isKugis(held, cell, filled) || o.plan.Kind != bind.Table && !held.HasFormula && isNumber(held)
}

func isNumber(cell xlsx.Cell) bool {
	if cell.Kind != xlsx.Text {
		return cell.Kind == xlsx.Number
	}
	_, rest, err := quantity.Split(cell.Text, quantity.DecimalPoint)
	return err == nil && rest == ""
}
