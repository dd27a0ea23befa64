package model

import (
	"cmp"
	"slices"

	"github.com/isosift/isosift/descriptor"
	"github.com/isosift/isosift/molecule"
)

// Feature is one number that describes a molecule, such as how many bonds join CH3 to CH2.
// Features can be compared with ==, and serve as keys. [Features] and [ParseFeature] make them.
type Feature struct {
	// A feature is one word, because scoring spends most of its time in looking features up.
	// From the top, it holds the kind in 4 bits, and then five slots with a code or 0 each.
	// A kind that has a number, such as a bond's order, keeps it in the first two slots.
	bits uint64
}

const (
	slots       = 1 + mostNeighbours
	numberSlots = 2
	slotBits    = 12
)

// FeatureValue is a feature with its value in some molecule.
type FeatureValue struct {
	Feature Feature
	Value   float64
}

// mostNeighbours is the highest degree of an atom in an isomer.
const mostNeighbours = 4

// code is an atom type in one slot, in the order of element, bonding, and falling number
// of hydrogens. Among the neighbours of a [NeighbourDegrees], it is a degree. It is never 0.
type code uint16

const (
	mostHydrogens   = 4
	codesPerBonding = mostHydrogens + 1
	codesPerElement = 32
	lastElement     = 127
)

func codeOf(t molecule.AtomType) code {
	lacking := mostHydrogens - min(max(0, t.Hydrogens), mostHydrogens)
	return 1 + code(min(t.Element, lastElement))*codesPerElement + code(t.Bonding)*codesPerBonding + code(lacking)
}

func (c code) atomType() molecule.AtomType {
	element, rest := (c-1)/codesPerElement, (c-1)%codesPerElement
	group := molecule.Group{Element: molecule.Element(element), Hydrogens: mostHydrogens - int(rest%codesPerBonding)}
	return molecule.AtomType{Group: group, Bonding: molecule.Bonding(rest / codesPerBonding)}
}

func (c code) isCarbon() bool { return molecule.Element((c-1)/codesPerElement) == molecule.C }

// shiftOf returns how many bits lie below a slot.
func shiftOf(slot int) int { return (slots - 1 - slot) * slotBits }

// newFeature packs a feature, whose first group may be 0 for none. It sorts the others.
func newFeature(kind Kind, number int, first code, others ...code) Feature {
	slot := kind.firstSlot()
	bits := uint64(kind)<<(slots*slotBits) | uint64(number)<<shiftOf(numberSlots-1) | uint64(first)<<shiftOf(slot)
	if len(others) > 1 {
		slices.Sort(others)
	}
	for i, c := range others {
		bits |= uint64(c) << shiftOf(slot+1+i)
	}
	return Feature{bits}
}

// pairFeature is newFeature for two groups whose order does not matter.
func pairFeature(kind Kind, number int, a, b code) Feature {
	return newFeature(kind, number, min(a, b), max(a, b))
}

// firstSlot returns the slot of the first group.
func (k Kind) firstSlot() int {
	if k == DescriptorSum || k == RingCount || k == AromaticRingCount || k == BondCount || k == Junction {
		return numberSlots
	}
	return 0
}

// Kind returns what sort of thing the feature measures.
func (f Feature) Kind() Kind { return Kind(f.bits >> (slots * slotBits)) }

func (f Feature) number() int {
	return int(f.bits >> shiftOf(numberSlots-1) % (1 << (numberSlots * slotBits)))
}

// firstCode returns the first group, or 0.
func (f Feature) firstCode() code {
	return code(f.bits >> shiftOf(f.Kind().firstSlot()) % (1 << slotBits))
}

// codes returns the first group and then the others.
func (f Feature) codes() []code {
	var codes []code
	for slot := f.Kind().firstSlot(); slot < slots; slot++ {
		if c := code(f.bits >> shiftOf(slot) % (1 << slotBits)); c != 0 {
			codes = append(codes, c)
		}
	}
	return codes
}

// Compare orders features by their kinds, and then by what they name.
func (f Feature) Compare(other Feature) int { return cmp.Compare(f.bits, other.bits) }

// GroupFeature counts the atoms of a type.
//
// Deprecated: for isosift's own use. Call [ParseFeature].
func GroupFeature(t molecule.AtomType) Feature { return newFeature(GroupCount, 0, codeOf(t)) }

// RingAtomFeature counts the atoms of a type that lie on a ring.
//
// Deprecated: for isosift's own use. Call [ParseFeature].
func RingAtomFeature(t molecule.AtomType) Feature { return newFeature(RingAtomCount, 0, codeOf(t)) }

// RingFeature counts the rings of a size that are aromatic, or those that are not.
//
// Deprecated: for isosift's own use. Call [ParseFeature].
func RingFeature(size int, aromatic bool) Feature {
	if aromatic {
		return newFeature(AromaticRingCount, size, 0)
	}
	return newFeature(RingCount, size, 0)
}

// JunctionFeature counts the atoms of a type at which rings meet, the smallest of a size.
//
// Deprecated: for isosift's own use. Call [ParseFeature].
func JunctionFeature(size int, t molecule.AtomType) Feature {
	return newFeature(Junction, size, codeOf(t))
}

// BondFeature counts the bonds of an order between two types.
//
// Deprecated: for isosift's own use. Call [ParseFeature].
func BondFeature(a, b molecule.AtomType, order molecule.BondOrder) Feature {
	return pairFeature(BondCount, int(order), codeOf(a), codeOf(b))
}

// DistanceFeature sums, over the hetero atoms of a type, the mean distance to all atoms.
//
// Deprecated: for isosift's own use. Call [ParseFeature].
func DistanceFeature(t molecule.AtomType) Feature { return newFeature(MeanDistance, 0, codeOf(t)) }

// summable are the descriptors that a feature may be: the sums that need no weight table.
var summable = slices.DeleteFunc(descriptor.All(), func(d descriptor.Definition) bool {
	return d.NeedsTable || d.OverPairs == nil && d.OverBonds == nil
})

// DescriptorFeatures returns all features of the kind [DescriptorSum].
//
// Deprecated: for isosift's own use.
func DescriptorFeatures() []Feature {
	features := make([]Feature, len(summable))
	for i := range summable {
		features[i] = newFeature(DescriptorSum, i, 0)
	}
	return features
}

// descriptorFeature returns the feature of a descriptor that is among the summable.
func descriptorFeature(name string) Feature {
	return newFeature(DescriptorSum, slices.IndexFunc(summable, func(d descriptor.Definition) bool { return d.Name == name }), 0)
}

// Descriptor returns, for a feature of the kind [DescriptorSum], its descriptor and what
// that is divided by in a molecule of so many heavy atoms.
func (f Feature) Descriptor(atoms int) (d descriptor.Definition, divisor float64) {
	return summable[f.number()], f.divisor(atoms)
}

// Groups returns the groups that the feature names.
//
// Deprecated: for isosift's own use.
func (f Feature) Groups() []molecule.AtomType {
	var groups []molecule.AtomType
	for i, c := range f.codes() {
		if i == 0 || f.Kind() != NeighbourDegrees {
			groups = append(groups, c.atomType())
		}
	}
	return groups
}

// IsWholeMolecule reports whether only one molecule can have the feature: it is a group
// without neighbours, such as CH4, or a bond of two groups that have no others.
//
// Deprecated: for isosift's own use.
func (f Feature) IsWholeMolecule() bool {
	ends := 0
	for _, group := range f.Groups() {
		ends += group.Degree()
	}
	return f.Kind() == GroupCount && ends == 0 || f.Kind() == BondCount && ends == 2
}
