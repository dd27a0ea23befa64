package fit

import (
	"cmp"
	"maps"
	"slices"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// example is a molecule to learn from. Its copies count once, with their median value.
type example struct {
	profile *model.Profile
	value   float64
}

// term is a sum of features that the fit treats as one. Most are a single feature.
type term struct {
	class    class
	features []model.FeatureValue // each with its multiplier
	// rare marks a single feature that few molecules have.
	rare bool
}

func (t *term) hearsNeighbours() bool {
	return t.class == neighbourhoodClass || t.class == twoApartClass
}

// singleKinds are the kinds whose features are each a term: those that at least so many
// molecules have, and of those the commonest few, which bounds the time of a fit.
var singleKinds = []struct {
	kind             model.Kind
	class            class
	least, commonest int
}{
	{model.Neighbourhood, neighbourhoodClass, 3, 300},
	{model.SecondNeighbours, twoApartClass, 3, 150},
	{model.RingSite, ringSiteClass, 1, 80},
	{model.BondCount, bondClass, 1, 220},
	{model.Junction, junctionClass, 1, 25},
	{model.RingAtomCount, ringAtomClass, 1, 30},
	{model.RingCount, ringClass, 1, 20},
	{model.AromaticRingCount, ringClass, 1, 5},
	{model.GroupCount, groupClass, 1, 100},
}

// candidateTerms returns the terms that some examples give evidence for.
func candidateTerms(examples []example) []term {
	molecules := make(map[model.Feature]int) // how many have each feature
	for _, e := range examples {
		for _, v := range e.profile.Values() {
			molecules[v.Feature]++
		}
	}
	seen := slices.SortedFunc(maps.Keys(molecules), func(a, b model.Feature) int {
		return cmp.Or(molecules[b]-molecules[a], a.Compare(b))
	})
	rareBelow := min(20, len(examples)/100) // a small table is quick to fit even so
	var terms []term
	for _, single := range singleKinds {
		taken := 0
		for _, f := range seen {
			if f.Kind() == single.kind && molecules[f] >= single.least && (taken < single.commonest || f.IsWholeMolecule()) {
				terms = append(terms, term{classOf(f, single.class), []model.FeatureValue{{Feature: f, Value: 1}}, molecules[f] < rareBelow})
				taken++
			}
		}
	}
	// The commonest terms come last, where a column costs a row least.
	return slices.Concat(terms, sharedTerms(molecules), distanceTerms(examples, molecules), shapeTerms())
}

// classOf returns the class of a feature, which is as a rule that of its kind.
func classOf(f model.Feature, usual class) class {
	switch {
	case f.IsWholeMolecule():
		return wholeClass
	case f.Kind() == model.RingSite && isCarbonyl(f.Groups()):
		return ringCarbonylClass
	}
	return usual
}

// isCarbonyl reports whether a ring site is a C=O, or an atom between two carbons that may
// each be one, as in an anhydride.
func isCarbonyl(site []molecule.AtomType) bool {
	oxo := molecule.AtomType{Group: molecule.Group{Element: molecule.O}, Bonding: molecule.OneDouble}
	carbon := molecule.AtomType{Group: molecule.Group{Element: molecule.C}, Bonding: molecule.OneDouble}
	return slices.Contains(site, oxo) || slices.Equal(site[1:], []molecule.AtomType{carbon, carbon})
}

// distanceTerms say how far out the hetero atoms lie. There is one for each element, since one for
// each group would make a search take every mix of those groups by itself, and gains next to nothing.
// Only where no example has two hetero atoms, each group gets its own too.
func distanceTerms(examples []example, molecules map[model.Feature]int) (terms []term) {
	const least = 10 // molecules for a term
	hasTwo := slices.ContainsFunc(examples, func(e example) bool {
		var own model.Domain
		own.Add(e.profile.Graph())
		return own.HeteroAtoms.Max > 1
	})
	for element := range molecule.I + 1 {
		whole, count := term{class: distanceClass}, 0
		for _, t := range element.Types() {
			f := model.DistanceFeature(t)
			whole.features, count = append(whole.features, model.FeatureValue{Feature: f, Value: 1}), count+molecules[f]
			if !hasTwo && molecules[f] >= least {
				terms = append(terms, term{class: distanceClass, features: []model.FeatureValue{{Feature: f, Value: 1}}})
			}
		}
		if count >= least {
			terms = append(terms, whole)
		}
	}
	return terms
}

// shapeTerms describe the whole skeleton. The difference of the Zagreb indices is, up to a
// constant, the number of paths of three bonds.
func shapeTerms() []term {
	times := func(multiplier float64, name string) model.FeatureValue {
		f, _ := model.ParseFeature(name) // the names are fixed, and tested
		return model.FeatureValue{Feature: f, Value: multiplier}
	}
	return []term{
		{class: polarityClass, features: []model.FeatureValue{times(1, "zagreb2"), times(-1, "zagreb1")}},
		{class: wienerClass, features: []model.FeatureValue{times(1, "wiener/N^2")}},
	}
}
