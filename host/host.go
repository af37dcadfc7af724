// Package host is kugi's Go API: open a library of scripts, run a rule, fill a workbook.
//
// Each command of the kugi program is a method of [Library]. Numbers are in N and mm.
package host

import (
	"embed"

	"github.com/kugi/kugi/host/internal/script/library"
)

// provided is what scripts import. It is type-checked from this text, with no Go toolchain.
//
//go:embed unit/*.go rule/*.go solver/*.go
var provided embed.FS

// Library is the bundled scripts, with a user's folder laid over them. It reads each script
// once, when it is first needed, and is safe for concurrent use.
type Library struct {
	scripts *library.Library
	signers string
}

// Open returns a library. dir holds folders named formulas and rules, whose files replace
// the bundled files of the same paths. With dir "", only the bundled scripts are used.
func Open(dir string) (*Library, error) {
	scripts, err := library.Open(dir, provided)
	if err != nil {
		return nil, err
	}
	return &Library{scripts: scripts}, nil
}
