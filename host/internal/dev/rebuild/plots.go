package main

import (
	"fmt"
	"io"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/kugi/kugi/host/internal/assure/example"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/figure"
)

// loads returns a series for each output that pick gives a load for: kugi's values along X, and those loads along Y.
func (s *source) loads(pick func(example.Result) []example.Expectation) (series []figure.Series) {
	for _, r := range s.results {
		for _, e := range pick(r) {
			if e.Step == nil || e.Over != nil || e.Step.Type.Dim != quantity.Force {
				continue
			}
			computed, present := r.Case.Value(e.Step)
			if !present {
				continue
			}
			i := slices.IndexFunc(series, func(o figure.Series) bool { return o.Label.En == e.Name })
			if i < 0 {
				i = len(series)
				series = append(series, figure.Series{Label: lang.Text{En: e.Name}})
			}
			series[i].X = append(series[i].X, computed)
			series[i].Y = append(series[i].Y, e.Value)
		}
	}
	return series
}

// plot sets test loads against predictions. For a source with a solver but no test that can be recomputed, it takes the loads that the source computed.
func (s *source) plot(page io.Writer, out string) error {
	series := s.loads(observed)
	against := "Test load"
	hasSolver := slices.ContainsFunc(s.results, func(r example.Result) bool { return len(r.Case.SolverRuns()) > 0 })
	if len(series) == 0 && hasSolver {
		fmt.Fprint(page, "\nNo test of the source can be recomputed from its text; [the papers](papers.md) has what it reports of them. The plot is against the loads that it computed.\n")
		series = s.loads(published)
		against = "Printed load"
	}
	if len(series) == 0 {
		return nil
	}
	name := "validation/" + s.cited.Name + ".svg"
	fmt.Fprintf(page, "\n![%s against kugi's](%s)\n\n| %[1]s over | specimens | mean | least | greatest |\n|---|--:|--:|--:|--:|\n", against, name)
	for _, one := range series {
		ratios := floats.DivTo(make([]float64, len(one.X)), one.Y, one.X)
		fmt.Fprintf(page, "| `%s` | %d | %.2f | %.2f | %.2f |\n", one.Label.En, len(ratios), stat.Mean(ratios, nil), slices.Min(ratios), slices.Max(ratios))
	}
	picture, err := figure.Chart(figure.XY{
		Title: s.cited.Short, Series: series, Diagonal: true,
		X: figure.Scale{Label: lang.Text{En: "kugi's prediction"}, Unit: "N"}, Y: figure.Scale{Label: lang.Text{En: against}, Unit: "N"},
	}, view.Options{}).Render(figure.SVG)
	if err != nil {
		return err
	}
	return writeFile(out, "docs/"+name, picture)
}

func observed(r example.Result) []example.Expectation { return r.Observed }

func published(r example.Result) []example.Expectation {
	if r.Kind != example.Published {
		return nil
	}
	return r.Expect
}
