package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// explain adds the cause and the remedy to a failure of the file system.
func explain(path string, err error) error {
	var why string
	switch {
	case isAny(err, diskFull):
		why = "the disk is full; free some space or write to another disk"
	case isAny(err, inUse):
		why = "it is open in another program, such as Excel, or you may not replace it; close it or choose another name"
	case errors.Is(err, fs.ErrNotExist):
		why = fmt.Sprintf("the folder %s does not exist; create it first", filepath.Dir(path))
	case errors.Is(err, fs.ErrPermission):
		why = fmt.Sprintf("you may not write in %s; choose another folder", filepath.Dir(path))
	default:
		why = err.Error()
		if failed, ok := errors.AsType[*fs.PathError](err); ok {
			why = failed.Err.Error() // without the name of the temporary file
		}
	}
	return &writeError{message: fmt.Sprintf("cannot write %s: %s (nothing was changed)", path, why), cause: err}
}

type writeError struct {
	message string
	cause   error
}

func (e *writeError) Error() string { return e.message }
func (e *writeError) Unwrap() error { return e.cause }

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
				return fmt.Errorf("cannot write %s: it is open in %s; close it or choose another name (if it is not open, delete the leftover lock file %s)",
					t.given, lock.program, dir+lock.file)
			}
		}
	}
	return nil
}
