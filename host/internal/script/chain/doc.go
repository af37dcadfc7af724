// Package chain is the checked form of a rule or clause: a flat list of steps, with every call inlined
// and every loop unrolled. Evaluation, Excel formulas, typesetting and review digests are all made from it,
// so they cannot differ.
//
// A Step is one value. Its Role says what it is for: an input, a line of the calculation, a check, a validity
// limit and so on. Its Expr is a formula that refers only to earlier steps, so one pass from the top computes a case.
//
// There are no jumps. A step that belongs to a branch has a Guard. Where the guard does not hold, the step is
// absent, as a blank input is. So every case of a rule has the same steps in the same places, and fits one row of a sheet.
//
// Every value is a float64: a quantity in N, mm and kg, a bool as 0 or 1, and a choice as the index of its option.
// Absent is a NaN that no arithmetic produces, so a value that is missing differs from one that failed.
//
// Numbers that differ only by rounding count as equal. Arithmetic says how, and the interpreter and the
// Excel formulas both follow it, so that they reach the same verdict at a limit.
//
// Package build makes chains. Nothing changes one afterwards, so goroutines may share it.
package chain
