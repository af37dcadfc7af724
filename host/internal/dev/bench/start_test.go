//go:build linux

package bench

import (
	"fmt"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"github.com/kugi/kugi/formulas"
	"github.com/kugi/kugi/host/internal/script/library/librarytest"
	"github.com/kugi/kugi/rules"
)

// copies is a folder of the bundled scripts, so many times over under other names.
func copies(b *testing.B, count int) string {
	files := map[string]string{}
	source := regexp.MustCompile(`\b([a-z]+\d{4}|comparison)\b`)
	for top, scripts := range map[string]fs.FS{"formulas": formulas.Text, "rules": rules.Text} {
		paths, err := fs.Glob(scripts, "*/*")
		check(b, err)
		for _, path := range paths {
			text, err := fs.ReadFile(scripts, path)
			check(b, err)
			for i := range count {
				renamed := fmt.Sprintf("${1}x%d", i)
				files[top+"/"+source.ReplaceAllString(path, renamed)] = source.ReplaceAllString(string(text), renamed)
			}
		}
	}
	return librarytest.Folder(b, files)
}

func BenchmarkStart(b *testing.B) {
	kugi := build(b)
	tenfold := copies(b, 9)
	if _, printed := timed(b, kugi, "list", "--rules", tenfold); strings.Count(printed, "/wall-linear") != 10 {
		b.Fatal("the library is not tenfold:", printed)
	}
	calc := strings.Fields("calc " + rule + " layers=3 width=10cm thickness=3.5cm buckling_length=296cm modulus=141tf/cm2 nail_diameter=4.2mm nails_per_row=2 nail_spacing=20cm")
	commands := [][]string{{kugi, "--version"}, append([]string{kugi}, calc...), append([]string{kugi, "--rules", tenfold}, calc...)}
	seconds, printed := make([][]float64, len(commands)), make([]string, len(commands))
	for range 101 {
		for i, command := range commands {
			var took float64
			took, printed[i] = timed(b, command...)
			seconds[i] = append(seconds[i], took)
		}
	}
	if printed[1] != printed[2] {
		b.Fatal("the larger library gave another result")
	}
	version, alone, among := middle(seconds[0]), middle(seconds[1]), middle(seconds[2])
	report(b, map[string]float64{"ms": 1000 * alone, "calc/version": alone / version, "tenfold/bundled": among / alone})
}
