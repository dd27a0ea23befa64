package model

import "github.com/isosift/isosift/molecule"

// composition is what a part or a domain needs to know of a formula.
type composition struct {
	carbons, hydrogens int
	// heteroAtoms counts all other atoms, of which the rest count some.
	heteroAtoms                         int
	oxygens, nitrogens, sulfurs         int
	fluorines, chlorines, heavyHalogens int
	saturated                           bool
}

func compositionOfFormula(f molecule.Formula) composition {
	c := composition{hydrogens: f.Count(molecule.H), saturated: f.Unsaturation() == 0}
	for _, e := range f.Elements() {
		c.add(e, f.Count(e))
	}
	return c
}

func compositionOf(g *molecule.Graph) composition {
	var c composition
	missingHydrogens := 2
	for _, a := range g.Atoms {
		missingHydrogens += a.Element.Valence() - 2 - a.Hydrogens
		c.hydrogens += a.Hydrogens
		c.add(a.Element, 1)
	}
	c.saturated = missingHydrogens == 0
	return c
}

// add counts atoms of an element other than hydrogen.
func (c *composition) add(e molecule.Element, atoms int) {
	if e == molecule.C {
		c.carbons += atoms
		return
	}
	c.heteroAtoms += atoms
	switch e {
	case molecule.O:
		c.oxygens += atoms
	case molecule.N:
		c.nitrogens += atoms
	case molecule.S:
		c.sulfurs += atoms
	case molecule.F:
		c.fluorines += atoms
	case molecule.Cl:
		c.chlorines += atoms
	case molecule.Br, molecule.I:
		c.heavyHalogens += atoms
	}
}
