package audit_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
	"github.com/kugi/kugi/host/internal/sheet/provenance"
)

// At 120 by 120 mm and 1 m the slenderness is below 30, so the allowable load is 1.1/3 × 18 MPa × 14400 mm² = 95.04 kN.
// C has a formula of its own for its width, and D for the cause of its ERROR.
const cases = `Rule: japan2001/column
case,width [mm],depth [mm],buckling_length [mm],compressive_strength [MPa],duration,load [kN],remarks
A,120,120,1000,18,long,50,OK
B,120,120,1000,18,long,96
C,12 cm,120,1000,18,long,70
D,wide,120,1000,18,long,80
`

const (
	across = `Rule: japan2001/column
case,A,B,C
width [mm],120,120,150
depth [mm],120,120,150
buckling_length [mm],1000,1000,1000
compressive_strength [MPa],18,18,18
duration,long,long,long
load [kN],50,96,70
`
	list    = "no,one,two,three,four\nA,120,120,50\nB,120,120,96\nC,150,150,70\n"
	listMap = `version = 1
rule = "japan2001/column"
first_row = 2
last_row = 4
name_column = "A"
[inputs]
width = { column = "B", unit = "mm" }
depth = { column = "C", unit = "mm" }
load = { column = "D", unit = "kN" }
buckling_length = "1 m"
compressive_strength = "18 MPa"
duration = "long"
[outputs]
status = { column = "E" }
`
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var library = must(host.Open(""))

func writeFile(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

func fill(t *testing.T, in string, options host.FillOptions) string {
	t.Helper()
	out := filepath.Join(t.TempDir(), "filled.xlsx")
	must(library.Fill(t.Context(), in, out, options))
	return out
}

func filled(t *testing.T, csv string, options host.FillOptions) string {
	t.Helper()
	return fill(t, writeFile(t, "cases.csv", csv), options)
}

type change struct{ Kind, Cell, Case, Name, Was, Now, Note string }

type verification struct {
	Verified       bool
	Changes, Moves []change
	Unmet, Notes   []string
	Filler         struct {
		Signature string
		Names     []string
	} `json:"filled_by"`
}

func verifyWith(t *testing.T, l *host.Library, path string, options host.VerifyOptions) (v verification) {
	t.Helper()
	var out bytes.Buffer
	check(t, must(l.Verify(t.Context(), path, options)).Write(&out, host.Display{Format: "json"}))
	check(t, json.Unmarshal(out.Bytes(), &v))
	return v
}

func verify(t *testing.T, path string) verification {
	t.Helper()
	return verifyWith(t, library, path, host.VerifyOptions{})
}

func text(findings host.Findings, err error) string {
	var out strings.Builder
	if err := must(findings, err).Write(&out, host.Display{}); err != nil {
		panic(err)
	}
	return out.String()
}

func place(address string) bind.Place {
	area := must(xlsx.ParseArea(address))
	return bind.Place{Sheet: area.Sheet, Row: area.Range.From.Row, Col: area.Range.From.Col}
}

// set changes one cell. The formulas that read it lose their values.
func set(t *testing.T, path string, at bind.Place, value xlsx.Value) {
	t.Helper()
	book := must(xlsx.OpenBytes(path, must(os.ReadFile(path))))
	editor := book.Edit()
	editor.Set(must(book.Sheet(at.Sheet)), at.Ref(), value)
	var out bytes.Buffer
	check(t, editor.Save(t.Context(), &out))
	check(t, os.WriteFile(path, out.Bytes(), 0o644))
}

// rearrange edits a workbook with a library that moves references as a spreadsheet program does.
func rearrange(t *testing.T, path string, edit func(*excelize.File)) {
	t.Helper()
	book := must(excelize.OpenFile(path))
	defer book.Close()
	edit(book)
	check(t, book.Save())
}

// result returns the place of a result of the first table, and what it holds.
func result(t *testing.T, path, name string, row int) (bind.Place, xlsx.Cell) {
	t.Helper()
	file := must(bind.Open(path, ""))
	defer file.Close()
	at := must(provenance.Read(t.Context(), file)).Plans[0].Result(name).At.In(row)
	return at, must(file.Cells(t.Context(), at))[0]
}
