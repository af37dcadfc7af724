package delimited_test

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/delimited"
)

type records = [][]string

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func read(t testing.TB, text string, options delimited.Options) (records, delimited.Dialect, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "cases.csv")
	check(t, os.WriteFile(path, []byte(text), 0o600))
	reader, err := delimited.Open(path, options)
	if err != nil {
		return nil, delimited.Dialect{}, err
	}
	defer reader.Close()
	var all records
	for {
		record, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return all, reader.Dialect(), nil
		}
		if err != nil {
			return nil, delimited.Dialect{}, err
		}
		all = append(all, record)
		if reader.Row() != len(all) {
			t.Errorf("record %d is called row %d", len(all), reader.Row())
		}
	}
}

func TestRecordsAreSplitAsASpreadsheetSplitsThem(t *testing.T) {
	for text, want := range map[string]records{
		"a,b\n1,2":                  {{"a", "b"}, {"1", "2"}},
		"a,b\r\n\r\n,\r\n":          {{"a", "b"}, {}, {"", ""}},
		"a,b\r1,2\r":                {{"a", "b"}, {"1", "2"}},
		"a, \"b,\"\"c\"\"\nd\"\n1,": {{"a", "b,\"c\"\nd"}, {"1", ""}},
		"size,n\n2\"x4\",3\n5\",4":  {{"size", "n"}, {`2"x4"`, "3"}, {`5"`, "4"}},
		"a,b\n'=1+1,'plain":         {{"a", "b"}, {"=1+1", "'plain"}},
		// The caller can refuse a row that is longer than its header only if it sees every field.
		"name,load\nC1,1,250\nC2\nC3,\"1,250\"": {{"name", "load"}, {"C1", "1", "250"}, {"C2"}, {"C3", "1,250"}},
	} {
		got, _, err := read(t, text, delimited.Options{})
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Errorf("%q: %v\n%s", text, err, diff)
		}
	}
}

func TestThePunctuationIsDetected(t *testing.T) {
	for text, want := range map[string]delimited.Dialect{
		"a,b\n1.5,2\n":             {Delimiter: ','},
		"one column\n1\n":          {Delimiter: ','},
		"a\tb, c\r\n1.5\t2\r\n":    {Delimiter: '\t', CRLF: true},
		"a;b\n1,5;2,25\n":          {Delimiter: ';', DecimalComma: true},
		"a;b\n1,250;2\n":           {Delimiter: ';', DecimalComma: true},
		"a;b\n1.5;2\n":             {Delimiter: ';'},
		"a,b\n\"1,5\",\"0,125\"\n": {Delimiter: ',', DecimalComma: true},
		"a,b\n\"1,250\",2\n":       {Delimiter: ','},
		"sep=|\na,b|c\n":           {Delimiter: '|', SepLine: true},
	} {
		want.Encoding = delimited.UTF8
		if _, got, err := read(t, text, delimited.Options{}); err != nil || got != want {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
	if got, _, err := read(t, "a;b,c", delimited.Options{Delimiter: ','}); err != nil || got[0][0] != "a;b" {
		t.Errorf("with a delimiter given: %q, %v", got, err)
	}
}

// The bytes are from the code charts of each encoding.
func TestTheEncodingIsDetected(t *testing.T) {
	farDown := strings.Repeat("a,1\n", 100_000)
	for _, c := range []struct{ text, named, encoding, last string }{
		{"\xef\xbb\xbf軸力", "shift_jis", delimited.UTF8, "軸力"},
		{"軸力", "", delimited.UTF8, "軸力"},
		{"\xff\xfe\x49\x67", "", delimited.UTF16LE, "杉"},
		{"\xfe\xff\x67\x49", "", delimited.UTF16BE, "杉"},
		{"a\x00b\x00", "", delimited.UTF16LE, "ab"},
		{"\x00a\x00b", "", delimited.UTF16BE, "ab"},
		{"\x8e\xb2\x97\xcd\n", "", delimited.ShiftJIS, "軸力"},
		{"\xbd\xb7\xde\n", "", delimited.ShiftJIS, "ｽｷﾞ"},
		{farDown + "\x90\x99\n", "", delimited.ShiftJIS, "杉"},
		{"L\xe4nge\n", "", delimited.Windows1252, "Länge"},
		{"mm\xb2\n", "", delimited.Windows1252, "mm²"},
		{"l\x92axe\n", "", delimited.Windows1252, "l’axe"},
		{"port\xe9\n", "", delimited.Windows1252, "porté"},
		{"mm\xb2\n", "CP932", delimited.ShiftJIS, "mmｲ"},
	} {
		got, dialect, err := read(t, c.text, delimited.Options{Encoding: c.named})
		if err != nil || dialect.Encoding != c.encoding || got[len(got)-1][0] != c.last {
			t.Errorf("%s: got %+v, %v", c.last, dialect, err)
		}
		isLegacy := c.encoding == delimited.ShiftJIS || c.encoding == delimited.Windows1252
		if dialect.Guessed != (isLegacy && c.named == "") {
			t.Errorf("%s: guessed is %v", c.last, dialect.Guessed)
		}
	}
}

func TestWhatWouldBeMisreadIsRefused(t *testing.T) {
	for _, c := range []struct{ text, encoding, want string }{
		{"a,b\n\"1,2\n3,4\n", "", "row 2: a quotation mark opens"},
		{"a,b\n\"C1,2\nC2,3\n\"C3,4\n", "", "row 2: a quotation mark opens"},
		{"軸力,幅\n1,\xff\n", "", "row 2: the text is not valid utf-8"},
		{"a\n\x90\n", "shift_jis", "row 2: the text is not valid shift_jis"},
		{"\xff\xfe\x00\x00a\x00\x00\x00", "", "UTF-32"},
		{"this is a picture \x00 or so", "", "not a text file"},
		{"a", "ebcdic", "unknown encoding"},
		{strings.Repeat("1,", 20_000), "", "16384 columns"},
		{strings.Repeat("1", 5<<20), "", "4 MB"},
	} {
		_, _, err := read(t, c.text, delimited.Options{Encoding: c.encoding})
		if err == nil || !strings.Contains(err.Error(), "cases.csv") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.30q: got %v; want an error with %q", c.text, err, c.want)
		} else if japanese := lang.Explain(err).Ja; !strings.Contains(japanese, "ください") {
			t.Errorf("%.30q: the Japanese is %q", c.text, japanese)
		}
	}
	if _, err := delimited.Open(t.TempDir(), delimited.Options{}); err == nil || !strings.Contains(err.Error(), "folder") {
		t.Errorf("a folder: %v", err)
	}
}
