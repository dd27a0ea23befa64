package screen

import (
	"fmt"
	"math"

	"github.com/isosift/isosift/internal/descriptor"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
)

// objective gives the solver the score to rank by. A model's terms are sums over pairs
// of atoms or over bonds, or else the same for all isomers, so the search is as exact
// for a model as for the VWWI.
func (p *problem) objective() (solver.Objective, error) {
	o := solver.Objective{Lowest: p.Lowest, PerSequence: p.PerSequence}
	if p.Model == nil {
		o.Terms = []solver.Term{{Factor: 1, Weights: p.weights}}
		return o, nil
	}
	for _, t := range p.Model.Terms {
		factor := t.Coefficient / math.Pow(float64(p.Formula.HeavyAtoms()), float64(t.PerAtoms))
		if d, _ := descriptor.Find(t.Descriptor); d.OfFormula || factor == 0 {
			continue
		}
		if term, ok := p.pairTerm(t, factor); ok {
			o.Terms = append(o.Terms, term)
			continue
		}
		perBond := bondTerms[t.Descriptor]
		if perBond == nil {
			return o, fmt.Errorf("model %q cannot be ranked exactly: %s is not a sum over bonds; fit it without that term, or pipe list into score", p.Model.Name, t.Descriptor)
		}
		for a, g := range p.groups {
			if len(o.EdgeCost) == a {
				o.EdgeCost = append(o.EdgeCost, make([]float64, len(p.groups)))
			}
			for b, h := range p.groups {
				o.EdgeCost[a][b] += float64(factor * perBond(g, h))
			}
		}
	}
	return o, nil
}

// pairTerm returns a term that is a sum of distances, if t is one.
func (p *problem) pairTerm(t model.Term, factor float64) (solver.Term, bool) {
	switch t.Descriptor {
	case "vwwi":
		return solver.Term{Factor: factor, Weights: p.weigh(t.Weights)}, true
	case "wiener":
		return solver.Term{Factor: factor, Weights: p.byKind(anyGroup)}, true
	case "terminal_wiener":
		return solver.Term{Factor: factor, Weights: p.byKind(func(g molecule.Group) float64 { return oneIf(g.Degree() == 1) })}, true
	case "hydroxyl_distance":
		return solver.Term{Factor: 2 * factor, Weights: p.byKind(hydroxyl), Other: p.byKind(anyGroup)}, true
	}
	return solver.Term{}, false
}

// bondTerms give what one bond of a tree adds to a descriptor.
var bondTerms = map[string]func(a, b molecule.Group) float64{
	"polarity":        func(a, b molecule.Group) float64 { return (degree(a) - 1) * (degree(b) - 1) },
	"zagreb1":         func(a, b molecule.Group) float64 { return degree(a) + degree(b) },
	"zagreb2":         func(a, b molecule.Group) float64 { return degree(a) * degree(b) },
	"randic":          func(a, b molecule.Group) float64 { return 1 / math.Sqrt(max(1, degree(a)*degree(b))) },
	"carbinol_degree": func(a, b molecule.Group) float64 { return hydroxyl(a)*degree(b) + hydroxyl(b)*degree(a) },
}

func degree(g molecule.Group) float64 { return float64(g.Degree()) }
func anyGroup(molecule.Group) float64 { return 1 }
func hydroxyl(g molecule.Group) float64 {
	return oneIf(g == molecule.Group{Element: molecule.O, Hydrogens: 1})
}

func oneIf(condition bool) float64 {
	if condition {
		return 1
	}
	return 0
}
