// Package markup scans XML by offsets, so that a document can be changed in one place and stay
// the same, byte for byte, everywhere else. Elements are matched by local name.
package markup

import (
	"errors"
	"fmt"
	"iter"
	"strings"
)

// MaxDepth is the limit on nested elements. Workbooks need about ten.
const MaxDepth = 64

// Errors of a document that cannot be read.
var (
	ErrTruncated = errors.New("its XML is cut short")
	ErrMalformed = errors.New("its XML is malformed")
	ErrTooDeep   = fmt.Errorf("its XML is nested deeper than the limit of %d levels", MaxDepth)
	errDoctype   = errors.New("its XML declares a DOCTYPE, which a workbook may not")
)

// Tag is a start, end or empty-element tag.
type Tag struct {
	Prefix     string // with its colon
	Name       string
	Attrs      Attrs
	Start, End int
	Closing    bool // </name>
	Empty      bool // <name/>
}

// Scanner walks over the tags of Text from At.
type Scanner struct {
	Text string
	At   int
}

// Next reads the next tag, passing over text, comments and processing instructions.
func (s *Scanner) Next(tag *Tag) error {
	text, i := s.Text, s.At
	for {
		if i >= len(text) || text[i] != '<' {
			skip := strings.IndexByte(text[i:], '<')
			if skip < 0 {
				return ErrTruncated
			}
			i += skip
		}
		if i+1 == len(text) {
			return ErrTruncated
		}
		if text[i+1] != '!' && text[i+1] != '?' {
			break
		}
		length, err := asideLength(text[i:])
		if err != nil {
			return err
		}
		i += length
	}
	tag.Start = i
	i++
	if tag.Closing = text[i] == '/'; tag.Closing {
		i++
	}
	nameStart, localStart := i, i
	for ; i < len(text) && text[i] > ' ' && text[i] != '>' && text[i] != '/'; i++ {
		if text[i] == ':' {
			localStart = i + 1
		}
	}
	nameEnd := i
	for ; i < len(text) && text[i] != '>'; i++ {
		if quote := text[i]; quote == '"' || quote == '\'' {
			for i++; i < len(text) && text[i] != quote; {
				i++
			}
		}
	}
	if i >= len(text) {
		return ErrTruncated
	}
	if localStart == nameEnd {
		return ErrMalformed
	}
	s.At, tag.End = i+1, i+1
	if tag.Empty = text[i-1] == '/'; tag.Empty {
		i--
	}
	tag.Prefix, tag.Name, tag.Attrs = text[nameStart:localStart], text[localStart:nameEnd], Attrs(text[nameEnd:i])
	return nil
}

const cdataOpen, cdataClose = "<![CDATA[", "]]>"

// asideLength measures the comment, CDATA section or processing instruction that text starts with.
func asideLength(text string) (int, error) {
	for _, aside := range [][2]string{{"<?", "?>"}, {"<!--", "-->"}, {cdataOpen, cdataClose}} {
		if rest, ok := strings.CutPrefix(text, aside[0]); ok {
			if end := strings.Index(rest, aside[1]); end >= 0 {
				return len(aside[0]) + end + len(aside[1]), nil
			}
			return 0, ErrTruncated
		}
	}
	if len(text) < len(cdataOpen) {
		return 0, ErrTruncated
	}
	return 0, errDoctype
}

// Content passes over the element that was just opened, and returns the XML inside it.
func (s *Scanner) Content(open *Tag) (string, error) {
	if open.Empty {
		return "", nil
	}
	var tag Tag
	for depth := 1; depth <= MaxDepth; {
		if err := s.Next(&tag); err != nil {
			return "", err
		}
		switch {
		case tag.Closing && depth > 1:
			depth--
		case tag.Closing && (tag.Name != open.Name || tag.Prefix != open.Prefix):
			return "", ErrMalformed
		case tag.Closing:
			return s.Text[open.End:tag.Start], nil
		case !tag.Empty:
			depth++
		}
	}
	return "", ErrTooDeep
}

// Attrs is the attributes of a tag as they are written, with the space before each.
type Attrs string

// Cut returns the first attribute, with its value still escaped, and the others. The name is empty at the end.
func (a Attrs) Cut() (name, value string, rest Attrs) {
	i := 0
	for i < len(a) && a[i] <= ' ' {
		i++
	}
	start := i
	for i < len(a) && a[i] != '=' && a[i] > ' ' {
		i++
	}
	name = string(a[start:i])
	for i < len(a) && a[i] != '"' && a[i] != '\'' {
		i++
	}
	for end := i + 1; end < len(a); end++ {
		if a[end] == a[i] {
			return name, string(a[i+1 : end]), a[end+1:]
		}
	}
	return "", "", ""
}

// All yields each attribute's name, with any prefix, and its value.
func (a Attrs) All() iter.Seq2[string, string] {
	return func(yield func(string, string) bool) {
		for name, value, rest := a.Cut(); name != "" && yield(name, Unescape(value)); {
			name, value, rest = rest.Cut()
		}
	}
}

// Get returns the value of an attribute, or "".
func (a Attrs) Get(name string) string {
	for found, value, rest := a.Cut(); found != ""; found, value, rest = rest.Cut() {
		if found == name {
			return Unescape(value)
		}
	}
	return ""
}

// Flag returns the value of a boolean attribute that is false by default.
func (a Attrs) Flag(name string) bool {
	value := a.Get(name)
	return value == "1" || value == "true"
}

// With gives an attribute a value, in its place if it has one.
func (a Attrs) With(name, value string) Attrs {
	before, after := a.around(name)
	return before + Attrs(" "+name+`="`+Escape(value)+`"`) + after
}

// Without removes an attribute.
func (a Attrs) Without(name string) Attrs {
	before, after := a.around(name)
	return before + after
}

func (a Attrs) around(name string) (before, after Attrs) {
	for rest := a; rest != ""; {
		found, _, next := rest.Cut()
		if found == name {
			return a[:len(a)-len(rest)], next
		}
		rest = next
	}
	return a, ""
}
