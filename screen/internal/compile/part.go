package compile

import (
	"slices"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver/graphs"
)

// sizedPart is a model's part for one formula, where each feature has a single coefficient.
type sizedPart struct {
	kinds       *Kinds
	part        *model.Part
	coefficient func(model.Feature) float64
	features    *[]model.Feature // scratch space
}

// has reports whether the part has a feature of a kind that passes a test.
func (s sizedPart) has(test func(model.Kind) bool) bool {
	for f := range s.part.Features {
		if test(f.Kind()) {
			return true
		}
	}
	return false
}

// addTo adds the features of the part to a score.
func (s sizedPart) addTo(score *graphs.Score) {
	atoms, types := s.kinds.Formula.HeavyAtoms(), s.kinds.Types
	for _, f := range model.DescriptorFeatures() {
		if c := s.coefficient(f); c != 0 {
			d, divisor := f.Descriptor(atoms)
			s.kinds.addDescriptor(score, d, c/divisor, model.Term{})
		}
	}
	s.addDistances(score)
	if s.has(func(k model.Kind) bool { return k == model.BondCount }) {
		score.Edges = append(score.Edges, graphs.EdgeTerm{Factor: 1, Value: func(a, b int, order graphs.Order) float64 {
			return s.coefficient(model.BondFeature(types[a], types[b], bondOrders[order]))
		}})
	}
	addRingCost(score, func(size int) float64 { return s.coefficient(model.RingFeature(size, false)) })
	if s.kinds.polycycles().Max > 0 {
		score.Cores = append(score.Cores, s.coreTerm())
	}
	score.Vertices = append(score.Vertices, graphs.Cost{Visit: func(v graphs.Vertex, _ []graphs.Link) float64 {
		return s.atomCost(types[v.Kind], v.RingSize)
	}})
	if s.has(model.Kind.HearsNeighbours) {
		score.Vertices = append(score.Vertices, s.neighbourCost())
	}
}

// addDistances adds the mean distances. If all groups of an element have the same coefficient, they share
// a term, and the search need not count them apart.
func (s sizedPart) addDistances(score *graphs.Score) {
	types := s.kinds.Types
	for kind, t := range types {
		c := s.coefficient(model.DistanceFeature(t))
		if c == 0 {
			continue
		}
		isShared := !slices.ContainsFunc(t.Element.Types(), func(other molecule.AtomType) bool { return s.coefficient(model.DistanceFeature(other)) != c })
		weights := make([]float64, len(types))
		for other := range types {
			if other == kind || isShared && types[other].Element == t.Element {
				weights[other] = 1
			}
		}
		if slices.Index(weights, 1) == kind {
			// The solver takes the mean of a pair's two products, not their sum.
			factor := 2 * c / float64(s.kinds.Formula.HeavyAtoms())
			score.Terms = append(score.Terms, graphs.Term{Factor: factor, Weights: weights, Other: slices.Repeat([]float64{1}, len(types))})
		}
	}
}

// atomCost is what an atom adds by itself. A score prices a ring by its size alone, so the
// atoms of an aromatic ring share what it costs more than a plain one.
func (s sizedPart) atomCost(t molecule.AtomType, ringSize int) float64 {
	cost := s.coefficient(model.GroupFeature(t))
	if ringSize == 0 {
		return cost
	}
	cost += s.coefficient(model.RingAtomFeature(t))
	if t.IsAromatic() && ringSize != graphs.InCore {
		more := s.coefficient(model.RingFeature(ringSize, true)) - s.coefficient(model.RingFeature(ringSize, false))
		cost += more / float64(ringSize)
	}
	return cost
}

