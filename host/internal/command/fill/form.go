package fill

import (
	"context"

	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// form fills the one case of a form, and sets it out on a calculation sheet.
type form struct {
	*workbook
	*table
	index int
}

func (f *form) set(at bind.Place, value xlsx.Value) error {
	sheet, err := f.file.Book.Sheet(at.Sheet)
	if err == nil {
		f.editor.Set(sheet, at.Ref(), value)
	}
	return err
}

func (f *form) declare(context.Context) error {
	f.tally.Steps = f.workingSheet("calc", f.index)
	f.noteUnits(f.Binding)
	for _, cell := range f.Cells {
		if err := f.set(cell.At, xlsx.Value{}); err != nil {
			return err
		}
	}
	return nil
}

func (f *form) start(ctx context.Context) error {
	reader, err := bind.NewReader(ctx, f.library, f.file, f.Binding)
	if err != nil {
		return err
	}
	c, err := reader.Form(ctx)
	if err != nil {
		return err
	}
	held, err := f.file.Cells(ctx, view.Each(f.Cells, func(cell formula.Cell) bind.Place { return cell.At })...)
	if err != nil {
		return err
	}
	n := &count{}
	for i := range held {
		if !f.owner.mayWrite(held[i], &f.Cells[i], false) {
			n.occupy(f.Cells[i].At, held[i])
		}
	}
	sheet := f.layOut(c)
	writer, err := f.finishPlan(f.Plan)
	if err != nil {
		return err
	}
	values, own := writer.values(nil, c)
	for i, cell := range f.Cells {
		if cell.At.Sheet == sheet.name {
			sheet.fill(cell, values[i])
		} else if err := f.set(cell.At, values[i]); err != nil {
			return err
		}
	}
	f.sheets = append(f.sheets, sheet.finish())
	n.add(f.tally, c)
	f.summary.merge(f.tally, n)
	f.curves.add(appendPlotted(nil, f.Plan, c))
	blocks := &provenance.Blocks{Plan: f.index}
	blocks.Add(c, own)
	f.record.Cases[f.index] = 1
	return f.inputs.Add(blocks)
}
