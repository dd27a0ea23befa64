package model

import "github.com/isosift/isosift/molecule"

// Kind is a sort of [Feature].
type Kind uint8

// The kinds of feature, each with an example of its text. N is the number of heavy atoms.
const (
	// DescriptorSum is a descriptor that is a sum over bonds, "polarity", or one over
	// distances divided by N², "wiener/N^2".
	DescriptorSum Kind = iota + 1
	// GroupCount counts the atoms of a group: "group CH3".
	GroupCount
	// RingAtomCount counts those on a ring: "ring_atom CH2".
	RingAtomCount
	// RingCount counts the rings of a size that are not aromatic: "ring 5".
	RingCount
	// AromaticRingCount counts those that are: "aromatic_ring 6".
	AromaticRingCount
	// BondCount counts bonds by their order and their two groups: "bond single CH2 OH".
	BondCount
	// MeanDistance sums the distances from each hetero atom of a group to all atoms, and
	// divides by N: "mean_distance OH".
	MeanDistance
	// Neighbourhood counts atoms by their group and those of all their neighbours, if they
	// have two or more: "atom CH2 with CH3 OH".
	Neighbourhood
	// NeighbourDegrees is the same with only the neighbours' degrees: "degrees CH2 with 1 3".
	NeighbourDegrees
	// SecondNeighbours counts the paths of two bonds by the groups at their ends: "two_apart CH3 OH".
	SecondNeighbours

	// The rest need format version 3.

	// Junction counts the atoms at which rings meet, which have three or four bonds in rings,
	// by the size of their smallest ring and by their group: "junction 6 CH".
	Junction
	// RingSite counts the atoms on a ring by their telling neighbours, if they have any. Those
	// of a carbon are the hetero atoms, and those of a hetero atom are the atoms with a double
	// or triple bond: a lactone has "ring_site =C< with OH0 =O" and "ring_site OH0 with =C<".
	RingSite
)

// kindEntry defines a kind. To add one that is a count over an atom with its neighbours,
// give it a constant, and an entry with around. The extractor, the files and the search
// then need no change.
type kindEntry struct {
	name    string
	shape   shape
	example string // of the details, the text that follows the name
	// around appends the features to which an atom with 2 to 4 neighbours adds 1. It must
	// not depend on the order of the neighbours, which it may change.
	around func(features []Feature, centre code, neighbours []code) []Feature
	// domainKey lists the kind's features in a file's domain, if it is part of a
	// [Structure]. cause words the details of one that the domain lacks.
	domainKey, cause string
}

// shape is what the details of a feature hold.
type shape uint8

const (
	descriptorName shape = iota
	oneGroup
	ringSize
	orderAndTwoGroups
	twoGroups
	groupWithGroups
	groupWithDegrees
	groupWithSome
	sizeAndGroup
)

var kinds = [...]kindEntry{
	DescriptorSum:     {name: "descriptor", shape: descriptorName},
	GroupCount:        {name: "group", shape: oneGroup, example: "CH3", domainKey: "groups", cause: "the group %s"},
	RingAtomCount:     {name: "ring_atom", shape: oneGroup, example: "CH2", domainKey: "ring_atoms", cause: "the group %s in a ring"},
	RingCount:         {name: "ring", shape: ringSize, example: "5", domainKey: "rings", cause: "a ring of %s"},
	AromaticRingCount: {name: "aromatic_ring", shape: ringSize, example: "6", domainKey: "aromatic_rings", cause: "an aromatic ring of %s"},
	BondCount:         {name: "bond", shape: orderAndTwoGroups, example: "single CH2 OH", domainKey: "bonds", cause: "the bond %q"},
	MeanDistance:      {name: "mean_distance", shape: oneGroup, example: "OH"},
	Neighbourhood:     {name: "atom", shape: groupWithGroups, example: "CH2 with CH3 OH", around: neighbourhood},
	NeighbourDegrees:  {name: "degrees", shape: groupWithDegrees, example: "CH2 with 1 3", around: neighbourDegrees},
	SecondNeighbours:  {name: "two_apart", shape: twoGroups, example: "CH3 OH", around: secondNeighbours},
	Junction:          {name: "junction", shape: sizeAndGroup, example: "6 CH", domainKey: "junctions", cause: "the junction %q"},
	RingSite:          {name: "ring_site", shape: groupWithSome, example: "=C< with OH0 =O"},
}

