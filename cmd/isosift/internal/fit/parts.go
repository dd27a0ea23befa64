package fit

import (
	"context"
	"maps"
	"math"
	"slices"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// This file divides a model into parts. One is fitted to all examples. A narrower kind of formula
// gets a blend of the wider part with a fit to its examples alone. Their errors differ, and so
// partly cancel.

// leastForPart is the fewest molecules that may get a part of their own.
const leastForPart = 20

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
	centres := placeCentres(examples)
	general, err := tune(ctx, plan{examples, candidateTerms(examples), centres, candidateLinks(examples), studentWeight, fullTrust(examples)},
		func(share float64) { progress(generalShare * share) })
	if err != nil {
		return nil, err
	}
	link := general.link
	wider := fitted{general.part(model.AnyFormula), examples, general.misses}
	parts := []model.Part{wider.part}

	onlyOxygen, err := wider.narrow(ctx, model.OnlyOxygen, link, centres.ofOnlyOxygen(), func(share float64) { progress(generalShare + (1-generalShare)*share) })
	if err != nil {
		return nil, err
	}
	if onlyOxygen != nil {
		wider, parts = *onlyOxygen, slices.Insert(parts, 0, onlyOxygen.part)
	}
	for _, kind := range []model.FormulaKind{model.SaturatedOneOxygen, model.SaturatedHydrocarbon} {
		series, err := wider.narrow(ctx, kind, link, centreSet{}, func(float64) {})
		if err != nil {
			return nil, err
		}
		if series != nil {
			parts = slices.Insert(parts, 0, series.part)
		}
	}
	return &model.Model{Link: link, Parts: parts}, nil
}

// narrow returns the part for a narrower kind of formula, or nil if it has too few examples, or all.
// Its own fit weighs the rows more evenly than the widest does: among few rows, Student's weights
// can side with a cluster of wrong ones.
func (f fitted) narrow(ctx context.Context, kind model.FormulaKind, link model.Link, centres centreSet, progress func(float64)) (*fitted, error) {
	members, misses := f.among(kind)
	if len(members) < leastForPart || len(members) == len(f.examples) {
		return nil, nil
	}
	terms, trust := candidateTerms(members), fullTrust(members)
	if kind != model.OnlyOxygen { // a homologous series has too few rows for so fine a term
		terms = slices.DeleteFunc(terms, func(t term) bool { return t.class == twoApartClass })
		trust = f.trustIn(misses)
	}
	own, err := tune(ctx, plan{members, terms, centres, []model.Link{link}, huberWeight, trust}, progress)
	if err != nil {
		return nil, err
	}
	share := shareOfBlend(own.meanError, meanError(members, misses, link))
	for i := range misses {
		misses[i] = share*own.misses[i] + (1-share)*misses[i]
	}
	return &fitted{blend(within(f.part, kind), 1-share, own.part(kind), share), members, misses}, nil
}

// trustIn gives little weight to those rows of a series that the wider part misses by far. At the end of a
// series a few wrong rows would else vouch for each other, as flash points do that only say "over 110 °C".
func (f fitted) trustIn(misses []float64) (trust []float64) {
	const far = 6 // times the median miss of the wider part
	usual := max(medianSize(f.misses), 1e-50)
	for _, miss := range misses {
		trust = append(trust, max(1e-6, 1/(1+square(square(miss/usual/far)))))
	}
	return trust
}

// shareOfBlend returns the share of a fit with one error, beside a fit with another. It is a half
// for equal errors, and nearly all for half the error. That is steadier than the share that
// happens to suit the rows best.
func shareOfBlend(own, other float64) float64 {
	const steepness = 5
	if other == 0 {
		return 0
	}
	return roundTo(1/(1+math.Pow(own/other, steepness)), 1)
}

// within returns a part for a narrower kind of formula, without the features that no member can have.
func within(part model.Part, kind model.FormulaKind) model.Part {
	isSeries := kind != model.OnlyOxygen
	isForeign := func(t molecule.AtomType) bool {
		return isSeries && t.Bonding != molecule.SingleBonds || t.Element != molecule.C && (t.Element != molecule.O || kind == model.SaturatedHydrocarbon)
	}
	ofRings := []model.Kind{model.RingAtomCount, model.RingCount, model.AromaticRingCount, model.Junction, model.RingSite}
	part.Formulas, part.Features = kind, maps.Clone(part.Features)
	maps.DeleteFunc(part.Features, func(f model.Feature, _ model.Coefficients) bool {
		return isSeries && slices.Contains(ofRings, f.Kind()) || slices.ContainsFunc(f.Groups(), isForeign)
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

// blend returns a times a part, plus b times another. If both have a correction, its stretch must be the same.
func blend(part model.Part, a float64, other model.Part, b float64) model.Part {
	mix := func(x, y []float64) {
		for i := range x {
			x[i] = a*x[i] + b*y[i]
			x[i] = roundTo(x[i], 14-int(math.Log10(1+math.Abs(x[i])))) // so that short decimals stay short
		}
	}
	mix(part.Constants[:], other.Constants[:])
	features := make(map[model.Feature]model.Coefficients)
	for _, f := range slices.Concat(part.Sorted(), other.Sorted()) {
		own, others := part.Features[f], other.Features[f]
		if mix(own[:], others[:]); own != (model.Coefficients{}) {
			features[f] = own
		}
	}
	part.Features = features

	var blended model.Correction
	for _, c := range []*model.Correction{part.Correction, other.Correction} {
		if c == nil {
			continue
		}
		blended.Stretch = c.Stretch
		for _, centre := range c.Centres {
			own, others := addsAt(part.Correction, centre.At), addsAt(other.Correction, centre.At)
			if mix(own[:], others[:]); own != (model.Shares{}) && addsAt(&blended, centre.At) == (model.Shares{}) {
				blended.Centres = append(blended.Centres, model.Centre{At: centre.At, Adds: own})
			}
		}
	}
	if part.Correction = nil; blended.Centres != nil {
		part.Correction = &blended
	}
	return part
}

// addsAt returns what a correction's centre at a place adds, or zeros if it has none there or is nil.
func addsAt(c *model.Correction, at model.Place) model.Shares {
	if c != nil {
		for _, centre := range c.Centres {
			if centre.At == at {
				return centre.Adds
			}
		}
	}
	return model.Shares{}
}
