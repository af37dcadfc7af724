package xlsx_test

import (
	"fmt"
	"html"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func formulaCell(address, formula string) string {
	return fmt.Sprintf(`<c r="%s"><f>%s</f><v>1</v></c>`, address, html.EscapeString(formula))
}

// Each formula stands in Two!E3, while One!B2 is written. Two!A1 reads One!B2.
func TestFormulasThatReadAWrittenCellLoseTheirValue(t *testing.T) {
	for want, formulas := range map[xlsx.Staleness][]string{
		xlsx.Stale: {"One!B2", "one!$b$2", "SUM(One!A1:C3)", "SUM(One!C3:A1)", "SUM(One!B:B)", "SUM(One!$2:$2)", "A1*2", "SUM('One:It''s 三'!B2)",
			"SUM(One:Two!B2)", "'It''s 三'!A1", "Width", "幅2", "Local", "Twice(1)", "UpLeft", "SUM(Sizes[h '[mm']])", "SUM(Sizes[])", "SUM(Sizes)",
			"SUM(Sizes[[#Data],[b]:[A]])", "_xlfn.ANCHORARRAY(A1)", `"a""b"&A1`},
		xlsx.MaybeStale: {`INDIRECT("B"&2)`, "SUM(offset(H1,1,1))", "Moving", "SUM(H1:INDEX(J:J,5))", "SUMIF(H1:H9,1,One!B1)", "'It''s 三'!B1"},
		xlsx.Fresh: {"B2", "One!B3", "One!BB2+One!B22", `"One!B2"`, "SUM(One!C:D)", "[1]One!B2", "'[1]One'!B2", "LOG10(1E2)", "Shadowed", "Loop",
			"SUM(Sizes[b])", "Sizes[[#This Row],[h '[mm']]]", "SUMIF(H1:H9,1,J1:J9)", "#REF!A1", "E3"},
	} {
		for _, formula := range formulas {
			book := fixture{table: sizesTable,
				sheets: []string{rows(""), rows(`<row r="1">` + formulaCell("A1", "One!B2") + `</row><row r="3">` + formulaCell("E3", formula) + "</row>"),
					rows("<row>" + formulaCell("A1", "Two!A1") + formulaCell("B1", `INDIRECT("A1")`) + "</row>")},
				names: `<definedName name="width">One!$B$2</definedName><definedName name="幅2">Width*2</definedName>
					<definedName name="Local">1</definedName><definedName name="Local" localSheetId="1">Two!$A$1</definedName>
					<definedName name="Shadowed">One!$B$2</definedName><definedName name="Shadowed" localSheetId="1">1</definedName>
					<definedName name="Twice">_xlfn.LAMBDA(_xlpm.x,Width*_xlpm.x)</definedName><definedName name="Loop">Loop+1</definedName>
					<definedName name="UpLeft">One!XFB1048576</definedName><definedName name="Moving">OFFSET(One!$H$1,0,0)</definedName>`}.open(t)
			editor := set(book, "B2")
			effects, err := editor.Effects(t.Context())
			got := effects.At(book.Sheets()[1], at("E3"))
			check(t, err)
			file := save(t, editor)
			cell := allCells(t, open(t, file).Sheets()[1])[at("E3")]
			if got != want || !cell.HasFormula || (cell.Kind == xlsx.Number) != (want == xlsx.Fresh) {
				t.Errorf("%s: staleness %d, cell %+v; want staleness %d", formula, got, cell, want)
			}
			wantIn(t, unpack(t, file)["xl/workbook.xml"], `<calcPr fullCalcOnLoad="1"/>`)
		}
	}
}

func TestEveryCellOfAStaleArrayOrDataTableLosesItsValue(t *testing.T) {
	for _, formula := range []string{`<f t="array" ref="C3:C4">A1*{1;2}</f>`, `<f t="dataTable" ref="C3:C4" r1="A1"/>`} {
		book := oneSheet(t, rows(`<row r="3"><c r="C3">`+formula+`<v>1</v></c></row><row r="4"><c r="B4"><v>5</v></c><c r="C4"><v>2</v></c>`+formulaCell("D4", "C4")+"</row>"))
		want := rows(`<row r="1"><c r="A1"><v>7</v></c></row><row r="3"><c r="C3">` + formula + `</c></row><row r="4"><c r="B4"><v>5</v></c><c r="C4"></c><c r="D4"><f>C4</f></c></row>`)
		if got := inside(t, save(t, set(book, "A1"))); got != want {
			t.Errorf("\n got %s\nwant %s", got, want)
		}
	}
}

func TestARunningTotalIsStaleFromTheWrittenRowDown(t *testing.T) {
	var xml strings.Builder
	for row := 2; row <= 3000; row++ {
		fmt.Fprintf(&xml, `<row r="%d">%s</row>`, row, formulaCell(fmt.Sprint("B", row), fmt.Sprintf("B%d+A%d", row-1, row)))
	}
	for ref, cell := range allCells(t, open(t, save(t, set(oneSheet(t, rows(xml.String())), "A1000"))).Sheets()[0]) {
		if cell.HasFormula && (cell.Kind == xlsx.Blank) != (ref.Row >= 1000) {
			t.Fatalf("%s is %+v", ref, cell)
		}
	}
}

// The search over rectangles must agree with a plain search over cells.
func TestDependentsMatchACellByCellSearch(t *testing.T) {
	const size = 7
	random := rand.New(rand.NewPCG(1, 2))
	end := func() func(row int) (int, string) {
		n := random.IntN(size)
		if random.IntN(2) == 0 {
			return func(int) (int, string) { return n + 1, "$" }
		}
		return func(row int) (int, string) { return row + n/2, "" }
	}
	for range 300 {
		reads, lines := map[xlsx.Ref]xlsx.Range{}, make([]string, size+1)
		for col := 1; col <= size; col++ {
			from, to, source := end(), end(), 1+random.IntN(size)
			for row := 1; row <= size; row++ {
				if random.IntN(5) == 0 {
					continue
				}
				a, aDollar := from(row)
				b, bDollar := to(row)
				ref, name := xlsx.Ref{Row: row, Col: col}, xlsx.ColumnName(source)
				reads[ref] = cells(fmt.Sprintf("%s%d:%[1]s%[3]d", name, a, b))
				lines[row] += formulaCell(ref.String(), fmt.Sprintf("SUM(%s%s%d:%[1]s%[4]s%d)", name, aDollar, a, bDollar, b))
			}
		}
		written := xlsx.Ref{Row: 1 + random.IntN(size), Col: 1 + random.IntN(size)}
		stale := map[xlsx.Ref]bool{written: true}
		for queue := []xlsx.Ref{written}; len(queue) > 0; queue = queue[1:] {
			for ref, read := range reads {
				if read.Contains(queue[0]) && !stale[ref] {
					stale[ref], queue = true, append(queue, ref)
				}
			}
		}
		xml := rows("<row>" + strings.Join(lines[1:], "</row><row>") + "</row>")
		for ref, cell := range allCells(t, open(t, save(t, set(oneSheet(t, xml), written.String()))).Sheets()[0]) {
			if (cell.Kind == xlsx.Blank) != (stale[ref] && ref != written) {
				t.Fatalf("after writing %s, %s is %+v in\n%s", written, ref, cell, xml)
			}
		}
	}
}
