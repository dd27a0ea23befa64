// Package sift searches under windows on several scores. sifter.go prunes the listing by a table
// for each end of a window, and values.go adds up the distinct scores where they are few.
// Package grammar has the glossary.
package sift

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/core/centroid"
	"github.com/isosift/isosift/solver/internal/grammar/core/necklace"
	"github.com/isosift/isosift/solver/internal/grammar/count"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// Graphs yields the graphs of a space that pass a sieve. The graph yielded is reused.
func Graphs(ctx context.Context, s graphs.Space, sieve graphs.Sieve, settings search.Settings) iter.Seq2[graphs.Graph, error] {
	return parallel.Stream(func(yield func(graphs.Graph) bool) error {
		return eachBlock(ctx, s, sieve, settings, false, func(b *sievedBlock) (bool, error) {
			if sieve.NewSequence != nil {
				sieve.NewSequence()
			}
			if reachable, err := b.read(ctx); err != nil || !reachable {
				return true, err
			}
			// A plain ranking comes here only for its cores, and bounds alone settle the rest of it.
			if isPlainRanking := s.Cores != nil && len(b.criteria) == 1; b.sought > 0 && !isPlainRanking {
				if values, err := b.valueSets(ctx); err != nil {
					return false, err
				} else if values != nil {
					return values.sift(ctx, yield)
				}
			}
			return newSifter(ctx, b, yield).run()
		})
	})
}

// CountPassing returns the number of graphs of a space that pass a sieve.
func CountPassing(ctx context.Context, s graphs.Space, sieve graphs.Sieve, settings search.Settings) (*big.Int, error) {
	sieve.Worth, sieve.NewSequence = nil, nil
	sieve.Quantities = slices.Clone(sieve.Quantities)
	for i := range sieve.Quantities {
		sieve.Quantities[i].Seek = graphs.Neither
	}
	total := new(big.Int)
	return total, eachBlock(ctx, s, sieve, settings, true, func(b *sievedBlock) (bool, error) {
		count, err := b.count(ctx)
		if err == nil {
			total.Add(total, count)
		}
		return true, err
	})
}

// eachBlock calls visit for the blocks of a space, until it returns false or an error.
func eachBlock(ctx context.Context, s graphs.Space, sieve graphs.Sieve, settings search.Settings, isCount bool, visit func(*sievedBlock) (bool, error)) error {
	settings = settings.WithDefaults()
	var scores []graphs.Score
	for i, q := range sieve.Quantities {
		if math.IsNaN(q.Min) || math.IsNaN(q.Max) || !plan.UsableCost(q.Doubt) {
			return fmt.Errorf("the window of quantity %d is not made of numbers", i)
		}
		scores = append(scores, q.Score)
	}
	prepared, err := prepare(ctx, s, sieve, scores)
	if err != nil {
		return err
	}
	var blocks []*sievedBlock
	var need search.Effort
	quiet := settings
	quiet.Progress = func(float64) {}
	for _, p := range prepared.plans {
		for _, counts := range p.Blocks {
			b := newSievedBlock(tables.NewLattice(p, counts), &prepared.bounds[len(blocks)], &sieve, quiet)
			blocks, need = append(blocks, b), need.Then(b.effort())
			if err := ctx.Err(); err != nil {
				return err
			}
		}
	}
	if err := settings.Admit(need); err != nil {
		return err
	}
	// A listing gives its graphs as it goes, and the others only at their end.
	if isCount || slices.ContainsFunc(blocks, func(b *sievedBlock) bool { return b.sought > 0 }) {
		if err := checkReach(ctx, blocks); err != nil {
			return err
		}
	}
	for i, b := range blocks {
		blocks[i] = nil // its tables can go once it is done
		b.progress = func(fraction float64) { settings.Progress((float64(i) + fraction) / float64(len(blocks))) }
		if more, err := visit(b); err != nil || !more {
			return err
		}
		b.release()
		b.progress(1)
	}
	return nil
}

// sievedBlock is one block under a sieve. Each quantity that is sought, and each end of a
// window, is a criterion: a reading of the grammar for the least of some cost.
type sievedBlock struct {
	lattice  *tables.Lattice
	grammar  *tables.Grammar
	sieve    *graphs.Sieve
	settings search.Settings
	progress func(fraction float64)
	known    *knownBound

	criteria []criterion // those that are sought come first
	sought   int
	best     []float64 // scratch space for Sieve.Worth
	// sizes are the positions, in the criteria's ring tables, of the sizes that may pass.
	sizes []int
}

