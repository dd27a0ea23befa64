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
	// Structure, if set, also rules out charges and unusual valences, and a second ring unless
	// it allows more. It needs format version 2.
	Structure *Structure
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
			if _, in := g.FirstFamily(molecule.Family(family)); in {
				return family
			}
		}
	}
	return domainFamilies[last]
}

// Holds reports whether a molecule is in the domain.
func (d Domain) Holds(g *molecule.Graph) bool {
	if d.Structure == nil {
		return d.HoldsProfile(NewProfile(g, nil))
	}
	p, err := Features(g)
	return err == nil && d.HoldsProfile(p)
}

// HoldsProfile is [Domain.Holds] for a molecule whose profile is at hand.
func (d Domain) HoldsProfile(p *Profile) bool { return d.fault(p) == nil }

// Cause says what puts a molecule outside the domain, such as "the group =C=" or
// "23 carbons", or returns "" for one inside. It names the first cause that it finds.
func (d Domain) Cause(p *Profile) string {
	if words := d.fault(p); words != nil {
		return words()
	}
	return ""
}

// fault returns nil for a molecule in the domain. The words for any other are put off
// until they are wanted, which is seldom.
func (d Domain) fault(p *Profile) func() string {
	for _, a := range p.graph.Atoms {
		if !d.holdsElement(a.Element) {
			return func() string { return "the element " + a.Element.String() }
		}
	}
	switch c := &p.composition; {
	case !d.Carbons.holds(c.carbons):
		return func() string { return counted(c.carbons, "carbon") }
	case !d.HeteroAtoms.holds(c.heteroAtoms):
		return func() string { return counted(c.heteroAtoms, "hetero atom") }
	case len(d.Families) > 0 && !slices.Contains(d.Families, familyOf(p.graph)):
		return func() string { return "its family" }
	case d.Structure != nil:
		return d.Structure.fault(p)
	}
	return nil
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func (d Domain) holdsElement(e molecule.Element) bool {
	return len(d.Elements) == 0 || slices.Contains(d.Elements, e)
}

// HoldsFormula reports whether the elements and the numbers of atoms of a formula are in
// the domain. Its isomers may still be outside, by Families or Structure.
func (d Domain) HoldsFormula(f molecule.Formula) bool {
	c := compositionOfFormula(f)
	foreign := func(e molecule.Element) bool { return !d.holdsElement(e) }
	return d.Carbons.holds(c.carbons) && d.HeteroAtoms.holds(c.heteroAtoms) && !slices.ContainsFunc(f.Elements(), foreign)
}

// Add widens the domain to hold a molecule. The first molecule sets every part but
// Structure, for which see [NewDomain].
//
// Deprecated: for isosift's own use.
func (d *Domain) Add(g *molecule.Graph) {
	for _, a := range g.Atoms {
		d.Elements = withSorted(d.Elements, a.Element)
	}
	c := compositionOf(g)
	d.Carbons, d.HeteroAtoms = d.Carbons.with(c.carbons), d.HeteroAtoms.with(c.heteroAtoms)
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
	if d.Structure != nil {
		parts = append(parts, d.Structure.String())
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
