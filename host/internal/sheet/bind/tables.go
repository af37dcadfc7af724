package bind

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/suggest"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/load"
)

// scanRows is how many rows in use are searched for a header, from the top or from the header before.
const scanRows = 1000

// RulePrefix comes before the name of a rule in the cell that names it.
var RulePrefix = lang.Text{En: "rule: ", Ja: "規則: "}

var ruleCell = regexp.MustCompile(`^[#\s]*(?i:(rule|規則)\s*[:：=]?\s*)?([a-z]\w*/[a-z][a-z0-9-]*)\s*$`)

// ruleIn returns the rule that a cell names, or nil.
func ruleIn(l *library.Library, text string) (*chain.Chain, error) {
	match := ruleCell.FindStringSubmatch(text)
	if match == nil {
		return nil, nil
	}
	if _, err := l.Tree.Read(load.Rules + "/" + match[2] + ".go"); err != nil && match[1] == "" {
		return nil, nil
	}
	return l.Rule(match[2])
}

// scan finds the tables of one sheet.
type scan struct {
	file    *File
	library *library.Library
	sheet   string
	// rule is that of the next header, and named is set once the sheet has named one.
	rule       *chain.Chain
	vocabulary vocabulary
	named      Place
	japanese   bool
	drafts     []*draft
}

func (s *scan) use(rule *chain.Chain) {
	if s.rule = rule; rule != nil {
		s.vocabulary = newVocabulary(rule)
	}
}

func (s *scan) run(ctx context.Context) error {
	left := scanRows
	for row, err := range s.file.Rows(ctx, s.sheet) {
		if err != nil {
			return err
		}
		if !slices.ContainsFunc(row.Cells, func(c xlsx.Cell) bool { return !c.IsEmpty() }) {
			continue
		}
		count := len(s.drafts)
		if err := s.row(row); err != nil {
			return err
		}
		if left--; len(s.drafts) > count {
			left = scanRows
		} else if left == 0 {
			break
		}
	}
	return nil
}

func (s *scan) row(row *xlsx.Row) error {
	var open *draft
	if len(s.drafts) > 0 {
		open = s.drafts[len(s.drafts)-1]
	}
	isCase := open != nil && slices.ContainsFunc(open.inputCells(row), looksLikeValue)
	if err := s.noteRule(row, isCase); err != nil || s.rule == nil {
		return err
	}
	if isCase && open.isClearlyHeader() && len(open.inputCells(row)) > 1 && !open.repeats(row) {
		open.observe(row)
		return nil
	}
	next := newDraft(s.rule, s.vocabulary, s.sheet, row)
	next.head.Japanese = s.japanese
	adjoins := open != nil && open.lastCase == 0 && row.Number == open.bottom+1 && open.chain == s.rule
	switch {
	case adjoins && open.addUnitRow(row):
	case adjoins && next.isHeader():
		open.addHeaderRow(row)
	case next.isClearlyHeader(), next.isHeader() && (open == nil || next.inputs() > open.inputs()):
		s.drafts = append(s.drafts, next)
	case open != nil:
		open.observe(row)
	}
	return nil
}

// repeats reports whether a row has the names of inputs where their values should be.
func (d *draft) repeats(row *xlsx.Row) bool {
	return namesInputs(d.chain, d.vocabulary, d.inputCells(row))
}

func namesInputs(c *chain.Chain, v vocabulary, cells []xlsx.Cell) bool {
	count := 0
	for _, cell := range cells {
		if !looksLikeValue(cell) {
			if n, _ := v.read(cell.Text); c.Input(n.name) != nil {
				count++
			}
		}
	}
	return count >= min(2, len(c.Inputs))
}

