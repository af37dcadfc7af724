package host

import (
	"context"

	"github.com/kugi/kugi/host/internal/command/audit"
)

// VerifyOptions say how to verify a workbook.
type VerifyOptions struct {
	// Progress, if set, is told the share of a sheet that is done.
	Progress func(share float64)
	// RequireApproved asks that every clause is approved, and not revoked since. RequireSigned also asks for an allowed
	// signature on each approval. A library from WithSigners always asks for both.
	RequireApproved, RequireSigned bool
	// FilledBy, if set, is the name of the allowed signer who must have signed the fill.
	FilledBy string
}

// Verify recomputes a filled workbook from the scripts and inputs that it carries, and compares
// those scripts with this library. The findings are not OK if the workbook has changed since its fill,
// or lacks what the options require. Sheets, rows and columns may have moved.
func (l *Library) Verify(ctx context.Context, path string, options VerifyOptions) (Findings, error) {
	book, err := l.openFilled(ctx, path)
	if err != nil {
		return Findings{}, err
	}
	defer book.Close()
	book.Progress = options.Progress
	book.Demands = audit.Demands{Approved: options.RequireApproved, Signed: options.RequireSigned || l.signers != "", FilledBy: options.FilledBy}
	return found(book.Verify(ctx))
}

// Explain traces a cell of a filled workbook, such as "Sheet!C5", down to its input cells.
// The findings are not OK if the cell does not hold what those give.
func (l *Library) Explain(ctx context.Context, path, cell string) (Findings, error) {
	book, err := l.openFilled(ctx, path)
	if err != nil {
		return Findings{}, err
	}
	defer book.Close()
	return found(book.Explain(ctx, cell))
}

func (l *Library) openFilled(ctx context.Context, path string) (*audit.Book, error) {
	desk, err := l.desk()
	if err != nil {
		return nil, err
	}
	return audit.OpenFilled(ctx, l.scripts, desk, path)
}
