package engine

import (
	"reflect"

	"github.com/kugi/kugi/host/solver"
)

// entryPoints are the functions of package solver, which scripts know only by their declarations.
var entryPoints = map[string]reflect.Value{
	"Beam": reflect.ValueOf(solver.Beam),
	"Wall": reflect.ValueOf(solver.Wall),
}
