package fit

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// This file makes the terms that sum several features, so that a rare feature learns from
// its kin. The term "oxygen atoms" sums all groups of oxygen, so a group that few rows have,
// or none, starts from the average one.

// kinship gathers features into terms.
type kinship struct {
	// molecules counts, for each feature, the examples that have it.
	molecules map[model.Feature]int
	terms     map[kin]*term
}

// kin is what the features of one term have in common. Each use sets only some fields.
type kin struct {
	class class
	name  string
	ends  [2]molecule.AtomType
	order molecule.BondOrder
}

// sharedTerms returns the terms of which some example has a feature.
func sharedTerms(molecules map[model.Feature]int) []term {
	k := kinship{molecules, make(map[kin]*term)}
	var types []molecule.AtomType
	for element := range molecule.I + 1 {
		isSeen := func(t molecule.AtomType) bool { return molecules[model.GroupFeature(t)] > 0 }
		if !slices.ContainsFunc(element.Types(), isSeen) {
			continue
		}
		for _, t := range element.Types() {
			k.addGroup(t)
			if isSeen(t) {
				types = append(types, t)
			}
		}
	}
	for i, a := range types {
		for _, b := range types[:i+1] {
			k.addBonds(a, b)
		}
	}
	k.addRings()
	k.addJunctions(types)

	var terms []term
	for _, key := range slices.SortedFunc(maps.Keys(k.terms), kin.compare) {
		if t := k.terms[key]; slices.ContainsFunc(t.features, func(v model.FeatureValue) bool { return molecules[v.Feature] > 0 }) {
			terms = append(terms, *t)
		}
	}
	return terms
}

// compare puts the finer classes first.
func (a kin) compare(b kin) int {
	byEnd := func(i int) int { return model.GroupFeature(a.ends[i]).Compare(model.GroupFeature(b.ends[i])) }
	return cmp.Or(cmp.Compare(b.class, a.class), strings.Compare(a.name, b.name), byEnd(0), byEnd(1), cmp.Compare(a.order, b.order))
}

func (k kinship) add(key kin, f model.Feature, multiplier int) {
	if multiplier == 0 {
		return
	}
	if k.terms[key] == nil {
		k.terms[key] = &term{class: key.class}
	}
	k.terms[key].features = append(k.terms[key].features, model.FeatureValue{Feature: f, Value: float64(multiplier)})
}

// elementOf and bondingOf are coarser views of a type: one for all of its element, and one
// for all that differ from it in hydrogens alone.
func elementOf(t molecule.AtomType) molecule.AtomType {
	return molecule.AtomType{Group: molecule.Group{Element: t.Element}}
}

func bondingOf(t molecule.AtomType) molecule.AtomType {
	t.Hydrogens = 0
	return t
}

func (k kinship) addGroup(t molecule.AtomType) {
	group, degree := model.GroupFeature(t), strconv.Itoa(t.Degree())
	k.add(kin{class: elementClass, ends: [2]molecule.AtomType{elementOf(t)}}, group, 1)
	k.add(kin{class: groupClass, name: "hydrogens"}, group, t.Hydrogens)
	k.add(kin{class: groupKinClass, ends: [2]molecule.AtomType{bondingOf(t)}}, group, 1)
	k.add(kin{class: groupKinClass, name: degree}, group, 1)
	if t.Degree() >= 2 {
		onRing := model.RingAtomFeature(t)
		k.add(kin{class: ringAtomKinClass, ends: [2]molecule.AtomType{bondingOf(t)}}, onRing, 1)
		k.add(kin{class: ringAtomKinClass, name: degree}, onRing, 1)
		k.add(kin{class: ringAtomKinClass, name: "all"}, onRing, 1)
	}
}

// addBonds adds every bond that could join two types, whether an example has it or not.
func (k kinship) addBonds(a, b molecule.AtomType) {
	for order := molecule.Single; order <= molecule.Aromatic; order++ {
		bond := model.BondFeature(a, b, order)
		if k.molecules[bond] == 0 && !(a.Has(order) && b.Has(order)) {
			continue
		}
		k.add(kin{class: elementBondClass, ends: unordered(elementOf(a), elementOf(b)), order: order}, bond, 1)
		k.add(kin{class: bondKinClass, ends: unordered(bondingOf(a), bondingOf(b)), order: order}, bond, 1)
		// A group's reach is the number of paths of two bonds that start at it.
		k.add(kin{class: reachClass, ends: [2]molecule.AtomType{a}}, bond, b.Degree()-1)
		k.add(kin{class: reachClass, ends: [2]molecule.AtomType{b}}, bond, a.Degree()-1)
	}
}

func unordered(a, b molecule.AtomType) [2]molecule.AtomType {
	if model.GroupFeature(a).Compare(model.GroupFeature(b)) > 0 {
		a, b = b, a
	}
	return [2]molecule.AtomType{a, b}
}

const (
	largestUsualRing = 6
	// largestListedRing is the size up to which a plain ring gets a coefficient though no
	// example has it, and largestSeenRing the size up to which those that they have are looked for.
	largestListedRing, largestSeenRing = 8, 100
)

func (k kinship) addJunctions(types []molecule.AtomType) {
	for _, t := range types {
		for size := 3; size <= largestSeenRing && t.Degree() > 2; size++ {
			junction := model.JunctionFeature(size, t)
			if k.molecules[junction] == 0 && size > largestUsualRing {
				continue
			}
			k.add(kin{class: junctionClass, ends: [2]molecule.AtomType{t}}, junction, 1)
			k.add(kin{class: junctionClass, name: strconv.Itoa(size)}, junction, 1)
			k.add(kin{class: ringClass, name: "strained junction"}, junction, max(0, model.LargestSmallRing+1-size))
		}
	}
}

func (k kinship) addRings() {
	for size := 3; size <= largestSeenRing; size++ {
		for _, aromatic := range []bool{false, true} {
			ring := model.RingFeature(size, aromatic)
			if k.molecules[ring] == 0 && (aromatic || size > largestListedRing) {
				continue
			}
			k.add(kin{class: ringClass, name: "all"}, ring, 1)
			switch {
			case aromatic:
				k.add(kin{class: ringClass, name: "aromatic"}, ring, 1)
			case size <= model.LargestSmallRing:
				k.add(kin{class: ringClass, name: "small"}, ring, 1)
			case size > largestUsualRing:
				k.add(kin{class: ringClass, name: "large"}, ring, 1)
			}
		}
	}
}
