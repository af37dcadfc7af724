package fill_test

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/command/fill"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
)

func sample(t *testing.T, prefix, extension string) string {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join("testdata", "sheets", prefix+"-*"+extension))
	if err != nil || len(paths) != 1 {
		t.Fatalf("%s: %v, %v", prefix, paths, err)
	}
	return paths[0]
}

// Each file is a sheet as an office keeps it. The ratios are loads over 29.28 kN, or over the capacity of another section.
func TestSheetsAsOfficesKeepThem(t *testing.T) {
	for name, c := range map[string]struct {
		book, toml, edit string
		overwrite, isOK  bool
		says, cells      []string
	}{
		"a column inserted under a map": {book: "02", toml: "02", says: []string{"refused", `"N" is at F:F`}},
		"a header merged over two rows": {book: "03", says: []string{"1 OK, 1 NG", "C2: Buckling, 20.49"}},
		"another word for the load":     {book: "04", says: []string{"1 OK, 1 NG"}},
		"a look-up that fails":          {book: "04c", says: []string{"1 OK, 1 UNCHECKED"}, cells: []string{"柱!H4=UNCHECKED"}},
		"a merged load":                 {book: "05", says: []string{"C2: Buckling, 1.708", "C3: Buckling, 3.424"}},
		"a value under a merge":         {book: "05c", says: []string{"C2: Buckling, 2.049"}},
		"B, D and H":                    {book: "06", says: []string{"refused", `"D (mm)"`, `"H (mm)"`}},
		"a second sheet":                {book: "07", cells: []string{"'2階'!H3=NG"}},
		"a member under the last row":   {book: "07b", toml: "07b", says: []string{`row 5 "C3": not filled`}},
		"a unit against the header's":   {book: "08", toml: "08", says: []string{"refused", "says kN"}},
		"the header's unit":             {book: "08", toml: "08b", says: []string{"Buckling, 2.049"}},
		"manual calculation":            {book: "09", says: []string{"warning: the workbook is set to manual calculation", "2.049"}},
		"樹種":                            {book: "10", says: []string{"1 OK, 1 NG"}},
		"spellings of species":          {book: "10b", says: []string{"13 OK, 2 ERROR", "「SPF」", "「E70」"}},
		"spellings of durations":        {book: "10c", says: []string{"9 OK, 1 ERROR", "「L」"}},
		"a title over the rule":         {book: "11", says: []string{"3 OK, 1 NG"}},
		"a verdict that was typed":      {book: "11b", says: []string{"refused", "H3", "--overwrite"}},
		"the firm's 判定":                 {book: "11b", overwrite: true, cells: []string{"柱!H3=NG", "柱!I2=governing_check"}},
		"one of the member sheets":      {book: "12", toml: "12", says: []string{`sheet "C30": not filled`}},
		"all of the member sheets":      {book: "12", toml: "12", edit: `sheet = "C1"|sheets = "C*"`, cells: []string{"C2!B7=OK", "C30!B7=NG", "C30!B6=29.28"}},
		"negative compression":          {book: "13", toml: "13", says: []string{"8 ERROR", "scale = -1"}},
		"its sign turned": {
			book: "13", toml: "13", edit: `unit = "kN" }|unit = "kN", scale = -1 }`, says: []string{"2 OK, 6 NG", "C2 is governed by row 10 DL+LL+EX: NG 2.92"},
		},
		"a total":               {book: "14", isOK: true, says: []string{"2 cases: 2 OK", `row 5 "合計": a total`}},
		"ditto marks":           {book: "14c", isOK: true, says: []string{"3 OK"}},
		"another list":          {book: "14d", isOK: true, says: []string{"1 case: 1 OK", "rows 6 to 7"}, cells: []string{"柱!H7="}},
		"a result as an input":  {book: "15", isOK: true, cells: []string{"柱!H3=29.28", "柱!H7=OK"}},
		"a template":            {book: "17", says: []string{"3 OK, 2 NG, 1 UNCHECKED, 1 ERROR"}},
		"a case to a column":    {book: "18", cells: []string{"柱!A9=status", "柱!B9=OK", "柱!C9=NG"}},
		"a column of sections":  {book: "18b", isOK: true, cells: []string{"柱!L3=29.28"}},
		"sections in the width": {book: "18c", says: []string{"3 OK, 1 ERROR"}},
		"US sizes":              {book: "18d", says: []string{"3 ERROR", "nominal"}},
		"tables side by side":   {book: "18e", cells: []string{"柱!P3=C1", "柱!Q3=OK", "柱!Z3=C3", "柱!AA3=NG"}},
		"the case's name":       {book: "19", says: []string{"NG row 4 C2"}},
		"load cases":            {book: "19b", says: []string{"C1 is governed by row 4: NG 1.69"}, cells: []string{"柱!I3=", "柱!I4=支配"}},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			o := fill.Options{Overwrite: c.overwrite}
			if c.says != nil && !strings.Contains(strings.Join(c.says, ""), "「") && c.book != "19b" {
				o.Lang = "en"
			}
			if c.toml != "" {
				old, changed, _ := strings.Cut(c.edit, "|")
				o.Maps = []string{textFile(t, "map.toml", strings.Replace(contentOf(t, sample(t, c.toml, ".toml")), old, changed, 1))}
			}
			f := try(t, sample(t, c.book, ".xlsx"), o)
			for _, part := range c.says {
				if !strings.Contains(f.said(), part) {
					t.Errorf("%q is not in: %s", part, f.said())
				}
			}
			if f.isOK() != c.isOK {
				t.Errorf("OK is %v: %s", f.isOK(), f.said())
			}
			if f.err != nil {
				return
			}
			f.expect(t, c.cells...)
			o.Overwrite = false
			again := mustFill(t, f.path, o)
			again.expect(t, c.cells...)
			if contentOf(t, mustFill(t, again.path, o).path) != contentOf(t, again.path) || len(again.Tallies) != len(f.Tallies) {
				t.Errorf("filling it again does not settle: %s", again.said())
			}
		})
	}
}

