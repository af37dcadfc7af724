package delimited

import (
	"bytes"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/unicode/norm"
)

// Lines builds rows in memory as UTF-8, so that goroutines can each prepare a batch for one Writer.
type Lines struct {
	Dialect Dialect
	text    []byte
	inRow   bool
}

func (l *Lines) startField() {
	if l.inRow {
		l.text = append(l.text, l.Dialect.delimiter())
	}
	l.inRow = true
}

// Text adds a field. Text that a spreadsheet would run as a formula gets an apostrophe in front.
func (l *Lines) Text(text string) {
	l.startField()
	if needsGuard(text) {
		text = "'" + text
	}
	if !l.needsQuotes(text) {
		l.text = append(l.text, text...)
		return
	}
	l.text = append(l.text, '"')
	l.text = append(l.text, strings.ReplaceAll(text, `"`, `""`)...)
	l.text = append(l.text, '"')
}

// needsQuotes counts tabs and semicolons in every dialect, since LibreOffice splits at them too by default.
// It counts a comma if a program that split there would find a formula after it.
func (l *Lines) needsQuotes(text string) bool {
	delimiter := l.Dialect.delimiter()
	for i := range len(text) {
		switch b := text[i]; b {
		case '"', '\r', '\n', '\t', ';', delimiter:
			return true
		case ',':
			if needsGuard(text[i+1:]) {
				return true
			}
		}
	}
	return false
}

// Number adds a field with the fewest digits that read back as the same number.
func (l *Lines) Number(value float64) {
	l.startField()
	quoted := l.Dialect.DecimalComma && l.Dialect.delimiter() == ','
	if quoted {
		l.text = append(l.text, '"')
	}
	format := byte('f')
	if size := math.Abs(value); size != 0 && (size < 1e-6 || size >= 1e15) {
		format = 'E'
	}
	if value == 0 {
		value = 0 // and not -0
	}
	start := len(l.text)
	l.text = strconv.AppendFloat(l.text, value, format, -1, 64)
	if l.Dialect.DecimalComma {
		if point := bytes.IndexByte(l.text[start:], '.'); point >= 0 {
			l.text[start+point] = ','
		}
	}
	if quoted {
		l.text = append(l.text, '"')
	}
}

// EndRow ends the current row.
func (l *Lines) EndRow() {
	l.text = append(l.text, l.Dialect.lineEnd()...)
	l.inRow = false
}

// Bytes returns the rows so far, valid until Reset.
func (l *Lines) Bytes() []byte { return l.text }

// Reset empties the buffer for reuse.
func (l *Lines) Reset() {
	l.text = l.text[:0]
	l.inRow = false
}

// Writer encodes rows for a file.
type Writer struct {
	to      io.Writer
	encoder *encoding.Encoder // nil for UTF-8
}

// NewWriter starts a file with the dialect's byte-order mark and "sep=" line.
func NewWriter(to io.Writer, dialect Dialect) (*Writer, error) {
	name, err := canonicalEncoding(dialect.Encoding)
	if err != nil {
		return nil, err
	}
	w := &Writer{to: to}
	if name != UTF8 {
		w.encoder = codecs[name].NewEncoder()
	}
	if dialect.BOM {
		if _, err := io.WriteString(to, byteOrderMarks[name]); err != nil {
			return nil, err
		}
	}
	if dialect.SepLine {
		line := "sep=" + string(rune(dialect.delimiter())) + dialect.lineEnd()
		if _, err := w.Write([]byte(line)); err != nil {
			return nil, err
		}
	}
	return w, nil
}

// Write takes whole rows from Lines. What was read from a file can always be written back; of other
// text, a character that the code page lacks becomes its plain form (² as 2), or else "?".
func (w *Writer) Write(rows []byte) (int, error) {
	encoded := rows
	if w.encoder != nil {
		var err error
		encoded, err = w.encoder.Bytes(rows)
		if err != nil {
			encoded = w.approximate(string(rows))
		}
	}
	if _, err := w.to.Write(encoded); err != nil {
		return 0, err
	}
	return len(rows), nil
}

var plainForms = strings.NewReplacer("≤", "<=", "≥", ">=", "−", "-", "–", "-", "—", "-", "·", "*", "→", "->")

func (w *Writer) approximate(text string) []byte {
	var out []byte
	for _, r := range text {
		if r < utf8.RuneSelf {
			out = append(out, byte(r))
		} else {
			out = append(out, w.nearest(r)...)
		}
	}
	return out
}

// nearest encodes a character, or else its plain form if that cannot end a field, or else "?".
func (w *Writer) nearest(r rune) string {
	if encoded, err := w.encoder.String(string(r)); err == nil {
		return encoded
	}
	plain := plainForms.Replace(norm.NFKC.String(string(r)))
	encoded, err := w.encoder.String(plain)
	if err != nil || strings.ContainsAny(plain, `",;`) {
		return "?"
	}
	return encoded
}
