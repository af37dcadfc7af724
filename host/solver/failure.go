package solver

import (
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/solve/solved"
)

// stopped is the record of an analysis that began and could not end.
func stopped(err error, lastLoad float64, iterations int) solved.Record {
	reached := quantity.SI.Unit(quantity.Force, "").Show(lastLoad, quantity.Digits)
	return solved.Record{Failure: err.Error() + "; the last load reached was " + reached, Iterations: iterations}
}
