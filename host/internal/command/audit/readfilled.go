package audit

import (
	"context"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/failure"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// ReadFilled reads the record of an open file, which must be a filled workbook. The caller closes the file.
func ReadFilled(ctx context.Context, today *library.Library, desk *review.Desk, file *bind.File) (*Book, error) {
	record, err := provenance.Read(ctx, file)
	if err != nil {
		return nil, err
	}
	b := &Book{File: file, Record: record, Library: today, Desk: desk, today: today, todayDesk: desk}
	if record == nil {
		return nil, failure.Mark(failure.ErrNoRecord, b.whyNoRecord())
	}
	if err := b.recall(ctx); err != nil {
		return nil, err
	}
	return b, nil
}

func (b *Book) whyNoRecord() error {
	if b.HasLostRecord() {
		return lang.Errorf("%s was filled, but its record, the hidden sheet %q, is gone, so nothing in it can be verified: use an earlier copy, or fill it again", b.Path, provenance.SheetName)
	}
	return lang.Errorf("%s holds no record of a fill: name a workbook that `kugi fill` wrote (a CSV file has no room for one)", b.Path)
}
