package fill

import (
	"cmp"
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/assure/signing"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// openKey opens the key that is to sign the record, before any work is done.
func (j *job) openKey(out string) (err error) {
	if j.Key == "" || j.DryRun {
		return nil
	}
	if j.writesText(out) {
		return lang.Errorf("%s cannot be signed, since a CSV file has no record: write a workbook, or leave out --key", out)
	}
	j.key, err = signing.OpenKey(j.Key, j.Passphrase)
	return err
}

// recordSheet is written last, when every case is known.
func (w *workbook) recordSheet(ctx context.Context) xlsx.NewSheet {
	return xlsx.NewSheet{Name: provenance.SheetName, Visibility: xlsx.VeryHidden, Write: func(sheet *xlsx.SheetWriter) error {
		if err := w.noteLandmarks(ctx); err != nil {
			return err
		}
		if err := w.noteStrays(ctx); err != nil {
			return err
		}
		return w.record.Write(sheet, &w.inputs, w.key)
	}}
}

// noteLandmarks records the headers of the columns that have no label, so that an audit can find them after a move.
func (w *workbook) noteLandmarks(ctx context.Context) error {
	var places []bind.Place
	for _, b := range w.Bindings {
		lines := []bind.Place{b.Line(b.NameCol), b.Line(b.LoadCaseCol)}
		for _, doubt := range b.Expected.Doubts {
			lines = append(lines, doubt.At)
		}
		for _, link := range slices.Concat(b.Results, b.Overall) {
			if b.Kind == bind.MappedTable {
				lines = append(lines, link.At)
			}
		}
		for _, line := range lines {
			if line.IsLine() {
				places = append(places, line.In(cmp.Or(b.Head.Row, b.First-1)))
			}
		}
	}
	cells, err := w.file.Cells(ctx, places...)
	if err != nil {
		return err
	}
	for i, cell := range cells {
		if !cell.ShowsNothing() {
			w.record.Landmarks = append(w.record.Landmarks, bind.Label{At: places[i], Text: bind.Shown(cell)})
		}
	}
	return nil
}

// noteStrays records the statuses that people typed outside the cases. Formulas that an earlier fill left
// behind are no longer true, so they are excused only on a sheet that is to be ignored.
func (w *workbook) noteStrays(ctx context.Context) error {
	strays, err := provenance.FindStrays(ctx, w.file, w.record.Plans, w.inputs.Rows)
	if err != nil {
		return err
	}
	w.record.Strays = slices.DeleteFunc(strays, func(s provenance.Stray) bool {
		return s.Word == "" && !bind.IsIgnoredSheet(w.Ignore, s.Sheet)
	})
	return nil
}
