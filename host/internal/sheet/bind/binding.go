// Package bind finds which cells of a file are a rule's inputs and results, and reads cases from them.
package bind

import (
	"slices"
	"strconv"
	"strings"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// Kind is the way that a binding was made.
type Kind string

// The kinds.
const (
	// Table has a case in each row, and was found by its header.
	Table Kind = "table"
	// MappedTable has a case in each row, in the columns that a map names.
	MappedTable Kind = "mapped table"
	// Form has one case, in the cells that a map or defined names give.
	Form Kind = "form"
)

// The results that every rule has.
const (
	Status    = "status"
	Governing = "governing_check"
	Message   = "message"
	Cautions  = "cautions"
	Review    = "review"
)

// SheetPrefix starts the name of every sheet that kugi adds.
const SheetPrefix = "kugi "

// Place is a cell, or with Row 0 a column of a table.
type Place struct {
	Sheet string `json:"sheet,omitempty"`
	Row   int    `json:"row,omitempty"`
	Col   int    `json:"col,omitempty"`
}

// In returns the place's cell for the case in a row.
func (p Place) In(row int) Place {
	if p.Row == 0 {
		p.Row = row
	}
	return p
}

// Ref is the address without the sheet.
func (p Place) Ref() xlsx.Ref { return xlsx.Ref{Row: p.Row, Col: p.Col} }

func (p Place) String() string {
	address := xlsx.ColumnName(p.Col) + ":" + xlsx.ColumnName(p.Col)
	if p.Row > 0 {
		address = p.Ref().String()
	}
	if p.Sheet == "" {
		return address
	}
	return xlsx.QuoteSheet(p.Sheet) + "!" + address
}

// Label is a cell of text that says what other cells mean.
type Label struct {
	At   Place  `json:"at"`
	Text string `json:"text"`
}

// Link ties an input or a result to a place. An input with no place is Constant, or else blank.
type Link struct {
	Name     string `json:"name"`
	At       Place  `json:"at,omitzero"`
	Constant string `json:"constant,omitempty"`
	// Unit is that of a bare number, and Size one of it in N and mm. Size is 0 if there is none.
	Unit string  `json:"unit,omitempty"`
	Size float64 `json:"size,omitempty"`
	// UnitFrom is the cell that the unit was read from.
	UnitFrom Label `json:"unit_from,omitzero"`
}

// IsBound reports whether the link has a place.
func (l Link) IsBound() bool { return l.At.Col > 0 }

// SetUnit gives the link a unit.
func (l *Link) SetUnit(u quantity.Unit) { l.Unit, l.Size = u.Name, u.Size }

// Header is "name [unit]".
func Header(name, unit string) string {
	if unit == "" {
		return name
	}
	return name + " [" + unit + "]"
}

// Binding ties a rule to a file's cells. A filled workbook stores it as JSON.
type Binding struct {
	Chain *chain.Chain `json:"-"`
	Rule  string       `json:"rule"`
	Kind  Kind         `json:"kind"`
	// Sheet is "" in a CSV file.
	Sheet string `json:"sheet"`
	// First and Last are a table's rows of cases. Last is 0 if they run to the end.
	First int `json:"first_row,omitempty"`
	Last  int `json:"last_row,omitempty"`
	// Inputs has one link for each input of the rule, in order.
	Inputs  []Link `json:"inputs"`
	Results []Link `json:"results"`
	// NameCol is the column that names each case, or 0.
	NameCol int              `json:"name_column,omitempty"`
	Decimal quantity.Decimal `json:"decimal,omitempty"`
	// Head is what was found around a Table's header.
	Head Head `json:"-"`
}

// Head is the header of a table, and the room beside it.
type Head struct {
	// Top is its first row, and Row the one with the names.
	Top, Row int
	// Labels are its cells that were recognised. Ignored are the others.
	Labels, Ignored []Label
	// Right is the last column in use, not counting Steps.
	Right int
	// Steps are the columns of an earlier fill's steps.
	Steps []int
	// Fields is the number of fields in the header of a CSV file.
	Fields int
	Style  xlsx.StyleID
	// Japanese is set if the cell that names the rule is.
	Japanese bool
}

// HasRow reports whether a row is among a table's.
func (b *Binding) HasRow(row int) bool { return row >= b.First && (b.Last == 0 || row <= b.Last) }

// Result returns the link of a result, or nil.
func (b *Binding) Result(name string) *Link {
	if i := slices.IndexFunc(b.Results, func(l Link) bool { return l.Name == name }); i >= 0 {
		return &b.Results[i]
	}
	return nil
}

// Where names the case in a row: "Sheet, row 7".
func (b *Binding) Where(row int) string {
	if b.Kind == Form {
		return b.Sheet
	}
	return strings.TrimPrefix(b.Sheet+", row "+strconv.Itoa(row), ", ")
}

// ResultNames returns all that can be written for a rule, in the order of a table's columns.
func ResultNames(c *chain.Chain) []string {
	return slices.Concat([]string{Status, Governing}, c.OutputNames(), []string{Message, Cautions, Review})
}

func newBinding(c *chain.Chain, kind Kind, sheet string) *Binding {
	b := &Binding{Chain: c, Rule: c.Name(), Kind: kind, Sheet: sheet}
	for _, input := range c.Inputs {
		b.Inputs = append(b.Inputs, Link{Name: input.Name})
	}
	return b
}

// missing returns the inputs that must be given and have neither a place nor a constant.
func (b *Binding) missing() (inputs []*chain.Input) {
	given := func(in *chain.Input) bool {
		return in != nil && (b.Inputs[in.Step.Index].IsBound() || b.Inputs[in.Step.Index].Constant != "")
	}
	for _, in := range b.Chain.Inputs {
		if !given(in) && (in.Required() || in.Unless != nil && !given(in.Unless)) {
			inputs = append(inputs, in)
		}
	}
	return inputs
}

// fieldOf returns the input or output of that name, or nil for a result that every rule has.
func fieldOf(c *chain.Chain, name string) *chain.Field {
	if in := c.Input(name); in != nil {
		return &in.Field
	}
	if out := c.Output(name); out != nil {
		return &out.Field
	}
	return nil
}

func hasDimension(f *chain.Field) bool { return f != nil && !f.Type.Dim.None() }

// MoveTo puts the binding of a CSV file on a sheet.
func (b *Binding) MoveTo(sheet string) {
	b.Sheet = sheet
	for _, links := range [][]Link{b.Inputs, b.Results} {
		for i := range links {
			if links[i].IsBound() {
				links[i].At.Sheet = sheet
			}
			if links[i].UnitFrom.Text != "" {
				links[i].UnitFrom.At.Sheet = sheet
			}
		}
	}
	for i := range b.Head.Labels {
		b.Head.Labels[i].At.Sheet = sheet
	}
}

// For returns the binding for another version of its rule. An input that is new, or is now of another dimension, has no unit.
func (b *Binding) For(c *chain.Chain) *Binding {
	other := *b
	other.Chain, other.Inputs = c, newBinding(c, b.Kind, b.Sheet).Inputs
	for i, in := range c.Inputs {
		if old := b.Chain.Input(in.Name); old != nil {
			if other.Inputs[i] = b.Inputs[old.Step.Index]; old.Type.Dim != in.Type.Dim {
				other.Inputs[i].SetUnit(quantity.Unit{})
			}
		}
	}
	return &other
}

// Clauses returns every clause that the bindings' rules may use, each once.
func Clauses(bindings []*Binding) (clauses []*chain.Clause) {
	for _, b := range bindings {
		for _, clause := range b.Chain.Clauses() {
			if !slices.Contains(clauses, clause) {
				clauses = append(clauses, clause)
			}
		}
	}
	return clauses
}
