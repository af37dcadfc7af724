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
	errNotZip = foreignError{
		En: "it is not an .xlsx workbook; if it is CSV text, give it a name that ends in .csv",
		Ja: ".xlsx 形式のブックではありません。CSV であれば、ファイル名の末尾を .csv にしてください",
	}
	errNotOrdinary = foreignError{
		En: "it is a folder, a pipe or a device; name an ordinary file",
		Ja: "フォルダー、パイプ、またはデバイスです。通常のファイルを指定してください",
	}
	errEmpty = foreignError{
		En: "it is empty (0 bytes); save or copy it again",
		Ja: "中身が空（0 バイト）です。保存またはコピーをやり直してください",
	}
	errNumbers = foreignError{
		En: "it is an Apple Numbers file; export it to Excel (.xlsx)",
		Ja: "Apple Numbers のファイルです。Excel 形式（.xlsx）に書き出してください",
	}
	errOtherZip = foreignError{
		En: "it is a zip archive with no workbook in it; unpack it and name the .xlsx file inside",
		Ja: "ブックではない zip ファイルです。展開して、中の .xlsx ファイルを指定してください",
	}
	errOtherDocument = foreignError{
		En: "it is another kind of Office document, not a workbook; name an .xlsx file",
		Ja: "ブックではない Office 文書です。.xlsx ファイルを指定してください",
	}
	errLocked = foreignError{
		En: "it is password-protected; open it in Excel, remove the password (File > Info > Protect Workbook) and save a copy",
		Ja: "パスワードで保護されています。Excel で開いてパスワードを解除し（ファイル > 情報 > ブックの保護）、コピーを保存してください",
	}
	errOldOrLocked = foreignError{
		En: "it is an Excel 97-2003 workbook (.xls) or is password-protected; open it and save it as an Excel workbook (.xlsx, or .xlsm to keep macros) with no password",
		Ja: "Excel 97-2003 ブック（.xls）か、パスワードで保護されたファイルです。開いて、パスワードなしの Excel ブック（.xlsx、マクロを残すなら .xlsm）として保存してください",
	}
)

// otherFormat names a format that Excel can open and save as a workbook.
func otherFormat(name lang.Text) error {
	return foreignError(lang.Format("it is %s; open it and save it as an Excel workbook (.xlsx, or .xlsm to keep macros)",
		"%sです。開いて、Excel ブック（.xlsx、マクロを残すなら .xlsm）として保存してください", name))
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
		return lang.Errorf("cannot read %s: %w; correct its name or its folder",
			"%[1]s を読み込めません: ファイルが見つかりません。ファイル名かフォルダーを確認してください", path, fs.ErrNotExist)
	}
	if errors.Is(err, fs.ErrPermission) {
		return lang.Errorf("cannot read %s: %w; ask for the right to read it, or use a copy",
			"%[1]s を読み込めません: 読み取りの権限がありません。権限を得るか、コピーを使ってください", path, fs.ErrPermission)
	}
	return lang.Errorf("cannot read %s: %w", "%s を読み込めません: %w", path, err)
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
		return nil, otherFormat(lang.Text{En: "a web page or an XML spreadsheet", Ja: "Web ページまたは XML スプレッドシート"})
	case !strings.HasPrefix(head, zipMark) && !strings.HasPrefix(head, emptyZipMark):
		return nil, errNotZip
	}
	container, err := opc.Open(from, size)
	if err != nil {
		return nil, err
	}
	switch {
	case container.Has("xl/workbook.bin"):
		return nil, otherFormat(lang.Text{En: "a binary workbook (.xlsb)", Ja: "バイナリ形式のブック（.xlsb）"})
	case container.Has("_rels/.rels"):
		return container, nil
	case container.Has("mimetype"), container.Has("content.xml"):
		return nil, otherFormat(lang.Text{En: "an OpenDocument file (.ods)", Ja: "OpenDocument 形式のファイル（.ods）"})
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
	return otherFormat(lang.Text{En: "an Excel 97-2003 workbook (.xls)", Ja: "Excel 97-2003 ブック（.xls）"})
}
