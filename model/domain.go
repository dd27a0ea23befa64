package model

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/isosift/isosift/molecule"
)

// Domain is the kind of molecule that a model was fitted to. A part that is left
// empty rules nothing out.
type Domain struct {
	// Elements leaves out hydrogen.
	Elements []molecule.Element
	// Carbons and HeteroAtoms count the carbons and the other non-hydrogen atoms.
	Carbons, HeteroAtoms *Range
	// Families holds the first of alkane, alcohol, ether and amine that each molecule is
	// in; "any" for other acyclic, saturated, neutral molecules; and "other" for the rest.
	Families []string
}

// Range is the whole numbers from Min to Max.
type Range struct{ Min, Max int }

// String returns the range as 4..12.
func (r Range) String() string { return fmt.Sprintf("%d..%d", r.Min, r.Max) }

func (r *Range) holds(n int) bool { return r == nil || r.Min <= n && n <= r.Max }

func (r *Range) with(n int) *Range {
	if r == nil {
		return &Range{n, n}
	}
	return &Range{min(r.Min, n), max(r.Max, n)}
}

var domainFamilies = []string{"alkane", "alcohol", "ether", "amine", "any", "other"}

func familyOf(g *molecule.Graph) string {
	last := len(domainFamilies) - 1
	if g.IsIsomer() {
		for _, family := range domainFamilies[:last] {
			if g.In(molecule.Family(family)) {
				return family
			}
		}
	}
	return domainFamilies[last]
}

func carbonsOf(g *molecule.Graph) (carbons int) {
	for _, a := range g.Atoms {
		if a.Element == molecule.C {
			carbons++
		}
	}
	return carbons
}

// Holds reports whether a molecule is in the domain.
func (d Domain) Holds(g *molecule.Graph) bool {
	carbons := carbonsOf(g)
	foreign := func(a molecule.Atom) bool { return !slices.Contains(d.Elements, a.Element) }
	return d.Carbons.holds(carbons) && d.HeteroAtoms.holds(len(g.Atoms)-carbons) &&
		(len(d.Elements) == 0 || !slices.ContainsFunc(g.Atoms, foreign)) &&
		(len(d.Families) == 0 || slices.Contains(d.Families, familyOf(g)))
}

// Add widens the domain to hold a molecule. The first molecule sets every part.
func (d *Domain) Add(g *molecule.Graph) {
	for _, a := range g.Atoms {
		d.Elements = withSorted(d.Elements, a.Element)
	}
	carbons := carbonsOf(g)
	d.Carbons, d.HeteroAtoms = d.Carbons.with(carbons), d.HeteroAtoms.with(len(g.Atoms)-carbons)
	d.Families = withSorted(d.Families, familyOf(g))
}

func withSorted[T cmp.Ordered](set []T, x T) []T {
	if slices.Contains(set, x) {
		return set
	}
	return slices.Sorted(slices.Values(append(slices.Clip(set), x)))
}

// String describes the domain in a line.
func (d Domain) String() string {
	var parts []string
	if len(d.Families) > 0 {
		parts = append(parts, strings.Join(d.Families, ", "))
	}
	if len(d.Elements) > 0 {
		parts = append(parts, "elements "+strings.Join(d.symbols(), ", "))
	}
	if d.Carbons != nil {
		parts = append(parts, "carbons "+d.Carbons.String())
	}
	if d.HeteroAtoms != nil && d.HeteroAtoms.Max > 0 {
		parts = append(parts, "hetero atoms "+d.HeteroAtoms.String())
	}
	return cmp.Or(strings.Join(parts, "; "), "not stated")
}

func (d Domain) symbols() []string {
	var symbols []string
	for _, e := range d.Elements {
		symbols = append(symbols, e.String())
	}
	return symbols
}
