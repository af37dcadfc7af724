// Package impact sums up how the same cases come out under two versions of a rule.
//
// Cases are added one at a time and not kept. Every change of verdict is kept as a Flip, and marked if
// it is in the unsafe direction. Of the numbers that move, only each result's largest Shift is kept.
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

// result is an output's value in one case. Output is nil if the case has none.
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
		old, now := resultOf(before, output), resultOf(after, output)
		if hasMoved(old, now) {
			m.addShift(Shift{Rule: after.Chain.Name(), Output: output, Case: name, Share: shareMoved(old, now), before: old, after: now})
		}
	}
}

// union returns a, and then the names of b that a lacks.
func union(a, b []string) []string {
	for _, name := range b {
		if !slices.Contains(a, name) {
			a = append(a, name)
		}
	}
	return a
}

// areAlike reports whether both results exist, and are of one kind and dimension.
func areAlike(a, b result) bool {
	return a.Output != nil && b.Output != nil && a.Type.Kind == b.Type.Kind && a.Type.Dim == b.Type.Dim
}

func hasMoved(old, now result) bool {
	switch {
	case old.Output == nil && now.Output == nil:
		return false
	case !areAlike(old, now):
		return true
	case old.Type.Kind != chain.Number:
		return old.word() != now.word()
	}
	return math.Abs(now.value-old.value) > noise*math.Abs(old.value)
}

// shareMoved is what Shift.Share describes.
func shareMoved(old, now result) *float64 {
	if !areAlike(old, now) || old.Type.Kind != chain.Number {
		return nil
	}
	share := (now.value - old.value) / math.Abs(old.value)
	if math.IsInf(share, 0) || math.IsNaN(share) {
		return nil
	}
	return &share
}

// addShift counts a move of a result, and keeps it if it is the largest so far.
func (m *Impact) addShift(s Shift) {
	s.Before, s.After = s.before.datum(), s.after.datum()
	i := slices.IndexFunc(m.Shifts, func(other Shift) bool { return other.Rule == s.Rule && other.Output == s.Output })
	if i < 0 {
		s.Moved = 1
		m.Shifts = append(m.Shifts, s)
		return
	}
	largest := &m.Shifts[i]
	largest.Moved++
	if s.size() > largest.size() {
		s.Moved = largest.Moved
		*largest = s
	}
}

// Sort puts unsafe flips and large shifts first. Call it after the last case.
func (m *Impact) Sort() {
	slices.SortStableFunc(m.Flips, func(a, b Flip) int { return a.rank() - b.rank() })
	slices.SortStableFunc(m.Shifts, func(a, b Shift) int { return cmp.Compare(b.size(), a.size()) })
}
