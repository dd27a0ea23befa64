package necklace

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// Bound returns a lower bound of the costs of a block's graphs, which may be impossible.
func (t *Bounds) Bound(block []int) int64 {
	least := tables.Impossible
	for _, r := range t.Sizes {
		least = min(least, t.NewSearch(r, block).Bound())
	}
	return least
}

// HasNecklace reports whether a block has a graph. It fills the tables of a size of ring
// only if no earlier size had one.
func (t *Bounds) HasNecklace(ctx context.Context, block []int) (bool, error) {
	for _, r := range t.Sizes {
		if more, err := t.each(ctx, r, block, func(*Necklace, []Symmetry) bool { return false }); !more {
			return err == nil, err
		}
	}
	return false, nil
}

// All tells found of every necklace of a grammar's blocks, until it returns false.
func All(ctx context.Context, c *tables.Costs, found func(*Necklace, []Symmetry) bool) (more bool, err error) {
	t := NewBounds(c)
	for _, r := range t.Sizes {
		for _, block := range c.Grammar.Lattice.Blocks {
			if more, err := t.each(ctx, r, block, found); !more {
				return false, err
			}
		}
		if r.size == r.sizes[len(r.sizes)-1] {
			r.open.levels = nil // memory stays flat
		}
	}
	return true, nil
}

// each tells found of the necklaces of one size and block, and reports whether more are wanted.
func (t *Bounds) each(ctx context.Context, r *Size, block []int, found func(*Necklace, []Symmetry) bool) (bool, error) {
	if err := t.Fill(ctx, t.sharing(r), 1); err != nil {
		return false, err
	}
	s := t.NewSearch(r, block)
	s.Found, s.GoOn = found, func(int) error { return ctx.Err() }
	more := s.Place(0)
	return more, s.Err
}

// sharing returns a size with all the others that share its walks.
func (t *Bounds) sharing(r *Size) []*Size {
	return slices.DeleteFunc(slices.Clone(t.Sizes), func(other *Size) bool { return other.openSites != r.openSites })
}

// waiting is a size of ring under a bound of its necklaces, which is rough until it has a search.
type waiting struct {
	position int // in Sizes
	bound    int64
	search   *Search
}

func (w waiting) Before(other waiting) bool {
	return w.bound < other.bound || w.bound == other.bound && w.position < other.position
}

// sizeQueue gives the sizes of ring in the order of their true bounds. It fills the walks of a
// size only when its rough bound comes first.
type sizeQueue struct {
	tables  *Bounds
	block   []int
	workers int
	heap    search.Heap[waiting]
}

func (t *Bounds) newSizeQueue(ctx context.Context, block []int, workers int) *sizeQueue {
	q := &sizeQueue{tables: t, block: block, workers: workers}
	for i, r := range t.Sizes {
		q.heap.Push(waiting{position: i, bound: t.RoughBound(ctx, r, block)})
	}
	return q
}

// next returns the search of the next size, or nil if none is left under a limit.
func (q *sizeQueue) next(ctx context.Context, limit int64) (*Search, error) {
	for len(q.heap) > 0 && q.heap[0].bound < limit {
		if q.heap[0].search != nil {
			return q.heap.Pop().search, nil
		}
		var batch []waiting
		var sizes []*Size
		for len(batch) < 2*q.workers && len(q.heap) > 0 && q.heap[0].search == nil && q.heap[0].bound < limit {
			batch = append(batch, q.heap.Pop())
			sizes = append(sizes, q.tables.sharing(q.tables.Sizes[batch[len(batch)-1].position])...)
		}
		if err := q.tables.Fill(ctx, sizes, q.workers); err != nil {
			return nil, err
		}
		for _, w := range batch {
			w.search = q.tables.NewSearch(q.tables.Sizes[w.position], q.block)
			w.bound = w.search.Bound()
			q.heap.Push(w)
		}
	}
	return nil, ctx.Err()
}

// kept is a necklace among the cheapest so far. Of equal ones, the first found is the better.
type kept struct {
	necklace Necklace
	number   int
}

