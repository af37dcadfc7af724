// Package testenv finds what some tests need from outside the module. Where a tool is
// missing they skip with a message, unless KUGI_REQUIRE_TOOLS is set, as it is in CI.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Root returns the folder that holds go.mod.
func Root(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
		parent := filepath.Dir(dir)
		if parent == dir {
			t.Fatal("no go.mod above the test's folder")
		}
		dir = parent
	}
}

// Tool returns the path of the first of the named programs that is installed.
func Tool(t testing.TB, names ...string) string {
	t.Helper()
	for _, name := range names {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	missing(t, names[0]+" is not installed")
	return ""
}

// Python returns the path of a Python that can import a module. The system's own comes first, as its packages are installed for it.
func Python(t testing.TB, module string) string {
	t.Helper()
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(python, "-c", "import "+module).Run() == nil {
			return python
		}
	}
	missing(t, "the Python module "+module+" is not installed")
	return ""
}

// NodePackage returns the folder of a package from npm. .ci/run installs them in the folder that
// KUGI_NPM names, or else in .cache/kugi/npm under the home folder.
func NodePackage(t testing.TB, name string) string {
	t.Helper()
	prefix := os.Getenv("KUGI_NPM")
	if prefix == "" {
		home, _ := os.UserHomeDir() // Without one, the package is not found.
		prefix = filepath.Join(home, ".cache", "kugi", "npm")
	}
	dir := filepath.Join(prefix, "node_modules", filepath.FromSlash(name))
	if _, err := os.Stat(dir); err != nil {
		missing(t, "the npm package "+name+" is not installed in "+prefix+": see docs/install.md")
	}
	return dir
}

// Workbooks returns the folder of public workbooks that KUGI_TEST_WORKBOOKS names. They are other people's,
// and are not in the repository, so without the variable the test skips, in CI too.
func Workbooks(t testing.TB) string {
	t.Helper()
	dir := os.Getenv("KUGI_TEST_WORKBOOKS")
	if dir == "" {
		t.Skip("KUGI_TEST_WORKBOOKS names no folder of public workbooks")
	}
	if _, err := os.Stat(dir); err != nil {
		t.Fatalf("KUGI_TEST_WORKBOOKS: %v", err)
	}
	return dir
}

func missing(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("KUGI_REQUIRE_TOOLS") != "" {
		t.Fatal(what)
	}
	t.Skip(what)
}
