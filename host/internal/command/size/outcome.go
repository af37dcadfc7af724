package size

import (
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/engine"
)

// Outcome is what an Answer holds, for the Go API.
type Outcome struct {
	Tried, Passed int
	// Case is the answer. If nothing passes it is the nearest miss, or nil if every case is an ERROR.
	Case      *engine.Case
	Obstacles []Obstacle
}

// Obstacle is a reason that some candidates do not pass.
type Obstacle struct {
	Status     engine.Status
	Name       string
	Text       lang.Text
	Candidates int
}

// Outcome returns what the search found.
func (a *Answer) Outcome() Outcome {
	obstacles := view.Each(a.obstacles, func(o obstacle) Obstacle {
		return Obstacle{Status: o.status, Name: o.name, Text: o.text, Candidates: o.count}
	})
	return Outcome{Tried: a.count, Passed: a.passed, Case: a.best, Obstacles: obstacles}
}