func TestAnExcelTableGrowsOverTheResults(t *testing.T) {
	f := mustFill(t, sample(t, "11c", ".xlsx"), fill.Options{Values: true})
	book, err := xlsx.Open(f.path)
	check(t, err)
	defer book.Close()
	table := book.Sheets()[0].Tables[0]
	if table.Range.String() != "A2:P5" || table.Columns[7] != "status" {
		t.Errorf("%+v", table)
	}
}

func TestACellThatShowsAPercentage(t *testing.T) {
	l := librarytest.With(t, map[string]string{
		"rules/firm/doc.go": "// A trial.\n//\n//\tSource: firm (2026)\npackage firm\n",
		"rules/firm/humidity.go": `package firm

import "github.com/kugi/kugi/host/unit"

type HumidityInput struct {
	Rh unit.Ratio ` + "`unit:\"%\" range:\">= 0, <= 1\"`" + `
}

type HumidityResult struct{ Beta unit.Ratio }

// Humidity is a trial.
//
//	Clause: humidity
func Humidity(in HumidityInput) (out HumidityResult) {
	out.Beta = 1.55 * (1 - in.Rh*in.Rh*in.Rh)
	return out
}
`,
		"rules/firm/humidity.toml": "version = 1\n[[example]]\nname = 'dry'\nkind = 'limit'\nsource = 'by hand'\ninputs = { rh = '0 %' }\nexpect = { beta = '1.55' }\n",
	})
	f := fillWith(t, l, sample(t, "percent", ".xlsx"), ".xlsx", fill.Options{})
	check(t, f.err)
	f.expect(t, "Cases!E7=0.7564", "Cases!E8=0.7564") // 1.55 × (1 − 0.8³)
}
