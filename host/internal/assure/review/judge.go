package review

import (
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// finding is what one record says of a clause.
type finding struct {
	record    Record
	state     State
	signature Signature
}

// weight orders findings. An approval that holds outweighs one that has lapsed, which outweighs one that
// never counted. Among those that hold, a better signature weighs more, and then a later version.
func (f finding) weight() []int {
	switch f.state {
	case Draft:
		return []int{0}
	case Approved:
		return []int{2, slices.Index([]Signature{Unsigned, Unchecked, Signed}, f.signature), f.record.Version}
	default:
		return []int{1}
	}
}

// judge finds a clause's standing. The latest of the weightiest findings decides it.
func (d *Desk) judge(clause *chain.Clause) Entry {
	e := Entry{Clause: clause, Name: clause.Name, Citation: clause.Cite(lang.English), Digest: d.Digest(clause), Origin: clause.Origin, State: Draft}
	findings := d.findings(clause)
	if len(findings) == 0 {
		d.noteRevokedCover(&e)
	} else {
		slices.Reverse(findings)
		best := slices.MaxFunc(findings, func(a, b finding) int { return slices.Compare(a.weight(), b.weight()) })
		e.decideBy(best)
		if best.state == Changed {
			e.Through = d.changedSince(best.record, clause)
		}
	}
	d.noteRevokedUses(&e)
	return e
}

func (e *Entry) decideBy(f finding) {
	e.State, e.Signature = f.state, f.signature
	e.By, e.When, e.Note = f.record.By, f.record.When, f.record.Note
	e.ApprovalVersion = 0
	if f.state == Approved {
		e.ApprovalVersion = f.record.Version
	}
}

// findings returns one for each record that names a clause and has not been revoked, in order of time.
func (d *Desk) findings(clause *chain.Clause) (findings []finding) {
	for _, r := range d.records {
		if r.digestOf(clause.Name) == "" {
			continue
		}
		if r.Action == approval && d.revoked(r, clause.Name) {
			continue
		}
		f := finding{record: r, state: Approved, signature: d.trust(r)}
		switch {
		case r.Action == revocation:
			f.state = Revoked
		case !f.signature.counts():
			f.state = Draft
		case !d.holds(r, clause):
			f.state = Changed
		}
		findings = append(findings, f)
	}
	return withoutSuperseded(findings)
}

// withoutSuperseded drops the approvals of version 1 once one of a later version has lapsed.
// They may not see the change that it saw, and would keep the clause approved.
func withoutSuperseded(findings []finding) []finding {
	hasLapsed := func(f finding) bool { return f.record.Version > 1 && f.state == Changed }
	if !slices.ContainsFunc(findings, hasLapsed) {
		return findings
	}
	return slices.DeleteFunc(findings, func(f finding) bool { return f.record.Version == 1 && f.state == Approved })
}

// revoked reports whether an approval no longer counts for a name. Revoking its own subject withdraws all of it.
func (d *Desk) revoked(a Record, name string) bool {
	id := a.id()
	return slices.ContainsFunc(d.records, func(r Record) bool {
		return r.Action == revocation && (r.Name == name || r.Name == a.Name) && slices.Contains(r.Revokes, id)
	})
}

// noteRevokedCover marks a clause whose only approvals were those of rules since revoked.
func (d *Desk) noteRevokedCover(e *Entry) {
	for _, r := range d.records {
		coveredIt := func(a Record) bool {
			return a.Name == r.Name && a.Covers[e.Name] != "" && slices.Contains(r.Revokes, a.id())
		}
		if r.Action == revocation && slices.ContainsFunc(d.records, coveredIt) {
			e.decideBy(finding{record: r, state: Revoked, signature: d.trust(r)})
			e.Through = []string{r.Name}
		}
	}
}

// noteRevokedUses takes the approval from a clause that uses a revoked one. A clause that has none names them.
func (d *Desk) noteRevokedUses(e *Entry) {
	wasApproved := e.State == Approved
	for _, clause := range d.library.Chain(e.Clause).Clauses()[1:] {
		used := d.Entry(clause)
		isItselfRevoked := used.State == Revoked && len(used.Through) == 0
		if isItselfRevoked && wasApproved {
			e.decideBy(finding{record: Record{By: used.By, When: used.When, Note: used.Note}, state: Revoked, signature: used.Signature})
			e.Through = append(e.Through, used.Name)
		} else if isItselfRevoked && e.State != Revoked {
			e.UsesRevoked = append(e.UsesRevoked, used.Name)
		}
	}
}

// changedSince returns the innermost clauses that differ from those an approval covered.
func (d *Desk) changedSince(r Record, clause *chain.Clause) (names []string) {
	differs := func(c *chain.Clause) bool { return !d.holds(r, c) }
	for _, used := range d.library.Chain(clause).Clauses()[1:] {
		if differs(used) && !slices.ContainsFunc(d.library.Chain(used).Clauses()[1:], differs) {
			names = append(names, used.Name)
		}
	}
	return names
}
