package delimited

import (
	"bufio"
	"errors"
	"fmt"
	"io"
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
	text      []byte
	ends      []int
}

func newParser(in io.Reader, delimiter byte) *parser {
	return &parser{in: bufio.NewReaderSize(in, 64<<10), delimiter: delimiter}
}

var errOpenQuote = errors.New(`a quotation mark opens a field and none closes it; close it, or write "" for a mark inside quoted text`)

func (p *parser) record() ([]string, error) {
	p.text, p.ends = p.text[:0], p.ends[:0]
	if _, err := p.in.Peek(1); err != nil {
		return nil, err
	}
	start, wasQuoted := 0, false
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
			return nil, fmt.Errorf("the row is over the limit of %d MB or %d columns; check that the file is a table", maxRecordBytes>>20, maxFields)
		case b == p.delimiter:
			start, wasQuoted = len(p.text), false
			p.ends = append(p.ends, start)
		case b == '"' && !wasQuoted && onlySpaces(p.text[start:]):
			p.text, wasQuoted = p.text[:start], true
			if err := p.quoted(); err != nil {
				return nil, err
			}
		default:
			p.text = append(p.text, b)
		}
	}
}

func (p *parser) quoted() error {
	spansLines := false
	for len(p.text) <= maxRecordBytes {
		b, err := p.in.ReadByte()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return err
		}
		if b == '"' && !p.skip('"') {
			// A stray mark that pairs with one in a later row would swallow the rows between.
			if next, _ := p.in.Peek(1); spansLines && len(next) == 1 && next[0] != p.delimiter && next[0] > ' ' {
				break
			}
			return nil
		}
		spansLines = spansLines || b == '\n' || b == '\r'
		p.text = append(p.text, b)
	}
	return errOpenQuote
}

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
	text, start := string(p.text), 0
	fields := make([]string, 0, len(p.ends)+1)
	for _, end := range p.ends {
		fields, start = append(fields, text[start:end]), end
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
