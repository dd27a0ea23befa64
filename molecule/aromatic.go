package molecule

import (
	"slices"
	"sync"

	"github.com/isosift/isosift/internal/topology"
)

// This file decides which bonds are aromatic, by the rule that [Graph.Types] states. A drawing
// is a Kekulé form. Swapping the single and double bonds round an alternating cycle gives
// another, of the same isomer if the cycle has 6, 10, 14... atoms. No swap leaves a conjugated
// system, so each system is judged by itself, by going through its drawings.

// perception is a molecule with its aromatic bonds found.
type perception struct {
	written  *Graph
	topology *topology.Graph
	// By bond:
	drawing    []Bond // one drawing of the isomer
	varies     []bool // single in some of its drawings, and double in others
	aromatic   []bool
	conjugated []bool // a single or double ring bond whose atoms each have one double ring bond

	// hasUnusualSystem says that some conjugated system has a cycle, and is more than a lone aromatic ring.
	hasUnusualSystem bool

	ringDoubles []int // by atom
	places      []int // by atom, in the canonical order; nil until needed
	system      system
	search      drawingSearch
}

// system is the conjugated bonds that hang together, and their atoms.
type system struct {
	atoms, bonds []int
	fives        []five
}

// five is the bonds of a ring of four atoms of a system and a donor, from the donor round.
// It is aromatic if the second and fourth are double in some drawing.
type five [5]int

var perceptions = sync.Pool{New: func() any { return new(perception) }}

// perceive judges a valid graph, and takes one that has no Kekulé form as it is marked.
//
// Lower case does not say which way a cycle of 4, 8, 12... atoms alternates. With several rings,
// or if alwaysSettle is set, [perception.settle] does. Otherwise [Graph.Kekule] does.
func (g *Graph) perceive(alwaysSettle bool) *perception {
	p := perceptions.Get().(*perception)
	p.written, p.topology, p.hasUnusualSystem = g, g.topology(), false
	p.varies, p.aromatic = topology.Zeroed(p.varies, len(g.Bonds)), topology.Zeroed(p.aromatic, len(g.Bonds))
	var ok bool
	if p.drawing, ok = g.drawing(p.drawing); !ok {
		for i, b := range g.Bonds {
			p.aromatic[i] = b.Order == Aromatic
		}
		return p
	}
	p.eachSystem(func() { p.judge(alwaysSettle) })
	return p
}

func (p *perception) release() {
	p.topology.Release()
	p.written, p.topology, p.places = nil, nil, nil
	perceptions.Put(p)
}

// findConjugated reports false, and stops, if too few bonds are double for an aromatic ring.
func (p *perception) findConjugated() bool {
	doubles := 0
	for _, b := range p.drawing {
		if b.Order == Double {
			doubles++
		}
	}
	if doubles < 2 {
		return false
	}
	rings := p.topology.RingSystems()
	p.ringDoubles, p.conjugated = topology.Zeroed(p.ringDoubles, len(p.written.Atoms)), p.conjugated[:0]
	for i, b := range p.drawing {
		if b.Order == Double && rings[i] > 0 {
			p.ringDoubles[b.A]++
			p.ringDoubles[b.B]++
		}
	}
	// The partner of a cumulated atom has a double bond that cannot move.
	for i, b := range p.drawing {
		if b.Order == Double && rings[i] > 0 && p.ringDoubles[b.A]+p.ringDoubles[b.B] > 2 {
			p.ringDoubles[b.A]++
			p.ringDoubles[b.B]++
		}
	}
	for i, b := range p.drawing {
		p.conjugated = append(p.conjugated, rings[i] > 0 && b.Order <= Double && p.ringDoubles[b.A] == 1 && p.ringDoubles[b.B] == 1)
	}
	return true
}

// takeSystem gathers the system of an atom, and strikes its atoms from ringDoubles.
func (p *perception) takeSystem(first int) {
	s := &p.system
	reached := p.topology.Walk(first, func(l topology.Link) bool { return p.conjugated[l.Bond] })
	s.atoms, s.bonds, s.fives = append(s.atoms[:0], reached.Order...), s.bonds[:0], s.fives[:0]
	for _, atom := range s.atoms {
		p.ringDoubles[atom] = 0
		for _, l := range p.topology.Links(atom) {
			if p.conjugated[l.Bond] && atom < l.Atom {
				s.bonds = append(s.bonds, l.Bond)
			} else if p.isDonor(l.Atom) {
				p.findFives(five{l.Bond}, [5]int{l.Atom, atom}, 1)
			}
		}
	}
}

func (p *perception) isDonor(atom int) bool {
	isMultiple := func(l topology.Link) bool { return p.drawing[l.Bond].Order != Single }
	return p.written.Atoms[atom].Element.canDonate() && !slices.ContainsFunc(p.topology.Links(atom), isMultiple)
}

// findFives continues a path of n bonds from a donor, and keeps each ring in one direction.
func (p *perception) findFives(ring five, atoms [5]int, n int) {
	for _, l := range p.topology.Links(atoms[n]) {
		ring[n] = l.Bond
		if n == 4 && l.Atom == atoms[0] && ring[0] < ring[4] {
			p.system.fives = append(p.system.fives, ring)
		} else if n < 4 && p.conjugated[l.Bond] && !slices.Contains(atoms[:n], l.Atom) {
			atoms[n+1] = l.Atom
			p.findFives(ring, atoms, n+1)
		}
	}
}

func isAromaticLength(cycle []int) bool { return len(cycle)%4 == 2 }

