// Package rank gives the graphs of a space best first, and vouches for their order. It bounds
// the blocks, and solves those that come first. Package grammar has the glossary.
package rank

import (
	"cmp"
	"context"
	"errors"
	"iter"
	"math"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/core/necklace"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// Graphs yields the top best graphs of a space, best first, or all of them if top is 0.
// The order, ties included, depends neither on top nor on the settings. The graph yielded
// is reused.
func Graphs(ctx context.Context, s graphs.Space, o graphs.Objective, top int, settings search.Settings) iter.Seq2[graphs.Graph, error] {
	return parallel.Stream(func(yield func(graphs.Graph) bool) error {
		r, err := newRanking(ctx, s, o, top, settings)
		if err != nil {
			return err
		}
		for _, part := range r.parts {
			if err := r.queueBlocks(ctx, part); err != nil {
				return err
			}
		}
		for done := 0; top == 0 || done < top; done++ {
			g, ok, err := r.next(ctx)
			if err != nil || !ok || !yield(g) {
				return err
			}
		}
		return nil
	})
}

// Check returns, at once, the error of a ranking that is invalid or sure to be too large.
func Check(ctx context.Context, s graphs.Space, o graphs.Objective, top int, settings search.Settings) error {
	_, err := newRanking(ctx, s, o, top, settings)
	return err
}

// Effort forecasts what one table over all the blocks of a ranking takes.
func Effort(s graphs.Space, o graphs.Objective) (search.Effort, error) {
	plans, err := plan.New(context.Background(), s, o)
	var need search.Effort
	for _, p := range plans {
		need = need.Then(tables.NewLattice(p, p.Blocks...).RankEffort())
	}
	return need, err
}

// ranking merges the rankings of the blocks, by best-first search. A block waits in the queue
// under a lower bound of its cost, and is looked at more closely only when it comes first. So
// a block that is never solved holds no graph better than those given.
type ranking struct {
	parts       []*rankedPart
	blocks      int // of all parts
	perSequence bool
	top         int
	settings    search.Settings

	queue   search.Heap[*block]
	last    *block  // gave the last graph, and is not in the queue
	held    float64 // bytes that the blocks hold
	refined int     // how often a block was taken a stage further
	solved  int     // how many blocks reached the last stage
}

// rankedPart is a plan, with the means to bound its blocks.
type rankedPart struct {
	plan         *plan.Plan
	bounders     []bounder
	caterpillars *caterpillars // if they are the bounder
}

// bounder raises the lower bounds of some of a plan's blocks, which start at −Inf.
type bounder interface {
	bound(ctx context.Context, bounds []float64, settings search.Settings) error
}

// block is the state of one block.
type block struct {
	id     int
	part   *rankedPart
	counts []int
	stage  stage
	cost   float64 // a lower bound or, once solved, the cost of graph
	graph  graphs.Graph
	// order gives the block's further graphs. It is nil until they are needed.
	order *blockOrder
	bytes float64
}

// blockBytes is the memory of a block that waits in the queue.
const blockBytes = 250

type stage int

const (
	roughBound stage = iota
	caterpillarBound
	solved
)

func (b *block) Before(c *block) bool { return b.cost < c.cost || b.cost == c.cost && b.id < c.id }

func newRanking(ctx context.Context, s graphs.Space, o graphs.Objective, top int, settings search.Settings) (*ranking, error) {
	if top < 0 {
		return nil, errors.New("top must not be negative")
	}
	plans, err := plan.New(ctx, s, o)
	if err != nil {
		return nil, err
	}
	r := &ranking{perSequence: o.PerSequence, top: top, settings: settings.WithDefaults()}
	for _, p := range plans {
		r.blocks += len(p.Blocks)
	}
	var need search.Effort
	for _, p := range plans {
		part, effort, err := r.newPart(ctx, p, s, o.CaterpillarBound)
		if err != nil {
			return nil, err
		}
		r.parts, need = append(r.parts, part), need.Then(effort)
	}
	return r, r.settings.Admit(need)
}

// newPart chooses how to bound the blocks of a plan, and forecasts the effort that is sure
// to be spent on them.
func (r *ranking) newPart(ctx context.Context, p *plan.Plan, s graphs.Space, caterpillarBound bool) (*rankedPart, search.Effort, error) {
	part := &rankedPart{plan: p}
	var need search.Effort
	if caterpillarBound {
		part.caterpillars = newCaterpillars(p)
	}
	var err error
	if part.caterpillars != nil {
		part.bounders = []bounder{part.caterpillars}
	} else if linear := newLinearBound(p, s); linear != nil { // its tables are small beside the queue
		part.bounders, need.Bytes = []bounder{linear}, blockBytes*float64(len(p.Blocks))
	} else if part.bounders, need, err = planBands(ctx, p, r.settings); err != nil {
		return nil, need, err
	}
	if err := necklace.CheckLayouts(p, need); err != nil {
		return nil, need, err
	}
	if !r.perSequence || r.top != 0 && r.top < r.blocks {
		return part, need, nil
	}
	for _, counts := range p.Blocks { // every block will be solved
		if err := ctx.Err(); err != nil {
			return nil, need, err
		}
		if part.caterpillars.canSolve() && p.Plain {
			need = need.Then(part.caterpillars.effort(counts))
		} else {
			need = need.Then(tables.NewLattice(p, counts).RankEffort())
		}
	}
	need.Bytes += float64(len(p.Blocks)) * graphBytes(p)
	return part, need, nil
}

func graphBytes(p *plan.Plan) float64 { return 16 * float64(p.N) }

// queueBlocks puts every block of a plan in the queue, under the cheapest bound there is.
func (r *ranking) queueBlocks(ctx context.Context, part *rankedPart) error {
	blocks := part.plan.Blocks
	bounds := slices.Repeat([]float64{math.Inf(-1)}, len(blocks))
	for _, b := range part.bounders {
		if err := b.bound(ctx, bounds, r.settings); err != nil {
			return err
		}
	}
	for i, bound := range bounds {
		r.queue.Push(&block{id: len(r.queue), part: part, counts: blocks[i], cost: bound})
	}
	return ctx.Err()
}

// next returns the next graph.
func (r *ranking) next(ctx context.Context) (graphs.Graph, bool, error) {
	if err := r.requeueLast(ctx); err != nil {
		return graphs.Graph{}, false, err
	}
	for len(r.queue) > 0 && !math.IsInf(r.queue[0].cost, 1) {
		if err := cmp.Or(ctx.Err(), r.settings.Fit(r.held)); err != nil {
			return graphs.Graph{}, false, err
		}
		if r.queue[0].stage == solved {
			r.last = r.queue.Pop()
			return r.last.graph, true, nil
		}
		if err := r.refineFirst(ctx); err != nil {
			return graphs.Graph{}, false, err
		}
	}
	return graphs.Graph{}, false, nil
}

// requeueLast puts the block of the last graph back in the queue, under its next graph.
func (r *ranking) requeueLast(ctx context.Context) error {
	b := r.last
	if b == nil {
		return nil
	}
	r.last = nil
	r.held -= b.bytes
	if r.perSequence {
		return nil
	}
	if b.order == nil {
		order, _, err := r.solve(ctx, b, r.settings)
		if err != nil {
			return err
		}
		b.order = order
	}
	cost, err := b.order.next(ctx, &b.graph, r.settings)
	if err == nil && !math.IsInf(cost, 1) {
		b.cost, b.bytes = cost, b.order.bytes()
		r.held += b.bytes
		r.queue.Push(b)
	}
	return err
}

// solve writes the best graph of a block, and returns its cost and the order of the rest.
func (r *ranking) solve(ctx context.Context, b *block, settings search.Settings) (*blockOrder, float64, error) {
	l := tables.NewLattice(b.part.plan, b.counts)
	c, err := tables.NewCosts(ctx, l, nil, l.RankEffort(), settings)
	if err != nil {
		return nil, 0, err
	}
	order := &blockOrder{costs: c}
	if !l.Plan.HasRing() {
		order.rough = newBestTrees(c)
	} else if order.rough, err = newBestRings(ctx, c, r.expected(b), settings); err != nil {
		return nil, 0, err
	}
	cost, err := order.next(ctx, &b.graph, settings)
	return order, cost, err
}

// expected returns how many graphs of a block are likely to be needed.
func (r *ranking) expected(b *block) int {
	if r.perSequence || !b.isOnly() && b.stage != solved {
		return 1
	}
	return cmp.Or(r.top, math.MaxInt32)
}

// isOnly reports whether a block is the only one of its plan.
func (b *block) isOnly() bool { return len(b.part.plan.Blocks) == 1 }

// refineFirst takes the first unsolved blocks one stage further, side by side. It
// takes more at a time as the search goes on, which wastes little and keeps the
// workers busy.
func (r *ranking) refineFirst(ctx context.Context) error {
	extra := min(r.refined/8, 16*r.settings.Workers)
	var batch []*block
	for len(batch) <= extra && len(r.queue) > 0 && r.queue[0].stage != solved {
		batch = append(batch, r.queue.Pop())
	}
	memory := &parallel.Memory{
		Bytes:    r.settings.MaxMemory - int64(r.held),
		Workers:  min(len(batch), r.settings.Workers),
		TooLarge: search.ErrTooLarge,
	}
	refine := func(b *block) error {
		return memory.Run(func(bytes int64) error { return r.refine(ctx, b, r.share(bytes, memory.Workers)) })
	}
	for i, err := range slices.Collect(parallel.Map(memory.Workers, slices.Values(batch), refine)) {
		// A block that is not first may never be needed, so its failure can wait.
		if err != nil && i == 0 {
			return err
		}
		if b := batch[i]; b.stage == solved {
			r.held += b.bytes
			r.solved++
		}
		r.queue.Push(batch[i])
	}
	r.refined += len(batch)
	if len(batch) > 1 {
		r.settings.Progress(float64(r.solved) / float64(r.blocks))
	}
	return nil
}

// share returns the settings for one of several jobs that run side by side.
func (r *ranking) share(bytes int64, jobs int) search.Settings {
	s := r.settings
	s.MaxMemory, s.Workers = bytes, s.Workers/jobs
	if r.refined >= 8 { // from here on the batches report, and not each block
		s.Progress = func(float64) {}
	}
	return s
}

// refine takes a block one stage further, or leaves it as it was.
func (r *ranking) refine(ctx context.Context, b *block, settings search.Settings) error {
	p, caterpillars := b.part.plan, b.part.caterpillars
	if b.stage == roughBound && caterpillars.canSolve() {
		t, cost, err := caterpillars.best(ctx, b.counts, settings)
		if err != nil {
			return err
		}
		if r.perSequence && caterpillars.allowed(t) {
			b.stage, b.cost, b.bytes = solved, cost, graphBytes(p)
			b.graph = graphs.Graph{Parent: t.Parent, Kind: t.Kind, Order: slices.Repeat([]graphs.Order{graphs.Single}, p.N)}
		} else {
			b.stage, b.cost = caterpillarBound, loosen(cost, cost)
		}
		return nil
	}
	order, cost, err := r.solve(ctx, b, settings)
	if err != nil {
		return err
	}
	b.stage, b.cost, b.bytes = solved, cost, graphBytes(p)
	// Most blocks never give a second graph, so one keeps its tables only if there are few, and room.
	const fewBlocks = 8
	if b.isOnly() || !r.perSequence && len(p.Blocks) <= fewBlocks && order.bytes() < float64(r.settings.MaxMemory)/fewBlocks {
		b.order = order
	}
	return nil
}

// loosen lowers a bound by far more than the rounding of sums of that magnitude.
func loosen(bound, magnitude float64) float64 { return bound - 1e-11*math.Abs(magnitude) }
