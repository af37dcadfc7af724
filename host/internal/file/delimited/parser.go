package delimited

import (
	"bufio"
	"errors"
	"io"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// Limits on one record, which keep a file that is no table from filling the memory.
const (
	maxRecordBytes = 4 << 20
	maxFields      = 16384
)

// parser splits UTF-8 text into records. Unlike encoding/csv it keeps empty lines, so that row
// numbers match a spreadsheet's, ends lines at a lone CR, and takes 2"x4" as it stands
// while still refusing a quotation that never closes.
type parser struct {
	in        *bufio.Reader
	delimiter byte
	text      []byte // the fields of the record in hand, end to end
	ends      []int  // of each field in text, but the last
}

func newParser(in io.Reader, delimiter byte) *parser {
	return &parser{in: bufio.NewReaderSize(in, 64<<10), delimiter: delimiter}
}

var errOpenQuote = lang.Errorf(`a quotation mark opens a field and none closes it; close it, or write "" for a mark inside quoted text`)

// record returns the next record, or io.EOF.
func (p *parser) record() ([]string, error) {
	p.text, p.ends = p.text[:0], p.ends[:0]
	if _, err := p.in.Peek(1); err != nil {
		return nil, err
	}
	start := 0 // of the field in hand
	wasQuoted := false
	for {
		b, err := p.in.ReadByte()
		switch {
		case err != nil && !errors.Is(err, io.EOF):
			return nil, err
		case err != nil || b == '\n' || b == '\r':
			if b == '\r' {
				p.skip('\n')
			}
			return p.fields(), nil
		case len(p.text) > maxRecordBytes || len(p.ends) >= maxFields:
			return nil, lang.Errorf("the row is over the limit of %d MB or %d columns; check that the file is a table", maxRecordBytes>>20, maxFields)
		case b == p.delimiter:
			start = len(p.text)
			wasQuoted = false
			p.ends = append(p.ends, start)
		case b == '"' && !wasQuoted && onlySpaces(p.text[start:]):
			p.text = p.text[:start]
			wasQuoted = true
			if err := p.quoted(); err != nil {
				return nil, err
			}
		default:
			p.text = append(p.text, b)
		}
	}
}

// quoted reads to the closing quotation mark.
func (p *parser) quoted() error {
	spansLines := false
	for len(p.text) <= maxRecordBytes {
		b, err := p.in.ReadByte()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return err
		}
		if b == '"' && !p.skip('"') {
			// A stray mark that pairs with one in a later row would swallow the rows between.
			if spansLines && !p.atEndOfField() {
				break
			}
			return nil
		}
		spansLines = spansLines || b == '\n' || b == '\r'
		p.text = append(p.text, b)
	}
	return errOpenQuote
}

func (p *parser) atEndOfField() bool {
	next, _ := p.in.Peek(1) // An error comes again with the next read.
	return len(next) == 0 || next[0] == p.delimiter || next[0] <= ' '
}

// skip passes over the next byte if it is b, and reports whether it was.
func (p *parser) skip(b byte) bool {
	if next, _ := p.in.Peek(1); len(next) == 0 || next[0] != b {
		return false
	}
	_, _ = p.in.Discard(1) // it is buffered
	return true
}

func (p *parser) fields() []string {
	if len(p.text) == 0 && len(p.ends) == 0 {
		return []string{}
	}
	text := string(p.text)
	start := 0
	fields := make([]string, 0, len(p.ends)+1)
	for _, end := range p.ends {
		fields = append(fields, text[start:end])
		start = end
	}
	return append(fields, text[start:])
}

func onlySpaces(text []byte) bool {
	for i := len(text) - 1; i >= 0; i-- {
		if text[i] != ' ' {
			return false
		}
	}
	return true
}
