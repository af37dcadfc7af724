package engine

import (
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
)

// Batch computes many cases in one call of the interpreter. Use one for each goroutine.
type Batch struct {
	program *Program
	cases   []Case
	// rows holds the values of the cases whose inputs are sound, and computed their places in cases.
	rows     []float64
	computed []int
}

// NewBatch returns an empty batch.
func (p *Program) NewBatch() *Batch { return &Batch{program: p} }

// Reset empties the batch for reuse. The cases that Run returned are then no longer valid.
func (b *Batch) Reset() { b.cases, b.rows, b.computed = b.cases[:0], b.rows[:0], b.computed[:0] }

// Add appends a case, as Program.Run takes it. It applies defaults and ranges, and copies inputs.
func (b *Batch) Add(inputs []float64, problems ...entry.Problem) {
	c, start := b.program.Chain, len(b.rows)
	b.rows = append(b.rows, b.program.blank...)
	row := b.rows[start:]
	copy(row[:len(c.Inputs)], inputs)
	found := entry.Complete(c, row)
	if len(problems) == 0 && len(found) == 0 {
		b.computed = append(b.computed, len(b.cases))
		b.cases = append(b.cases, Case{Chain: c})
		return
	}
	refused := Case{Chain: c, Status: Error, values: slices.Clone(row)}
	for _, problem := range slices.Concat(problems, withoutEchoes(found, problems)) {
		refused.Faults = append(refused.Faults, Fault{Inputs: []*chain.Input{problem.Input}, Message: problem.Message, Missing: problem.Missing})
		refused.values[problem.Input.Step.Index] = chain.Absent()
	}
	b.rows, b.cases = b.rows[:start], append(b.cases, refused)
}

// withoutEchoes drops the complaint that an input is blank where it could not be read.
func withoutEchoes(found, unread []entry.Problem) []entry.Problem {
	return slices.DeleteFunc(found, func(p entry.Problem) bool {
		return slices.ContainsFunc(unread, func(u entry.Problem) bool { return u.Input == p.Input || u.Input == p.Input.Unless })
	})
}

// Run computes the cases, once, and returns them in the order they were added.
// If ctx is cancelled, a case that still needs a solver is an ERROR.
func (b *Batch) Run(ctx context.Context) []Case {
	p := b.program
	width := p.fast.Width
	for i, place := range b.computed {
		b.cases[place].values = b.rows[i*width : (i+1)*width]
	}
	p.fast.run(b.rows, p.fast.Constants, len(b.computed), func(offset, step int) {
		c := &b.cases[b.computed[offset/width]]
		switch solve := p.Chain.Steps[step]; {
		case len(c.Faults) > 0 || p.firstFailure(c.values) != nil:
		case ctx.Err() != nil:
			c.Faults = []Fault{{Step: solve, Message: lang.Text{En: "the run was stopped", Ja: "計算は中断されました"}}}
		default:
			p.solve(ctx, c, solve.Solver)
		}
	})
	for _, place := range b.computed {
		p.judge(&b.cases[place])
	}
	return b.cases
}
