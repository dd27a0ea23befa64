package molecule

import (
	"slices"

	"github.com/isosift/isosift/internal/topology"
)

// mostSteps bounds the work on one conjugated system. The steps that it takes to go through
// all drawings of an isomer depend neither on the order of the atoms nor on the first drawing,
// so every spelling is on the same side of this bound.
const mostSteps = 1 << 18

// drawingSearch is the memory for going through the drawings of a system. A drawing is held
// as the orders of the system's bonds.
type drawingSearch struct {
	queue  []string
	seen   map[string]bool
	orders []byte
	steps  int
	// The alternating path being followed.
	path   []int  // its bonds
	onPath []bool // by atom
}

// eachDrawing goes through the drawings that follow from the present one. It shows each
// alternating cycle of a drawing to swaps, which says whether it leads to a further drawing,
// and then asks goOn. It reports false if it ran out of steps.
func (p *perception) eachDrawing(swaps func(cycle []int) bool, goOn func() bool) bool {
	d := &p.search
	d.queue, d.steps, d.onPath = append(d.queue[:0], string(p.orders())), 0, topology.Zeroed(d.onPath, len(p.written.Atoms))
	if d.seen == nil || len(d.seen) > 64 { // clearing a map that has grown is slow
		d.seen = make(map[string]bool)
	}
	clear(d.seen)
	d.seen[d.queue[0]] = true
	for i := 0; i < len(d.queue); i++ {
		p.draw(d.queue[i])
		for _, start := range p.system.atoms {
			p.alternate(start, start, Double, true, swaps)
		}
		if d.steps > mostSteps {
			return false
		}
		if !goOn() {
			break
		}
	}
	return true
}

// alternate continues the path from start, which has reached an atom, by a bond of some order.
// It takes up a cycle only if start is its lowest atom, so as to meet each once, but follows
// the other paths too, so that the number of steps does not depend on which atom that is.
func (p *perception) alternate(start, atom int, order BondOrder, lowest bool, swaps func(cycle []int) bool) {
	d := &p.search
	if d.steps++; d.steps > mostSteps {
		return
	}
	d.onPath[atom] = true
	for _, l := range p.topology.Links(atom) {
		if !p.conjugated[l.Bond] || p.drawing[l.Bond].Order != order {
			continue
		}
		d.path = append(d.path, l.Bond)
		if !d.onPath[l.Atom] {
			p.alternate(start, l.Atom, order.swapped(), lowest && start < l.Atom, swaps)
		} else if l.Atom == start && lowest && swaps(d.path) {
			p.enqueueSwap(d.path)
		}
		d.path = d.path[:len(d.path)-1]
	}
	d.onPath[atom] = false
}

// swapped turns single into double, and double into single.
func (o BondOrder) swapped() BondOrder { return Single + Double - o }

// enqueueSwap adds the drawing that swapping a cycle gives, if it is new.
func (p *perception) enqueueSwap(cycle []int) {
	swap := func() {
		for _, bond := range cycle {
			p.drawing[bond].Order = p.drawing[bond].Order.swapped()
		}
	}
	swap()
	d, orders := &p.search, p.orders()
	swap()
	d.steps += len(orders)
	if !d.seen[string(orders)] {
		d.queue = append(d.queue, string(orders))
		d.seen[d.queue[len(d.queue)-1]] = true
	}
}

// orders returns the present drawing, in memory that the next call reuses.
func (p *perception) orders() []byte {
	p.search.orders = p.search.orders[:0]
	for _, bond := range p.system.bonds {
		p.search.orders = append(p.search.orders, byte(p.drawing[bond].Order))
	}
	return p.search.orders
}

func (p *perception) draw(orders string) {
	for i, bond := range p.system.bonds {
		p.drawing[bond].Order = BondOrder(orders[i])
	}
}

// eachSystem calls visit with each conjugated system of the drawing in turn.
func (p *perception) eachSystem(visit func()) {
	if !p.findConjugated() {
		return
	}
	for atom := range p.written.Atoms {
		if p.ringDoubles[atom] == 1 {
			p.takeSystem(atom)
			visit()
		}
	}
}

// drawingsBy returns those of the system that some swaps lead to, or nil if they are too many.
func (p *perception) drawingsBy(swaps func(cycle []int) bool) []string {
	done := p.eachDrawing(swaps, func() bool { return true })
	if p.draw(p.search.queue[0]); !done {
		return nil
	}
	return slices.Clone(p.search.queue)
}

// mostDrawings bounds what [Graph.Drawings] returns.
const mostDrawings = 4096

// Drawings returns the orders of the bonds in each Kekulé form of the isomer, or nil if there are
// too many. The molecule must pass [Graph.HasUsualValences].
//
// Deprecated: for isosift's own use.
func (g *Graph) Drawings() [][]BondOrder {
	p := g.perceive(false)
	defer p.release()
	all := [][]BondOrder{make([]BondOrder, len(g.Bonds))}
	for i, b := range p.drawing {
		all[0][i] = b.Order
	}
	p.eachSystem(func() {
		others, own := all, p.drawingsBy(isAromaticLength)
		if all = nil; len(others)*len(own) > mostDrawings {
			return
		}
		for _, orders := range own {
			for _, drawing := range others {
				drawing = slices.Clone(drawing)
				for i, bond := range p.system.bonds {
					drawing[bond] = BondOrder(orders[i])
				}
				all = append(all, drawing)
			}
		}
	})
	return all
}

// NeedsKekule reports whether the aromatic atoms of the molecule could also be joined by the
// double bonds of another isomer, as those of biphenylene can. Lower case is then not enough.
//
// Deprecated: for isosift's own use.
func (g *Graph) NeedsKekule() bool {
	p := g.perceive(false)
	defer p.release()
	return p.needsKekule()
}

func (p *perception) needsKekule() (needs bool) {
	if !p.hasUnusualSystem || !slices.Contains(p.aromatic, true) {
		return false
	}
	isPlain := func(bond int) bool {
		isAromatic := func(l topology.Link) bool { return p.aromatic[l.Bond] }
		b := p.drawing[bond]
		return !slices.ContainsFunc(p.topology.Links(b.A), isAromatic) || !slices.ContainsFunc(p.topology.Links(b.B), isAromatic)
	}
	p.eachSystem(func() {
		own := p.drawingsBy(isAromaticLength)
		if own != nil && !needs { // with too many, every alternating cycle counts as aromatic anyway
			needs = len(p.drawingsBy(func(cycle []int) bool { return !slices.ContainsFunc(cycle, isPlain) })) != len(own)
		}
	})
	return needs
}
