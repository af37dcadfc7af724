package library_test

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/kugi/kugi/host/internal/script/fault"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/host/internal/script/load"
)

// alone is a library of the files, without the bundled scripts.
func alone(t testing.TB, files map[string]string) *library.Library {
	with := librarytest.With(t, files)
	return library.New(load.Tree{User: with.Tree.User}, with.Provided)
}

func faultyLibraries(t testing.TB) map[string]map[string]string {
	names, err := filepath.Glob("testdata/*.txtar")
	if err != nil || len(names) == 0 {
		t.Fatal("no scripts to check", err)
	}
	libraries := map[string]map[string]string{}
	for _, name := range names {
		archive, err := txtar.ParseFile(name)
		if err != nil {
			t.Fatal(err)
		}
		libraries[name] = map[string]string{}
		for _, file := range archive.Files {
			libraries[name][file.Name] = strings.ReplaceAll(string(file.Data), "KUGI/", load.Module+"/")
		}
	}
	return libraries
}

var wanted = regexp.MustCompile(`// want (.+)$`)

// A line that ends in "// want TEXT" must have a fault that says TEXT. No other line may have one.
func TestEveryFaultIsReportedOnItsLineInOneRun(t *testing.T) {
	for name, files := range faultyLibraries(t) {
		t.Run(filepath.Base(name), func(t *testing.T) {
			wants := map[fault.Pos]string{}
			for file, text := range files {
				for i, line := range strings.Split(text, "\n") {
					if match := wanted.FindStringSubmatch(line); match != nil {
						wants[fault.Pos{File: file, Line: i + 1}] = match[1]
					}
				}
			}
			_, faults := alone(t, files).All()
			said := map[fault.Pos]string{}
			for _, f := range faults {
				line := fault.Pos{File: f.File, Line: f.Line}
				if said[line] += f.Message + "\n"; wants[line] == "" || f.Remedy == "" || f.Column < 1 {
					t.Errorf("unexpected or incomplete:\n%v", f)
				}
			}
			for line, want := range wants {
				if !strings.Contains(said[line], want) {
					t.Errorf("%s: got %q, want %q", line, said[line], want)
				}
			}
		})
	}
}

func TestAFaultShowsItsLineCaretClauseAndRemedy(t *testing.T) {
	_, err := alone(t, map[string]string{"formulas/a/a.go": `// A paper.
//
//	Source: Author (1999)
package a

import "github.com/kugi/kugi/host/unit"

// Depth is empirical.
//
//	Clause: eq. 30
func Depth(釘径 unit.Length) unit.Length {
	return 5.67*釘径 + 1.14
}
`}).Find("a.Depth")
	const want = "formulas/a/a.go:12:21: dimensions differ: `5.67*釘径 + 1.14` adds a length (mm) and a pure number\n" +
		"    return 5.67*釘径 + 1.14\n" +
		"                     ^\n" +
		"    in a.Depth (Author (1999), eq. 30)\n" +
		"    fix: give the number the unit that its source assumes, as in 1.14*unit.Cm"
	if err == nil || err.Error() != want {
		t.Errorf("got\n%v\nwant\n%s", err, want)
	}
}
