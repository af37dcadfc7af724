package xlsx_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

const tableRows = 2500

// table has numbers in column A, with gaps, and the firm's own shared formula in B1:B2.
func table(t testing.TB) []byte {
	var xml strings.Builder
	xml.WriteString(`<row><c r="B1"><f t="shared" ref="B1:B2" si="0">Z1+1</f><v>1</v></c></row><row><c r="B2"><f t="shared" si="0"/><v>1</v></c></row>`)
	for row := 3; row <= tableRows; row++ {
		if row%700 != 0 {
			fmt.Fprintf(&xml, `<row r="%d"><c r="A%[1]d"><v>%[1]d</v></c></row>`, row)
		}
	}
	return pack(t, fixture{sheets: []string{`<dimension ref="A1"/>` + rows(xml.String())}}.parts())
}

// doubled fills column D, and adds a sheet with a chart, as a whole fill would.
func doubled(book *xlsx.Book, batchRows int, order *[]int) *xlsx.Editor {
	editor, sheet := book.Edit(), book.Sheets()[0]
	down := xlsx.NewFillDown("A3*2", 3)
	style := editor.Style(xlsx.Style{NumberFormat: "0.0", Bold: true, Fill: "DDEEFF", Border: xlsx.Box})
	editor.Splice(sheet, xlsx.Pass{Writes: []xlsx.Range{cells("D3:D1048576")}, BatchRows: batchRows, Edit: func(b *xlsx.Batch) error {
		for _, row := range slices.Backward(b.Rows) {
			if input := row.Cell(1); input.Kind == xlsx.Number {
				b.Set(row.Number, 4, new(xlsx.NumberValue(2*input.Number).WithDown(down).WithStyle(style)))
			}
		}
		first := b.First
		b.Then(func() error { *order = append(*order, first); return nil })
		return nil
	}})
	addReport(editor, sheet)
	return editor
}

func TestAPassFillsEveryRowWithItsOwnFormula(t *testing.T) {
	for _, batchRows := range []int{0, 1, 100} {
		var order []int
		file := save(t, doubled(open(t, table(t)), batchRows, &order))
		if len(order) < 5 || !slices.IsSorted(order) {
			t.Errorf("batches ended in the order %v", order)
		}
		xml := unpack(t, file)[sheet1]
		wantIn(t, xml, `<dimension ref="A1:D2500"/>`)
		if shared := strings.Count(xml, `t="shared"`) > tableRows/2; shared != (batchRows != 1) {
			t.Errorf("with batches of %d, shared = %v", batchRows, shared)
		}
		sheet, other := open(t, file).Sheets()[0], independent(t, file)
		got := allCells(t, sheet)
		for row := 3; row <= tableRows; row++ {
			cell := got[xlsx.Ref{Row: row, Col: 4}]
			formula, err := sheet.Formula(t.Context(), cell)
			check(t, err)
			if row%700 != 0 && (cell.Number != float64(2*row) || formula != fmt.Sprintf("A%d*2", row)) {
				t.Fatalf("row %d holds %q = %v", row, formula, cell.Number)
			}
		}
		for address, want := range map[string]string{"B2": "Z2+1", "D4": "A4*2", "D513": "A513*2", "D700": "", "D2499": "A2499*2"} {
			if formula, err := other.GetCellFormula("One", address); formula != want || err != nil {
				t.Errorf("excelize reads %s as %q, %v", address, formula, err)
			}
		}
	}
}

func TestTheBytesAreTheSameOnAnyNumberOfCoresAndOnRefill(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	want := save(t, doubled(open(t, table(t)), 0, new([]int)))
	for _, cores := range []int{2, 7} {
		runtime.GOMAXPROCS(cores)
		for name, input := range map[string][]byte{"fill": table(t), "refill": want} {
			if !bytes.Equal(save(t, doubled(open(t, input), 0, new([]int))), want) {
				t.Errorf("a %s on %d cores differs", name, cores)
			}
		}
	}
}

func TestAPassStopsAtTheEarliestErrorOrAtCancellation(t *testing.T) {
	book := open(t, table(t))
	run := func(ctx context.Context, edit func(*xlsx.Batch) error) error {
		editor := book.Edit()
		editor.Splice(book.Sheets()[0], xlsx.Pass{Writes: []xlsx.Range{cells("D:D")}, BatchRows: 20, Edit: edit})
		return editor.Save(ctx, io.Discard)
	}
	wantError(t, run(t.Context(), func(b *xlsx.Batch) error {
		if b.First > 100 {
			return fmt.Errorf("row %d failed", b.First)
		}
		return nil
	}), "row 101 failed")
	wantError(t, run(t.Context(), func(b *xlsx.Batch) error { b.Set(b.First, 5, &xlsx.Value{}); return nil }), "One!E1", "outside")
	ctx, cancel := context.WithCancel(t.Context())
	if err := run(ctx, func(*xlsx.Batch) error { cancel(); return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
