package fit

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/isosift/isosift/model"
)

// This file fits one part of a model. A trial is a fit with certain terms, penalties and
// weights. Its leave-one-out error has a closed form, so trials are cheap to compare.

// settings are what a trial is made from.
type settings struct {
	examples []example
	design   *design
	freedoms freedoms
	weights  []float64    // by example
	links    []model.Link // the trial takes the best
}

// trial is a fit. Its coefficients and misses are on the scale of the sum, before the link.
type trial struct {
	settings     settings
	system       *ridgeSystem
	link         model.Link
	coefficients []float64
	misses       []float64 // by example, when it is left out
	errors       []float64 // the sizes of the misses, in the unit of the values
	meanError    float64
}

func (s settings) try(ctx context.Context) (*trial, error) {
	if ctx.Err() != nil {
		return nil, ctx.Err()
	}
	system, err := newRidgeSystem(s.design.rows, s.weights, s.freedoms.ofColumns(s.design))
	if err != nil {
		return nil, err
	}
	var best *trial
	for _, link := range s.links {
		t := s.tryLink(system, link)
		if best == nil || t.meanError < best.meanError {
			best = t
		}
	}
	return best, nil
}

func (s settings) tryLink(system *ridgeSystem, link model.Link) *trial {
	sums := make([]float64, len(s.examples))
	for i, e := range s.examples {
		sums[i] = link.Invert(e.value)
	}
	mean := stat.Mean(sums, s.weights)
	for i := range sums {
		sums[i] -= mean
	}
	t := &trial{settings: s, system: system, link: link}
	t.coefficients, t.misses = system.solve(sums)
	t.coefficients[s.design.constantColumn()] += mean
	for i, e := range s.examples {
		t.errors = append(t.errors, math.Abs(e.value-link.Apply(mean+sums[i]-t.misses[i])))
	}
	t.meanError = stat.Mean(t.errors, nil)
	return t
}

const (
	// tuningRounds is how often the weights and the penalties are adjusted to the last fit.
	tuningRounds = 4
	// neighboursGain and correctionGain are the shares by which the terms about neighbours,
	// which slow the search, and the correction must cut the error to be kept.
	neighboursGain, correctionGain = 0.02, 0.02
)

// plan is what a part is fitted from.
type plan struct {
	examples []example
	terms    []term
	centres  centreSet    // none for no correction
	links    []model.Link // the fit takes the best
	// weigh gives the weight of a row whose miss is so many times the median.
	weigh func(size float64) float64
	// trust multiplies the weights, by example.
	trust []float64
}

func fullTrust(examples []example) []float64 { return slices.Repeat([]float64{1}, len(examples)) }

// tune fits a part. It adjusts the weights and the balance of the penalties, and drops what does not pay.
func tune(ctx context.Context, p plan, progress func(float64)) (*trial, error) {
	best, err := settings{
		examples: p.examples, design: newDesign(p.examples, p.terms, newBasis(p.examples, p.centres)), links: p.links,
		freedoms: startingFreedoms(), weights: p.trust,
	}.try(ctx)
	for round := 0; round < tuningRounds && err == nil; round++ {
		progress(float64(round+1) / (tuningRounds + 2))
		next := best.settings
		next.weights = best.robustWeights(p.weigh)
		floats.Mul(next.weights, p.trust)
		if round > 0 { // before that, outliers have their full weight
			next.freedoms = best.balancedFreedoms()
		}
		if round == 1 { // early, since that makes the other rounds quicker
			next.design = next.design.without(best.faintTerms())
		}
		best, err = next.try(ctx)
	}
	if err != nil {
		return nil, err
	}
	best, err = best.orElse(ctx, best.settings.design.without((*term).hearsNeighbours), neighboursGain)
	if err != nil {
		return nil, err
	}
	return best.orElse(ctx, best.settings.design.withoutCorrection(), correctionGain)
}

// robustWeights let a row count the less, the further it is off. An absurd value, such as -999,
// gets almost no weight. It could otherwise still decide a term that no other row has.
func (t *trial) robustWeights(weigh func(size float64) float64) []float64 {
	var sums []float64
	for _, e := range t.settings.examples {
		sums = append(sums, t.link.Invert(e.value))
	}
	absurd := 4 * (quantile(sums, 0.9) - quantile(sums, 0.1))
	// A molecule unlike the others is expected to be missed by more, so it is allowed more.
	sizes, sharp := make([]float64, len(t.misses)), sharpness(t.settings.examples, t.link)
	for i, miss := range t.misses {
		sizes[i] = math.Abs(miss) * math.Sqrt(1-t.system.leverage[i]) * sharp[i]
	}
	usual := max(quantile(sizes, 0.5), 1e-50)
	weights := make([]float64, len(sizes))
	for i, size := range sizes {
		weights[i] = weigh(size/usual) * square(sharp[i])
		if math.Abs(t.misses[i]) > absurd && absurd > 0 {
			weights[i] *= 1e-6
		}
	}
	return weights
}

// orElse returns the trial of a leaner design, unless its error is higher by more than a share.
func (t *trial) orElse(ctx context.Context, lean *design, share float64) (*trial, error) {
	if lean.width() == t.settings.design.width() {
		return t, nil
	}
	other := t.settings
	other.design = lean
	rival, err := other.try(ctx)
	if err != nil || rival.meanError <= t.meanError*(1+share) {
		return rival, err
	}
	return t, nil
}

// faintTerms returns a test for the terms that are not worth their cost to the search. They are
// about neighbours or distances, and their coefficients are a small share of the standard
// deviation that their penalty allows.
func (t *trial) faintTerms() func(*term) bool {
	const faintShare = 0.25
	squares, noise := make(map[*term]float64), t.system.noise(t.misses)
	for j, c := range t.settings.design.columns {
		squares[c.term] += square(t.coefficients[j]) / (t.system.freedom[j] * noise)
	}
	return func(term *term) bool {
		return (term.hearsNeighbours() || term.class == distanceClass) && squares[term] < square(faintShare)
	}
}

func (t *trial) part(kind model.FormulaKind) model.Part {
	return t.settings.design.part(kind, t.coefficients, max(medianSize(t.misses), 1e-12))
}

// studentWeight takes the noise to follow Student's t. The size of the miss is in medians.
func studentWeight(size float64) float64 {
	const degrees, scale = 5, 1.35 // the scale of that distribution is about 1.35 medians
	return (degrees + 1) / (degrees + square(size/scale))
}

// huberWeight counts a miss of over two medians by its size, and not by its square.
func huberWeight(size float64) float64 { return 2 / max(2, size) }
