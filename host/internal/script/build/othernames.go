package build

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/declare"
	"github.com/kugi/kugi/host/internal/script/entry"
)

// ownColumns are the columns that kugi itself puts in a table.
var ownColumns = []*chain.Field{
	{Name: "case", Label: lang.Say("Case")},
	{Name: "status", Label: lang.Say("Status")},
	{Name: "governing_check", Label: lang.Say("Governing check")},
	{Name: "message", Label: lang.Say("Message")},
	{Name: "cautions", Label: lang.Say("Cautions")},
	{Name: "review", Label: lang.Text{En: "Review"}},
}

// settleOtherNames leaves each of a rule's other names with one meaning.
//
// A name that comes with a struct of another file gives way to what this rule means by it, so that adding a
// name to a shared struct breaks no rule that embeds it. Any other clash is a fault.
func (b *builder) settleOtherNames(f *declare.Function) {
	fields := b.columnFields()
	ruleFile := f.Clause.Pos.File
	kept := make([][]string, len(fields))
	for i, field := range fields {
		for _, name := range field.Also {
			b.spend(len(fields) / 4)
			if own := fieldCalled(name, ownColumns, field); own != nil {
				b.fail(f.Decl.Name, "remove it from the also tag", "%.60q, another name of %s, is kugi's own column %s", name, field.Name, own.Name)
				continue
			}
			other := fieldCalled(name, fields, field)
			switch {
			case other == nil:
				kept[i] = append(kept[i], name)
			case isOwnClash(field, other, ruleFile):
				b.fail(f.Decl.Name, "remove it from the also tag", "%.60q, another name of %s, also means %s", name, field.Name, other.Name)
			}
		}
	}
	for i, field := range fields {
		field.Also = kept[i]
	}
}

// isOwnClash reports whether the author of a field could see the other one: the rule's own file declares the
// field, or one file declares both. A struct that is used twice clashes with itself, which is nobody's slip.
func isOwnClash(field, other *chain.Field, ruleFile string) bool {
	if field.Pos == other.Pos {
		return false
	}
	return field.Pos.File == ruleFile || field.Pos.File == other.Pos.File
}

func (b *builder) columnFields() (fields []*chain.Field) {
	for _, input := range b.chain.Inputs {
		fields = append(fields, &input.Field)
	}
	for _, output := range b.chain.Outputs {
		fields = append(fields, &output.Field)
	}
	for _, check := range b.chain.Checks {
		fields = append(fields, &check.Field)
	}
	return fields
}

// fieldCalled returns a field, other than except, that a header of this name would mean.
func fieldCalled(name string, fields []*chain.Field, except *chain.Field) *chain.Field {
	key := entry.WordKey
	if entry.IsSymbol(name) {
		key = entry.SymbolKey
	}
	wanted := key(name)
	isWanted := func(text string) bool { return text != "" && key(text) == wanted }
	for _, field := range fields {
		declared := []string{field.Name, field.Label.En, field.Label.Ja, field.Symbol}
		if field != except && slices.ContainsFunc(slices.Concat(declared, field.Also), isWanted) {
			return field
		}
	}
	return nil
}
