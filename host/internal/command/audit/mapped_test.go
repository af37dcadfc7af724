package audit_test

import (
	"path/filepath"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func TestAMappedSheetIsHeldAgainstItsRecordedBinding(t *testing.T) {
	const (
		formMap = `rule = "japan2001/column"
[inputs]
width = { cell = "B1", unit = "mm" }
depth = { cell = "B2", unit = "mm" }
load = { cell = "B3", unit = "kN" }
buckling_length = "1 m"
compressive_strength = "18 MPa"
duration = "long"
[outputs]
status = "B4"
`
	)
	type cells = map[string]xlsx.Value
	word, number := xlsx.TextValue, xlsx.NumberValue
	wet := cells{"F1": word("wet"), "F3": word("yes")}
	for name, c := range map[string]struct {
		isForm  bool
		ignore  string
		typed   cells
		changed string
	}{
		"a column that disagrees":   {typed: wet, changed: "reading"},
		"a column that agrees":      {typed: cells{"F1": word("wet"), "F3": word("no")}},
		"a column the map ignores":  {typed: wet, ignore: `ignore = ["wet"]`},
		"a second load":             {typed: cells{"F1": word("load [kN]"), "F3": number(500)}, changed: "reading"},
		"a case after the last row": {typed: cells{"A5": word("D"), "B5": number(90), "C5": number(90), "D5": number(80)}, changed: "table"},
		"a value on a form":         {isForm: true, typed: cells{"A5": word("wet"), "B5": word("yes")}, changed: "reading"},
	} {
		t.Run(name, func(t *testing.T) {
			in, mapText := writeFile(t, "cases.csv", list), listMap
			if c.isForm {
				in, mapText = writeForm(t), formMap
			}
			path := fill(t, in, host.FillOptions{Maps: []string{writeFile(t, "map.toml", c.ignore+"\n"+mapText)}})
			if v := verify(t, path); !v.Verified {
				t.Fatalf("before the edit: %+v", v)
			}
			for address, value := range c.typed {
				set(t, path, place("Cases!"+address), value)
			}
			if c.changed != "" {
				wantOne(t, path, c.changed)
			} else if v := verify(t, path); !v.Verified {
				t.Errorf("after the edit: %+v", v)
			}
		})
	}
}

func writeForm(t *testing.T) string {
	t.Helper()
	book, path := excelize.NewFile(), filepath.Join(t.TempDir(), "form.xlsx")
	check(t, book.SetSheetName("Sheet1", "Cases"))
	check(t, book.SetSheetCol("Cases", "A1", &[]string{"width", "depth", "load", "status"}))
	check(t, book.SetSheetCol("Cases", "B1", &[]int{120, 120, 50}))
	check(t, book.SaveAs(path))
	return path
}
