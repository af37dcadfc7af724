package bind

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
)

// NamePrefix may come before any defined name that binds a form. RuleName is that of the cell with the rule.
const (
	NamePrefix = "kugi_"
	RuleName   = NamePrefix + "rule"
)

// namedForm returns the form that defined names make of a sheet, if they do.
// If they fall short of one, nearest says how.
func namedForm(ctx context.Context, l *library.Library, f *File, sheet string, rule *chain.Chain) (form *Binding, nearest, err error) {
	if f.Book == nil {
		return nil, nil, nil
	}
	names := slices.DeleteFunc(slices.Clone(f.Book.Names()), func(n xlsx.Name) bool { return !n.IsArea || n.Area.Sheet != sheet })
	if len(names) == 0 {
		return nil, nil, nil
	}
	named, japanese, err := formRule(ctx, l, f, sheet, names)
	if rule = cmp.Or(named, rule); err != nil || rule == nil {
		return nil, nil, err
	}
	layout, err := f.layout(ctx, sheet)
	if err != nil {
		return nil, nil, err
	}
	b, inputs := newBinding(rule, Form, sheet), 0
	b.Head.Japanese = japanese
	for _, name := range names {
		link, found, err := namedLink(ctx, f, rule, layout, name)
		switch in := rule.Input(link.Name); {
		case err != nil:
			return nil, nil, err
		case !found:
		case in != nil && b.Inputs[in.Step.Index].IsBound(), in == nil && b.Result(link.Name) != nil:
			return nil, nil, f.errorAt(link.At, "the defined name %s is a duplicate: another names %s too; remove one of the two", name.Name, link.Name)
		case in != nil:
			b.Inputs[in.Step.Index] = link
			inputs++
		default:
			b.Results = append(b.Results, link)
		}
	}
	switch missing := b.missing(); {
	case inputs == 0:
		return nil, nil, nil
	case len(missing) > 0:
		return nil, fmt.Errorf("%s: the sheet %q has no defined name for %s: name those cells, or bind them with --map", f.Path, sheet, wanted(missing)), nil
	}
	return b, nil, nil
}

// formRule returns the rule that a sheet with defined names states, or nil.
func formRule(ctx context.Context, l *library.Library, f *File, sheet string, names []xlsx.Name) (rule *chain.Chain, japanese bool, err error) {
	i := slices.IndexFunc(names, func(n xlsx.Name) bool {
		return strings.EqualFold(n.Name, RuleName) || strings.EqualFold(n.Name, "rule")
	})
	if i < 0 {
		return nil, false, nil
	}
	at := Place{sheet, names[i].Area.Range.From.Row, names[i].Area.Range.From.Col}
	cells, err := f.Cells(ctx, at)
	if err != nil {
		return nil, false, err
	}
	text := cells[0].Text
	if !strings.ContainsAny(text, ":：") {
		text = RulePrefix.En + text
	}
	if rule, err = ruleIn(l, text); err != nil {
		err = f.errorAt(at, "%w", err)
	}
	return rule, strings.HasPrefix(text, RulePrefix.Ja), err
}

// namedLink reads a name such as width or width_mm. A unit that the name lacks is read from the cell to its right.
func namedLink(ctx context.Context, f *File, rule *chain.Chain, layout xlsx.Layout, name xlsx.Name) (link Link, found bool, err error) {
	fieldName, suffix := splitName(rule, name.Name)
	cells := name.Area.Range
	if i := slices.IndexFunc(layout.Merges, func(m xlsx.Range) bool { return m.Covers(cells) }); i >= 0 {
		cells = layout.Merges[i]
	} else if cells.From != cells.To {
		return link, false, nil
	}
	if fieldName == "" {
		return link, false, nil
	}
	field := fieldOf(rule, fieldName)
	col := column{naming: naming{name: fieldName}, label: Label{At: Place{name.Area.Sheet, cells.From.Row, cells.From.Col}}}
	if suffix != "" {
		col.units = append(col.units, statedUnit{suffix, Label{At: col.label.At}})
	}
	beside := Place{name.Area.Sheet, cells.From.Row, min(cells.To.Col+1, xlsx.MaxCol)}
	neighbour, err := f.Cells(ctx, beside)
	if err != nil {
		return link, false, err
	}
	if text := neighbour[0].Text; hasDimension(field) && isUnit(bare(text)) {
		col.units = append(col.units, statedUnit{bare(text), Label{beside, text}})
	}
	link, err = col.link(f, field)
	if link.At = col.label.At; link.UnitFrom.Text == "" {
		link.UnitFrom = Label{}
	}
	if err == nil && link.Size == 0 && rule.Input(fieldName) == nil && hasDimension(field) {
		unit := field.Unit(quantity.SI).Name
		err = f.errorAt(link.At, "the result %s has no unit: write one, such as %s, in the cell to its right", fieldName, unit)
	}
	return link, true, err
}

func splitName(rule *chain.Chain, defined string) (name, unit string) {
	if len(defined) > len(NamePrefix) && strings.EqualFold(defined[:len(NamePrefix)], NamePrefix) {
		defined = defined[len(NamePrefix):]
	}
	known := append(rule.InputNames(), ResultNames(rule)...)
	if slices.Contains(known, strings.ToLower(defined)) {
		return strings.ToLower(defined), ""
	}
	if i := strings.LastIndex(defined, "_"); i > 0 && slices.Contains(known, strings.ToLower(defined[:i])) && isUnit(defined[i+1:]) {
		return strings.ToLower(defined[:i]), defined[i+1:]
	}
	return "", ""
}
