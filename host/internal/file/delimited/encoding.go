package delimited

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"

	"github.com/kugi/kugi/host/internal/base/lang"
)

// The encodings, as Options and Dialect name them.
const (
	UTF8        = "utf-8"
	UTF16LE     = "utf-16le"
	UTF16BE     = "utf-16be"
	ShiftJIS    = "shift_jis"
	Windows1252 = "windows-1252"
)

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
	return "", lang.Errorf("unknown encoding %q: use utf-8, utf-16, shift_jis or windows-1252", name)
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
		return Dialect{}, lang.Errorf(`it is UTF-32 text; save it as "CSV UTF-8"`)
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
	for len(sample) < enough {
		line, err := lines.ReadSlice('\n')
		isLast := errors.Is(err, io.EOF)
		if err != nil && !isLast && !errors.Is(err, bufio.ErrBufferFull) {
			return nil, false, err
		}
		characters, strayBytes := countNonASCII(line)
		if characters+strayBytes > 0 {
			sample = append(sample, line...)
		}
		valid += characters
		invalid += strayBytes
		if isLast {
			break
		}
	}
	return sample, valid >= 2*invalid, nil
}

// countNonASCII counts the characters outside ASCII that are valid UTF-8, and the bytes that are not.
func countNonASCII(line []byte) (characters, strayBytes int) {
	for i := 0; i < len(line); i++ {
		if line[i] < utf8.RuneSelf {
			continue
		}
		if _, size := utf8.DecodeRune(line[i:]); size > 1 {
			characters++
			i += size - 1
		} else {
			strayBytes++
		}
	}
	return characters, strayBytes
}

// looksJapanese weighs Shift_JIS against Windows-1252. Validity alone does not settle it:
// "Länge" and "mm²" are valid Shift_JIS too, as a rare kanji and a lone half-width kana.
func looksJapanese(text []byte) bool {
	total := 0
	afterLetter := false
	for len(text) > 1 {
		score, size := japaneseScore(text, afterLetter)
		total += score
		afterLetter = isLetter(text[0])
		text = text[size:]
	}
	return total > 0
}

// japaneseScore weighs the character, or the run of half-width kana, with which text starts. The score
// is positive if that is more likely Shift_JIS. The text has at least two bytes.
func japaneseScore(text []byte, afterLetter bool) (score, size int) {
	const (
		firstRareKanji = 0xe0 // as a first byte; in Windows-1252 the accented small letters start here
		apostrophe     = 0x92 // in Windows-1252
	)
	first, second := text[0], text[1]
	if first < utf8.RuneSelf {
		return 0, 1
	}
	if isHalfWidthKana(first) {
		for size < len(text) && isHalfWidthKana(text[size]) {
			size++
		}
		if isWord := size >= 3 || size == 2 && !afterLetter; isWord {
			return 2, size
		}
		return -1, size
	}
	isValidFirst := first != 0x80 && first != 0xa0 && first <= 0xfc
	isValidSecond := second >= 0x40 && second != 0x7f && second <= 0xfc
	isAccentInWord := first >= firstRareKanji && second < utf8.RuneSelf
	isApostropheInWord := first == apostrophe && afterLetter && isLetter(second)
	switch {
	case !isValidFirst || !isValidSecond:
		return -4, 1
	case isAccentInWord || isApostropheInWord:
		return -1, 2
	case first >= firstRareKanji:
		return 0, 2
	}
	return 2, 2 // kana and the common kanji
}

func isLetter(b byte) bool { return b >= 'a' && b <= 'z' || b >= 'A' && b <= 'Z' }

func isHalfWidthKana(b byte) bool { return b >= 0xa1 && b <= 0xdf }
