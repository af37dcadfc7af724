package bind_test

import (
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// edited changes a workbook in ways that the notation of a sheet has no words for.
func edited(t *testing.T, path string, edit func(*excelize.File) error) string {
	t.Helper()
	book, err := excelize.OpenFile(path)
	check(t, err)
	defer book.Close()
	check(t, edit(book))
	check(t, book.Save())
	return path
}

func wantOutcome(t *testing.T, got outcome, want, says string) {
	t.Helper()
	if verdicts := strings.Join(got.verdicts, ", "); verdicts != want || !strings.Contains(got.said(), says) {
		t.Errorf("got %q, want %q with %q; it said:\n%s", verdicts, want, says, got.said())
	}
}

// A date is stored as a count of days, and TRUE as 1. Either would make a very strong column, or a very light load.
func TestOnlyANumberIsReadAsOne(t *testing.T) {
	for name, c := range map[string]struct {
		cell  string
		value any
		says  string
	}{
		"a date for a width": {"B3", time.Date(2026, 10, 5, 0, 0, 0, 0, time.UTC), "a date or a time"},
		"a time for a load":  {"G3", 90 * time.Minute, "a date or a time"},
		"TRUE for a load":    {"G3", true, "TRUE or FALSE"},
	} {
		t.Run(name, func(t *testing.T) {
			path := edited(t, workbook(t, sheet{rows: top + "C1" + sugi + "60\nC2" + sugi + "60"}), func(book *excelize.File) error {
				return book.SetCellValue("S", c.cell, c.value)
			})
			wantOutcome(t, read(t, path, bind.Options{}), "C1 ERROR, C2 NG", c.says)
		})
	}
}

// Wet timber has 70% of the strength, so the column then carries 20.5 kN.
func TestATruthIsReadFromItsCell(t *testing.T) {
	rows := withLoadHeaded("軸力 [kN]|wet") + "C1" + sugi + "25\nC2" + sugi + "25"
	path := edited(t, workbook(t, sheet{rows: rows}), func(book *excelize.File) error {
		return book.SetSheetCol("S", "H3", &[]bool{false, true})
	})
	wantOutcome(t, read(t, path, bind.Options{}), okAndNG, "")
}

func TestWhichFieldsPastTheHeaderMakeAnError(t *testing.T) {
	for name, c := range map[string]struct{ delimiter, load, want string }{
		"none":                       {",", "20", "C1 OK"},
		"an empty one, with commas":  {",", "20|", "C1 ERROR"},
		"an empty one, with tabs":    {"\t", "20|", "C1 OK"},
		"one with a value, and tabs": {"\t", "1|250", "C1 ERROR"},
	} {
		t.Run(name, func(t *testing.T) {
			text := strings.ReplaceAll(top+"C1"+sugi+c.load+"\n", "|", c.delimiter)
			wantOutcome(t, read(t, textFile(t, "cases.csv", text), bind.Options{}), c.want, "")
		})
	}
}
