package xlsx_test

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func TestARemovedSheetLeavesErrorsAndNothingElse(t *testing.T) {
	parts := fixture{
		sheets: []string{
			rows("<row>"+formulaCell("A1", "Two!A1*2")+formulaCell("B1", "A1+1")+formulaCell("C1", "total")+formulaCell("D1", `LEN("Two!A1")`)+
				`<c r="E1"><f t="shared" ref="E1:F1" si="0">SUM(two!A1:A2)</f><v>1</v></c><c r="F1"><f t="shared" si="0"/><v>1</v></c>`+formulaCell("G1", "twice")+"</row>") +
				`<dataValidations><dataValidation type="list" sqref="A9"><formula1>Two!$A$1:$A$2</formula1></dataValidation></dataValidations>`,
			rows(`<row><c><v>5</v></c></row>`),
			rows(""),
		},
		names: `<definedName name="total">Two!$A$1</definedName><definedName name="twice">Two!$A$1*2</definedName>` +
			`<definedName name="own" localSheetId="1">One!$A$1</definedName><definedName name="third" localSheetId="2">One!$A$1</definedName>`,
	}.parts()
	parts["xl/workbook.xml"] = strings.Replace(parts["xl/workbook.xml"], "<sheets>", `<bookViews><workbookView activeTab="2"/></bookViews><sheets>`, 1)
	book := open(t, pack(t, parts))
	editor := book.Edit()
	editor.RemoveSheet("TWO")
	editor.RemoveSheet("not there")
	editor.Set(book.Sheets()[0], at("H1"), xlsx.NumberValue(5).WithFormula("Two!A1"))
	file := save(t, editor)

	parts = unpack(t, file)
	wantIn(t, parts[sheet1], "<f>#REF!*2</f></c>", "<f>A1+1</f></c>", "<f>total</f></c>", "Two!A1&#34;)</f><v>1</v>", `si="0">SUM(#REF!)</f></c>`, `si="0"/></c>`,
		`t="e"><f>#REF!</f><v>#REF!</v>`, "<formula1>#REF!<")
	wantIn(t, parts["xl/workbook.xml"], `activeTab="1"`,
		`<definedNames><definedName name="twice">#REF!*2</definedName><definedName name="third" localSheetId="1">One!$A$1</definedName></definedNames>`)
	for name, text := range parts {
		if strings.Contains(name+text, "sheet2") || strings.Contains(name+text, "calcChain") {
			t.Errorf("%s keeps a trace: %s", name, text)
		}
	}
	if got := independent(t, file).GetSheetList(); !slices.Equal(got, []string{"One", "It's 三"}) {
		t.Errorf("the sheets are %q", got)
	}

	computed := allCells(t, open(t, throughLibreOffice(t, file)).Sheets()[0])
	for _, address := range strings.Fields("A1 B1 C1 E1 F1 G1 H1") {
		if cell := computed[at(address)]; cell.Kind != xlsx.Error {
			t.Errorf("LibreOffice shows %s as %+v", address, cell)
		}
	}
}

func throughLibreOffice(t *testing.T, file []byte) []byte {
	t.Helper()
	if testing.Short() {
		t.Skip("starts LibreOffice")
	}
	saved, err := os.ReadFile(filepath.Join(convert(t, "xlsx", map[string][]byte{"book.xlsx": file}), "book.xlsx"))
	check(t, err)
	return saved
}

func TestRemovingASheetTakesItsChartsAndBreaksThoseThatShowIt(t *testing.T) {
	editor := oneSheet(t, rows("")).Edit()
	addReport(editor, nil)
	editor.PutSheet(xlsx.NewSheet{Name: "viewer", Write: func(w *xlsx.SheetWriter) error {
		area := xlsx.Area{Sheet: reportName, Range: cells("A3:A4")}
		w.Chart(xlsx.Chart{At: cells("A1:F9"), Series: []xlsx.Series{{X: area, Y: area, YValues: []float64{1, 2}}}})
		return nil
	}})
	editor = open(t, save(t, editor)).Edit()
	editor.RemoveSheet(reportName)
	parts := unpack(t, save(t, editor))
	wantIn(t, parts["xl/charts/chart2.xml"], "<c:yVal><c:numRef><c:f>#REF!</c:f></c:numRef>")
	for name, text := range parts {
		if strings.Contains(name+text, "chart1") || strings.Contains(name+text, "drawing1") || strings.Contains(text, "Report") || strings.Contains(text, "definedName") {
			t.Errorf("%s keeps a trace: %s", name, text)
		}
	}
}

func TestOfPutAndRemoveTheLaterWins(t *testing.T) {
	editor := fixture{sheets: []string{rows(""), rows("")}}.open(t).Edit()
	editor.RemoveSheet("Two")
	editor.PutSheet(xlsx.NewSheet{Name: "Two"})
	editor.PutSheet(xlsx.NewSheet{Name: "new"})
	editor.RemoveSheet("new")
	editor.PutSheet(xlsx.NewSheet{Name: "printed", Print: xlsx.Print{TitleRows: 1}})
	editor.RemoveSheet("One")
	file := save(t, editor)
	if got := independent(t, file).GetSheetList(); !slices.Equal(got, []string{"Two", "printed"}) {
		t.Errorf("the sheets are %q", got)
	}
	if names := open(t, file).Names(); len(names) != 1 || names[0].Scope != "printed" {
		t.Errorf("the names are %+v", names)
	}
}

func TestTheLastVisibleSheetCannotBeRemoved(t *testing.T) {
	editor := oneSheet(t, rows("")).Edit()
	editor.RemoveSheet("One")
	wantError(t, editor.Save(t.Context(), io.Discard), "visible sheet")
}
