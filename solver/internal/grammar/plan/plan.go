// Package plan reduces a space, its rules and some scores to what a search must tell apart:
// axes, blocks and slot types. It alone runs the rules, and it knows no vectors. The slot
// types come from forms.go, judges.go, surroundings.go, drafts.go and slots_build.go, in that
// order. Package grammar has the glossary.
package plan

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/internal/tally"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/search"
)

// Plan is the trees of a space, or else its graphs with some number of rings, reduced to what the
// grammar has to tell apart for some scores.
type Plan struct {
	N      int // vertices of a graph
	Pools  []int
	Sums   tally.Sums    // of the degrees and the excesses of a graph's vertices
	Kinds  []graphs.Kind // as in the space, with Max made a true bound
	Usable []int         // the kinds that such a graph can have
	// Rings is empty in the plan of the trees.
	Rings []RingClass
	// Cores is nil unless the plan is that of the graphs with CoreRings rings, which is 2 or more.
	Cores     graphs.Cores
	CoreRings int

	AxisOf []int // by kind
	Axes   []tally.Bin
	// ExcessAxis, unless it is NoAxis, is a last axis that counts excess and not vertices.
	ExcessAxis int
	// leavesRing reports, by axis, that some kind of it can stand off the ring.
	leavesRing []bool
	// Pure reports that each axis has one degree and, in each scale, one weight.
	Pure   bool
	Blocks [][]int

	Scales   []Scale
	Scorings []*Scoring
	// Objective is what a ranking minimises: the first scoring, with its sign.
	Objective *Measure
	// Plain reports that edges are single and that no rule looks beyond one edge.
	Plain bool

	Slots Slots
	// Tables is how many tables a reading keeps, at most.
	Tables int
}

const NoAxis = -1

// New returns the plan of a space's trees and one for each number of rings. It
// leaves out one that is plainly empty. The plans tell apart what the objective and any
// further scores need.
func New(ctx context.Context, s graphs.Space, o graphs.Objective, further ...graphs.Score) ([]*Plan, error) {
	if err := validateSpace(s); err != nil {
		return nil, err
	}
	for _, score := range append([]graphs.Score{o.Score}, further...) {
		if err := validateScore(score, len(s.Kinds)); err != nil {
			return nil, err
		}
	}
	n := order(s)
	var candidates, plans []*Plan
	if s.Trees {
		candidates = append(candidates, &Plan{Sums: tally.Sums{Degree: 2*n - 2, Excess: s.Excess}})
	}
	if rings := ringClasses(s.Rings, n); len(rings) > 0 && s.Excess >= 2 {
		candidates = append(candidates, &Plan{Sums: tally.Sums{Degree: 2 * n, Excess: s.Excess - 2}, Rings: rings})
	}
	if s.Cores != nil {
		if err := s.Cores.Check(ctx); err != nil {
			return nil, err
		}
		for rings, most := s.Cores.Rings(); rings <= most && 2*rings <= s.Excess; rings++ {
			candidates = append(candidates, &Plan{Sums: tally.Sums{Degree: 2 * (n - 1 + rings), Excess: s.Excess - 2*rings}, Cores: s.Cores, CoreRings: rings})
		}
	}
	for _, p := range candidates {
		p.N, p.Pools = n, s.Pools
		if err := p.build(ctx, s, o, further); err != nil {
			return nil, err
		}
		if len(p.Blocks) > 0 {
			plans = append(plans, p)
		}
	}
	return plans, nil
}

// Bytes returns about how much memory some plans hold. That of their cores has no bound.
func Bytes(plans []*Plan) (bytes int) {
	const perPlan, perHead, perShape, perStep, perBlock = 30_000, 100, 60, 60, 100
	for _, p := range plans {
		if p.HasCores() {
			return math.MaxInt
		}
		bytes += perPlan + perHead*p.Slots.Heads + perShape*len(p.Slots.Shapes) + perBlock*len(p.Blocks)
		for _, ring := range p.Slots.Rings {
			bytes += perStep * len(ring.Steps)
		}
	}
	return bytes
}

func (p *Plan) HasRing() bool { return len(p.Rings) > 0 }

