// Package xlsx reads the cells of a workbook, and writes a copy of it with some cells changed.
//
// # Why not a library
//
// A firm's workbook holds things that kugi knows nothing of: macros, drawings, protection, check boxes.
// A library that loads a workbook into its own model and saves it again loses some of them without an
// error. So this package never rebuilds what it does not change. Untouched parts of the zip file are
// copied without being unpacked, and in an edited sheet the XML of every other cell is copied as it is.
//
// # Reading
//
// A [Book] knows the structure: sheets, tables and names. Cells are read on demand, a row at a time, so
// memory does not grow with the rows. A sheet passes through these stages:
//
//	window     a moving stretch of the unpacked XML (window.go)
//	rawRow     one row, found without looking at its cells (rowstream.go)
//	rawCell    one cell, with its text still escaped (rawcell.go)
//	Cell       its value, with the shared text and the number format looked up (cell.go, lookups.go)
//
// Some facts stand after the rows in the file, such as merged ranges, and some need all the rows. The
// survey (survey.go) reads a sheet once for these, and is kept. It also lists the sheet's formulas. A
// formula that is copied down a column is listed once, as a group.
//
// # Writing
//
// An [Editor] only collects changes. [Editor.Save] then works in this order:
//
//  1. It settles which cells are written, including the headers that a wider table needs (widen.go).
//  2. It finds the formulas that read those cells, directly or through others (dependents.go,
//     precedents.go). They lose their cached values, so that no program shows a result of the old inputs.
//     When in doubt, as with INDIRECT, a formula counts as stale: that costs only a calculation.
//  3. It splices each sheet that changes (splice.go). The rows are cut into chunks. Each core takes a
//     chunk, runs every [Pass] on it, writes its XML (render.go, writecell.go) and compresses it. The
//     compressed pieces are joined in order. All that is not rows, called the frame, is small and is
//     edited as a tree (frame.go, conditions.go).
//  4. It rewrites references to removed sheets and renamed table columns (relink.go).
//  5. It writes the new sheets (newsheet.go), and last the workbook's own part and its styles.
//
// # What always holds
//
// The same edit of the same file gives the same bytes, on any number of cores. Repeating an edit on its
// own output changes nothing, so styles, conditions and names do not pile up.
//
// What Excel would offer to repair is refused with an error: a cell inside a merged range or an array
// formula (guards.go), or a text or formula beyond Excel's limits (limits.go).
//
// Every size that a file declares is checked against a limit before memory is taken for it.
//
// # Packages below this one
//
// Package opc is the zip file with its parts and links, markup is XML that keeps its spelling, and a1 is
// addresses. Package arithmetic computes simple formulas, and does not depend on this package.
package xlsx
