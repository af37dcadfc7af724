package spreadsheet

import (
	"math"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// A program that kept the stored values would agree with kugi whatever the formulas said.
func TestProgramsIgnoreStoredValues(t *testing.T) {
	wanted := map[string]xlsx.Cell{
		"A1/3":        {Kind: xlsx.Number, Number: 1e-20 / 3},
		"'柱 1'!A1*2":  {Kind: xlsx.Number, Number: 14},
		"span+1":      {Kind: xlsx.Number, Number: 8},
		`B1&"杉"`:      {Kind: xlsx.Text, Text: "012杉"},
		"ISTEXT(B1)":  {Kind: xlsx.Bool, Number: 1},
		"1/(A1-A1)+1": {Kind: xlsx.Error, Text: "#DIV/0!"},
	}
	f := excelize.NewFile()
	_, err := f.NewSheet("柱 1")
	check(t, err)
	check(t, f.SetCellValue("柱 1", "A1", 7))
	check(t, f.SetDefinedName(&excelize.DefinedName{Name: "span", RefersTo: "'柱 1'!$A$1"}))
	check(t, f.SetSheetRow("Sheet1", "A1", &[]any{1e-20, "012"}))
	places := map[string]bind.Place{}
	for formula := range wanted {
		at := bind.Place{Sheet: "Sheet1", Row: 2 + len(places), Col: 1}
		places[formula] = at
		check(t, f.SetCellValue(at.Sheet, at.Ref().String(), 99))
		check(t, f.SetCellFormula(at.Sheet, at.Ref().String(), formula))
	}
	path := filepath.Join(t.TempDir(), "stale.xlsx")
	check(t, f.SaveAs(path))
	for _, program := range Programs {
		t.Run(program.Name, func(t *testing.T) {
			cells := program.Recalculate(t, path)[0]
			for formula, want := range wanted {
				got := cells[places[formula]]
				if got.Kind != want.Kind || got.Text != want.Text || math.Abs(got.Number-want.Number) > 1e-14*want.Number {
					t.Errorf("%s is %+v, want %+v", formula, got, want)
				}
			}
		})
	}
}

func TestTheValidatorFindsAFault(t *testing.T) {
	f := excelize.NewFile()
	rule := excelize.NewDataValidation(true)
	rule.Sqref, rule.Type = "A1", "unheard-of"
	check(t, f.AddDataValidation("Sheet1", rule))
	path := filepath.Join(t.TempDir(), "faulty.xlsx")
	check(t, f.SaveAs(path))
	faults := Faults(t, path)
	if !strings.Contains(strings.Join(faults, "\n"), "unheard-of") {
		t.Errorf("the faults are %q", faults)
	}
}

func TestDifferences(t *testing.T) {
	number := func(v float64) xlsx.Cell { return xlsx.Cell{Kind: xlsx.Number, Number: v, HasFormula: true} }
	text := func(s string) xlsx.Cell { return xlsx.Cell{Kind: xlsx.Text, Text: s, HasFormula: true} }
	at := bind.Place{Sheet: "Cases", Row: 1, Col: 1}
	for _, c := range []struct {
		stored, recalculated xlsx.Cell
		differ               bool
	}{
		{number(0.1 + 1e-14), number(0.1), false},
		{number(1), number(1.000001), true},
		{number(0), text(""), true},
		{text("1.25e7 mm"), text("12500000 mm"), false},
		{text("1.25 mm"), text("1.26 mm"), true},
		{text("OK"), text("NG"), true},
	} {
		if found := Differences(Cells{at: c.stored}, Cells{at: c.recalculated}); (len(found) > 0) != c.differ {
			t.Errorf("%+v: got %q", c, found)
		}
	}
}
