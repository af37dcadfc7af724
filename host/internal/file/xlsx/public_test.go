package xlsx_test

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/dev/testenv"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

func eachPublicWorkbook(t *testing.T, test func(t *testing.T, name string, file []byte)) {
	paths, err := filepath.Glob(filepath.Join(testenv.Workbooks(t), "*.xls[xm]"))
	if err != nil || len(paths) == 0 {
		t.Fatal("no workbooks found", err)
	}
	for _, path := range paths {
		file, err := os.ReadFile(path)
		check(t, err)
		t.Run(filepath.Base(path), func(t *testing.T) { test(t, filepath.Base(path), file) })
	}
}

// sameBut fails if a cell of after differs from before, other than by a formula's lost value.
// It returns the number of values lost.
func sameBut(t testing.TB, before, after *xlsx.Sheet, written xlsx.Ref) (lost int) {
	t.Helper()
	old, now := allCells(t, before), allCells(t, after)
	for ref, was := range old {
		is := now[ref]
		wasFormula, err := before.Formula(t.Context(), was)
		isFormula, _ := after.Formula(t.Context(), is)
		switch {
		case is.Style != was.Style:
			t.Errorf("%s lost its format", ref)
		case ref == written || err != nil:
		case isFormula != wasFormula:
			t.Errorf("%s had the formula %q and has %q", ref, wasFormula, isFormula)
		case is.Kind == xlsx.Blank && was.Kind != xlsx.Blank:
			lost++
		case is.Kind != was.Kind || is.Number != was.Number || is.Text != was.Text:
			t.Errorf("%s was %+v and is %+v", ref, was, is)
		}
	}
	for ref := range now {
		if _, was := old[ref]; !was && ref != written {
			t.Errorf("%s appeared", ref)
		}
	}
	return lost
}

func packedParts(t *testing.T, file []byte) map[string]string {
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	check(t, err)
	parts := map[string]string{}
	for _, entry := range archive.File {
		in, err := entry.OpenRaw()
		check(t, err)
		packed, err := io.ReadAll(in)
		check(t, err)
		parts[entry.Name] = string(packed)
	}
	return parts
}

var (
	cellsAndExtent = regexp.MustCompile(`(?s)<(\w+:)?sheetData(\s*/>|>.*sheetData>)|<(\w+:)?dimension[^>]*>`)
	calculation    = regexp.MustCompile(` fullCalcOnLoad="\w+"|<(\w+:)?calcPr( fullCalcOnLoad="1")?/>|<[^<]*calcChain[^>]*>`)
)

func TestFillingACellOfAPublicWorkbookChangesNothingElse(t *testing.T) {
	eachPublicWorkbook(t, func(t *testing.T, _ string, file []byte) {
		book, oldParts, oldPacked := open(t, file), unpack(t, file), packedParts(t, file)
		for i, sheet := range book.Sheets() {
			for _, address := range []string{"A1", "B2", "C4", "AZ300"} {
				editor := book.Edit()
				editor.Set(sheet, at(address), xlsx.NumberValue(7.25))
				var out bytes.Buffer
				if err := editor.Save(t.Context(), &out); err != nil {
					if !regexp.MustCompile("merged range|of the table|part of the").MatchString(err.Error()) || address == "AZ300" {
						t.Error(err)
					}
					continue
				}
				after, edited := open(t, out.Bytes()), 0
				for j, other := range book.Sheets() {
					var written xlsx.Ref
					if j == i {
						written = at(address)
					}
					if sameBut(t, other, after.Sheets()[j], written) > 0 || j == i {
						edited++
					}
				}
				if got := allCells(t, after.Sheets()[i])[at(address)]; got.Number != 7.25 {
					t.Errorf("%s holds %+v", address, got)
				}
				parts, packed := unpack(t, out.Bytes()), packedParts(t, out.Bytes())
				for name, was := range oldParts {
					if packed[name] == oldPacked[name] || strings.HasSuffix(name, "calcChain.xml") {
						continue
					}
					check(t, wellFormed(parts[name]))
					allowed := calculation
					if strings.Contains(name, "worksheets/") {
						allowed = cellsAndExtent
						edited--
					}
					if allowed.ReplaceAllString(was, "") != allowed.ReplaceAllString(parts[name], "") {
						t.Errorf("writing %s changed %s", address, name)
					}
				}
				if edited < 0 {
					t.Errorf("writing %s rewrote a sheet in which nothing changed", address)
				}
			}
		}
	})
}

