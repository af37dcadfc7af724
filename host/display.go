package host

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
)

// Display says how to write for the reader. The zero value is text, in SI units and English.
type Display struct {
	// Format is "text" or "json". JSON has values unrounded and in N and mm, whatever Units is.
	Format string
	// Units is "si", "kgf" or "us".
	Units string
	// Lang is "en" or "ja".
	Lang string
	// Math is the notation of formulas in text: "text", "latex" or "mathml". JSON has all three.
	Math string
}

// Validate says which field, if any, has an unknown value.
func (d Display) Validate() error {
	_, err := d.options()
	return err
}

// Message returns an error's text in the display's language, or in English if it has no other.
func (d Display) Message(err error) string {
	if err == nil {
		return ""
	}
	code, _ := lang.Parse(d.Lang) // An unknown language gives English.
	return lang.Explain(err).In(code)
}

// Phrase returns one of the kugi program's own messages in the display's language. Any other text comes back as it is.
func (d Display) Phrase(message string) string {
	code, _ := lang.Parse(d.Lang) // An unknown language gives English.
	return lang.Say(message).In(code)
}

func (d Display) options() (view.Options, error) {
	if d.Format != "" && d.Format != "text" && d.Format != "json" {
		return view.Options{}, lang.Errorf("unknown format %q: use text or json", d.Format)
	}
	notation := view.Notation(d.Math)
	if !slices.Contains([]view.Notation{"", view.Plain, view.LaTeX, view.MathML}, notation) {
		return view.Options{}, lang.Errorf("unknown notation %q: use text, latex or mathml", d.Math)
	}
	code, err := lang.Parse(d.Lang)
	if err != nil {
		return view.Options{}, err
	}
	units, err := quantity.ParseSystem(d.Units)
	if err != nil {
		return view.Options{}, err
	}
	return view.Options{Lang: code, Units: units, Notation: notation}, nil
}

// Text is a phrase in English and Japanese. Where a script gives no Japanese, Ja is the English.
type Text struct{ En, Ja string }

// String returns the English.
func (t Text) String() string { return t.En }

func textOf(t lang.Text) Text { return Text{En: t.En, Ja: t.In(lang.Japanese)} }
