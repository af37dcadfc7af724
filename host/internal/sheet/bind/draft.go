package bind

import (
	"cmp"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// StepHeader starts the header of a column of steps, by which a later fill knows it.
func StepHeader(number int) string { return "step " + strconv.Itoa(number) + ": " }

var stepHeader = regexp.MustCompile(`^step \d+: `)

// draft is a table whose header, of one row or several, is being read.
type draft struct {
	chain      *chain.Chain
	vocabulary vocabulary
	sheet      string
	head       Head
	bottom     int
	score      int
	columns    map[int]*column
	// lastCase is the last row so far that is clearly a case, and used the columns that hold anything.
	lastCase int
	used     map[int]bool
}

// column is what the header says of one column.
type column struct {
	naming
	label Label
	// units are the texts of its units, each with its cell.
	units []statedUnit
	// cells are all its header's cells.
	cells []Label
}

type statedUnit struct {
	text string
	from Label
}

func newDraft(c *chain.Chain, v vocabulary, sheet string, row *xlsx.Row) *draft {
	d := &draft{chain: c, vocabulary: v, sheet: sheet, columns: map[int]*column{}, used: map[int]bool{}, head: Head{Top: row.Number}}
	d.addHeaderRow(row)
	return d
}

func (d *draft) addHeaderRow(row *xlsx.Row) {
	score := 0
	for _, cell := range row.Cells {
		if cell.IsEmpty() {
			continue
		}
		at := cell.Ref.Col
		if d.used[at] = true; stepHeader.MatchString(cell.Text) {
			d.head.Steps = append(d.head.Steps, at)
			continue
		}
		col, label := cmp.Or(d.columns[at], &column{}), Label{Place{d.sheet, row.Number, at}, Shown(cell)}
		d.columns[at], col.cells = col, append(col.cells, label)
		n, unit := d.vocabulary.read(cell.Text)
		if n.sureness > col.sureness {
			col.naming, col.label = n, label
		}
		if score += int(n.sureness); n.name == col.name && unit != "" {
			col.units = append(col.units, statedUnit{unit, label})
		}
	}
	if d.bottom = row.Number; score >= d.score {
		d.score, d.head.Row, d.head.Fields = score, row.Number, len(row.Cells)
	}
}

// inputCells returns a row's cells that are in the columns of inputs, and not empty.
func (d *draft) inputCells(row *xlsx.Row) (cells []xlsx.Cell) {
	for _, cell := range row.Cells {
		if col := d.columns[cell.Ref.Col]; col != nil && d.chain.Input(col.name) != nil && !cell.ShowsNothing() {
			cells = append(cells, cell)
		}
	}
	return cells
}

// addUnitRow takes a row that has units, and no values, under the names.
func (d *draft) addUnitRow(row *xlsx.Row) bool {
	cells := d.inputCells(row)
	units, symbols := 0, 0
	for _, cell := range cells {
		// In a row of symbols, m and N are not units.
		if n, _ := d.vocabulary.read(cell.Text); n.name == d.columns[cell.Ref.Col].name {
			symbols++
		} else if isUnit(bare(cell.Text)) {
			units++
		}
	}
	if units <= symbols || slices.ContainsFunc(cells, looksLikeValue) {
		return false
	}
	for _, cell := range row.Cells {
		if col := d.columns[cell.Ref.Col]; col != nil && !cell.IsEmpty() {
			label := Label{Place{d.sheet, row.Number, cell.Ref.Col}, Shown(cell)}
			col.units, col.cells = append(col.units, statedUnit{bare(label.Text), label}), append(col.cells, label)
		}
	}
	d.bottom = row.Number
	return true
}

var startsWithNumber = regexp.MustCompile(`^\s*[-+−]?[.,]?[0-9０-９]`)

func looksLikeValue(cell xlsx.Cell) bool {
	return cell.Kind != xlsx.Text || startsWithNumber.MatchString(cell.Text) && !strings.HasPrefix(cell.Text, "1/")
}

// observe notes a row below the header.
func (d *draft) observe(row *xlsx.Row) {
	for _, cell := range row.Cells {
		if !cell.IsEmpty() {
			d.used[cell.Ref.Col] = true
		}
	}
	if cells := d.inputCells(row); len(cells) > 1 || slices.ContainsFunc(cells, looksLikeValue) {
		d.lastCase = row.Number
	}
}

// inputs counts the inputs that the header names.
func (d *draft) inputs() int {
	names := map[string]bool{}
	for _, col := range d.columns {
		if d.chain.Input(col.name) != nil {
			names[col.name] = true
		}
	}
	return len(names)
}

// isHeader is true of a row that names a few inputs.
func (d *draft) isHeader() bool { return d.inputs() >= min(2, len(d.chain.Inputs)) && d.inputs() > 0 }

// isClearlyHeader is true of one that names half of those that are required.
func (d *draft) isClearlyHeader() bool {
	required := slices.DeleteFunc(slices.Clone(d.chain.Inputs), func(in *chain.Input) bool { return !in.Required() })
	return d.isHeader() && 2*d.inputs() >= len(required)
}

// binding settles each column's meaning and unit.
func (d *draft) binding(f *File) (*Binding, error) {
	b := newBinding(d.chain, Table, d.sheet)
	b.First, b.Decimal, b.Head = d.bottom+1, f.decimal(), d.head
	for at := range d.used {
		if !slices.Contains(d.head.Steps, at) {
			b.Head.Right = max(b.Head.Right, at)
		}
	}
	chosen, err := d.choose(f)
	if err != nil {
		return nil, err
	}
	for _, at := range slices.Sorted(maps.Keys(d.columns)) {
		switch col := d.columns[at]; {
		case slices.Contains(d.head.Steps, at):
		case chosen[col.name] != col:
			b.Head.Ignored = append(b.Head.Ignored, col.cells[len(col.cells)-1])
			b.NameCol = cmp.Or(b.NameCol, at)
		default:
			link, err := col.link(f, fieldOf(d.chain, col.name))
			if err != nil {
				return nil, err
			}
			b.Head.Labels = append(b.Head.Labels, col.cells...)
			if in := d.chain.Input(col.name); in != nil {
				b.Inputs[in.Step.Index] = link
			} else {
				b.Results = append(b.Results, link)
			}
		}
	}
	return b, nil
}

// choose gives each field one column.
func (d *draft) choose(f *File) (map[string]*column, error) {
	chosen := map[string]*column{}
	columns := slices.SortedFunc(maps.Values(d.columns), func(a, b *column) int {
		return cmp.Or(cmp.Compare(b.sureness, a.sureness), cmp.Compare(a.label.At.Col, b.label.At.Col))
	})
	for _, col := range columns {
		switch first := chosen[col.name]; {
		case col.name == "" || slices.Contains(d.head.Steps, col.label.At.Col):
		case first == nil:
			chosen[col.name] = col
		case col.sureness > bySymbolInAnyCase || first.sureness == col.sureness:
			return nil, f.errorAt(col.label.At, "the column %.40q is a duplicate: %s is already in %s, headed %.40q; remove or rename one of the two",
				col.label.Text, col.name, first.label.At.Ref(), first.label.Text)
		}
	}
	return chosen, nil
}

func (col *column) link(f *File, field *chain.Field) (Link, error) {
	link := Link{Name: col.name, At: Place{Sheet: col.label.At.Sheet, Col: col.label.At.Col}}
	for _, stated := range col.units {
		switch u, err := unitOf(field, stated.text); {
		case err != nil:
			return link, f.errorAt(stated.from.At, "the unit of %s: %w", col.name, err)
		case u.Size == 0:
		case link.Size != 0 && link.Size != u.Size:
			return link, f.errorAt(stated.from.At, "%s is in %s here, and in %s in %s: give one unit", col.name, u.Name, link.Unit, link.UnitFrom.At.Ref())
		default:
			link.SetUnit(u)
			link.UnitFrom = stated.from
		}
	}
	return link, nil
}
