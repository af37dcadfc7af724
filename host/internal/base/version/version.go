// Package version says which release of kugi this is.
package version

import "runtime/debug"

const (
	module     = "github.com/kugi/kugi"
	unreleased = "devel"
)

// release is set by the linker in release archives.
var release string

// String is the release, or else the module version that Go recorded, or else "devel".
func String() string {
	if release != "" {
		return release
	}
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return unreleased
	}
	// kugi is a dependency where another program uses it as a library.
	for _, m := range append(info.Deps, &info.Main) {
		if m.Path == module && m.Version != "" && m.Version != "(devel)" {
			return m.Version
		}
	}
	return unreleased
}
