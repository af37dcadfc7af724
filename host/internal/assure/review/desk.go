package review

import (
	"os"
	"path/filepath"
	"slices"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
)

// Desk holds a library's scripts against a ledger. It is for one goroutine.
type Desk struct {
	library *library.Library
	records []Record
	// signers is nil if there is no allowed-signers file.
	signers []signer
	digests map[*chain.Clause]string
	entries map[*chain.Clause]Entry
}

// Open reads the ledger of the library's folder, and the allowed signers from that folder or from the file named.
func Open(l *library.Library, signersFile string) (*Desk, error) {
	records, err := readLedger(l.Dir)
	if err != nil {
		return nil, err
	}
	d := (&Desk{}).With(l, records)
	if beside := filepath.Join(l.Dir, SignersName); signersFile == "" && l.Dir != "" {
		if _, err := os.Lstat(beside); err == nil {
			signersFile = beside
		}
	}
	if signersFile != "" {
		d.signers, err = readSigners(signersFile)
	}
	return d, err
}

// With returns a desk for other scripts and records, which trusts the same signers.
func (d *Desk) With(l *library.Library, records []Record) *Desk {
	records = slices.Clone(records)
	slices.SortStableFunc(records, func(a, b Record) int { return a.When.Compare(b.When) })
	return &Desk{l, records, d.signers, map[*chain.Clause]string{}, map[*chain.Clause]Entry{}}
}

// Joined returns a desk that also has another's records, and its signers if this one has none.
func (d *Desk) Joined(other *Desk) *Desk {
	joined := d.With(d.library, slices.Concat(d.records, other.records))
	if joined.signers == nil {
		joined.signers = other.signers
	}
	return joined
}

// Records returns those that bear on any of the entries.
func (d *Desk) Records(register Register) []Record {
	return slices.DeleteFunc(slices.Clone(d.records), func(r Record) bool {
		return !slices.ContainsFunc(register, func(e Entry) bool { return r.digestOf(e.Name) != "" })
	})
}

// Register returns the standing of each clause.
func (d *Desk) Register(clauses []*chain.Clause) Register { return view.Each(clauses, d.Entry) }

// Entry returns a clause's standing.
func (d *Desk) Entry(clause *chain.Clause) Entry {
	if _, known := d.entries[clause]; !known {
		e := Entry{Clause: clause, Name: clause.Name, Citation: clause.Cite(lang.English), Digest: d.Digest(clause), Origin: clause.Origin, State: Draft}
		d.judge(&e)
		d.entries[clause] = e
	}
	return d.entries[clause]
}

func (d *Desk) judge(e *Entry) {
	// Of the records that bear on the clause, the latest of the highest rank decides.
	const (
		untrusted = iota + 1
		outdated
		approved // and above it, one rank for each degree of trust
	)
	best := 0
	for _, r := range d.records {
		digest := r.digestOf(e.Name)
		if digest == "" || r.Action == approval && d.revoked(r, e.Name) {
			continue
		}
		signature, state, rank := d.trust(r), Approved, 0
		switch {
		case r.Action == revocation:
			state, rank = Revoked, outdated
		case signature == Invalid || signature == NotAllowed:
			state, rank = Draft, untrusted
		case digest != e.Digest:
			state, rank = Changed, outdated
		default:
			rank = approved + slices.Index([]Signature{Unsigned, Unchecked, Signed}, signature)
		}
		if rank < best {
			continue
		}
		best, e.State, e.By, e.When, e.Note, e.Signature, e.Through = rank, state, r.By, r.When, r.Note, signature, nil
		if state == Changed {
			e.Through = d.changedSince(r, e.Clause)
		}
	}
	if e.State == Draft && best == 0 {
		d.noteRevokedCover(e)
	}
	if e.State == Approved {
		d.checkUsed(e)
	}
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
		if r.Action == revocation && slices.ContainsFunc(d.records, func(a Record) bool {
			return a.Name == r.Name && a.Covers[e.Name] != "" && slices.Contains(r.Revokes, a.id())
		}) {
			e.State, e.By, e.When, e.Note, e.Signature, e.Through = Revoked, r.By, r.When, r.Note, d.trust(r), []string{r.Name}
		}
	}
}

// checkUsed takes the approval from a clause that uses a revoked one.
func (d *Desk) checkUsed(e *Entry) {
	for _, used := range d.library.Chain(e.Clause).Clauses()[1:] {
		if u := d.Entry(used); u.State == Revoked && len(u.Through) == 0 {
			e.State, e.By, e.When, e.Note, e.Signature, e.Through = Revoked, u.By, u.When, u.Note, u.Signature, append(e.Through, u.Name)
		}
	}
}

// changedSince returns the innermost clauses that differ from those an approval covered.
func (d *Desk) changedSince(r Record, clause *chain.Clause) (names []string) {
	differs := func(c *chain.Clause) bool { return r.digestOf(c.Name) != d.Digest(c) }
	for _, used := range d.library.Chain(clause).Clauses()[1:] {
		if differs(used) && !slices.ContainsFunc(d.library.Chain(used).Clauses()[1:], differs) {
			names = append(names, used.Name)
		}
	}
	return names
}

func (d *Desk) trust(r Record) Signature {
	if len(r.Signature) == 0 {
		return Unsigned
	}
	switch key := signerOf(r.Signature, r.unsigned()); {
	case key == nil:
		return Invalid
	case d.signers == nil:
		return Unchecked
	case !allowed(d.signers, r, key):
		return NotAllowed
	}
	return Signed
}