type criterion struct {
	measure *plan.Measure
	most    float64 // the end of the window, as a cost
	doubt   float64
	costs   *tables.Costs
	rings   *necklace.Bounds
	// A graph that costs over limit is outside the window, and one up to sure inside.
	limit, sure int64
}

func newSievedBlock(l *tables.Lattice, known *knownBound, sieve *graphs.Sieve, settings search.Settings) *sievedBlock {
	b := &sievedBlock{lattice: l, known: known, sieve: sieve, settings: settings}
	var others []criterion
	for i, q := range sieve.Quantities {
		low := criterion{measure: l.Plan.Measure(i+1, 1), most: q.Max, doubt: q.Doubt}
		high := criterion{measure: l.Plan.Measure(i+1, -1), most: -q.Min, doubt: q.Doubt}
		for _, c := range []criterion{low, high} {
			if c.measure.Sign == float64(q.Seek) {
				b.criteria = append(b.criteria, c)
			} else if !math.IsInf(c.most, 1) {
				others = append(others, c)
			}
		}
	}
	b.sought, b.best = len(b.criteria), make([]float64, len(b.criteria))
	b.criteria = append(b.criteria, others...)
	if len(b.criteria) == 0 { // costs of nothing still tell which symbols derive anything
		b.criteria = []criterion{{measure: l.Plan.Objective, most: math.Inf(1)}}
	}
	return b
}

func (b *sievedBlock) effort() search.Effort {
	one, criteria := b.lattice.RankEffort(), float64(len(b.criteria))
	return search.Effort{Bytes: criteria * one.Bytes, Steps: criteria * one.Steps}
}

// read fills the criteria's tables. It stops, and reports false, as soon as one of them shows
// that no graph of the block can pass.
func (b *sievedBlock) read(ctx context.Context) (bool, error) {
	if b.isKnownToFail() {
		return false, nil
	}
	var err error
	if b.grammar, err = tables.NewGrammar(ctx, b.lattice); err != nil {
		return false, err
	}
	var least [][]int64 // by size of ring, or in one row for trees; and then by criterion
	block := b.lattice.Blocks[0]
	narrow := func() bool {
		if ctx.Err() == nil { // else the bounds may be unfinished
			b.noteBound(least)
		}
		b.sizes = slices.DeleteFunc(b.sizes, func(size int) bool { return !b.admits(least[size]) })
		return len(b.sizes) > 0
	}
	for i := range b.criteria {
		c := &b.criteria[i]
		if err := b.readCriterion(ctx, c); err != nil {
			return false, err
		}
		if b.lattice.Plan.HasCores() { // each has bounds of its own
			continue
		}
		for size := len(least); size < c.places(); size++ {
			b.sizes, least = append(b.sizes, size), append(least, nil)
		}
		for _, size := range b.sizes {
			least[size] = append(least[size], c.roughLeast(ctx, size, block))
		}
		if !narrow() || ctx.Err() != nil {
			return false, ctx.Err()
		}
	}
	// The walks of a ring are far dearer than all that, so they come only now.
	for i := 0; i < len(b.criteria) && b.lattice.Plan.HasRing(); i++ {
		found, err := b.criteria[i].leastOfRings(ctx, b.sizes, b.settings.Workers)
		if err != nil {
			return false, err
		}
		for j, size := range b.sizes {
			least[size][i] = found[j]
		}
		if !narrow() {
			return false, nil
		}
	}
	if b.sought > 0 {
		slices.SortStableFunc(b.sizes, func(x, y int) int { return cmp.Compare(least[x][0], least[y][0]) })
	}
	return true, nil
}

func (b *sievedBlock) release() {
	for _, c := range b.criteria {
		if c.costs != nil {
			c.costs.Release()
		}
	}
}

func (b *sievedBlock) readCriterion(ctx context.Context, c *criterion) (err error) {
	if c.costs, err = tables.ReadCosts(ctx, b.grammar, tables.NewPrices(b.grammar, c.measure, nil), b.settings); err != nil {
		return err
	}
	if b.lattice.Plan.HasRing() {
		c.rings = necklace.NewBounds(c.costs)
	}
	p := &c.costs.Prices
	c.limit, c.sure = p.Within(c.most+c.doubt+p.Blur()), p.Within(c.most-c.doubt-p.Blur())
	return nil
}

