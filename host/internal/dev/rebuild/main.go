// Command rebuild writes the files that are made from the scripts: the workbooks, and the page on validation.
// Run it from the top of the repository.
package main

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/script/library"
)

func main() {
	if err := rebuild(context.Background(), ".", "."); err != nil {
		fmt.Fprintln(os.Stderr, "rebuild:", err)
		os.Exit(1)
	}
}

// rebuild reads the repository at root, and writes under out.
func rebuild(ctx context.Context, root, out string) error {
	if _, err := os.Stat(filepath.Join(root, formMap)); err != nil {
		return fmt.Errorf("%w: run this from the top of the repository", err)
	}
	api, errAPI := host.Open("")
	scripts, errScripts := library.Open("", os.DirFS(filepath.Join(root, "host")))
	if err := cmp.Or(errAPI, errScripts); err != nil {
		return err
	}
	return cmp.Or(writeWorkbooks(ctx, api, out), writeForm(ctx, api, root, out), writeValidation(ctx, scripts, out))
}

// place returns a path under out, and makes its folder.
func place(out, path string) (string, error) {
	path = filepath.Join(out, filepath.FromSlash(path))
	return path, os.MkdirAll(filepath.Dir(path), 0o755)
}
