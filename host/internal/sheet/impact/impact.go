// Package impact sums up how the same cases come out under two versions of a rule.
package impact

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// noise is the relative difference that reordering a formula's terms may make.
const noise = 1e-12

// Impact is what a change does to some cases.
type Impact struct {
	Cases int    `json:"cases"`
	Flips []Flip `json:"flips"`
	// Shifts has, for each result that moves, the case in which it moves most.
	Shifts []Shift `json:"shifts"`
}

// New returns the impact on no cases.
func New() *Impact { return &Impact{Flips: []Flip{}, Shifts: []Shift{}} }

// Flip is a case whose status, or the verdict of one of whose checks, has changed.
type Flip struct {
	Case   string `json:"case"`
	Rule   string `json:"rule"`
	Before string `json:"before"`
	After  string `json:"after"`
	// Unsafe marks a change to a milder status, a failed check that no longer fails, or a check that is no longer made.
	Unsafe bool        `json:"unsafe"`
	Checks []CheckFlip `json:"checks,omitempty"`
}

// CheckFlip is a check whose verdict has changed.
type CheckFlip struct {
	Name   string `json:"name"`
	Before string `json:"before"`
	After  string `json:"after"`
}

// Shift is the greatest move of one result.
type Shift struct {
	Rule   string       `json:"rule"`
	Output string       `json:"output"`
	Case   string       `json:"case"`
	Before *trace.Datum `json:"before"`
	After  *trace.Datum `json:"after"`
	// Share is the move over the size of the old value. It is nil unless both are numbers, and the old one is not 0.
	Share *float64 `json:"share"`
	// Moved counts the cases in which the result moves.
	Moved int `json:"cases_moved"`

	before, after result
}

// result is an output's value in one case.
type result struct {
	*chain.Output
	value float64
}

func resultOf(c *engine.Case, name string) result {
	if value, present := c.Output(name); present {
		return result{c.Chain.Output(name), value}
	}
	return result{}
}

func (r result) datum() *trace.Datum {
	if r.Output == nil {
		return nil
	}
	return new(trace.DatumOf(r.Type, r.value))
}

func (r result) word() string { return entry.Show(r.Type, r.value, quantity.Pure) }

func (s Shift) size() float64 {
	if s.Share == nil {
		return math.Inf(1)
	}
	return math.Abs(*s.Share)
}

// Add compares one case.
func (m *Impact) Add(name string, before, after *engine.Case) {
	m.Cases++
	m.addFlip(name, before, after)
	if before.Status == engine.Error || after.Status == engine.Error {
		return
	}
	for _, output := range union(before.Chain.OutputNames(), after.Chain.OutputNames()) {
		s := Shift{Rule: after.Chain.Name(), Output: output, Case: name, before: resultOf(before, output), after: resultOf(after, output)}
		if s.measure() {
			m.addShift(s)
		}
	}
}

func union(a, b []string) []string {
	return append(a, slices.DeleteFunc(b, func(name string) bool { return slices.Contains(a, name) })...)
}

// measure sets the share, and reports whether the result has moved.
func (s *Shift) measure() bool {
	a, b := s.before, s.after
	switch {
	case a.Output == nil || b.Output == nil:
		return a.Output != b.Output
	case a.Type.Kind != b.Type.Kind || a.Type.Dim != b.Type.Dim:
		return true
	case a.Type.Kind != chain.Number:
		return a.word() != b.word()
	}
	if share := (b.value - a.value) / math.Abs(a.value); !math.IsInf(share, 0) && !math.IsNaN(share) {
		s.Share = &share
	}
	return math.Abs(b.value-a.value) > noise*math.Abs(a.value)
}

func (m *Impact) addShift(s Shift) {
	i := slices.IndexFunc(m.Shifts, func(o Shift) bool { return o.Rule == s.Rule && o.Output == s.Output })
	if i < 0 {
		i, m.Shifts = len(m.Shifts), append(m.Shifts, Shift{})
	}
	if s.Moved = m.Shifts[i].Moved; s.Moved == 0 || s.size() > m.Shifts[i].size() {
		s.Before, s.After = s.before.datum(), s.after.datum()
		m.Shifts[i] = s
	}
	m.Shifts[i].Moved++
}

func (m *Impact) addFlip(name string, before, after *engine.Case) {
	f := Flip{Case: name, Rule: after.Chain.Name(), Before: before.Status.String(), After: after.Status.String(), Unsafe: after.Status < before.Status}
	if before.Status != engine.Error && after.Status != engine.Error {
		checkName := func(c *chain.Check) string { return c.Name }
		for _, check := range union(view.Each(before.Chain.Checks, checkName), view.Each(after.Chain.Checks, checkName)) {
			if old, now := verdictOf(before, check), verdictOf(after, check); old.Outcome() != now.Outcome() {
				f.Checks = append(f.Checks, CheckFlip{check, old.Outcome().En, now.Outcome().En})
				f.Unsafe = f.Unsafe || old.Made() && (!old.Passed || !now.Made())
			}
		}
	}
	if f.Before != f.After || len(f.Checks) > 0 {
		m.Flips = append(m.Flips, f)
	}
}

func verdictOf(c *engine.Case, name string) engine.Verdict {
	if i := slices.IndexFunc(c.Chain.Checks, func(check *chain.Check) bool { return check.Name == name }); i >= 0 {
		return c.Verdict(c.Chain.Checks[i])
	}
	return engine.Verdict{}
}

// AddFile compares every case of a binding, between the rule that it has and another version of that.
func (m *Impact) AddFile(ctx context.Context, f *bind.File, b *bind.Binding, before, after *library.Library, rule *chain.Chain) error {
	old, err := bind.NewReader(ctx, before, f, b)
	if err != nil {
		return err
	}
	now, err := bind.NewReader(ctx, after, f, b.For(rule))
	if err != nil {
		return err
	}
	add := func(c, other *bind.Case) { m.Add(f.Path+", "+c.Title(), c.Case, other.Case) }
	if b.Kind == bind.Form {
		return old.Each(ctx, func(c *bind.Case) error {
			return now.Each(ctx, func(other *bind.Case) error { add(c, other); return nil })
		})
	}
	return bind.Stream(ctx, []*bind.Reader{old, now}, nil, func(chunk *bind.Chunk[struct{}]) error {
		for i := range chunk.Cases[0] {
			c := &chunk.Cases[0][i]
			if j, found := slices.BinarySearchFunc(chunk.Cases[1], c.Row, func(o bind.Case, row int) int { return o.Row - row }); found {
				add(c, &chunk.Cases[1][j])
			} else {
				m.Add(f.Path+", "+c.Title(), c.Case, &engine.Case{Chain: rule, Status: engine.Error})
			}
		}
		return nil
	})
}

// Sort puts unsafe flips and large shifts first. Call it after the last case.
func (m *Impact) Sort() {
	rank := func(f Flip) int {
		return slices.Index([]bool{f.Unsafe && f.After == engine.OK.String(), f.Unsafe, true}, true)
	}
	slices.SortStableFunc(m.Flips, func(a, b Flip) int { return rank(a) - rank(b) })
	slices.SortStableFunc(m.Shifts, func(a, b Shift) int { return cmp.Compare(b.size(), a.size()) })
}

// HasUnsafe reports whether any flip is in the unsafe direction.
func (m *Impact) HasUnsafe() bool {
	return slices.ContainsFunc(m.Flips, func(f Flip) bool { return f.Unsafe })
}
