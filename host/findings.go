package host

import (
	"io"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
)

// Findings are what a command found. The zero value, which comes with an error, is not OK and has nothing to write.
type Findings struct{ report view.Report }

// OK is false if something needs attention: a case that is not OK, a faulty script, a failed example.
func (f Findings) OK() bool { return f.report != nil && f.report.OK() }

// Write prints the findings.
func (f Findings) Write(w io.Writer, display Display) error {
	options, err := display.options()
	if err != nil {
		return err
	}
	if f.report == nil {
		return lang.Errorf("there are no findings to write: look at the error that came with them")
	}
	if display.Format == "json" {
		return f.report.WriteJSON(w, options)
	}
	page := view.Page{Options: options}
	f.report.Print(&page)
	_, err = io.WriteString(w, page.String())
	return err
}

// found passes on a report, or the error that there is in its place.
func found[R view.Report](report R, err error) (Findings, error) {
	if err != nil {
		return Findings{}, exported(err)
	}
	return Findings{report}, nil
}
