// Package lang holds phrases in the two languages that kugi writes.
//
// Code has each message in English, and japanese.go is the one catalogue of their Japanese. The words of rules are in
// their scripts. Say, Format and Errorf look a message up.
//
// A Text has both, so that the language can be chosen when it is shown, long after it was made.
// An error from Errorf reads as English to Go, and Explain gives its Japanese. Where there is no
// Japanese, the English is shown.
package lang

// Code is a language. The zero value is English.
type Code int

// The languages.
const (
	English Code = iota
	Japanese
)

// Parse reads "en" or "ja". The empty string is English.
func Parse(name string) (Code, error) {
	switch name {
	case "", "en":
		return English, nil
	case "ja":
		return Japanese, nil
	}
	return English, Errorf("unknown language %q: use en or ja", name)
}

func (c Code) String() string { return c.Pick("en", "ja") }

// Pick returns the phrase of this language, or the English one if there is no Japanese.
func (c Code) Pick(en, ja string) string {
	if c == Japanese && ja != "" {
		return ja
	}
	return en
}

// Text is a phrase in English and, optionally, Japanese.
type Text struct{ En, Ja string }

// In returns the phrase in the given language.
func (t Text) In(c Code) string { return c.Pick(t.En, t.Ja) }
