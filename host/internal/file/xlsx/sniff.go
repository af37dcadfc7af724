package xlsx

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/richardlehane/mscfb"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx/opc"
)

var (
	errNotZip        = lang.Error(lang.Say("it is not an .xlsx workbook; if it is CSV text, give it a name that ends in .csv"))
	errNotOrdinary   = lang.Error(lang.Say("it is a folder, a pipe or a device; name an ordinary file"))
	errEmpty         = lang.Error(lang.Say("it is empty (0 bytes); save or copy it again"))
	errNumbers       = lang.Error(lang.Say("it is an Apple Numbers file; export it to Excel (.xlsx)"))
	errOtherZip      = lang.Error(lang.Say("it is a zip archive with no workbook in it; unpack it and name the .xlsx file inside"))
	errOtherDocument = lang.Error(lang.Say("it is another kind of Office document, not a workbook; name an .xlsx file"))
	errLocked        = lang.Error(lang.Say("it is password-protected; open it in Excel, remove the password (File > Info > Protect Workbook) and save a copy"))
	errOldOrLocked   = lang.Error(lang.Say("it is an Excel 97-2003 workbook (.xls) or is password-protected; open it and save it as an Excel workbook (.xlsx, or .xlsm to keep macros) with no password"))
)

// otherFormat names a format that Excel can open and save as a workbook.
func otherFormat(name lang.Text) error {
	return foreignError(lang.Format("it is %s; open it and save it as an Excel workbook (.xlsx, or .xlsm to keep macros)", name))
}

// Sniff tells a workbook from a file that may be delimited text, by content and not by name.
// For a spreadsheet in a format that cannot be read, the error names the format and the remedy.
func Sniff(path string) (isWorkbook bool, err error) {
	file, size, err := openFile(path)
	if err != nil {
		return false, err
	}
	defer file.Close()
	return sniff(path, file, size)
}

// SniffBytes is Sniff for a file in memory.
func SniffBytes(name string, data []byte) (isWorkbook bool, err error) {
	return sniff(name, bytes.NewReader(data), int64(len(data)))
}

func sniff(path string, from io.ReaderAt, size int64) (isWorkbook bool, err error) {
	_, err = openContainer(from, size)
	extension := strings.ToLower(filepath.Ext(path))
	namedAsWorkbook := extension == ".xlsx" || extension == ".xlsm"
	if errors.Is(err, errNotZip) && !namedAsWorkbook {
		return false, nil
	}
	return err == nil, unreadable(path, err)
}

func openFile(path string) (*os.File, int64, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, 0, cannotOpen(path, err)
	}
	if !info.Mode().IsRegular() {
		return nil, 0, unreadable(path, errNotOrdinary)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, 0, cannotOpen(path, err)
	}
	return file, info.Size(), nil
}

func cannotOpen(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return lang.Errorf("cannot read %s: %w; correct its name or its folder", path, fs.ErrNotExist)
	}
	if errors.Is(err, fs.ErrPermission) {
		return lang.Errorf("cannot read %s: %w; ask for the right to read it, or use a copy", path, fs.ErrPermission)
	}
	return lang.Errorf("cannot read %s: %w", path, err)
}

// The bytes with which each kind of file starts.
const (
	compoundMark = "\xd0\xcf\x11\xe0"
	zipMark      = "PK\x03\x04"
	emptyZipMark = "PK\x05\x06"
)

func openContainer(from io.ReaderAt, size int64) (*opc.Package, error) {
	start, err := io.ReadAll(io.NewSectionReader(from, 0, 1024))
	if err != nil {
		return nil, err
	}
	switch head := string(start); {
	case size == 0:
		return nil, errEmpty
	case strings.HasPrefix(head, compoundMark):
		return nil, nameCompoundFile(from)
	case isMarkup(head):
		return nil, otherFormat(lang.Say("a web page or an XML spreadsheet"))
	case !strings.HasPrefix(head, zipMark) && !strings.HasPrefix(head, emptyZipMark):
		return nil, errNotZip
	}
	container, err := opc.Open(from, size)
	if err != nil {
		return nil, err
	}
	switch {
	case container.Has("xl/workbook.bin"):
		return nil, otherFormat(lang.Say("a binary workbook (.xlsb)"))
	case container.Has("_rels/.rels"):
		return container, nil
	case container.Has("mimetype"), container.Has("content.xml"):
		return nil, otherFormat(lang.Say("an OpenDocument file (.ods)"))
	case container.Has("Index/Document.iwa"):
		return nil, errNumbers
	}
	return nil, errOtherZip
}

func isMarkup(head string) bool {
	head = strings.ToLower(strings.TrimLeft(head, "\ufeff \t\r\n"))
	return slices.ContainsFunc([]string{"<?xml", "<html", "<!doctype", "<table"}, func(tag string) bool {
		return strings.HasPrefix(head, tag)
	})
}

// nameCompoundFile tells the two uses of Microsoft's older container apart.
func nameCompoundFile(from io.ReaderAt) error {
	file, err := mscfb.New(from)
	if err != nil {
		return errOldOrLocked
	}
	for _, entry := range file.File {
		if entry.Name == "EncryptedPackage" {
			return errLocked
		}
	}
	return otherFormat(lang.Say("an Excel 97-2003 workbook (.xls)"))
}