// places returns the number of sizes of ring, or 1 for trees.
func (c *criterion) places() int {
	if c.rings == nil {
		return 1
	}
	return len(c.rings.Sizes)
}

// roughLeast returns the least cost of a block's trees, or a quick lower bound for one size of ring.
func (c *criterion) roughLeast(ctx context.Context, size int, block []int) int64 {
	if c.rings == nil {
		return centroid.Least(c.costs, block)
	}
	return c.rings.RoughBound(ctx, c.rings.Sizes[size], block)
}

// leastOfRings returns a closer bound for each of some sizes of ring, and readies them for a search.
func (c *criterion) leastOfRings(ctx context.Context, sizes []int, workers int) ([]int64, error) {
	block := c.costs.Grammar.Lattice.Blocks[0]
	var rings []*necklace.Size
	for _, size := range sizes {
		rings = append(rings, c.rings.Sizes[size])
	}
	if err := c.rings.Fill(ctx, rings, workers); err != nil {
		return nil, err
	}
	least := make([]int64, len(rings))
	return least, parallel.Each(ctx, workers, len(rings), func(_, i int) { least[i] = c.rings.NewSearch(rings[i], block).Bound() })
}

// admits reports whether graphs may pass whose costs are at least these, on the first criteria.
// Limits and worth allow for rounding, so it turns down no graph whose true score passes.
func (b *sievedBlock) admits(least []int64) bool {
	for i, cost := range least {
		if cost > b.criteria[i].limit {
			return false
		}
	}
	return b.isWorth(least)
}

func (b *sievedBlock) isWorth(least []int64) bool {
	if b.sieve.Worth == nil {
		return true
	}
	known := min(len(least), len(b.best))
	for i := range known {
		b.best[i] = b.criteria[i].bestScore(least[i])
	}
	return b.asksWorth(known)
}

// asksWorth asks the sieve about the first so many scores in b.best. The others may be anything.
func (b *sievedBlock) asksWorth(known int) bool {
	for i := known; i < len(b.best); i++ {
		b.best[i] = math.Inf(-int(b.criteria[i].measure.Sign))
	}
	return b.sieve.Worth(b.best)
}

// bestScore returns the best that a graph can score if its cost is at least so much.
func (c *criterion) bestScore(least int64) float64 {
	return c.measure.Sign * (float64(least)*c.costs.Prices.Unit - c.costs.Prices.Blur())
}

// count returns how many graphs of the block pass.
func (b *sievedBlock) count(ctx context.Context) (*big.Int, error) {
	if reachable, err := b.read(ctx); err != nil || !reachable {
		return new(big.Int), err
	}
	if !b.sieve.TestAll {
		if inside, err := b.isWhollyInside(ctx); err != nil {
			return nil, err
		} else if inside {
			if err := b.settings.Admit(b.lattice.CountEffort()); err != nil {
				return nil, err
			}
			return count.OfLattice(ctx, b.lattice, b.settings)
		}
		if values, err := b.valueSets(ctx); err != nil {
			return nil, err
		} else if count, exact := values.count(); exact {
			return count, nil
		}
	}
	var count uint64
	_, err := newSifter(ctx, b, func(graphs.Graph) bool {
		const perReport = 1 << 10
		if count++; count%perReport == 0 && b.sieve.Walked != nil {
			b.sieve.Walked(perReport)
		}
		return true
	}).run()
	return new(big.Int).SetUint64(count), err
}

// isWhollyInside reports whether even the dearest graph is inside each window. Blocks of few
// vertices are quicker to walk through than to ask.
func (b *sievedBlock) isWhollyInside(ctx context.Context) (bool, error) {
	const fewVertices = 10
	if b.lattice.Plan.N <= fewVertices || b.lattice.Plan.HasCores() {
		return false, nil
	}
	for _, c := range b.criteria {
		opposite := criterion{measure: b.lattice.Plan.Measure(c.measure.Index, -c.measure.Sign)}
		if err := b.readCriterion(ctx, &opposite); err != nil {
			return false, err
		}
		for size := range opposite.places() {
			if -opposite.roughLeast(ctx, size, b.lattice.Blocks[0]) <= c.sure {
				continue
			} else if opposite.rings == nil {
				return false, nil
			}
			if least, err := opposite.leastOfRings(ctx, []int{size}, 1); err != nil || -least[0] > c.sure {
				return false, err
			}
		}
	}
	return ctx.Err() == nil, ctx.Err()
}
