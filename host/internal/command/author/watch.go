package author

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/kugi/kugi/host/internal/script/load"
)

// settle is how long an editor may take over the several writes of one save.
const settle = 150 * time.Millisecond

// Watch calls run at once, and again whenever a script or an examples file in dir is saved, until ctx ends.
func Watch(ctx context.Context, dir string, run func()) error {
	if dir == "" {
		return errors.New("there is no folder to watch: name one with --rules DIR")
	}
	watcher, err := fsnotify.NewWatcher()
	if err != nil {
		return fmt.Errorf("%s cannot be watched: %w", dir, err)
	}
	defer watcher.Close()
	due := time.After(0)
	for {
		select {
		case <-ctx.Done():
			return nil
		case err := <-watcher.Errors:
			return fmt.Errorf("%s cannot be watched: %w", dir, err)
		case event := <-watcher.Events:
			if extension := filepath.Ext(event.Name); event.Op != fsnotify.Chmod && (extension == ".go" || extension == ".toml" || extension == "") {
				due = time.After(settle)
			}
		case <-due:
			if err := watchFolders(watcher, dir); err != nil {
				return fmt.Errorf("%s cannot be watched: %w", dir, err)
			}
			run()
		}
	}
}

// watchFolders adds any that are new, down to those of the sources.
func watchFolders(watcher *fsnotify.Watcher, dir string) error {
	return fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch top, _, _ := strings.Cut(name, "/"); {
		case err != nil || !entry.IsDir():
			return err
		case top != "." && top != load.Formulas && top != load.Rules:
			return fs.SkipDir
		}
		return watcher.Add(filepath.Join(dir, filepath.FromSlash(name)))
	})
}
