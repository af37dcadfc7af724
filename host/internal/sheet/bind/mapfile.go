package bind

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/pelletier/go-toml/v2"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/suggest"
	"github.com/kugi/kugi/host/internal/file/textfile"
	"github.com/kugi/kugi/host/internal/file/tomlfile"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/entry"
	"github.com/kugi/kugi/host/internal/script/library"
)

const mapVersion = 1

// mapping is one binding as a map writes it.
type mapping struct {
	Rule, Sheet     string
	HeaderRow       int    `toml:"header_row"`
	FirstRow        int    `toml:"first_row"`
	LastRow         int    `toml:"last_row"`
	NameColumn      string `toml:"name_column"`
	Inputs, Outputs map[string]tomlfile.Value
}

func readMap(ctx context.Context, l *library.Library, f *File, path string, given *chain.Chain) (bindings []*Binding, err error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("the map cannot be read: %w: correct --map", err)
	}
	if text = textfile.Plain(text); !utf8.Valid(text) {
		return nil, fmt.Errorf("%s is not in UTF-8: save it again with that encoding", path)
	}
	var file struct {
		Version int
		mapping
		Bind []mapping
	}
	err = toml.NewDecoder(bytes.NewReader(text)).DisallowUnknownFields().Decode(&file)
	if file.Version > mapVersion {
		return nil, fmt.Errorf("%s is a map of version %d, and this kugi reads version %d: use a later kugi", path, file.Version, mapVersion)
	}
	if err != nil {
		line, column, message := tomlfile.Explain(err)
		return nil, fmt.Errorf("%s:%d:%d: %s: a map has rule, sheet, [inputs] and [outputs], and for a table first_row, last_row, header_row and name_column", path, line, column, message)
	}
	if len(file.Bind) == 0 || len(file.Inputs)+len(file.Outputs) > 0 {
		file.Bind = append([]mapping{file.mapping}, file.Bind...)
	}
	for _, m := range file.Bind {
		rule := given
		if m.Rule, m.Sheet = cmp.Or(m.Rule, file.Rule), cmp.Or(m.Sheet, file.Sheet); m.Rule != "" {
			rule, err = l.Rule(m.Rule)
		} else if rule == nil {
			err = errors.New(`it names no rule: add a line such as rule = "source/name" at the top`)
		}
		var b *Binding
		if err == nil {
			b, err = m.bind(ctx, f, rule)
		}
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		bindings = append(bindings, b)
	}
	return bindings, nil
}

func (m mapping) bind(ctx context.Context, f *File, rule *chain.Chain) (*Binding, error) {
	sheet, err := f.sheetNamed(m.Sheet)
	if err != nil {
		return nil, err
	}
	b := newBinding(rule, Form, sheet)
	b.Decimal, m.Sheet = f.decimal(), sheet
	for _, section := range []struct {
		name  string
		links map[string]tomlfile.Value
		known []string
	}{{"inputs", m.Inputs, rule.InputNames()}, {"outputs", m.Outputs, ResultNames(rule)}} {
		for _, name := range slices.Sorted(maps.Keys(section.links)) {
			if !slices.Contains(section.known, name) {
				return nil, fmt.Errorf("%s.%s: %s has no such name%s: its %[1]s are %[5]s", section.name, name, rule.Name(), suggest.Hint(name, section.known), strings.Join(section.known, ", "))
			}
			link, err := m.link(ctx, f, rule, name, section.links[name])
			if err != nil {
				return nil, fmt.Errorf("%s.%s: %w", section.name, name, err)
			}
			if link.IsBound() && link.At.Row == 0 {
				b.Kind = MappedTable
			}
			if in := rule.Input(name); in != nil {
				b.Inputs[in.Step.Index] = link
			} else {
				b.Results = append(b.Results, link)
			}
		}
	}
	if missing := b.missing(); len(missing) > 0 {
		return nil, fmt.Errorf("nothing gives %s: add a cell, a column or a value for each under [inputs]", wanted(missing))
	}
	if b.Kind == MappedTable {
		return b, m.setRows(b)
	}
	if f.Book == nil {
		return nil, errors.New("a CSV file has no forms: bind its columns, or save it as .xlsx")
	}
	return b, nil
}

func (f *File) sheetNamed(name string) (string, error) {
	switch sheets := f.Sheets(); {
	case f.Book == nil || name == "" && len(sheets) == 1:
		return sheets[0], nil
	case name == "":
		return "", fmt.Errorf("it names no sheet: add sheet = %q, or whichever it is", append(sheets, "Sheet1")[0])
	case IsWorkingSheet(name):
		return "", fmt.Errorf("the sheet %q is kugi's own, and is replaced at each fill: bind another", name)
	}
	sheet, err := f.Book.Sheet(name)
	if err != nil {
		return "", err
	}
	return sheet.Name, nil
}

