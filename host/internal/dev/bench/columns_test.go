//go:build linux

package bench

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/base/view"
)

const (
	rule = "sawada1980/layered-column"
	rows = 100_000
)

var headers = []string{"layers", "width [mm]", "thickness [mm]", "buckling_length [mm]", "modulus [MPa]", "nail_diameter [mm]", "nails_per_row", "nail_spacing [mm]", "load [kN]"}

// column gives inputs in the order of the headers. No two columns are alike, and they take both branches of the buckling curve.
func column(random *rand.Rand) []float64 {
	between := func(least, most int) float64 { return float64(least + random.IntN(most-least+1)) }
	return []float64{between(2, 5), between(90, 150), between(30, 50), between(2000, 4000), between(7000, 13000), between(280, 420) / 100, between(1, 3), between(50, 300), between(10, 90)}
}

// columnsFile writes a CSV file or a workbook of cases.
func columnsFile(b *testing.B, extension string, count int) string {
	path := filepath.Join(b.TempDir(), "columns"+extension)
	random := rand.New(rand.NewPCG(1, 1))
	file, err := os.Create(path)
	check(b, err)
	defer file.Close()
	if extension == ".csv" {
		out := bufio.NewWriter(file)
		fmt.Fprintln(out, strings.Join(headers, ","))
		for range count {
			fmt.Fprintln(out, strings.Join(view.Each(column(random), func(v float64) string { return fmt.Sprint(v) }), ","))
		}
		check(b, out.Flush())
		return path
	}
	book := excelize.NewFile()
	defer book.Close()
	out, err := book.NewStreamWriter("Sheet1")
	check(b, err)
	check(b, out.SetRow("A1", view.Each(headers, func(text string) any { return text })))
	for i := range count {
		check(b, out.SetRow(fmt.Sprint("A", i+2), view.Each(column(random), func(v float64) any { return v })))
	}
	check(b, out.Flush())
	check(b, book.Write(file))
	return path
}

func fillArgs(kugi, in, out string) []string {
	return []string{kugi, "fill", in, "-o", out, "--rule", rule}
}
