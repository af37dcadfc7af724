package atomicfile

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func put(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestAFailedWriteLeavesTheOldFileAndNoOther(t *testing.T) {
	for want, fail := range map[string]func(path string, cancel func()) error{
		"broke off": func(string, func()) error { return errors.New("broke off") },
		"canceled":  func(_ string, cancel func()) error { cancel(); return nil },
		"read-only": func(path string, _ func()) error { return os.Chmod(path, 0o444) },
		"open in": func(path string, _ func()) error {
			return os.WriteFile(filepath.Join(filepath.Dir(path), "~$book.xlsx"), nil, 0o600)
		},
	} {
		path := filepath.Join(t.TempDir(), "book.xlsx")
		put(t, path, "old")
		ctx, cancel := context.WithCancel(t.Context())
		err := Write(ctx, path, func(to io.Writer) error {
			_, err := to.Write(make([]byte, 3*bufferSize))
			return errors.Join(err, fail(path, cancel))
		})
		cancel()
		text, _ := os.ReadFile(path)
		left, _ := filepath.Glob(filepath.Join(filepath.Dir(path), "*.tmp"))
		if err == nil || !strings.Contains(err.Error(), want) || string(text) != "old" || len(left) > 0 {
			t.Errorf("%s: error %v, %d bytes, and left behind %v", want, err, len(text), left)
		}
	}
}

func TestALinkAndItsFilesModeAreKept(t *testing.T) {
	path, link := filepath.Join(t.TempDir(), "book.xlsx"), filepath.Join(t.TempDir(), "link.xlsx")
	put(t, path, "old")
	before, _ := os.Stat(path)
	if err := os.Symlink(path, link); err != nil {
		t.Skip("links cannot be made here:", err)
	}
	if err := WriteBytes(t.Context(), link, []byte("new")); err != nil {
		t.Fatal(err)
	}
	text, _ := os.ReadFile(path)
	after, _ := os.Stat(path)
	if _, err := os.Readlink(link); err != nil || string(text) != "new" || after.Mode() != before.Mode() {
		t.Errorf("link: %v; the file holds %q with mode %v", err, text, after.Mode())
	}
}
