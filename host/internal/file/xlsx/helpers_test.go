package xlsx_test

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

const (
	mainNS  = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
	linksNS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
	sheet1  = "xl/worksheets/sheet1.xml"
	sheet2  = "xl/worksheets/sheet2.xml"
)

// fixture spells out a workbook whose sheets are named One, Two and "It's 三".
type fixture struct {
	sheets  []string // what is inside each worksheet element
	names   string
	strings string
	styles  string
	table   string // on the first sheet
}

func rows(xml string) string { return "<sheetData>" + xml + "</sheetData>" }

func relationships(links ...string) string {
	text := `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">`
	for i := 0; i < len(links); i += 2 {
		text += fmt.Sprintf(`<Relationship Id="rId%d" Type="%s/%s" Target="%s"/>`, i/2+1, linksNS, links[i], links[i+1])
	}
	return text + "</Relationships>"
}

func (f fixture) parts() map[string]string {
	parts := map[string]string{"_rels/.rels": relationships("officeDocument", "xl/workbook.xml")}
	var links []string
	var tabs, types string
	add := func(name, kind, root, content string) {
		parts["xl/"+name] = fmt.Sprintf(`<%s xmlns="%s" xmlns:r="%s">%s</%[1]s>`, root, mainNS, linksNS, content)
		types += fmt.Sprintf(`<Override PartName="/xl/%s" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.%s+xml"/>`, name, kind)
		if root != "workbook" {
			links = append(links, kind, name)
		}
	}
	for i, sheet := range f.sheets {
		add(fmt.Sprintf("worksheets/sheet%d.xml", i+1), "worksheet", "worksheet", sheet)
		tabs += fmt.Sprintf(`<sheet name="%s" sheetId="%d" r:id="rId%[2]d"/>`, []string{"One", "Two", "It's 三"}[i], i+1)
	}
	add("sharedStrings.xml", "sharedStrings", "sst", f.strings)
	add("calcChain.xml", "calcChain", "calcChain", `<c r="A1" i="1"/>`)
	if f.styles != "" {
		add("styles.xml", "styles", "styleSheet", f.styles)
	}
	if f.names != "" {
		f.names = "<definedNames>" + f.names + "</definedNames>"
	}
	add("workbook.xml", "sheet.main", "workbook", "<sheets>"+tabs+"</sheets>"+f.names)
	if f.table != "" {
		parts["xl/tables/table1.xml"] = f.table
		parts["xl/worksheets/_rels/sheet1.xml.rels"] = relationships("table", "../tables/table1.xml")
	}
	parts["xl/_rels/workbook.xml.rels"] = relationships(links...)
	parts["[Content_Types].xml"] = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` + types + "</Types>"
	return parts
}

func (f fixture) open(t testing.TB) *xlsx.Book { return open(t, pack(t, f.parts())) }

func oneSheet(t testing.TB, content string) *xlsx.Book {
	return fixture{sheets: []string{content}}.open(t)
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func pack(t testing.TB, parts map[string]string) []byte {
	t.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		method := zip.Store
		if len(parts[name]) > 1<<16 {
			method = zip.Deflate
		}
		to, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: method})
		check(t, err)
		_, err = io.WriteString(to, parts[name])
		check(t, err)
	}
	check(t, archive.Close())
	return file.Bytes()
}

// unpack reads with the standard library, which verifies every checksum.
func unpack(t testing.TB, file []byte) map[string]string {
	t.Helper()
	archive, err := zip.NewReader(bytes.NewReader(file), int64(len(file)))
	check(t, err)
	parts := map[string]string{}
	for _, entry := range archive.File {
		in, err := entry.Open()
		check(t, err)
		text, err := io.ReadAll(in)
		check(t, err)
		if _, twice := parts[entry.Name]; twice {
			t.Fatalf("%s is in the file twice", entry.Name)
		}
		parts[entry.Name] = string(text)
	}
	return parts
}

func open(t testing.TB, file []byte) *xlsx.Book {
	t.Helper()
	book, err := xlsx.OpenBytes("book.xlsx", file)
	check(t, err)
	return book
}

func save(t testing.TB, editor *xlsx.Editor) []byte {
	t.Helper()
	var file bytes.Buffer
	check(t, editor.Save(t.Context(), &file))
	return file.Bytes()
}

func independent(t testing.TB, file []byte) *excelize.File {
	t.Helper()
	book, err := excelize.OpenReader(bytes.NewReader(file), excelize.Options{RawCellValue: true})
	check(t, err)
	t.Cleanup(func() { book.Close() })
	return book
}

func at(address string) xlsx.Ref { return cells(address).From }

func cells(address string) xlsx.Range {
	parsed, err := xlsx.ParseRange(address)
	if err != nil {
		panic(err)
	}
	return parsed
}

// set writes the number 7 in cells of the first sheet.
func set(book *xlsx.Book, addresses ...string) *xlsx.Editor {
	editor := book.Edit()
	for _, address := range addresses {
		editor.Set(book.Sheets()[0], at(address), xlsx.NumberValue(7))
	}
	return editor
}

func allCells(t testing.TB, sheet *xlsx.Sheet) map[xlsx.Ref]xlsx.Cell {
	t.Helper()
	found := map[xlsx.Ref]xlsx.Cell{}
	for row, err := range sheet.Rows(t.Context()) {
		check(t, err)
		for _, cell := range row.Cells {
			found[cell.Ref] = cell
		}
	}
	return found
}

func wellFormed(text string) error {
	decoder := xml.NewDecoder(strings.NewReader(text))
	for {
		if _, err := decoder.Token(); errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func wantError(t testing.TB, err error, words ...string) {
	t.Helper()
	if err == nil {
		t.Fatalf("no error; want one with %q", words)
	}
	wantIn(t, err.Error(), words...)
	if japanese := lang.Explain(err).Ja; strings.Contains(japanese, "%!") {
		t.Errorf("the Japanese is %s", japanese)
	}
}

func wantIn(t testing.TB, text string, pieces ...string) {
	t.Helper()
	for _, piece := range pieces {
		if !strings.Contains(text, piece) {
			t.Errorf("%s\nis not in\n%.3000s", piece, text)
		}
	}
}
