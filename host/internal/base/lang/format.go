package lang

import (
	"fmt"
	"strings"
)

// Format fills in a phrase in both languages. An argument that is a Text or an error is given in each phrase's own language.
func Format(message string, args ...any) Text {
	format := Say(message)
	return Text{En: sprintf(English, format.En, args), Ja: sprintf(Japanese, format.In(Japanese), args)}
}

func sprintf(code Code, format string, args []any) string {
	worded := make([]any, len(args))
	for i, arg := range args {
		switch arg := arg.(type) {
		case Text:
			worded[i] = arg.In(code)
		case error:
			worded[i] = Explain(arg).In(code)
		default:
			worded[i] = arg
		}
	}
	return fmt.Sprintf(strings.ReplaceAll(format, "%w", "%s"), worded...)
}

// Error is an error in both languages.
type Error Text

func (e Error) Error() string { return e.En }

// causedError is an Error that errors.Is and errors.As can see through.
type causedError struct {
	text   Error
	causes []error
}

func (e causedError) Error() string   { return e.text.En }
func (e causedError) Unwrap() []error { return append([]error{e.text}, e.causes...) }

// Errorf is Format for an error. It wraps every argument that is an error.
func Errorf(message string, args ...any) error {
	wrapped := causedError{text: Error(Format(message, args...))}
	for _, arg := range args {
		if cause, isError := arg.(error); isError {
			wrapped.causes = append(wrapped.causes, cause)
		}
	}
	return wrapped
}

// Explain returns an error's text, in Japanese too if it has that. What an English-only error adds around it,
// such as a file's name, is kept. Of several joined errors, each is translated.
func Explain(err error) Text {
	var causes []error
	switch err := err.(type) { //nolint:errorlint // This walks the tree of errors itself.
	case Error:
		return Text(err)
	case causedError:
		return Text(err.text)
	case interface{ Unwrap() error }:
		causes = []error{err.Unwrap()}
	case interface{ Unwrap() []error }:
		causes = err.Unwrap()
	}
	whole := Text{En: err.Error()}
	for _, cause := range causes {
		if cause == nil {
			continue
		}
		if part := Explain(cause); part.Ja != "" {
			whole.Ja = strings.Replace(whole.In(Japanese), part.En, part.Ja, 1)
		}
	}
	return whole
}
