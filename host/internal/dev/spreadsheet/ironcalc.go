package spreadsheet

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/dev/testenv"
	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/bind"
)

//go:embed ironcalc.mjs
var ironCalcScript string

// typedBook is a workbook as one would type it in, since IronCalc's package cannot read a file.
type typedBook struct {
	Sheets []string    `json:"sheets"`
	Names  []typedName `json:"names"`
	Cells  []typedCell `json:"cells"`
	// formulas are the places of the cells that have an Address, in their order.
	formulas []bind.Place
}

type typedName struct {
	Name string `json:"name"`
	// Sheet is -1 for a name of the whole workbook.
	Sheet   int    `json:"sheet"`
	Formula string `json:"formula"`
}

type typedCell struct {
	Sheet int    `json:"sheet"`
	Row   int    `json:"row"`
	Col   int    `json:"col"`
	Input string `json:"input"`
	// Address is set for a formula, whose value is wanted.
	Address string `json:"address,omitempty"`
}

// computed is a formula's value. Type is as the function TYPE gives it.
type computed struct {
	Type int
	Text string
}

// IronCalc recalculates workbooks, and returns the cells of each.
func IronCalc(t testing.TB, paths ...string) (books []Cells) {
	t.Helper()
	node, folder := testenv.Tool(t, "node"), testenv.NodePackage(t, "@ironcalc/wasm")
	var typed []*typedBook
	for _, path := range paths {
		typed = append(typed, typeIn(t, path))
	}
	request, err := json.Marshal(typed)
	check(t, err)
	command := exec.CommandContext(t.Context(), node, "--input-type=module", "--eval", ironCalcScript, folder)
	command.Stdin = bytes.NewReader(request)
	var answers [][]computed
	check(t, json.Unmarshal(output(t, command), &answers))
	for i, path := range paths {
		cells := Read(t, path)
		for j, at := range typed[i].formulas {
			cells[at] = answers[i][j].into(t, cells[at])
		}
		books = append(books, cells)
	}
	return books
}

func typeIn(t testing.TB, path string) *typedBook {
	t.Helper()
	book, err := xlsx.Open(path)
	check(t, err)
	defer book.Close()
	typed := &typedBook{}
	for _, sheet := range book.Sheets() {
		typed.addSheet(t, sheet)
	}
	for _, name := range book.Names() {
		isBuiltIn := strings.HasPrefix(name.Name, "_xlnm.")
		if !isBuiltIn && name.IsArea {
			typed.Names = append(typed.Names, typedName{name.Name, slices.Index(typed.Sheets, name.Scope), name.RefersTo})
		}
	}
	return typed
}

func (b *typedBook) addSheet(t testing.TB, sheet *xlsx.Sheet) {
	index := len(b.Sheets)
	b.Sheets = append(b.Sheets, sheet.Name)
	for row, err := range sheet.Rows(t.Context()) {
		check(t, err)
		for _, cell := range row.Cells {
			typed := typedCell{Sheet: index, Row: cell.Ref.Row, Col: cell.Ref.Col, Input: constantInput(cell)}
			if cell.HasFormula {
				formula, err := sheet.Formula(t.Context(), cell)
				check(t, err)
				typed.Input = "=" + formula
				typed.Address = xlsx.QuoteSheet(sheet.Name) + "!" + cell.Ref.String()
				b.formulas = append(b.formulas, bind.Place{Sheet: sheet.Name, Row: typed.Row, Col: typed.Col})
			}
			if typed.Input != "" {
				b.Cells = append(b.Cells, typed)
			}
		}
	}
}

func constantInput(cell xlsx.Cell) string {
	switch cell.Kind {
	case xlsx.Number, xlsx.Date:
		return strconv.FormatFloat(cell.Number, 'g', -1, 64)
	case xlsx.Bool:
		return strings.ToUpper(strconv.FormatBool(cell.Number != 0))
	case xlsx.Text:
		return "'" + cell.Text
	default:
		return cell.Text
	}
}

// into returns a cell with this value in place of its own.
func (c computed) into(t testing.TB, cell xlsx.Cell) xlsx.Cell {
	const numberType, textType, boolType = 1, 2, 4
	cell.Number, cell.Text, cell.Placeholder = 0, "", false
	switch c.Type {
	case numberType:
		number, err := strconv.ParseFloat(c.Text, 64)
		check(t, err)
		cell.Kind, cell.Number = xlsx.Number, number
	case textType:
		cell.Kind, cell.Text = xlsx.Text, c.Text
	case boolType:
		cell.Kind = xlsx.Bool
		if c.Text == "TRUE" {
			cell.Number = 1
		}
	default:
		cell.Kind, cell.Text = xlsx.Error, c.Text
	}
	return cell
}
