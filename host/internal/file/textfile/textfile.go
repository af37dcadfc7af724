// Package textfile undoes what Windows editors and shells do to a text file.
package textfile

import (
	"bytes"

	"golang.org/x/text/encoding/unicode"
)

// Plain returns a file's text with LF line ends and no byte-order mark. UTF-16 that has its mark becomes UTF-8.
func Plain(data []byte) []byte {
	utf16 := unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder()
	if decoded, err := utf16.Bytes(data); err == nil {
		data = decoded
	}
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	return bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n"))
}
