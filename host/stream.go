package host

import (
	"cmp"
	"io"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// InFile is a workbook or CSV file that need not be on disk. It is read whole into memory, so limit a Reader that you do not trust.
type InFile struct {
	// Name is for messages. The content tells a workbook from CSV.
	Name   string
	Reader io.Reader
}

// OutFile is where a filled file goes.
type OutFile struct {
	// Name chooses the format by its ending, such as ".xlsx" or ".csv". With "", the format is that of the input.
	Name   string
	Writer io.Writer
}

func (f InFile) open(encoding string) (*bind.File, error) {
	name := cmp.Or(f.Name, "input")
	if f.Reader == nil {
		return nil, lang.Errorf("%s has no Reader: give one", name)
	}
	data, err := io.ReadAll(f.Reader)
	if err != nil {
		return nil, lang.Errorf("cannot read %s: %w", name, err)
	}
	return bind.OpenBytes(name, data, encoding)
}

func (f OutFile) write(data []byte) error {
	if _, err := f.Writer.Write(data); err != nil {
		return lang.Errorf("cannot write %s: %w", cmp.Or(f.Name, "output"), err)
	}
	return nil
}
