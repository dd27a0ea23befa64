package screen

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/weights"
)

// problem is a request in the solver's terms. Each element is a pool of vertices,
// and each of its groups a kind.
type problem struct {
	Request
	groups  []molecule.Group // by kind
	space   solver.Space
	weights []float64 // by kind, once weigh has run
}

func newProblem(r Request) (*problem, error) {
	p := &problem{Request: r.WithDefaults()}
	if err := p.validate(); err != nil {
		return nil, err
	}
	p.setKinds(p.Constraints.Allowed(p.Formula))
	return p, nil
}

// newWeighedProblem is newProblem for work that scores isomers.
func newWeighedProblem(ctx context.Context, r Request) (*problem, error) {
	p, err := newProblem(r)
	if err != nil {
		return nil, err
	}
	tables := []*weights.Table{p.Weights}
	if p.Model != nil {
		for _, t := range p.Model.Terms {
			if t.Weights != nil {
				tables = append(tables, t.Weights)
			}
		}
	}
	for _, table := range tables {
		if err := p.dropUnweighed(ctx, table); err != nil {
			return nil, err
		}
	}
	p.weights = p.weigh(p.Weights)
	return p, nil
}

func (p *problem) setKinds(allowed []molecule.GroupRange) {
	elements := p.Formula.Elements()
	p.groups, p.space = nil, solver.Space{}
	for _, e := range elements {
		p.space.Pools = append(p.space.Pools, p.Formula.Count(e))
	}
	for kind, r := range allowed {
		g := r.Pattern.Group
		p.groups = append(p.groups, g)
		p.space.Kinds = append(p.space.Kinds, solver.Kind{Pool: slices.Index(elements, g.Element), Degree: g.Degree(), Min: r.Min, Max: r.Max})
		for other, h := range p.groups {
			if !p.Constraints.AllowsBond(g, h) {
				p.space.Forbidden = append(p.space.Forbidden, [2]int{kind, other})
			}
		}
	}
}

// dropUnweighed leaves out the groups that a table lacks, and fails if that would
// lose an isomer.
func (p *problem) dropUnweighed(ctx context.Context, table *weights.Table) error {
	for _, g := range slices.Clone(p.groups) {
		_, missing := table.Weight(g)
		if missing == nil {
			continue
		}
		with, without := p.Constraints, molecule.GroupRange{Pattern: molecule.Pattern{Group: g}}
		with.Groups = append(slices.Clone(with.Groups), molecule.GroupRange{Pattern: without.Pattern, Min: 1, Max: limits.Atoms})
		for sequence := range with.Sequences(p.Formula) {
			if possible, err := p.hasIsomer(ctx, sequence); err != nil {
				return err
			} else if possible {
				return fmt.Errorf("%w, which isomers of %v can hold; add it to the table, or rule it out with --family or --groups %v", missing, p.Formula, without)
			}
		}
		p.Constraints.Groups = append(slices.Clone(p.Constraints.Groups), without)
		p.setKinds(p.Constraints.Allowed(p.Formula))
	}
	return nil
}

// weigh returns the weight of each kind in a table that has them all.
func (p *problem) weigh(table *weights.Table) []float64 {
	return p.byKind(func(g molecule.Group) float64 {
		weight, _ := table.Weight(g)
		return weight
	})
}

func (p *problem) byKind(value func(molecule.Group) float64) []float64 {
	values := make([]float64, len(p.groups))
	for kind, g := range p.groups {
		values[kind] = value(g)
	}
	return values
}

// hasIsomer reports whether the rules on bonds leave a sequence any isomer.
func (p *problem) hasIsomer(ctx context.Context, s molecule.Sequence) (bool, error) {
	one := &problem{Request: p.Request}
	var exactly []molecule.GroupRange
	for _, entry := range s {
		exactly = append(exactly, molecule.GroupRange{Pattern: molecule.Pattern{Group: entry.Group}, Min: entry.Count, Max: entry.Count})
	}
	one.setKinds(exactly)
	for _, err := range one.space.Sequences(ctx, p.Settings) {
		return err == nil, p.explain(err)
	}
	return false, nil
}

// explain adds the formula to an error of the solver, and a way out of a search
// that is too large.
func (p *problem) explain(err error) error {
	if !errors.Is(err, solver.ErrTooLarge) {
		return err
	}
	return fmt.Errorf("%v: %w; narrow it with --family, with --groups that rule groups out (CH0=0), with a smaller --top, "+
		"or with --weights mass or unit, which are far cheaper than other tables; or raise --max-memory", p.Formula, err)
}
