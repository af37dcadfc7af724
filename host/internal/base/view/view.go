// Package view says how a command's findings are written out.
//
// A command returns a Report and prints nothing itself. The caller then chooses text, which the
// report puts on a Page, or JSON. Options carry the reader's language, units and notation to both.
package view

import (
	"encoding/json"
	"io"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
)

// Notation is the way that formulas are written.
type Notation string

// The notations. The zero value is Plain.
const (
	Plain  Notation = "text"
	LaTeX  Notation = "latex"
	MathML Notation = "mathml"
)

// Options are the reader's language, units and notation. The zero value is English, SI and text.
type Options struct {
	Lang     lang.Code
	Units    quantity.System
	Notation Notation
}

// T returns the phrase in the reader's language.
func (o Options) T(message string) string { return lang.Say(message).In(o.Lang) }

// Tf fills in a format in the reader's language, as lang.Format does.
func (o Options) Tf(message string, args ...any) string {
	return lang.Format(message, args...).In(o.Lang)
}

// Report is what a command found.
type Report interface {
	// OK is false when the command should end with exit status 1.
	OK() bool
	Print(page *Page)
	// WriteJSON gives values unrounded and in N and mm, whatever the options' units.
	WriteJSON(w io.Writer, options Options) error
}

// WriteJSON writes a document in the layout that every command uses.
func WriteJSON[T any](w io.Writer, document T) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	encoder.SetEscapeHTML(false)
	return encoder.Encode(document)
}

// Each converts a list. The result is never nil, so JSON shows an empty one as [].
func Each[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
