package host_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"gonum.org/v1/gonum/floats/scalar"

	"github.com/kugi/kugi/host"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

func encoded(e encoding.Encoding, text string) string { return must(e.NewEncoder().String(text)) }

// firstCase returns the status, allowable load and message of a filled table's first case.
func firstCase(t *testing.T, path string) (status string, load float64, message string) {
	t.Helper()
	cells, plan := cellsOf(t, path), recordOf(t, path).Plans[0]
	row := plan.First
	for cells[plan.Result("status").At.In(row)].Text == "" && row < 20 {
		row++
	}
	at := func(name string) xlsx.Cell { return cells[plan.Result(name).At.In(row)] }
	return at("status").Text, at("allowable_load").Number, at("message").Text
}

func TestFilesAsPeopleSaveThemGiveTheCleanResult(t *testing.T) {
	const words = "width,depth,buckling_length,compressive_strength,duration\n"
	for name, file := range map[string]string{
		"UTF-8 with a mark and CRLF": "\ufeff" + strings.ReplaceAll(columnCases, "\n", "\r\n"),
		"UTF-16 with tabs":           encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(columnCases, ",", "\t")),
		"Shift_JIS":                  encoded(japanese.ShiftJIS, "符号,幅（㎜）,せい（㎜）,座屈長さ（ｍ）,圧縮の基準強度（N/mm2）,荷重継続期間\n柱１,１２０,１２０,１．０,１８,長期\n"),
		"Windows-1252, semicolons":   encoded(charmap.Windows1252, "Stütze;Width [cm];Depth [cm];Buckling length [m];Compressive strength [N/mm²];Duration\nÄ;12,0;12,0;1,0;18,0;long\n"),
		"a title and empty rows":     "Job 12: columns\n\n" + columnHeader + "\n,,,,,,\nA,120,120,1000,18,long,50\n",
		"units in a row below":       words + "mm,(cm),[m],kg/cm2,\n120,12,1,183.548918,long\n",
		"units in the cells":         words + "120 mm,12cm,1 m,0.183548918 t/cm2,Long\n",
		"symbols and other columns":  "note,B (mm),h (mm),BUCKLING LENGTH in mm,price,F_c [MPa],duration\nx,120,120,\"1,000.0\",9,18,long\n",
	} {
		t.Run(name, func(t *testing.T) {
			if status, load, message := firstCase(t, filledColumns(t, file)); status != "OK" || !scalar.EqualWithinRel(load, 95.04, 1e-8) {
				t.Errorf("%s, %v kN: %s", status, load, message)
			}
		})
	}
}

func TestABadCellIsAnErrorThatNamesIt(t *testing.T) {
	for cause, value := range map[string]xlsx.Value{
		"#DIV/0!":         xlsx.ErrorValue("#DIV/0!"),
		"no stored value": {Formula: "100+20"},
		"1,250":           xlsx.TextValue("1,250"),
		"no value":        {},
		"TRUE or FALSE":   xlsx.BoolValue(true),
		"a force":         xlsx.TextValue("120 kN"),
		"> 0":             xlsx.NumberValue(-120),
	} {
		t.Run(cause, func(t *testing.T) {
			path := filledColumns(t, columnCases)
			edit(t, path, map[bind.Place]xlsx.Value{place("Cases!B2"): value})
			path = filled(t, path, host.FillOptions{})
			if status, load, message := firstCase(t, path); status != "ERROR" || load != 0 || !strings.HasPrefix(message, "B2 width") || !strings.Contains(message, cause) {
				t.Errorf("%s, %v kN: %s", status, load, message)
			}
			if next := cellsOf(t, path)[resultAt(t, path, "status", 3)].Text; next != "NG" {
				t.Errorf("the next row is %q", next)
			}
		})
	}
}

func TestAFileThatCannotBeReadLeavesTheOutputAlone(t *testing.T) {
	for cause, file := range map[string]string{
		"duplicate":  "width [mm],width [cm],depth [mm],buckling_length [mm],compressive_strength [MPa],duration\n1,1,1,1,1,long\n",
		"depth":      "width [mm],buckling_length [mm],compressive_strength [MPa],duration\n1,1,1,long\n",
		"of a force": strings.Replace(columnCases, "width [mm]", "width [kN]", 1),
	} {
		out := writeFile(t, "out.csv", "earlier")
		_, err := bundled().Fill(t.Context(), writeFile(t, "in.csv", file), out, host.FillOptions{Rule: column})
		if err == nil || !strings.Contains(err.Error(), cause) || string(must(os.ReadFile(out))) != "earlier" || len(must(os.ReadDir(filepath.Dir(out)))) != 1 {
			t.Errorf("%s: %v", cause, err)
		}
	}
}

func TestALabelStaysText(t *testing.T) {
	in := writeFile(t, "in.csv", columnHeader+"=1+1,120,120,1000,18,long,50\n")
	if cell := cellsOf(t, filled(t, in, host.FillOptions{Rule: column}))[place("Cases!A2")]; cell.HasFormula || cell.Text != "=1+1" {
		t.Errorf("%+v", cell)
	}
	must(bundled().Fill(t.Context(), in, in, host.FillOptions{Rule: column}))
	if out := string(must(os.ReadFile(in))); !strings.Contains(out, "\n'=1+1,") {
		t.Error(out)
	}
}

func manyColumns(count int) string {
	var cases strings.Builder
	cases.WriteString(columnHeader)
	for i := range count {
		fmt.Fprintf(&cases, "C%d,%d,120,%d,18,long,%d\n", i, 90+i%40, 1000+i%3000, 10+i%70)
	}
	return cases.String()
}

func TestTheSameInputGivesTheSameBytes(t *testing.T) {
	in := writeFile(t, "in.csv", manyColumns(3000))
	first := filled(t, in, host.FillOptions{Rule: column})
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	for name, other := range map[string]string{"one core": filled(t, in, host.FillOptions{Rule: column}), "a second fill": filled(t, first, host.FillOptions{})} {
		if !bytes.Equal(must(os.ReadFile(first)), must(os.ReadFile(other))) {
			t.Errorf("%s gave other bytes", name)
		}
	}
}

func TestFillingAgainReplacesTheResults(t *testing.T) {
	path := filledColumns(t, columnCases)
	before := len(cellsOf(t, path))
	edit(t, path, map[bind.Place]xlsx.Value{place("Cases!F2"): xlsx.TextValue("short")})
	again := filled(t, path, host.FillOptions{})
	if _, load, _ := firstCase(t, again); !scalar.EqualWithinRel(load, 2./3*18*14.4, 1e-12) || len(cellsOf(t, again)) != before {
		t.Errorf("%v kN, in %d cells after %d", load, len(cellsOf(t, again)), before)
	}
	for at, cell := range cellsOf(t, filled(t, again, host.FillOptions{Values: true})) {
		if cell.HasFormula {
			t.Fatalf("%s has a formula among values", at)
		}
	}
}

func TestAFillThatIsStoppedLeavesNoFile(t *testing.T) {
	for _, name := range []string{"out.xlsx", "out.csv"} {
		ctx, stop := context.WithCancel(t.Context())
		dir := t.TempDir()
		_, err := bundled().Fill(ctx, writeFile(t, "in.csv", manyColumns(5000)), filepath.Join(dir, name), host.FillOptions{Rule: column, Progress: func(float64) { stop() }})
		if left := must(os.ReadDir(dir)); !errors.Is(err, context.Canceled) || len(left) > 0 {
			t.Errorf("%s: %v, and left %v", name, err, left)
		}
	}
}
