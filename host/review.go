package host

import (
	"context"
	"slices"

	"github.com/kugi/kugi/host/internal/assure/review"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/script/chain"
)

// WithSigners returns the library with signatures checked against an allowed-signers file,
// in place of the one named allowed_signers in its folder.
func (l *Library) WithSigners(file string) *Library { return &Library{l.scripts, file} }

func (l *Library) desk() (*review.Desk, error) { return review.Open(l.scripts, l.signers) }

// register returns the standing of the named rules, clauses or sources, and if asked, of what they use.
func (l *Library) register(names []string, withUsed bool) (review.Register, error) {
	all, faults := l.scripts.All()
	if err := faults.Err(); err != nil {
		return nil, err
	}
	chosen, err := l.scripts.Select(all, names)
	if err != nil {
		return nil, err
	}
	desk, err := l.desk()
	if err != nil {
		return nil, err
	}
	var clauses []*chain.Clause
	for _, c := range chosen {
		for i, clause := range c.Clauses() {
			if (i == 0 || withUsed) && !slices.Contains(clauses, clause) {
				clauses = append(clauses, clause)
			}
		}
	}
	return desk.Register(clauses), nil
}

// ReviewStatus gives the standing of the named rules, clauses or sources and of all that they use, or of everything.
// The findings are not OK if an approval has lapsed.
func (l *Library) ReviewStatus(names ...string) (Findings, error) {
	register, err := l.register(names, true)
	return found(review.Listing{Register: register}, err)
}

// Decision is who approves or revokes, and why.
type Decision struct {
	By, Note string
	// Key is the file of an SSH key to sign with, or "". For a public key, a certificate or a key with
	// a passphrase, the agent of SSH_AUTH_SOCK signs if it holds the key.
	Key string
	// Passphrase, if set, is called for a key that has one.
	Passphrase func() ([]byte, error)
}

// Approve adds to the ledger an approval of a rule or clause, and of all that it uses.
// If their examples fail, nothing is recorded and the findings are not OK.
func (l *Library) Approve(ctx context.Context, name string, decision Decision) (Findings, error) {
	return l.decide(ctx, name, decision, (*review.Desk).Approve)
}

// Revoke adds to the ledger the withdrawal of every approval so far of a rule or clause.
func (l *Library) Revoke(ctx context.Context, name string, decision Decision) (Findings, error) {
	return l.decide(ctx, name, decision, (*review.Desk).Revoke)
}

func (l *Library) decide(ctx context.Context, name string, decision Decision,
	act func(*review.Desk, context.Context, *chain.Chain, review.Decision) (view.Report, error),
) (Findings, error) {
	c, err := l.scripts.Find(name)
	if err != nil {
		return Findings{}, err
	}
	desk, err := l.desk()
	if err != nil {
		return Findings{}, err
	}
	return found(act(desk, ctx, c, review.Decision(decision)))
}
