package rank

import (
	"context"
	"math"
	"slices"

	"github.com/isosift/isosift/internal/edgesum"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/core/necklace"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// bestRings is the [roughOrder] of a block of graphs with a ring. The necklaces come in
// order of their least costs, and each site of a necklace then goes down its own ranking.
type bestRings struct {
	kBest    *kBest
	tables   *necklace.Bounds
	settings search.Settings

	necklaces []necklace.Necklace // the cheapest, as far as they have been needed
	complete  bool                // there are no more
	batch     int                 // how many to ask for next

	queue search.Heap[filledRing]
	last  *filledRing // came off the queue, and has not put its successors in it
	found []filledRing
	ranks []int32 // of all filled rings, one for each site
}

// filledRing is a necklace with a rank for each site.
type filledRing struct {
	cost     int64
	necklace int
	first    int // the position of its ranks
}

func (f filledRing) Before(other filledRing) bool {
	return f.cost < other.cost || f.cost == other.cost && f.first < other.first
}

// newBestRings takes how many graphs are likely to be asked for.
func newBestRings(ctx context.Context, c *tables.Costs, expected int, settings search.Settings) (*bestRings, error) {
	const largestFirstBatch = 1 << 10 // a necklace often gives very many graphs
	b := &bestRings{kBest: newKBest(c), tables: necklace.NewBounds(c), settings: settings, batch: min(expected, largestFirstBatch)}
	return b, b.pushNecklace(ctx, 0)
}

func (b *bestRings) bytes() float64 {
	l := b.kBest.grammar.Lattice
	walks := l.RankEffort().Bytes - l.Effort(tables.CostBytes).Bytes
	held := 24*(cap(b.queue)+cap(b.found)) + 4*cap(b.ranks)
	return b.kBest.bytes() + walks + float64(held) + float64(len(b.necklaces))*necklace.Bytes(l.Plan.N/2)
}

// pushNecklace queues the best graph of a necklace, if there are that many.
func (b *bestRings) pushNecklace(ctx context.Context, i int) error {
	if i == len(b.necklaces) && !b.complete {
		necklaces, complete, err := b.tables.Cheapest(ctx, b.kBest.grammar.Lattice.Blocks[0], b.batch, b.settings)
		if err != nil {
			return err
		}
		b.necklaces, b.complete, b.batch = necklaces, complete, 8*b.batch
	}
	if i < len(b.necklaces) {
		b.queue.Push(filledRing{cost: b.necklaces[i].Cost, necklace: i, first: len(b.ranks)})
		b.ranks = append(b.ranks, make([]int32, len(b.necklaces[i].Beads))...)
	}
	return nil
}

func (b *bestRings) ranksOf(f filledRing) []int32 {
	return b.ranks[f.first:][:len(b.necklaces[f.necklace].Beads)]
}

// pushSuccessors queues what may come after a filled ring. As in kBest, only the sites from
// the last raised one on are raised.
func (b *bestRings) pushSuccessors(ctx context.Context, f filledRing) error {
	if slices.Max(b.ranksOf(f)) == 0 {
		if err := b.pushNecklace(ctx, f.necklace+1); err != nil {
			return err
		}
	}
	k, n := b.kBest, &b.necklaces[f.necklace]
	for i, rank := range slices.Backward(b.ranksOf(f)) {
		node := k.node(n.Symbol(k.grammar, i))
		if worse, ok := k.get(node, int(rank)+1); ok {
			next := filledRing{cost: f.cost + worse.cost - node.found[rank].cost, necklace: f.necklace, first: len(b.ranks)}
			b.ranks = append(b.ranks, b.ranksOf(f)...)
			b.ranksOf(next)[i]++
			b.queue.Push(next)
		}
		if rank > 0 {
			break
		}
	}
	return nil
}

func (b *bestRings) cost(ctx context.Context, rank int) (float64, error) {
	for len(b.found) <= rank {
		if b.last != nil {
			if err := b.pushSuccessors(ctx, *b.last); err != nil {
				return 0, err
			}
			b.last = nil
		}
		if len(b.queue) == 0 {
			return math.Inf(1), nil
		}
		f := b.queue.Pop()
		b.last = &f
		ranks := b.ranksOf(f)
		symmetries, _ := b.necklaces[f.necklace].Symmetries(nil)
		if necklace.IsFirstOfItsImages(symmetries, len(ranks), func(i, j int) int { return int(ranks[j] - ranks[i]) }) {
			b.found = append(b.found, f)
		}
	}
	return b.kBest.costs.Prices.Value(b.found[rank].cost), nil
}

func (b *bestRings) write(rank int, g *graphs.Graph) {
	k, f := b.kBest, b.found[rank]
	n := &b.necklaces[f.necklace]
	g.Reset()
	for i, rank := range b.ranksOf(f) {
		top := len(g.Parent)
		k.write(g, part{n.Symbol(k.grammar, i), rank}, -1)
		necklace.Join(g, top, n.Order(i))
	}
}

func (b *bestRings) unroundedCost(rank int) float64 {
	k, f := b.kBest, b.found[rank]
	n := &b.necklaces[f.necklace]
	var sum edgesum.Sum
	sum.Add(n.RingCost)
	for i, rank := range b.ranksOf(f) {
		k.addUnrounded(&sum, part{n.Symbol(k.grammar, i), rank})
	}
	return sum.Value()
}
