package xlsx_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/kugi/kugi/host/internal/file/xlsx"
)

const reportName = "Report 表"

// addReport uses every feature of an added sheet, and marks up an existing one if there is one.
func addReport(editor *xlsx.Editor, existing *xlsx.Sheet) {
	if existing != nil {
		editor.SetColumns(existing, xlsx.Column{From: 30, To: 31, Width: 14, Outline: 1})
		editor.SetConditions(existing, xlsx.Condition{Range: cells("AD1:AD9"), Formula: `AD1="NG"`, Color: "9C0006", Fill: "FFC7CE"})
	}
	editor.DefineName("kugi_curve", xlsx.Area{Sheet: reportName, Range: cells("A3:B5")}, false)
	editor.PutSheet(xlsx.NewSheet{Name: "record", Visibility: xlsx.VeryHidden, Write: func(w *xlsx.SheetWriter) error {
		return w.Row(2000, xlsx.Value{}, xlsx.TextValue("kept"))
	}})
	editor.PutSheet(xlsx.NewSheet{Name: reportName, FreezeRows: 2, HideGrid: true,
		Columns: []xlsx.Column{{From: 1, To: 2, Width: 16}},
		Print:   xlsx.Print{Landscape: true, FitWidth: true, TitleRows: 2, Footer: "&P / &N"},
		Write: func(w *xlsx.SheetWriter) error {
			title := editor.Style(xlsx.Style{Bold: true, Size: 14, Color: "FFFFFF", Fill: "1F3864", Align: "center", VAlign: "center", Wrap: true, Border: xlsx.Box})
			number := editor.Style(xlsx.Style{NumberFormat: `0.00" kN"`, Border: xlsx.Bottom})
			w.Height(1, 28)
			w.Merge(cells("A1:B1"))
			w.Condition(xlsx.Condition{Range: cells("B3:B5"), Formula: "B3>5", Fill: "FFC7CE", Bold: true})
			w.Chart(xlsx.Chart{At: cells("D2:K20"), Title: "Load & deflection", XTitle: "δ [mm]", YTitle: "P [kN]", Series: []xlsx.Series{
				{Name: "curve", X: xlsx.Area{Range: cells("A3:A5")}, Y: xlsx.Area{Range: cells("B3:B5")}, XValues: []float64{1, 2, 3}, YValues: []float64{1, 4, 9}},
				{Name: "points", X: xlsx.Area{Range: cells("A3:A5")}, Y: xlsx.Area{Range: cells("A3:A5")}, NoLine: true},
			}})
			err := w.Row(1, xlsx.TextValue("荷重 <1>").WithStyle(title))
			square := xlsx.NewFillDown("A3^2", 3)
			for x := 1.0; x <= 3; x++ {
				err = errors.Join(err, w.Row(int(x)+2, xlsx.NumberValue(x), xlsx.NumberValue(x*x).WithDown(square).WithStyle(number)))
			}
			return err
		}})
}

func TestAnotherLibraryReadsAnAddedSheet(t *testing.T) {
	editor := xlsx.New().Edit()
	addReport(editor, nil)
	other := independent(t, save(t, editor))
	if got := other.GetSheetList(); !slices.Equal(got, []string{"record", reportName}) || other.GetActiveSheetIndex() != 1 {
		t.Errorf("sheets %q, active %d", got, other.GetActiveSheetIndex())
	}
	if visible, _ := other.GetSheetVisible("record"); visible {
		t.Error("the record shows")
	}
	if got, _ := other.GetCellValue("record", "B2000"); got != "kept" {
		t.Errorf("B2000 = %q", got)
	}
	id, err := other.GetCellStyle(reportName, "A1")
	check(t, err)
	style, err := other.GetStyle(id)
	check(t, err)
	if !style.Font.Bold || style.Font.Size != 14 || style.Fill.Pattern != 1 || len(style.Border) != 4 || style.Alignment.Horizontal != "center" {
		t.Errorf("style %+v", style)
	}
	panes, _ := other.GetPanes(reportName)
	merges, _ := other.GetMergeCells(reportName)
	width, _ := other.GetColWidth(reportName, "B")
	height, _ := other.GetRowHeight(reportName, 1)
	conditions, _ := other.GetConditionalFormats(reportName)
	if !panes.Freeze || panes.YSplit != 2 || len(merges) != 1 || width != 16 || height != 28 || len(conditions["B3:B5"]) != 1 || len(other.GetDefinedName()) != 2 {
		t.Errorf("panes %+v, merges %v, width %v, height %v, conditions %v, names %v", panes, merges, width, height, conditions, other.GetDefinedName())
	}
}

func TestAReplacedSheetLeavesNothingBehind(t *testing.T) {
	editor := oneSheet(t, rows("<row>"+formulaCell("A1", "'Report 表'!A3")+"</row>")).Edit()
	addReport(editor, nil)
	editor = open(t, save(t, editor)).Edit()
	editor.PutSheet(xlsx.NewSheet{Name: reportName})
	parts := unpack(t, save(t, editor))
	for name, text := range parts {
		if strings.Contains(name+text, "chart") || strings.Contains(name+text, "drawing") || strings.Contains(text, "Print_Titles") {
			t.Errorf("%s keeps a trace: %s", name, text)
		}
	}
	wantIn(t, parts[sheet1], "A3</f></c>")
}

func TestSheetsThatExcelWouldRepairAreRefused(t *testing.T) {
	write := func(f func(*xlsx.SheetWriter) error) xlsx.NewSheet { return xlsx.NewSheet{Name: "a", Write: f} }
	for want, sheet := range map[string]xlsx.NewSheet{
		"cannot name a sheet": {Name: "sawada1980/layered"},
		"visible sheet":       {Name: "a", Visibility: xlsx.Hidden},
		"rows ascend":         write(func(w *xlsx.SheetWriter) error { return errors.Join(w.Row(2), w.Row(2)) }),
		"overlap":             write(func(w *xlsx.SheetWriter) error { w.Merge(cells("A1:B2")); w.Merge(cells("B2:C3")); return nil }),
		"0 series":            write(func(w *xlsx.SheetWriter) error { w.Chart(xlsx.Chart{At: cells("A1:C3")}); return nil }),
	} {
		editor := xlsx.New().Edit()
		editor.PutSheet(sheet)
		wantError(t, editor.Save(t.Context(), io.Discard), want)
	}
}
