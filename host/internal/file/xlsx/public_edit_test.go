package xlsx_test

import (
	"slices"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

// widenAll adds a column to each table, and removes the last sheet if another one shows.
func widenAll(t *testing.T, file []byte) []byte {
	book := open(t, file)
	editor := book.Edit()
	sheets := book.Sheets()
	if last := len(sheets) - 1; last > 0 && sheets[0].Visibility == xlsx.Visible {
		editor.RemoveSheet(sheets[last].Name)
		sheets = sheets[:last]
	}
	for _, sheet := range sheets {
		for _, table := range sheet.Tables {
			header := xlsx.Range{From: table.Range.From, To: xlsx.Ref{Row: table.Range.From.Row, Col: table.Range.To.Col + 1}}
			editor.Widen(sheet, header, append(slices.Clone(table.Columns), ""))
		}
	}
	return save(t, editor)
}

func TestTablesOfPublicWorkbooksGrowAndTheirSheetsCanBeRemoved(t *testing.T) {
	grown := 0
	eachPublicWorkbook(t, func(t *testing.T, name string, file []byte) {
		edited := widenAll(t, file)
		before, after := open(t, file), open(t, edited)
		other := independent(t, edited)
		for i, sheet := range after.Sheets() {
			for j, table := range sheet.Tables {
				if table.Range == before.Sheets()[i].Tables[j].Range {
					continue
				}
				grown++
				header, err := other.GetCellValue(sheet.Name, xlsx.Ref{Row: table.Range.From.Row, Col: table.Range.To.Col}.String())
				check(t, err)
				if len(table.Columns) != table.Range.To.Col-table.Range.From.Col+1 || header != table.Columns[len(table.Columns)-1] {
					t.Errorf("the table is %+v, under the header %q", table, header)
				}
			}
		}
	})
	if grown == 0 {
		t.Error("no table grew")
	}
	t.Logf("%d tables grew", grown)
}
