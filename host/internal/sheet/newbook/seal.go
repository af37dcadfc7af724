package newbook

import (
	"crypto/sha256"
	"fmt"
	"strings"

	"github.com/xuri/excelize/v2"
)

// mostSealed is the most bytes that a sealed workbook unpacks to. A larger file is someone else's.
const mostSealed = 64 << 20

// Seal notes in the workbook's properties what kind it is, and what it holds. Call it last, before Save.
func (b *Book) Seal(kind string) {
	seal, err := sealOf(b.File, kind)
	b.Check(err)
	b.Check(b.SetDocProps(&excelize.DocProperties{Creator: "kugi", Identifier: seal}))
}

// IsSealed reports whether a file is a workbook of that kind, just as it was sealed. Nobody's work is lost by replacing it.
func IsSealed(path, kind string) bool {
	f, err := excelize.OpenFile(path, excelize.Options{UnzipSizeLimit: mostSealed, UnzipXMLSizeLimit: mostSealed})
	if err != nil {
		return false
	}
	defer f.Close()
	properties, err := f.GetDocProps()
	if err != nil || !strings.HasPrefix(properties.Identifier, kind) {
		return false
	}
	seal, err := sealOf(f, kind)
	return err == nil && seal == properties.Identifier
}

// sealOf hashes every cell, and the name of the program that saved the workbook, which a spreadsheet replaces with its own.
func sealOf(f *excelize.File, kind string) (string, error) {
	saved, err := f.GetAppProps()
	if err != nil {
		return "", err
	}
	hash := sha256.New()
	fmt.Fprintf(hash, "%q\n", saved.Application)
	for _, sheet := range f.GetSheetList() {
		rows, err := f.GetRows(sheet, excelize.Options{RawCellValue: true})
		if err != nil {
			return "", err
		}
		fmt.Fprintf(hash, "%q %q\n", sheet, rows)
	}
	return fmt.Sprintf("%s %x", kind, hash.Sum(nil)), nil
}
