package delimited

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
)

// The encodings, as Options and Dialect name them.
const (
	UTF8        = "utf-8"
	UTF16LE     = "utf-16le"
	UTF16BE     = "utf-16be"
	ShiftJIS    = "shift_jis"
	Windows1252 = "windows-1252"
)

const encodingRemedy = `save it as "CSV UTF-8", or name its encoding (utf-8, utf-16, shift_jis or windows-1252)`

var (
	codecs = map[string]encoding.Encoding{
		UTF8:        encoding.Nop,
		UTF16LE:     unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM),
		UTF16BE:     unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM),
		ShiftJIS:    japanese.ShiftJIS,
		Windows1252: charmap.Windows1252,
	}
	byteOrderMarks = map[string]string{UTF8: "\xef\xbb\xbf", UTF16LE: "\xff\xfe", UTF16BE: "\xfe\xff"}
)

func canonicalEncoding(name string) (string, error) {
	switch strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(name)) {
	case "", "utf8", "utf8sig":
		return UTF8, nil
	case "utf16", "utf16le":
		return UTF16LE, nil
	case "utf16be":
		return UTF16BE, nil
	case "shiftjis", "sjis", "cp932", "ms932", "windows31j":
		return ShiftJIS, nil
	case "windows1252", "cp1252", "latin1", "iso88591":
		return Windows1252, nil
	}
	return "", fmt.Errorf("unknown encoding %q: use utf-8, utf-16, shift_jis or windows-1252", name)
}

// detectEncoding trusts a byte-order mark, then the user, then the text.
func detectEncoding(file *io.SectionReader, override string) (Dialect, error) {
	named, err := canonicalEncoding(override)
	if err != nil {
		return Dialect{}, err
	}
	head, err := io.ReadAll(io.NewSectionReader(file, 0, 4096))
	if err != nil {
		return Dialect{}, err
	}
	if bytes.HasPrefix(head, []byte("\xff\xfe\x00\x00")) || bytes.HasPrefix(head, []byte("\x00\x00\xfe\xff")) {
		return Dialect{}, errors.New(`it is UTF-32 text; save it as "CSV UTF-8"`)
	}
	for name, mark := range byteOrderMarks {
		if bytes.HasPrefix(head, []byte(mark)) {
			return Dialect{Encoding: name, BOM: true}, nil
		}
	}
	if override != "" {
		return Dialect{Encoding: named}, nil
	}
	if name := unmarkedUTF16(head); name != "" {
		return Dialect{Encoding: name}, nil
	}
	sample, isUTF8, err := nonASCIISample(file)
	if err != nil || isUTF8 {
		return Dialect{Encoding: UTF8}, err
	}
	if looksJapanese(sample) {
		return Dialect{Encoding: ShiftJIS, Guessed: true}, nil
	}
	return Dialect{Encoding: Windows1252, Guessed: true}, nil
}

// unmarkedUTF16 recognises UTF-16 by the zero half of its digits and delimiters.
func unmarkedUTF16(head []byte) string {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case zeros[1] > len(head)/8 && zeros[1] > 4*zeros[0]:
		return UTF16LE
	case zeros[0] > len(head)/8 && zeros[0] > 4*zeros[1]:
		return UTF16BE
	}
	return ""
}

// nonASCIISample gathers lines with high bytes from the whole file, since the first may be far down.
// A file that is mostly UTF-8 counts as UTF-8, so that its stray bytes are reported, not misread.
func nonASCIISample(file io.Reader) (sample []byte, isUTF8 bool, err error) {
	const enough = 256 << 10
	lines := bufio.NewReaderSize(file, enough)
	valid, invalid := 0, 0
	for len(sample) < enough && err == nil {
		var line []byte
		if line, err = lines.ReadSlice('\n'); errors.Is(err, bufio.ErrBufferFull) {
			err = nil
		}
		before := valid + invalid
		for i := 0; i < len(line); i++ {
			if line[i] < utf8.RuneSelf {
				continue
			}
			if _, size := utf8.DecodeRune(line[i:]); size > 1 {
				valid++
				i += size - 1
			} else {
				invalid++
			}
		}
		if valid+invalid > before {
			sample = append(sample, line...)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return sample, valid >= 2*invalid, err
}

// looksJapanese weighs Shift_JIS against Windows-1252. Validity alone does not settle it:
// "Länge" and "mm²" are valid Shift_JIS too, as a rare kanji and a lone half-width kana.
func looksJapanese(text []byte) bool {
	isLetter := func(b byte) bool { return b|0x20 >= 'a' && b|0x20 <= 'z' }
	isKana := func(i int) bool { return i < len(text) && text[i] >= 0xa1 && text[i] <= 0xdf }
	lead, afterLetter := 0, false
	for i := 0; i+1 < len(text); i++ {
		b, next := text[i], text[i+1]
		wasAfterLetter := afterLetter
		afterLetter = isLetter(b)
		switch {
		case b < 0x80:
		case isKana(i):
			start := i
			for isKana(i + 1) {
				i++
			}
			if i-start >= 2 || i > start && !wasAfterLetter {
				lead += 2
			} else {
				lead--
			}
		case b == 0x80 || b == 0xa0 || b > 0xfc || next < 0x40 || next == 0x7f || next > 0xfc:
			lead -= 4 // not Shift_JIS
		case b >= 0xe0 && next < 0x80, wasAfterLetter && b == 0x92 && isLetter(next):
			lead-- // an accent or an apostrophe inside a word
			i++
		case b >= 0xe0:
			i++
		default:
			lead += 2 // kana and the common kanji
			i++
		}
	}
	return lead > 0
}
