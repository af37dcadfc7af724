package xlsx

import (
	"strconv"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// rawCell is a cell as the file spells it, with its text still escaped.
type rawCell struct {
	col        int
	start, end int // in the row's content
	style      int
	kind       string
	value      string
	inline     string
	hasValue   bool
	formula    rawFormula
}

type rawFormula struct {
	present bool
	attrs   markup.Attrs
	text    string
}

// sharedIndex returns the group of a shared formula.
func (f rawFormula) sharedIndex() (int, bool) {
	if f.attrs == "" || f.attrs.Get("t") != "shared" {
		return 0, false
	}
	index, err := strconv.ParseUint(f.attrs.Get("si"), 10, 32)
	return int(index), err == nil
}

// appendRawCells reads the cells of a row.
func appendRawCells(dst []rawCell, row *rawRow) ([]rawCell, error) {
	dst, err := scanCells(dst, row)
	if err != nil {
		return dst, lang.Errorf("row %d: %w", row.number, err)
	}
	return dst, nil
}

func scanCells(dst []rawCell, row *rawRow) ([]rawCell, error) {
	scanner := markup.Scanner{Text: row.content}
	var tag markup.Tag
	lastCol := 0
	for scanner.At < len(row.content) {
		if err := scanner.Next(&tag); err != nil {
			if onlyAsides(row.content[scanner.At:]) {
				break
			}
			return dst, err
		}
		switch {
		case tag.Closing:
			return dst, markup.ErrMalformed
		case tag.Name == "c":
			dst = append(dst, rawCell{col: lastCol + 1, start: tag.Start})
			cell := &dst[len(dst)-1]
			if err := cell.read(&scanner, &tag, row.number); err != nil {
				return dst, err
			}
			if cell.col <= lastCol || cell.col > MaxCol {
				return dst, lang.Errorf("its cells are out of order or go past column %s", ColumnName(MaxCol))
			}
			lastCol = cell.col
		case tag.Name == "extLst":
			if _, err := scanner.Content(&tag); err != nil {
				return dst, err
			}
		default:
			return dst, lang.Errorf("it holds an unknown element, %s", tag.Name)
		}
	}
	return dst, nil
}

// onlyAsides reports whether text holds nothing but characters and comments.
func onlyAsides(text string) bool {
	scanner := markup.Scanner{Text: text + "<end/>"}
	var tag markup.Tag
	return scanner.Next(&tag) == nil && tag.Start == len(text)
}

// read reads the cell whose start tag the scanner has just passed.
func (c *rawCell) read(scanner *markup.Scanner, tag *markup.Tag, row int) error {
	for name, value, rest := tag.Attrs.Cut(); name != ""; name, value, rest = rest.Cut() {
		switch name {
		case "r":
			at, err := ParseRef(value)
			if err != nil || at.Row != row {
				return lang.Errorf("it holds a cell with the address %.20q", value)
			}
			c.col = at.Col
		case "s":
			style, _ := strconv.Atoi(value)
			c.style = max(0, min(style, maxStyleIndex))
		case "t":
			c.kind = value
		}
	}
	hasContent := !tag.Empty
	for hasContent {
		if err := scanner.Next(tag); err != nil {
			return err
		}
		if tag.Closing {
			if tag.Name != "c" {
				return markup.ErrMalformed
			}
			break
		}
		content, err := scanner.Content(tag)
		if err != nil {
			return err
		}
		switch tag.Name {
		case "v":
			c.value, c.hasValue = content, true
		case "is":
			c.inline = content
		case "f":
			c.formula = rawFormula{present: true, attrs: tag.Attrs, text: content}
		}
	}
	c.end = scanner.At
	return nil
}

func (c *rawCell) isEmpty() bool { return c.value == "" && c.inline == "" && !c.formula.present }
