package host

import (
	"errors"
	"slices"

	"github.com/kugi/kugi/host/internal/base/failure"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/command/fill"
	"github.com/kugi/kugi/host/internal/script/fault"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// The kinds of error, for errors.Is. The error that is returned names the place, the cause and the remedy.
var (
	// ErrUnknownRule is for a name that is no rule or clause of the library, or is a clause where a rule is needed.
	ErrUnknownRule = failure.ErrUnknownRule
	// ErrUnknownInput is for a name, given to a run or a sizing, that is no input of the rule.
	ErrUnknownInput = failure.ErrUnknownInput
	// ErrNotApproved is for a fill that requires approvals, of a rule that lacks one.
	ErrNotApproved = failure.ErrNotApproved
	// ErrNoRecord is for a file that must be a filled workbook, and holds no record of a fill.
	ErrNoRecord = failure.ErrNoRecord
	// ErrDamagedRecord is for a filled workbook whose record cannot be read.
	ErrDamagedRecord error = provenance.ErrDamaged
)

// Position is a place in a script. File is relative to the library, with forward slashes.
// Line and Column count from 1, and Column counts bytes.
type Position struct {
	File         string
	Line, Column int
}

// String returns "file:line:column".
func (p Position) String() string { return fault.Pos(p).String() }

// Fault is one mistake in a script. Its texts are in English.
type Fault struct {
	Position Position
	// Clause names the function that holds the mistake, if one does.
	Clause          string
	Message, Remedy string
}

// ScriptError is for a rule that cannot be used, because its scripts have faults.
type ScriptError struct {
	// Faults are in the order of their files and lines.
	Faults []Fault
	err    error
}

func (e *ScriptError) Error() string { return messageOf(e.err, "a script has faults") }

// Unwrap returns the error that has the message.
func (e *ScriptError) Unwrap() error { return e.err }

// OverwriteError is for a fill that would replace values or formulas of the user's own. [FillOptions.Overwrite] allows it.
type OverwriteError struct {
	File string
	// Cells are the first ten, each with what it holds: H2 ("mine"). Count counts them all.
	Cells []string
	Count int
	err   error
}

func (e *OverwriteError) Error() string { return messageOf(e.err, "filling would overwrite cells") }

// Unwrap returns the error that has the message.
func (e *OverwriteError) Unwrap() error { return e.err }

// messageOf keeps an error that a caller has made, such as a zero one, from panicking.
func messageOf(err error, otherwise string) string {
	if err == nil {
		return otherwise
	}
	return err.Error()
}

// exported wraps an error of the internal packages in the types that a caller can name. The message stays the same.
func exported(err error) error {
	if faults, is := errors.AsType[fault.List](err); is {
		err = &ScriptError{Faults: view.Each(faults, faultOf), err: err}
	}
	if occupied, is := errors.AsType[*fill.OccupiedError](err); is {
		file := occupied.Summary
		err = &OverwriteError{File: file.Input, Cells: slices.Clone(file.Occupied), Count: file.OccupiedCount, err: err}
	}
	return err
}

func faultOf(f fault.Fault) Fault {
	return Fault{Position: Position(f.Pos), Clause: f.Clause, Message: f.Message, Remedy: f.Remedy}
}
