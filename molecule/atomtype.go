package molecule

import (
	"slices"
	"strconv"
)

// Group is an atom with its hydrogens, such as CH3 or OH. An [AtomType] adds the
// orders of its bonds.
type Group struct {
	Element   Element
	Hydrogens int
}

// Degree returns the number of non-hydrogen neighbours that the group has in a
// saturated molecule.
func (g Group) Degree() int { return g.Element.Valence() - g.Hydrogens }

// Mass returns the mass of the atom and its hydrogens in g/mol. It reports false
// for an element that formulas do not support.
func (g Group) Mass() (float64, bool) {
	atom := properties[g.Element].mass
	if atom == 0 {
		return 0, false
	}
	// Thousandths are exact, so the result is the float nearest the decimal sum.
	milli := func(x float64) int { return int(1000*x + 0.5) }
	return float64(milli(atom)+g.Hydrogens*milli(properties[H].mass)) / 1000, true
}

// String returns the group's name: CH3, CH, CH0, Cl.
func (g Group) String() string {
	switch {
	case g.Hydrogens == 0 && g.Element.Valence() == 1:
		return g.Element.String()
	case g.Hydrogens == 1:
		return g.Element.String() + "H"
	}
	return g.Element.String() + "H" + strconv.Itoa(g.Hydrogens)
}

// Bonding says which of an atom's bonds are not single.
type Bonding uint8

// The bondings, in the order that they take in a [Sequence].
const (
	SingleBonds   Bonding = iota // CH3, CH2, OH
	OneDouble                    // =CH2, =CH-, =C<, =O
	TwoDoubles                   // =C=
	OneTriple                    // #CH, #C-, #N
	AromaticPi                   // on a double bond of an aromatic ring: aCH, aC, and aN as in pyridine
	AromaticDonor                // gives an aromatic ring of five its lone pair: aO, aS, aNH, aN<
)

// AtomType is a group together with the orders of its bonds, such as =CH-.
type AtomType struct {
	Group
	Bonding Bonding
}

// Excess returns by how much the orders of the atom's bonds exceed their number: 1 for
// each double bond, and 2 for a triple one. An aromatic ring counts in a Kekulé form.
//
// Deprecated: for isosift's own use.
func (t AtomType) Excess() int {
	switch t.Bonding {
	case OneDouble, AromaticPi:
		return 1
	case TwoDoubles, OneTriple:
		return 2
	}
	return 0
}

// Degree returns the number of neighbours other than hydrogen.
func (t AtomType) Degree() int { return t.Group.Degree() - t.Excess() }

// Multiple returns the orders of the bonds that are not single.
//
// Deprecated: for isosift's own use.
func (t AtomType) Multiple() []BondOrder {
	switch t.Bonding {
	case OneDouble:
		return []BondOrder{Double}
	case TwoDoubles:
		return []BondOrder{Double, Double}
	case OneTriple:
		return []BondOrder{Triple}
	case AromaticPi, AromaticDonor:
		return []BondOrder{Aromatic, Aromatic}
	}
	return nil
}

// Has reports whether an atom of the type has a bond of an order to another heavy atom.
//
// Deprecated: for isosift's own use.
func (t AtomType) Has(order BondOrder) bool {
	return slices.Contains(t.Multiple(), order) || order == Single && t.singleBonds() > 0
}

// IsAromatic reports whether the atom lies in an aromatic ring.
func (t AtomType) IsAromatic() bool { return t.Bonding == AromaticPi || t.Bonding == AromaticDonor }

// IsDonor reports whether the atom makes a ring of five aromatic with its lone pair.
//
// Deprecated: for isosift's own use.
func (t AtomType) IsDonor() bool { return t.Bonding == AromaticDonor }

// Pattern returns the pattern that picks this type alone.
func (t AtomType) Pattern() Pattern { return Pattern{Group: t.Group, Bonding: t.Bonding} }

// String returns the type's name: CH3, =CH-, #N, aCH.
func (t AtomType) String() string {
	if t.Bonding == SingleBonds {
		return t.Group.String()
	}
	atom := t.Element.String()
	if t.Hydrogens > 0 {
		atom = t.Group.String()
	}
	singles := ""
	switch t.singleBonds() {
	case 1:
		singles = "-"
	case 2:
		singles = "<"
	}
	switch {
	case t.Bonding == OneDouble:
		return "=" + atom + singles
	case t.Bonding == TwoDoubles:
		return "=" + atom + "="
	case t.Bonding == OneTriple:
		return "#" + atom + singles
	case t.IsDonor() && t.Degree() == 3:
		return "a" + atom + "<" // aN is the nitrogen of pyridine
	}
	return "a" + atom
}

// singleBonds counts the single bonds to atoms other than hydrogen.
func (t AtomType) singleBonds() int { return t.Degree() - len(t.Multiple()) }

// exists reports whether a neutral atom with the valence of formulas can have the type.
func (t AtomType) exists() bool {
	if t.IsDonor() && !t.Element.canDonate() {
		return false
	}
	return t.Element.Valence() > 0 && t.Element != H && t.singleBonds() >= 0
}

// canDonate reports whether a lone pair of the element makes a ring of five aromatic.
func (e Element) canDonate() bool { return e == O || e == S || e == N }

// Types returns every type that the element has in isomers, in the order of a
// [Sequence]. There are none for an element that formulas do not support.
func (e Element) Types() []AtomType {
	var types []AtomType
	for bonding := SingleBonds; bonding <= AromaticDonor; bonding++ {
		for hydrogens := e.Valence(); hydrogens >= 0; hydrogens-- {
			t := AtomType{Group{e, hydrogens}, bonding}
			if t.exists() {
				types = append(types, t)
			}
		}
	}
	return types
}
