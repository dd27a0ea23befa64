package compile

import (
	"slices"

	"github.com/isosift/isosift/descriptor"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver/graphs"
)

// ringDetail is what must be told apart in rings. All else shares a class, which keeps the grammar small.
type ringDetail struct {
	sizes         int  // each size up to this one
	aromaticSizes bool // each size of aromatic ring
}

// ringDetailScored returns what the score of an atom may tell apart.
func ringDetailScored(spec Spec) (detail ringDetail) {
	names := slices.Clone(spec.Descriptors)
	for _, m := range spec.Models {
		detail.aromaticSizes = detail.aromaticSizes || len(m.Parts) > 0
		for _, t := range m.Terms {
			names = append(names, t.Descriptor)
		}
		if part := m.PartFor(spec.Formula); part != nil {
			sized := part.For(spec.Formula)
			for _, feature := range model.DescriptorFeatures() {
				if d, _ := feature.Descriptor(1); sized.Coefficient(feature) != 0 {
					detail.sizes = max(detail.sizes, d.RingSizesSeen)
				}
			}
		}
	}
	for _, name := range names {
		d, _ := descriptor.Find(name) // the spec is valid
		detail.sizes = max(detail.sizes, d.RingSizesSeen)
	}
	return detail
}

// ringSort is what the search must know of a ring, beyond its atoms.
type ringSort struct {
	aromatic bool
	// size is 0 for all sizes that no pattern or score tells apart.
	size int
	// couldAlternate and couldDonate mark plain rings that must be kept from being aromatic.
	couldAlternate, couldDonate bool
}

// ringClasses returns the rings that the restrictions allow.
func ringClasses(k *Kinds, detail ringDetail) []graphs.Rings {
	f, c := k.Formula, k.Constraints
	if _, cyclic := c.Shapes(f); !cyclic {
		return nil
	}
	hasDonor := f.Count(molecule.O)+f.Count(molecule.S)+f.Count(molecule.N) > 0
	var sorts []ringSort
	var classes []graphs.Rings
	add := func(sort ringSort, size int) {
		if !k.domains.know(model.RingFeature(size, sort.aromatic)) {
			return
		}
		i := slices.Index(sorts, sort)
		if i < 0 {
			i, sorts, classes = len(sorts), append(sorts, sort), append(classes, ringClass(k, sort))
		}
		classes[i].Sizes = append(classes[i].Sizes, size)
	}
	for size := 3; size <= f.HeavyAtoms(); size++ {
		if !c.RingSize.Holds(size) {
			continue
		}
		// An aromatic ring takes one unsaturation for itself, and one for each double bond.
		enough := f.Unsaturation() >= 1+size/2
		sort := ringSort{couldAlternate: enough && size%4 == 2, couldDonate: enough && size == 5 && hasDonor}
		if size <= detail.sizes {
			sort.size = size
		}
		add(sort, size)
		if sort.couldAlternate || sort.couldDonate {
			sort.aromatic = true
			if detail.aromaticSizes {
				sort.size = size
			}
			add(sort, size)
		}
	}
	return slices.DeleteFunc(classes, func(class graphs.Rings) bool { return len(class.Kinds) == 0 })
}

func ringClass(k *Kinds, sort ringSort) graphs.Rings {
	var class graphs.Rings
	for kind, t := range k.Types {
		if t.IsAromatic() == sort.aromatic && (sort.couldDonate || !t.IsDonor()) && k.domains.know(model.RingAtomFeature(t)) {
			class.Kinds = append(class.Kinds, kind)
		}
	}
	if sort.aromatic {
		// A ring of five has exactly one donor. Double bonds take atoms in pairs, so it has
		// an odd number, and AllowsBond keeps donors apart, so it has fewer than three.
		class.Orders = []graphs.Order{aromaticBond}
		return class
	}
	class.Orders = []graphs.Order{graphs.Single, graphs.Double, graphs.Triple}
	if sort.couldAlternate {
		class.Rules = []graphs.Rule{{Required: true, Visit: func(_ graphs.Vertex, links []graphs.Link) bool {
			return ringBonds(links) != alternating
		}}}
	}
	if sort.couldDonate {
		class.Rules = []graphs.Rule{{Required: true, Visit: k.spoilsFiveRing}}
	}
	return class
}

// The two ring bonds of an atom, the lower order first.
var (
	bothSingle  = [2]graphs.Order{graphs.Single, graphs.Single}
	alternating = [2]graphs.Order{graphs.Single, graphs.Double}
)

func ringBonds(links []graphs.Link) [2]graphs.Order {
	var orders []graphs.Order
	for _, l := range links {
		if l.InRing {
			orders = append(orders, l.Order)
		}
	}
	return [2]graphs.Order{slices.Min(orders), slices.Max(orders)}
}

// spoilsFiveRing reports whether an atom keeps its ring of five from being like furan: it
// neither alternates nor is an O, S or N between single bonds, or it is one of two such
// side by side.
func (k *Kinds) spoilsFiveRing(v graphs.Vertex, links []graphs.Link) bool {
	const donor = 1
	bonds, element := ringBonds(links), k.Types[v.Kind].Element
	if bonds != bothSingle || element != molecule.O && element != molecule.S && element != molecule.N {
		return bonds != alternating
	}
	for i := range links {
		links[i].Said = donor
	}
	return slices.ContainsFunc(links, func(l graphs.Link) bool { return l.Heard == donor })
}
