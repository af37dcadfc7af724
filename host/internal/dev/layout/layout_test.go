package layout

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/dev/testenv"
)

const (
	module   = "github.com/kugi/kugi/"
	internal = "host/internal/"
)

// folders are those of host/internal. A package may import its own folder and those after it.
var folders = []string{"dev", "command", "sheet", "present", "assure", "script", "solve", "file", "base"}

// layers has the public packages among the folders, so that no import can run up by way of one of them.
var layers = []string{
	"dev", "cmd/kugi", "host", "command", "sheet", "present", "assure", "script", "host/solver", "solve", "file", "base", "host/rule", "host/unit",
}

func layerOf(dir string) int {
	if below, isInternal := strings.CutPrefix(dir, internal); isInternal {
		dir, _, _ = strings.Cut(below, "/")
	}
	return slices.Index(layers, dir)
}

func repository(t *testing.T) fs.FS { return os.DirFS(testenv.Root(t)) }

func read(t *testing.T, name string) string {
	t.Helper()
	text, err := fs.ReadFile(repository(t), name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// goFiles returns the Go files of cmd and host, for every platform.
func goFiles(t *testing.T) []string {
	t.Helper()
	var names []string
	collect := func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		if entry.Name() == "testdata" {
			return fs.SkipDir
		}
		if path.Ext(name) == ".go" {
			names = append(names, name)
		}
		return nil
	}
	for _, top := range []string{"cmd", "host"} {
		if err := fs.WalkDir(repository(t), top, collect); err != nil {
			t.Fatal(err)
		}
	}
	return names
}

// hostImports returns the folders under host that a file imports.
func hostImports(t *testing.T, name string) []string {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), name, read(t, name), parser.ImportsOnly)
	if err != nil {
		t.Fatal(err)
	}
	var dirs []string
	for _, spec := range file.Imports {
		importPath := strings.Trim(spec.Path.Value, `"`)
		if strings.HasPrefix(importPath, module+"host") {
			dirs = append(dirs, strings.TrimPrefix(importPath, module))
		}
	}
	return dirs
}

// isForTests reports whether a package, such as librarytest, is only for tests to import.
func isForTests(dir string) bool { return strings.HasSuffix(dir, "test") }

func TestImportsRunOneWay(t *testing.T) {
	for _, name := range goFiles(t) {
		dir := path.Dir(name)
		if strings.HasSuffix(name, "_test.go") || isForTests(dir) {
			continue
		}
		if layerOf(dir) < 0 {
			t.Errorf("%s is in none of the layers %v", name, layers)
		}
		for _, imported := range hostImports(t, name) {
			if layerOf(imported) < layerOf(dir) {
				t.Errorf("%s imports %s, which is above it", name, imported)
			}
			if isForTests(imported) && !strings.HasPrefix(dir, internal+"dev/") {
				t.Errorf("%s imports %s, which is for tests", name, imported)
			}
			if dir == "cmd/kugi" && imported != "host" {
				t.Errorf("%s imports %s, and may import only host", name, imported)
			}
		}
	}
}

func TestEveryFolderHasAnAccountOfItsJob(t *testing.T) {
	for _, folder := range folders {
		account, hasTitle := strings.CutPrefix(read(t, internal+folder+"/README.md"), "# "+folder+"\n")
		if !hasTitle || strings.TrimSpace(account) == "" {
			t.Errorf("the README of %s needs the folder's name as its title, and an account of its job", folder)
		}
	}
}

// packageRow matches a row of the page's table of packages.
var packageRow = regexp.MustCompile("(?m)^\\| `((?:" + strings.Join(folders, "|") + ")/[a-z0-9/]+)` \\|")

func TestArchitecturePageNamesEveryPackage(t *testing.T) {
	page := read(t, "docs/architecture.md")
	var listed []string
	for _, row := range packageRow.FindAllStringSubmatch(page, -1) {
		listed = append(listed, internal+row[1])
	}
	var packages []string
	for _, name := range goFiles(t) {
		packages = append(packages, path.Dir(name))
	}
	slices.Sort(packages)
	packages = slices.Compact(packages)
	for _, dir := range packages {
		isNamed := slices.Contains(listed, dir) || strings.Contains(page, "`"+dir+"`")
		if !isNamed {
			t.Errorf("docs/architecture.md has no row for %s", dir)
		}
	}
	for _, dir := range listed {
		if !slices.Contains(packages, dir) {
			t.Errorf("docs/architecture.md has a row for %s, which is no package", dir)
		}
	}
	if !slices.IsSortedFunc(listed, func(a, b string) int { return layerOf(a) - layerOf(b) }) {
		t.Errorf("docs/architecture.md must list the folders in the order %v", folders)
	}
}
