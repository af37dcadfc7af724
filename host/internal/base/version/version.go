// Package version says which release of kugi this is.
package version

import "runtime/debug"

const module = "github.com/kugi/kugi"

// release is set by the linker in release archives.
var release string

// String is the release, or else the module version that Go recorded, or else "devel".
func String() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, m := range append(info.Deps, &info.Main) {
			if m.Path == module && m.Version != "" && m.Version != "(devel)" {
				return m.Version
			}
		}
	}
	return "devel"
}