func TestPublicWorkbooksReadAsInAnotherLibrary(t *testing.T) {
	eachPublicWorkbook(t, func(t *testing.T, name string, file []byte) {
		if name == "cal_issue_261.xlsx" {
			return // excelize misplaces its cells that have no address. openpyxl reads them as this package does.
		}
		other := independent(t, file)
		for _, sheet := range open(t, file).Sheets() {
			layout, err := sheet.Layout(t.Context())
			check(t, err)
			for ref, cell := range allCells(t, sheet) {
				if layout.Anchor(ref) != ref {
					continue // excelize answers with the anchor's value
				}
				text, err := other.GetCellValue(sheet.Name, ref.String())
				check(t, err)
				number, _ := strconv.ParseFloat(text, 64)
				isText := cell.Kind == xlsx.Text || cell.Kind == xlsx.Error
				if isText && strings.ReplaceAll(text, "\r\n", "\n") != strings.ReplaceAll(cell.Text, "\r\n", "\n") || !isText && number != cell.Number {
					t.Errorf("%s!%s is %+v, and %q in excelize", sheet.Name, ref, cell, text)
				}
			}
		}
	})
}

func withReport(t *testing.T, file []byte) []byte {
	book := open(t, file)
	editor := book.Edit()
	editor.Set(book.Sheets()[0], at("CD2"), xlsx.TextValue("NG").WithFormula(`"N"&"G"`).WithStyle(editor.Style(xlsx.Style{Italic: true})))
	addReport(editor, book.Sheets()[0])
	return save(t, editor)
}

func TestSheetsAndStylesCanBeAddedToPublicWorkbooks(t *testing.T) {
	eachPublicWorkbook(t, func(t *testing.T, name string, file []byte) {
		filled, before := withReport(t, file), unpack(t, file)
		if !bytes.Equal(withReport(t, filled), filled) {
			t.Error("a refill differs")
		}
		isStrict := strings.Contains(before["xl/workbook.xml"], "purl.oclc.org")
		for part, text := range unpack(t, filled) {
			if text != before[part] {
				check(t, wellFormed(text))
				if isStrict && (strings.Contains(text, mainNS) || strings.Contains(text, "openxmlformats.org/drawingml") || strings.Contains(text, linksNS)) {
					t.Errorf("%s is not strict", part)
				}
			}
		}
		if got, err := independent(t, filled).GetCellValue(reportName, "B5"); got != "9" {
			t.Errorf("excelize reads %q, %v", got, err)
		}
	})
}

// convert has LibreOffice load workbooks and save them in another format, in the folder it returns.
func convert(t *testing.T, format string, files map[string][]byte) string {
	office, dir := testenv.Tool(t, "soffice", "libreoffice"), t.TempDir()
	args := []string{"-env:UserInstallation=file://" + filepath.ToSlash(dir) + "/profile", "--headless", "--convert-to", format, "--outdir", filepath.Join(dir, "out")}
	for name, file := range files {
		check(t, os.WriteFile(filepath.Join(dir, name), file, 0o600))
		args = append(args, filepath.Join(dir, name))
	}
	if output, err := exec.CommandContext(t.Context(), office, args...).CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return filepath.Join(dir, "out")
}

func TestLibreOfficeOpensTheResultsAndRecomputesWhatIsStale(t *testing.T) {
	if testing.Short() {
		t.Skip("starts LibreOffice")
	}
	files := map[string][]byte{"stale.xlsx": withReport(t, save(t, set(oneSheet(t, rows("<row>"+formulaCell("B1", "A1*2")+formulaCell("C1", "B1+1")+
		`<c r="D1"><f t="array" ref="D1:E1">A1*{10,20}</f><v>1</v></c><c r="E1"><v>1</v></c></row>`)), "A1")))}
	eachPublicWorkbook(t, func(t *testing.T, name string, file []byte) { files[name] = withReport(t, file) })
	dir := convert(t, "xlsx", files)
	for name := range files {
		file, err := os.ReadFile(filepath.Join(dir, strings.TrimSuffix(name, filepath.Ext(name))+".xlsx"))
		check(t, err)
		book := open(t, file)
		report, err := book.Sheet(reportName)
		check(t, err)
		first := allCells(t, book.Sheets()[0])
		if first[at("CD2")].Text != "NG" || allCells(t, report)[at("B5")].Number != 9 || !bytes.Contains(file, []byte("xl/charts/chart")) {
			t.Errorf("%s lost a cell or the chart", name)
		}
		if name == "stale.xlsx" && (first[at("C1")].Number != 15 || first[at("E1")].Number != 140) {
			t.Errorf("C1 = %v and E1 = %v; want 15 and 140", first[at("C1")].Number, first[at("E1")].Number)
		}
	}
}
