package fill

import (
	"fmt"
	"slices"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
)

// table is the plan of one binding, with what filling it has found so far.
type table struct {
	*formula.Plan
	owner owner
	tally *Tally
	// added are the result columns that the table did not have.
	added []bind.Label
}

// newTable plans a binding's results. A table with a header gets a column for each that it lacks.
func (j *job) newTable(b *bind.Binding, asText bool) (*table, error) {
	t := &table{Plan: &formula.Plan{Binding: b, Strict: b.Kind != bind.Table, Standing: j.register(b).Summary(j.view)}}
	t.owner, t.tally = j.newOwner(t.Plan), j.newTally(t.Plan)
	for _, link := range b.Results {
		if out := b.Chain.Output(link.Name); out != nil && link.Size == 0 && !out.Type.Dim.None() {
			at := link.At.In(b.Head.Row)
			return nil, fmt.Errorf("%s, %s: the result %s has no unit: head the column %q", j.file.Path, at, link.Name, bind.Header(link.Name, out.Unit(j.view.Units).Name))
		}
	}
	for _, name := range bind.ResultNames(b.Chain) {
		unwanted := name == bind.Review && !asText || name == bind.Cautions && len(b.Chain.StepsOf(chain.Caution)) == 0
		if b.Kind == bind.Table && b.Result(name) == nil && !unwanted {
			t.addResult(name, j.view)
		}
	}
	t.Cells = view.Each(b.Results, func(link bind.Link) formula.Cell { return formula.Result(b.Chain, link) })
	return t, nil
}

func (t *table) addResult(name string, o view.Options) {
	t.Head.Right++
	link := bind.Link{Name: name, At: bind.Place{Sheet: t.Sheet, Col: t.Head.Right}}
	label := bind.Label{At: link.At.In(t.Head.Row), Text: name}
	if out := t.Chain.Output(name); out != nil && !out.Type.Dim.None() {
		link.SetUnit(out.Unit(o.Units))
		label.Text = bind.Header(name, link.Unit)
		link.UnitFrom = label
	}
	t.Results, t.added = append(t.Results, link), append(t.added, label)
}

// addSteps places the working beside the results: where it was before if it fits there, or else after every column in use.
func (t *table) addSteps() {
	working, old := formula.Working(t.Chain), slices.Sorted(slices.Values(t.Head.Steps))
	first := t.Head.Right + 1
	if len(t.added) == 0 && len(old) >= len(working) && old[len(working)-1] == old[0]+len(working)-1 {
		first = old[0]
	}
	for i := range working {
		working[i].At = bind.Place{Sheet: t.Sheet, Col: first + i}
	}
	t.Cells = append(t.Cells, working...)
	t.tally.Steps = xlsx.ColumnName(first) + ":" + xlsx.ColumnName(first+len(working)-1)
}

// describe returns the name of a working cell with its unit, and what it is with its clause.
func describe(p *formula.Plan, cell *formula.Cell, o view.Options) (name, meaning string) {
	switch cell.Role {
	case formula.Ratio:
		check := p.Chain.Checks[cell.Index]
		return o.T("ratio", "検定比"), check.Label.In(o.Lang) + " · " + check.Verdicts[0].Cite(o.Lang)
	case formula.Output:
		out := p.Chain.Outputs[cell.Index]
		return bind.Header(out.Name, cell.Unit), out.Label.In(o.Lang)
	case formula.Step:
	default:
		return string(cell.Role), ""
	}
	step := p.Chain.Steps[cell.Index]
	name, meaning = bind.Header(step.Symbol, step.Type.Dim.String()), view.Join(" · ", step.Label.In(o.Lang), step.Cite(o.Lang))
	switch step.Role {
	case chain.Given:
		return name, view.Join(" · ", step.Label.In(o.Lang), o.T("input", "入力"))
	case chain.Solve:
		return o.T("solver is current", "解析結果は最新"), meaning
	case chain.Condition, chain.Verdict, chain.Limit, chain.Requirement:
		return fmt.Sprintf("%.120s", typeset.Setter{Options: o, Brief: true}.Condition(step.Expr, true).Text()), meaning
	}
	return name, meaning
}
