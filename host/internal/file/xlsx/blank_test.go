package xlsx

import (
	"bytes"
	"io"

	"github.com/klauspost/compress/zip"

	"github.com/kugi/kugi/host/internal/file/xlsx/markup"
)

// New returns a workbook with no sheets. It can be saved once a visible sheet is put in it.
func New() *Book {
	const packaging = "http://schemas.openxmlformats.org/package/2006/"
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for _, part := range [][2]string{
		{"[Content_Types].xml", `<Types xmlns="` + packaging + `content-types">` +
			`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
			`<Default Extension="xml" ContentType="application/xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + contentType + `spreadsheetml.sheet.main+xml"/></Types>`},
		{"_rels/.rels", `<Relationships xmlns="` + packaging + `relationships">` +
			`<Relationship Id="rId1" Type="` + transitional.links + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
		{"xl/workbook.xml", `<workbook xmlns="` + transitional.spreadsheet + `" xmlns:r="` + transitional.links + `">` +
			`<bookViews><workbookView/></bookViews><sheets/></workbook>`},
	} {
		// Writing to memory cannot fail.
		to, _ := archive.CreateHeader(&zip.FileHeader{Name: part[0], Method: zip.Deflate, ModifiedDate: 1<<5 | 1}) //nolint:staticcheck // 1980-01-01 with no extra field
		_, _ = io.WriteString(to, markup.Header+part[1])
	}
	_ = archive.Close()
	book, err := OpenBytes("the new workbook", file.Bytes())
	if err != nil {
		panic(err)
	}
	return book
}