// Kinds returns all kinds, in the order of [Feature.Compare].
//
// Deprecated: for isosift's own use.
func Kinds() []Kind {
	var all []Kind
	for k := DescriptorSum; int(k) < len(kinds); k++ {
		all = append(all, k)
	}
	return all
}

// String returns the kind's name.
func (k Kind) String() string { return kinds[k].name }

// HearsNeighbours reports whether the kind's features come from [AppendAround] or
// [RingSiteFeature]. Such features slow the search the most.
//
// Deprecated: for isosift's own use.
func (k Kind) HearsNeighbours() bool { return kinds[k].around != nil || k == RingSite }

func neighbourhood(features []Feature, centre code, neighbours []code) []Feature {
	return append(features, newFeature(Neighbourhood, 0, centre, neighbours...))
}

func neighbourDegrees(features []Feature, centre code, neighbours []code) []Feature {
	var degrees [mostNeighbours]code
	for i, c := range neighbours {
		degrees[i] = code(min(max(1, c.atomType().Degree()), mostNeighbours))
	}
	return append(features, newFeature(NeighbourDegrees, 0, centre, degrees[:len(neighbours)]...))
}

func secondNeighbours(features []Feature, _ code, neighbours []code) []Feature {
	for i, a := range neighbours {
		for _, b := range neighbours[:i] {
			features = append(features, pairFeature(SecondNeighbours, 0, a, b))
		}
	}
	return features
}

// AppendAround appends the features to which an atom adds 1 by the groups of its
// neighbours, once for each time that it does. An atom with one neighbour has none, since
// its bond says all.
//
// Deprecated: for isosift's own use.
func AppendAround(features []Feature, centre molecule.AtomType, neighbours []molecule.AtomType) []Feature {
	return appendAround(features, codeOf(centre), appendCodes(make([]code, 0, mostNeighbours), neighbours))
}

func appendCodes(codes []code, types []molecule.AtomType) []code {
	for _, t := range types {
		codes = append(codes, codeOf(t))
	}
	return codes
}

func appendAround(features []Feature, centre code, neighbours []code) []Feature {
	if len(neighbours) < 2 || len(neighbours) > mostNeighbours {
		return features
	}
	for k := range kinds {
		if around := kinds[k].around; around != nil {
			features = around(features, centre, neighbours)
		}
	}
	return features
}

// RingSiteFeature returns the [RingSite] to which an atom on a ring adds 1, if there is one.
//
// Deprecated: for isosift's own use.
func RingSiteFeature(centre molecule.AtomType, neighbours []molecule.AtomType) (Feature, bool) {
	return ringSite(codeOf(centre), appendCodes(make([]code, 0, mostNeighbours), neighbours))
}

func ringSite(centre code, neighbours []code) (Feature, bool) {
	telling := make([]code, 0, mostNeighbours)
	for _, c := range neighbours {
		if c.tells(centre) {
			telling = append(telling, c)
		}
	}
	if len(telling) == 0 || len(telling) > mostNeighbours {
		return Feature{}, false
	}
	return newFeature(RingSite, 0, centre, telling...), true
}

// tells reports whether a neighbour is part of an atom's [RingSite].
func (c code) tells(centre code) bool {
	if centre.isCarbon() {
		return !c.isCarbon()
	}
	t := c.atomType()
	return t.Excess() > 0 && !t.IsAromatic()
}
