// Package fault describes a mistake in a script or an examples file, and shows where it is.
package fault

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/view"
)

// Pos is a place in a file. File is relative to the library, with forward slashes.
// Column counts bytes from 1, as Go's tools do.
type Pos struct {
	File   string `json:"file"`
	Line   int    `json:"line"`
	Column int    `json:"column"`
}

func (p Pos) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Fault is one mistake.
type Fault struct {
	Pos
	// Clause names the function that holds the mistake, with its citation.
	Clause  string `json:"clause,omitempty"`
	Message string `json:"message"`
	Remedy  string `json:"remedy"`
	// Text is the line of the file.
	Text string `json:"text"`
}

func (f Fault) Error() string {
	var b strings.Builder
	fmt.Fprintf(&b, "%s: %s\n", view.Printable(f.String()), view.Printable(f.Message))
	if f.Text != "" {
		line, indent := excerpt(f.Text, f.Column)
		fmt.Fprintf(&b, "    %s\n    %s^\n", line, strings.Repeat(" ", indent))
	}
	if f.Clause != "" {
		fmt.Fprintf(&b, "    in %s\n", view.Printable(f.Clause))
	}
	fmt.Fprintf(&b, "    fix: %s", view.Printable(f.Remedy))
	return b.String()
}

// excerpt returns the part of the line around the column, and the caret's offset on a terminal.
func excerpt(text string, column int) (string, int) {
	const margin = 120
	at := min(max(column-1, 0), len(text))
	before, after := []rune(strings.TrimLeft(text[:at], " \t")), []rune(text[at:])
	if len(before) > margin {
		before = append([]rune("..."), before[len(before)-margin:]...)
	}
	if len(after) > margin {
		after = append(after[:margin], []rune("...")...)
	}
	head := view.Printable(string(before))
	return head + view.Printable(string(after)), view.Width(head)
}

// List is all the faults found in one run.
type List []Fault

func (l List) Error() string {
	parts := make([]string, len(l))
	for i, f := range l {
		parts[i] = f.Error()
	}
	return strings.Join(parts, "\n\n")
}

// Sorted returns the faults in the order of the files, each once.
func (l List) Sorted() List {
	sorted := slices.Clone(l)
	slices.SortStableFunc(sorted, func(a, b Fault) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line),
			cmp.Compare(a.Column, b.Column), cmp.Compare(a.Message, b.Message))
	})
	return slices.CompactFunc(sorted, func(a, b Fault) bool { return a.Pos == b.Pos && a.Message == b.Message })
}

// Err returns the sorted list as an error, or nil if it is empty.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	return l.Sorted()
}
