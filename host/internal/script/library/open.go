package library

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/kugi/kugi/formulas"
	"github.com/kugi/kugi/host/internal/script/load"
	"github.com/kugi/kugi/rules"
)

// Open returns the bundled scripts with the folder dir, unless it is "", laid over them.
func Open(dir string, provided fs.FS) (*Library, error) {
	tree := load.Tree{Formulas: formulas.Text, Rules: rules.Text}
	if dir != "" {
		if err := checkFolder(dir); err != nil {
			return nil, err
		}
		tree.User = os.DirFS(dir)
	}
	l := New(tree, provided)
	l.Dir = dir
	return l, nil
}

// checkFolder refuses a folder whose scripts would be passed over for the bundled ones.
func checkFolder(dir string) error {
	entries, err := os.ReadDir(dir)
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("the rules folder %s does not exist: correct the path, or make the folder with `kugi export %s`", dir, dir)
	} else if err != nil {
		return fmt.Errorf("the rules folder cannot be read: %w: name the folder that holds formulas and rules", err)
	}
	for _, entry := range entries {
		if entry.Name() == load.Formulas || entry.Name() == load.Rules {
			return nil
		}
	}
	for _, pattern := range []string{"*.go", "*/*.go", "*/formulas/*/*.go", "*/rules/*/*.go"} {
		if found, _ := fs.Glob(os.DirFS(dir), pattern); len(found) > 0 { // The patterns are well formed.
			return fmt.Errorf("%s holds no folder named formulas or rules, so %s would not be read: name the folder that holds those two",
				dir, filepath.Join(dir, found[0]))
		}
	}
	return nil
}
