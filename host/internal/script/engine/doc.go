// Package engine runs a chain in yaegi, many rows to a call, and judges each row.
//
// Compile makes a Program of a chain, once. Goroutines may share it, each with a Batch of its own.
// A case goes through these stages:
//
//  1. Batch.Add puts in defaults and checks the inputs. A case with a bad input is an ERROR, and is not computed.
//  2. Batch.Run computes all other rows in one call of the interpreter. At a Solve step the interpreter
//     calls back, and the compiled solver runs. The solver calls the script's laws as programs of their own.
//  3. judge reads the status from the row: ERROR if a value is not finite or a requirement is not met,
//     and otherwise the worst of what the checks and the validity limits say.
//
// The usual program records little, to be fast. When a row fails, it is run again by a second program that
// records every operation, so that the message can name the cause, such as a division by zero (diagnose.go).
//
// A Case holds the value of every step. All that is shown of it later is read from those values, and
// nothing is computed twice. A case that is an ERROR keeps only its inputs, so no half-computed number can be shown.
package engine
