package delimited_test

import (
	"bytes"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/kugi/kugi/host/internal/file/delimited"
)

func write(t testing.TB, dialect delimited.Dialect, add func(*delimited.Lines)) string {
	t.Helper()
	lines := &delimited.Lines{Dialect: dialect}
	add(lines)
	var file bytes.Buffer
	writer, err := delimited.NewWriter(&file, dialect)
	check(t, err)
	_, err = writer.Write(lines.Bytes())
	check(t, err)
	return file.String()
}

func TestTextThatASpreadsheetWouldRunIsGuarded(t *testing.T) {
	for text, want := range map[string]string{
		"=1+1": "'=1+1", "+A1": "'+A1", "-1+A1": "'-1+A1", "@SUM(1)": "'@SUM(1)", "＝1": "'＝1", " =1": "' =1", "'=1": "''=1",
		"-5": "-5", "+1.5e3": "+1.5e3", "-5 kN": "-5 kN", "-": "-", "a=1": "a=1", "'a": "'a",
		"a,=1": `"a,=1"`, "a,b": "a,b", "a;b": `"a;b"`, `5"`: `"5"""`,
	} {
		if got := write(t, delimited.Dialect{Delimiter: '\t'}, func(l *delimited.Lines) { l.Text(text) }); got != want {
			t.Errorf("%s is written as %s; want %s", text, got, want)
		}
	}
}

func TestNumbersAreWrittenInTheFilesDialect(t *testing.T) {
	for dialect, want := range map[delimited.Dialect]string{
		{}:                   "1250.5,0,1.5E-07\n",
		{DecimalComma: true}: "\"1250,5\",\"0\",\"1,5E-07\"\n",
		{Delimiter: ';', DecimalComma: true, CRLF: true, SepLine: true, BOM: true}: "\xef\xbb\xbfsep=;\r\n1250,5;0;1,5E-07\r\n",
	} {
		got := write(t, dialect, func(l *delimited.Lines) {
			l.Number(1250.5)
			l.Number(math.Copysign(0, -1))
			l.Number(1.5e-7)
			l.EndRow()
		})
		if got != want {
			t.Errorf("got %q; want %q", got, want)
		}
	}
}

func TestACharacterThatTheCodePageLacksNeverEndsAField(t *testing.T) {
	got := write(t, delimited.Dialect{Encoding: delimited.Windows1252}, func(l *delimited.Lines) { l.Text("ä≤cm⁴，杉") })
	if want := "\xe4<=cm4??"; got != want {
		t.Errorf("got %q; want %q", got, want)
	}
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "1", "杉", " ", ",", ";", "\t", `"`, "'", "=", "-", "\n", "\r"}
	for range 200 {
		dialect := delimited.Dialect{
			Encoding:  []string{delimited.UTF8, delimited.UTF16LE, delimited.ShiftJIS}[random.IntN(3)],
			Delimiter: ",;\t"[random.IntN(3)],
			CRLF:      random.IntN(2) == 0,
		}
		want := records{make([]string, 2), make([]string, 3), make([]string, 2)}
		text := write(t, dialect, func(l *delimited.Lines) {
			for _, record := range want {
				for i := range record {
					for range random.IntN(5) {
						record[i] += pieces[random.IntN(len(pieces))]
					}
					l.Text(record[i])
				}
				l.EndRow()
			}
		})
		got, _, err := read(t, text, delimited.Options{Encoding: dialect.Encoding, Delimiter: dialect.Delimiter})
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Fatalf("%q: %v\n%s", text, err, diff)
		}
	}
}
