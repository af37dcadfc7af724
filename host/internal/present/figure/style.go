package figure

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"github.com/kugi/kugi/host/internal/base/quantity"
)

const (
	margin   vg.Length = 8
	textSize vg.Length = 10
)

var (
	paper     = color.White
	gridColor = color.Gray{Y: 0xe4}
	lineColor = color.Gray{Y: 0x70}
)

func rgb(hex uint32) color.RGBA {
	return color.RGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

func sans(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func newPlot(title string) *plot.Plot {
	p := plot.New()
	p.Title.Text = title
	p.Title.TextStyle.Font = sans(textSize + 2)
	p.Title.Padding = margin
	p.Legend.TextStyle.Font = sans(textSize)
	p.Legend.Left, p.Legend.Top = true, true
	p.Legend.Padding = 2
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font = sans(textSize)
		axis.Label.Padding = 4
		axis.Tick.Label.Font = sans(textSize - 1)
		axis.Tick.Marker = plot.TickerFunc(ticks)
		axis.Tick.Length = 4
		axis.Padding = 0
	}
	return p
}

// tickStep is 1, 2 or 5 times a power of ten, and cuts a range into at most eight parts.
func tickStep(low, high float64) float64 {
	least := (high - low) / 8
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, multiple := range []float64{1, 2, 5} {
		if multiple*power >= least*(1-1e-9) {
			return multiple * power
		}
	}
	return 10 * power
}

func ticks(low, high float64) []plot.Tick {
	step := tickStep(low, high)
	first := math.Ceil(low/step - 1e-9)
	last := math.Floor(high/step + 1e-9)
	var marks []plot.Tick
	for i := range int(last-first) + 1 {
		value := (first + float64(i)) * step
		marks = append(marks, plot.Tick{Value: min(max(value, low), high), Label: quantity.Format(value, 6)})
	}
	return marks
}

func corners(r vg.Rectangle) []vg.Point {
	return []vg.Point{r.Min, {X: r.Max.X, Y: r.Min.Y}, r.Max, {X: r.Min.X, Y: r.Max.Y}}
}
