package xlsx_test

import (
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func TestOnlyFormulasThatExcelAllowsAreShared(t *testing.T) {
	for formula, want := range map[string]bool{
		"A1*2": true, `IF(A1="{Two!A1}",LOG10(A1),0)`: true,
		"Two!A1": false, "'It''s 三'!$A$1+A1": false, "[1]Two!A1": false, "INDEX({1,2},1,A1)": false, "T1[load]": false, "#REF!+A1": false,
	} {
		book := fixture{sheets: []string{rows(""), rows(""), rows("")}}.open(t)
		editor, down := book.Edit(), xlsx.NewFillDown(formula, 1)
		for row := 1; row <= 40; row++ {
			editor.Set(book.Sheets()[0], xlsx.Ref{Row: row, Col: 2}, xlsx.NumberValue(1).WithDown(down))
		}
		file := save(t, editor)
		if shared := strings.Contains(inside(t, file), `t="shared"`); shared != want {
			t.Errorf("%s: shared is %v", formula, shared)
		}
		if got, _ := independent(t, file).GetCellFormula("One", "B40"); !want && got != down.At(40) {
			t.Errorf("%s reads %s in row 40", formula, got)
		}
	}
}

func TestFormulasAreHeldToExcelsLimits(t *testing.T) {
	arguments := func(n int) string { return "SUM({1,2},(1+2)" + strings.Repeat(",1", n-2) + ")" }
	nested := func(n int) string { return strings.Repeat("LOG10((", n+1) + "1" + strings.Repeat("))", n+1) }
	text := func(n int) string { return `"""𠮷` + strings.Repeat("(", n-3) + `"` }
	for _, c := range []struct{ within, beyond, want string }{
		{arguments(255), arguments(256), "255 arguments"},
		{nested(64), nested(65), "64 levels"},
		{text(255), text(256), "255 characters"},
		{"9.99999999999999E+307+E308", "-1E+308", "larger than"},
		{strings.Repeat("1+", 4095) + "11", strings.Repeat("1+", 4096) + "1", "8192 characters"},
	} {
		book := oneSheet(t, rows(""))
		write := func(value xlsx.Value) error {
			editor := book.Edit()
			editor.Set(book.Sheets()[0], at("B2"), value)
			return editor.Save(t.Context(), io.Discard)
		}
		check(t, write(xlsx.Value{Formula: c.within}))
		wantError(t, write(xlsx.Value{Formula: c.beyond}), "One!B2", c.want)
		wantError(t, write(xlsx.Value{Down: xlsx.NewFillDown(c.beyond, 2)}), c.want)
	}
}

func TestSettingsThatChangeWhatIsShownAreRead(t *testing.T) {
	parts := fixture{sheets: []string{`<cols><col min="2" max="3" hidden="1"/><col min="4" max="4" width="9"/><col min="5" max="5" width="0"/></cols>` + rows("")}}.parts()
	if book := open(t, pack(t, parts)); book.Calculation() != (xlsx.Calculation{}) || book.IsSigned() {
		t.Errorf("a plain workbook has %+v, and signed is %v", book.Calculation(), book.IsSigned())
	}
	parts["xl/workbook.xml"] = strings.Replace(parts["xl/workbook.xml"], "</sheets>", `</sheets><calcPr calcMode="manual" fullPrecision="0"/>`, 1)
	parts["_xmlsignatures/sig1.xml"] = "<Signature/>"
	book := open(t, pack(t, parts))
	if book.Calculation() != (xlsx.Calculation{Manual: true, PrecisionAsShown: true}) || !book.IsSigned() {
		t.Errorf("got %+v, and signed is %v", book.Calculation(), book.IsSigned())
	}
	editor := book.Edit()
	editor.SetColumns(book.Sheets()[0], xlsx.Column{From: 7, To: 8, Hidden: true})
	layout, err := open(t, save(t, editor)).Sheets()[0].Layout(t.Context())
	check(t, err)
	if want := []xlsx.Column{{From: 2, To: 3, Hidden: true}, {From: 5, To: 5, Hidden: true}, {From: 7, To: 8, Hidden: true}}; !slices.Equal(layout.Hidden, want) {
		t.Errorf("the hidden columns are %+v", layout.Hidden)
	}
}
