package oracle

import (
	"github.com/isosift/isosift/molecule"
)

// Isomer is a molecule, both as a plain tree and as a graph.
type Isomer struct {
	Tree
	Graph *molecule.Graph
}

// Isomers returns every isomer of a formula.
func Isomers(f molecule.Formula) []Isomer {
	elements := f.Elements()
	var counts, valences []int
	for _, e := range elements {
		counts, valences = append(counts, f.Count(e)), append(valences, e.Valence())
	}
	var isomers []Isomer
	for _, t := range Trees(counts, valences) {
		g := &molecule.Graph{}
		for v, next := range t.Neighbours() {
			e := elements[t.Labels[v]]
			g.Atoms = append(g.Atoms, molecule.Atom{Group: molecule.Group{Element: e, Hydrogens: e.Valence() - len(next)}})
		}
		for _, e := range t.Edges {
			g.Bonds = append(g.Bonds, molecule.Bond{A: e[0], B: e[1], Order: molecule.Single})
		}
		isomers = append(isomers, Isomer{t, g})
	}
	return isomers
}