func (s *scan) noteRule(row *xlsx.Row, isCase bool) error {
	for _, cell := range row.Cells {
		at := Place{s.sheet, row.Number, cell.Ref.Col}
		switch rule, err := ruleIn(s.library, cell.Text); {
		case err != nil:
			return s.file.errorAt(at, "%w", err)
		case rule == nil:
		case isCase && rule != s.rule:
			return s.file.errorAt(at, "this case names %s, in a table of %s: give each rule a table of its own, with the rule's name above its header", rule.Name(), s.rule.Name())
		case !isCase:
			s.named, s.japanese = at, strings.HasPrefix(cell.Text, RulePrefix.Ja)
			s.use(rule)
		}
	}
	return nil
}

// bindings returns the sheet's tables. If there are none, nearest says what is wrong with the likeliest.
func (s *scan) bindings(ctx context.Context) (tables []*Binding, nearest, err error) {
	for i, d := range s.drafts {
		b, err := d.binding(s.file)
		if err == nil {
			err = s.complete(b)
		}
		switch {
		case err != nil && d.isClearlyHeader():
			return nil, nil, err
		case err != nil:
			nearest = err
			continue
		case i+1 < len(s.drafts):
			b.Last = max(d.lastCase, d.bottom)
		}
		if err := s.fit(ctx, b); err != nil {
			return nil, nil, err
		}
		tables = append(tables, b)
	}
	if last := len(tables) - 1; s.named.Row > 0 && (last < 0 || tables[last].Chain != s.rule) {
		return nil, nil, cmp.Or(nearest, s.file.errorAt(s.named, "no header for %s follows: add a row with %s", s.rule.Name(), wanted(s.rule.Inputs)))
	}
	return tables, nearest, nil
}

func wanted(inputs []*chain.Input) string {
	return strings.Join(view.Each(inputs, func(in *chain.Input) string { return Header(in.Name, in.Unit(quantity.SI).Name) }), ", ")
}

func (s *scan) complete(b *Binding) error {
	missing := b.missing()
	if len(missing) == 0 {
		return nil
	}
	var hint string
	for _, label := range b.Head.Ignored {
		if name := b.Resembles(label); name != "" {
			hint += fmt.Sprintf(" (is %.40q in %s meant as %s?)", label.Text, label.At.Ref(), name)
		}
	}
	return s.file.errorAt(Place{s.sheet, b.Head.Row, 1}, "the header in row %d has no column for %s%s: add what is missing, or bind the columns with --map",
		b.Head.Row, wanted(missing), hint)
}

// Resembles returns the input without a column that an ignored header may have meant, or "".
func (b *Binding) Resembles(ignored Label) string {
	text := ignored.Text
	if match := bracketed.FindStringSubmatch(text); match != nil {
		text = match[1]
	} else if slices.Contains(strings.Fields("name case no id note notes label mark member"), fold(text)) {
		return ""
	}
	for i, link := range b.Inputs {
		if label := b.Chain.Inputs[i].Label; !link.IsBound() && suggest.Closest(fold(text), []string{fold(link.Name), fold(label.En), fold(label.Ja)}) != "" {
			return link.Name
		}
	}
	return ""
}

// fit keeps a table clear of merged cells and of a row of totals.
func (s *scan) fit(ctx context.Context, b *Binding) error {
	layout, err := s.file.layout(ctx, s.sheet)
	if err != nil || s.file.Book == nil {
		return err
	}
	sheet, _ := s.file.Book.Sheet(s.sheet) // Its layout has just been read.
	for _, table := range sheet.Tables {
		if table.TotalsRows > 0 && table.Range.From.Row == b.Head.Row {
			b.Last = table.Range.To.Row - table.TotalsRows
		}
	}
	for _, merged := range layout.Merges {
		if merged.To.Row >= b.Head.Top && (b.Last == 0 || merged.From.Row <= b.Last) {
			b.Head.Right = max(b.Head.Right, merged.To.Col)
		}
	}
	last := slices.MaxFunc(b.Inputs, func(x, y Link) int { return x.At.Col - y.At.Col })
	cells, err := sheet.Cells(ctx, xlsx.Ref{Row: b.Head.Row, Col: last.At.Col})
	if err == nil {
		b.Head.Style = cells[0].Style
	}
	return err
}
