package host

import (
	"context"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
)

// Status is how a case ended.
type Status string

// The statuses. Where several apply, a case has the last of them.
const (
	// OK is computed, within the source's validity, with no check failing.
	OK Status = "OK"
	// Range is computed, but outside the source's validity.
	Range Status = "RANGE"
	// Unchecked is computed, with no check failing, but a check that was meant was not made.
	Unchecked Status = "UNCHECKED"
	// NG has a check that fails.
	NG Status = "NG"
	// Error has bad input or no finite result, and gives no numbers.
	Error Status = "ERROR"
)

// Result is one computed case.
type Result struct {
	computed *engine.Case
	library  *Library
}

// Run computes one case of a rule or clause, from inputs such as "width": "10 cm".
// A bad value gives a Result whose status is Error. The error is for an unknown name or a faulty script.
func (l *Library) Run(ctx context.Context, name string, inputs map[string]string) (*Result, error) {
	c, err := l.scripts.Find(name)
	if err != nil {
		return nil, err
	}
	program, err := l.scripts.Program(c)
	if err != nil {
		return nil, err
	}
	row, problems, err := entry.Typed(c, inputs)
	if err != nil {
		return nil, err
	}
	return &Result{computed: program.Run(ctx, row, problems...), library: l}, nil
}

// Status says how the case ended.
func (r *Result) Status() Status { return Status(r.computed.Status.String()) }

// CapacityOnly reports whether the case was computed with no load checked. An OK then says nothing of safety.
func (r *Result) CapacityOnly() bool { return r.computed.CapacityOnly() }

// RequireChecks returns the result as it stands where capacities alone will not do: one that is CapacityOnly becomes Unchecked.
func (r *Result) RequireChecks() *Result {
	computed := *r.computed
	computed.RequireChecks()
	return &Result{computed: &computed, library: r.library}
}

// Omissions returns the checks that were meant and not made, each with what it needs. A case that is NG may have some too.
func (r *Result) Omissions() []string { return trace.Omissions(r.computed, lang.English) }

// Reason says why the status is Error or Unchecked.
func (r *Result) Reason() string {
	if r.computed.Status == engine.Unchecked {
		return r.computed.WhyUnchecked(lang.English)
	}
	return r.computed.Reason(lang.English)
}

// Number returns an output in N and mm. It reports false if the case has no such number.
func (r *Result) Number(output string) (float64, bool) {
	field := r.computed.Chain.Output(output)
	if field == nil || field.Type.Options != nil {
		return 0, false
	}
	return r.computed.Value(field.Step)
}

// Choice returns an output that is one of a list of words. It reports false if the case has none.
func (r *Result) Choice(output string) (string, bool) {
	field := r.computed.Chain.Output(output)
	if field == nil || field.Type.Options == nil {
		return "", false
	}
	index, present := r.computed.Value(field.Step)
	if !present {
		return "", false
	}
	return field.Type.Options.List[int(index)].Value, true
}

// prepare returns a rule or clause ready to run, and the standing of all that it uses.
func (l *Library) prepare(name string) (*engine.Program, review.Register, error) {
	c, err := l.scripts.Find(name)
	if err != nil {
		return nil, nil, err
	}
	desk, err := l.desk()
	if err != nil {
		return nil, nil, err
	}
	program, err := l.scripts.Program(c)
	return program, desk.Register(c.Clauses()), err
}
