package xlsx_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func textCells(row int, texts ...string) string {
	xml := fmt.Sprintf(`<row r="%d">`, row)
	for i, text := range texts {
		if text != "" {
			xml += fmt.Sprintf(`<c r="%s" t="inlineStr"><is><t>%s</t></is></c>`, xlsx.Ref{Row: row, Col: i + 1}, text)
		}
	}
	return xml + "</row>"
}

func tableXML(id int, ref, inside string, columns ...string) string {
	xml := fmt.Sprintf(`<table xmlns="%s" id="%d" name="T%[2]d" displayName="T%[2]d" ref="%s">%s<tableColumns count="%d">`, mainNS, id, ref, inside, len(columns))
	for i, name := range columns {
		xml += fmt.Sprintf(`<tableColumn id="%d" name="%s"/>`, i+3, name)
	}
	return xml + "</tableColumns></table>"
}

const table1 = "xl/tables/table1.xml"

// widen writes the last names as headers from column first on, and widens over the whole row of names.
func widen(t *testing.T, file []byte, first int, names ...string) []byte {
	t.Helper()
	book := open(t, file)
	editor, sheet := book.Edit(), book.Sheets()[0]
	editor.Widen(sheet, xlsx.Range{From: at("A1"), To: xlsx.Ref{Row: 1, Col: len(names)}}, names)
	for col := first; col <= len(names); col++ {
		editor.Set(sheet, xlsx.Ref{Row: 1, Col: col}, xlsx.TextValue(names[col-1]))
	}
	return save(t, editor)
}

func TestATableGrowsWithNamesThatMatchItsHeaders(t *testing.T) {
	long := strings.Repeat("𠮷", 130)
	const sorted = `<autoFilter ref="A1:B3"/><sortState ref="A2:B3"><sortCondition ref="B2:B3"/></sortState>`
	file := pack(t, fixture{
		sheets: []string{rows(textCells(1, "name", "load", "", "Status", "LOAD"))},
		table:  tableXML(1, "A1:B3", sorted, "name", "load"),
	}.parts())
	names := []string{"name", "load", "", "Status", "LOAD", "status", "ratio\n[-]", "a_x0041_", long, "Column3"}
	want := []string{"name", "load", "Column4", "Status", "LOAD2", "status2", "ratio\n[-]", "a_x0041_", long[:127*len("𠮷")] + "2", "Column3"}
	file = widen(t, file, 6, names...)

	sheet := open(t, file).Sheets()[0]
	if table := sheet.Tables[0]; table.Range != cells("A1:J3") || !slices.Equal(table.Columns, want) {
		t.Errorf("the table is %+v", table)
	}
	headers, err := independent(t, file).GetRows("One")
	check(t, err)
	if !slices.Equal(headers[0], want) {
		t.Errorf("the headers are %q", headers[0])
	}
	wantIn(t, unpack(t, file)[table1], `<autoFilter ref="A1:J3"/><sortState ref="A2:J3"><sortCondition ref="B2:B3"/>`,
		`count="10"`, `<tableColumn id="9" name="ratio_x000a_[-]"/>`, `name="a_x005f_x0041_"`)
	if !bytes.Equal(widen(t, file, 6, names...), file) || !bytes.Equal(widen(t, file, 6, want...), file) {
		t.Error("widening again changed the file")
	}
}

func TestFormulasFollowARenamedColumn(t *testing.T) {
	file := pack(t, fixture{
		sheets: []string{
			rows(textCells(1, "load", "ratio")),
			rows("<row>" + formulaCell("A1", `MAX(T1[ratio])&"T1[ratio]"`) + formulaCell("B1", "T1[[#This Row],[load]:[Ratio]]+T2[ratio]") + formulaCell("C1", "COUNT(T1[])") + "</row>"),
		},
		names: `<definedName name="ratios">T1[ratio]</definedName>`,
		table: tableXML(1, "A1:B3", "", "load", "ratio"),
	}.parts())
	parts := unpack(t, widen(t, file, 2, "load", "ratio [#]", "status"))
	wantIn(t, parts[table1], `<tableColumn id="4" name="ratio [#]"/>`)
	wantIn(t, parts[sheet2], `MAX(T1[ratio '['#']])&amp;"T1[ratio]"`, "T1[[#This Row],[load]:[ratio '['#']]]+T2[ratio]", "COUNT(T1[])</f></c>")
	wantIn(t, parts["xl/workbook.xml"], ">T1[ratio '['#']]<")
}

func TestTheSheetsFilterGrowsWithItsName(t *testing.T) {
	file := pack(t, fixture{
		sheets: []string{rows(textCells(1, "name", "load")) + `<autoFilter ref="A1:B3"><sortState ref="A2:B3"/></autoFilter><sortState ref="A2:B3"/>`},
		names:  `<definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">One!$A$1:$B$3</definedName>`,
	}.parts())
	file = widen(t, file, 4, "name", "load", "", "status")
	parts := unpack(t, file)
	wantIn(t, parts[sheet1], `<autoFilter ref="A1:D3"><sortState ref="A2:D3"/></autoFilter><sortState ref="A2:D3"/>`)
	wantIn(t, parts["xl/workbook.xml"], `<definedNames><definedName name="_xlnm._FilterDatabase" localSheetId="0" hidden="1">One!$A$1:$D$3</definedName></definedNames>`)
	if strings.Contains(parts[sheet1], "Column") || !bytes.Equal(widen(t, file, 4, "name", "load", "", "status"), file) {
		t.Errorf("a header was made, or widening again changed the file: %s", parts[sheet1])
	}
}

func TestATableDoesNotGrowWhereExcelForbidsIt(t *testing.T) {
	head := textCells(1, "name", "load")
	table := tableXML(1, "A1:B5", "", "name", "load")
	withSecondTable := fixture{sheets: []string{rows(head)}, table: table}.parts()
	withSecondTable["xl/tables/table2.xml"] = tableXML(2, "C4:C9", "", "other")
	withSecondTable["xl/worksheets/_rels/sheet1.xml.rels"] = relationships("table", "../tables/table1.xml", "table", "../tables/table2.xml")
	for name, parts := range map[string]map[string]string{
		"another table": withSecondTable,
		"a filter":      fixture{sheets: []string{rows(head) + `<autoFilter ref="C4:C9"/>`}, table: table}.parts(),
		"merged cells":  fixture{sheets: []string{rows(head) + `<mergeCells><mergeCell ref="C4:C5"/></mergeCells>`}, table: table}.parts(),
		"an array":      fixture{sheets: []string{rows(head + `<row r="4"><c r="C4"><f t="array" ref="C4:C5">1</f></c></row>`)}, table: table}.parts(),
		"a query":       fixture{sheets: []string{rows(head)}, table: strings.Replace(table, " ref=", ` tableType="queryTable" ref=`, 1)}.parts(),
		"another row":   fixture{sheets: []string{rows(head)}, table: tableXML(1, "A2:B5", "", "a", "b")}.parts(),
	} {
		if got := unpack(t, widen(t, pack(t, parts), 3, "name", "load", "status"))[table1]; got != parts[table1] {
			t.Errorf("%s: the table became %s", name, got)
		}
	}
}
