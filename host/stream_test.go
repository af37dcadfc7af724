package host_test

import (
	"bytes"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/kugi/kugi/host"
)

// Each strut carries 60 kN.
const strutCases = "case,width [mm],depth [mm],load [kN],price\nA,100,100,45,7\nB,100,100,75,7\nC,100,,1,7\n"

// fillStruts fills CSV text into a workbook.
func fillStruts(t *testing.T, library *host.Library, cases string, options host.FillOptions) ([]byte, error) {
	var out bytes.Buffer
	in := host.InFile{Name: "struts.csv", Reader: strings.NewReader(cases)}
	_, err := library.FillReader(t.Context(), in, host.OutFile{Name: "struts.xlsx", Writer: &out}, options)
	return out.Bytes(), err
}

// withoutTemporaryFiles makes any use of a temporary file fail.
func withoutTemporaryFiles(t *testing.T) {
	absent := filepath.Join(t.TempDir(), "absent")
	t.Setenv("TMPDIR", absent)
	t.Setenv("TMP", absent)
}

func TestAFillingCountsItsCases(t *testing.T) {
	var out strings.Builder
	in := host.InFile{Reader: strings.NewReader(strutCases)}
	filling := must(strutLibrary().FillReader(t.Context(), in, host.OutFile{Writer: &out}, host.FillOptions{Rule: strut}))
	tally := filling.Tallies[0]
	if filling.OK() || tally.Rule != strut || tally.Cases != 3 || tally.Clauses[0].Review != host.Draft {
		t.Errorf("%+v", filling)
	}
	expectSame(t, tally.Statuses, map[host.Status]int{host.OK: 1, host.NG: 1, host.Error: 1})
	expectSame(t, tally.Flagged[1], host.FlaggedCase{Row: 3, Name: "B", Status: host.NG, Message: "Bearing, 1.25"})
	isOnPrice := func(note host.Note) bool { return note.At == "E:E" && note.Content == "price" }
	if !slices.ContainsFunc(filling.Notes, isOnPrice) {
		t.Errorf("the unread column is not among %+v", filling.Notes)
	}
	if !strings.Contains(out.String(), "\nA,100,100,45,7,OK,") {
		t.Error(out.String())
	}
}

func TestAFillInMemoryWritesWhatOneOnDiskDoes(t *testing.T) {
	library := strutLibrary()
	options := host.FillOptions{Rule: strut}
	path := filepath.Join(t.TempDir(), "struts.xlsx")
	must(library.Fill(t.Context(), writeFile(t, "struts.csv", strutCases), path, options))
	first := must(os.ReadFile(path))
	must(library.Fill(t.Context(), path, path, options))

	withoutTemporaryFiles(t)
	if !bytes.Equal(must(fillStruts(t, library, strutCases, options)), first) {
		t.Error("the workbook made of a CSV file differs")
	}
	var again bytes.Buffer
	must(library.FillReader(t.Context(), host.InFile{Reader: bytes.NewReader(first)}, host.OutFile{Writer: &again}, options))
	if !bytes.Equal(again.Bytes(), must(os.ReadFile(path))) {
		t.Error("the workbook that was filled again differs")
	}
}

func TestCellsThatNeedConsentAreNamedAndNothingIsWritten(t *testing.T) {
	const cases = "width [mm],depth [mm],load [kN],capacity [kN]\n100,100,45,99\n"
	library := strutLibrary()
	written, err := fillStruts(t, library, cases, host.FillOptions{Rule: strut})
	refused, is := errors.AsType[*host.OverwriteError](err)
	if !is || len(written) > 0 {
		t.Fatalf("%v, after %d bytes", err, len(written))
	}
	if refused.File != "struts.csv" || refused.Count != 1 || !strings.Contains(refused.Cells[0], "D2") {
		t.Errorf("%#v", refused)
	}
	expectJapanese(t, err)

	_, err = library.Fill(t.Context(), writeFile(t, "struts.csv", cases), filepath.Join(t.TempDir(), "out.csv"), host.FillOptions{Rule: strut})
	if _, is := errors.AsType[*host.OverwriteError](err); !is {
		t.Errorf("on disk: %v", err)
	}
	dry := must(library.FillReader(t.Context(), host.InFile{Reader: strings.NewReader(cases)}, host.OutFile{}, host.FillOptions{Rule: strut, DryRun: true}))
	if dry.OK() || dry.Occupied != 1 {
		t.Errorf("in a dry run: %+v", dry)
	}
	must(fillStruts(t, library, cases, host.FillOptions{Rule: strut, Overwrite: true}))
}

func TestAReaderOrWriterThatFailsIsAnError(t *testing.T) {
	fill := func(from io.Reader, to io.Writer) error {
		return errorOf(strutLibrary().FillReader(t.Context(), host.InFile{Reader: from}, host.OutFile{Writer: to}, host.FillOptions{Rule: strut}))
	}
	cutShort := io.MultiReader(strings.NewReader(strutCases), iotest.ErrReader(io.ErrUnexpectedEOF))
	if err := fill(cutShort, io.Discard); !errors.Is(err, io.ErrUnexpectedEOF) {
		t.Errorf("a reader that fails: %v", err)
	}
	reader, closed := io.Pipe()
	check(t, reader.Close())
	if err := fill(strings.NewReader(strutCases), closed); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("a writer that fails: %v", err)
	}
	for _, err := range []error{fill(nil, io.Discard), fill(strings.NewReader(strutCases), nil), fill(strings.NewReader(""), io.Discard)} {
		expectJapanese(t, err)
	}
}
