package compile

import (
	"slices"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver/graphs"
)

const (
	// mostOnward is how many further neighbours an atom's neighbour can have.
	mostOnward = 3
	// GreatestCrowding is that of an atom whose four neighbours each have them all.
	GreatestCrowding = 4 * mostOnward
	// crowdingRingSizes is the largest size of ring that changes how crowding is counted.
	crowdingRingSizes = 4
)

// crowdingCondition keeps the crowding from least to most.
func crowdingCondition(least, most int) condition {
	return condition{
		rules: func(k *Kinds) (rules []graphs.Rule, ok bool) {
			if most < min(GreatestCrowding, k.Formula.HeavyAtoms()) {
				rules = append(rules, crowdingRule(k.Types, most+1, false))
			}
			if least > 0 {
				rules = append(rules, crowdingRule(k.Types, least, true))
			}
			return rules, true
		},
		ringSizesSeen: crowdingRingSizes,
		holds: func(m *molecule.Graph) bool {
			d, _ := m.Describe(nil) // an isomer is connected
			return least <= d.Crowding && d.Crowding <= most
		},
	}
}

// crowdingRule is passed by an atom with least or more atoms at a distance of 2. If it is
// required, it thus asks for crowding ≥ least, and if not, for crowding < least.
//
// Each atom tells its neighbours how many others it has, and each adds up what it hears.
// In a ring of three that counts both neighbours on the ring, which are nearer, and in a
// ring of four it counts the opposite atom twice.
func crowdingRule(types []molecule.AtomType, least int, required bool) graphs.Rule {
	needed := func(v graphs.Vertex) int {
		switch v.RingSize {
		case 3:
			return least + 2
		case 4:
			return least + 1
		}
		return least
	}
	return graphs.Rule{
		Required: required,
		Hear: func(v graphs.Vertex, _ graphs.Edge, s graphs.Signal) graphs.Signal {
			fromOthers := mostOnward * (types[v.Kind].Degree() - 1)
			if int(s)+fromOthers < needed(v) {
				return 0 // the atom fails whatever else it hears
			}
			return min(s, graphs.Signal(max(0, needed(v))))
		},
		Visit: func(v graphs.Vertex, links []graphs.Link) bool {
			heard := 0
			for i := range links {
				links[i].Said = graphs.Signal(len(links) - 1)
				heard += int(links[i].Heard)
			}
			return heard >= needed(v)
		},
	}
}

// siteCondition keeps to the sites of the domains, and to their groups in small rings.
func siteCondition(domains structures) condition {
	return condition{
		rules:         func(k *Kinds) ([]graphs.Rule, bool) { return slices.Concat(siteRules(k), smallRingRules(k)), true },
		ringSizesSeen: model.LargestSmallRing,
		holds: func(m *molecule.Graph) bool {
			return !slices.ContainsFunc(domains, func(s *model.Structure) bool { return !model.Domain{Structure: s}.Holds(m) })
		},
	}
}

// siteRules forbids a carbon whose site some domain lacks, there or on a ring. Each hetero
// atom tells its neighbours its kind, plus 1.
func siteRules(k *Kinds) []graphs.Rule {
	types, chemistries := k.Types, k.domains.chemistries(k.Formula)
	limitsRingSites := slices.ContainsFunc(k.domains, func(s *model.Structure) bool { return s.RingSites != nil })
	listens := make([]bool, len(types))
	for kind, t := range types {
		listens[kind] = (len(chemistries) > 0 || limitsRingSites) && model.LeastForSite(t) <= min(heteroAtoms(k.Formula), t.Degree())
	}
	if !slices.Contains(listens, true) {
		return nil
	}
	return []graphs.Rule{{
		Hear: func(v graphs.Vertex, _ graphs.Edge, s graphs.Signal) graphs.Signal {
			if !listens[v.Kind] {
				return 0
			}
			return s
		},
		Visit: func(v graphs.Vertex, links []graphs.Link) bool {
			var said graphs.Signal
			if types[v.Kind].Element != molecule.C {
				said = graphs.Signal(v.Kind + 1)
			}
			var neighbours []molecule.AtomType
			for i := range links {
				links[i].Said = said
				if heard := links[i].Heard; heard > 0 {
					neighbours = append(neighbours, types[heard-1])
				}
			}
			site, isSite := model.SiteOf(types[v.Kind], neighbours)
			if !isSite {
				return false
			}
			return slices.ContainsFunc(chemistries, func(c model.Chemistry) bool { return !c.Sites[site] }) ||
				v.RingSize > 0 && slices.ContainsFunc(k.domains, func(s *model.Structure) bool { return !s.AllowsOnRing(site) })
		},
	}}
}

// smallRingRules forbids, in a small ring, a group that some domain lacks there.
func smallRingRules(k *Kinds) []graphs.Rule {
	_, cyclic := k.Constraints.Shapes(k.Formula)
	barred := make([]bool, len(k.Types))
	for kind, t := range k.Types {
		barred[kind] = slices.ContainsFunc(k.domains, func(s *model.Structure) bool { return !s.AllowsInSmallRing(t) })
	}
	if !cyclic || !slices.Contains(barred, true) {
		return nil
	}
	return []graphs.Rule{{
		Hear: func(graphs.Vertex, graphs.Edge, graphs.Signal) graphs.Signal { return 0 },
		Visit: func(v graphs.Vertex, links []graphs.Link) bool {
			for i := range links {
				links[i].Said = 0
			}
			return barred[v.Kind] && 0 < v.RingSize && v.RingSize <= model.LargestSmallRing
		},
	}}
}
