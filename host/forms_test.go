package host_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/dev/testenv"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// constantMap binds one result of the column, whose inputs it gives as values.
func constantMap(t *testing.T, sheet, cell string) host.FillOptions {
	return host.FillOptions{Maps: []string{writeFile(t, "map.toml", fmt.Sprintf(`rule = %q
sheet = %q
inputs = { width = "120 mm", depth = "120 mm", buckling_length = "1 m", compressive_strength = "18 MPa", duration = "long" }
outputs = { allowable_load = { cell = %q, unit = "kN" } }`, column, sheet, cell))}}
}

func workbookOf(t *testing.T, build func(*excelize.File)) string {
	book, path := excelize.NewFile(), filepath.Join(t.TempDir(), "firm.xlsx")
	build(book)
	check(t, book.SaveAs(path))
	return path
}

func TestTheFirmsOwnCellsNeedConsent(t *testing.T) {
	for held, value := range map[string]xlsx.Value{"ask the client": xlsx.TextValue("ask the client"), "A1*2": xlsx.NumberValue(0).WithFormula("A1*2")} {
		path, options := workbookOf(t, func(*excelize.File) {}), constantMap(t, "Sheet1", "C3")
		edit(t, path, map[bind.Place]xlsx.Value{place("Sheet1!C3"): value})
		if _, err := bundled().Fill(t.Context(), path, path, options); err == nil || !strings.Contains(err.Error(), "Sheet1!C3") || !strings.Contains(err.Error(), "--overwrite") {
			t.Errorf("%s: %v", held, err)
		}
		options.DryRun = true
		if shown := text(bundled().Fill(t.Context(), path, "", options)); !strings.Contains(shown, held) {
			t.Errorf("the dry run hides %s:\n%s", held, shown)
		}
		options.DryRun, options.Overwrite = false, true
		if got := cellsOf(t, filled(t, path, options))[place("Sheet1!C3")].Number; !scalar.EqualWithinRel(got, 95.04, 1e-12) {
			t.Errorf("%v kN", got)
		}
	}
}

func TestSeveralRulesAndKindsOfBindingInOneWorkbook(t *testing.T) {
	path := workbookOf(t, func(b *excelize.File) {
		must(b.NewSheet("Table"))
		must(b.NewSheet("Form"))
		check(t, b.SetCellValue("Table", "D8", "Rule: nds2018/column"))
		check(t, b.SetSheetRow("Table", "D10", &[]string{"width [in]", "depth [in]", "buckling_length [in]", "compressive_strength [psi]", "modulus_min [psi]"}))
		check(t, b.SetSheetRow("Table", "D11", &[]float64{3.5, 3.5, 96, 1000, 500_000}))
		for i, named := range [][2]string{
			{"kugi_rule", column}, {"width", "12 cm"}, {"depth", "12 cm"}, {"buckling_length", "1 m"}, {"compressive_strength", "18 MPa"}, {"duration", "short"}, {"allowable_load_kN", ""},
		} {
			check(t, b.SetCellValue("Form", fmt.Sprint("B", i+1), named[1]))
			check(t, b.SetDefinedName(&excelize.DefinedName{Name: named[0], RefersTo: fmt.Sprint("Form!$B$", i+1)}))
		}
	})
	out := filled(t, path, constantMap(t, "Sheet1", "C3"))
	cells, plans := cellsOf(t, out), recordOf(t, out).Plans
	// Eq. 3.7-1 of the NDS with c = 0.8.
	ratio := 0.822 * 500_000 / (96 / 3.5 * 96 / 3.5) / 1000
	stability := (1+ratio)/1.6 - math.Sqrt(math.Pow((1+ratio)/1.6, 2)-ratio/0.8)
	for at, want := range map[bind.Place]float64{place("Sheet1!C3"): 95.04, place("Form!B7"): 172.8, plans[1].Result("stability_factor").At.In(11): stability} {
		if !scalar.EqualWithinRel(cells[at].Number, want, 1e-9) {
			t.Errorf("%s is %v, want %v", at, cells[at].Number, want)
		}
	}
	if changes := changesOf(t, out); len(changes) > 0 {
		t.Error(changes)
	}
}

func TestTheFirmsFormulasFollowTheResults(t *testing.T) {
	t.Parallel()
	dir := filepath.Join(testenv.Root(t), "workbooks", "japanese-form")
	out := filled(t, filepath.Join(dir, "column.xlsx"), host.FillOptions{Maps: []string{filepath.Join(dir, "column.toml")}})
	ratio := place("'柱 C1'!F31")
	if cell := cellsOf(t, out)[ratio]; !cell.HasFormula || cell.Kind != xlsx.Blank {
		t.Errorf("the firm's ratio keeps a stale value: %+v", cell)
	}
	cells := cellsOf(t, savedByLibreOffice(t, out)[0])
	if got, want := cells[ratio].Number, math.Ceil(100*17.543/cells[place("'柱 C1'!F30")].Number)/100; got != want {
		t.Errorf("the firm's ratio is %v, want %v", got, want)
	}
}

func TestEveryPublicWorkbookCanBeFilledAndVerified(t *testing.T) {
	t.Parallel()
	paths := must(filepath.Glob(filepath.Join(testenv.Workbooks(t), "*.xls[xm]")))
	if len(paths) == 0 {
		t.Fatal("no workbooks found")
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			book := must(xlsx.Open(path))
			defer book.Close()
			at, out := bind.Place{Sheet: book.Sheets()[0].Name, Row: 300, Col: 52}, filepath.Join(t.TempDir(), "out"+book.Extension())
			_, err := bundled().Fill(t.Context(), path, out, constantMap(t, at.Sheet, at.Ref().String()))
			check(t, err)
			after := cellsOf(t, out)
			for where, was := range cellsOf(t, path) {
				if is := after[where]; is.Style != was.Style || is.OwnFormula() != was.OwnFormula() || !was.HasFormula && bind.Shown(is) != bind.Shown(was) {
					t.Errorf("%s was %+v and is %+v", where, was, is)
				}
			}
			if changes := changesOf(t, out); !scalar.EqualWithinRel(after[at].Number, 95.04, 1e-12) || len(changes) > 0 {
				t.Errorf("%v kN, %v", after[at].Number, changes)
			}
			check(t, os.Remove(out))
		})
	}
}
