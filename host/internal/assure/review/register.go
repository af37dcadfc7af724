package review

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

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

// Signature is how far a record can be trusted.
type Signature string

// An approval that is Invalid or NotAllowed does not count.
const (
	Unsigned Signature = "unsigned"
	// Unchecked is a sound signature, with no allowed-signers file to say whose.
	Unchecked  Signature = "unchecked"
	Signed     Signature = "signed"
	NotAllowed Signature = "not-allowed"
	Invalid    Signature = "invalid"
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
}

// In names the state.
func (s State) In(o view.Options) string {
	return map[State]string{
		Draft: o.T("draft", "未承認"), Approved: o.T("approved", "承認済み"),
		Changed: o.T("changed since approval", "承認後に変更あり"), Revoked: o.T("revoked", "承認取消"),
	}[s]
}

// Standing says the state, and who decided it.
func (e Entry) Standing(o view.Options) string {
	if e.By == "" {
		return e.State.In(o)
	}
	signature := map[Signature]string{
		Unsigned: o.T("unsigned", "署名なし"), Signed: o.T("signed", "署名確認済み"),
		Unchecked:  o.T("signed, but no allowed-signers file was given", "署名あり・署名者は未確認"),
		NotAllowed: o.T("not counted: its key is not allowed for that name", "無効: 許可されていない鍵による署名"),
		Invalid:    o.T("not counted: its signature does not match", "無効: 署名が一致しません"),
	}[e.Signature]
	var through string
	if len(e.Through) > 0 {
		through = fmt.Sprintf(o.T(" through %s", "・%s による"), strings.Join(e.Through, ", "))
	}
	return fmt.Sprintf("%s%s (%s, %s, %s)", e.State.In(o), through, e.By, e.When.Format(time.DateOnly), signature)
}

// Provenance says where the script came from. It is "" for a bundled one.
func (e Entry) Provenance(o view.Options) string {
	return map[chain.Origin]string{
		chain.Override: o.T("overrides the bundled script", "同梱スクリプトを上書き"), chain.User: o.T("user's script", "利用者のスクリプト"),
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

// Summary gives the states in a few words: "draft", or "12 approved (unsigned), 1 draft; overrides the bundled script".
func (r Register) Summary(o view.Options) string {
	counts, names, provenance := map[string]int{}, []string{}, ""
	for _, e := range r {
		name := e.State.In(o)
		if e.State == Approved && e.Signature != Signed {
			name += map[Signature]string{Unsigned: o.T(" (unsigned)", "（署名なし）"), Unchecked: o.T(" (signer not checked)", "（署名者未確認）")}[e.Signature]
		}
		if counts[name]++; counts[name] == 1 {
			names = append(names, name)
		}
		if e.Origin == chain.Override || provenance == "" {
			provenance = e.Provenance(o)
		}
	}
	if len(names) > 1 {
		names = view.Each(names, func(name string) string { return fmt.Sprintf(o.T("%d %s", "%[2]s %[1]d"), counts[name], name) })
	}
	return view.Join("; ", strings.Join(names, ", "), provenance)
}

// Require returns an error unless every clause is approved, and if signed is set, by an allowed signer.
func (r Register) Require(signed bool) error {
	var lacking []string
	for _, e := range r {
		if e.State != Approved || signed && e.Signature != Signed {
			lacking = append(lacking, "\n  "+e.Name+": "+view.Printable(e.Standing(view.Options{})))
		}
	}
	if len(lacking) == 0 {
		return nil
	}
	need, key := "approved", ""
	if signed {
		need, key = "approved with an allowed signature", " --key KEY"
	}
	return fmt.Errorf("these are not %s:%s\nhave them reviewed, and record that with `kugi review approve %s --by NAME%s --rules DIR`",
		need, strings.Join(lacking, ""), r[0].Name, key)
}

// Print lists the clauses under a heading.
func (r Register) Print(p *view.Page) {
	p.Heading("Clauses used", "使用した条項")
	p.Table("  ", view.Each(r, func(e Entry) []string { return []string{e.Name, e.Clause.Cite(p.Lang), e.Status(p.Options)} }))
}

// PrintErrata lists the errata of the clauses, if they have any.
func (r Register) PrintErrata(p *view.Page) {
	heading := true
	for _, e := range r {
		for _, erratum := range e.Clause.Errata {
			if heading {
				p.Heading("Errata", "正誤")
			}
			heading = false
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
