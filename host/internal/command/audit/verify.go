package audit

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/formula"
	"github.com/kugi/kugi/host/internal/sheet/impact"
)

// mostChanges is how many are listed. All are counted.
const mostChanges = 10_000

// Kind is what has changed.
type Kind string

// The kinds. A Label is a header, a unit, or a text on one of kugi's sheets.
const (
	Input    Kind = "input"
	Result   Kind = "result"
	Formula  Kind = "formula"
	Label    Kind = "label"
	Case     Kind = "case"
	Sheet    Kind = "sheet"
	Script   Kind = "script"
	Approval Kind = "approval"
)

// Change is one thing that is not as it was when the workbook was filled. Was or Now is "" for nothing.
type Change struct {
	Kind Kind   `json:"kind"`
	Cell string `json:"cell,omitempty"`
	Name string `json:"name,omitempty"`
	Was  string `json:"was"`
	Now  string `json:"now"`
	// Follows marks a result that is right for the inputs as they are now.
	Follows bool `json:"follows_inputs,omitempty"`
}

// Verification is the report of a filled workbook.
type Verification struct {
	File  string `json:"file"`
	Kugi  string `json:"filled_by_kugi"`
	Cases int    `json:"cases"`
	Cells int    `json:"cells"`
	// Uncomputed counts the formulas that are as they were written, but have no stored value.
	Uncomputed int             `json:"cells_without_value"`
	Changed    int             `json:"changed"`
	Changes    []Change        `json:"changes"`
	Clauses    review.Register `json:"clauses"`
	Today      []Today         `json:"library"`
	// Since has the clauses whose standing in today's ledger is not the one that the workbook carries.
	Since review.Register `json:"ledger"`
}

// Today is how one of a workbook's rules compares with that of today's library.
type Today struct {
	Rule string `json:"rule"`
	Same bool   `json:"same"`
	// Unusable says why today's library cannot run the rule.
	Unusable string         `json:"unusable,omitempty"`
	Differs  []string       `json:"clauses_that_differ,omitempty"`
	Impact   *impact.Impact `json:"impact,omitempty"`
}

func (v *Verification) add(changes ...Change) {
	v.Changed += len(changes)
	v.Changes = append(v.Changes, changes[:min(len(changes), mostChanges-len(v.Changes))]...)
}

// Verify recomputes a filled workbook from the scripts and inputs that it carries, and compares every cell that kugi wrote.
func (b *Book) Verify(ctx context.Context) (*Verification, error) {
	v := &Verification{File: b.Path, Kugi: b.Record.Kugi, Changes: []Change{}, Clauses: b.Register(), Since: review.Register{}}
	b.verifyClauses(v)
	gone := b.missingSheets()
	v.add(view.Each(gone, func(name string) Change { return Change{Kind: Sheet, Was: name} })...)
	labels, err := b.changedLabels(ctx, b.Record.Labels)
	if err != nil {
		return nil, err
	}
	v.add(slices.DeleteFunc(labels, func(c Change) bool { return c.Kind == Sheet })...)
	for i, p := range b.Record.Plans {
		if slices.ContainsFunc(p.Inputs, func(l bind.Link) bool { return slices.Contains(gone, l.At.Sheet) }) || slices.Contains(gone, p.Sheet) {
			continue
		}
		if err := cmp.Or(b.verifyCases(ctx, v, i), b.compareWithToday(ctx, v, p.Binding)); err != nil {
			return nil, err
		}
	}
	return v, nil
}

// verifyClauses holds what the record says of each clause against the scripts and approvals that it carries.
func (b *Book) verifyClauses(v *Verification) {
	ledger := b.todayDesk.With(b.Library, append(b.todayDesk.Records(v.Clauses), b.Record.Approvals...))
	for _, e := range v.Clauses {
		switch recorded := b.Record.Clauses.Find(e.Name); {
		case !b.Desk.HasDigest(e.Clause, recorded.Digest):
			v.add(Change{Kind: Script, Name: e.Name, Was: review.Short(recorded.Digest), Now: review.Short(e.Digest)})
		case recorded.State != e.State:
			v.add(Change{Kind: Approval, Name: e.Name, Was: string(recorded.State), Now: e.Standing(view.Options{})})
		}
		if now := ledger.Entry(e.Clause); now.State != e.State {
			v.Since = append(v.Since, now)
		}
	}
}

func (b *Book) missingSheets() []string {
	names := view.Each(b.Record.Labels, func(l bind.Label) string { return l.At.Sheet })
	for _, p := range b.Record.Plans {
		names = slices.Concat(names, []string{p.Sheet}, view.Each(p.Inputs, func(l bind.Link) string { return l.At.Sheet }),
			view.Each(p.Cells, func(c formula.Cell) string { return c.At.Sheet }))
	}
	slices.Sort(names)
	return slices.DeleteFunc(slices.Compact(names), func(name string) bool { return name == "" || b.hasSheet(name) })
}

// changedLabels returns a Label change for each that reads otherwise, and a Sheet change for each whose sheet is gone.
func (b *Book) changedLabels(ctx context.Context, labels []bind.Label) (changes []Change, err error) {
	var present []bind.Label
	for _, l := range labels {
		if b.hasSheet(l.At.Sheet) {
			present = append(present, l)
		} else {
			changes = append(changes, Change{Kind: Sheet, Cell: l.At.String(), Was: l.Text})
		}
	}
	cells, err := b.Cells(ctx, view.Each(present, func(l bind.Label) bind.Place { return l.At })...)
	for i, cell := range cells {
		if now := bind.Shown(cell); !slices.Equal(strings.Fields(now), strings.Fields(present[i].Text)) {
			changes = append(changes, Change{Kind: Label, Cell: present[i].At.String(), Was: present[i].Text, Now: now})
		}
	}
	return changes, err
}

func (b *Book) compareWithToday(ctx context.Context, v *Verification, binding *bind.Binding) error {
	i := slices.IndexFunc(v.Today, func(t Today) bool { return t.Rule == binding.Rule })
	if i < 0 {
		i, v.Today = len(v.Today), append(v.Today, Today{Rule: binding.Rule})
	}
	t := &v.Today[i]
	rule, err := b.today.Rule(binding.Rule)
	if err != nil {
		t.Unusable = err.Error()
		return nil //nolint:nilerr // An auditor need not have the firm's library.
	}
	if t.Same = b.todayDesk.Digest(rule.Clause) == b.Desk.Digest(binding.Chain.Clause); t.Same {
		return nil
	}
	today := b.todayDesk.Register(rule.Clauses())
	t.Differs, t.Impact = nil, cmp.Or(t.Impact, impact.New())
	for _, e := range b.Desk.Register(binding.Chain.Clauses()) {
		if today.Find(e.Name).Digest != e.Digest {
			t.Differs = append(t.Differs, e.Name)
		}
	}
	defer t.Impact.Sort()
	return t.Impact.AddFile(ctx, b.File, binding, b.Library, b.today, rule)
}