// Before puts the worst first, as that is the one to drop.
func (k kept) Before(other kept) bool {
	return k.necklace.Cost > other.necklace.Cost || k.necklace.Cost == other.necklace.Cost && k.number > other.number
}

// Cheapest returns up to so many necklaces of a block, in order of cost, and whether those
// are all. Asking for more only adds to them.
func (t *Bounds) Cheapest(ctx context.Context, block []int, most int, settings search.Settings) ([]Necklace, bool, error) {
	var best search.Heap[kept]
	limit, found, tried := tables.Impossible/2, 0, 0
	p := t.costs.Grammar.Plan
	patience := patienceFor(p, block, most, settings)
	for sizes := t.newSizeQueue(ctx, block, settings.Workers); ; {
		s, err := sizes.next(ctx, limit)
		if err != nil {
			return nil, false, err
		} else if s == nil {
			break
		}
		s.Limit = limit
		s.Found = func(n *Necklace, _ []Symmetry) bool {
			k := kept{*n, found}
			k.necklace.Beads = slices.Clone(n.Beads)
			found++
			best.Push(k)
			if len(best) > most {
				best.Pop()
			}
			if len(best) == most { // only a cheaper necklace can displace the worst that is kept
				s.Limit = best[0].necklace.Cost
			}
			return true
		}
		s.GoOn = func(more int) error {
			tried += more
			if float64(tried) > patience {
				return errLayouts(countLayouts(p, block))
			}
			return cmp.Or(ctx.Err(), settings.Fit(float64(len(best))*Bytes(s.ring.size)))
		}
		if !s.Place(0) {
			return nil, false, s.Err
		}
		limit = s.Limit
	}
	necklaces := make([]Necklace, len(best))
	for i := range slices.Backward(necklaces) {
		necklaces[i] = best.Pop().necklace
	}
	return necklaces, len(necklaces) < most, ctx.Err()
}

// Bytes returns the memory of a necklace of so many sites.
func Bytes(size int) float64 { return float64(96 + 8*size) }

// withinReach is a number of layouts that a search gets through in minutes, with the little
// that even loose bounds rule out.
const withinReach = 1e11

func errLayouts(layouts float64) error {
	return fmt.Errorf("%w: its rings can be laid out in about %.0e ways, and too few can be ruled out", search.ErrTooLarge, layouts)
}

// CheckLayouts refuses a search that would fill large tables only to give up. The bounds are
// loosest where nothing but short distances is sought.
func CheckLayouts(p *plan.Plan, need search.Effort) error {
	mostSteps := 3e10 // about a minute
	if m := p.Objective; !m.HasLocalCosts() && len(m.Terms) == 1 && m.Terms[0].Factor > 0 {
		mostSteps = 1e8
	}
	if !p.HasRing() || need.Steps < mostSteps {
		return nil
	}
	if layouts := countLayouts(p, p.Blocks[0]); layouts > withinReach {
		return errLayouts(layouts)
	}
	return nil
}

// patienceFor returns how many sites a search may try. If the layouts are out of reach, then
// only the bounds can finish it. Those either do so soon or hardly at all, so it gives up
// after about a second, or longer if it has more memory.
func patienceFor(p *plan.Plan, block []int, most int, settings search.Settings) float64 {
	if countLayouts(p, block) <= withinReach {
		return math.Inf(1)
	}
	const perByte, perNecklace = 0.005, 1000
	return perByte*float64(max(settings.MaxMemory, search.DefaultMaxMemory)) + perNecklace*float64(most)
}

// countLayouts returns in how many ways, roughly, a block can be shared among the sites of a ring.
func countLayouts(p *plan.Plan, block []int) float64 {
	choose := func(n, k int) float64 { return combin.GeneralizedBinomial(float64(n), float64(k)) }
	total := 0.0
	for _, size := range p.AllRingSizes(block) {
		ways := choose(p.N-1, size-1) / float64(2*size)
		commonest := slices.Index(block, slices.Max(block))
		for axis, count := range block {
			if axis == p.ExcessAxis {
				count /= 2 // an edge has two ends
			}
			if axis != commonest {
				ways *= min(choose(count+size-1, count), choose(p.N+count, count))
			}
		}
		total += ways
	}
	return total
}
