package fit

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// OK is false if a measurement lies outside the clause's validity.
func (f *Fit) OK() bool {
	return !slices.ContainsFunc(f.groups, func(g group) bool { return g.outside > 0 })
}

// Print writes the formula, and for each group its parameters, r and residuals.
func (f *Fit) Print(p *view.Page) {
	clause, s := f.chain.Clause, typeset.Setter{Options: p.Options}
	p.Line(clause.Name + ": " + clause.Title.In(p.Lang))
	trace.PrintLines(p, "  ", trace.Lines(f.chain, s), s)
	unit := f.chain.Outputs[0].Unit(p.Units)
	for _, g := range f.groups {
		p.Gap()
		p.Line(view.Join(": ", g.name, p.Count(len(g.rows), "measurement", "測定値")))
		var rows [][]string
		for i, in := range f.free {
			u := in.Unit(p.Units)
			rows = append(rows, []string{in.Name, "= " + u.Show(g.parameters[i], 5), p.T("standard error ", "標準誤差 ") + u.Show(g.standardErrors[i], 2)})
		}
		r := "—"
		if !math.IsNaN(g.correlation) {
			r = fmt.Sprintf("%.4f", g.correlation)
		}
		p.Table("  ", append(rows, []string{"r", "= " + r, p.T("rms residual ", "残差の二乗平均平方根 ") + unit.Show(g.rms, 3)}))
		if g.outside > 0 {
			p.Linef("  RANGE: %d of them lie outside the clause's validity.", "  RANGE: %d 件が適用範囲外です。", g.outside)
		}
		p.Gap()
		p.Table("  ", f.residualRows(g, unit, p.Options))
	}
	f.register.Print(p)
}

func (f *Fit) residualRows(g group, unit quantity.Unit, o view.Options) [][]string {
	header := slices.Concat([]string{o.T("row", "行")}, view.Each(f.measured, func(in *chain.Input) string { return in.Name }),
		view.Each([]string{o.T("measured", "測定値"), o.T("fitted", "計算値"), o.T("residual", "残差")}, func(word string) string { return bind.Header(word, unit.Name) }))
	rows := [][]string{header}
	for i, m := range g.rows {
		given := view.Each(f.measured, func(in *chain.Input) string { return entry.Show(in.Type, m.Inputs[in.Step.Index], in.Unit(o.Units)) })
		numbers := view.Each([]float64{m.Value, g.fitted[i], m.Value - g.fitted[i]}, func(v float64) string { return quantity.Format(unit.FromBase(v), quantity.Digits) })
		rows = append(rows, slices.Concat([]string{strconv.Itoa(m.Row)}, given, numbers))
	}
	return rows
}

type parameterJSON struct {
	trace.Datum
	StandardError float64 `json:"standard_error"`
}

type residualJSON struct {
	Row      int     `json:"row"`
	Measured float64 `json:"measured"`
	Fitted   float64 `json:"fitted"`
	Residual float64 `json:"residual"`
}

type groupJSON struct {
	Group      string                   `json:"group,omitempty"`
	Parameters map[string]parameterJSON `json:"parameters"`
	R          *float64                 `json:"r"`
	RMS        float64                  `json:"rms_residual"`
	Outside    int                      `json:"outside_validity"`
	Residuals  []residualJSON           `json:"residuals"`
}

// WriteJSON writes all that Print does.
func (f *Fit) WriteJSON(w io.Writer, _ view.Options) error {
	convert := func(g group) groupJSON {
		j := groupJSON{Group: g.name, Parameters: map[string]parameterJSON{}, RMS: g.rms, Outside: g.outside}
		for i, in := range f.free {
			j.Parameters[in.Name] = parameterJSON{trace.DatumOf(in.Type, g.parameters[i]), g.standardErrors[i]}
		}
		for i, m := range g.rows {
			j.Residuals = append(j.Residuals, residualJSON{m.Row, m.Value, g.fitted[i], m.Value - g.fitted[i]})
		}
		if !math.IsNaN(g.correlation) {
			j.R = &g.correlation
		}
		return j
	}
	return view.WriteJSON(w, struct {
		Clause  string          `json:"clause"`
		Unit    string          `json:"unit"`
		Fits    []groupJSON     `json:"fits"`
		Clauses review.Register `json:"clauses"`
	}{f.chain.Name(), f.chain.Outputs[0].Type.Dim.String(), view.Each(f.groups, convert), f.register})
}
