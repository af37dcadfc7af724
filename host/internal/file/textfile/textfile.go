// Package textfile undoes what Windows editors and shells do to a text file.
package textfile

import (
	"bytes"

	"golang.org/x/text/encoding/unicode"
)

// Plain returns a file's text with LF line ends and no byte-order mark. UTF-16 that has its mark becomes UTF-8.
func Plain(data []byte) []byte {
	if decoded, err := unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder().Bytes(data); err == nil {
		data = decoded
	}
	return bytes.ReplaceAll(bytes.TrimPrefix(data, []byte("\ufeff")), []byte("\r\n"), []byte("\n"))
}
