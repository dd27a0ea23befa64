package fit

import (
	"context"
	"maps"
	"math"
	"slices"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// This file divides a model into parts. One is fitted to all examples. A narrower kind of
// formula gets another, if a fit to its examples alone helps to predict them.

const (
	// leastForPart is the fewest molecules that may get a part of their own.
	leastForPart = 20
	// partGain is the share by which a part for one series must cut the error of its molecules.
	partGain = 0.03
)

// fitted is a part, with the misses on its examples when each is left out.
type fitted struct {
	part     model.Part
	examples []example
	misses   []float64
}

// among returns those of the examples that are of a kind, with their misses.
func (f fitted) among(kind model.FormulaKind) (examples []example, misses []float64) {
	for i, e := range f.examples {
		if kind.Holds(e.profile) {
			examples, misses = append(examples, e), append(misses, f.misses[i])
		}
	}
	return examples, misses
}

// learn is the learner of a link and parts.
func learn(ctx context.Context, examples []example, progress func(float64)) (*model.Model, error) {
	const generalShare = 0.7 // of the time, roughly
	general, err := tune(ctx, examples, newBasis(examples), candidateLinks(examples), func(share float64) { progress(generalShare * share) })
	if err != nil {
		return nil, err
	}
	link := general.link
	wider := fitted{general.part(model.AnyFormula), examples, general.misses}
	parts := []model.Part{wider.part}

	// Compounds of C, H and O are screened the most, and a part without the other elements
	// is the smaller and the quicker to search. So it is taken unless it is clearly worse.
	if members, misses := wider.among(model.OnlyOxygen); len(members) >= leastForPart && len(members) < len(examples) {
		own, err := tune(ctx, members, newBasis(members), []model.Link{link}, func(share float64) { progress(generalShare + (1-generalShare)*share) })
		if err != nil {
			return nil, err
		}
		if own.meanError < (1+partGain)*meanError(members, misses, link) {
			wider = fitted{own.part(model.OnlyOxygen), members, own.misses}
			parts = slices.Insert(parts, 0, wider.part)
		}
	}
	for _, kind := range []model.FormulaKind{model.SaturatedOneOxygen, model.SaturatedHydrocarbon} {
		part, err := wider.partForSeries(ctx, kind, link)
		if err != nil {
			return nil, err
		}
		if part != nil {
			parts = slices.Insert(parts, 0, *part)
		}
	}
	return &model.Model{Link: link, Parts: parts}, nil
}

// partForSeries returns a part for a homologous series, or nil if none pays. It is a fit to
// the series alone, or a blend of that with the wider part, whose errors differ and so
// partly cancel.
func (f fitted) partForSeries(ctx context.Context, kind model.FormulaKind, link model.Link) (*model.Part, error) {
	members, widerMisses := f.among(kind)
	if len(members) < leastForPart || len(members) == len(f.examples) {
		return nil, nil
	}
	own, err := tune(ctx, members, nil, []model.Link{link}, func(float64) {})
	if err != nil {
		return nil, err
	}
	bestShare, leastError := 0.0, (1-partGain)*meanError(members, widerMisses, link)
	for _, share := range []float64{0.5, 0.75, 1} {
		misses := make([]float64, len(members))
		for i := range misses {
			misses[i] = share*own.misses[i] + (1-share)*widerMisses[i]
		}
		if e := meanError(members, misses, link); e < leastError {
			bestShare, leastError = share, e
		}
	}
	if bestShare == 0 {
		return nil, nil
	}
	part := own.part(kind)
	if bestShare < 1 {
		part = blend(withinSeries(f.part, kind), 1-bestShare, part, bestShare)
	}
	return &part, nil
}

// withinSeries returns a part for a saturated series, without the features that no member can have.
func withinSeries(part model.Part, kind model.FormulaKind) model.Part {
	isForeign := func(t molecule.AtomType) bool {
		return t.Bonding != molecule.SingleBonds || t.Element != molecule.C && (t.Element != molecule.O || kind == model.SaturatedHydrocarbon)
	}
	ofRings := []model.Kind{model.RingAtomCount, model.RingCount, model.AromaticRingCount, model.Junction, model.RingSite}
	part.Formulas, part.Features = kind, maps.Clone(part.Features)
	maps.DeleteFunc(part.Features, func(f model.Feature, _ model.Coefficients) bool {
		return slices.Contains(ofRings, f.Kind()) || slices.ContainsFunc(f.Groups(), isForeign)
	})
	return part
}

// meanError turns misses on the scale of a link's sum into the unit of the values.
func meanError(examples []example, misses []float64, link model.Link) float64 {
	total := 0.0
	for i, e := range examples {
		total += math.Abs(e.value - link.Apply(link.Invert(e.value)-misses[i]))
	}
	return total / float64(len(examples))
}

// blend returns a times a part, plus b times another that has no correction.
func blend(part model.Part, a float64, other model.Part, b float64) model.Part {
	mix := func(x, y []float64) {
		for i := range x {
			x[i] *= a
			if y != nil {
				x[i] += b * y[i]
			}
			x[i] = roundTo(x[i], 14-int(math.Log10(1+math.Abs(x[i])))) // so that short decimals stay short
		}
	}
	mix(part.Constants[:], other.Constants[:])
	features := make(map[model.Feature]model.Coefficients)
	for _, f := range slices.Concat(part.Sorted(), other.Sorted()) {
		own, others := part.Features[f], other.Features[f]
		mix(own[:], others[:])
		features[f] = own
	}
	part.Features = features
	if c := part.Correction; c != nil {
		part.Correction = &model.Correction{Stretch: c.Stretch, Centres: slices.Clone(c.Centres)}
		for i := range c.Centres {
			mix(part.Correction.Centres[i].Adds[:], nil)
		}
	}
	return part
}
