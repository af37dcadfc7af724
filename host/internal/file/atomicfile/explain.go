package atomicfile

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// explain adds the cause and the remedy to a failure of the file system.
func explain(path string, err error) error {
	message := lang.Format("cannot write %s: %s (nothing was changed)", path, causeOf(path, err))
	return &writeError{message: lang.Error(message), cause: err}
}

func causeOf(path string, err error) lang.Text {
	switch {
	case isAny(err, diskFull):
		return lang.Say("the disk is full; free some space or write to another disk")
	case isAny(err, inUse):
		return lang.Say("it is open in another program, such as Excel, or you may not replace it; close it or choose another name")
	case errors.Is(err, fs.ErrNotExist):
		return lang.Format("the folder %s does not exist; create it first", filepath.Dir(path))
	case errors.Is(err, fs.ErrPermission):
		return lang.Format("you may not write in %s; choose another folder", filepath.Dir(path))
	}
	if failed, ok := errors.AsType[*fs.PathError](err); ok {
		return lang.Explain(failed.Err) // without the name of the temporary file
	}
	return lang.Explain(err)
}

// writeError lets errors.Is see a cause whose own words are not in the message.
type writeError struct {
	message lang.Error
	cause   error
}

func (e *writeError) Error() string   { return e.message.En }
func (e *writeError) Unwrap() []error { return []error{e.message, e.cause} }

func isAny(err error, causes []error) bool {
	for _, cause := range causes {
		if errors.Is(err, cause) {
			return true
		}
	}
	return false
}

// checkNotOpen looks for the lock files of spreadsheet programs. Outside Windows nothing else
// would stop the rename, and the program's next save would then undo it.
func (t target) checkNotOpen() error {
	for _, path := range []string{t.real, t.given} {
		dir, name := filepath.Split(path)
		for _, lock := range []struct{ program, file string }{
			{"Excel", "~$" + name},
			{"LibreOffice", ".~lock." + name + "#"},
		} {
			if _, err := os.Lstat(dir + lock.file); err == nil {
				return lang.Errorf("cannot write %s: it is open in %s; close it or choose another name (if it is not open, delete the leftover lock file %s)",
					t.given, lock.program, dir+lock.file)
			}
		}
	}
	return nil
}
