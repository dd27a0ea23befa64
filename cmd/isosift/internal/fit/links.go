package fit

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/model"
)

// candidateLinks returns the identity, and links that bend ever more sharply near the
// lowest value, or near the highest, or near both.
func candidateLinks(examples []example) []model.Link {
	low, high := math.Inf(1), math.Inf(-1)
	for _, e := range examples {
		low, high = min(low, e.value), max(high, e.value)
	}
	links := []model.Link{{}}
	if low == high {
		return links
	}
	// beyond returns a round number that lies past an end by a share of the range.
	beyond := func(end, share float64) float64 {
		gap := share * (high - low)
		return roundTo(end+gap, 1-int(math.Floor(math.Log10(math.Abs(gap)))))
	}
	for _, share := range []float64{2, 0.7, 0.25, 0.08, 0.025} {
		links = append(links, model.Link{Exponential: true, Shift: beyond(low, -share)})
		if share > 0.05 { // a ceiling any nearer would deny that better compounds exist
			links = append(links, model.Link{Exponential: true, Ceiling: true, Shift: beyond(high, share)})
		}
	}
	for _, shares := range [][2]float64{{0.25, 0.08}, {0.7, 0.08}, {0.25, 0.25}} {
		floor, ceiling := beyond(low, -shares[0]), beyond(high, shares[1])
		links = append(links, model.Link{Exponential: true, Ceiling: true, Shift: ceiling, Span: rows.Significant(ceiling-floor, 6)})
	}
	return links
}

// sharpness returns, for each example, how well its value fixes its sum, with a median of 1.
// A link with a ceiling is nearly flat there, so a little noise in a value is much in its sum.
// With other links the noise grows with the slope, and all examples are alike.
func sharpness(examples []example, link model.Link) []float64 {
	slopes := make([]float64, len(examples))
	for i, e := range examples {
		slopes[i] = 1
		if link.Ceiling {
			slopes[i] = link.Shift - e.value
		}
		if link.Span > 0 {
			slopes[i] *= link.Span - slopes[i]
		}
	}
	floats.Scale(1/quantile(slopes, 0.5), slopes)
	return slopes
}
