package host_test

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/dev/testenv"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// The solid column of the Japanese code is the rule of most tests, as its results can be found by hand.
// At 120 by 120 mm and 1 m the slenderness is below 30, so the allowable load is 1.1/3 × 18 MPa × 14400 mm² = 95.04 kN.
const (
	column       = "japan2001/column"
	columnHeader = "case,width [mm],depth [mm],buckling_length [mm],compressive_strength [MPa],duration,load [kN]\n"
	columnCases  = columnHeader + "A,120,120,1000,18,long,50\nB,120,120,1000,18,long,96\n"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// must passes on a value. A test that calls it stops at an error, with a stack that names the line.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func bundled() *host.Library { return must(host.Open("")) }

func writeFile(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

// filled fills a file into a new workbook.
func filled(t testing.TB, in string, options host.FillOptions) string {
	t.Helper()
	out := filepath.Join(t.TempDir(), strings.TrimSuffix(filepath.Base(in), filepath.Ext(in))+".xlsx")
	_, err := bundled().Fill(t.Context(), in, out, options)
	check(t, err)
	return out
}

func filledColumns(t testing.TB, cases string) string {
	t.Helper()
	return filled(t, writeFile(t, "columns.csv", cases), host.FillOptions{Rule: column})
}

func text(findings host.Findings, err error) string {
	var out strings.Builder
	if err := must(findings, err).Write(&out, host.Display{}); err != nil {
		panic(err)
	}
	return out.String()
}

func decode[T any](t testing.TB, findings host.Findings) (document T) {
	t.Helper()
	var out bytes.Buffer
	check(t, findings.Write(&out, host.Display{Format: "json"}))
	check(t, json.Unmarshal(out.Bytes(), &document))
	return document
}

func place(address string) bind.Place {
	area := must(xlsx.ParseArea(address))
	return bind.Place{Sheet: area.Sheet, Row: area.Range.From.Row, Col: area.Range.From.Col}
}

// edit changes cells as a user would, and leaves the formulas that read them without a value.
func edit(t testing.TB, path string, cells map[bind.Place]xlsx.Value) {
	t.Helper()
	book := must(xlsx.OpenBytes(path, must(os.ReadFile(path))))
	editor := book.Edit()
	for at, value := range cells {
		editor.Set(must(book.Sheet(at.Sheet)), at.Ref(), value)
	}
	var out bytes.Buffer
	check(t, editor.Save(t.Context(), &out))
	check(t, os.WriteFile(path, out.Bytes(), 0o644))
}

func cellsOf(t testing.TB, path string) map[bind.Place]xlsx.Cell {
	t.Helper()
	book, cells := must(xlsx.Open(path)), map[bind.Place]xlsx.Cell{}
	defer book.Close()
	for _, sheet := range book.Sheets() {
		for row, err := range sheet.Rows(t.Context()) {
			check(t, err)
			for _, cell := range row.Cells {
				cells[bind.Place{Sheet: sheet.Name, Row: cell.Ref.Row, Col: cell.Ref.Col}] = cell
			}
		}
	}
	return cells
}

func recordOf(t testing.TB, path string) *provenance.Record {
	t.Helper()
	file := must(bind.Open(path, ""))
	defer file.Close()
	return must(provenance.Read(t.Context(), file))
}

// resultAt is the cell of a result in a workbook's first table or form.
func resultAt(t testing.TB, path, name string, row int) bind.Place {
	return recordOf(t, path).Plans[0].Result(name).At.In(row)
}

// savedByLibreOffice has LibreOffice open workbooks, compute what lacks a value, and save them. Their names must differ.
func savedByLibreOffice(t testing.TB, paths ...string) (saved []string) {
	t.Helper()
	dir := t.TempDir()
	args := []string{"-env:UserInstallation=file://" + filepath.ToSlash(t.TempDir()), "--headless", "--convert-to", "xlsx", "--outdir", dir}
	if out, err := exec.Command(testenv.Tool(t, "soffice", "libreoffice"), append(args, paths...)...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	for _, path := range paths {
		saved = append(saved, filepath.Join(dir, filepath.Base(path)))
	}
	return saved
}
