package compile

import (
	"math"

	"github.com/isosift/isosift/descriptor"
	"github.com/isosift/isosift/internal/hint"
	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver/graphs"
)

// Sum is a quantity as the search adds it up: for each isomer, the link of a constant plus a score.
// A link never falls, so the order of the scores is that of the values.
type Sum struct {
	score    graphs.Score
	constant float64
	link     model.Link
	integer  bool
	// low and high are the window on its value; see Within.
	low, high float64
}

// ModelSum returns the predictions of one of [Spec.Models] as a sum, or says why they are none.
func ModelSum(k *Kinds, m *model.Model) (*Sum, error) {
	f, s := k.Formula, &Sum{constant: m.Intercept, link: m.Link}
	for _, t := range m.Terms {
		d, _ := descriptor.Find(t.Descriptor) // the model is valid
		factor := t.Coefficient / math.Pow(float64(f.HeavyAtoms()), float64(t.PerAtoms))
		switch {
		case factor == 0:
		case d.OfFormula:
			value, _ := t.Value(nil, DescribeFormula(f)) // it needs no graph, and is known
			s.constant += float64(t.Coefficient * value)
		case !k.addDescriptor(&s.score, d, factor, t):
			return nil, hint.Errorf("model %q cannot be ranked exactly: %s is not a sum over bonds; fit it without that term, or %v",
				m.Name, d.Name, hint.ScoreList)
		}
	}
	if part := m.PartFor(f); part != nil {
		sized := part.For(f)
		s.constant += sized.Constant()
		sizedPart{k, part, sized.Coefficient, new([]model.Feature)}.addTo(&s.score)
	}
	return s, nil
}

// DescriptorSum returns one of [Spec.Descriptors] as a sum, or nil if it is none.
func DescriptorSum(k *Kinds, name string, table Weigher) *Sum {
	d, _ := descriptor.Find(name) // the spec is valid
	s := &Sum{integer: d.Integer}
	if !d.NeedsTable {
		table = model.Term{}
	}
	if d.OfFormula {
		s.constant = d.Value(DescribeFormula(k.Formula))
	} else if !k.addDescriptor(&s.score, d, 1, table) {
		return nil
	}
	return s
}

// WienerSum returns the Wiener index with a weight for each kind.
func WienerSum(weights []float64) *Sum {
	return &Sum{score: graphs.Score{Terms: []graphs.Term{{Factor: 1, Weights: weights}}}}
}

// Objective ranks by the sum. The best caterpillar bounds only a weighted Wiener index, from above.
func (s *Sum) Objective(lowest, perSequence bool) graphs.Objective {
	score := s.score
	isWiener := len(score.Edges) == 0 && len(score.Vertices) == 0 && score.Ring == nil && len(score.Terms) == 1 && score.Terms[0].Other == nil
	return graphs.Objective{Score: score, Lowest: lowest, PerSequence: perSequence, CaterpillarBound: isWiener && (score.Terms[0].Factor < 0) == lowest}
}

// Within sets a window on the sum's value, and returns its score under that window. Since the link
// never falls, its inverse takes the one window to the other. Values tie within a relative tolerance.
func (s *Sum) Within(low, high, tolerance float64) graphs.Quantity {
	s.low, s.high = low, high
	q := graphs.Quantity{Score: s.score, Min: s.link.Invert(low) - s.constant, Max: s.link.Invert(high) - s.constant}
	if s.integer { // no value lies near a half, so none is in doubt
		q.Min, q.Max = math.Ceil(q.Min-1e-9)-0.5, math.Floor(q.Max+1e-9)+0.5
		return q
	}
	// Near an end, the finished molecule decides. That reaches well past a tie.
	size := math.Abs(s.constant)
	for _, end := range []float64{q.Min, q.Max} {
		if !math.IsInf(end, 0) {
			size = max(size, math.Abs(end))
		}
	}
	if s.link != (model.Link{}) {
		size++ // a part of the value is a step of that size in the sum
	}
	q.Doubt = min(100*tolerance*size, limits.MaxCoefficient)
	return q
}

// ValueAt returns the value for a bound of the score. No isomer that passes lies beyond the
// window, so one that is found right on its end cannot be beaten.
func (s *Sum) ValueAt(score float64) float64 {
	return min(max(s.link.Apply(s.constant+score), s.low), s.high)
}

// DescribeFormula returns the descriptors that all isomers share.
func DescribeFormula(f molecule.Formula) *molecule.Descriptors {
	d := &molecule.Descriptors{Carbons: f.Count(molecule.C), HeavyAtoms: f.HeavyAtoms()}
	for _, e := range append(f.Elements(), molecule.H) {
		mass, _ := molecule.Group{Element: e}.Mass()
		d.Mass += float64(mass * float64(f.Count(e)))
	}
	return d
}

// atoms returns an atom of each kind. The table has all their weights.
func (k *Kinds) atoms(table Weigher) []descriptor.Atom {
	atoms := make([]descriptor.Atom, len(k.Types))
	for kind, weight := range k.Weigh(table) {
		atoms[kind] = descriptor.Atom{Group: k.Types[kind].Group, Degree: k.Types[kind].Degree(), Weight: weight}
	}
	return atoms
}

// addDescriptor adds factor times a descriptor to a score, with the weights of a table. It
// reports false for a descriptor that is no sum.
func (k *Kinds) addDescriptor(s *graphs.Score, d descriptor.Definition, factor float64, table Weigher) bool {
	atoms := k.atoms(table)
	if d.OverCore != nil {
		s.Cores = append(s.Cores, coreTermOf(d, factor, atoms, k.Formula.HeavyAtoms()))
	}
	if d.OverPairs != nil {
		s.Terms = append(s.Terms, pairTerm(d.OverPairs, factor, atoms))
	}
	if d.OverBonds != nil {
		s.Edges = append(s.Edges, graphs.EdgeTerm{Factor: factor, Value: func(a, b int, _ graphs.Order) float64 {
			return d.OverBonds(atoms[a], atoms[b])
		}})
	}
	if d.OverRing != nil {
		addRingCost(s, func(size int) float64 { return factor * d.OverRing(size) })
	}
	if d.OverRingAtoms != nil {
		s.Vertices = append(s.Vertices, graphs.Cost{Visit: func(v graphs.Vertex, _ []graphs.Link) float64 {
			if v.RingSize == 0 {
				return 0
			}
			return factor * d.OverRingAtoms(v.RingSize, atoms[v.Kind])
		}})
	}
	return d.OverPairs != nil || d.OverBonds != nil
}

func addRingCost(s *graphs.Score, cost func(size int) float64) {
	others := s.Ring
	s.Ring = cost
	if others != nil {
		s.Ring = func(size int) float64 { return others(size) + cost(size) }
	}
}

// pairTerm returns factor times a sum of distances, for an atom of each kind.
func pairTerm(sum *descriptor.PairSum, factor float64, atoms []descriptor.Atom) graphs.Term {
	term := graphs.Term{Factor: factor}
	for _, a := range atoms {
		term.Weights = append(term.Weights, sum.Weight(a))
	}
	if sum.Other != nil {
		term.Factor *= 2 // the solver takes the mean of a pair's two products, not their sum
		for _, a := range atoms {
			term.Other = append(term.Other, sum.Other(a))
		}
	}
	return term
}
