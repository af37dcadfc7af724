package edits

import (
	"archive/zip"
	"html"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/dev/spreadsheet"
)

func filledLayouts(t *testing.T) (paths []string) {
	library := bundled(t)
	for _, l := range layouts {
		path, options := l.write(t)
		paths = append(paths, fill(t, library, path, options))
	}
	return paths
}

func TestEveryLayoutRecalculatesToWhatItStores(t *testing.T) {
	t.Parallel()
	spreadsheet.Agree(t, filledLayouts(t)...)
}

func TestEveryLayoutIsAValidFile(t *testing.T) {
	t.Parallel()
	spreadsheet.Validate(t, filledLayouts(t)...)
}

var (
	sharedFormula = regexp.MustCompile(`<f [^>]*t="shared"[^>]*[^/]>([^<]*)</f>`)
	textLiteral   = regexp.MustCompile(`"[^"]*"`)
)

// Excel forbids both: [MS-XLS] 2.5.198.118.
func TestNoSharedFormulaReadsAnotherSheetOrHoldsAnArray(t *testing.T) {
	shared := 0
	for _, path := range filledLayouts(t) {
		for _, match := range sharedFormula.FindAllStringSubmatch(unpacked(t, path), -1) {
			shared++
			formula := html.UnescapeString(match[1])
			if strings.ContainsAny(textLiteral.ReplaceAllString(formula, ""), "!{") {
				t.Errorf("%s shares %s", path, formula)
			}
		}
	}
	if shared == 0 {
		t.Error("no formula is shared")
	}
}

func unpacked(t *testing.T, path string) string {
	archive, err := zip.OpenReader(path)
	check(t, err)
	defer archive.Close()
	var all strings.Builder
	for _, file := range archive.File {
		part, err := file.Open()
		check(t, err)
		_, err = io.Copy(&all, part)
		check(t, err)
	}
	return all.String()
}
