package xlsx_test

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx"
)

// declaring returns an archive whose directory claims sizes for an entry.
func declaring(t *testing.T, packed int, unpacked uint64) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	to, err := archive.CreateRaw(&zip.FileHeader{Name: sheet1, Method: zip.Deflate, CompressedSize64: uint64(packed), UncompressedSize64: unpacked})
	check(t, err)
	_, err = to.Write(make([]byte, packed))
	check(t, err)
	check(t, archive.Close())
	return file.Bytes()
}

var englishProse = regexp.MustCompile(`\b(it|its|is|the|of|and)\b`)

func wantJapanese(t *testing.T, err error) {
	t.Helper()
	if japanese := lang.Explain(err).Ja; japanese == "" || englishProse.MatchString(japanese) {
		t.Errorf("the Japanese of %q is %q", err, japanese)
	}
}

func TestOtherFormatsAreNamedWithTheRemedy(t *testing.T) {
	var locked bytes.Buffer
	check(t, excelize.NewFile().Write(&locked, excelize.Options{Password: "secret"}))
	whole := pack(t, fixture{sheets: []string{rows("")}}.parts())
	for want, file := range map[string][]byte{
		"remove the password": locked.Bytes(),
		"(.xls)":              append([]byte("\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"), make([]byte, 600)...),
		"(.xlsb)":             pack(t, map[string]string{"_rels/.rels": "", "xl/workbook.bin": ""}),
		"(.ods)":              pack(t, map[string]string{"mimetype": "application/vnd.oasis.opendocument.spreadsheet"}),
		"no workbook in it":   pack(t, map[string]string{"book.xlsx": ""}),
		"web page":            []byte("<html><table>"),
		"ends in .csv":        []byte("a,b\n"),
		"0 bytes":             nil,
		"unfinished download": whole[:len(whole)/2],
		"limit of 16 GB":      declaring(t, 10, 1<<40),
		"times its packed":    declaring(t, 1<<20, 1<<30),
	} {
		path := filepath.Join(t.TempDir(), "book.xlsx")
		check(t, os.WriteFile(path, file, 0o600))
		_, err := xlsx.Open(path)
		wantError(t, err, "book.xlsx", want)
		wantJapanese(t, err)
		_, err = xlsx.Sniff(path)
		wantError(t, err, "book.xlsx", want)
	}
}

func TestSniffGoesByContent(t *testing.T) {
	for file, want := range map[string]bool{"a,b\n": false, string(pack(t, fixture{sheets: []string{rows("")}}.parts())): true} {
		path := filepath.Join(t.TempDir(), "cases.csv")
		check(t, os.WriteFile(path, []byte(file), 0o600))
		if got, err := xlsx.Sniff(path); got != want || err != nil {
			t.Errorf("Sniff = %v, %v; want %v", got, err, want)
		}
	}
}

func TestDamagedSheetsAreRefused(t *testing.T) {
	deep := strings.Repeat("<x>", 100) + strings.Repeat("</x>", 100)
	for _, c := range [][2]string{
		{rows(`<row r="2"/><row r="2"/>`), "out of order after row 2"},
		{rows(`<row><c r="B1"/><c r="A1"/></row>`), "row 1: its cells are out of order"},
		{rows(`<row r="1"><c r="A2"/></row>`), `"A2"`},
		{rows(`<row r="1048576"/><row/>`), "limit of 1048576 rows"},
		{rows(`<row><c r="XFD1"/><c/></row>`), "past column XFD"},
		{rows(`<row><c>` + deep + `</c></row>`), "limit of 64 levels"},
		{rows("") + deep, "limit of 64 levels"},
		{deep + rows(""), "limit of 64 levels"},
		{`<sheetData><row><c><v>1`, "XML is"},
		{`<!DOCTYPE x [<!ENTITY a "b">]>` + rows(""), "DOCTYPE"},
		{rows(`<row><c t="s"><v>5</v></c></row>`), "cell A1 points to a text"},
		{rows(`<row>` + strings.Repeat(" ", 33<<20) + `</row>`), "limit of 32 MB"},
	} {
		book := oneSheet(t, c[0])
		editor := book.Edit()
		editor.Splice(book.Sheets()[0], xlsx.Pass{Edit: func(*xlsx.Batch) error { return nil }})
		err := editor.Save(t.Context(), io.Discard)
		wantError(t, err, `sheet "One" of book.xlsx`, c[1])
		wantJapanese(t, err)
	}
}

func TestAChangedByteFailsTheChecksum(t *testing.T) {
	file := pack(t, fixture{sheets: []string{rows(`<row><c><v>1234</v></c></row>`)}}.parts())
	_, err := open(t, bytes.Replace(file, []byte("1234"), []byte("1284"), 1)).Sheets()[0].Cells(t.Context(), at("A1"))
	wantError(t, err, "checksum")
}
