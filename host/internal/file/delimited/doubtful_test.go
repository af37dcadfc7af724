package delimited_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kugi/kugi/host/internal/file/delimited"
)

func TestTextMayFollowAQuotationOnTheSameLine(t *testing.T) {
	got, _, err := read(t, "name,load\n\"C1\"a,20\nC2,60\n", delimited.Options{})
	if diff := cmp.Diff(records{{"name", "load"}, {"C1a", "20"}, {"C2", "60"}}, got); err != nil || diff != "" {
		t.Errorf("%v\n%s", err, diff)
	}
}

// The bytes are from the code charts. Each text is valid in both encodings, or nearly so.
func TestShiftJISIsToldFromWindows1252ByTheLettersAround(t *testing.T) {
	for text, want := range map[string]string{
		"L\x92axe\n":   "L’axe",
		"A\x92s\n":     "A’s",
		"Z\x92s\n":     "Z’s",
		"\x92\x5a\n":   "短",
		"A\x8e\x52\n":  "A山",
		"\xca\xdf\n":   "ﾊﾟ",
		"m\xb2\xb2\n":  "m²²",
		"\xc9 \x80\n":  "É €",
		"\x93 a\x94\n": "“ a”",
	} {
		if got, _, err := read(t, text, delimited.Options{}); err != nil || got[0][0] != want {
			t.Errorf("got %q, %v; want %s", got, err, want)
		}
	}
}

func TestATieOfDecimalMarksGoesByTheDelimiter(t *testing.T) {
	for text, want := range map[string]bool{"a;b\n1,5;2.5\n": true, "a\tb\n1,5\t2.5\n": false} {
		if _, got, err := read(t, text, delimited.Options{}); err != nil || got.DecimalComma != want {
			t.Errorf("%q: got %+v, %v", text, got, err)
		}
	}
}
