package host_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/dev/spreadsheet"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

func TestFilledTemplatesAreValidAndRecalculate(t *testing.T) {
	t.Parallel()
	var paths []string
	for i, rule := range must(librarytest.Bundled(t).Rules()) {
		code, units := []string{"en", "ja"}[i%2], quantity.System(i%3).String()
		for kind, options := range map[string]host.TemplateOptions{
			"table": {Examples: true, Lang: code, Units: units},
			"form":  {Form: true, Lang: code, Units: units},
		} {
			path := filepath.Join(t.TempDir(), strings.ReplaceAll(rule.Name(), "/", "-")+"-"+kind+".xlsx")
			must(bundled().Template(t.Context(), rule.Name(), path, options))
			paths = append(paths, filled(t, path, host.FillOptions{}))
		}
	}
	t.Run("validator", func(t *testing.T) { spreadsheet.Validate(t, paths...) })
	spreadsheet.Agree(t, paths...)
}
