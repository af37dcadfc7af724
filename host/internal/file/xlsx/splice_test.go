package xlsx_test

import (
	"io"
	"math"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func inside(t testing.TB, file []byte) string {
	_, text, _ := strings.Cut(unpack(t, file)[sheet1], linksNS+`">`)
	return strings.TrimSuffix(text, "</worksheet>")
}

func TestOnlyTheTargetCellsChange(t *testing.T) {
	for name, c := range map[string]struct{ before, write, after string }{
		"an empty sheet": {`<dimension ref="A1"/><sheetData/><x/>`, "B2",
			`<dimension ref="A1:B2"/>` + rows(`<row r="2"><c r="B2"><v>7</v></c></row>`) + `<x/>`},
		"the format stays": {rows(`<row r="1" spans="1:2" ht='3'><c r="A1" s="4" t="s" vm="1"><v>0</v></c> <c  r='B1'/></row>`), "A1",
			rows(`<row r="1" spans="1:2" ht='3'><c r="A1" s="4"><v>7</v></c> <c  r='B1'/></row>`)},
		"between cells and rows": {rows(`<row r="1" spans="1:3"><c r="A1"/><c r="C1"/></row><!--x--><row r="3"/>`), "B1 D1 A2 A3",
			rows(`<row r="1"><c r="A1"/><c r="B1"><v>7</v></c><c r="C1"/><c r="D1"><v>7</v></c></row><row r="2"><c r="A2"><v>7</v></c></row><!--x--><row r="3"><c r="A3"><v>7</v></c></row>`)},
		"no addresses": {rows(`<row><c/><c/><c/></row><row><c/></row>`), "B1 C2",
			rows(`<row><c/><c r="B1"><v>7</v></c><c/></row><row><c/><c r="C2"><v>7</v></c></row>`)},
		"before a row's extension": {rows(`<row><extLst><ext/></extLst></row>`), "A1", rows(`<row><c r="A1"><v>7</v></c><extLst><ext/></extLst></row>`)},
		"a new cell takes the format of its row or column": {`<cols><col min="1" max="2" style="5"/></cols>` + rows(`<row s="6" customFormat="1"/><row><c/></row>`), "A1 A2 B2",
			`<cols><col min="1" max="2" style="5"/></cols>` + rows(`<row s="6" customFormat="1"><c r="A1" s="6"><v>7</v></c></row><row><c r="A2"><v>7</v></c><c r="B2" s="5"><v>7</v></c></row>`)},
		"the master of a shared formula": {rows(`<row><c><f t="shared" ref="A1:B2" si="0">C1&amp;$D$1&amp;"C1"</f><v>1</v></c><c><f t="shared" si="0"/><v>2</v></c></row><row><c><f t="shared" si="0"/><v>3</v></c></row>`), "A1",
			rows(`<row><c r="A1"><v>7</v></c><c><f>D1&amp;$D$1&amp;"C1"</f><v>2</v></c></row><row><c><f>C2&amp;$D$1&amp;"C1"</f><v>3</v></c></row>`)},
		"a follower of a shared formula": {rows(`<row><c><f t="shared" ref="A1:B1" si="0">C1</f><v>1</v></c><c><f t="shared" si="0"/><v>2</v></c></row>`), "B1",
			rows(`<row><c><f t="shared" ref="A1:B1" si="0">C1</f><v>1</v></c><c r="B1"><v>7</v></c></row>`)},
		"an array formula of one cell": {rows(`<row><c cm="1"><f t="array" ref="A1">C1</f><v>1</v></c></row>`), "A1", rows(`<row><c r="A1"><v>7</v></c></row>`)},
	} {
		if got := inside(t, save(t, set(oneSheet(t, c.before), strings.Fields(c.write)...))); got != c.after {
			t.Errorf("%s:\n got %s\nwant %s", name, got, c.after)
		}
	}
}

func TestAnotherLibraryReadsWhatIsWritten(t *testing.T) {
	book := oneSheet(t, rows(""))
	editor := book.Edit()
	cases := []struct {
		value         xlsx.Value
		text, formula string
	}{
		{xlsx.NumberValue(0.1), "0.1", ""},
		{xlsx.NumberValue(-1.5e-300), "-1.5E-300", ""},
		{xlsx.TextValue("=1+1"), "=1+1", ""},
		{xlsx.TextValue(" <柱> & \"x\"\n\x01_x0041_ "), " <柱> & \"x\"\n\x01_x0041_ ", ""},
		{xlsx.BoolValue(true), "1", ""},
		{xlsx.NumberValue(2).WithFormula("A1*20"), "2", "A1*20"},
		{xlsx.TextValue("OK").WithFormula(`IF(A1<1,"OK","NG")`), "OK", `IF(A1<1,"OK","NG")`},
		{xlsx.ErrorValue("#N/A").WithFormula("=NA()"), "#N/A", "NA()"},
		{xlsx.Value{}.WithDown(xlsx.NewFillDown("A1+A$1", 2)), "", "A8+A$1"},
	}
	for i, c := range cases {
		editor.Set(book.Sheets()[0], xlsx.Ref{Row: i + 1, Col: 1}, xlsx.TextValue("overwritten"))
		editor.Set(book.Sheets()[0], xlsx.Ref{Row: i + 1, Col: 1}, c.value)
	}
	file := save(t, editor)
	other, own := independent(t, file), allCells(t, open(t, file).Sheets()[0])
	for i, c := range cases {
		cell := own[xlsx.Ref{Row: i + 1, Col: 1}]
		text, err := other.GetCellValue("One", cell.Ref.String())
		check(t, err)
		formula, err := other.GetCellFormula("One", cell.Ref.String())
		check(t, err)
		if text != c.text || formula != c.formula || cell.Kind != c.value.Kind || cell.Text != c.value.Text || cell.Number != c.value.Number {
			t.Errorf("%+v reads as %q, formula %q, and as %+v", c.value, text, formula, cell)
		}
	}
}

const sizesTable = `<table displayName="Sizes" ref="A1:C4" totalsRowCount="1"><tableColumns>` +
	`<tableColumn name="b"/><tableColumn name="h [mm]"/><tableColumn name="A"/></tableColumns></table>`

func TestWritesThatWouldDamageTheSheetAreRefused(t *testing.T) {
	book := fixture{table: sizesTable, sheets: []string{rows(`<row r="6"><c r="A6"><f t="array" ref="A6:A7">1</f></c>`+
		`<c r="C6"><f t="dataTable" ref="C6:C7" r1="H1"/></c></row>`) + `<mergeCells><mergeCell ref="E1:F2"/></mergeCells>`}}.open(t)
	for address, want := range map[string]string{
		"F2": "merged range E1:F2; use E1", "A6": "array formula in A6:A7", "A7": "array formula", "C7": "data table in C6:C7",
		"B1": "header of the table Sizes", "B4": "totals row",
	} {
		wantError(t, set(book, address).Save(t.Context(), io.Discard), "One!"+address, want)
	}
	check(t, set(book, "E1", "B2").Save(t.Context(), io.Discard))
	for want, value := range map[string]xlsx.Value{
		"NaN":   xlsx.NumberValue(math.NaN()),
		"32767": xlsx.TextValue(strings.Repeat("𠮷", 16384)),
		"8192":  {Formula: strings.Repeat("1+", 4096) + "1"},
		"#OOPS": xlsx.ErrorValue("#OOPS"),
	} {
		editor := book.Edit()
		editor.Set(book.Sheets()[0], at("H9"), value)
		wantError(t, editor.Save(t.Context(), io.Discard), "One!H9", want)
	}
	editor := book.Edit()
	editor.Set(book.Sheets()[0], xlsx.Ref{Row: 1, Col: xlsx.MaxCol + 1}, xlsx.Value{})
	wantError(t, editor.Save(t.Context(), io.Discard), "columns 1 to 16384")
}

func TestTheCalculationChainGoesOnlyWhenFormulasMove(t *testing.T) {
	book := oneSheet(t, rows(`<row><c><f>1</f><v>1</v></c></row>`))
	if _, kept := unpack(t, save(t, set(book, "B1")))["xl/calcChain.xml"]; !kept {
		t.Error("the chain was dropped needlessly")
	}
	for name, text := range unpack(t, save(t, set(book, "A1"))) {
		if strings.Contains(name+text, "calcChain") {
			t.Errorf("%s still knows the chain", name)
		}
	}
}

func TestWidthsAndConditionsFitAmongTheExistingOnes(t *testing.T) {
	const theirs = `<conditionalFormatting sqref="A1"><cfRule type="cellIs" priority="4"/></conditionalFormatting>`
	file := pack(t, fixture{sheets: []string{`<cols><col min="2" max="5" width="3" style="1"/></cols>` + rows("") + theirs + "<pageMargins/>"}}.parts())
	for _, area := range []string{"D2:D5", "D2:D9"} {
		book := open(t, file)
		editor, sheet := book.Edit(), book.Sheets()[0]
		editor.SetColumns(sheet, xlsx.Column{From: 4, Width: 12}, xlsx.Column{From: 5, To: 6, Hidden: true})
		editor.SetConditions(sheet, xlsx.Condition{Range: cells(area), Formula: `D2<>"OK"`, Fill: "FFC7CE"})
		editor.SetRowHeight(sheet, 1, 30)
		file = save(t, editor)
	}
	want := `<cols><col min="2" max="3" width="3" style="1"/><col min="4" max="4" width="12" style="1" customWidth="1"/>` +
		`<col min="5" max="5" width="3" style="1" hidden="1"/><col min="6" max="6" width="9.140625" hidden="1"/></cols>` +
		rows(`<row r="1" ht="30" customHeight="1"></row>`) +
		`<conditionalFormatting sqref="D2:D9"><cfRule type="expression" dxfId="0" priority="1"><formula>D2&lt;&gt;"OK"</formula></cfRule></conditionalFormatting>` +
		strings.Replace(theirs, `"4"`, `"2"`, 1) + "<pageMargins/>"
	if got := inside(t, file); got != want {
		t.Errorf("\n got %s\nwant %s", got, want)
	}
}
