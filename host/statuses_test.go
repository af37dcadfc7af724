package host_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// The post of testdata/statuses carries 6 MPa, which on 100 by 100 mm is 60 kN.
const (
	post          = "trial/post"
	postHeader    = "case,width [mm],depth [mm],load [kN],shear [kN]\n"
	shearOmission = "shear is not checked: give shear_strength"
)

var postScripts = filepath.Join("testdata", "statuses")

func postLibrary() *host.Library { return must(host.Open(postScripts)) }

// editedPostLibrary has the post's script with some texts replaced, each by the one after it.
func editedPostLibrary(t *testing.T, oldNew ...string) *host.Library {
	t.Helper()
	dir := t.TempDir()
	check(t, os.CopyFS(dir, os.DirFS(postScripts)))
	path := filepath.Join(dir, "rules", "trial", "post.go")
	script := strings.NewReplacer(oldNew...).Replace(string(must(os.ReadFile(path))))
	check(t, os.WriteFile(path, []byte(script), 0o644))
	return must(host.Open(dir))
}

func runPost(t *testing.T, loads map[string]string) *host.Result {
	inputs := map[string]string{"width": "100 mm", "depth": "100 mm"}
	maps.Copy(inputs, loads)
	return must(postLibrary().Run(t.Context(), post, inputs))
}

func TestAResultSaysWhatWasNotChecked(t *testing.T) {
	for _, c := range []struct {
		loads            map[string]string
		status, required host.Status
		capacityOnly     bool
		omissions        []string
	}{
		{nil, host.OK, host.Unchecked, true, nil},
		{map[string]string{"load": "0 kN"}, host.OK, host.OK, false, nil},
		{map[string]string{"load": "61 kN"}, host.NG, host.NG, false, nil},
		{map[string]string{"shear": "1 kN"}, host.Unchecked, host.Unchecked, false, []string{shearOmission}},
		{map[string]string{"shear": "1 kN", "load": "61 kN"}, host.NG, host.NG, false, []string{shearOmission}},
		{map[string]string{"shear": "1 kN", "shear_strength": "1 MPa"}, host.OK, host.OK, false, nil},
		{map[string]string{"share": "80"}, host.Error, host.Error, false, nil},
	} {
		r := runPost(t, c.loads)
		if got := r.RequireChecks().Status(); got != c.required {
			t.Errorf("%v: %s with checks required, want %s", c.loads, got, c.required)
		}
		if r.Status() != c.status || r.CapacityOnly() != c.capacityOnly || fmt.Sprint(r.Omissions()) != fmt.Sprint(c.omissions) {
			t.Errorf("%v: %s, capacity only %v, omissions %q", c.loads, r.Status(), r.CapacityOnly(), r.Omissions())
		}
	}
}

func TestASpanTableTellsCapacitiesFromPasses(t *testing.T) {
	out := filepath.Join(t.TempDir(), "table.xlsx")
	options := host.SizeOptions{Vary: []string{"width=40,100mm", "depth=100,200mm"}}
	must(postLibrary().SpanTable(t.Context(), post, out, "capacity", options, host.Display{}))
	book := must(excelize.OpenFile(out))
	defer book.Close()
	rows := must(book.GetRows("Cells"))
	if rows[1][2] != "NG" || rows[3][2] != "OK" || rows[3][4] != "capacity only" {
		t.Errorf("the cells are %q", rows)
	}
	sheet, _ := book.Pkg.Load("xl/worksheets/sheet2.xml")
	if !regexp.MustCompile(`priority="1"><formula>[^<]*capacity only`).Match(sheet.([]byte)) {
		t.Error("the colour for capacity only does not come before that for OK")
	}
}

