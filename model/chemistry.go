package model

import (
	"fmt"
	"iter"
	"maps"
	"math"
	"slices"

	"github.com/isosift/isosift/molecule"
)

// LargestSmallRing is the size up to which a ring is strained, so that a group in it is
// not like the same group in a larger one.
//
// Deprecated: for isosift's own use.
const LargestSmallRing = 4

// Site is a carbon with its hetero neighbours, where they make a function of their own:
// there are two or more, or the carbon has a double or triple bond. The bonds alone do not
// tell an ester, "=C< with OH0 =O", from a ketone and an enol ether, "=C< with OH0".
type Site struct{ packed Feature }

// SiteOf returns the site of an atom with some hetero neighbours, if they make one.
//
// Deprecated: for isosift's own use.
func SiteOf(centre molecule.AtomType, heteroNeighbours []molecule.AtomType) (Site, bool) {
	count := len(heteroNeighbours)
	if count < LeastForSite(centre) || count > mostNeighbours {
		return Site{}, false
	}
	codes := appendCodes(make([]code, 0, mostNeighbours), heteroNeighbours)
	return Site{newFeature(Neighbourhood, 0, codeOf(centre), codes...)}, true
}

// LeastForSite returns how many hetero neighbours make an atom a [Site]. For a hetero atom,
// that is more than it can have.
//
// Deprecated: for isosift's own use.
func LeastForSite(t molecule.AtomType) int {
	switch {
	case t.Element != molecule.C:
		return mostNeighbours + 1
	case t.Excess() > 0 && !t.IsAromatic():
		return 1
	}
	return 2
}

// String returns the site as in "CH with OH0 OH0".
func (s Site) String() string { return s.packed.details() }

// Chemistry is what the molecules with some number of hetero atoms may have.
type Chemistry struct {
	// Most is the greatest count of each hetero group. One that is left out may not occur.
	Most  map[molecule.AtomType]int
	Sites map[Site]bool
}

// ChemistryOf returns what the structure allows with a number of hetero atoms. It reports
// false if the structure sets no such limit.
//
// Deprecated: for isosift's own use.
func (s *Structure) ChemistryOf(heteroAtoms int) (Chemistry, bool) {
	if heteroAtoms == 0 || len(s.Chemistries) == 0 {
		return Chemistry{}, false
	}
	return s.Chemistries[min(heteroAtoms, len(s.Chemistries))-1], true
}

// AllowsInSmallRing reports whether a group may lie in a ring of up to [LargestSmallRing] atoms.
//
// Deprecated: for isosift's own use.
func (s *Structure) AllowsInSmallRing(t molecule.AtomType) bool {
	return s.SmallRingAtoms == nil || s.SmallRingAtoms[t]
}

// AllowsOnRing reports whether a site's carbon may lie on a ring.
//
// Deprecated: for isosift's own use.
func (s *Structure) AllowsOnRing(site Site) bool { return s.RingSites == nil || s.RingSites[site] }

// largestTightRing is the size up to which a ring forces its shape on a site. An ester in a larger
// one is like an open ester, and tells nothing of a lactone, which is far more polar.
const largestTightRing = 8

// traits are what a domain asks of a molecule beyond its features. The lists may repeat.
type traits struct {
	heteroGroups []molecule.AtomType // one for each hetero atom
	sites        []Site
	// ringSites are on any ring, and tightRingSites on one of up to largestTightRing atoms.
	ringSites, tightRingSites []Site
	smallRingAtoms            []molecule.AtomType
}

