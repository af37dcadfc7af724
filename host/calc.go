package host

import (
	"context"

	"github.com/kugi/kugi/host/internal/present/figure"
	"github.com/kugi/kugi/host/internal/present/trace"
)

// Trace returns the case as a hand calculation, with the review status of the clauses that it used.
func (r *Result) Trace() (Findings, error) {
	desk, err := r.library.desk()
	if err != nil {
		return Findings{}, err
	}
	return Findings{trace.Calculation{Case: r.computed, Register: desk.Register(r.computed.Used())}}, nil
}

// Plot draws the curves and maps of the case's solvers into a folder, as "svg" or "png", and returns the files' paths.
func (r *Result) Plot(ctx context.Context, dir, format string, display Display) ([]string, error) {
	options, err := display.options()
	if err != nil {
		return nil, err
	}
	return figure.WriteCase(ctx, r.computed, dir, format, options)
}
