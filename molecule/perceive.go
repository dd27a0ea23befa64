package molecule

import "slices"

// Ring returns the atoms of the molecule's only ring, in their order around it. It
// returns nil if there is no ring, or more than one.
//
// Deprecated: for isosift's own use.
func (g *Graph) Ring() []int {
	if len(g.Bonds) > len(g.Atoms) || g.validate() != nil {
		return nil
	}
	t := g.topology()
	defer t.Release()
	return t.OnlyRing()
}

// InScope reports whether the molecule is an isomer of some [Formula]: connected and
// neutral, with the usual valences and at most one ring.
func (g *Graph) InScope() bool {
	return len(g.Bonds) <= len(g.Atoms) && g.HasUsualValences()
}

// HasUsualValences is [Graph.InScope] for any number of rings.
//
// Deprecated: for isosift's own use.
func (g *Graph) HasUsualValences() bool {
	if g.validate() != nil {
		return false
	}
	if slices.ContainsFunc(g.Atoms, func(a Atom) bool { return a.Charge != 0 || a.Element.Valence() == 0 }) {
		return false
	}
	bonds, ok := g.drawing(make([]Bond, 0, 64))
	if !ok {
		return false
	}
	orders := make([]int, len(g.Atoms))
	for _, b := range bonds {
		if b.Order < Single || b.Order > Triple {
			return false
		}
		orders[b.A] += int(b.Order)
		orders[b.B] += int(b.Order)
	}
	for i, a := range g.Atoms {
		if a.Degree() != orders[i] {
			return false
		}
	}
	t := g.topology()
	defer t.Release()
	return t.Connected() && (len(g.Bonds) != len(g.Atoms) || t.OnlyRing() != nil)
}

func (g *Graph) hasOnlySingleBonds() bool {
	return !slices.ContainsFunc(g.Bonds, func(b Bond) bool { return b.Order != Single })
}

// Types returns the type of each atom, the same for any Kekulé or lower-case spelling.
//
// Two Kekulé forms are drawings of one isomer if swapping the single and double bonds round
// alternating cycles of 6, 10, 14... atoms turns one into the other. The atoms and bonds of
// those cycles are aromatic. So are those of a ring of five atoms that, in some drawing, has
// two double bonds with no atom in common, and an O, S or N on neither. Any other ring takes
// its Kekulé form, even if it is written in lower case, as 2-pyridone may be. In a fused system
// with too many drawings to go through, such as C60, every alternating cycle is aromatic.
//
// An atom with a charge or a higher valence gets the nearest type, whose degree may not
// be the atom's.
func (g *Graph) Types() []AtomType {
	types := make([]AtomType, len(g.Atoms))
	for i, a := range g.Atoms {
		types[i].Group = a.Group
	}
	if g.hasOnlySingleBonds() || g.validate() != nil {
		return types
	}
	p := g.perceive(false)
	defer p.release()
	for _, b := range p.drawing {
		types[b.A].Bonding = types[b.A].Bonding.with(b.Order)
		types[b.B].Bonding = types[b.B].Bonding.with(b.Order)
	}
	for i, b := range p.drawing {
		if p.aromatic[i] {
			types[b.A].Bonding = types[b.A].Bonding.inAromaticRing()
			types[b.B].Bonding = types[b.B].Bonding.inAromaticRing()
		}
	}
	return types
}

// Perceived returns a copy of the molecule in which just the atoms and bonds that
// [Graph.Types] finds aromatic are marked so. Atoms and bonds keep their positions.
func (g *Graph) Perceived() *Graph {
	if g.hasOnlySingleBonds() || g.validate() != nil {
		return &Graph{Atoms: slices.Clone(g.Atoms), Bonds: slices.Clone(g.Bonds)}
	}
	p := g.perceive(false)
	defer p.release()
	return p.marked()
}

func (p *perception) marked() *Graph {
	perceived := &Graph{Atoms: slices.Clone(p.written.Atoms), Bonds: slices.Clone(p.written.Bonds)}
	for i := range perceived.Atoms {
		perceived.Atoms[i].Aromatic = false
	}
	for i, b := range p.drawing {
		if p.aromatic[i] {
			b.Order, perceived.Atoms[b.A].Aromatic, perceived.Atoms[b.B].Aromatic = Aromatic, true, true
		}
		perceived.Bonds[i] = b
	}
	return perceived
}

// with returns the bonding of an atom that gains a bond.
func (b Bonding) with(order BondOrder) Bonding {
	switch {
	case order == Triple || order == Quadruple:
		return OneTriple
	case order == Double && b == SingleBonds:
		return OneDouble
	case order == Double && b == OneDouble:
		return TwoDoubles
	}
	return b
}

// inAromaticRing turns the bonding of a Kekulé form into that of an aromatic ring.
func (b Bonding) inAromaticRing() Bonding {
	if b == SingleBonds || b == AromaticDonor {
		return AromaticDonor
	}
	return AromaticPi
}
