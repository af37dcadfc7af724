package bind

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
)

// Options say what a file does not say itself.
type Options struct {
	// Rule is that of the tables and forms that name none.
	Rule string
	// Maps are files that bind cells. With any, nothing else is looked for on the sheets that they bind.
	Maps []string
	// Earlier are the bindings of the file's last fill. They recall each sheet's rule.
	Earlier []*Binding
}

// Find returns the bindings of a file: those of maps, then forms with defined names, then tables with headers.
func Find(ctx context.Context, l *library.Library, f *File, o Options) (bindings []*Binding, err error) {
	var given *chain.Chain
	if o.Rule != "" {
		if given, err = l.Rule(o.Rule); err != nil {
			return nil, err
		}
	}
	for _, path := range o.Maps {
		mapped, err := readMap(ctx, l, f, path, given)
		if err != nil {
			return nil, err
		}
		bindings = append(bindings, mapped...)
	}
	var nearest error
	for _, sheet := range f.Sheets() {
		if slices.ContainsFunc(bindings, func(b *Binding) bool { return b.Sheet == sheet }) {
			continue
		}
		found, near, err := onSheet(ctx, l, f, sheet, given, o.Earlier)
		if err != nil {
			return nil, err
		}
		bindings, nearest = append(bindings, found...), cmp.Or(nearest, near)
	}
	switch {
	case len(bindings) == 0 && nearest == nil:
		return nil, nothingFound(ctx, l, f, given, o.Earlier)
	case len(bindings) == 0:
		return nil, nearest
	case given != nil && !slices.ContainsFunc(bindings, func(b *Binding) bool { return b.Chain == given }):
		return nil, fmt.Errorf("%s is for %s, not %s: leave out --rule, or change the rule that it names", f.Path, bindings[0].Rule, given.Name())
	}
	return bindings, checkOverlaps(f, bindings)
}

func onSheet(ctx context.Context, l *library.Library, f *File, sheet string, rule *chain.Chain, earlier []*Binding) (found []*Binding, nearest, err error) {
	if i := slices.IndexFunc(earlier, func(b *Binding) bool { return b.Sheet == sheet }); i >= 0 && rule == nil {
		if rule, err = l.Rule(earlier[i].Rule); err != nil {
			return nil, nil, fmt.Errorf("%s was filled with a rule that is not at hand: %w", f.Path, err)
		}
	}
	form, nearestForm, err := namedForm(ctx, l, f, sheet, rule)
	if form != nil || err != nil {
		return []*Binding{form}, nil, err
	}
	s := &scan{file: f, library: l, sheet: sheet}
	s.use(rule)
	if err := s.run(ctx); err != nil {
		return nil, nil, err
	}
	found, nearest, err = s.bindings(ctx)
	if nearestForm != nil && len(s.drafts) == 0 && err != nil {
		err = nearestForm
	}
	return found, cmp.Or(nearestForm, nearest), err
}

func nothingFound(ctx context.Context, l *library.Library, f *File, given *chain.Chain, earlier []*Binding) error {
	if i := slices.IndexFunc(earlier, func(b *Binding) bool { return b.Kind != Table }); i >= 0 {
		return MapNeeded(f, earlier[i])
	}
	if given != nil {
		return fmt.Errorf("%s has no header for %s in the first %d rows in use of any sheet: add a row with %s, or bind the cells with --map",
			f.Path, given.Name(), scanRows, wanted(slices.DeleteFunc(slices.Clone(given.Inputs), func(in *chain.Input) bool { return !in.Required() && in.Unless == nil })))
	}
	example := "NAME"
	rules, _ := l.Rules() // Those without faults are enough for a hint.
	for _, rule := range slices.Backward(rules) {
		for _, sheet := range f.Sheets() {
			if found, _, _ := onSheet(ctx, l, f, sheet, rule, nil); len(found) > 0 && found[0] != nil && (example == "NAME" || len(found[0].Head.Ignored) <= 1) {
				example = rule.Name()
			}
		}
	}
	return fmt.Errorf("%s does not name its rule: add --rule %s, or write %q in a cell above the header", f.Path, example, RulePrefix.En+example)
}

// MapNeeded is the error for an earlier binding that a fill would leave behind.
func MapNeeded(f *File, earlier *Binding) error {
	return fmt.Errorf("%s: the sheet %q was filled before with %s, and nothing binds it now: give its --map again, with any others", f.Path, earlier.Sheet, earlier.Rule)
}

// checkOverlaps refuses a cell that is written twice, or is both read and written.
func checkOverlaps(f *File, bindings []*Binding) error {
	type use struct {
		Link
		of       *Binding
		isResult bool
	}
	var uses []use
	for _, b := range bindings {
		for i, link := range slices.Concat(b.Inputs, b.Results) {
			if link.IsBound() {
				uses = append(uses, use{link, b, i >= len(b.Inputs)})
			}
		}
	}
	for i, a := range uses {
		for _, b := range uses[:i] {
			if (a.isResult || b.isResult) && a.At.Sheet == b.At.Sheet && a.of.Range(a.At).Overlaps(b.of.Range(b.At)) {
				return f.errorAt(a.At, "%s and %s are both bound here, and a result would overwrite the other: give each a place of its own", b.Name, a.Name)
			}
		}
	}
	return nil
}

// Range returns all the cells of a place.
func (b *Binding) Range(p Place) xlsx.Range {
	return xlsx.Range{From: p.In(b.First).Ref(), To: p.In(max(b.First, cmp.Or(b.Last, xlsx.MaxRow))).Ref()}
}
