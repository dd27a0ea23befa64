package screen

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
)

// Sequence is a sequence of groups with the paper's vertex degree and weight
// sequences: by falling degree, and within a degree by falling weight.
type Sequence struct {
	Groups  molecule.Sequence
	Degrees []int
	Weights []float64
	// Monotone reports that no internal vertex outweighs one of higher degree.
	Monotone bool
}

// Sequences yields each sequence that has an isomer under the constraints.
func Sequences(ctx context.Context, r Request) iter.Seq2[Sequence, error] {
	return func(yield func(Sequence, error) bool) {
		p, err := newProblem(r)
		if err != nil {
			yield(Sequence{}, err)
			return
		}
		for groups := range p.Constraints.Sequences(p.Formula) {
			if err := ctx.Err(); err != nil {
				yield(Sequence{}, err)
				return
			}
			if !yield(p.weighted(groups), nil) {
				return
			}
		}
	}
}

func (p *problem) weighted(groups molecule.Sequence) Sequence {
	vertices := p.vertices(groups)
	slices.SortFunc(vertices, func(a, b solver.Vertices) int {
		return cmp.Or(cmp.Compare(b.Degree, a.Degree), cmp.Compare(b.Weight, a.Weight))
	})
	s := Sequence{Groups: groups, Monotone: true}
	for _, v := range vertices {
		if n := len(s.Weights); n > 0 && v.Degree > 1 && v.Weight > s.Weights[n-1] {
			s.Monotone = false
		}
		for range v.Count {
			s.Degrees, s.Weights = append(s.Degrees, v.Degree), append(s.Weights, v.Weight)
		}
	}
	return s
}
