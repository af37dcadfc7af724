package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"golang.org/x/text/collate"
	"golang.org/x/text/language"

	"github.com/kugi/kugi/host/internal/assure/example"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
)

const (
	validationPage = "docs/validation.md"
	preamble       = `# Validation

<!-- Written by "go run ./host/internal/dev/rebuild". Edit the examples beside the scripts, not this page. -->

Every figure here comes from running the worked examples, as ` + "`kugi test`" + ` does. A *published* value is one that a paper,
handbook or textbook prints. It counts as reproduced within its tolerance, which is about the rounding of the printed
inputs and result unless the example says otherwise. A value that is not reproduced is listed with its reason, and is
never counted as a pass. The *other* values are from separate calculations and limit cases.

Reproducing a table shows that a script says what its source says. It does not show that the source is right: the
plots against tests speak to that. The examples were transcribed and checked by language models.

`
)

// source is the results of one source's examples.
type source struct {
	cited   *chain.Source
	results []example.Result
}

// tally sums up the published values under one heading.
type tally struct {
	heading        string
	passed, missed int
	worst          float64
}

func (t *tally) add(c example.Comparison) {
	if c.Outcome != example.Passed {
		t.missed++
		return
	}
	t.passed++
	if deviation, known := c.Deviation(); known {
		t.worst = max(t.worst, math.Abs(deviation))
	}
}

func (t *tally) row() string {
	if t.passed == 0 {
		return fmt.Sprintf("| %s | 0 | | %d |", t.heading, t.missed)
	}
	return fmt.Sprintf("| %s | %d | %.2f%% | %d |", t.heading, t.passed, 100*t.worst, t.missed)
}

func writeValidation(ctx context.Context, l *library.Library, out string) error {
	report, err := example.Test(ctx, l)
	if err != nil {
		return err
	}
	if !report.OK() {
		return fmt.Errorf("%d expected values fail: run kugi test", report.Count(example.Failed))
	}
	var sources []*source
	for _, r := range report.Results {
		i := slices.IndexFunc(sources, func(s *source) bool { return s.cited.Name == r.Chain.Clause.Source.Name })
		if i < 0 {
			i = len(sources)
			sources = append(sources, &source{cited: r.Chain.Clause.Source})
		}
		sources[i].results = append(sources[i].results, r)
	}
	var overview, sections strings.Builder
	overview.WriteString("| source | published values reproduced | worst error among them | not reproduced | other values passed |\n|---|--:|--:|--:|--:|\n")
	for _, s := range sources {
		total, tables, others := s.tallies()
		fmt.Fprintf(&overview, "%s %d |\n", total.row(), others)
		if len(tables) == 0 {
			continue
		}
		fmt.Fprintf(&sections, "\n## %s\n\n| printed in | reproduced | worst error | not reproduced |\n|---|--:|--:|--:|\n", s.cited.Name)
		sections.WriteString(strings.Join(view.Each(tables, (*tally).row), "\n") + "\n" + s.exceptions())
		if err := s.plot(&sections, out); err != nil {
			return err
		}
	}
	return writeFile(out, validationPage, []byte(preamble+overview.String()+sections.String()))
}

func (s *source) tallies() (total tally, tables []*tally, others int) {
	total.heading = "`" + s.cited.Name + "`"
	for _, r := range s.results {
		for _, c := range r.Comparisons {
			if r.Kind != example.Published {
				others++
				continue
			}
			heading := printedIn(r, c)
			i := slices.IndexFunc(tables, func(t *tally) bool { return t.heading == heading })
			if i < 0 {
				i = len(tables)
				tables = append(tables, &tally{heading: heading})
			}
			tables[i].add(c)
			total.add(c)
		}
	}
	order := collate.New(language.English, collate.Numeric)
	slices.SortStableFunc(tables, func(a, b *tally) int { return order.CompareString(a.heading, b.heading) })
	return total, tables, others
}

// printedIn is where a value is printed, without the author of the source itself or the row of a table.
func printedIn(r example.Result, c example.Comparison) string {
	place := strings.TrimPrefix(cmp.Or(c.Source, r.Source), r.Chain.Clause.Source.Short.En+", ")
	for _, row := range []string{", No.", ": "} {
		place, _, _ = strings.Cut(place, row)
	}
	return strings.ReplaceAll(place, "|", `\|`)
}

func (s *source) exceptions() string {
	var rows []string
	for _, r := range s.results {
		for _, c := range r.Comparisons {
			if c.Outcome == example.NotReproduced {
				rows = append(rows, fmt.Sprintf("| %s | `%s` | %s | %s | %s |\n", r.Name, c.Name, c.Text, c.GotText, c.NotReproduced))
			}
		}
	}
	if len(rows) == 0 {
		return ""
	}
	return "\n<details><summary>Not reproduced, and why</summary>\n\n| example | value | printed | kugi | reason |\n|---|---|--:|--:|---|\n" + strings.Join(rows, "") + "\n</details>\n"
}
