package screen

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/solver/graphs"
)

// Pareto returns the Pareto front of two or three aims, over the isomers of some formulas in
// place of Request.Formula: one candidate for each point that no isomer beats. One isomer beats
// another if it is better at some aim and worse at none. MoreTies marks a point that further
// isomers share.
//
// The candidates come best first by the first aim, and Rank numbers them. Top, Lowest,
// PerSequence and PerClass play no part. A deadline ends the search as it does [RankPooled].
func Pareto(ctx context.Context, r Request, formulas []molecule.Formula, aims []Aim) (Result, error) {
	if len(aims) < 2 || len(aims) > mostAims {
		return Result{}, fmt.Errorf("a front needs two or three quantities, not %d", len(aims))
	}
	r = r.WithDefaults()
	r.aims = aims
	var mutex sync.Mutex
	var shared front // of the formulas that are done
	note := func(s *Share) error {
		mutex.Lock()
		defer mutex.Unlock()
		for i := range s.Candidates {
			shared.add(frontPoint{costs: s.costsOf(i), foreign: true})
		}
		return nil
	}
	shares, err := searchPool(ctx, r, formulas, note, func(ctx context.Context, r Request) (share Share, _ error) {
		p, err := newWeighedProblem(ctx, r)
		if err != nil {
			return share, err
		}
		mutex.Lock()
		known := slices.Clone(shared.points)
		mutex.Unlock()
		own, err := frontOf(ctx, p, aims, known)
		for _, point := range own {
			point.candidate.MoreTies = point.shared
			share.add(point.candidate, point.costs)
		}
		return share, err
	})
	if err != nil {
		return Result{}, err
	}
	return Merge(r, shares, true), nil
}

func mergeFront(shares []Share) []Candidate {
	var all front
	for _, s := range shares {
		for i, c := range s.Candidates {
			all.add(frontPoint{costs: s.costsOf(i), shared: c.MoreTies, candidate: c})
		}
	}
	slices.SortFunc(all.points, func(a, b frontPoint) int { return slices.CompareFunc(a.costs[:], b.costs[:], figure.compare) })
	candidates := make([]Candidate, len(all.points))
	for i, point := range all.points {
		candidates[i] = point.candidate
		candidates[i].Rank, candidates[i].MoreTies = i+1, point.shared
	}
	return candidates
}

// against reports whether c is nowhere worse than other, and whether it is somewhere better.
func (c *costs) against(other *costs) (asGood, better bool) {
	for i := range c {
		order := c[i].compare(other[i])
		if order > 0 {
			return false, false
		}
		better = better || order < 0
	}
	return true, better
}

type frontPoint struct {
	costs costs
	// shared reports that more than one isomer has these costs.
	shared bool
	// foreign marks a point of another formula. It rules out what it beats, and no more, so
	// that it does not matter which formula was searched first.
	foreign bool
	// graph is that of an isomer from the search, which is described only if its point stays.
	graph     graphs.Graph
	candidate Candidate
}

// front is an archive of nondominated points: none beats another.
type front struct {
	points []frontPoint
	// lastDominator dominated the last costs asked about, and likely does the next.
	lastDominator int
}

// wants reports whether costs would add a point to the front, or the first tie to one. A point
// leaves only for one that beats it, and beating is transitive, so what is refused stays refused.
func (f *front) wants(c *costs) bool {
	for step := range f.points {
		i := (f.lastDominator + step) % len(f.points)
		point := &f.points[i]
		if asGood, better := point.costs.against(c); better || asGood && point.shared && !point.foreign {
			f.lastDominator = i
			return false
		}
	}
	return true
}

func (f *front) add(newPoint frontPoint) {
	for i := range f.points {
		point := &f.points[i]
		if asGood, better := point.costs.against(&newPoint.costs); better {
			return
		} else if asGood && point.foreign == newPoint.foreign {
			point.shared = true
			return
		}
	}
	f.points = slices.DeleteFunc(f.points, func(point frontPoint) bool {
		_, better := newPoint.costs.against(&point.costs)
		return better
	})
	f.points = append(f.points, newPoint)
}

// frontOf returns the points of one formula that neither its own isomers nor the known points
// beat, and those found before a deadline. It bounds by ideal points, the simplest of the bound sets
// in Ehrgott and Gandibleux, Computers & Operations Research 34, 2007.
func frontOf(ctx context.Context, p *problem, aims []Aim, known []frontPoint) ([]frontPoint, error) {
	s, f := newSifting(p, aims...), front{points: known}
	settled, err := p.catalogued()
	if err != nil {
		return nil, err
	}
	for _, e := range settled.passing() {
		f.add(frontPoint{costs: settled.costs(e, aims), candidate: settled.candidate(e.graph, solver.Optimal)})
	}
	s.sieve.Ties = 2 // one to show, and one to mark the point as shared
	err = s.branchAndBound(ctx, f.wants, func(g graphs.Graph, c *costs) error {
		if f.add(frontPoint{costs: *c, graph: g.Clone()}); len(f.points) > p.request.mostRows() {
			return p.request.tooManyRows()
		}
		return nil
	})
	if errors.Is(err, solver.ErrTooLarge) {
		return nil, err
	}
	d, own := newDescriber(p), slices.DeleteFunc(f.points, func(point frontPoint) bool { return point.foreign })
	for i := range own {
		if own[i].graph.Kind != nil {
			own[i].candidate = d.candidate(own[i].graph, solver.Optimal)
		}
	}
	return own, err
}
