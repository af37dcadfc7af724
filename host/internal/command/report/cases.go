package report

import (
	"cmp"
	"context"
	"fmt"
	"html/template"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/command/audit"
	"github.com/kugi/kugi/host/internal/present/figure"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/engine"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

const (
	// mostCases is about as many rows as a browser lays out in good time.
	mostCases = 50_000
	// mostOpen is how many calculations stand in the page at first. The others open on a click.
	mostOpen = 100
	// mostChanges is how many of a workbook's changes are listed.
	mostChanges = 20
)

// entry is a case's row in the summary, and its calculation.
type entry struct {
	Number                  int
	Title, Rule             string
	Status                  engine.Status
	Governing, Ratio, Share string
	ratio                   float64
	pieces                  pieces
	packed                  packed
	figures                 []figure.Figure
}

type openCase struct {
	Number  int
	Body    template.HTML
	Figures []template.HTML
}

type tally struct {
	Status engine.Status
	Count  int
}

// casesPage is what the template "cases" shows.
type casesPage struct {
	Title, Verdict, Standing string
	Verified                 bool
	Changes                  [][]string
	Today                    []string
	Rules                    []*chain.Clause
	Tallies                  []tally
	Entries                  []entry
	Open                     []openCase
	Clauses                  review.Register
	Sources                  []*chain.Source
	Packed                   struct {
		Skeletons []string `json:"skeletons"`
		Cases     []packed `json:"cases"`
	}
}

// Cases writes the report of a file's cases.
func Cases(ctx context.Context, book *audit.Book, path string, o view.Options, progress func(share float64)) (*Written, error) {
	w, err := newWriter(o)
	if err = cmp.Or(err, checkOutput(path), book.CheckHeaders(ctx)); err != nil {
		return nil, err
	}
	page := &casesPage{Title: filepath.Base(book.Path), Clauses: book.Register()}
	page.Standing, page.Sources = page.Clauses.Summary(o), sourcesOf(page.Clauses)
	if err := w.verify(ctx, book, page); err != nil {
		return nil, err
	}
	store, expected := &packer{numbers: map[string]int{}}, 0
	for i, b := range book.Bindings {
		if !slices.Contains(page.Rules, b.Chain.Clause) {
			page.Rules = append(page.Rules, b.Chain.Clause)
		}
		if book.Record != nil {
			expected += book.Record.Cases[i]
		}
	}
	keep := func(e entry) error {
		if len(page.Entries) == mostCases {
			return fmt.Errorf("%s has more than %d cases, which is more than a browser can show: split it, and report each part", book.Path, mostCases)
		}
		e.packed, e.pieces = store.pack(e.pieces), pieces{}
		if page.Entries = append(page.Entries, e); progress != nil && expected > 0 {
			progress(float64(len(page.Entries)) / float64(expected))
		}
		return nil
	}
	for _, b := range book.Bindings {
		if err := w.readCases(ctx, book, b, keep); err != nil {
			return nil, err
		}
	}
	if err := page.arrange(store); err != nil {
		return nil, err
	}
	return &Written{path, page}, write(ctx, w, path, "cases", page)
}

func (w writer) verify(ctx context.Context, book *audit.Book, page *casesPage) error {
	if book.Record == nil {
		page.Verified, page.Verdict = true, w.T("The file has not been filled. Its cases are computed with today's library.", "未計算のファイルです。現在のライブラリで計算しました。")
		return nil
	}
	v, err := book.Verify(ctx)
	if err != nil {
		return err
	}
	page.Verified, page.Verdict = v.OK(), v.Verdict(w.Options)
	if !v.OK() {
		page.Verdict += w.T(" This report is computed from the inputs as they are now.", "本書は現在の入力値で再計算したものです。")
	}
	page.Changes = view.Each(v.Changes[:min(len(v.Changes), mostChanges)], func(c audit.Change) []string { return c.Row(w.Options) })
	for _, t := range v.Today {
		if !t.Same {
			page.Today = append(page.Today, t.In(w.Options))
		}
	}
	for _, e := range v.Since {
		page.Today = append(page.Today, e.Name+w.T(": now ", ": 現在 ")+e.Standing(w.Options))
	}
	return nil
}

// readCases typesets on all cores, and calls keep in the order of the rows.
func (w writer) readCases(ctx context.Context, book *audit.Book, b *bind.Binding, keep func(entry) error) error {
	reader, err := bind.NewReader(ctx, book.Library, book.File, b)
	if err != nil {
		return err
	}
	if b.Kind == bind.Form {
		return reader.Each(ctx, func(c *bind.Case) error {
			e, err := w.entry(c)
			return cmp.Or(err, keep(e))
		})
	}
	return bind.Stream(ctx, []*bind.Reader{reader}, func(chunk *bind.Chunk[[]entry]) (err error) {
		chunk.Work = make([]entry, len(chunk.Cases[0]))
		for i := 0; i < len(chunk.Work) && err == nil; i++ {
			chunk.Work[i], err = w.entry(&chunk.Cases[0][i])
		}
		return err
	}, func(chunk *bind.Chunk[[]entry]) (err error) {
		for i := 0; i < len(chunk.Work) && err == nil; i++ {
			err = keep(chunk.Work[i])
		}
		return err
	})
}

func (w writer) entry(c *bind.Case) (entry, error) {
	e := entry{Title: c.Title(), Rule: c.Chain.Name(), Status: c.Status, Governing: c.Reason(w.Lang), ratio: -1, figures: figure.OfCase(c.Case, w.Options)}
	switch v, made := c.Governing(); {
	case made && v.HasRatio:
		e.ratio, e.Ratio, e.Share = v.Ratio, trace.Ratio(v), fmt.Sprintf("%.0f%%", 100*max(0, min(v.Ratio, 1)))
		fallthrough
	case made:
		e.Governing = v.Check.Label.In(w.Lang)
	case c.Status != engine.Error:
		e.Governing = w.T("no check made", "未検定")
	}
	var markup strings.Builder
	err := w.templates.ExecuteTemplate(&markup, "calculation", w.calculation(c))
	e.pieces = splitLines(markup.String())
	return e, err
}

// arrange puts the cases that need attention first, opens the first of them, and packs the rest.
func (p *casesPage) arrange(store *packer) error {
	slices.SortStableFunc(p.Entries, func(a, b entry) int {
		return cmp.Or(cmp.Compare(max(b.Status, engine.Range), max(a.Status, engine.Range)), cmp.Compare(b.ratio, a.ratio))
	})
	p.Tallies = []tally{{Status: engine.OK}, {Status: engine.Range}, {Status: engine.NG}, {Status: engine.Error}}
	for i := range p.Entries {
		e := &p.Entries[i]
		e.Number = i + 1
		p.Tallies[e.Status].Count++
		if i >= mostOpen {
			p.Packed.Skeletons, p.Packed.Cases = store.skeletons, append(p.Packed.Cases, e.packed)
			continue
		}
		open := openCase{Number: e.Number, Body: store.unpack(e.packed)}
		for _, f := range e.figures {
			picture, err := f.InlineSVG()
			if err != nil {
				return err
			}
			open.Figures = append(open.Figures, template.HTML(picture)) // Its text is escaped.
		}
		p.Open = append(p.Open, open)
	}
	return nil
}

func sourcesOf(register review.Register) (sources []*chain.Source) {
	for _, e := range register {
		if s := e.Clause.Source; !e.Clause.IsSolver && !slices.ContainsFunc(sources, func(o *chain.Source) bool { return o.Name == s.Name }) {
			sources = append(sources, s)
		}
	}
	return sources
}

// Written is the report of writing a report.
type Written struct {
	path string
	page *casesPage
}

// OK reports whether every case is OK, and the workbook as it was filled.
func (r *Written) OK() bool {
	return r.page.Verified && r.page.Tallies[engine.OK].Count == len(r.page.Entries)
}

// Print names the file, and counts the statuses.
func (r *Written) Print(p *view.Page) {
	counts := view.Each(r.page.Tallies, func(t tally) string { return fmt.Sprint(t.Count, " ", t.Status) })
	p.Linef("Wrote %s: %s", "%s を作成しました: %s", r.path, strings.Join(counts, ", "))
	p.Line(r.page.Verdict)
}

// WriteJSON writes all that Print does.
func (r *Written) WriteJSON(w io.Writer, _ view.Options) error {
	counts := map[string]int{}
	for _, t := range r.page.Tallies {
		counts[t.Status.String()] = t.Count
	}
	return view.WriteJSON(w, struct {
		Files    []string       `json:"files"`
		Statuses map[string]int `json:"statuses"`
		Changed  bool           `json:"changed_since_fill"`
	}{[]string{r.path}, counts, !r.page.Verified})
}
