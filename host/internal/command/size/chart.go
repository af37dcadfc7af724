package size

import (
	"github.com/xuri/excelize/v2"

	"github.com/kugi/kugi/host/internal/file/xlsx"
	"github.com/kugi/kugi/host/internal/sheet/look"
)

// chart has a line for each column of the table, which is on the given sheet.
func (t *table) chart(sheet string) *excelize.Chart {
	down, across := t.axes[0], t.axes[1]
	tickFont := excelize.Font{Size: 9, Color: look.Grey}
	chart := &excelize.Chart{
		Type:         excelize.Line,
		Dimension:    excelize.ChartDimension{Width: 640, Height: 20 * chartRows},
		ShowBlanksAs: "gap",
		VaryColors:   new(false),
		Title:        chartTitle(t.Tf("A line for each: %s", t.heading(&across.Field, across.unit))),
		Legend:       excelize.ChartLegend{Position: "right"},
		XAxis:        excelize.ChartAxis{Font: tickFont, Title: chartTitle(t.heading(&down.Field, down.unit))},
		YAxis: excelize.ChartAxis{
			Font: tickFont, Title: chartTitle(t.heading(t.shown, t.shownUnit())),
			MajorGridLines: true, NumFmt: excelize.ChartNumFmt{CustomNumFmt: "General"},
		},
	}
	cells := func(fromRow, toRow, col int) string {
		return xlsx.QuoteSheet(sheet) + "!" + xlsx.Ref{Row: fromRow, Col: col}.Absolute() + ":" + xlsx.Ref{Row: toRow, Col: col}.Absolute()
	}
	lastRow := firstRow + len(down.values) - 1
	for j := range across.values {
		col := j + 2
		chart.Series = append(chart.Series, excelize.ChartSeries{
			Name:       cells(headRow, headRow, col),
			Categories: cells(firstRow, lastRow, 1),
			Values:     cells(firstRow, lastRow, col),
			Marker:     excelize.ChartMarker{Symbol: "circle", Size: 5},
		})
	}
	return chart
}

func chartTitle(text string) excelize.ChartTitle {
	return excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: text, Font: &excelize.Font{Size: 10, Color: look.Ink}}}}
}
