package fill_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/command/fill"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

const (
	twoCases = "\nC1" + sugi + "20\nC2" + sugi + "60"
	inputs   = "rule = 'japan2001/column'\n%s\n[inputs]\nwidth = '105 mm'\ndepth = '105 mm'\nbuckling_length = '2.7 m'\nspecies = 'sugi'\nduration = 'long'\n"
)

func mapped(t *testing.T, rows, links string) fill.Options {
	return fill.Options{Maps: []string{textFile(t, "map.toml", strings.Replace(inputs, "%s", rows, 1)+links)}}
}

func TestNothingThatAPersonTypedIsReplacedWithoutConsent(t *testing.T) {
	type layout struct {
		path          string
		options       fill.Options
		status, ratio string
	}
	layouts := map[string]layout{
		"table": {workbook(t, top+"|判定|検定比"+twoCases), fill.Options{}, "S!H4", "S!I4"},
		"mapped table": {
			workbook(t, "符号|N [kN]\nC1|20\nC2|60"),
			mapped(t, "header_row = 1", "load = { column = 'B' }\n[outputs]\nstatus = { column = 'C' }\nutilisation = { column = 'D' }"), "S!C3", "S!D3",
		},
		"form":   {workbook(t, "軸力|60|kN"), mapped(t, "", "load = { cell = 'B1' }\n[outputs]\nstatus = 'B2'\nutilisation = 'B3'"), "S!B2", "S!B3"},
		"across": {workbook(t, "rule: japan2001/column\n符号|C2\n断面|105角\nLk [m]|2.7\n樹種|杉\n期間|長期\n軸力 [kN]|60\n判定\n検定比"), fill.Options{}, "S!B8", "S!B9"},
	}
	for name, l := range layouts {
		for _, values := range []bool{false, true} {
			t.Run(name, func(t *testing.T) {
				l.options.Values = values
				first := mustFill(t, l.path, l.options)
				mustFill(t, first.path, l.options).expect(t, l.status+"=NG", l.ratio+"=2.049")
				for _, book := range []string{l.path, first.path} {
					for at, value := range map[string]xlsx.Value{l.status: xlsx.TextValue("OK"), l.ratio: xlsx.NumberValue(0.9)} {
						path := typed(t, book, at, value)
						if f := try(t, path, l.options); f.err == nil || !strings.Contains(f.said(), at) {
							t.Errorf("%s: %s", at, f.said())
						}
						consenting := l.options
						consenting.Overwrite = true
						mustFill(t, path, consenting).expect(t, l.status+"=NG", l.ratio+"=2.049")
					}
				}
			})
		}
	}
}

func TestAStepThatWasTypedOverNeedsConsent(t *testing.T) {
	first := mustFill(t, workbook(t, top+twoCases), fill.Options{})
	if f := try(t, typed(t, first.path, "S!Z3", xlsx.NumberValue(1)), fill.Options{}); !strings.Contains(f.said(), "S!Z3") {
		t.Error(f.said())
	}
}

func TestTheFirmsOwnVerdictFormulaIsLeftAndNamed(t *testing.T) {
	path := workbook(t, top+"|判定\nC2"+sugi+`60|=IF(G3<99,"OK","NG")`)
	f := mustFill(t, path, fill.Options{})
	if f.cell(t, "S!H3").OwnFormula() != `IF(G3<99,"OK","NG")` || !strings.Contains(f.said(), "not kugi's result") {
		t.Error(f.said())
	}
	f.expect(t, "S!I3=NG")
}

func TestASheetWithOneOfKugisNamesNeedsConsent(t *testing.T) {
	path := workbook(t, top+twoCases)
	book, err := excelize.OpenFile(path)
	check(t, err)
	_, err = book.NewSheet("kugi reading")
	check(t, err)
	check(t, book.Save())
	if f := try(t, path, fill.Options{}); !strings.Contains(f.said(), `a sheet named "kugi reading"`) {
		t.Error(f.said())
	}
}

func TestResultsAreTakenFromARowThatIsNoLongerACase(t *testing.T) {
	path := mustFill(t, workbook(t, top+twoCases), fill.Options{}).path
	for _, col := range "BCDEFG" {
		path = typed(t, path, "S!"+string(col)+"4", xlsx.Value{})
	}
	if cell := mustFill(t, path, fill.Options{}).cell(t, "S!H4"); !cell.IsEmpty() {
		t.Errorf("%+v", cell)
	}
}

func TestAFailureLeavesNoFileBehind(t *testing.T) {
	temporary := t.TempDir()
	in := textFile(t, "in.csv", strings.ReplaceAll(top+"\n"+strings.Repeat("C", 40_000)+sugi+"20", "|", ","))
	t.Setenv("TMPDIR", temporary)
	f := try(t, in, fill.Options{})
	beside, _ := os.ReadDir(filepath.Dir(f.path))
	left, _ := filepath.Glob(filepath.Join(temporary, "kugi-*"))
	if !strings.Contains(f.said(), "longer than") || len(beside)+len(left) > 0 {
		t.Errorf("%s; left %v %v", f.said(), beside, left)
	}
}