// build works out the plan, and leaves it without blocks if it is plainly empty.
func (p *Plan) build(ctx context.Context, s graphs.Space, o graphs.Objective, further []graphs.Score) error {
	if !p.setKinds(s.Kinds) {
		return nil
	}
	if p.HasCores() {
		s.Rules = nil
	}
	p.Plain = !p.HasRing() && !p.HasCores() && p.Sums.Excess == 0 && len(s.Rules) == 0 &&
		!slices.ContainsFunc(p.Usable, func(kind int) bool { return len(p.Kinds[kind].Multiple) > 0 })
	if err := p.setScores(s, o, further); err != nil {
		return err
	}
	p.setAxes(o.PerSequence)
	p.placeAxes()
	if err := p.setBlocks(ctx); err != nil || len(p.Blocks) == 0 {
		return err
	}
	local, err := newSurroundings(ctx, p, s.Rules)
	if err != nil {
		return err
	}
	if p.Slots, err = newSlots(ctx, p, local); err != nil {
		return err
	}
	p.Tables = p.Slots.tables()
	for ring, steps := range p.Slots.Rings {
		var raised Flags
		for _, step := range steps.Steps {
			raised |= step.Flags
		}
		p.Rings[ring].Barren = raised != steps.Needed || len(steps.Steps) == 0
	}
	return nil
}

// setKinds finds the usable kinds. It reports false if a kind must occur and cannot.
func (p *Plan) setKinds(kinds []graphs.Kind) bool {
	p.Kinds = slices.Clone(kinds)
	for i := range p.Kinds {
		k := &p.Kinds[i]
		if size := p.Pools[k.Pool]; k.Max == 0 || k.Max > size {
			k.Max = size
		}
		degreeFits := k.Degree < p.N && (k.Degree > 0 || p.N == 1)
		if degreeFits && k.Max >= max(k.Min, 1) && k.Excess <= p.Sums.Excess && len(p.formsOf(i)) > 0 {
			p.Usable = append(p.Usable, i)
		} else if k.Min > 0 {
			return false
		}
	}
	return true
}

func (p *Plan) setScores(s graphs.Space, o graphs.Objective, further []graphs.Score) error {
	for _, score := range append([]graphs.Score{o.Score}, further...) {
		if err := p.addScoring(score, s.Allows); err != nil {
			return err
		}
	}
	p.Objective = p.Measure(0, -1)
	if o.Lowest {
		p.Objective = p.Measure(0, 1)
	}
	terms := p.Objective.Terms
	if o.CaterpillarBound && (len(terms) != 1 || len(p.Scales) != 1 || terms[0].Factor > 0 || p.Objective.HasLocalCosts()) {
		return errors.New("the caterpillar bound is declared for an objective that is not the highest VWWI")
	}
	return nil
}

// hasEdge reports whether a kind has an edge of some order.
func (p *Plan) hasEdge(kind int, order graphs.Order) bool {
	k := p.Kinds[kind]
	return slices.Contains(k.Multiple, order) || order == graphs.Single && len(k.Multiple) < k.Degree
}

// canBeParent reports whether anything can hang from a kind, or it can be a half.
func (p *Plan) canBeParent(kind int) bool { return p.Kinds[kind].Degree != 1 || p.N <= 2 }

func (p *Plan) setBlocks(ctx context.Context) error {
	vertexAxes := p.Axes
	if p.ExcessAxis != NoAxis {
		vertexAxes = p.Axes[:p.ExcessAxis]
	}
	all := tally.WithSums(vertexAxes, p.Pools, p.Sums)
	count := 0
	for range all { // counting is quick, and holds nothing
		count++
		if count%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		if count > limits.Sequences {
			return fmt.Errorf("%w: it is past the limit of %d sequences", search.ErrTooLarge, limits.Sequences)
		}
	}
	for counts := range all {
		block := append(make([]int, 0, len(p.Axes)), counts...)
		if p.ExcessAxis != NoAxis {
			block = append(block, p.Sums.Excess)
		}
		if (!p.HasRing() || len(p.AllRingSizes(block)) > 0) && (!p.HasCores() || p.mayHaveCore(block)) {
			p.Blocks = append(p.Blocks, block)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// Totals returns a block's total weight in each scale.
func (p *Plan) Totals(block []int) []float64 {
	totals := make([]float64, len(p.Scales))
	for i, s := range p.Scales {
		totals[i] = s.Weigh(block, p.Sums.Degree)
	}
	return totals
}
