package arithmetic_test

import (
	"flag"
	"maps"
	"math"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host/internal/dev/testenv"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/file/xlsx/a1"
	"github.com/kugi/kugi/host/internal/file/xlsx/arithmetic"
)

var (
	seed  = flag.Uint64("seed", 1, "of the random formulas")
	count = flag.Int("formulas", 4000, "how many random formulas LibreOffice computes")
)

type generator struct{ *rand.Rand }

func (g generator) pick(choices string) string {
	words := strings.Fields(choices)
	return words[g.IntN(len(words))]
}

func (g generator) leaf() string {
	switch g.IntN(10) {
	case 0, 1:
		return strconv.Itoa(g.IntN(12))
	case 2, 3, 4:
		return strconv.FormatFloat(float64(g.IntN(400)*5)/math.Pow10(1+g.IntN(3)), 'f', -1, 64)
	case 5:
		return g.pick(`TRUE FALSE "" "a" "7" "Sugi" span 1E+9 2.5E-7`)
	case 6:
		return g.pick("C D") + g.pick("1 2 3 4 5")
	}
	return g.pick("A B $A $B") + g.pick("1 2 3 $4 $5")
}

func (g generator) formula(depth int) string {
	if depth == 0 {
		return g.leaf()
	}
	inner := func() string { return g.formula(g.IntN(depth)) }
	switch g.IntN(14) {
	case 0, 1, 2, 3:
		return inner() + g.pick("+ - * / + - * / ^") + inner()
	case 4:
		return inner() + g.pick("= <> < <= > >= &") + inner()
	case 5:
		return g.pick("- +") + inner()
	case 6:
		return "(" + inner() + ")" + strings.Repeat("%", g.IntN(2))
	case 7, 8:
		cells := g.pick("A1:A5 A1:B5 B1:C4 C1:C5 A3 C1 D1:D3 D3:D5 荷重 '柱_C1''s'!A1:B2")
		arguments := []string{strings.ReplaceAll(cells, "_", " "), inner(), inner()}
		g.Shuffle(len(arguments), func(i, j int) { arguments[i], arguments[j] = arguments[j], arguments[i] })
		return g.pick("SUM MIN MAX AND OR") + "(" + strings.Join(arguments[:1+g.IntN(3)], ",") + ")"
	case 9, 10:
		return g.pick("ROUND ROUND ROUNDUP ROUNDDOWN") + "(" + inner() + "," + g.pick("-2 -1 0 0 1 1 2 2 3 6") + ")"
	case 11:
		return g.pick("ABS SQRT NOT") + "(" + inner() + ")"
	case 12:
		return g.pick("IF IFERROR") + "(" + inner() + "," + inner() + ")"
	}
	return "IF(" + inner() + "," + inner() + "," + inner() + ")"
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// The formulas stand in this column of the sheet Data.
const formulaCol = 6

func writeSample(t *testing.T, path string, formulas []string) {
	file := excelize.NewFile()
	for sheet, rows := range sample {
		_, err := file.NewSheet(sheet)
		check(t, err)
		for i, row := range rows {
			for j, value := range row {
				at := a1.Ref{Row: i + 1, Col: j + 1}.String()
				switch value.Kind {
				case arithmetic.Number:
					check(t, file.SetCellValue(sheet, at, value.Number))
				case arithmetic.Bool:
					check(t, file.SetCellBool(sheet, at, value.Number != 0))
				case arithmetic.Text:
					check(t, file.SetCellFormula(sheet, at, `"`+value.Text+`"`))
				case arithmetic.Error:
					check(t, file.SetCellFormula(sheet, at, value.Text))
				}
			}
		}
	}
	for name, area := range names {
		check(t, file.SetDefinedName(&excelize.DefinedName{Name: name, RefersTo: area}))
	}
	for i, formula := range formulas {
		check(t, file.SetCellFormula("Data", a1.Ref{Row: i + 1, Col: formulaCol}.String(), formula))
	}
	check(t, file.SaveAs(path))
}

func computeInLibreOffice(t *testing.T, formulas []string) []xlsx.Cell {
	office, dir := testenv.Tool(t, "soffice", "libreoffice"), t.TempDir()
	writeSample(t, filepath.Join(dir, "book.xlsx"), formulas)
	output, err := exec.CommandContext(t.Context(), office, "-env:UserInstallation=file://"+filepath.ToSlash(dir)+"/profile",
		"--headless", "--convert-to", "xlsx", "--outdir", filepath.Join(dir, "out"), filepath.Join(dir, "book.xlsx")).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	saved, err := xlsx.Open(filepath.Join(dir, "out", "book.xlsx"))
	check(t, err)
	defer saved.Close()
	sheet, err := saved.Sheet("Data")
	check(t, err)
	var refs []a1.Ref
	for i := range formulas {
		refs = append(refs, a1.Ref{Row: i + 1, Col: formulaCol})
	}
	cells, err := sheet.Cells(t.Context(), refs...)
	check(t, err)
	return cells
}

// agree allows for LibreOffice's own error codes, for its TRUE being the number 1, and for the 15 digits that it saves.
func agree(got Value, want xlsx.Cell) bool {
	switch got.Kind {
	case arithmetic.Error:
		return want.Kind == xlsx.Error
	case arithmetic.Text:
		return want.Kind == xlsx.Text && want.Text == got.Text
	}
	if want.Kind == xlsx.Bool { // It saves any number in a cell that it formats as a truth value in this way.
		return (got.Number != 0) == (want.Number != 0)
	}
	return want.Kind == xlsx.Number && scalar.EqualWithinRel(got.Number, want.Number, 1e-12)
}

func TestRandomFormulasAgreeWithLibreOffice(t *testing.T) {
	if testing.Short() {
		t.Skip("starts LibreOffice")
	}
	formulas := slices.Sorted(maps.Keys(known))
	g := generator{rand.New(rand.NewPCG(*seed, 0))}
	for range *count {
		formulas = append(formulas, g.formula(1+g.IntN(5)))
	}
	refused := 0
	for i, want := range computeInLibreOffice(t, formulas) {
		got, err := arithmetic.Evaluate(formulas[i], "Data", sample)
		if err != nil {
			refused++
		} else if !agree(got, want) {
			t.Errorf("%s = %v; LibreOffice has %v %v %q", formulas[i], got, want.Kind, want.Number, want.Text)
		}
	}
	t.Logf("%d of %d formulas were refused", refused, len(formulas))
	if refused > len(formulas)/5 {
		t.Error("so many refusals leave too little compared")
	}
}
