package host

import (
	"context"

	"github.com/kugi/kugi/host/internal/sheet/bind"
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
	file, err := bind.Open(path, "")
	if err != nil {
		return Findings{}, err
	}
	defer file.Close()
	return found(l.verify(ctx, file, options))
}

// Explain traces a cell of a filled workbook, such as "Sheet!C5", down to its input cells.
// The findings are not OK if the cell does not hold what those give.
func (l *Library) Explain(ctx context.Context, path, cell string) (Findings, error) {
	file, err := bind.Open(path, "")
	if err != nil {
		return Findings{}, err
	}
	defer file.Close()
	book, err := l.readFilled(ctx, file)
	if err != nil {
		return Findings{}, exported(err)
	}
	return found(book.Explain(ctx, cell))
}
