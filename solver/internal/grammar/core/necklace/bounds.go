package necklace

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sort"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// The stems of a ring's branches cost what they do in a tree. The ring itself adds, for each
// pair of sites, the product of their weights times their distance along it. That cost
// couples all sites, so no small table holds it. Instead search.go tries the ways to
// share the vertices among the sites, and the tables here bound what the open sites can do.
//
// Every site weighs at least some base, so only its extra weight is in doubt. If the open
// sites have extras e that sum to E, the products of their pairs sum to (E² − Σe²)/2. Each
// pair lies from 1 to r/2 apart. With the distance that costs least, that is a bound, and
// its Σe² can be added site by site in a table of walks.

// Bounds bounds the rings of a grammar.
type Bounds struct {
	costs *tables.Costs
	// product is by two scales: sites of weights x and y at distance 1 cost Σ x·product·y.
	product [][]float64
	base    []float64 // by scale
	extra   []float64 // by position in Branches and then scale
	// mostExtra is, by size and scale, the greatest extra of a site of up to that size.
	mostExtra [][]float64
	Sizes     []*Size
}

// Size is one size of one class of rings.
type Size struct {
	size int
	*openSites
}

// openSites bounds the open sites of some sizes of one class. Sizes share it if their distances
// cost alike at best, as those of 2n and 2n + 1 always do.
type openSites struct {
	// cheapProduct is product times the distance at which each part of it costs least.
	cheapProduct [][]float64
	// open holds the least costs of walks, less each site's own share of E²/2. It serves
	// the sizes from smallest to largest, and none while those are 0.
	open              walks[int64]
	smallest, largest int
	// rough is the same if any site may follow any other; see rough.go. anySite has the least
	// cost of a site by cell, and is shared by the whole class.
	rough   walks[int64]
	anySite []tables.Valued[int64]
	sizes   []int
}

// NewBounds returns tables whose sizes are still to be filled.
func NewBounds(c *tables.Costs) *Bounds {
	p := c.Grammar.Plan
	t := &Bounds{costs: c, product: zeros(len(p.Scales), len(p.Scales))}
	for _, term := range c.Prices.Measure.Terms {
		t.product[term.A][term.B] += term.Factor / 2
		t.product[term.B][term.A] += term.Factor / 2
	}
	t.weighSites()
	for ring := range p.Rings {
		var shared *openSites
		for _, size := range c.Grammar.Lattice.RingSizes(ring) {
			if cheap := t.cheapProduct(size); shared == nil || !slices.EqualFunc(cheap, shared.cheapProduct, slices.Equal) {
				shared = &openSites{cheapProduct: cheap, open: t.newWalks(&p.Slots.Rings[ring]), anySite: t.anySite(ring, shared)}
			}
			shared.sizes = append(shared.sizes, size)
			t.Sizes = append(t.Sizes, &Size{size, shared})
		}
	}
	return t
}

func (t *Bounds) newWalks(steps *plan.RingSteps) walks[int64] {
	return walks[int64]{grammar: t.costs.Grammar, steps: steps, empty: tables.Impossible, copies: 1, join: t.joinCheapest}
}

func (t *Bounds) cheapProduct(size int) [][]float64 {
	cheap := zeros(len(t.product), len(t.product))
	for a, row := range t.product {
		for b, x := range row {
			cheap[a][b] = min(x, x*float64(size/2))
		}
	}
	return cheap
}

// zeros returns a matrix of zeros.
func zeros(rows, columns int) [][]float64 {
	matrix := make([][]float64, rows)
	for i := range matrix {
		matrix[i] = make([]float64, columns)
	}
	return matrix
}

// weighSites sets base, extra and mostExtra.
func (t *Bounds) weighSites() {
	g, scales := t.costs.Grammar, t.costs.Grammar.Plan.Scales
	isSite := make([]bool, len(g.Branches))
	for id, slot := range g.Types {
		for _, u := range t.costs.Fillers[id].List {
			isSite[g.Position[u.Cell]] = isSite[g.Position[u.Cell]] || slot.Role == plan.Site
		}
	}
	t.base, t.extra = make([]float64, len(scales)), make([]float64, len(g.Branches)*len(scales))
	t.mostExtra = zeros(len(g.FirstOf)-1, len(scales))
	var counts []int
	for s, scale := range scales {
		var sites []int32
		var weights []float64
		for i, u := range g.Branches {
			if isSite[i] {
				counts = g.Lattice.Counts(counts, u, 2*int(u.Size))
				sites, weights = append(sites, int32(i)), append(weights, scale.Weigh(counts, 2*int(u.Size)))
			}
		}
		if len(sites) > 0 {
			t.base[s] = slices.Min(weights)
		}
		for i, position := range sites {
			extra, most := weights[i]-t.base[s], t.mostExtra[g.Branches[position].Size]
			t.extraOf(position)[s], most[s] = extra, max(most[s], extra)
		}
		for size := 1; size < len(t.mostExtra); size++ {
			t.mostExtra[size][s] = max(t.mostExtra[size][s], t.mostExtra[size-1][s])
		}
	}
}

