// Package bind finds which cells of a file are a rule's inputs and results, and reads cases from them.
//
// # The reading
//
// Read makes one Reading of a file. It has a Binding for each table or form, and a Note for everything in or
// beside them that was left alone. Nothing is passed over in silence, and nothing is guessed: where two
// readings would give different results, Read returns an error that names both.
//
// A table is read in three stages.
//
//   - The finder walks down a sheet and looks for a header: some rows of text that name a rule's inputs.
//   - The header's columns are settled. Each input gets one column and one unit. A header may hold several
//     tables, side by side, or one table with a load column for each duration; each is then a Binding.
//   - A survey sorts the rows under the header into cases, totals and notes. It also resolves merged cells and
//     ditto marks, so that any row can later be read without the rows above it.
//
// A map or defined names take the place of the first two stages. A map is held against the sheet's own headers
// each time, since it goes on pointing at the same letters when columns are inserted.
//
// A table with a case to a column is read by the same code, through a grid that exchanges rows and columns. In such
// a Binding the numbers called rows count columns. Every Place is a true address.
//
// # Cases
//
// A Reader turns rows into cases and computes them, in batches on all cores. It also makes a case UNCHECKED for
// what only the sheet can show: a load is missing where others have one, or an unread column could be an input.
// An input whose formula reads another table's result is computed on demand, since its stored value is out of date.
package bind
