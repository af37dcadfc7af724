// Package markup scans XML by offsets, so that a document can be changed in one place and stay
// the same, byte for byte, everywhere else. Elements are matched by local name.
package markup

import (
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// MaxDepth is the limit on nested elements. Workbooks need about ten.
const MaxDepth = 64

// Errors of a document that cannot be read.
var (
	ErrTruncated error = lang.Error(lang.Say("its XML is cut short"))
	ErrMalformed error = lang.Error(lang.Say("its XML is malformed"))
	ErrTooDeep   error = lang.Error(lang.Format("its XML is nested deeper than the limit of %d levels", MaxDepth))
	errDoctype   error = lang.Error(lang.Say("its XML declares a DOCTYPE, which a workbook may not"))
)

// CheckEncoding refuses a document that starts with the byte-order mark of UTF-16.
func CheckEncoding(text string) error {
	if strings.HasPrefix(text, "\xff\xfe") || strings.HasPrefix(text, "\xfe\xff") {
		return lang.Errorf("its XML is in UTF-16")
	}
	return nil
}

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
	// This runs for every tag of a sheet, so it is one function with no calls in the usual case.
	text, i := s.Text, s.At
	for { // Find the < of a tag.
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
	tag.Closing = text[i] == '/'
	if tag.Closing {
		i++
	}

	// Read the name, and its prefix if it has one.
	nameStart, localStart := i, i
	for ; i < len(text) && text[i] > ' ' && text[i] != '>' && text[i] != '/'; i++ {
		if text[i] == ':' {
			localStart = i + 1
		}
	}
	nameEnd := i

	// Find the >, passing over the values of attributes, which may hold one.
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
	tag.Empty = text[i-1] == '/'
	if tag.Empty {
		i--
	}
	tag.Prefix = text[nameStart:localStart]
	tag.Name = text[localStart:nameEnd]
	tag.Attrs = Attrs(text[nameEnd:i])
	return nil
}

const cdataOpen, cdataClose = "<![CDATA[", "]]>"

// asides are what starts with < and is not a tag.
var asides = []struct{ open, close string }{{"<?", "?>"}, {"<!--", "-->"}, {cdataOpen, cdataClose}}

// asideLength measures the comment, CDATA section or processing instruction that text starts with.
func asideLength(text string) (int, error) {
	for _, aside := range asides {
		rest, opens := strings.CutPrefix(text, aside.open)
		if !opens {
			continue
		}
		end := strings.Index(rest, aside.close)
		if end < 0 {
			return 0, ErrTruncated
		}
		return len(aside.open) + end + len(aside.close), nil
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