func (t *Bounds) extraOf(position int32) []float64 {
	return t.extra[int(position)*len(t.base):][:len(t.base)]
}

// quadratic returns x·product·x/2.
func quadratic(product [][]float64, x []float64) float64 {
	sum := 0.0
	for a, row := range product {
		sum += float64(x[a] * dot(row, x))
	}
	return sum / 2
}

// dot forbids fused multiply-adds, so that every machine gets the same order of ties.
func dot(x, y []float64) float64 {
	sum := 0.0
	for i := range x {
		sum += float64(x[i] * y[i])
	}
	return sum
}

// Fill makes sure of the walks that some sizes of ring need, from every link.
func (t *Bounds) Fill(ctx context.Context, sizes []*Size, workers int) error {
	var stale []*openSites
	for _, r := range sizes {
		if r.smallest <= r.size && r.size <= r.largest {
			continue
		}
		r.smallest, r.largest = min(cmp.Or(r.smallest, r.size), r.size), max(r.largest, r.size)
		if !slices.Contains(stale, r.openSites) {
			stale = append(stale, r.openSites)
		}
	}
	return parallel.Each(ctx, workers, len(stale), func(_, i int) {
		o := stale[i]
		sites := make([][]tables.Valued[int64], len(t.costs.Grammar.Types))
		shares := t.ownShares(o)
		for _, s := range o.open.steps.Steps {
			if sites[s.Site] == nil {
				sites[s.Site] = t.lessShares(t.costs.Fillers[s.Site].List, shares, o.smallest)
			}
		}
		o.open.sites = func(t plan.TypeID) []tables.Valued[int64] { return sites[t] }
		t.walk(ctx, &o.open, o.smallest, o.largest)
	})
}

// ownShares returns, by position in Branches, a site's own share of E²/2.
func (t *Bounds) ownShares(o *openSites) []int64 {
	g := t.costs.Grammar
	shares := make([]int64, len(g.Branches))
	for _, u := range o.anySite {
		position := g.Position[u.Cell]
		shares[position] = int64(math.Ceil(quadratic(o.cheapProduct, t.extraOf(position)) / t.costs.Prices.Unit))
	}
	return shares
}

// lessShares returns those of some sites that fit in a ring of a size, each less its share.
func (t *Bounds) lessShares(sites []tables.Valued[int64], shares []int64, size int) []tables.Valued[int64] {
	g := t.costs.Grammar
	fitting := sort.Search(len(sites), func(i int) bool { return int(sites[i].Size) > g.Plan.N-size+1 })
	sites = slices.Clone(sites[:fitting])
	for i, u := range sites {
		sites[i].Value -= shares[g.Position[u.Cell]]
	}
	return sites
}

// walk fills the walks that rings of some sizes need. It leaves them unfinished if the context ends.
func (t *Bounds) walk(ctx context.Context, w *walks[int64], smallest, largest int) {
	w.levels = nil
	w.addLevel()
	for link := range w.steps.From {
		*w.start(end{link: link}, tables.Vector{}) = 0
	}
	for open := 1; open < largest; open++ {
		placed := max(1, smallest-open) // each has a vertex
		if w.extend(ctx, int32(w.grammar.Plan.N-placed)) != nil {
			return
		}
	}
	w.finish()
}

// joinCheapest is the join of walks for their least costs. Most of the time of a ring goes here.
func (t *Bounds) joinCheapest(from, to *row[int64], sites []tables.Valued[int64], most int32) {
	l, costs := t.costs.Grammar.Lattice, to.byCell
	for _, v := range from.filled {
		walk, room, largest := from.byCell[v.Cell], l.RoomBeside(v), most-v.Size
		for i := range sites {
			u := &sites[i]
			if u.Size > largest {
				break
			}
			if room.Holds(u.Vector) {
				cell := &costs[v.Cell+u.Cell]
				if *cell == tables.Impossible {
					to.filled = append(to.filled, v.Plus(u.Vector))
				}
				*cell = min(*cell, walk+u.Value)
			}
		}
	}
}

// leastOpen returns the least that so many open sites can cost, if they follow a link, hold
// v, and raise the flags that are not yet raised. Walked the other way, they end at that link.
func (r *Size) leastOpen(sites int, after end, v tables.Vector) int64 {
	steps, least := r.open.steps, tables.Impossible
	for f := range plan.Flags(steps.FlagSets()) {
		if f|after.flags == steps.Needed {
			least = min(least, r.open.at(sites, end{steps.Mirror[after.link], f}, v))
		}
	}
	return least
}
