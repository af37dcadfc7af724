package delimited

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"os"
	"sync/atomic"
	"unicode/utf8"

	"github.com/kugi/kugi/host/internal/base/lang"
)

const sampleSize = 128 << 10

// Reader streams the records of one file.
type Reader struct {
	path    string
	file    *os.File // nil for a file in memory
	size    int64
	source  countingReader
	dialect Dialect
	parser  *parser
	row     int
}

// Open detects the file's dialect and stands before its first record.
func Open(path string, options Options) (*Reader, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	r := &Reader{path: path, file: file}
	if err := r.startFile(options); err != nil {
		file.Close()
		return nil, lang.Errorf("cannot read %s: %w", path, err)
	}
	return r, nil
}

// OpenBytes is Open for a file in memory. The name is for messages.
func OpenBytes(name string, data []byte, options Options) (*Reader, error) {
	r := &Reader{path: name, size: int64(len(data))}
	if err := r.start(bytes.NewReader(data), options); err != nil {
		return nil, lang.Errorf("cannot read %s: %w", name, err)
	}
	return r, nil
}

func (r *Reader) startFile(options Options) error {
	info, err := r.file.Stat()
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() {
		return lang.Errorf("it is a folder, a pipe or a device; name an ordinary file")
	}
	r.size = info.Size()
	return r.start(r.file, options)
}

func (r *Reader) start(from io.ReaderAt, options Options) (err error) {
	r.dialect, err = detectEncoding(io.NewSectionReader(from, 0, r.size), options.Encoding)
	if err != nil {
		return err
	}
	r.source.from = io.NewSectionReader(from, 0, r.size)
	if r.dialect.BOM {
		mark := byteOrderMarks[r.dialect.Encoding]
		if _, err := io.CopyN(io.Discard, &r.source, int64(len(mark))); err != nil {
			return err
		}
	}
	text := bufio.NewReaderSize(codecs[r.dialect.Encoding].NewDecoder().Reader(&r.source), sampleSize)
	sample, err := text.Peek(sampleSize)
	if err != nil && !errors.Is(err, io.EOF) {
		return err
	}
	if bytes.IndexByte(sample, 0) >= 0 {
		return lang.Errorf(`it is not a text file; save the table as .xlsx or "CSV UTF-8"`)
	}
	r.dialect.Delimiter = options.Delimiter
	sepLineLength := r.dialect.detect(string(sample))
	if _, err := text.Discard(sepLineLength); err != nil {
		return err
	}
	r.parser = newParser(text, r.dialect.Delimiter)
	return nil
}

// Dialect returns what was detected.
func (r *Reader) Dialect() Dialect { return r.dialect }

// Read returns the next record, or io.EOF. Records may differ in length, and an empty line has
// no fields. The apostrophe with which Lines.Text guards a field is taken off again.
func (r *Reader) Read() ([]string, error) {
	record, err := r.parser.record()
	if errors.Is(err, io.EOF) {
		return nil, io.EOF
	}
	r.row++
	if err != nil {
		return nil, lang.Errorf("%s, row %d: %w", r.path, r.row, err)
	}
	if !r.decodedCleanly(r.parser.text) {
		return nil, lang.Errorf(`%s, row %d: the text is not valid %s; save it as "CSV UTF-8", or name its encoding (utf-8, utf-16, shift_jis or windows-1252)`,
			r.path, r.row, r.dialect.Encoding)
	}
	for i, field := range record {
		record[i] = unguarded(field)
	}
	return record, nil
}

func (r *Reader) decodedCleanly(text []byte) bool {
	if r.dialect.Encoding == UTF8 {
		return utf8.Valid(text)
	}
	return !bytes.Contains(text, []byte("\ufffd"))
}

// Row returns the number that a spreadsheet shows beside the record last read.
func (r *Reader) Row() int { return r.row }

// Progress returns the bytes read so far, and the size of the file. Any goroutine may call it.
func (r *Reader) Progress() (done, total int64) { return r.source.count.Load(), r.size }

// Close releases the file. It may be called more than once.
func (r *Reader) Close() error {
	if r.file == nil {
		return nil
	}
	if err := r.file.Close(); !errors.Is(err, os.ErrClosed) {
		return err
	}
	return nil
}

type countingReader struct {
	from  io.Reader
	count atomic.Int64
}

func (c *countingReader) Read(p []byte) (int, error) {
	n, err := c.from.Read(p)
	c.count.Add(int64(n))
	return n, err
}