func (s *skeleton) traits() traits {
	var found traits
	neighbours := make([]molecule.AtomType, 0, mostNeighbours)
	for atom, t := range s.types {
		if t.Element != molecule.C {
			found.heteroGroups = append(found.heteroGroups, t)
		}
		neighbours = neighbours[:0]
		smallestRing := math.MaxInt
		for _, l := range s.Links(atom) {
			if s.types[l.Atom].Element != molecule.C {
				neighbours = append(neighbours, s.types[l.Atom])
			}
			if size := s.ringSize(l.Bond); size > 0 {
				smallestRing = min(smallestRing, size)
			}
		}
		if site, ok := SiteOf(t, neighbours); ok {
			found.sites = append(found.sites, site)
			if smallestRing < math.MaxInt {
				found.ringSites = append(found.ringSites, site)
			}
			if smallestRing <= largestTightRing {
				found.tightRingSites = append(found.tightRingSites, site)
			}
		}
		if smallestRing <= LargestSmallRing {
			found.smallRingAtoms = append(found.smallRingAtoms, t)
		}
	}
	return found
}

// countIn returns how often an item occurs in a list.
func countIn[T comparable](list []T, item T) (count int) {
	for _, other := range list {
		if other == item {
			count++
		}
	}
	return count
}

// common returns, for each item, the greatest count that at least so many lists reach, if any.
func common[T comparable](lists [][]T, least int) map[T]int {
	type nth struct {
		item T
		n    int
	}
	reached := make(map[nth]int)
	most := make(map[T]int)
	for _, list := range lists {
		for i, item := range list {
			key := nth{item, countIn(list[:i+1], item)}
			reached[key]++
			if reached[key] >= least {
				most[item] = max(most[item], key.n)
			}
		}
	}
	return most
}

func setOf[T comparable](items iter.Seq[T]) map[T]bool {
	set := make(map[T]bool)
	for item := range items {
		set[item] = true
	}
	return set
}

// learnTraits sets the limits to what at least so many molecules had.
func (s *Structure) learnTraits(profiles []*Profile, least int) {
	var ringAtoms [][]molecule.AtomType
	var ringSites [][]Site
	for _, p := range profiles {
		ringAtoms = append(ringAtoms, p.traits().smallRingAtoms)
		ringSites = append(ringSites, p.traits().tightRingSites)
	}
	s.RingSites = setOf(maps.Keys(common(ringSites, least)))
	s.SmallRingAtoms = setOf(maps.Keys(common(ringAtoms, least)))
	for heteroAtoms := 1; ; heteroAtoms++ {
		var groups [][]molecule.AtomType
		var sites [][]Site
		for _, p := range profiles {
			if t := p.traits(); len(t.heteroGroups) >= heteroAtoms {
				groups = append(groups, t.heteroGroups)
				sites = append(sites, t.sites)
			}
		}
		if len(groups) < max(1, least) {
			return
		}
		s.Chemistries = append(s.Chemistries, Chemistry{Most: common(groups, least), Sites: setOf(maps.Keys(common(sites, least)))})
	}
}

// traitFault is as in [Domain.fault].
func (s *Structure) traitFault(t *traits) func() string {
	for _, group := range t.smallRingAtoms {
		if !s.AllowsInSmallRing(group) {
			return func() string { return fmt.Sprintf("the group %v in a small ring", group) }
		}
	}
	for _, site := range t.ringSites {
		if !s.AllowsOnRing(site) {
			return func() string { return fmt.Sprintf("the site %q on a ring", site) }
		}
	}
	chemistry, limited := s.ChemistryOf(len(t.heteroGroups))
	if !limited {
		return nil
	}
	for _, group := range t.heteroGroups {
		if count := countIn(t.heteroGroups, group); count > chemistry.Most[group] {
			return func() string { return fmt.Sprintf("%d %v among %s", count, group, t.heteroAtoms()) }
		}
	}
	unknown := slices.IndexFunc(t.sites, func(site Site) bool { return !chemistry.Sites[site] })
	if unknown >= 0 {
		return func() string { return fmt.Sprintf("the site %q among %s", t.sites[unknown], t.heteroAtoms()) }
	}
	return nil
}

func (t *traits) heteroAtoms() string { return counted(len(t.heteroGroups), "hetero atom") }
