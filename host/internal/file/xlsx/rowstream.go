package xlsx

import (
	"context"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
	"github.com/kugi/kugi/host/internal/file/xlsx/opc"
)

// rawRow is a row as the file spells it.
type rawRow struct {
	number  int
	lead    string // space and comments before it
	xml     string
	prefix  string
	attrs   markup.Attrs
	content string
}

// rowStream cuts a sheet into its head, its rows and its tail, without looking at the cells.
type rowStream struct {
	window
	ctx    context.Context
	head   string // through the start tag of sheetData
	prefix string
	row    rawRow
	count  int
	done   bool
	err    error
}

func (s *Sheet) stream(ctx context.Context) (*rowStream, error) {
	in, err := s.book.container.Stream(s.part)
	if err != nil {
		return nil, err
	}
	rows := &rowStream{window: window{in: in}, ctx: ctx}
	if err := rows.take(rows.readHead); err != nil {
		in.Close()
		return nil, err
	}
	return rows, nil
}

func (r *rowStream) readHead(text string) (int, error) {
	if strings.HasPrefix(text, "\xff\xfe") || strings.HasPrefix(text, "\xfe\xff") {
		return 0, errors.New("its XML is in UTF-16")
	}
	scanner := markup.Scanner{Text: text}
	var tag markup.Tag
	err := scanner.Next(&tag)
	for err == nil {
		switch err = scanner.Next(&tag); {
		case err != nil:
		case tag.Closing:
			err = errors.New("it has no sheetData element")
		case tag.Name == "sheetData":
			r.head, r.prefix, r.done = strings.Clone(text[:tag.End]), tag.Prefix, tag.Empty
			return tag.End, nil
		default:
			_, err = scanner.Content(&tag)
		}
	}
	return 0, err
}

// next moves to the next row. At the end, or on a fault, which is left in err, it returns false.
func (r *rowStream) next() bool {
	if r.count++; r.count%256 == 1 && r.err == nil {
		r.err = r.ctx.Err()
	}
	if !r.done && r.err == nil {
		r.err = r.take(r.readRow)
	}
	return !r.done && r.err == nil
}

func (r *rowStream) readRow(text string) (int, error) {
	scanner := markup.Scanner{Text: text}
	var tag markup.Tag
	if err := scanner.Next(&tag); err != nil {
		return 0, err
	}
	if r.done = tag.Closing && tag.Name == "sheetData"; r.done {
		return tag.Start, nil
	}
	if tag.Closing || tag.Name != "row" {
		return 0, fmt.Errorf("%w after row %d", markup.ErrMalformed, r.row.number)
	}
	content, err := rowContent(&scanner, &tag)
	if err != nil {
		return 0, err
	}
	number := r.row.number + 1
	if written := tag.Attrs.Get("r"); written != "" {
		if number, err = strconv.Atoi(written); err != nil || number <= r.row.number {
			return 0, fmt.Errorf("its rows are out of order after row %d", r.row.number)
		}
	}
	if number > MaxRow {
		return 0, opc.LimitError(fmt.Sprintf("it goes past the limit of %d rows", MaxRow))
	}
	r.row = rawRow{number, text[:tag.Start], text[tag.Start:scanner.At], tag.Prefix, tag.Attrs, content}
	return scanner.At, nil
}

// rowContent jumps to the end of a row by the w of </row>, which is rare in a sheet.
// Only a comment or CDATA could hide a false end, and then the tags are read one by one.
func rowContent(scanner *markup.Scanner, open *markup.Tag) (string, error) {
	rest := scanner.Text[open.End:]
	for at := 0; !open.Empty; {
		skip := strings.IndexByte(rest[at:], 'w')
		if skip < 0 {
			break
		}
		at += skip + 1
		content, isRow := strings.CutSuffix(rest[:at], "row")
		content, hasPrefix := strings.CutSuffix(content, open.Prefix)
		content, isEnd := strings.CutSuffix(content, "</")
		if !isRow || !hasPrefix || !isEnd {
			continue
		}
		if !strings.HasPrefix(rest[at:], ">") || opensWith(content, '!') || opensWith(content, '?') {
			break
		}
		scanner.At = open.End + at + 1
		return content, nil
	}
	return scanner.Content(open)
}

func opensWith(text string, mark byte) bool {
	for {
		i := strings.IndexByte(text, mark)
		if i < 0 || i > 0 && text[i-1] == '<' {
			return i > 0
		}
		text = text[i+1:]
	}
}
