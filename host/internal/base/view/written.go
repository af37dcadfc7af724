package view

import (
	"io"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// Written is the report of a command that only writes files.
type Written struct {
	Files []string `json:"files"`
	// Folder, if set, stands for the files in the text.
	Folder string `json:"-"`
	// Next is what to do with them.
	Next lang.Text `json:"-"`
}

// OK is true.
func (Written) OK() bool { return true }

// Print names the files.
func (r Written) Print(p *Page) {
	names := r.Files
	if r.Folder != "" {
		names = []string{r.Folder + " (" + p.Count(len(r.Files), "file") + ")"}
	}
	for _, name := range names {
		p.Linef("Wrote %s", name)
	}
	if r.Next.En != "" {
		p.Line(r.Next.In(p.Lang))
	}
}

// WriteJSON names the files.
func (r Written) WriteJSON(w io.Writer, _ Options) error {
	return WriteJSON(w, Written{Files: append([]string{}, r.Files...)})
}