func (m mapping) setRows(b *Binding) (err error) {
	b.First, b.Last, b.Head.Row = cmp.Or(m.FirstRow, m.HeaderRow+1), m.LastRow, m.HeaderRow
	isCell := func(l Link) bool { return l.At.Row > 0 }
	switch {
	case m.FirstRow+m.HeaderRow == 0:
		return errors.New("it binds columns but no rows: add first_row, and last_row if the table ends before the sheet does")
	case b.First < 1 || b.First > xlsx.MaxRow || b.Last != 0 && (b.Last < b.First || b.Last > xlsx.MaxRow):
		return fmt.Errorf("rows %d to %d are not rows of a sheet: correct first_row and last_row", b.First, b.Last)
	case slices.ContainsFunc(b.Results, isCell):
		return errors.New("a table has a result in each row: bind its outputs by column, not by cell")
	case !slices.ContainsFunc(b.Inputs, func(l Link) bool { return l.IsBound() && !isCell(l) }):
		return errors.New("its outputs are columns but no input is: bind at least one input by column")
	case m.NameColumn != "":
		b.NameCol, err = xlsx.ParseColumn(m.NameColumn)
	}
	return err
}

func (m mapping) link(ctx context.Context, f *File, rule *chain.Chain, name string, value tomlfile.Value) (Link, error) {
	link, field, isInput := Link{Name: name}, fieldOf(rule, name), rule.Input(name) != nil
	bareKey := "cell"
	if isInput {
		bareKey = "value"
	}
	keys, err := tomlfile.Fields(value, bareKey, "cell", "column", "header", "value", "unit")
	if err != nil {
		return link, err
	}
	u, err := unitOf(field, keys["unit"])
	if err != nil {
		return link, err
	}
	link.SetUnit(u)
	delete(keys, "unit")
	switch {
	case len(keys) != 1 || slices.Collect(maps.Values(keys))[0] == "" || !isInput && keys["value"] != "":
		return link, errors.New(`write one of { cell = "C4" }, { column = "C" } and { header = "text" }, with its unit, or for an input a value such as "10 cm"`)
	case !isInput && hasDimension(field) && u.Size == 0:
		return link, fmt.Errorf("it has no unit: add one, such as unit = %q", field.Unit(quantity.SI).Name)
	case keys["value"] != "":
		link.Constant = keys["value"]
		number, err := entry.Parse(field.Type, link.Constant, u, quantity.DecimalUnknown)
		if _, isCell := xlsx.ParseRef(link.Constant); err != nil && isCell == nil {
			return link, fmt.Errorf("%w; for a cell, write { cell = %q }", err, link.Constant)
		}
		if message, outside := entry.Outside(rule.Input(name), number); err == nil && outside {
			err = errors.New(message.En)
		}
		return link, err
	}
	link.At, err = m.place(ctx, f, keys)
	return link, err
}

func (m mapping) place(ctx context.Context, f *File, keys map[string]string) (Place, error) {
	switch {
	case keys["column"] != "":
		col, err := xlsx.ParseColumn(keys["column"])
		return Place{Sheet: m.Sheet, Col: col}, err
	case keys["header"] != "":
		return m.columnHeaded(ctx, f, keys["header"])
	}
	area, err := xlsx.ParseArea(keys["cell"])
	if err != nil {
		return Place{}, err
	}
	sheet, err := f.sheetNamed(cmp.Or(area.Sheet, m.Sheet))
	if err != nil {
		return Place{}, err
	}
	layout, err := f.layout(ctx, sheet)
	at := layout.Anchor(area.Range.From)
	if err == nil && layout.Anchor(area.Range.To) != at {
		err = fmt.Errorf("%s is more than one cell: name one", keys["cell"])
	}
	return Place{sheet, at.Row, at.Col}, err
}

func (m mapping) columnHeaded(ctx context.Context, f *File, header string) (Place, error) {
	if m.HeaderRow == 0 {
		return Place{}, errors.New("a column is named by its header, but the map has no header_row: add it")
	}
	var found []Place
	var headers []string
	for row, err := range f.Rows(ctx, m.Sheet) {
		if err != nil {
			return Place{}, err
		}
		if row.Number > m.HeaderRow {
			break
		}
		for _, cell := range row.Cells {
			if row.Number == m.HeaderRow {
				if headers = append(headers, cell.Text); squeeze(cell.Text) == squeeze(header) {
					found = append(found, Place{Sheet: m.Sheet, Col: cell.Ref.Col})
				}
			}
		}
	}
	if len(found) != 1 {
		return Place{}, fmt.Errorf("row %d has %d columns headed %q%s: name one, or give its letter as column", m.HeaderRow, len(found), header, suggest.Hint(header, headers))
	}
	return found[0], nil
}
