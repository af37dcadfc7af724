package xlsx_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

// colorVerdicts sets two conditions on a column of verdicts, the first of which also reads column A.
func colorVerdicts(t *testing.T, file []byte, area string) []byte {
	t.Helper()
	book, verdicts := open(t, file), cells(area)
	editor := book.Edit()
	editor.SetConditions(book.Sheets()[0],
		xlsx.Condition{Range: verdicts, Formula: fmt.Sprintf(`AND(%s="OK", ISBLANK($A%d)=TRUE)`, verdicts.From, verdicts.From.Row),
			NumberFormat: `@" (capacity only)"`, Color: "595959", Stop: true},
		xlsx.Condition{Range: verdicts, Formula: verdicts.From.String() + `="OK"`, Fill: "C6EFCE"})
	return save(t, editor)
}

func wantRules(t *testing.T, file []byte, count int, pieces ...string) {
	t.Helper()
	sheet := unpack(t, file)[sheet1]
	if got := strings.Count(sheet, "cfRule type="); got != count {
		t.Errorf("%d rules; want %d in %s", got, count, sheet)
	}
	wantIn(t, sheet, pieces...)
}

func TestConditionsComeFirstAndDoNotPileUp(t *testing.T) {
	// The firm colours whole rows by the verdict, and the verdict by its neighbour.
	const theirs = `<conditionalFormatting sqref="A2:D5"><cfRule type="expression" dxfId="0" priority="1"><formula>$D2="OK"</formula></cfRule></conditionalFormatting>` +
		`<conditionalFormatting sqref="D2:D5"><cfRule type="expression" dxfId="0" priority="2"><formula>C2="OK"</formula></cfRule></conditionalFormatting>`
	file := colorVerdicts(t, pack(t, fixture{
		sheets: []string{rows(textCells(2, "", "", "", "OK")) + theirs},
		styles: `<dxfs><dxf><font><i/></font></dxf></dxfs>`,
	}.parts()), "D2:D5")
	wantRules(t, file, 4, `priority="1" stopIfTrue="1"><formula>AND(`, `priority="2"><formula>D2=`, `priority="3"><formula>$D2=`, `priority="4"><formula>C2=`)
	wantIn(t, unpack(t, file)["xl/styles.xml"], `</font><numFmt numFmtId="164" formatCode="@&quot; (capacity only)&quot;"/></dxf>`)
	if !bytes.Equal(colorVerdicts(t, file, "D2:D5"), file) {
		t.Error("setting them again changed the file")
	}
	wantRules(t, colorVerdicts(t, file, "D3:D4"), 4)

	// As after two rows and a column were inserted before the table, and a row in it.
	parts := unpack(t, file)
	parts[sheet1] = strings.NewReplacer(`"D2:D5"`, `"E4:E5 E7:E8"`, "A2:D5", "A4:E8", "D2=", "E4=", "C2=", "D4=", "$A2", "$A4").Replace(parts[sheet1])
	wantRules(t, colorVerdicts(t, pack(t, parts), "E4:E8"), 4)

	wantRules(t, colorVerdicts(t, throughLibreOffice(t, file), "D2:D9"), 4)
}

func TestARuleStaysOnTheRangesThatAreNotSetAgain(t *testing.T) {
	file := pack(t, fixture{sheets: []string{rows("") +
		`<conditionalFormatting sqref="D2:D5 D12:D15"><cfRule type="expression" priority="1"><formula>D2="OK"</formula></cfRule></conditionalFormatting>`}}.parts())
	wantRules(t, colorVerdicts(t, file, "D2:D5"), 3, `sqref="D12:D15"><cfRule type="expression" priority="3"><formula>D12="OK"`)
}

func TestARuleThatExcelMovedToAnExtensionIsReplaced(t *testing.T) {
	file := pack(t, fixture{sheets: []string{rows("") + `<extLst><ext><x14:conditionalFormattings><x14:conditionalFormatting>` +
		`<x14:cfRule type="expression" priority="1"><xm:f>D2="OK"</xm:f></x14:cfRule><xm:sqref>D2:D5</xm:sqref>` +
		`</x14:conditionalFormatting></x14:conditionalFormattings></ext></extLst>`}}.parts())
	wantRules(t, colorVerdicts(t, file, "D2:D5"), 2, "</conditionalFormatting></worksheet>")
}
