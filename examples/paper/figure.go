package main

import (
	"fmt"
	"image/color"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/plotutil"
	"gonum.org/v1/plot/vg"
)

// figure is some curves against the number of vertices.
type figure struct {
	file, title, axis string
	logarithmic       bool
	curves            []curve
	printed           []int // the orders that the table shows
}

type curve struct {
	name   string
	orders []int
	values []float64
}

func (f figure) print(w io.Writer) {
	fmt.Fprintf(w, "%s (%s)\n\n| Vertices |", f.title, f.axis)
	for _, n := range f.printed {
		fmt.Fprintf(w, " %d |", n)
	}
	fmt.Fprintf(w, "\n|---|%s\n", strings.Repeat("--:|", len(f.printed)))
	for _, c := range f.curves {
		fmt.Fprintf(w, "| %s |", c.name)
		for _, n := range f.printed {
			fmt.Fprintf(w, " %.3g |", c.values[slices.Index(c.orders, n)])
		}
		fmt.Fprintln(w)
	}
	fmt.Fprintln(w)
}

// colours stay distinct for colour-blind readers.
var colours = []color.Color{color.RGBA{213, 94, 0, 255}, color.RGBA{0, 114, 178, 255}, color.RGBA{0, 158, 115, 255}}

func (f figure) draw(dir string) error {
	p := plot.New()
	p.Title.Text, p.X.Label.Text, p.Y.Label.Text = f.title, "vertices", f.axis
	p.Legend.Top, p.Legend.Left = true, f.curves[0].values[0] < f.curves[0].values[len(f.curves[0].values)-1]
	p.X.Tick.Marker = plot.TickerFunc(func(_, high float64) (ticks []plot.Tick) {
		for n := 10; n <= int(high); n += 10 {
			ticks = append(ticks, plot.Tick{Value: float64(n), Label: strconv.Itoa(n)})
		}
		return ticks
	})
	if f.logarithmic {
		p.Y.Scale, p.Y.Tick.Marker = plot.LogScale{}, plot.LogTicks{Prec: -1}
	}
	grid := plotter.NewGrid()
	grid.Horizontal.Color, grid.Vertical.Color = color.Gray{225}, color.Gray{225}
	p.Add(grid)
	for i, c := range f.curves {
		var points plotter.XYs
		for j, value := range c.values {
			if !f.logarithmic || value > 1e-9 { // where the bound is tight, only rounding is left
				points = append(points, plotter.XY{X: float64(c.orders[j]), Y: value})
			}
		}
		line, err := plotter.NewLine(points)
		if err != nil {
			return err
		}
		line.Color, line.Width, line.Dashes = colours[i], vg.Points(1.5), plotutil.Dashes(i)
		p.Add(line)
		p.Legend.Add(c.name, line)
	}
	return p.Save(18*vg.Centimeter, 10*vg.Centimeter, filepath.Join(dir, f.file))
}
