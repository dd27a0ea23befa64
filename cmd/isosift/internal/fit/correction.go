package fit

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"github.com/isosift/isosift/model"
)

// basis is the columns from which a [model.Correction] is made. It is a Gaussian process over
// formulas, cut down to its broadest waves by Nyström's method (Williams and Seeger, NIPS 13).
// The first columns are the waves themselves. Then each share multiplies the first few.
type basis struct {
	correction model.Correction // its centres add nothing yet
	// waves holds, for each wave, what it takes of the nearness to each centre.
	waves [][]float64
	// shares are those that differ among the examples, with their means and standard deviations.
	shares        []int
	means, scales model.Shares
	broadWaves    int
}

const (
	// leastForCorrection is the fewest examples from which a correction is tried.
	leastForCorrection = 100
	examplesPerCentre  = 8
	mostBroadWaves     = 20
	mostCentres        = 48
	// reach is how far apart two places may be, in standard deviations, and still be alike.
	reach = 1.5
	// leastDeviation keeps what few molecules have, such as sulfur, from setting them far apart.
	leastDeviation = 0.02
)

// newBasis returns nil if the examples are too few, or too much alike, for a correction.
func newBasis(examples []example) *basis {
	if len(examples) < leastForCorrection {
		return nil
	}
	places, shares := make([]model.Place, len(examples)), make([]model.Shares, len(examples))
	for i, e := range examples {
		places[i], shares[i] = e.profile.Composition()
	}
	b := new(basis)
	b.setStretch(places)
	centres := b.cluster(places, min(mostCentres, len(examples)/examplesPerCentre))
	if len(centres) < 3 || !b.setWaves(centres) {
		return nil
	}
	b.broadWaves = min(mostBroadWaves, len(b.waves))
	values := make([]float64, len(examples))
	for share := 1; share < len(b.means); share++ {
		for i := range shares {
			values[i] = shares[i][share]
		}
		if mean, deviation := stat.MeanStdDev(values, nil); deviation > 1e-9 {
			b.shares = append(b.shares, share)
			b.means[share], b.scales[share] = mean, max(deviation, leastDeviation)
		}
	}
	return b
}

// setStretch makes the distance of two places √3/reach times their root-mean-square
// difference in standard deviations.
func (b *basis) setStretch(places []model.Place) {
	stretch := &b.correction.Stretch
	values, varied := make([]float64, len(places)), 0.0
	for axis := range stretch {
		for i := range places {
			values[i] = places[i][axis]
		}
		if deviation := stat.StdDev(values, nil); deviation > 1e-9 {
			stretch[axis] = 1 / max(deviation, leastDeviation)
			varied++
		}
	}
	for axis, x := range stretch {
		stretch[axis] = roundTo(x*math.Sqrt(3/max(1, varied))/reach, 2)
	}
}

func (b *basis) squaredDistance(x, y *model.Place) (sum float64) {
	for axis, stretch := range &b.correction.Stretch {
		sum += square((x[axis] - y[axis]) * stretch)
	}
	return sum
}

// cluster returns up to so many centres, by k-means (Lloyd, IEEE Trans. Inf. Theory 28, 129).
// Each next seed is the formula that is worst served, counting all its examples.
func (b *basis) cluster(all []model.Place, most int) []model.Place {
	counts := make(map[model.Place]float64)
	for _, place := range all {
		counts[place]++
	}
	places := slices.SortedFunc(maps.Keys(counts), func(x, y model.Place) int {
		return cmp.Or(cmp.Compare(counts[y], counts[x]), slices.Compare(x[:], y[:]))
	})
	weights := make([]float64, len(places))
	for i, place := range places {
		weights[i] = counts[place]
	}
	var centres []model.Place
	unserved := slices.Repeat([]float64{math.Inf(1)}, len(places))
	for range min(most, len(places)) {
		seed := places[floats.MaxIdx(unserved)]
		centres = append(centres, seed)
		for i := range places {
			unserved[i] = min(unserved[i], weights[i]*b.squaredDistance(&places[i], &seed))
		}
	}
	const rounds = 8
	for range rounds {
		b.moveToMeans(centres, places, weights)
	}
	for i := range centres {
		for axis, x := range centres[i] {
			centres[i][axis] = roundTo(x, 3)
		}
	}
	return centres
}

