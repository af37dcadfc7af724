package figure

import (
	"fmt"
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/kugi/kugi/host/internal/base/lang"
	"github.com/kugi/kugi/host/internal/base/quantity"
	"github.com/kugi/kugi/host/internal/base/view"
	"github.com/kugi/kugi/host/internal/solve/solved"
)

// XY is a chart of lines and points. Both axes include zero.
type XY struct {
	Name   string
	Title  solved.Text
	X, Y   Scale
	Series []Series
	// Diagonal gives both axes one range and draws the line y = x.
	Diagonal bool
}

// Scale labels an axis. Unit is the one its values are in, such as "N", or empty for a pure number.
type Scale struct {
	Label solved.Text
	Unit  string
}

// Series is a set of points, marked or joined by a line. One with a label is in the legend.
type Series struct {
	Label solved.Text
	X, Y  []float64
	Line  bool
}

// Series differ in shape as well as in colour, so that they survive a grey printer.
var (
	seriesColors = [...]color.RGBA{rgb(0x0072b2), rgb(0xd55e00), rgb(0x009e73), rgb(0xcc79a7), rgb(0xe69f00), rgb(0x222222)}
	seriesShapes = [...]draw.GlyphDrawer{draw.CircleGlyph{}, draw.PyramidGlyph{}, draw.BoxGlyph{}, draw.RingGlyph{}, draw.CrossGlyph{}, draw.TriangleGlyph{}, draw.PlusGlyph{}}
)

// Curve draws a solver's path.
func Curve(c solved.Curve, options view.Options) Figure {
	return Chart(XY{
		Name: c.Name, Title: c.Title, X: Scale{Label: c.X.Label, Unit: c.X.Unit}, Y: Scale{Label: c.Y.Label, Unit: c.Y.Unit},
		Series: []Series{{X: c.X.Values, Y: c.Y.Values, Line: true}},
	}, options)
}

// Chart draws lines and points.
func Chart(c XY, options view.Options) Figure {
	f := Figure{Name: c.Name, width: 432, height: 300, options: options, paint: c.paint}
	if c.Diagonal {
		f.width, f.height = 372, 372
	}
	return f
}

// label titles an axis, and returns the factor from the scale's unit to the one shown.
func (s Scale) label(axis *plot.Axis, options view.Options) (float64, error) {
	axis.Label.Text = s.Label.In(options.Lang)
	if s.Unit == "" || s.Unit == "-" {
		return 1, nil
	}
	given, err := quantity.ParseUnit(s.Unit)
	if err != nil {
		return 0, err
	}
	shown := options.Units.Unit(given.Dim, "")
	axis.Label.Text += " [" + shown.Name + "]"
	return shown.FromBase(given.Size), nil
}

func (c XY) paint(canvas draw.Canvas, options view.Options) error {
	p := newPlot(c.Title.In(options.Lang))
	xFactor, err := c.X.label(&p.X, options)
	if err != nil {
		return err
	}
	yFactor, err := c.Y.label(&p.Y, options)
	if err != nil {
		return err
	}
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = gridColor, gridColor
	p.Add(grid)
	diagonal := plotter.NewFunction(func(x float64) float64 { return x })
	if c.Diagonal {
		diagonal.Samples = 2
		diagonal.Color = lineColor
		diagonal.Dashes = []vg.Length{4, 3}
		p.Add(diagonal)
	}
	for i, series := range c.Series {
		mark, err := series.mark(i, xFactor, yFactor)
		if err != nil {
			return err
		}
		p.Add(mark)
		if label := series.Label.In(options.Lang); label != "" {
			p.Legend.Add(label, mark)
		}
	}
	if c.Diagonal {
		p.Legend.Add("1:1", diagonal)
		p.X.Min, p.X.Max = min(p.X.Min, p.Y.Min), max(p.X.Max, p.Y.Max)
		p.Y.Min, p.Y.Max = p.X.Min, p.X.Max
	}
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		if err := roundOut(axis); err != nil {
			return err
		}
	}
	p.Legend.XOffs, p.Legend.YOffs = margin/2, -margin/2
	p.Draw(canvas)
	return nil
}

// mark is what draws a series, and its sample in the legend.
type mark interface {
	plot.Plotter
	plot.Thumbnailer
}

func (s Series) mark(index int, xFactor, yFactor float64) (mark, error) {
	if len(s.X) != len(s.Y) {
		return nil, fmt.Errorf("a series has %d x values and %d y values", len(s.X), len(s.Y))
	}
	points := make(plotter.XYs, len(s.X))
	for i := range points {
		points[i] = plotter.XY{X: s.X[i] * xFactor, Y: s.Y[i] * yFactor}
	}
	line, scatter, err := plotter.NewLinePoints(points)
	if err != nil {
		return nil, err
	}
	ink := seriesColors[index%len(seriesColors)]
	if s.Line {
		line.Color = ink
		line.Width = 1.5
		return line, nil
	}
	scatter.GlyphStyle = draw.GlyphStyle{Color: ink, Radius: 3, Shape: seriesShapes[index%len(seriesShapes)]}
	return scatter, nil
}

// roundOut widens an axis to take in zero and to end on ticks.
func roundOut(axis *plot.Axis) error {
	low, high := min(axis.Min, 0), max(axis.Max, 0)
	if high-low < 1e-100 {
		low, high = 0, 1
	}
	if high-low > 1e100 {
		return lang.Errorf("the values are too large to draw")
	}
	step := tickStep(low, high)
	axis.Min, axis.Max = math.Floor(low/step)*step, math.Ceil(high/step)*step
	return nil
}
