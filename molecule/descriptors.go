package molecule

import (
	"errors"
	"fmt"
	"math"

	"github.com/isosift/isosift/internal/edgesum"
)

// Descriptors are numbers that describe a molecule's graph without hydrogens. Every
// bond has length 1, and "pairs" are unordered pairs of atoms.
type Descriptors struct {
	// VWWI sums weight × weight × distance over pairs. It is 0 if no weights were given.
	VWWI       float64
	Carbons    int
	HeavyAtoms int
	// Mass is in g/mol, or 0 for a molecule with an element that formulas do not support.
	Mass float64
	// Wiener sums the distances of pairs, TerminalWiener those of pairs of atoms with
	// one neighbour, and HyperWiener (distance + distance²)/2.
	Wiener, TerminalWiener, HyperWiener int64
	// Polarity counts the pairs three bonds apart.
	Polarity int
	// Zagreb1 sums the squared degrees, and Zagreb2 the product of each bond's degrees.
	Zagreb1, Zagreb2 int
	// Randic sums 1/√ of that product.
	Randic float64
	// BalabanJ is bonds/(rings + 1) times the sum, over bonds, of 1/√ of the product of
	// the two atoms' distance sums.
	BalabanJ float64
	Diameter int
	// HydroxylDistance sums the distances from each OH to all atoms.
	HydroxylDistance int64
	// CarbinolDegree sums, for each OH, the degree of the atom that bears it.
	CarbinolDegree int
}

// ErrFragments is the error for a graph that is more than one molecule.
var ErrFragments = errors.New("it has more than one fragment, and distances exist only within one molecule")

// Describe returns the descriptors of a connected molecule. weights is by atom, or
// nil. The cost is linear without rings, and atoms × bonds with them.
func (g *Graph) Describe(weights []float64) (Descriptors, error) {
	if err := g.validate(); err != nil {
		return Descriptors{}, err
	}
	if weights == nil {
		weights = make([]float64, len(g.Atoms))
	} else if len(weights) != len(g.Atoms) {
		return Descriptors{}, fmt.Errorf("there are %d weights for %d atoms", len(weights), len(g.Atoms))
	}
	adjacency := g.adjacency()
	tree := adjacency.search(0)
	if len(tree.order) < len(g.Atoms) {
		return Descriptors{}, ErrFragments
	}
	d := Descriptors{HeavyAtoms: len(g.Atoms)}
	var distanceSums []int64
	if len(g.Bonds) < len(g.Atoms) {
		distanceSums = d.measureTree(adjacency, tree, weights)
	} else {
		distanceSums = d.measureAllPairs(adjacency, weights)
	}

	var mass, randic, balaban edgesum.Sum
	massKnown := true
	for i, a := range g.Atoms {
		neighbours := adjacency.neighbours(i)
		d.Zagreb1 += len(neighbours) * len(neighbours)
		if a.Element == C {
			d.Carbons++
		}
		if a == (Atom{Group: Group{O, 1}}) && len(neighbours) == 1 {
			d.HydroxylDistance += distanceSums[i]
			d.CarbinolDegree += adjacency.degree(int(neighbours[0]))
		}
		m, known := a.Mass()
		mass.Add(m)
		massKnown = massKnown && known
	}
	for _, b := range g.Bonds {
		product := adjacency.degree(b.A) * adjacency.degree(b.B)
		d.Zagreb2 += product
		randic.Add(1 / math.Sqrt(float64(product)))
		balaban.Add(1 / math.Sqrt(float64(distanceSums[b.A]*distanceSums[b.B])))
	}
	if massKnown {
		d.Mass = mass.Value()
	}
	d.Randic, d.BalabanJ = randic.Value(), balaban.Value()*float64(len(g.Bonds))/float64(len(g.Bonds)-len(g.Atoms)+2)
	return d, nil
}

// measureTree sets the descriptors that need distances, and returns each atom's sum of
// distances. It joins each branch to its parent, from the leaves up.
func (d *Descriptors) measureTree(a adjacency, t searchTree, weights []float64) []int64 {
	type branch struct {
		// The atoms, and the sums of their distances to the top and of the squares.
		atoms, distances, squares int64
		ends                      int64
		height                    int
	}
	n := len(t.order)
	branches := make([]branch, n)
	var ends, squares int64
	for place, atom := range t.order {
		if branches[place].atoms = 1; a.degree(atom) == 1 {
			branches[place].ends, ends = 1, ends+1
		}
	}
	for place := n - 1; place > 0; place-- {
		b, p := branches[place], &branches[t.parent[place]]
		b.distances, b.squares, b.height = b.distances+b.atoms, b.squares+2*b.distances+b.atoms, b.height+1
		d.Wiener += b.atoms * (int64(n) - b.atoms)
		d.TerminalWiener += b.ends * (ends - b.ends)
		d.Polarity += (a.degree(t.order[place]) - 1) * (a.degree(t.order[t.parent[place]]) - 1)
		d.Diameter = max(d.Diameter, p.height+b.height)
		squares += p.atoms*b.squares + 2*p.distances*b.distances + p.squares*b.atoms
		*p = branch{p.atoms + b.atoms, p.distances + b.distances, p.squares + b.squares, p.ends + b.ends, max(p.height, b.height)}
	}
	d.HyperWiener, d.VWWI = (d.Wiener+squares)/2, edgesum.VWWI(t.parent, t.order, weights)
	sums := make([]int64, n)
	sums[t.order[0]] = branches[0].distances
	for place := 1; place < n; place++ {
		sums[t.order[place]] = sums[t.order[t.parent[place]]] + int64(n) - 2*branches[place].atoms
	}
	return sums
}

// measureAllPairs is measureTree for a graph with rings, by a search from each atom.
func (d *Descriptors) measureAllPairs(a adjacency, weights []float64) []int64 {
	n := len(weights)
	sums, scratch := make([]int64, n), make([]int32, 2*n+1)
	seenFrom, queue := scratch[:n], scratch[n:]
	var vwwi edgesum.Sum
	for from := range n {
		mark := int32(from + 1)
		seenFrom[from], queue[0] = mark, int32(from)
		var weighted float64
		var toEnds int64
		// queue[start:end] is the atoms at one distance.
		for distance, start, end := int64(0), 0, 1; start < end; distance++ {
			next, weight := end, 0.0
			for _, atom := range queue[start:end] {
				neighbours := a.neighbours(int(atom))
				if weight += weights[atom]; len(neighbours) == 1 {
					toEnds += distance
				}
				for _, neighbour := range neighbours {
					queue[next] = neighbour
					if seenFrom[neighbour] != mark {
						next++
					}
					seenFrom[neighbour] = mark
				}
			}
			atoms := int64(end - start)
			weighted += weight * float64(distance)
			sums[from] += atoms * distance
			d.HyperWiener += atoms * distance * (distance + 1)
			if d.Diameter = max(d.Diameter, int(distance)); distance == 3 {
				d.Polarity += int(atoms)
			}
			start, end = end, next
		}
		if d.Wiener += sums[from]; a.degree(from) == 1 {
			d.TerminalWiener += toEnds
		}
		vwwi.Add(weights[from] * weighted)
	}
	// Each pair has been met from both ends.
	d.Wiener, d.TerminalWiener, d.HyperWiener, d.Polarity, d.VWWI = d.Wiener/2, d.TerminalWiener/2, d.HyperWiener/4, d.Polarity/2, vwwi.Value()/2
	return sums
}
