// Package impact sums up how the same cases come out under two versions of a rule.
package impact

import (
	"cmp"
	"math"
	"slices"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/script/entry"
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

// Sort puts unsafe flips and large shifts first. Call it after the last case.
func (m *Impact) Sort() {
	slices.SortStableFunc(m.Flips, func(a, b Flip) int { return a.rank() - b.rank() })
	slices.SortStableFunc(m.Shifts, func(a, b Shift) int { return cmp.Compare(b.size(), a.size()) })
}
