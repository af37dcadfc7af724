package bind_test

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/sheet/bind"
)

func TestAFormWithDefinedNames(t *testing.T) {
	form := func(load string) string {
		return "rule: japan2001/column\n幅|105|mm\nせい|105|mm\n座屈長さ|2700|mm\n樹種|すぎ\n期間|長期\n軸力|" + load + "|kN"
	}
	inPlace := "kugi_rule=A$1 width=B$2 depth=B$3 buckling_length=B$4 species=B$5 duration=B$6"
	for name, c := range map[string]struct{ names, want, says string }{
		"and a copy of it":        {names: inPlace + " load=B$7", want: "OK, NG"},
		"with no name for a load": {names: inPlace, want: "UNCHECKED, UNCHECKED", says: "could be load"},
		"with two names swapped":  {names: strings.NewReplacer("B$3", "B$4", "B$4", "B$3").Replace(inPlace), says: "but the label"},
	} {
		t.Run(name, func(t *testing.T) {
			path := workbook(t, sheet{rows: form("20")}, sheet{name: "Copy", rows: form("60")})
			book, err := excelize.OpenFile(path)
			check(t, err)
			for pair := range strings.FieldsSeq(c.names) {
				defined, cell, _ := strings.Cut(pair, "=")
				check(t, book.SetDefinedName(&excelize.DefinedName{Name: defined, RefersTo: "S!$" + cell}))
			}
			check(t, book.Save())
			got := read(t, path, bind.Options{})
			if verdicts := strings.Join(got.verdicts, ", "); verdicts != c.want || !strings.Contains(got.said(), c.says) {
				t.Errorf("got %q: %s", verdicts, got.said())
			}
		})
	}
}