// moveToMeans moves each centre to the mean of the places that are nearest to it.
func (b *basis) moveToMeans(centres, places []model.Place, weights []float64) {
	sums, totals := make([]model.Place, len(centres)), make([]float64, len(centres))
	distances := make([]float64, len(centres))
	for i := range places {
		for c := range centres {
			distances[c] = b.squaredDistance(&places[i], &centres[c])
		}
		nearest := floats.MinIdx(distances)
		floats.AddScaled(sums[nearest][:], weights[i], places[i][:])
		totals[nearest] += weights[i]
	}
	for c, total := range totals {
		if total > 0 {
			floats.ScaleTo(centres[c][:], 1/total, sums[c][:])
		}
	}
}

// setWaves finds the eigenvectors of the centres' nearness to each other, the broadest first.
func (b *basis) setWaves(centres []model.Place) bool {
	nearness := mat.NewSymDense(len(centres), nil)
	for i, at := range centres {
		b.correction.Centres = append(b.correction.Centres, model.Centre{At: at})
		for j := range i + 1 {
			nearness.SetSym(i, j, b.correction.Nearness(at, centres[j]))
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(nearness, true) {
		return false
	}
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	// A fainter wave adds little, and needs large numbers that cancel.
	const faintest = 1e-3
	for j, value := range slices.Backward(eigen.Values(nil)) {
		if value > faintest {
			wave := mat.Col(nil, j, &vectors)
			floats.Scale(1/math.Sqrt(value), wave)
			b.waves = append(b.waves, wave)
		}
	}
	return true
}

// classes returns the class of each column. The basis may be nil, as in the next methods.
func (b *basis) classes() []class {
	if b == nil {
		return nil
	}
	return slices.Concat(slices.Repeat([]class{waveClass}, len(b.waves)), slices.Repeat([]class{shareClass}, len(b.shares)*b.broadWaves))
}

// row returns a molecule's value in each column.
func (b *basis) row(p *model.Profile) []float64 {
	if b == nil {
		return nil
	}
	place, shares := p.Composition()
	nearness := make([]float64, len(b.correction.Centres))
	for i := range nearness {
		nearness[i] = b.correction.Nearness(place, b.correction.Centres[i].At)
	}
	row := make([]float64, 0, len(b.waves)+len(b.shares)*b.broadWaves)
	for _, wave := range b.waves {
		row = append(row, dot(wave, nearness))
	}
	for _, share := range b.shares {
		for _, height := range row[:b.broadWaves] {
			row = append(row, height*(shares[share]-b.means[share])/b.scales[share])
		}
	}
	return row
}

// withCoefficients returns the correction for the coefficients of the columns, with its
// numbers rounded to some decimals.
func (b *basis) withCoefficients(coefficients []float64, decimals int) *model.Correction {
	if b == nil {
		return nil
	}
	c := &model.Correction{Stretch: b.correction.Stretch, Centres: slices.Clone(b.correction.Centres)}
	for i := range c.Centres {
		adds, rest := &c.Centres[i].Adds, coefficients
		take := func(waves [][]float64) (sum float64) {
			for k, wave := range waves {
				sum += rest[k] * wave[i]
			}
			rest = rest[len(waves):]
			return sum
		}
		adds[0] = take(b.waves)
		for _, share := range b.shares {
			adds[share] = roundTo(take(b.waves[:b.broadWaves])/b.scales[share], decimals)
			adds[0] -= adds[share] * b.means[share]
		}
		adds[0] = roundTo(adds[0], decimals+1)
	}
	return c
}
