// Package atomicfile replaces a file in one step: after a crash, a full disk or Ctrl-C
// the file is either the old one or the complete new one.
package atomicfile

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const (
	bufferSize = 256 << 10
	maxLinks   = 40
)

// Write gives path the bytes that write produces. It keeps the mode of an existing file and
// writes through symbolic links. An error of write's own is returned unchanged.
func Write(ctx context.Context, path string, write func(io.Writer) error) error {
	to, err := inspect(path)
	if err != nil {
		return err
	}
	temp, err := os.OpenFile(to.tempName(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, to.mode)
	if err != nil {
		return explain(path, err)
	}
	if err := to.replace(ctx, temp, write); err != nil {
		temp.Close()
		os.Remove(temp.Name())
		return err
	}
	return nil
}

// WriteBytes is Write for contents that are already in memory.
func WriteBytes(ctx context.Context, path string, data []byte) error {
	return Write(ctx, path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}

// Check reports what would stop Write before it starts, and writes nothing.
func Check(path string) error {
	_, err := inspect(path)
	return err
}

// target is the file to be replaced.
type target struct {
	given  string // as the user named it
	real   string // with links followed
	mode   fs.FileMode
	exists bool
}

func inspect(path string) (target, error) {
	to := target{given: path, mode: 0o666}
	if path == "" {
		return to, lang.Errorf("the output has no name: give a file name")
	}
	var err error
	to.real, err = followLinks(path)
	if err != nil {
		return to, explain(path, err)
	}
	info, err := os.Stat(to.real)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return to, nil
	case err != nil:
		return to, explain(path, err)
	case info.IsDir():
		return to, lang.Errorf("cannot write %s: it is a folder; name a file inside it", path)
	case !info.Mode().IsRegular():
		return to, lang.Errorf("cannot write %s: it is a device or a pipe; name an ordinary file", path)
	case info.Mode().Perm()&0o222 == 0:
		return to, lang.Errorf("cannot write %s: it is read-only; make it writable or choose another name", path)
	}
	to.mode = info.Mode().Perm()
	to.exists = true
	return to, to.checkNotOpen()
}

// followLinks differs from filepath.EvalSymlinks in that the last file need not exist.
func followLinks(path string) (string, error) {
	for range maxLinks {
		dir, name := filepath.Split(path)
		if dir == "" {
			dir = "."
		}
		dir, err := filepath.EvalSymlinks(dir)
		if err != nil {
			return "", err
		}
		path = filepath.Join(dir, name)
		link, err := os.Readlink(path)
		if err != nil {
			return path, nil
		}
		path = link
		if !filepath.IsAbs(link) {
			path = dir + string(filepath.Separator) + link
		}
	}
	return "", lang.Errorf("its symbolic links form a loop")
}

func (t target) tempName() string {
	return filepath.Join(filepath.Dir(t.real), ".kugi-"+rand.Text()[:12]+".tmp")
}

// replace fills the temporary file, and renames it to the target.
func (t target) replace(ctx context.Context, temp *os.File, write func(io.Writer) error) error {
	out := &watchedWriter{ctx: ctx, to: temp}
	buffer := bufio.NewWriterSize(out, bufferSize)
	err := write(buffer)
	if err == nil {
		err = buffer.Flush()
	}
	if out.failure != nil {
		return explain(t.given, out.failure)
	}
	if err != nil {
		return err
	}
	if t.exists {
		// Undoes the umask. Some network drives have no modes, which is no reason to fail.
		_ = temp.Chmod(t.mode)
	}
	if err := errors.Join(temp.Sync(), temp.Close()); err != nil {
		return explain(t.given, err)
	}
	// Someone may have opened the file while it was being computed.
	if _, err := inspect(t.given); err != nil {
		return err
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	if err := os.Rename(temp.Name(), t.real); err != nil {
		return explain(t.given, err)
	}
	syncFolder(filepath.Dir(t.real))
	return nil
}

// syncFolder makes the rename durable where the system can; Windows cannot.
func syncFolder(path string) {
	if dir, err := os.Open(path); err == nil {
		_ = dir.Sync()
		dir.Close()
	}
}

// watchedWriter stops at cancellation, and remembers a failure of the disk however the caller wraps it.
type watchedWriter struct {
	ctx     context.Context
	to      io.Writer
	failure error
}

func (w *watchedWriter) Write(p []byte) (int, error) {
	if err := w.ctx.Err(); err != nil {
		return 0, err
	}
	n, err := w.to.Write(p)
	if err != nil {
		w.failure = err
	}
	return n, err
}
