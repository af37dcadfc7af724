package xlsx_test

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/klauspost/compress/flate"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

const benchInputs, benchResults = 10, 35

func benchTable(b *testing.B, count int) []byte {
	editor, random := xlsx.New().Edit(), rand.New(rand.NewPCG(1, 2))
	editor.PutSheet(xlsx.NewSheet{Name: "cases", Write: func(w *xlsx.SheetWriter) (err error) {
		values := make([]xlsx.Value, benchInputs)
		for row := 1; row <= count && err == nil; row++ {
			for i := range values {
				values[i] = xlsx.NumberValue(float64(10+random.IntN(5000)) / 10)
			}
			err = w.Row(row, values...)
		}
		return err
	}})
	return save(b, editor)
}

func benchFill(b *testing.B, file []byte, to io.Writer) {
	book := open(b, file)
	editor := book.Edit()
	var formulas []*xlsx.FillDown
	for i := range benchResults {
		formulas = append(formulas, xlsx.NewFillDown(fmt.Sprintf("%s1/%s1*%d", xlsx.ColumnName(i%benchInputs+1), xlsx.ColumnName((i+1)%benchInputs+1), i+1), 1))
	}
	style := editor.Style(xlsx.Style{NumberFormat: "0.00"})
	editor.Splice(book.Sheets()[0], xlsx.Pass{Writes: []xlsx.Range{cells("K:AS")}, Edit: func(batch *xlsx.Batch) error {
		for _, row := range batch.Rows {
			for i, down := range formulas {
				result := row.Cells[i%benchInputs].Number / row.Cells[(i+1)%benchInputs].Number * float64(i+1)
				batch.Set(row.Number, benchInputs+1+i, &xlsx.Value{Kind: xlsx.Number, Number: result, Down: down, Style: style})
			}
		}
		return nil
	}})
	check(b, editor.Save(b.Context(), to))
}

// floor is the time to inflate the input and deflate the output on one core, with the same library and level.
func floor(b *testing.B, input []byte, output []byte) time.Duration {
	archive, err := zip.NewReader(bytes.NewReader(input), int64(len(input)))
	check(b, err)
	archive.RegisterDecompressor(zip.Deflate, func(r io.Reader) io.ReadCloser { return flate.NewReader(r) })
	start := time.Now()
	in, err := archive.Open(sheet1)
	check(b, err)
	_, err = io.Copy(io.Discard, in)
	check(b, err)
	out, err := flate.NewWriter(io.Discard, flate.BestSpeed)
	check(b, err)
	_, err = out.Write(output)
	check(b, err)
	check(b, out.Close())
	return time.Since(start)
}

// BenchmarkSplice fills 100,000 rows of 10 inputs with 35 formulas, and reports the time as a multiple of the floor.
func BenchmarkSplice(b *testing.B) {
	input := benchTable(b, 100_000)
	var filled bytes.Buffer
	benchFill(b, input, &filled)
	output := []byte(unpack(b, filled.Bytes())[sheet1])
	for _, c := range []struct {
		name string
		file []byte
	}{{"fill", input}, {"refill", filled.Bytes()}} {
		b.Run(c.name, func(b *testing.B) {
			b.ReportAllocs()
			var least time.Duration
			for b.Loop() {
				benchFill(b, c.file, io.Discard)
				b.StopTimer()
				least += floor(b, c.file, output)
				b.StartTimer()
			}
			b.ReportMetric(float64(b.Elapsed())/float64(least), "x-floor")
		})
	}
}
