package xlsx

import (
	"context"
	"errors"
	"fmt"

	"github.com/kugi/kugi/host/internal/file/xlsx/opc"
)

// foreignError names a file of another format, with the remedy.
type foreignError string

func (e foreignError) Error() string { return string(e) }

// unreadable adds the place and the remedy to a fault in a file.
func unreadable(place string, err error) error {
	if err == nil || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	remedy := "; the file seems damaged: open it in Excel or LibreOffice and save it again as .xlsx"
	if _, ok := errors.AsType[opc.LimitError](err); ok {
		remedy = "; copy the cases into smaller workbooks, or use CSV"
	} else if _, ok := errors.AsType[foreignError](err); ok {
		remedy = ""
	}
	return fmt.Errorf("cannot read %s: %w%s", place, err, remedy)
}

func (s *Sheet) unreadable(err error) error {
	return unreadable(fmt.Sprintf("sheet %q of %s", s.Name, s.book.name), err)
}

func cannotWrite(sheet string, at Ref, why error) error {
	return fmt.Errorf("cannot write %s: %w", Area{Sheet: sheet, Range: at.Range()}, why)
}
