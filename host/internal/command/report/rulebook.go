package report

import (
	"cmp"
	"context"
	"html/template"
	"slices"

	"github.com/kugi/kugi/host/internal/assure/example"
	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/catalog"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
)

// rulebookPage is what the template "rulebook" shows.
type rulebookPage struct {
	Title, Standing string
	Chapters        []*chapter
}

// chapter is one source.
type chapter struct {
	*chain.Source
	Articles []article
}

// article is one rule or clause.
type article struct {
	review.Entry
	Summary         []string
	Inputs, Results []field
	Lines           []line
	Demands         []demand
	Notes           []catalog.Note
	Examples        []workedExample
	// ReachedBy names the rules and clauses whose examples run this one.
	ReachedBy []string
}

type field struct {
	ID, Name, Unit, Label, Accepts string
	Symbol                         template.HTML
}

type demand struct {
	Formula            template.HTML
	Conditions         []condition
	Otherwise, Meaning string
}

type workedExample struct {
	Name, Source string
	Inputs       []string
	Rows         []comparison
}

type comparison struct {
	Outcome example.Outcome
	Cells   []string
	Remark  string
}

// RuleBook writes each of the register's rules and clauses beside its script.
func RuleBook(ctx context.Context, l *library.Library, register review.Register, path string, o view.Options) (view.Written, error) {
	w, err := newWriter(o)
	if err = cmp.Or(err, checkOutput(path)); err != nil {
		return view.Written{}, err
	}
	tested, err := example.Test(ctx, l)
	if err != nil {
		return view.Written{}, err
	}
	page := rulebookPage{Title: o.T("Rule book", "規準集"), Standing: register.Summary(o)}
	register = slices.Clone(register)
	slices.SortStableFunc(register, func(a, b review.Entry) int {
		return cmp.Or(trueFirst(b.Clause.IsSolver, a.Clause.IsSolver), cmp.Compare(a.Clause.Source.Name, b.Clause.Source.Name), trueFirst(a.Clause.IsRule, b.Clause.IsRule))
	})
	for i, e := range register {
		if i == 0 || e.Clause.Source.Name != register[i-1].Clause.Source.Name {
			page.Chapters = append(page.Chapters, &chapter{Source: e.Clause.Source})
		}
		last := page.Chapters[len(page.Chapters)-1]
		last.Articles = append(last.Articles, w.article(e, l.Chain(e.Clause), tested.Results))
	}
	return view.Written{Files: []string{path}}, write(ctx, w, path, "rulebook", page)
}

func trueFirst(a, b bool) int {
	rank := map[bool]int{false: 1}
	return rank[a] - rank[b]
}

func (w writer) article(e review.Entry, c *chain.Chain, results []example.Result) article {
	s := setter{typeset.Setter{Options: w.Options}}
	fieldOf := func(f *chain.Field) field {
		return field{Name: f.Name, Symbol: s.math(typeset.Symbol(f)), Unit: typeset.PrettyUnit(f.Unit(w.Units).Name), Label: f.Label.In(w.Lang)}
	}
	a := article{Entry: e, Summary: paragraphs(e.Clause.Summary.In(w.Lang)), Lines: s.lines(c), Notes: catalog.Notes(c, []*chain.Clause{e.Clause}, w.Options)}
	for _, in := range c.Inputs {
		f := fieldOf(&in.Field)
		f.ID, f.Accepts = lineID(in.Step), catalog.Accepts(in, w.Options)
		a.Inputs = append(a.Inputs, f)
	}
	a.Results = view.Each(c.Outputs, func(out *chain.Output) field { return fieldOf(&out.Field) })
	a.Demands = view.Each(catalog.DemandsAndOmissions(c, w.Options), func(d catalog.Demand) demand {
		return demand{s.math(d.Formula), view.Each(d.Conditions, s.condition), d.Otherwise(), d.Meaning(w.Lang)}
	})
	for _, r := range results {
		if name := r.Chain.Name(); name == e.Name {
			a.Examples = append(a.Examples, w.workedExample(r))
		} else if !slices.Contains(a.ReachedBy, name) && slices.Contains(r.Case.Used(), e.Clause) {
			a.ReachedBy = append(a.ReachedBy, name)
		}
	}
	return a
}

func (w writer) workedExample(r example.Result) workedExample {
	shown := workedExample{Name: r.Name, Source: r.Source}
	for _, name := range r.Chain.InputNames() {
		if text := r.Inputs[name]; text != "" && r.Inferred[name] != "" {
			shown.Inputs = append(shown.Inputs, name+" = "+text+w.T(" (inferred)", "（推定）"))
		} else if text != "" {
			shown.Inputs = append(shown.Inputs, name+" = "+text)
		}
	}
	shown.Rows = view.Each(r.Comparisons, func(c example.Comparison) comparison { return comparison{c.Outcome, c.Row(w.Options), c.Remark} })
	return shown
}
