package host

import "github.com/kugi/kugi/host/internal/base/version"

// Version is the release of kugi, as filled workbooks record it.
func Version() string { return version.String() }