// aroundCost is what an atom of a kind adds by the kinds of its neighbours.
func (s sizedPart) aroundCost(centre int, onRing bool, neighbours []int) float64 {
	types, around := s.kinds.Types, make([]molecule.AtomType, 0, 4)
	for _, kind := range neighbours {
		around = append(around, types[kind])
	}
	cost := 0.0
	*s.features = model.AppendAround((*s.features)[:0], types[centre], around)
	for _, f := range *s.features {
		cost += s.coefficient(f)
	}
	if onRing {
		if site, found := model.RingSiteFeature(types[centre], around); found {
			cost += s.coefficient(site)
		}
	}
	return cost
}

// neighbourCost prices each atom by its neighbours, which say their kinds. An atom hears,
// in place of a kind, the first one that is all the same to it.
func (s sizedPart) neighbourCost() graphs.Cost {
	var offRing, onRing [][]int // left until they are needed, as a search may have its plans already
	return graphs.Cost{
		Hear: func(v graphs.Vertex, _ graphs.Edge, said graphs.Signal) graphs.Signal {
			if offRing == nil {
				offRing, onRing = s.hearing(false), s.hearing(true)
			}
			if v.RingSize > 0 {
				return graphs.Signal(onRing[v.Kind][said])
			}
			return graphs.Signal(offRing[v.Kind][said])
		},
		Says: func(v graphs.Vertex) graphs.Signal { return graphs.Signal(v.Kind) },
		Visit: func(v graphs.Vertex, links []graphs.Link) float64 {
			neighbours := make([]int, 0, 4)
			for i := range links {
				links[i].Said = graphs.Signal(v.Kind)
				neighbours = append(neighbours, int(links[i].Heard))
			}
			slices.Sort(neighbours)
			return s.aroundCost(v.Kind, v.RingSize > 0, neighbours)
		},
	}
}

// hearing returns what is heard, by the kind that hears and the kind that speaks.
func (s sizedPart) hearing(onRing bool) [][]int {
	types := s.kinds.Types
	heardAs := make([][]int, len(types))
	for centre, t := range types {
		heardAs[centre] = make([]int, len(types))
		if t.Degree() >= 2 && (!onRing || s.kinds.Formula.Unsaturation() > 0) {
			cost := func(neighbours []int) float64 { return s.aroundCost(centre, onRing, neighbours) }
			sortAlike(heardAs[centre], s.possibleNeighbours(centre), t.Degree(), cost)
		}
	}
	return heardAs
}

// possibleNeighbours returns the kinds that some bond can join to a kind.
func (s sizedPart) possibleNeighbours(centre int) []int {
	var kinds []int
	for kind, t := range s.kinds.Types {
		for order := graphs.Single; order <= aromaticBond; order++ {
			if t.Has(bondOrders[order]) && s.kinds.Types[centre].Has(bondOrders[order]) && s.kinds.AllowsBond(centre, kind, order) {
				kinds = append(kinds, kind)
				break
			}
		}
	}
	return kinds
}

// sortAlike sets first[kind] to the first of some kinds that is alike to it. Two kinds are
// alike if one can replace the other in any choice of so many kinds, at no change of cost.
// Kinds that are not among them cannot occur, and join the first.
func sortAlike(first, kinds []int, size int, cost func(chosen []int) float64) {
	if len(kinds) == 0 {
		return
	}
	for kind := range first {
		first[kind] = kinds[0]
	}
	// Partition refinement: each choice of the others may split the classes further.
	costs, before := make([]float64, len(first)), make([]int, len(first))
	chosen := make([]int, size)
	var choose func(place, from int)
	choose = func(place, from int) {
		if place < size-1 {
			for i := from; i < len(kinds); i++ {
				chosen[place] = kinds[i]
				choose(place+1, i)
			}
			return
		}
		copy(before, first)
		for _, kind := range kinds {
			alone := !slices.ContainsFunc(kinds, func(k int) bool { return k != kind && before[k] == before[kind] })
			if alone {
				continue
			}
			chosen[place] = kind
			costs[kind] = cost(chosen)
			first[kind] = kinds[slices.IndexFunc(kinds, func(k int) bool { return before[k] == before[kind] && costs[k] == costs[kind] })]
		}
	}
	choose(0, 0)
}
