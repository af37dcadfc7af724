package bind

import (
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// Reading is how a file was understood.
type Reading struct {
	Bindings []*Binding
	// Notes are on what belongs to no binding: other lists, other sheets, and the workbook itself.
	Notes []Note
}

// Subject is what a note is about. JSON uses these words.
type Subject string

// The subjects.
const (
	AboutColumn   Subject = "column"
	AboutRow      Subject = "row"
	AboutCell     Subject = "cell"
	AboutSheet    Subject = "sheet"
	AboutWorkbook Subject = "workbook"
)

// Weight is how much a note matters.
type Weight int

// The weights.
const (
	// Routine is shown only with the whole reading.
	Routine Weight = iota
	// Attention is shown at every fill.
	Attention
	// Missed marks what look like cases, and were not computed. It gives exit status 1.
	Missed
)

func (w Weight) String() string { return [...]string{"routine", "attention", "missed"}[w] }

// Note says what was done with some cells, and why.
type Note struct {
	Subject Subject
	Weight  Weight
	Sheet   string
	// At is an address such as "C4", "C:C" or "5:9", or "" for a whole sheet.
	At string
	// Text is what the cells say: a header, or the start of a row.
	Text string
	Why  lang.Text
}

// AllNotes returns the notes of the file, and then those of each binding.
func (r *Reading) AllNotes() []Note {
	notes := slices.Clone(r.Notes)
	for _, b := range r.Bindings {
		notes = append(notes, b.Notes...)
	}
	return notes
}

func (b *Binding) note(subject Subject, weight Weight, at Place, text string, why lang.Text) {
	b.Notes = append(b.Notes, Note{Subject: subject, Weight: weight, Sheet: at.Sheet, At: at.Address(), Text: excerpt(text), Why: why})
}

// excerpt is the start of a cell's text, on one line.
func excerpt(text string) string {
	return fmt.Sprintf("%.40s", strings.Join(strings.Fields(text), " "))
}

// Where is the place of a note with what it holds, such as: column H "price".
func (n Note) Where() lang.Text {
	from, to, _ := strings.Cut(n.At, ":")
	isRows := from != "" && isDigit(from[0])
	var where lang.Text
	switch {
	case n.Subject == AboutWorkbook:
		return lang.Say("workbook")
	case n.At == "":
		return lang.Format("sheet %q", n.Sheet)
	case to == "":
		where = lang.Text{En: n.At}
	case isRows && from == to:
		where = lang.Format("row %s", from)
	case isRows:
		where = lang.Format("rows %s to %s", from, to)
	case from == to:
		where = lang.Format("column %s", from)
	default:
		where = lang.Format("columns %s to %s", from, to)
	}
	if n.Text == "" {
		return where
	}
	return lang.Format(`%s "%s"`, where, n.Text)
}
