package xlsx_test

import (
	"bytes"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

// FuzzSplice demands, of any sheet, either a refusal or a file in which only the target changed.
func FuzzSplice(f *testing.F) {
	for _, seed := range []string{
		`<dimension ref="A1"/><cols><col min="1" max="3" style="1"/></cols><sheetData/>`,
		rows(`<row><c><v>1</v></c><c t="s"><v>0</v></c><!--x--></row><row r="3" spans="1:2"><c r="B3" t="inlineStr"><is><t>a&amp;</t></is></c></row>`),
		rows(`<row r="1"><c r="A1"><f t="shared" ref="A1:B2" si="0">SUM($C1:D$2,Two!A:A)&amp;"A1"</f><v>1</v></c><c><f t="shared" si="0"/><v>2</v></c></row>`),
		rows(`<row><c r="C1"><f t="array" ref="C1:C2">A1+n</f><v>1</v></c><c><f>Sizes[[#This Row],[b]]</f></c></row>`) + `<mergeCells><mergeCell ref="A2:B2"/></mergeCells>`,
		`<x:sheetData xmlns:x="y"><x:row><x:c t="str"><x:f>'a b'!B1</x:f><x:v><![CDATA[<]]></x:v></x:c></x:row ></x:sheetData><conditionalFormatting sqref="A1"><cfRule/></conditionalFormatting>`,
	} {
		f.Add(seed, uint8(0), "text")
		f.Add(seed, uint8(9), " _x000D_\r<")
	}
	f.Fuzz(func(t *testing.T, sheet string, place uint8, text string) {
		parts := fixture{sheets: []string{sheet, rows("")}, strings: "<si><t>s</t></si>", names: `<definedName name="n">One!$B$1</definedName>`}.parts()
		target, text := xlsx.Ref{Row: int(place/8%8) + 1, Col: int(place%8) + 1}, string([]rune(text))
		fill := func(file []byte) ([]byte, error) {
			book := open(t, file)
			editor, first := book.Edit(), book.Sheets()[0]
			editor.Splice(first, xlsx.Pass{Edit: func(*xlsx.Batch) error { return nil }})
			editor.Set(first, target, xlsx.TextValue(text))
			editor.SetColumns(first, xlsx.Column{From: target.Col, Width: 5})
			editor.SetConditions(first, xlsx.Condition{Range: target.Range(), Formula: "TRUE", Bold: true})
			var out bytes.Buffer
			err := editor.Save(t.Context(), &out)
			return out.Bytes(), err
		}
		input := pack(t, parts)
		filled, err := fill(input)
		if err != nil {
			return
		}
		if wellFormed(parts[sheet1]) == nil {
			check(t, wellFormed(unpack(t, filled)[sheet1]))
		}
		after := open(t, filled).Sheets()[0]
		sameBut(t, open(t, input).Sheets()[0], after, target)
		if got := allCells(t, after)[target]; got.Kind != xlsx.Text || got.Text != text || got.HasFormula {
			t.Errorf("%s holds %+v", target, got)
		}
		if _, err := fill(filled); err != nil {
			t.Errorf("cannot fill again: %v", err)
		}
	})
}
