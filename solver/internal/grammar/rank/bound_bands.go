package rank

import (
	"context"
	"math"
	"slices"

	"github.com/isosift/isosift/solver/internal/grammar/core/centroid"
	"github.com/isosift/isosift/solver/internal/grammar/core/necklace"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// band is a set of blocks of like total weight that one pair of tables bounds.
//
// A stem costs S·(M − S), so the cost of a fixed tree is a straight line in the total
// weight M that it is priced with. A block's least cost is the lowest of many such lines,
// which is a concave curve, and the chord between two points of it lies below it:
//
//	least cost |      .--''*''--.      * the block's cost at its own M
//	           |   o-------+-------o   o from the two tables; + the bound
//	           +---|-------|-------|-- M
//	              low             high
//
// So tables that span all blocks of the band, priced for its lightest and its heaviest M,
// bound each block. With several scales the chord becomes a mean over the corners of a box.
type band struct {
	ids       []int     // of the blocks
	low, high []float64 // the totals, by scale
	varying   []int     // the scales in which low and high differ
	lattice   *tables.Lattice
}

// bandWidth is the greatest ratio of total weights in a band. Wider bands need
// fewer tables and give looser bounds.
const bandWidth = 1.5

// planBands returns the bands whose tables are cheaper than solving each of their blocks,
// and the effort of bounding those and solving the others.
func planBands(ctx context.Context, p *plan.Plan, settings search.Settings) ([]bounder, search.Effort, error) {
	totals := make([][]float64, len(p.Blocks))
	ids := make([]int, len(p.Blocks))
	for id, counts := range p.Blocks {
		ids[id], totals[id] = id, p.Totals(counts)
	}
	slices.SortStableFunc(ids, func(a, b int) int { return slices.Compare(totals[a], totals[b]) })

	var bands []bounder
	var all search.Effort
	for len(ids) > 0 {
		size := 1
		for size < len(ids) && (len(p.Scales) == 0 || totals[ids[size]][0] <= bandWidth*totals[ids[0]][0]) {
			size++
		}
		b := newBand(p, ids[:size], totals)
		ids = ids[size:]

		var oneByOne search.Effort
		for _, id := range b.ids {
			if err := ctx.Err(); err != nil {
				return nil, all, err
			}
			oneByOne = oneByOne.Then(tables.NewLattice(p, p.Blocks[id]).RankEffort())
		}
		shared := b.lattice.RankEffort()
		shared.Steps *= math.Exp2(float64(len(b.varying)))
		if shared.Steps < oneByOne.Steps && settings.Admit(shared) == nil {
			bands, all = append(bands, b), all.Then(shared)
		} else {
			all = all.Then(oneByOne)
		}
	}
	return bands, all, nil
}

func newBand(p *plan.Plan, ids []int, totals [][]float64) band {
	b := band{ids: ids, low: slices.Clone(totals[ids[0]]), high: slices.Clone(totals[ids[0]])}
	var blocks [][]int
	for _, id := range ids {
		blocks = append(blocks, p.Blocks[id])
		for i, total := range totals[id] {
			b.low[i], b.high[i] = min(b.low[i], total), max(b.high[i], total)
		}
	}
	for i := range b.low {
		if b.low[i] < b.high[i] {
			b.varying = append(b.varying, i)
		}
	}
	b.lattice = tables.NewLattice(p, blocks...)
	return b
}

// corner returns the totals at one corner of the band's box. Bit i of the number picks
// the high end of the i-th varying scale.
func (b band) corner(number int) []float64 {
	totals := slices.Clone(b.low)
	for bit, i := range b.varying {
		if number&(1<<bit) != 0 {
			totals[i] = b.high[i]
		}
	}
	return totals
}

// share returns the part that a corner has in the mean for a block with its own totals.
func (b band) share(corner, own []float64) float64 {
	share := 1.0
	for _, i := range b.varying {
		share *= 1 - math.Abs(own[i]-corner[i])/(b.high[i]-b.low[i])
	}
	return share
}

// bound sets the bounds of the band's blocks, by their ids.
func (b band) bound(ctx context.Context, bounds []float64, settings search.Settings) error {
	p := b.lattice.Plan
	for _, id := range b.ids {
		bounds[id] = 0
	}
	for number := range 1 << len(b.varying) {
		corner := b.corner(number)
		c, err := tables.NewCosts(ctx, b.lattice, corner, b.lattice.RankEffort(), settings)
		if err != nil {
			return err
		}
		least := func(block []int) int64 { return centroid.Least(c, block) }
		if p.HasRing() {
			rings := necklace.NewBounds(c)
			if err := rings.Fill(ctx, rings.Sizes, settings.Workers); err != nil {
				return err
			}
			least = rings.Bound
		}
		magnitude := p.Objective.Magnitude(b.high) + c.Prices.Value(1<<tables.CostBits)
		for _, id := range b.ids {
			if err := ctx.Err(); err != nil {
				return err
			}
			if cost := c.Prices.Value(least(p.Blocks[id])); math.IsInf(cost, 1) {
				bounds[id] = cost
			} else {
				bounds[id] += b.share(corner, p.Totals(p.Blocks[id])) * loosen(cost, magnitude)
			}
		}
	}
	return nil
}
