package fill

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/file/delimited"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// textChunk is some rows of a CSV file, ready to be written.
type textChunk struct {
	lines  delimited.Lines
	counts []count
	fields []xlsx.Value
}

// writeText writes the file's one sheet as CSV, with the results.
func (j *job) writeText(ctx context.Context, to io.Writer, out string) error {
	tables, readers, err := j.textTables(ctx)
	if err != nil {
		return err
	}
	dialect := j.dialectFor(out)
	writer, err := delimited.NewWriter(to, dialect)
	if err != nil {
		return err
	}
	j.file.Progress = j.Progress
	return bind.Stream(ctx, readers, func(chunk *bind.Chunk[textChunk]) error {
		work := &chunk.Work
		work.lines.Dialect, work.counts = dialect, make([]count, len(tables))
		work.lines.Reset()
		next := make([]int, len(tables))
		for r := range chunk.Rows {
			row := &chunk.Rows[r]
			work.fields = j.appendFields(work.fields[:0], row)
			for i, t := range tables {
				var c *bind.Case
				if cases := chunk.Cases[i]; next[i] < len(cases) && cases[next[i]].Row == row.Number {
					c, next[i] = &cases[next[i]], next[i]+1
				}
				work.fields = t.fillFields(work.fields, row, c, &work.counts[i])
			}
			writeFields(&work.lines, work.fields)
		}
		return nil
	}, func(chunk *bind.Chunk[textChunk]) error {
		for i, t := range tables {
			j.summary.merge(t.tally, &chunk.Work.counts[i])
		}
		_, err := writer.Write(chunk.Work.lines.Bytes())
		return err
	})
}

func (j *job) textTables(ctx context.Context) (tables []*table, readers []*bind.Reader, err error) {
	for _, b := range j.bindings {
		switch {
		case b.Kind == bind.Form || b.Sheet != j.bindings[0].Sheet:
			return nil, nil, fmt.Errorf("%s has a form, or tables on several sheets, and a CSV file holds one table: name a workbook as the output", j.file.Path)
		case b.Kind == bind.MappedTable && len(b.Results) == 0:
			return nil, nil, fmt.Errorf("the map of %s binds no result, so a CSV file would hold none: add columns under [outputs]", j.file.Path)
		}
		t, err := j.newTable(b, true)
		if err == nil {
			t.AsText = true
			err = t.Prepare(j.view)
		}
		if err != nil {
			return nil, nil, err
		}
		reader, err := bind.NewReader(ctx, j.library, j.file, b)
		if err != nil {
			return nil, nil, err
		}
		tables, readers = append(tables, t), append(readers, reader)
	}
	return tables, readers, nil
}

// dialectFor keeps the input's, unless the output's name asks for other separators.
func (j *job) dialectFor(out string) delimited.Dialect {
	d := j.file.Dialect
	if j.file.Book != nil {
		d = delimited.Dialect{Encoding: delimited.UTF8, BOM: true, Delimiter: ','} // Excel needs the mark to see UTF-8.
	}
	switch changed := extension(out) != extension(j.file.Path); {
	case changed && extension(out) == ".tsv":
		d.Delimiter, d.SepLine = '\t', false
	case changed && extension(out) == ".csv" && d.Delimiter == '\t' && d.DecimalComma:
		d.Delimiter = ';'
	case changed && extension(out) == ".csv" && d.Delimiter == '\t':
		d.Delimiter = ','
	}
	return d
}

func (j *job) appendFields(fields []xlsx.Value, row *xlsx.Row) []xlsx.Value {
	for _, cell := range row.Cells {
		value := xlsx.Value{Kind: cell.Kind, Number: cell.Number, Text: cell.Text}
		if cell.Kind == xlsx.Date && cell.Text == "" {
			moment, _ := excelize.ExcelDateToTime(max(cell.Number, 0), j.file.Book.CountsFrom1904()) // Only a negative day is refused.
			value.Text = strings.TrimSuffix(moment.Format(time.DateTime), " 00:00:00")
		}
		fields = put(fields, cell.Ref.Col, value)
	}
	return fields
}

func put(fields []xlsx.Value, col int, value xlsx.Value) []xlsx.Value {
	for len(fields) < col {
		fields = append(fields, xlsx.Value{})
	}
	fields[col-1] = value
	return fields
}

// fillFields puts a table's headers or results into a row. c is nil if the row is no case of the table.
func (t *table) fillFields(fields []xlsx.Value, row *xlsx.Row, c *bind.Case, n *count) []xlsx.Value {
	if row.Number < t.Head.Top || t.Last > 0 && row.Number > t.Last {
		return fields
	}
	if len(t.Head.Steps) > 0 {
		for _, col := range t.Head.Steps {
			fields = put(fields, col, xlsx.Value{})
		}
		for len(fields) > t.Head.Right && fields[len(fields)-1].Kind == xlsx.Blank {
			fields = fields[:len(fields)-1]
		}
	}
	if row.Number == t.Head.Row {
		for _, label := range t.added {
			fields = put(fields, label.At.Col, xlsx.TextValue(label.Text))
		}
	}
	if !t.HasRow(row.Number) {
		return fields
	}
	filled := t.owner.filledRow(row)
	for i := range t.Cells {
		cell := &t.Cells[i]
		switch held := row.Cell(cell.At.Col); {
		case c != nil:
			if !t.owner.mayWrite(held, cell, filled) {
				n.occupy(cell.In(row.Number), held)
			}
			fields = put(fields, cell.At.Col, t.Value(cell, c))
		case filled && t.owner.isKugis(held, cell, filled):
			fields = put(fields, cell.At.Col, xlsx.Value{})
		}
	}
	if c != nil {
		n.add(t.tally, c)
	}
	return fields
}

func writeFields(lines *delimited.Lines, fields []xlsx.Value) {
	for i := range fields {
		switch v := &fields[i]; v.Kind {
		case xlsx.Number:
			lines.Number(v.Number)
		case xlsx.Bool:
			lines.Text(strconv.FormatBool(v.Number != 0))
		default:
			lines.Text(v.Text)
		}
	}
	lines.EndRow()
}
