package screen

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
)

// problem is a request in the solver's terms: each group is a kind of vertex.
type problem struct {
	Request
	groups  []molecule.Group
	weights []float64 // by kind
}

func newProblem(r Request) (*problem, error) {
	p := &problem{Request: r.WithDefaults()}
	if err := p.validate(); err != nil {
		return nil, err
	}
	for _, allowed := range p.Constraints.Allowed(p.Formula) {
		g := allowed.Pattern.Group
		weight, err := p.Weights.Weight(g)
		if err != nil {
			with := p.Constraints
			with.Groups = append(slices.Clone(with.Groups), molecule.GroupRange{Pattern: allowed.Pattern, Min: 1, Max: allowed.Max})
			for range with.Sequences(p.Formula) {
				return nil, fmt.Errorf("%w, which isomers of %v can hold; add it to the table, or rule it out with a family or with groups %v=0", err, p.Formula, allowed.Pattern)
			}
		}
		p.groups, p.weights = append(p.groups, g), append(p.weights, weight)
	}
	return p, nil
}

// Check returns the error that [Rank] would give for a bad request, at once.
func Check(_ context.Context, r Request) error {
	_, err := newProblem(r)
	return err
}

// vertices gives a sequence to the solver, by kind.
func (p *problem) vertices(s molecule.Sequence) []solver.Vertices {
	vertices := make([]solver.Vertices, len(p.groups))
	for _, entry := range s {
		kind := slices.Index(p.groups, entry.Group)
		vertices[kind] = solver.Vertices{Degree: entry.Group.Degree(), Weight: p.weights[kind], Count: entry.Count}
	}
	return vertices
}

// Rank returns the best isomer of each sequence, best first.
func Rank(ctx context.Context, r Request) (Result, error) {
	p, err := newProblem(r)
	if err != nil {
		return Result{}, err
	}
	if !p.PerSequence {
		return Result{}, errors.New("only the best isomer of each sequence can be ranked; add --per-sequence")
	}
	type outcome struct {
		tree solver.Tree
		err  error
	}
	var candidates []Candidate
	d := p.newDescriber()
	for o := range parallel.Map(p.Settings.Workers, p.Constraints.Sequences(p.Formula), func(s molecule.Sequence) (o outcome) {
		o.tree, o.err = solver.BestCaterpillar(ctx, p.vertices(s), p.Settings)
		return o
	}) {
		if o.err != nil {
			return Result{}, o.err
		}
		candidates = append(candidates, Candidate{Isomer: d.describe(o.tree), Status: solver.Optimal})
	}
	p.sort(candidates)
	return Result{p.number(candidates), solver.Optimal}, nil
}
