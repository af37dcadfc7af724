package review

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/kugi/kugi/host/internal/base/failure"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// State is a clause's standing in the ledger.
type State string

// The states.
const (
	Draft    State = "draft"
	Approved State = "approved"
	Changed  State = "changed"
	Revoked  State = "revoked"
)

// Entry is the standing of one clause. By, When, Note and Signature are those of the record that decides it.
type Entry struct {
	Clause    *chain.Clause `json:"-"`
	Name      string        `json:"name"`
	Citation  string        `json:"citation"`
	Digest    string        `json:"digest"`
	Origin    chain.Origin  `json:"origin"`
	State     State         `json:"review"`
	By        string        `json:"by,omitempty"`
	When      time.Time     `json:"when,omitzero"`
	Note      string        `json:"note,omitempty"`
	Signature Signature     `json:"signature,omitempty"`
	// Through names the clauses that a change or a revocation came through.
	Through []string `json:"through,omitempty"`
	// ApprovalVersion is that of the approval, if the State is Approved. Version 1 covers less than the Digest does.
	ApprovalVersion int `json:"approval_version,omitempty"`
	// UsesRevoked names the revoked clauses that one which was not approved uses.
	UsesRevoked []string `json:"uses_revoked,omitempty"`
}

// In names the state.
func (s State) In(o view.Options) string {
	return map[State]string{
		Draft: o.T("draft"), Approved: o.T("approved"),
		Changed: o.T("changed since approval"), Revoked: o.T("revoked"),
	}[s]
}

// Standing says the state, who decided it, and what else a reader must know of it.
func (e Entry) Standing(o view.Options) string {
	text := e.State.In(o)
	if len(e.Through) > 0 {
		text += fmt.Sprintf(o.T(" through %s"), strings.Join(e.Through, ", "))
	}
	if e.By != "" {
		text += fmt.Sprintf(" (%s, %s, %s)", e.By, e.When.Format(time.DateOnly), e.Signature.In(o))
	}
	if len(e.UsesRevoked) > 0 {
		text += fmt.Sprintf(o.T("; uses %s, revoked"), strings.Join(e.UsesRevoked, ", "))
	}
	return view.Join("; ", text, e.Gap(o))
}

// Gap says what the clause's approval does not cover, or is "".
func (e Entry) Gap(o view.Options) string {
	if e.ApprovalVersion != 1 {
		return ""
	}
	return o.T("version 1 approval: symbols, other names, titles, display units and load marks are not covered")
}

// Brief is the state with all that qualifies it, for a list that has no room for who decided it.
func (e Entry) Brief(o view.Options) string {
	e.By = ""
	return e.Standing(o)
}

// Provenance says where the script came from. It is "" for a bundled one.
func (e Entry) Provenance(o view.Options) string {
	return map[chain.Origin]string{
		chain.Override: o.T("overrides the bundled script"), chain.User: o.T("user's script"),
	}[e.Origin]
}

// Status is the standing and the provenance.
func (e Entry) Status(o view.Options) string { return view.Join("; ", e.Standing(o), e.Provenance(o)) }

// Register is the standing of several clauses.
type Register []Entry

// Find returns the entry of a name. One that is missing is a draft.
func (r Register) Find(name string) Entry {
	if i := slices.IndexFunc(r, func(e Entry) bool { return e.Name == name }); i >= 0 {
		return r[i]
	}
	return Entry{Name: name, State: Draft}
}

// Revoked returns the entries whose approval has been withdrawn.
func (r Register) Revoked() Register {
	return slices.DeleteFunc(slices.Clone(r), func(e Entry) bool { return e.State != Revoked })
}

// Summary gives the states in a few words, with a revocation first: "draft", or
// "1 revoked, 12 approved (unsigned); overrides the bundled script".
func (r Register) Summary(o view.Options) string {
	var states []string
	var gap, provenance string
	counts := map[string]int{}
	for _, e := range r {
		state := e.countedAs(o)
		counts[state]++
		if counts[state] == 1 && e.State == Revoked {
			states = slices.Insert(states, 0, state)
		} else if counts[state] == 1 {
			states = append(states, state)
		}
		if e.Origin == chain.Override || provenance == "" {
			provenance = e.Provenance(o)
		}
		gap = cmp.Or(gap, e.Gap(o))
	}
	if len(states) > 1 {
		states = view.Each(states, func(state string) string { return fmt.Sprintf(o.T("%d %s"), counts[state], state) })
	}
	return view.Join("; ", strings.Join(states, ", "), provenance, gap)
}

// countedAs is the state, with what an approval's signature lacks.
func (e Entry) countedAs(o view.Options) string {
	switch {
	case e.State == Approved && e.Signature == Unsigned:
		return e.State.In(o) + o.T(" (unsigned)")
	case e.State == Approved && e.Signature == Unchecked:
		return e.State.In(o) + o.T(" (signer not checked)")
	}
	return e.State.In(o)
}

// Require returns an error unless every clause is approved, and if signed is set, by an allowed signer.
func (r Register) Require(signed bool) error {
	var lacking lang.Text
	for _, e := range r {
		isEnough := e.State == Approved && (!signed || e.Signature == Signed)
		if !isEnough {
			lacking.En += "\n  " + e.Name + ": " + view.Printable(e.Standing(view.Options{}))
			lacking.Ja += "\n  " + e.Name + ": " + view.Printable(e.Standing(view.Options{Lang: lang.Japanese}))
		}
	}
	if lacking.En == "" {
		return nil
	}
	return failure.Mark(failure.ErrNotApproved, r.notApproved(lacking, signed))
}

func (r Register) notApproved(lacking lang.Text, signed bool) error {
	if signed {
		return lang.Errorf("these are not approved with an allowed signature:%s\nhave them reviewed, and record that with `kugi review approve %s --by NAME --key KEY --rules DIR`", lacking, r[0].Name)
	}
	return lang.Errorf("these are not approved:%s\nhave them reviewed, and record that with `kugi review approve %s --by NAME --rules DIR`", lacking, r[0].Name)
}

// Print lists the clauses under a heading.
func (r Register) Print(p *view.Page) {
	p.Heading("Clauses used")
	p.Table("  ", view.Each(r, func(e Entry) []string { return []string{e.Name, e.Clause.Cite(p.Lang), e.Status(p.Options)} }))
}

// PrintErrata lists the errata of the clauses, if they have any.
func (r Register) PrintErrata(p *view.Page) {
	if slices.ContainsFunc(r, func(e Entry) bool { return len(e.Clause.Errata) > 0 }) {
		p.Heading("Errata")
	}
	for _, e := range r {
		for _, erratum := range e.Clause.Errata {
			p.Wrap("  - ", e.Clause.Cite(p.Lang)+": "+erratum.In(p.Lang))
		}
	}
}

// Listing is the report of the review commands.
type Listing struct{ Register Register }

// OK is false if an approval has lapsed or does not count. A draft is no finding.
func (l Listing) OK() bool {
	return !slices.ContainsFunc(l.Register, func(e Entry) bool { return e.State != Approved && e.By != "" })
}

// Print writes a line for each clause.
func (l Listing) Print(p *view.Page) {
	p.Table("", view.Each(l.Register, func(e Entry) []string {
		return []string{e.Name, Short(e.Digest), view.Join(": ", e.Status(p.Options), e.Note)}
	}))
}

// WriteJSON writes the entries.
func (l Listing) WriteJSON(w io.Writer, _ view.Options) error {
	return view.WriteJSON(w, struct {
		Clauses Register `json:"clauses"`
	}{l.Register})
}
