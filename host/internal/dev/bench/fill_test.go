//go:build linux

package bench

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"testing"
	"time"

	"github.com/klauspost/compress/flate"

	"github.com/kugi/kugi/host/internal/dev/testenv"
)

func eachPart(b *testing.B, path string, visit func(io.Reader)) {
	archive, err := zip.OpenReader(path)
	check(b, err)
	defer archive.Close()
	archive.RegisterDecompressor(zip.Deflate, flate.NewReader)
	for _, file := range archive.File {
		part, err := file.Open()
		check(b, err)
		visit(part)
	}
}

// floorOf returns a function for the time to inflate the input and deflate the output in memory, on one core, with kugi's own library and level.
func floorOf(b *testing.B, in, out string) func() float64 {
	var unpacked bytes.Buffer
	eachPart(b, out, func(part io.Reader) {
		_, err := unpacked.ReadFrom(part)
		check(b, err)
	})
	return func() float64 {
		start := time.Now()
		eachPart(b, in, func(part io.Reader) {
			_, err := io.Copy(io.Discard, part)
			check(b, err)
		})
		deflater, err := flate.NewWriter(io.Discard, flate.BestSpeed)
		check(b, err)
		_, err = deflater.Write(unpacked.Bytes())
		check(b, err)
		check(b, deflater.Close())
		return time.Since(start).Seconds()
	}
}

func BenchmarkFloorAndCores(b *testing.B) {
	if runtime.NumCPU() < 2 {
		b.Skip("it takes two cores")
	}
	kugi := build(b)
	in := columnsFile(b, ".xlsx", rows)
	one := filepath.Join(b.TempDir(), "1.xlsx")
	two := filepath.Join(b.TempDir(), "2.xlsx")
	taskset := testenv.Tool(b, "taskset")
	on := func(cores, out string) cost {
		return measure(b, 1, append([]string{taskset, "-c", cores}, fillArgs(kugi, in, out)...)...)
	}
	on("0,1", two)
	// The three take turns, so that a slow spell of the machine falls on them alike.
	floor := floorOf(b, in, two)
	megabytes := 0.0
	var onOne, onTwo, least []float64
	for range 11 {
		both := on("0,1", two)
		onTwo = append(onTwo, both.seconds)
		megabytes = max(megabytes, both.megabytes)
		onOne = append(onOne, on("0", one).seconds)
		least = append(least, floor())
	}
	first, err := os.ReadFile(one)
	check(b, err)
	second, err := os.ReadFile(two)
	check(b, err)
	if !bytes.Equal(first, second) {
		b.Fatal("one core and two gave different bytes")
	}
	report(b, map[string]float64{
		"s": middle(onTwo), "MB": megabytes, "one-core/two": middle(onOne) / middle(onTwo),
		"two-cores/floor": middle(onTwo) / middle(least), "one-core/floor": middle(onOne) / middle(least),
	})
}

func BenchmarkTenTimesTheRows(b *testing.B) {
	kugi := build(b)
	for _, extension := range []string{".csv", ".xlsx"} {
		b.Run(extension[1:], func(b *testing.B) {
			out := filepath.Join(b.TempDir(), "filled"+extension)
			few := measure(b, 5, fillArgs(kugi, columnsFile(b, extension, rows), out)...)
			many := measure(b, 3, fillArgs(kugi, columnsFile(b, extension, 10*rows), out)...)
			report(b, map[string]float64{"times-the-time": many.seconds / few.seconds, "times-the-memory": many.megabytes / few.megabytes, "s": many.seconds, "MB": many.megabytes})
		})
	}
}