func TestASizedCellThatCannotBeCheckedIsNotAFailure(t *testing.T) {
	out := filepath.Join(t.TempDir(), "table.xlsx")
	library := editedPostLibrary(t, "if in.Shear.Given {", "if in.Shear.Given && in.Shear.Value > 0 {")
	options := host.SizeOptions{Inputs: map[string]string{"width": "100 mm"}, Vary: []string{"load=45,900kN", "shear=0,1kN", "depth=50,80,100mm"}}
	must(library.SpanTable(t.Context(), post, out, "", options, host.Display{}))
	cells := cellsOf(t, out)
	for row, want := range []string{"OK", "UNCHECKED", "NG", "NG"} {
		if got := cells[place(fmt.Sprintf("Cells!D%d", row+2))].Text; got != want {
			t.Errorf("cell %d is %s, want %s", row, got, want)
		}
	}
	if passed, unchecked := cells[place("Table!B6")], cells[place("Table!C6")]; passed.Number != 80 || unchecked.Kind != xlsx.Blank {
		t.Errorf("the depths are %+v and %+v", passed, unchecked)
	}
}

func TestAnEditedSpanTableIsNotReplaced(t *testing.T) {
	out := filepath.Join(t.TempDir(), "table.xlsx")
	write := func() error {
		_, err := postLibrary().SpanTable(t.Context(), post, out, "capacity", host.SizeOptions{Vary: []string{"width=90,100mm", "depth=100,200mm"}}, host.Display{})
		return err
	}
	check(t, write())
	check(t, write())
	edit(t, out, map[bind.Place]xlsx.Value{place("Table!K1"): xlsx.TextValue("Issued for tender")})
	if err := write(); err == nil || !strings.Contains(err.Error(), "--overwrite") {
		t.Errorf("the error is %v", err)
	}
}

func TestATemplateKeepsChoicesAsTextAndPromptsShort(t *testing.T) {
	// Each of these characters is two UTF-16 units.
	library := editedPostLibrary(t, `en:"Width"`, `en:"`+strings.Repeat("𠮷", 200)+`"`)
	for _, form := range []bool{false, true} {
		out := filepath.Join(t.TempDir(), "template.xlsx")
		must(library.Template(t.Context(), post, out, host.TemplateOptions{Form: form}))
		book := must(excelize.OpenFile(out))
		defer book.Close()
		sheet := book.GetSheetName(0)
		isText := func(sheet, cell string) bool {
			style := must(book.GetStyle(must(book.GetCellStyle(sheet, cell))))
			return style.NumFmt == 49 || (style.CustomNumFmt != nil && *style.CustomNumFmt == "@")
		}
		var textInputs []string
		for _, v := range must(book.GetDataValidations(sheet)) {
			if units := len(utf16.Encode([]rune(*v.Prompt))); units > 255 {
				t.Errorf("the prompt of %s has %d units", *v.PromptTitle, units)
			}
			cells := strings.Split(v.Sqref, ":")
			if isText(sheet, cells[0]) && isText(sheet, cells[len(cells)-1]) {
				textInputs = append(textInputs, *v.PromptTitle)
			}
		}
		if !slices.Equal(textInputs, []string{"grade"}) {
			t.Errorf("form %v: the inputs in Text cells are %q", form, textInputs)
		}
		if word := must(book.GetCellValue("lists", "A2")); word != "1.50" || !isText("lists", "A2") {
			t.Errorf("form %v: the list has %q, or not in a Text cell", form, word)
		}
	}
}

func TestDiffKeepsTheCellsThatAMapBound(t *testing.T) {
	in := writeFile(t, "posts.csv", "p,q,force\n40,100,10\n100,100,70\n")
	mapFile := writeFile(t, "map.toml", postMap)
	out := filepath.Join(t.TempDir(), "posts.xlsx")
	must(postLibrary().Fill(t.Context(), in, out, host.FillOptions{Maps: []string{mapFile}}))
	// The swap of symbols changes nothing where a map names the columns. The greater strength does.
	edited := editedPostLibrary(t, `symbol:"p"`, `symbol:"q"`, `symbol:"q"`, `symbol:"p"`, "f := 6 *", "f := 8 *")
	findings := must(postLibrary().Diff(t.Context(), edited, host.DiffOptions{Cases: []string{out}}))
	expectJSON(t, findings, map[string]any{"cases.cases": 2, "cases.flips.#": 1, "cases.flips.0.checks.0.name": "bearing"})
}

const postMap = `rule = "trial/post"
first_row = 2
[inputs]
width = { column = "A", unit = "mm" }
depth = { column = "B", unit = "mm" }
load = { column = "C", unit = "kN" }
[outputs]
status = { column = "D" }
`
