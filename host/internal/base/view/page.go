package view

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

const pageWidth = 110

// Page collects text for a terminal. Nothing put on it can steer the terminal.
type Page struct {
	Options
	text strings.Builder
}

func (p *Page) String() string { return p.text.String() }

// Line adds one line.
func (p *Page) Line(text string) {
	p.text.WriteString(strings.TrimRight(Printable(text), " "))
	p.text.WriteByte('\n')
}

// Linef adds one line, from a format in the reader's language.
func (p *Page) Linef(en, ja string, args ...any) { p.Line(fmt.Sprintf(p.T(en, ja), args...)) }

// Lines adds text that has line ends of its own.
func (p *Page) Lines(indent, text string) {
	for line := range strings.SplitSeq(strings.TrimRight(text, "\n"), "\n") {
		p.Line(indent + strings.ReplaceAll(line, "\t", "    "))
	}
}

// Gap adds an empty line, unless the page is empty or ends with one.
func (p *Page) Gap() {
	if p.text.Len() > 0 && !strings.HasSuffix(p.text.String(), "\n\n") {
		p.Line("")
	}
}

// Heading starts a section.
func (p *Page) Heading(en, ja string) {
	p.Gap()
	p.Line(p.T(en, ja))
}

// Wrap adds prose after lead, broken at spaces, with the later lines set under the first.
func (p *Page) Wrap(lead, text string) {
	line, empty := lead, true
	for word := range strings.FieldsSeq(text) {
		switch {
		case empty:
		case Width(line)+1+Width(word) > pageWidth:
			p.Line(line)
			line = strings.Repeat(" ", Width(lead))
		default:
			line += " "
		}
		line, empty = line+word, false
	}
	if !empty {
		p.Line(line)
	}
}

// Table adds rows with their columns lined up. A column that is empty throughout is left out.
func (p *Page) Table(indent string, rows [][]string) {
	var widths []int
	for _, row := range rows {
		widths = append(widths, make([]int, max(0, len(row)-len(widths)))...)
		for i, cell := range row {
			widths[i] = max(widths[i], Width(cell))
		}
	}
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			if widths[i] > 0 {
				line += cell + strings.Repeat(" ", widths[i]-Width(cell)+2)
			}
		}
		p.Line(line)
	}
}

// Count is a number with its noun, which takes an s in English unless the number is 1.
func (o Options) Count(n int, en, ja string) string {
	if n != 1 {
		en += "s"
	}
	return o.T(fmt.Sprintf("%d %s", n, en), fmt.Sprintf("%s %d 件", ja, n))
}

// Join joins the parts that are not empty.
func Join(separator string, parts ...string) string {
	var joined string
	for _, part := range parts {
		if joined != "" && part != "" {
			joined += separator
		}
		joined += part
	}
	return joined
}

// Printable keeps text on one line, and from steering the terminal.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\t' || r == '\n':
			return ' '
		case unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r):
			return '?'
		}
		return r
	}, text)
}

// Width is the number of terminal columns that text takes.
func Width(text string) int {
	columns := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case unicode.Is(unicode.Mn, r):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			columns += 2
		default:
			columns++
		}
	}
	return columns
}
