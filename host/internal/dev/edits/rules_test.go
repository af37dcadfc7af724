package edits

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/dev/spreadsheet"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// This file has what no bundled rule has: a percentage, and more checks than LibreOffice's CHOOSE takes.

// trialLibrary has the rule trial/trial.
func trialLibrary(t *testing.T, inputs, results, body string) *host.Library {
	script := fmt.Sprintf(`// Package trial is for a test.
//
//	Source: a test
package trial

import (
	"github.com/kugi/kugi/host/rule"
	"github.com/kugi/kugi/host/unit"
)

type Input struct {
%s
}

type Result struct {
%s
}

// Trial is for a test.
//
//	Clause: 1
func Trial(in Input) (out Result) {
%s
return out
}
`, inputs, results, body)
	library, err := host.Open(librarytest.Folder(t, map[string]string{"rules/trial/trial.go": script, "rules/trial/trial.toml": "[[example]]\n"}))
	check(t, err)
	return library
}

// filledAndTyped fills a layout, and then types texts over its cells.
func filledAndTyped(t *testing.T, library *host.Library, l layout, texts map[string]string) string {
	path, options := l.write(t)
	book, err := excelize.OpenFile(fill(t, library, path, options))
	check(t, err)
	for cell, text := range texts {
		check(t, typeIn(book, cell, text))
	}
	check(t, book.SaveAs(path))
	return path
}

func TestPercentagesAndCountsThatAreTypedLater(t *testing.T) {
	t.Parallel()
	library := trialLibrary(t, "Share unit.Ratio `unit:\"%\" range:\">= 0, <= 1\"`\nNails unit.Count", "Total unit.Ratio\nFits rule.Check",
		"out.Total = in.Share * in.Nails\nout.Fits = rule.AtMost(out.Total, 10)")
	l := layout{name: "percent", cells: "Rule: trial/trial\nshare [%]|nails|total|status" + strings.Repeat("\n50|2", 6) + "\n50%|2\n50%|2"}
	typed := filledAndTyped(t, library, l, map[string]string{"A3": "80%", "A4": "80", "A5": "120%", "B6": "2.5", "B7": "=0.1*3*10", "B8": "30", "A9": "80%"})
	saved := spreadsheet.SavedByLibreOffice(t, typed)[0]
	for name, path := range map[string]string{"LibreOffice": saved, "a fill": fill(t, library, saved, host.FillOptions{})} {
		cells := spreadsheet.Read(t, path)
		for i, want := range []struct {
			total  float64
			status string
		}{{1.6, "OK"}, {1.6, "OK"}, {0, "ERROR"}, {0, "ERROR"}, {1.5, "OK"}, {15, "NG"}, {1.6, "OK"}, {1, "OK"}} {
			total, status := cells[bind.Place{Sheet: sheetName, Row: 3 + i, Col: 3}], cells[bind.Place{Sheet: sheetName, Row: 3 + i, Col: 4}]
			if math.Abs(total.Number-want.total) > 1e-12 || status.Text != want.status {
				t.Errorf("row %d in %s is %v and %s, want %v", 3+i, name, total.Number, status.Text, want)
			}
		}
	}
}

func TestAnyOfManyChecksMayGovern(t *testing.T) {
	t.Parallel()
	var results, body string
	for n := 1; n <= 65; n++ {
		results += fmt.Sprintf("Near%d rule.Check\n", n)
		body += fmt.Sprintf("out.Near%[1]d = rule.AtMost(0.5, 1+(in.X-%[1]d)*(in.X-%[1]d))\n", n)
	}
	path, options := layout{name: "many-checks", cells: "Rule: trial/trial\nx|mark\n1\n30\n31\n60\n61\n65"}.write(t)
	spreadsheet.Agree(t, fill(t, trialLibrary(t, "X unit.Ratio", results, body), path, options))
}

// Such a table has terse formulas.
func TestALongMappedTableLeavesTextsToAFill(t *testing.T) {
	t.Parallel()
	l := mappedTable
	l.cells = header + "|allowable_load [kN]|status" + strings.Repeat("\nC|105|105|2700|杉|long|25", 2001)
	path := filledAndTyped(t, bundled(t), l, map[string]string{"G3": "30", "G4": "TRUE", "G5": "'30", "E6": "hinoki", "E7": "???"})
	cells := spreadsheet.LibreOffice(t, path)[0]
	for row, want := range map[int]string{2: "OK", 3: "NG", 4: "ERROR", 5: "STALE", 6: "OK", 7: "STALE", 2002: "OK"} {
		if got := cells[bind.Place{Sheet: sheetName, Row: row, Col: 9}].Text; got != want {
			t.Errorf("row %d is %s, want %s", row, got, want)
		}
	}
}

func TestALaterLoadCaseThatGetsANameOrASizeIsStale(t *testing.T) {
	t.Parallel()
	const member = "\nC%d|105|105|2700|sugi|long|20\n|||||short|30"
	l := layout{name: "load-cases", cells: ruleLine + header + "|status" + fmt.Sprintf(member+member+member, 1, 2, 3)}
	// In the third member, the later case follows the smaller width of the first.
	typed := filledAndTyped(t, bundled(t), l, map[string]string{"A4": "D1", "B6": "120", "B7": "75"})
	for _, program := range spreadsheet.Programs {
		t.Run(program.Name, func(t *testing.T) {
			cells := program.Recalculate(t, typed)[0]
			for row, want := range map[int]string{3: "OK", 4: "STALE", 5: "OK", 6: "STALE", 7: "NG", 8: "NG"} {
				if got := cells[bind.Place{Sheet: sheetName, Row: row, Col: 8}].Text; got != want {
					t.Errorf("row %d is %s, want %s", row, got, want)
				}
			}
		})
	}
}
