package bind_test

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/script/library"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

// Most tests use the solid column of the Japanese code. In sugi, 105 by 105 by 2700 mm, it carries 29.28 kN long term and 53.2 kN short term.
const (
	columnRule = "規則: japan2001/column\n"
	header     = "符号|幅 [mm]|せい [mm]|座屈長さ [mm]|樹種|荷重継続期間|軸力 [kN]"
	sugi       = "|105|105|2700|すぎ|長期|"
)

var bundled struct {
	sync.Once
	library *library.Library
}

func scripts(t testing.TB) *library.Library {
	bundled.Do(func() { bundled.library = librarytest.Bundled(t) })
	return bundled.library
}

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// sheet is some rows of cells between bars. A number is stored as one, "=A1" as a formula with no value,
// "'5" as text, "5%" as a percentage, and "5~kN" with the unit in its format.
type sheet struct {
	name, rows string
	merges     []string
}

func workbook(t testing.TB, sheets ...sheet) string {
	t.Helper()
	book := excelize.NewFile()
	for i, s := range sheets {
		if s.name == "" {
			s.name = "S"
		}
		if i == 0 {
			check(t, book.SetSheetName("Sheet1", s.name))
		}
		_, err := book.NewSheet(s.name)
		check(t, err)
		for _, merged := range s.merges {
			from, to, _ := strings.Cut(merged, ":")
			check(t, book.MergeCell(s.name, from, to))
		}
		for r, row := range strings.Split(s.rows, "\n") {
			for c, text := range strings.Split(row, "|") {
				check(t, setCell(book, s.name, xlsx.Ref{Row: r + 1, Col: c + 1}.String(), text))
			}
		}
	}
	path := filepath.Join(t.TempDir(), "book.xlsx")
	check(t, book.SaveAs(path))
	return path
}

func setCell(book *excelize.File, sheet, at, text string) error {
	digits, unit, _ := strings.Cut(strings.TrimSuffix(text, "%"), "~")
	number, notNumber := strconv.ParseFloat(digits, 64)
	format := `0.0" ` + unit + `"`
	switch {
	case text == "":
		return nil
	case text[0] == '=':
		return book.SetCellFormula(sheet, at, text[1:])
	case notNumber != nil:
		return book.SetCellStr(sheet, at, strings.TrimPrefix(text, "'"))
	case strings.HasSuffix(text, "%"):
		number, format = number/100, "0%"
	case unit == "":
		return book.SetCellFloat(sheet, at, number, -1, 64)
	}
	style, err := book.NewStyle(&excelize.Style{CustomNumFmt: &format})
	if err != nil {
		return err
	}
	if err := book.SetCellStyle(sheet, at, at, style); err != nil {
		return err
	}
	return book.SetCellFloat(sheet, at, number, -1, 64)
}

func textFile(t testing.TB, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	check(t, os.WriteFile(path, []byte(text), 0o644))
	return path
}

// outcome is what became of a file.
type outcome struct {
	*bind.Reading
	// verdicts has "name status" for each case, and reasons the cause of each that is ERROR or UNCHECKED.
	verdicts, reasons []string
	err               error
}

func read(t testing.TB, path string, o bind.Options) (got outcome) {
	t.Helper()
	file, err := bind.Open(path, "")
	check(t, err)
	defer file.Close()
	if got.Reading, got.err = bind.Read(t.Context(), scripts(t), file, o); got.err != nil {
		return got
	}
	for _, b := range got.Bindings {
		reader, err := bind.NewReader(t.Context(), scripts(t), file, b)
		check(t, err)
		check(t, reader.Each(t.Context(), func(c *bind.Case) error {
			got.verdicts = append(got.verdicts, strings.TrimSpace(c.FullName()+" "+c.Headline(lang.English)))
			got.reasons = append(got.reasons, c.Reason(lang.English)+c.WhyUnchecked(lang.English))
			return nil
		}))
	}
	return got
}

// said is the refusal, or else all that needs attention and every reason.
func (o outcome) said() string {
	if o.err != nil {
		return "refused: " + o.err.Error()
	}
	lines := o.reasons
	for _, n := range o.AllNotes() {
		if n.Weight != bind.Routine {
			lines = append(lines, n.Weight.String()+" "+n.Where().En+": "+n.Why.En)
		}
	}
	return strings.Join(lines, "\n")
}

// trial is a sheet with the verdicts that it must give, and a part of what must be said of it.
type trial struct {
	rows, merges string
	more         []sheet
	ignore       []string
	toml         string
	want, says   string
}

func (x trial) run(t *testing.T) {
	t.Helper()
	o := bind.Options{Ignore: x.ignore}
	if x.toml != "" {
		o.Maps = []string{textFile(t, "map.toml", x.toml)}
	}
	path := workbook(t, append([]sheet{{rows: x.rows, merges: strings.Fields(x.merges)}}, x.more...)...)
	got := read(t, path, o)
	if verdicts := strings.Join(got.verdicts, ", "); verdicts != x.want || !strings.Contains(got.said(), x.says) {
		t.Fatalf("got %q, want %q with %q; it said:\n%s", verdicts, x.want, x.says, got.said())
	}
	if got.err != nil {
		return
	}
	saved := string(got.Map(x.ignore, lang.English))
	again := read(t, path, bind.Options{Maps: []string{textFile(t, "saved.toml", saved)}})
	if verdicts := strings.Join(again.verdicts, ", "); verdicts != x.want {
		t.Errorf("the saved map gives %q, want %q; it said:\n%s\n%s", verdicts, x.want, again.said(), saved)
	}
}

func runAll(t *testing.T, trials map[string]trial) {
	for name, x := range trials {
		t.Run(name, x.run)
	}
}
