package fill

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/kugi/kugi/host/internal/base/version"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/load"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/look"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// workbook is the filling of a workbook.
type workbook struct {
	*job
	editor *xlsx.Editor
	record *provenance.Record
	inputs provenance.Spool
	curves curves
	// sheets are those that kugi adds, in the order of their tabs.
	sheets []xlsx.NewSheet
}

// filling is one binding on its way into a workbook. declare says what it will write, so that
// stale inputs can be told; start then reads what it must and sets the rest going.
type filling interface {
	declare(ctx context.Context) error
	start(ctx context.Context) error
}

func (j *job) writeWorkbook(ctx context.Context, to io.Writer) error {
	w := &workbook{job: j, editor: j.file.Book.Edit(), record: j.newRecord()}
	defer w.inputs.Close()
	var fillings []filling
	for i, b := range j.bindings {
		t, err := j.newTable(b, false)
		if err != nil {
			return err
		}
		w.record.Plans = append(w.record.Plans, t.Plan)
		if b.Kind == bind.Form {
			fillings = append(fillings, &form{workbook: w, table: t, index: i})
		} else {
			fillings = append(fillings, &rows{workbook: w, table: t, index: i})
		}
		if err := fillings[i].declare(ctx); err != nil {
			return err
		}
	}
	var err error
	if j.file.Effects, err = w.editor.Effects(ctx); err != nil {
		return err
	}
	for _, f := range fillings {
		if err := f.start(ctx); err != nil {
			return err
		}
	}
	if slices.ContainsFunc(j.bindings, func(b *bind.Binding) bool { return len(b.Chain.StepsOf(chain.Solve)) > 0 }) {
		w.sheets = append(w.sheets, w.curvesSheet())
	}
	w.sheets = append(w.sheets, w.clausesSheet(), provenance.Sheet(w.record, &w.inputs))
	w.sortLabels()
	for _, sheet := range w.sheets {
		if err := w.checkIsKugis(sheet.Name); err != nil {
			return err
		}
		w.editor.PutSheet(sheet)
		j.summary.Sheets = append(j.summary.Sheets, sheet.Name)
	}
	return w.editor.Save(ctx, to)
}

// checkIsKugis refuses to replace a sheet that has one of kugi's names in a workbook that kugi never filled.
func (w *workbook) checkIsKugis(name string) error {
	_, lacksRecord := w.file.Book.Sheet(provenance.SheetName)
	if sheet, err := w.file.Book.Sheet(name); err == nil && lacksRecord != nil && !w.Overwrite {
		return fmt.Errorf("%s has a sheet named %q, which filling would replace: rename it, or add --overwrite", w.file.Path, sheet.Name)
	}
	return nil
}

func (j *job) newRecord() *provenance.Record {
	register := j.register(j.bindings...)
	files := j.library.Files(view.Each(j.bindings, func(b *bind.Binding) *chain.Chain { return b.Chain })...)
	return &provenance.Record{
		Kugi: version.String(), Lang: j.view.Lang.String(), Units: j.view.Units.String(),
		Scripts: view.Each(files, func(f load.File) provenance.Script {
			return provenance.Script{Path: f.Path, Origin: f.Origin, Text: string(f.Data)}
		}),
		Clauses: register, Approvals: j.desk.Records(register), Cases: make([]int, len(j.bindings)),
	}
}

// workingSheet names the sheet of a binding's working: "kugi calc", then "kugi calc 2".
func (w *workbook) workingSheet(word string, index int) string {
	name := bind.SheetPrefix + word
	if before := len(slices.DeleteFunc(slices.Clone(w.bindings[:index]), func(b *bind.Binding) bool { return b.Kind != w.bindings[index].Kind })); before > 0 {
		name += " " + strconv.Itoa(before+1)
	}
	w.editor.PutSheet(xlsx.NewSheet{Name: name}) // Until the real one takes its place, this marks the old as replaced.
	return name
}

func (w *workbook) note(labels ...bind.Label) { w.record.Labels = append(w.record.Labels, labels...) }

// noteUnits records the cells that units were read from.
func (w *workbook) noteUnits(b *bind.Binding) {
	for _, link := range slices.Concat(b.Inputs, b.Results) {
		if link.UnitFrom.Text != "" {
			w.note(link.UnitFrom)
		}
	}
}

// sortLabels makes the record the same whether a header was found or added.
func (w *workbook) sortLabels() {
	slices.SortFunc(w.record.Labels, func(a, b bind.Label) int {
		return cmp.Or(cmp.Compare(a.At.Sheet, b.At.Sheet), a.At.Row-b.At.Row, a.At.Col-b.At.Col)
	})
	w.record.Labels = slices.Compact(w.record.Labels)
}

func widthFor(header string) float64 { return float64(max(view.Width(header)+3, 11)) }

func statusColours(cells xlsx.Range) []xlsx.Condition {
	return view.Each(look.Statuses, func(s look.Status) xlsx.Condition {
		return xlsx.Condition{Range: cells, Formula: cells.From.String() + `="` + s.Word + `"`, Color: s.Color, Fill: s.Fill, Bold: true}
	})
}
