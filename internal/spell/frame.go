package spell

import (
	"slices"

	"github.com/isosift/isosift/internal/topology"
)

// Frame is the way through the core of a molecule with several rings: the order of its atoms, and
// where the brackets and the ring numbers stand. It depends on the bare skeleton alone, so all
// isomers on one skeleton share it.
type Frame struct {
	stops []stop
	// images are the ways to lay the stops on the skeleton, one for each of its symmetries.
	images []image
	// Whole reports that no symmetry was left out, for being one of too many. Only then is the
	// spelling the same for any numbering of the atoms.
	Whole bool
}

// stop is one atom on the way. It knows atoms and bonds by their canonical numbers.
type stop struct {
	atom     int
	bond     int // by which it is reached, or -1
	opens    bool
	closures []closure
	isLast   bool // of its chain
	closes   int  // how many brackets
}

// closure is one end of a bond that is written as a ring number.
type closure struct {
	bond, number int
	isFirst      bool
}

// image gives the caller's atom for each stop, and its bond for each canonical one.
type image struct{ atoms, bonds []int }

// mostImages is more than a core of 30 atoms can have.
const mostImages = 5000

// NewFrame returns that of a skeleton: a connected graph whose atoms have two bonds or more.
func NewFrame(atoms int, ends [][2]int) *Frame {
	given := topology.OfEnds(atoms, ends)
	defer given.Release()
	order := given.Canonical(make([]uint64, atoms), make([]uint8, len(ends))).Order
	canonicalEnds := renumbered(ends, order)
	canonical := canonicalFrame(atoms, canonicalEnds)

	bonds := make([]int, len(ends)) // by canonical bond
	for bond, e := range canonicalEnds {
		bonds[bond] = given.BondBetween(order[e[0]], order[e[1]])
	}
	f := &Frame{stops: canonical.stops, Whole: canonical.Whole, images: make([]image, len(canonical.images))}
	for i, im := range canonical.images {
		f.images[i] = image{lookUp(order, im.atoms), lookUp(bonds, im.bonds)}
	}
	return f
}

func lookUp(table, positions []int) []int {
	values := make([]int, len(positions))
	for i, position := range positions {
		values[i] = table[position]
	}
	return values
}

// newCanonicalFrame returns that of a skeleton whose atoms and bonds have their canonical numbers.
func newCanonicalFrame(atoms int, ends [][2]int) *Frame {
	g := topology.OfEnds(atoms, ends)
	defer g.Release()
	f := &Frame{stops: bestWay(g)}
	symmetries, whole := g.Symmetries(mostImages)
	if f.Whole = whole; !whole {
		symmetries = [][]int{make([]int, atoms)}
		for atom := range atoms {
			symmetries[0][atom] = atom
		}
	}
	for _, moved := range symmetries {
		im := image{make([]int, atoms), make([]int, len(ends))}
		for i, s := range f.stops {
			im.atoms[i] = moved[s.atom]
		}
		for bond, e := range ends {
			im.bonds[bond] = g.BondBetween(moved[e[0]], moved[e[1]])
		}
		f.images = append(f.images, im)
	}
	return f
}

// renumbered returns the bonds between the places that their atoms have in some order, sorted.
func renumbered(ends [][2]int, order []int) [][2]int {
	places, sorted := make([]int, len(order)), make([][2]int, len(ends))
	for place, atom := range order {
		places[atom] = place
	}
	for i, e := range ends {
		sorted[i] = [2]int{min(places[e[0]], places[e[1]]), max(places[e[0]], places[e[1]])}
	}
	slices.SortFunc(sorted, func(a, b [2]int) int { return (a[0]-b[0])*len(order) + a[1] - b[1] })
	return sorted
}

// bestWay tries several starts, and takes the way that reads best: with few brackets, and few
// atoms that have two ring numbers. That gives C1CCC2CCCCC2C1.
func bestWay(g *topology.Graph) []stop {
	const mostStarts = 16
	w := tour{graph: g, place: make([]int, g.Atoms()), stops: make([]stop, 0, g.Atoms())}
	bestStart, least := 0, -1
	for start := 0; start < min(g.Atoms(), mostStarts) && least != 0; start++ {
		if clumsiness := w.from(start); least < 0 || clumsiness < least {
			bestStart, least = start, clumsiness
		}
	}
	w.from(bestStart)
	w.numberRings()
	return w.stops
}

// tour goes through a graph depth first.
type tour struct {
	graph *topology.Graph
	stops []stop
	place []int // in stops plus 1, by atom
	// clumsiness counts what makes the way hard to read.
	clumsiness int
}

func (w *tour) from(start int) (clumsiness int) {
	clear(w.place)
	w.stops, w.clumsiness = w.stops[:0], 0
	w.visit(start, -1)
	return w.clumsiness
}

// visit goes on to the neighbour with the fewest ways on (Warnsdorff's rule), which leaves the fewest dead ends.
func (w *tour) visit(atom, bond int) {
	here := len(w.stops)
	w.stops = append(w.stops, stop{atom: atom, bond: bond, isLast: true})
	w.place[atom] = len(w.stops)
	numbers := w.graph.Degree(atom) - min(1, bond+1)
	for previous := -1; ; numbers-- {
		next := topology.Link{Atom: -1}
		for _, l := range w.graph.Links(atom) {
			if w.place[l.Atom] == 0 && (next.Atom < 0 || w.waysOn(l.Atom) < w.waysOn(next.Atom)) {
				next = l
			}
		}
		if next.Atom < 0 {
			break
		}
		if previous >= 0 { // the chain before was not the last, so it goes in brackets
			w.stops[previous].opens = true
			w.stops[len(w.stops)-1].closes++
			w.clumsiness += 3
		}
		previous, w.stops[here].isLast = len(w.stops), false
		w.visit(next.Atom, next.Bond)
	}
	w.clumsiness += max(0, numbers-1)
}

func (w *tour) waysOn(atom int) (ways int) {
	for _, l := range w.graph.Links(atom) {
		if w.place[l.Atom] == 0 {
			ways++
		}
	}
	return ways
}

// numberRings gives each bond that the tour did not take the lowest number that is free.
func (w *tour) numberRings() {
	var open []int // the bond that has each number less 1, or -1
	for i := range w.stops {
		s := &w.stops[i]
		var opening []int
		for _, l := range w.graph.Links(s.atom) {
			if other := w.place[l.Atom] - 1; l.Bond == s.bond || l.Bond == w.stops[other].bond {
				continue
			} else if other < i {
				s.closures = append(s.closures, closure{l.Bond, slices.Index(open, l.Bond) + 1, false})
			} else {
				opening = append(opening, l.Bond)
			}
		}
		for _, bond := range opening {
			if !slices.Contains(open, -1) {
				open = append(open, -1)
			}
			free := slices.Index(open, -1)
			open[free], s.closures = bond, append(s.closures, closure{bond, free + 1, true})
		}
		for _, c := range s.closures { // last, since C11 would read as a bond from an atom to itself
			if !c.isFirst {
				open[c.number-1] = -1
			}
		}
	}
}
