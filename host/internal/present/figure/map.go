package figure

import (
	"fmt"
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/solve/solved"
)

// stateColors are a neutral, three steps of one hue from dark to light, and two accents.
var stateColors = [...]color.RGBA{rgb(0xe6e3dc), rgb(0xa63603), rgb(0xf17c2b), rgb(0xfdc98a), rgb(0x0072b2), rgb(0x222222)}

const (
	legendColumns           = 3
	legendRow     vg.Length = 16
)

// Map draws a member's cells, later ones on top. Each axis has a scale of its own.
func Map(m solved.Map, options view.Options) Figure {
	paint := func(canvas draw.Canvas, options view.Options) error { return paintMap(m, canvas, options) }
	return Figure{Name: m.Name, width: 576, height: 250, options: options, paint: paint}
}

func paintMap(m solved.Map, canvas draw.Canvas, options view.Options) error {
	if len(m.Legend) > len(stateColors) {
		return fmt.Errorf("the map has %d states, and there are colours for %d", len(m.Legend), len(stateColors))
	}
	p := newPlot(m.Title.In(options.Lang))
	factor, err := positionScale.label(&p.X, options)
	if err != nil {
		return err
	}
	if _, err := heightScale.label(&p.Y, options); err != nil {
		return err
	}
	scaled, err := scaledCells(m, factor)
	if err != nil {
		return err
	}
	p.Add(scaled)
	p.X.Padding, p.Y.Padding = 2, 2
	legendRows := (len(m.Legend) + legendColumns - 1) / legendColumns
	p.Draw(draw.Crop(canvas, 0, 0, legendRow*vg.Length(legendRows)+margin/2, 0))
	labels := view.Each(m.Legend, func(label solved.Text) string { return label.In(options.Lang) })
	paintLegend(canvas, labels, legendRows, p.Legend.TextStyle)
	return nil
}

func scaledCells(m solved.Map, factor float64) (cells, error) {
	scaled := make(cells, len(m.Cells))
	for i, c := range m.Cells {
		isFinite := plotter.CheckFloats(c.X, c.Y, c.Width, c.Height) == nil
		inLegend := c.State >= 0 && c.State < len(m.Legend)
		if !isFinite || !inLegend {
			return nil, fmt.Errorf("cell %d is not finite, or its state is not in the legend", i)
		}
		scaled[i] = solved.Cell{X: c.X * factor, Y: c.Y * factor, Width: c.Width * factor, Height: c.Height * factor, State: c.State}
	}
	return scaled, nil
}

// paintLegend lists the states along the bottom of the canvas, down each column and then across.
func paintLegend(canvas draw.Canvas, labels []string, rows int, style text.Style) {
	const indent, swatch vg.Length = 20, 10
	style.YAlign = text.YCenter
	columnWidth := (canvas.Size().X - indent) / legendColumns
	for state, label := range labels {
		column := state / rows
		rowsBelow := rows - 1 - state%rows
		at := canvas.Min.Add(vg.Point{X: indent + columnWidth*vg.Length(column), Y: legendRow * vg.Length(rowsBelow)})
		canvas.FillPolygon(stateColors[state], corners(vg.Rectangle{Min: at, Max: at.Add(vg.Point{X: swatch, Y: swatch})}))
		canvas.FillText(style, at.Add(vg.Point{X: swatch + 4, Y: swatch/2 + 1}), label)
	}
}

// cells is a plot.Plotter.
type cells []solved.Cell

func (all cells) DataRange() (xMin, xMax, yMin, yMax float64) {
	xMin, xMax = math.Inf(1), math.Inf(-1)
	yMin, yMax = math.Inf(1), math.Inf(-1)
	for _, c := range all {
		xMin, xMax = min(xMin, c.X), max(xMax, c.X+c.Width)
		yMin, yMax = min(yMin, c.Y), max(yMax, c.Y+c.Height)
	}
	return xMin, xMax, yMin, yMax
}

// Plot draws each run of cells in one state as one path, which keeps an SVG small.
func (all cells) Plot(canvas draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&canvas)
	var path vg.Path
	for i, c := range all {
		r := vg.Rectangle{Min: vg.Point{X: x(c.X), Y: y(c.Y)}, Max: vg.Point{X: x(c.X + c.Width), Y: y(c.Y + c.Height)}}
		gap := min(0.3, r.Size().X/10, r.Size().Y/10)
		r.Min, r.Max = r.Min.Add(vg.Point{X: gap, Y: gap}), r.Max.Sub(vg.Point{X: gap, Y: gap})
		path = append(path, r.Path()...)
		if i == len(all)-1 || all[i+1].State != c.State {
			canvas.SetColor(stateColors[c.State])
			canvas.Fill(path)
			path = path[:0]
		}
	}
}

var (
	positionScale = Scale{Label: lang.Say("Position"), Unit: "mm"}
	heightScale   = Scale{Label: lang.Say("Height"), Unit: "mm"}
)
