package xlsx

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/richardlehane/mscfb"

	"github.com/kugi/kugi/host/internal/file/xlsx/opc"
)

const saveAsXLSX = "; open it and save it as an Excel workbook (.xlsx, or .xlsm to keep macros)"

var errNotZip = foreignError("it is not an .xlsx workbook; if it is CSV text, give it a name that ends in .csv")

// Sniff tells a workbook from a file that may be delimited text, by content and not by name.
// For a spreadsheet in a format that cannot be read, the error names the format and the remedy.
func Sniff(path string) (isWorkbook bool, err error) {
	file, size, err := openFile(path)
	if err != nil {
		return false, err
	}
	defer file.Close()
	_, err = openContainer(file, size)
	if ext := strings.ToLower(filepath.Ext(path)); errors.Is(err, errNotZip) && ext != ".xlsx" && ext != ".xlsm" {
		return false, nil
	}
	return err == nil, unreadable(path, err)
}

func openFile(path string) (*os.File, int64, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, 0, fmt.Errorf("cannot read %s: %w; correct its name or its folder", path, fs.ErrNotExist)
	} else if err != nil {
		return nil, 0, err
	}
	if !info.Mode().IsRegular() {
		return nil, 0, unreadable(path, foreignError("it is a folder, a pipe or a device; name an ordinary file"))
	}
	file, err := os.Open(path)
	return file, info.Size(), err
}

func openContainer(from io.ReaderAt, size int64) (*opc.Package, error) {
	head, err := io.ReadAll(io.NewSectionReader(from, 0, 1024))
	if err != nil {
		return nil, err
	}
	start := strings.ToLower(strings.TrimLeft(string(head), "\ufeff \t\r\n"))
	switch {
	case size == 0:
		return nil, foreignError("it is empty (0 bytes); save or copy it again")
	case bytes.HasPrefix(head, []byte("\xd0\xcf\x11\xe0")):
		return nil, nameCompoundFile(from)
	case strings.HasPrefix(start, "<?xml"), strings.HasPrefix(start, "<html"), strings.HasPrefix(start, "<!doctype"), strings.HasPrefix(start, "<table"):
		return nil, foreignError("it is a web page or an XML spreadsheet" + saveAsXLSX)
	case !bytes.HasPrefix(head, []byte("PK\x03\x04")) && !bytes.HasPrefix(head, []byte("PK\x05\x06")):
		return nil, errNotZip
	}
	container, err := opc.Open(from, size)
	switch {
	case err != nil:
		return nil, err
	case container.Has("xl/workbook.bin"):
		return nil, foreignError("it is a binary workbook (.xlsb)" + saveAsXLSX)
	case container.Has("_rels/.rels"):
		return container, nil
	case container.Has("mimetype"), container.Has("content.xml"):
		return nil, foreignError("it is an OpenDocument file (.ods)" + saveAsXLSX)
	case container.Has("Index/Document.iwa"):
		return nil, foreignError("it is an Apple Numbers file; export it to Excel (.xlsx)")
	}
	return nil, foreignError("it is a zip archive with no workbook in it; unpack it and name the .xlsx file inside")
}

// nameCompoundFile tells the two uses of Microsoft's older container apart.
func nameCompoundFile(from io.ReaderAt) error {
	const locked = foreignError("it is password-protected; open it in Excel, remove the password (File > Info > Protect Workbook) and save a copy")
	file, err := mscfb.New(from)
	if err != nil {
		return foreignError("it is an Excel 97-2003 workbook (.xls) or is password-protected" + saveAsXLSX + " with no password")
	}
	for _, entry := range file.File {
		if entry.Name == "EncryptedPackage" {
			return locked
		}
	}
	return foreignError("it is an Excel 97-2003 workbook (.xls)" + saveAsXLSX)
}
