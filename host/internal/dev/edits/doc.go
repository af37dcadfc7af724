// Package edits tests that a filled workbook stays true in a spreadsheet program: as it was filled, with other
// values typed into it, and after LibreOffice has copied, sorted, inserted, deleted and moved its cells.
// It has only tests.
package edits
