package bind

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
)

const mostMeasurements = 100_000

// Measurements is a table of a clause's result, measured at values of some of its inputs.
type Measurements struct {
	// Columns has the name of each input that the table gives.
	Columns []string
	Rows    []Measurement
}

// Measurement is one row. Inputs has an entry for each of the clause's, which is absent if it has no column.
type Measurement struct {
	Row    int
	Group  string
	Inputs []float64
	Value  float64
}

// Wanted says which table to read.
type Wanted struct {
	Chain  *chain.Chain
	Output *chain.Output
	// Aliases are other headers for inputs or the output, by their names.
	Aliases map[string][]string
	// Spell turns a header such as "alpha" into the symbol that it spells.
	Spell func(string) string
	// GroupBy is the header of a column that sorts the rows into groups, or "".
	GroupBy string
}

type measuredColumn struct {
	col   int
	field *chain.Field
	// input is the index of the input, or -1 for the measured value.
	input int
	unit  quantity.Unit
}

// ReadMeasurements reads the first table that has a header for the output and for at least one input.
func ReadMeasurements(ctx context.Context, f *File, w Wanted) (*Measurements, error) {
	v := newVocabulary(w.Chain)
	if key := entry.WordKey(w.Output.Symbol); key != "" && v.foldedSymbols[key] == (naming{}) {
		v.foldedSymbols[key] = naming{name: w.Output.Name, sureness: byGuess}
	}
	for name, headers := range w.Aliases {
		for _, header := range headers {
			v.words[entry.WordKey(header)] = naming{name: name, sureness: byName}
		}
	}
	for _, sheet := range f.Sheets() {
		if m, err := w.readSheet(ctx, f, sheet, v); m != nil || err != nil {
			return m, err
		}
	}
	return nil, lang.Errorf("%s has no header for %s: head the measured column %q, and each other with one of %s and its unit; or name your own with --column %s=HEADER",
		f.Path, w.Chain.Name(), Header(w.Output.Name, w.Output.Unit(quantity.SI).Name), strings.Join(w.Chain.InputNames(), ", "), w.Output.Name)
}

func (w Wanted) readSheet(ctx context.Context, f *File, sheet string, v *vocabulary) (m *Measurements, err error) {
	var columns []measuredColumn
	var header xlsx.Row
	group := 0
	for row, err := range f.Rows(ctx, sheet) {
		switch {
		case err != nil:
			return nil, err
		case m == nil:
			if columns, group, err = w.readHeader(f, sheet, row, v); err != nil {
				return nil, err
			} else if columns != nil {
				m, header = &Measurements{}, xlsx.Row{Number: row.Number, Cells: slices.Clone(row.Cells)}
			}
		case row.Number == header.Number+1 && takeUnits(row, columns):
		case slices.ContainsFunc(columns, func(c measuredColumn) bool { return !row.Cell(c.col).ShowsNothing() }):
			if len(m.Rows) == mostMeasurements {
				return nil, lang.Errorf("%s has more than %d measurements: thin them out", f.Path, mostMeasurements)
			} else if f.Overflows(&Binding{Kind: Table, Head: Head{Fields: len(header.Cells)}}, row) {
				return nil, lang.Errorf("%s, row %d: it has more fields than the header, so its values may have shifted: put quotes around any that holds the separator", f.Path, row.Number)
			}
			one, err := w.readRow(f, sheet, row, columns)
			if err != nil {
				return nil, err
			}
			one.Group = strings.Clone(strings.TrimSpace(Shown(row.Cell(group))))
			m.Rows = append(m.Rows, one)
		}
	}
	for _, c := range columns {
		if c.input >= 0 {
			m.Columns = append(m.Columns, c.field.Name)
		}
	}
	return m, nil
}

// readName also takes a symbol that is spelt out.
func (w Wanted) readName(header string, v *vocabulary) (named naming, unit string) {
	end := strings.IndexAny(header+" ", " [(")
	for _, word := range []string{header[:end], w.Spell(header[:end]), w.Spell(strings.ToLower(header[:end]))} {
		if named, unit = v.read(word + header[end:]); named.name != "" {
			break
		}
	}
	return named, unit
}

// takeUnits reports whether a row holds only units that agree with the header's, and if so gives them to the columns.
func takeUnits(row *xlsx.Row, columns []measuredColumn) bool {
	stated := slices.Clone(columns)
	for i, c := range columns {
		cell := row.Cell(c.col)
		if cell.ShowsNothing() {
			continue
		}
		u, err := unitOf(c.field, bare(cell.Text))
		if looksLikeValue(cell) || err != nil || c.unit.Size != 0 && u.Size != c.unit.Size {
			return false
		}
		stated[i].unit = u
	}
	copy(columns, stated)
	return true
}

// readHeader returns no columns for a row that is no header.
func (w Wanted) readHeader(f *File, sheet string, row *xlsx.Row, v *vocabulary) (columns []measuredColumn, group int, err error) {
	for _, cell := range row.Cells {
		at := Place{sheet, row.Number, cell.Ref.Col}
		named, unit := w.readName(strings.TrimSpace(cell.Text), v)
		c := measuredColumn{col: at.Col, field: fieldOf(w.Chain, named.name), input: slices.Index(w.Chain.InputNames(), named.name)}
		if w.GroupBy != "" && entry.WordKey(cell.Text) == entry.WordKey(w.GroupBy) {
			group = at.Col
		}
		if c.input < 0 && named.name != w.Output.Name {
			continue
		}
		var unitErr error
		if c.unit, unitErr = unitOf(c.field, unit); unitErr != nil {
			err = cmp.Or(err, f.errorAt(at, lang.Format("%s: %w", named.name, unitErr)))
		} else if slices.ContainsFunc(columns, func(o measuredColumn) bool { return o.field == c.field }) {
			err = cmp.Or(err, f.errorAt(at, lang.Format("%s has two columns: rename one", named.name)))
		}
		columns = append(columns, c)
	}
	if len(columns) < 2 || !slices.ContainsFunc(columns, func(c measuredColumn) bool { return c.input < 0 }) {
		return nil, 0, nil
	}
	if w.GroupBy != "" && group == 0 {
		err = cmp.Or(err, lang.Errorf("%s, row %d: no column is headed %q: correct --by", f.Path, row.Number, w.GroupBy))
	}
	return columns, group, err
}

func (w Wanted) readRow(f *File, sheet string, row *xlsx.Row, columns []measuredColumn) (Measurement, error) {
	m := Measurement{Row: row.Number, Inputs: slices.Repeat([]float64{chain.Absent()}, len(w.Chain.Inputs))}
	for _, c := range columns {
		cell, at := row.Cell(c.col), Place{sheet, row.Number, c.col}
		value, err := valueOf(&cell, c.field.Type, c.unit, f.decimal())
		switch {
		case err != nil:
			return m, f.errorAt(at, lang.Format("%s: %w", c.field.Name, err))
		case chain.IsAbsent(value):
			return m, f.errorAt(at, lang.Format("%s is blank: give it, or take the row out", c.field.Name))
		case c.input < 0:
			m.Value = value
		default:
			m.Inputs[c.input] = value
		}
	}
	return m, nil
}
