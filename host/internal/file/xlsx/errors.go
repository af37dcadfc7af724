package xlsx

import (
	"context"
	"errors"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/opc"
)

// foreignError names a file of another format, with the remedy.
type foreignError lang.Text

func (e foreignError) Error() string { return e.En }
func (e foreignError) Unwrap() error { return lang.Error(e) }

// unreadable adds the place and the remedy to a fault in a file. It returns nil for nil.
func unreadable(file string, err error) error {
	return unreadableAt(lang.Text{En: file}, err)
}

func (s *Sheet) unreadable(err error) error {
	if err == nil {
		return nil
	}
	return unreadableAt(lang.Format("sheet %q of %s", s.Name, s.book.name), err)
}

func unreadableAt(place lang.Text, err error) error {
	if err == nil || errors.Is(err, context.Canceled) || errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	if _, isForeign := errors.AsType[foreignError](err); isForeign {
		return lang.Errorf("cannot read %s: %w", place, err)
	}
	if _, isTooLarge := errors.AsType[opc.LimitError](err); isTooLarge {
		return lang.Errorf("cannot read %s: %w; copy the cases into smaller workbooks, or use CSV", place, err)
	}
	return lang.Errorf("cannot read %s: %w; the file seems damaged: open it in Excel or LibreOffice and save it again as .xlsx", place, err)
}

func cannotWrite(sheet string, at Ref, why error) error {
	return lang.Errorf("cannot write %s: %w", Area{Sheet: sheet, Range: at.Range()}, why)
}
