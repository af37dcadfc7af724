package fit

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// group is the fit of the rows that share a name.
type group struct {
	name                       string
	rows                       []bind.Measurement
	parameters, standardErrors []float64
	fitted                     []float64
	// correlation is between the measured and the fitted values. It is NaN if either is constant.
	correlation, rms float64
	// outside counts the rows that lie outside the clause's validity.
	outside int
}

// groupsOf returns the groups in the order of their first rows.
func groupsOf(rows []bind.Measurement) (groups []group) {
	indexOf := map[string]int{}
	for _, row := range rows {
		i, seen := indexOf[row.Group]
		if !seen {
			i = len(groups)
			indexOf[row.Group] = i
			groups = append(groups, group{name: row.Group})
		}
		groups[i].rows = append(groups[i].rows, row)
	}
	return groups
}

// cases computes a group's rows with the given parameters.
func (f *Fit) cases(ctx context.Context, batch *engine.Batch, g *group, parameters []float64) []engine.Case {
	inputs := slices.Clone(f.fixed)
	for i, in := range f.free {
		inputs[in.Step.Index] = parameters[i]
	}
	batch.Reset()
	for _, row := range g.rows {
		for _, in := range f.measured {
			inputs[in.Step.Index] = row.Inputs[in.Step.Index]
		}
		batch.Add(inputs)
	}
	return batch.Run(ctx)
}

// solve fits one group, and stores the outcome in it.
func (f *Fit) solve(ctx context.Context, batch *engine.Batch, g *group, start []float64) error {
	if len(g.rows) <= len(f.free) {
		return lang.Errorf("it takes more measurements than parameters, and there are %d: add some, or fix a parameter with name=value", len(g.rows))
	}
	measured := view.Each(g.rows, func(m bind.Measurement) float64 { return m.Value })
	var lastFailure lang.Text
	residualsAt := func(parameters []float64) []float64 {
		residuals := make([]float64, len(measured))
		cases := f.cases(ctx, batch, g, parameters)
		for i := range cases {
			value, present := cases[i].Value(f.chain.Outputs[0].Step)
			if !present {
				reason := lang.Text{En: cases[i].Reason(lang.English), Ja: cases[i].Reason(lang.Japanese)}
				lastFailure = lang.Format("row %d: %s", g.rows[i].Row, reason)
				return nil
			}
			residuals[i] = value - measured[i]
		}
		return residuals
	}
	squares := problem{residuals: residualsAt, scale: floats.Norm(measured, 2)}
	best, standardErrors, err := squares.solve(ctx, start)
	if errors.Is(err, errNoValue) {
		return errors.Join(err, lang.Error(lastFailure))
	}
	if err != nil {
		return err
	}
	g.parameters = best.parameters
	g.standardErrors = standardErrors
	g.fitted = floats.AddTo(make([]float64, len(measured)), measured, best.residuals)
	g.correlation = min(stat.Correlation(measured, g.fitted, nil), 1)
	g.rms = best.cost / math.Sqrt(float64(len(measured)))
	for _, c := range f.cases(ctx, batch, g, best.parameters) {
		if c.Status != engine.OK {
			g.outside++
		}
	}
	return nil
}