// judge marks the aromatic bonds of the system.
func (p *perception) judge(alwaysSettle bool) {
	s := &p.system
	isCycle := len(s.bonds) == len(s.atoms) && p.isUnbranched()
	switch {
	case len(s.bonds) < len(s.atoms): // with no cycle, there is one drawing
		p.markFives()
	case isCycle && isAromaticLength(s.bonds) && len(s.fives) == 0: // as in most molecules
		p.markVarying(s.bonds...)
	default:
		p.hasUnusualSystem = true
		done, open := p.markDrawings()
		if done && open && (alwaysSettle || p.topology.OnlyRing() == nil) {
			if done = p.settle(); done {
				done, _ = p.markDrawings()
			}
		}
		if !done && !isCycle {
			p.markEverySwap()
		}
	}
}

func (p *perception) isUnbranched() bool {
	return !slices.ContainsFunc(p.system.atoms, func(atom int) bool {
		bonds := 0
		for _, l := range p.topology.Links(atom) {
			if p.conjugated[l.Bond] {
				bonds++
			}
		}
		return bonds != 2
	})
}

func (p *perception) markVarying(bonds ...int) {
	for _, bond := range bonds {
		p.varies[bond], p.aromatic[bond] = true, true
	}
}

func (p *perception) markFive(ring five) {
	for _, bond := range ring {
		p.aromatic[bond] = true
	}
}

// markFives marks the rings of five that the drawing makes aromatic, and counts them.
func (p *perception) markFives() (count int) {
	for _, ring := range p.system.fives {
		if p.drawing[ring[1]].Order == Double && p.drawing[ring[3]].Order == Double {
			p.markFive(ring)
			count++
		}
	}
	return count
}

// markDrawings marks what is aromatic in each drawing of the isomer, until nothing is left to
// mark. It reports whether it finished, and whether lower case leaves the isomer open.
func (p *perception) markDrawings() (done, open bool) {
	s := &p.system
	done = p.eachDrawing(func(cycle []int) bool {
		if !isAromaticLength(cycle) {
			open = open || p.isLowerCase(cycle)
			return false
		}
		p.markVarying(cycle...)
		return true
	}, func() bool {
		p.markFives()
		return slices.ContainsFunc(s.bonds, func(bond int) bool { return !p.varies[bond] }) ||
			slices.ContainsFunc(s.fives, func(ring five) bool { return !p.aromatic[ring[0]] || !p.aromatic[ring[4]] })
	})
	return done, open
}

func (p *perception) isLowerCase(cycle []int) bool {
	return !slices.ContainsFunc(cycle, func(bond int) bool { return p.written.Bonds[bond].Order != Aromatic })
}

// settle takes, of the drawings that lower case may stand for, the one with the most aromatic
// cycles, as biphenylene with two benzene rings. The canonical order of the atoms breaks a tie.
// It clears the system's marks, and reports whether it finished.
func (p *perception) settle() bool {
	s := &p.system
	if p.places == nil {
		p.places = make([]int, len(p.written.Atoms))
		for place, atom := range label(p.topology, p.written.Atoms, p.written.Bonds).Order {
			p.places[atom] = place
		}
	}
	rank := func(bond int) int {
		a, b := p.places[p.drawing[bond].A], p.places[p.drawing[bond].B]
		return min(a, b)*len(p.places) + max(a, b)
	}
	slices.SortFunc(s.bonds, func(a, b int) int { return rank(a) - rank(b) })
	best, most, cycles := "", -1, 0
	done := p.eachDrawing(func(cycle []int) bool {
		if isAromaticLength(cycle) {
			cycles++
		}
		return p.isLowerCase(cycle)
	}, func() bool {
		cycles += p.markFives()
		if orders := string(p.orders()); cycles > most || cycles == most && orders < best {
			best, most = orders, cycles
		}
		cycles = 0
		return true
	})
	if done {
		p.draw(best)
	}
	for _, bond := range s.bonds {
		p.varies[bond], p.aromatic[bond] = false, false
	}
	for _, ring := range s.fives {
		p.aromatic[ring[0]], p.aromatic[ring[4]] = false, false
	}
	return done
}

// markEverySwap judges a system with too many drawings as if cycles of any length could be
// swapped, which takes one matching for each bond. That is the rule itself wherever all
// alternating cycles have 6, 10, 14... atoms, as in any sheet of hexagons without holes.
func (p *perception) markEverySwap() {
	s := &p.system
	var bonds []Bond
	for _, bond := range s.bonds {
		bonds = append(bonds, p.drawing[bond])
	}
	// With the double bonds first, a matching starts from the drawing.
	slices.SortFunc(bonds, func(a, b Bond) int { return int(b.Order) - int(a.Order) })
	roles := make([]matchRole, len(p.written.Atoms))
	drawWith := func(doubles ...int) (partners []int32, ok bool) {
		for _, atom := range s.atoms {
			roles[atom] = mustMatch
		}
		for _, bond := range doubles {
			roles[p.drawing[bond].A], roles[p.drawing[bond].B] = staysOut, staysOut
		}
		partners, left := match(roles, bonds, func(b Bond) bool { return roles[b.A] == mustMatch && roles[b.B] == mustMatch })
		return partners, left == unmatched
	}
	for _, single := range s.bonds {
		if p.varies[single] || p.drawing[single].Order == Double {
			continue
		}
		if partners, ok := drawWith(single); ok {
			for _, bond := range s.bonds {
				if b := p.drawing[bond]; bond == single || (b.Order == Double) != (int(partners[b.A]) == b.B) {
					p.markVarying(bond)
				}
			}
		}
	}
	for _, ring := range s.fives {
		if _, ok := drawWith(ring[1], ring[3]); ok {
			p.markFive(ring)
		}
	}
}
