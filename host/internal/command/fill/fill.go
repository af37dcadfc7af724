// Package fill computes the cases of workbooks and CSV files, and writes their results.
package fill

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/atomicfile"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// Options say how to fill. They are those of host.FillOptions.
type Options struct {
	Rule     string
	Maps     []string
	Encoding string
	// Lang and Units are "" for those of the workbook's last fill, or of its template.
	Lang, Units                    string
	Values, DryRun, Overwrite      bool
	RequireApproved, RequireSigned bool
	Progress                       func(share float64)
}

// job is the filling of one file.
type job struct {
	Options
	view     view.Options
	library  *library.Library
	desk     *review.Desk
	file     *bind.File
	earlier  *provenance.Record
	bindings []*bind.Binding
	summary  *FileSummary
}

// File fills one file. After an error, out is as it was.
func File(ctx context.Context, l *library.Library, desk *review.Desk, in, out string, o Options) (*FileSummary, error) {
	if o.Progress == nil {
		o.Progress = func(float64) {}
	}
	j := &job{Options: o, library: l, desk: desk, summary: &FileSummary{Input: in, Output: out, DryRun: o.DryRun}}
	var err error
	if j.file, err = bind.Open(in, o.Encoding); err != nil {
		return nil, err
	}
	defer func() { j.file.Close() }()
	if err := j.prepare(ctx, out); err != nil {
		return nil, err
	}
	write := func(to io.Writer) error {
		var err error
		switch {
		case j.writesText(out):
			err = j.writeText(ctx, to, out)
		case j.file.Book == nil:
			err = j.convertAndFill(ctx, to)
		default:
			err = j.writeWorkbook(ctx, to)
		}
		// Windows cannot replace a file that is open.
		return cmp.Or(err, j.summary.refusal(j.Options), j.file.Close())
	}
	if o.DryRun {
		return j.summary, write(io.Discard)
	}
	return j.summary, atomicfile.Write(ctx, out, write)
}

func (j *job) prepare(ctx context.Context, out string) (err error) {
	if err := j.checkOutput(out); err != nil {
		return err
	}
	if j.earlier, err = provenance.Read(ctx, j.file); err != nil && !errors.Is(err, provenance.ErrDamaged) {
		return err
	}
	if j.bindings, err = bind.Find(ctx, j.library, j.file, bind.Options{Rule: j.Rule, Maps: j.Maps, Earlier: j.earlier.Bindings()}); err != nil {
		return err
	}
	if err := j.checkEarlier(); err != nil {
		return err
	}
	if j.earlier != nil {
		j.Lang, j.Units = cmp.Or(j.Lang, j.earlier.Lang), cmp.Or(j.Units, j.earlier.Units)
	}
	if j.bindings[0].Head.Japanese {
		j.Lang = cmp.Or(j.Lang, lang.Japanese.String())
	}
	if j.view.Lang, err = lang.Parse(j.Lang); err != nil {
		return err
	}
	if j.view.Units, err = quantity.ParseSystem(j.Units); err != nil {
		return err
	}
	for _, b := range j.bindings {
		if j.RequireApproved || j.RequireSigned {
			if err := j.register(b).Require(j.RequireSigned); err != nil {
				return fmt.Errorf("%s was not filled, since %w", j.file.Path, err)
			}
		}
	}
	if j.file.Dialect.Guessed {
		j.summary.Encoding = j.file.Dialect.Encoding
	}
	return nil
}

// checkEarlier refuses a fill that would drop the working of an earlier one.
func (j *job) checkEarlier() error {
	for _, old := range j.earlier.Bindings() {
		if old.Kind != bind.Table && slices.Contains(j.file.Sheets(), old.Sheet) &&
			!slices.ContainsFunc(j.bindings, func(b *bind.Binding) bool { return b.Sheet == old.Sheet }) {
			return bind.MapNeeded(j.file, old)
		}
	}
	return nil
}

func (j *job) register(bindings ...*bind.Binding) review.Register {
	return j.desk.Register(bind.Clauses(bindings))
}

var (
	textExtensions     = []string{".csv", ".tsv", ".txt"}
	workbookExtensions = []string{".xlsx", ".xlsm", ".xltx", ".xltm"}
)

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

func (j *job) writesText(out string) bool {
	return slices.Contains(textExtensions, extension(out)) || j.file.Book == nil && !slices.Contains(workbookExtensions, extension(out))
}

// checkOutput refuses a name under which a spreadsheet program would not open the file.
func (j *job) checkOutput(out string) error {
	needed := ".xlsx"
	if j.file.Book != nil {
		needed = j.file.Book.Extension()
	}
	if out == "" || extension(out) == needed || slices.Contains(textExtensions, extension(out)) || j.file.Book == nil && extension(out) == extension(j.file.Path) {
		return nil
	}
	return fmt.Errorf("%s cannot be written from %s: give the output a name that ends in %s or .csv", out, j.file.Path, needed)
}
