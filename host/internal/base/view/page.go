package view

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const pageWidth = 110

// Page collects text for a terminal. Control characters are replaced, so that a file's contents cannot send it commands.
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
func (p *Page) Linef(message string, args ...any) { p.Line(p.Tf(message, args...)) }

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
func (p *Page) Heading(message string) {
	p.Gap()
	p.Line(p.T(message))
}

// Wrap adds prose after lead, broken at spaces, with the later lines set under the first.
func (p *Page) Wrap(lead, text string) {
	words := strings.Fields(text)
	if len(words) == 0 {
		return
	}
	line := lead + words[0]
	for _, word := range words[1:] {
		if Width(line)+1+Width(word) <= pageWidth {
			line += " " + word
			continue
		}
		p.Line(line)
		line = strings.Repeat(" ", Width(lead)) + word
	}
	p.Line(line)
}

// Table adds rows with their columns lined up. A column that is empty throughout is left out.
func (p *Page) Table(indent string, rows [][]string) {
	const gutter = 2
	widths := columnWidths(rows)
	for _, row := range rows {
		line := indent
		for i, cell := range row {
			if widths[i] > 0 {
				line += cell + strings.Repeat(" ", widths[i]-Width(cell)+gutter)
			}
		}
		p.Line(line)
	}
}

func columnWidths(rows [][]string) (widths []int) {
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], Width(cell))
		}
	}
	return widths
}

// Count is a number with its noun, which takes an s in English unless the number is 1.
func (o Options) Count(n int, noun string) string {
	word := lang.Say(noun + "##counted")
	if n != 1 {
		word.En += "s"
	}
	return o.Tf("%d %s##a count of things", n, word)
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

// Printable keeps text on one line, and replaces control characters with "?".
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
		columns += runeWidth(r)
	}
	return columns
}

func runeWidth(r rune) int {
	if unicode.Is(unicode.Mn, r) { // An accent that combines with the letter before it.
		return 0
	}
	kind := width.LookupRune(r).Kind()
	if kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}
