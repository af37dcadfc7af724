package catalog

import (
	"io"
	"strings"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/present/trace"
	"github.com/kugi/kugi/host/internal/present/typeset"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/fault"
)

// Description is the report of one rule or clause. Register has it first, and then all that it uses.
type Description struct {
	Chain    *chain.Chain
	Register review.Register
}

// OK is true.
func (Description) OK() bool { return true }

// Print writes what it takes and gives, its formulas, its limits and its notes.
func (d Description) Print(p *view.Page) {
	c, clause, s := d.Chain, d.Chain.Clause, typeset.Setter{Options: p.Options}
	p.Line(clause.Name + ": " + clause.Title.In(p.Lang))
	p.Line(clause.Cite(p.Lang) + " · " + clause.Pos.String())
	p.Line(d.Register[0].Status(p.Options) + " · " + review.Short(d.Register[0].Digest))
	for paragraph := range strings.SplitSeq(clause.Summary.In(p.Lang)+"\n\n"+clause.Source.Reference, "\n\n") {
		p.Gap()
		p.Wrap("", paragraph)
	}
	if !clause.IsSolver {
		d.printFields(p)
		p.Heading("Formulas", "計算式")
		trace.PrintLines(p, "  ", trace.Lines(c, s), s)
	}
	for i, demand := range Demands(c, p.Options) {
		if i == 0 {
			p.Heading("Checks and limits", "検定と適用範囲")
		}
		p.Wrap("  - ", demand.In(p.Options))
	}
	var heading string
	for _, note := range Notes(c, c.Clauses(), p.Options) {
		if note.Heading != heading {
			heading = note.Heading
			p.Heading(heading, "")
		}
		if note.Clause != clause.Name {
			note.Text += " [" + note.Clause + "]"
		}
		p.Wrap("  - ", note.Text)
	}
	if len(d.Register) > 1 {
		d.Register[1:].Print(p)
	}
	if !clause.IsRule && !clause.IsSolver {
		p.Heading("Script", "スクリプト")
		p.Lines("  ", clause.Script)
	}
}

func (d Description) printFields(p *view.Page) {
	row := func(f *chain.Field) []string {
		return []string{f.Name, f.Symbol, f.Unit(p.Units).Name, f.Label.In(p.Lang)}
	}
	p.Heading("Inputs", "入力")
	p.Table("  ", view.Each(d.Chain.Inputs, func(in *chain.Input) []string { return append(row(&in.Field), Accepts(in, p.Options)) }))
	p.Heading("Results", "結果")
	p.Table("  ", view.Each(d.Chain.Outputs, func(out *chain.Output) []string { return row(&out.Field) }))
}

type fieldJSON struct {
	Name     string   `json:"name"`
	Symbol   string   `json:"symbol"`
	Label    string   `json:"label"`
	Unit     string   `json:"unit"`
	Choices  []string `json:"choices,omitempty"`
	Required bool     `json:"required,omitempty"`
	Unless   string   `json:"unless,omitempty"`
	Default  string   `json:"default,omitempty"`
	Range    []string `json:"range,omitempty"`
}

type demandJSON struct {
	Formula    *trace.Written `json:"formula"`
	Conditions []string       `json:"conditions,omitempty"`
	Otherwise  string         `json:"otherwise"`
	Meaning    string         `json:"meaning"`
}

// WriteJSON writes all that Print does.
func (d Description) WriteJSON(w io.Writer, o view.Options) error {
	c, s := d.Chain, typeset.Setter{Options: o}
	field := func(f *chain.Field) fieldJSON {
		j := fieldJSON{Name: f.Name, Symbol: f.Symbol, Label: f.Label.In(o.Lang), Unit: f.Type.Dim.String()}
		if f.Type.Options != nil {
			j.Choices = f.Type.Options.Values()
		}
		return j
	}
	input := func(in *chain.Input) fieldJSON {
		j := field(&in.Field)
		j.Required, j.Default, j.Range = in.Required(), in.DefaultText, view.Each(in.Bounds, func(b chain.Bound) string { return b.Text })
		if in.Unless != nil {
			j.Unless = in.Unless.Name
		}
		return j
	}
	demand := func(d Demand) demandJSON {
		return demandJSON{trace.Write(d.Formula), view.Each(d.Conditions, func(c trace.Condition) string { return c.In(view.Plain) }), d.Otherwise(), d.Meaning(o.Lang)}
	}
	return view.WriteJSON(w, struct {
		itemJSON
		Summary   string           `json:"summary"`
		Reference string           `json:"reference"`
		Script    fault.Pos        `json:"script"`
		Inputs    []fieldJSON      `json:"inputs"`
		Outputs   []fieldJSON      `json:"outputs"`
		Steps     []trace.StepJSON `json:"steps"`
		Demands   []demandJSON     `json:"checks_and_limits"`
		Notes     []Note           `json:"notes"`
		Uses      review.Register  `json:"uses"`
	}{
		itemJSON{d.Register[0], c.Clause.Title.In(o.Lang)}, c.Clause.Summary.In(o.Lang), c.Clause.Source.Reference, c.Clause.Pos,
		view.Each(c.Inputs, input), view.Each(c.Outputs, func(out *chain.Output) fieldJSON { return field(&out.Field) }),
		view.Each(trace.Lines(c, s), func(l trace.Line) trace.StepJSON { return l.JSON(s) }),
		view.Each(Demands(c, o), demand), append([]Note{}, Notes(c, c.Clauses(), o)...), d.Register[1:],
	})
}
