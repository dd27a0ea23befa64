package topology

import "slices"

// Symmetries returns every way to renumber a connected graph that keeps its bonds, each as the new
// number of each atom. The first changes nothing. It gives up, and reports false, if there are more
// than so many, or if they are too hard to find; when that is depends on the numbering.
//
// It places the atoms in breadth-first order, each beside the image of its parent, and backtracks.
func (g *Graph) Symmetries(most int) (all [][]int, ok bool) {
	tree := g.Walk(0, nil)
	image, taken := slices.Repeat([]int{-1}, g.Atoms()), make([]bool, g.Atoms())
	steps := 20 * (most + g.Atoms()) * g.Atoms()
	var place func(at int) bool
	try := func(at, to int) bool {
		atom := tree.Order[at]
		if steps--; taken[to] || !g.canMove(atom, to, image) {
			return steps > 0
		}
		image[atom], taken[to] = to, true
		goesOn := place(at + 1)
		image[atom], taken[to] = -1, false
		return goesOn
	}
	place = func(at int) bool {
		if at == g.Atoms() {
			all = append(all, slices.Clone(image))
			return len(all) <= most
		}
		for _, l := range g.Links(image[tree.Order[tree.Parent[at]]]) {
			if !try(at, l.Atom) {
				return false
			}
		}
		return true
	}
	for to := range g.Atoms() {
		if !try(0, to) {
			return nil, false
		}
	}
	slices.SortFunc(all, slices.Compare)
	return all, true
}

// canMove reports whether an atom's image would have its degree, and its bonds to the atoms that have an image.
func (g *Graph) canMove(atom, to int, image []int) bool {
	if g.Degree(atom) != g.Degree(to) {
		return false
	}
	for _, l := range g.Links(atom) {
		if image[l.Atom] >= 0 && g.BondBetween(to, image[l.Atom]) < 0 {
			return false
		}
	}
	return true
}

// BondBetween returns the bond of two atoms, or -1.
func (g *Graph) BondBetween(a, b int) int {
	for _, l := range g.Links(a) {
		if l.Atom == b {
			return l.Bond
		}
	}
	return -1
}

// Hanging is a connected graph with rings, as its core and the branches that hang from that.
type Hanging struct {
	// Atoms lists those of the core, and then the others, each after its parent. The other fields
	// know an atom by its place in this list.
	Atoms []int
	// Parent is the place from which each hangs, and Stem the bond. Both are -1 in the core.
	Parent, Stem []int
	CoreAtoms    int
	// CoreBonds are the bonds of the core, and Ends the places that each joins.
	CoreBonds []int
	Ends      [][2]int
}

// Hang divides a connected graph with rings into its core and its branches.
func (g *Graph) Hang() (h Hanging) {
	degrees, _ := g.Core()
	places := slices.Repeat([]int{-1}, g.Atoms())
	h.Atoms, h.Parent, h.Stem = make([]int, 0, g.Atoms()), make([]int, 0, g.Atoms()), make([]int, 0, g.Atoms())
	h.CoreBonds, h.Ends = make([]int, 0, g.Atoms()+4), make([][2]int, 0, g.Atoms()+4) // as a rule, enough
	add := func(atom, parent, stem int) {
		places[atom] = len(h.Atoms)
		h.Atoms, h.Parent, h.Stem = append(h.Atoms, atom), append(h.Parent, parent), append(h.Stem, stem)
	}
	for atom, degree := range degrees {
		if degree > 0 {
			add(atom, -1, -1)
		}
	}
	h.CoreAtoms = len(h.Atoms)
	for place := 0; place < len(h.Atoms); place++ {
		for _, l := range g.Links(h.Atoms[place]) {
			if other := places[l.Atom]; other < 0 {
				add(l.Atom, place, l.Bond)
			} else if place < other && other < h.CoreAtoms {
				h.CoreBonds, h.Ends = append(h.CoreBonds, l.Bond), append(h.Ends, [2]int{place, other})
			}
		}
	}
	return h
}

// OfEnds is [Of] for bonds that are given by their two atoms alone.
func OfEnds(atoms int, ends [][2]int) *Graph {
	bonds := make([]bond, 0, 64)
	for _, e := range ends {
		bonds = append(bonds, bond{A: e[0], B: e[1]})
	}
	return Of(atoms, bonds)
}
