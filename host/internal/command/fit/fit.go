// Package fit finds the parameters of a clause that best match a table of measurements, by least squares.
package fit

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/suggest"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// Options are those of host.FitOptions.
type Options struct {
	Fixed, Start, Columns map[string]string
	By, Encoding          string
}

// Fit is the report of a fit.
type Fit struct {
	chain    *chain.Chain
	register review.Register
	fixed    []float64
	// free are the inputs that were fitted, and measured those that the table gave.
	free, measured []*chain.Input
	groups         []group
}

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

// Run fits every parameter of a clause that has neither a column in the file nor a fixed value.
func Run(ctx context.Context, program *engine.Program, register review.Register, path string, o Options) (*Fit, error) {
	c := program.Chain
	if c.Clause.IsRule || len(c.Outputs) != 1 || c.Outputs[0].Type.Kind != chain.Number {
		return nil, fmt.Errorf("%s cannot be fitted: name a clause whose result is one number (`kugi list` shows the clauses)", c.Name())
	}
	fixed, errFixed := readValues(c, o.Fixed)
	start, errStart := readValues(c, o.Start)
	table, errTable := readTable(ctx, c, path, o)
	if err := cmp.Or(errFixed, errStart, errTable); err != nil {
		return nil, err
	}
	f := &Fit{chain: c, register: register, fixed: fixed}
	if err := f.sortInputs(table, path); err != nil {
		return nil, err
	}
	start = view.Each(f.free, func(in *chain.Input) float64 { return start[in.Step.Index] }) // Absent is a NaN.
	for _, row := range table.Rows {
		i := slices.IndexFunc(f.groups, func(g group) bool { return g.name == row.Group })
		if i < 0 {
			i, f.groups = len(f.groups), append(f.groups, group{name: row.Group})
		}
		f.groups[i].rows = append(f.groups[i].rows, row)
	}
	if len(f.groups) == 0 {
		return nil, fmt.Errorf("%s has no rows under its header: add the measurements", path)
	}
	for i := range f.groups {
		if err := f.solve(ctx, program.NewBatch(), &f.groups[i], start); err != nil {
			return nil, fmt.Errorf("%s: fitting %s: %w", view.Join(", ", path, f.groups[i].name), namesOf(f.free), err)
		}
	}
	return f, nil
}

func namesOf(inputs []*chain.Input) string {
	return strings.Join(view.Each(inputs, func(in *chain.Input) string { return in.Name }), ", ")
}

func readValues(c *chain.Chain, named map[string]string) ([]float64, error) {
	row, problems, err := entry.Typed(c, named)
	if err == nil && len(problems) > 0 {
		err = problems[0]
	}
	return row, err
}

func readTable(ctx context.Context, c *chain.Chain, path string, o Options) (*bind.Measurements, error) {
	out := c.Outputs[0]
	wanted := bind.Wanted{Chain: c, Output: out, GroupBy: o.By, Aliases: map[string][]string{out.Name: {"measured"}}}
	wanted.Spell = declare.SymbolOf
	for name, header := range o.Columns {
		if names := append(c.InputNames(), out.Name); !slices.Contains(names, name) {
			return nil, fmt.Errorf("%s has no %q%s: use one of %s", c.Name(), name, suggest.Hint(name, names), strings.Join(names, ", "))
		}
		wanted.Aliases[name] = append(wanted.Aliases[name], header)
	}
	file, err := bind.Open(path, o.Encoding)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return bind.ReadMeasurements(ctx, file, wanted)
}

func (f *Fit) sortInputs(table *bind.Measurements, path string) error {
	for i, in := range f.chain.Inputs {
		switch isColumn, isFixed := slices.Contains(table.Columns, in.Name), !chain.IsAbsent(f.fixed[i]); {
		case isColumn && isFixed:
			return fmt.Errorf("%s has a column in %s and a value too: give only one", in.Name, path)
		case isColumn:
			f.measured = append(f.measured, in)
		case isFixed || in.Optional:
		case in.Type.Kind != chain.Number || in.Whole:
			return fmt.Errorf("%s cannot be fitted, as it is a count or a choice: give it a column, or a value as %[1]s=…", in.Name)
		default:
			f.free = append(f.free, in)
		}
	}
	if len(f.free) == 0 {
		return fmt.Errorf("every parameter of %s has a column or a value, so none is left to fit: leave out those to be found", f.chain.Name())
	}
	return nil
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

func (f *Fit) solve(ctx context.Context, batch *engine.Batch, g *group, start []float64) error {
	if len(g.rows) <= len(f.free) {
		return fmt.Errorf("it takes more measurements than parameters, and there are %d: add some, or fix a parameter with name=value", len(g.rows))
	}
	measured := view.Each(g.rows, func(m bind.Measurement) float64 { return m.Value })
	var failure string
	best, standardErrors, err := problem{scale: floats.Norm(measured, 2), residuals: func(parameters []float64) []float64 {
		residuals, cases := make([]float64, len(measured)), f.cases(ctx, batch, g, parameters)
		for i := range cases {
			value, present := cases[i].Value(f.chain.Outputs[0].Step)
			if residuals[i] = value - measured[i]; !present {
				failure = fmt.Sprintf("row %d: %s", g.rows[i].Row, cases[i].Reason(lang.English))
				return nil
			}
		}
		return residuals
	}}.solve(ctx, start)
	if errors.Is(err, errNoValue) {
		return fmt.Errorf("%w\n%s", err, failure)
	} else if err != nil {
		return err
	}
	g.parameters, g.standardErrors = best.parameters, standardErrors
	g.fitted = floats.AddTo(make([]float64, len(measured)), measured, best.residuals)
	g.correlation, g.rms = min(stat.Correlation(measured, g.fitted, nil), 1), best.cost/math.Sqrt(float64(len(measured)))
	for _, c := range f.cases(ctx, batch, g, best.parameters) {
		if c.Status != engine.OK {
			g.outside++
		}
	}
	return nil
}
