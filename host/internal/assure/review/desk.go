package review

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/kugi/kugi/host/internal/assure/signing"
	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
	"github.com/kugi/kugi/host/internal/script/library"
)

// Desk judges the clauses of a library by the records of a ledger. It is for one goroutine.
type Desk struct {
	library *library.Library
	// records are in order of time.
	records []Record
	// signers is nil if there is no allowed-signers file.
	signers *signing.AllowedSigners
	digests map[digestKey]string
	entries map[*chain.Clause]Entry
}

// Open reads the ledger of the library's folder, and the allowed signers from that folder or from the file named.
func Open(l *library.Library, signersFile string) (*Desk, error) {
	records, err := readLedger(l)
	if err != nil {
		return nil, err
	}
	signers, err := openSigners(l, signersFile)
	if err != nil {
		return nil, err
	}
	return newDesk(l, records, signers), nil
}

// openSigners returns nil if no file is named, and the folder has none.
func openSigners(l *library.Library, named string) (*signing.AllowedSigners, error) {
	if named != "" {
		return signing.ReadAllowedSigners(named)
	}
	if !hasSignersFile(l) {
		return nil, nil
	}
	if l.Dir == "" { // To pass over the file would let the approval of any key count.
		return nil, lang.Errorf("%s is not read from a library that is no folder on disk: name that file with WithSigners", SignersName)
	}
	return signing.ReadAllowedSigners(filepath.Join(l.Dir, SignersName))
}

func hasSignersFile(l *library.Library) bool {
	if l.Folder == nil {
		return false
	}
	_, err := fs.Lstat(l.Folder, SignersName)
	return !errors.Is(err, fs.ErrNotExist) // Any other error must come out when the file is read.
}

func newDesk(l *library.Library, records []Record, signers *signing.AllowedSigners) *Desk {
	records = slices.Clone(records)
	slices.SortStableFunc(records, func(a, b Record) int { return a.When.Compare(b.When) })
	return &Desk{library: l, records: records, signers: signers, digests: map[digestKey]string{}, entries: map[*chain.Clause]Entry{}}
}

// With returns a desk for other scripts and records, which trusts the same signers.
func (d *Desk) With(l *library.Library, records []Record) *Desk {
	return newDesk(l, records, d.signers)
}

// Joined returns a desk that also has another's records, and its signers if this one has none.
func (d *Desk) Joined(other *Desk) *Desk {
	signers := d.signers
	if signers == nil {
		signers = other.signers
	}
	return newDesk(d.library, slices.Concat(d.records, other.records), signers)
}

// Later returns a desk that also knows what today's ledger says of the same clauses, if that has revoked
// any of this one's approvals. What is shown of a workbook after its fill comes from such a desk.
func (d *Desk) Later(today *Desk) *Desk {
	for _, r := range today.records {
		if r.revokesAnyOf(d.records) {
			return d.Joined(today)
		}
	}
	return d
}

// WithRevocationsOf returns a desk that knows of today's revocations, but of no later approval that would hide one.
func (d *Desk) WithRevocationsOf(today *Desk) *Desk {
	revocations := slices.DeleteFunc(slices.Clone(today.records), func(r Record) bool { return !r.revokesAnyOf(d.records) })
	return d.Joined(today.With(d.library, revocations))
}

// Records returns those that bear on any of the entries. An approval never goes without its revocation.
func (d *Desk) Records(register Register) []Record {
	namesAnEntry := func(r Record) bool {
		return slices.ContainsFunc(register, func(e Entry) bool { return r.digestOf(e.Name) != "" })
	}
	naming := slices.DeleteFunc(slices.Clone(d.records), func(r Record) bool { return !namesAnEntry(r) })
	return slices.DeleteFunc(slices.Clone(d.records), func(r Record) bool { return !namesAnEntry(r) && !r.revokesAnyOf(naming) })
}

func (r Record) revokesAnyOf(approvals []Record) bool {
	return r.Action == revocation && slices.ContainsFunc(approvals, func(a Record) bool { return slices.Contains(r.Revokes, a.id()) })
}

// Register returns the standing of each clause.
func (d *Desk) Register(clauses []*chain.Clause) Register { return view.Each(clauses, d.Entry) }

// Entry returns a clause's standing.
func (d *Desk) Entry(clause *chain.Clause) Entry {
	e, known := d.entries[clause]
	if !known {
		e = d.judge(clause)
		d.entries[clause] = e
	}
	return e
}
