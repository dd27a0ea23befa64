package polycycle

import (
	"math"

	"github.com/isosift/isosift/internal/topology"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// The stems of the branches cost what they do in a tree. The core adds, for each pair of sites, the
// product of their weights times their distance. As for a necklace, each site weighs a base and an
// extra. Pairs of bases are a constant of the core, and a base with an extra is a cost of one site.
// If the extras e of the open sites sum to E, their own pairs sum to (E² − Σe²)/2, each at a distance
// from 1 to the diameter. So a table over the last vertices of a core bounds all that they can add.
//
// Costs here are floats, in the unit of the tables.

// bounds is the least costs of layouts, on one criterion.
type bounds struct {
	search *Search
	costs  *tables.Costs
	// product is by two scales: sites of weights x and y at distance 1 cost Σ x·product·y. A
	// cost without distances has no scale.
	product [][]float64
	scales  int
	totals  []float64 // of the block
	// By role and option: the least cost of the site among any neighbours, and its extra by scale.
	least  [][]float64
	extras [][][]float64
	bases  [][]float64 // by role
	// edges is the least cost of an edge from a kind, by its order and the role at its other end.
	edges [graphs.RingOnly + 1][][]float64

	// The rest is of the core at hand. own is, by vertex and option, all that the site costs by itself.
	own [][]float64
	// cheap is product times the distance at which each part of it costs least.
	cheap [][]float64
	// open holds, for each vertex, the least costs of the sites from there on, less their shares of E²/2.
	open   []row
	depths []depth
}

// row is a cost for some vectors, and +Inf for the others.
type row struct {
	byCell []float64
	filled []tables.Vector
}

// depth is where a layout stands before a vertex is placed.
type depth struct {
	placed float64   // the cost so far
	extra  []float64 // that the open sites have, by scale
	// pull is what a unit of extra at an open vertex would add with the placed ones, by vertex and scale.
	pull []float64
}

var never = math.Inf(1)

func newBounds(s *Search, c *tables.Costs) *bounds {
	p := s.plan
	b := &bounds{search: s, costs: c, depths: make([]depth, p.N+1), open: make([]row, p.N+1), own: make([][]float64, p.N)}
	if terms := c.Prices.Measure.Terms; len(terms) > 0 {
		b.scales, b.totals = len(p.Scales), p.Totals(c.Grammar.Lattice.Blocks[0])
		b.product, b.cheap = zeros(b.scales, b.scales), zeros(b.scales, b.scales)
		for _, term := range terms {
			b.product[term.A][term.B] += term.Factor / 2 / c.Prices.Unit
			b.product[term.B][term.A] += term.Factor / 2 / c.Prices.Unit
		}
	}
	for role, options := range s.options {
		least := make([]float64, len(options))
		for i, o := range options {
			least[i] = float64(leastOfSite(c, o.site, o.Vector))
		}
		b.least = append(b.least, least)
		b.weigh(options, len(p.Cores.Roles()[role].Edges))
	}
	b.priceEdges()
	return b
}

func zeros(rows, columns int) [][]float64 {
	matrix := make([][]float64, rows)
	for i := range matrix {
		matrix[i] = make([]float64, columns)
	}
	return matrix
}

func leastOfSite(c *tables.Costs, site *plan.CoreSite, v tables.Vector) int64 {
	least := tables.Impossible
	for _, t := range site.Types {
		least = min(least, c.OfType(t)[v.Cell])
	}
	return least
}

// weigh adds the base and the extras of the next role.
func (b *bounds) weigh(options []option, coreEdges int) {
	base, extras := make([]float64, b.scales), zeros(len(options), b.scales)
	var counts []int
	for s := range b.scales {
		base[s] = never
		for i, o := range options {
			degrees := 2*(int(o.Size)-1) + coreEdges
			counts = b.costs.Grammar.Lattice.Counts(counts, o.Vector, degrees)
			extras[i][s] = b.search.plan.Scales[s].Weigh(counts, degrees)
			base[s] = min(base[s], extras[i][s])
		}
		for i := range options {
			extras[i][s] -= base[s]
		}
	}
	b.bases, b.extras = append(b.bases, base), append(b.extras, extras)
}

func (b *bounds) priceEdges() {
	p := b.search.plan
	for role, sites := range p.Slots.Sites {
		for _, order := range p.Cores.Roles()[role].Edges {
			if b.edges[order] == nil {
				b.edges[order] = zeros(len(p.Slots.Sites), len(p.Kinds))
			}
			for kind, costs := range b.costs.Prices.Measure.Scoring.EdgeCost[order] {
				least := never
				for i := 0; i < len(sites) && costs != nil; i++ {
					least = min(least, b.edgeCost(plan.Edge{Order: order, A: kind, B: sites[i].Kind}))
				}
				b.edges[order][role][kind] = least
			}
		}
	}
}

func (b *bounds) edgeCost(e plan.Edge) float64 {
	m := b.costs.Prices.Measure
	if cost := m.Scoring.CostOf(e); cost != plan.Forbidden {
		return m.Sign * cost / b.costs.Prices.Unit
	}
	return never
}

// form returns x·matrix·y. Its conversions forbid fused multiply-adds, so that every machine gets the same order of ties.
func form(matrix [][]float64, x, y []float64) (sum float64) {
	for a, row := range matrix {
		for b, factor := range row {
			sum += float64(float64(x[a]*factor) * y[b])
		}
	}
	return sum
}

// prepare readies the tables for the search's core.
func (b *bounds) prepare() {
	s, root := b.search, &b.depths[0]
	core, links := s.core, &s.links
	root.placed, root.extra, root.pull = 0, append(root.extra[:0], b.totals...), topology.Zeroed(root.pull, core.Vertices*b.scales)
	if b.scales > 0 {
		links.measure()
	}
	for x, row := range b.product {
		for y, factor := range row {
			b.cheap[x][y] = min(factor, factor*links.diameter)
		}
	}
	var room [8]float64
	for v, role := range core.Roles {
		b.own[v] = append(b.own[v][:0], b.least[role]...)
		if b.scales == 0 {
			continue
		}
		// away is the bases of all sites, each times its distance.
		away := topology.Zeroed(room[:0], b.scales)
		for scale := range away {
			for other, d := range links.from(v) {
				away[scale] += float64(d * b.bases[core.Roles[other]][scale])
			}
			root.extra[scale] -= b.bases[role][scale]
		}
		root.placed += form(b.product, b.bases[role], away) / 2
		for i, extra := range b.extras[role][:s.fitting(role)] {
			b.own[v][i] += form(b.product, extra, away)
		}
	}
	b.addCoreTerms()
	b.fillOpen()
}

func (b *bounds) addCoreTerms() {
	s, m := b.search, b.costs.Prices.Measure
	for _, term := range m.Scoring.Score.Cores {
		own, ofVertex := term.Of(s.core)
		b.depths[0].placed += m.Sign * own / b.costs.Prices.Unit
		for v, role := range s.core.Roles {
			for i, o := range s.options[role][:s.fitting(role)] {
				b.own[v][i] += m.Sign * ofVertex(v, o.site.Kind) / b.costs.Prices.Unit
			}
		}
	}
}

func (b *bounds) fillOpen() {
	s, l := b.search, b.costs.Grammar.Lattice
	last := s.core.Vertices
	for v := range b.open[:last+1] {
		b.open[v].reset(int(l.Volume))
	}
	b.open[last].byCell[0], b.open[last].filled = 0, append(b.open[last].filled, tables.Vector{})
	for v := last - 1; v >= 0; v-- {
		role, from, to := s.core.Roles[v], &b.open[v+1], &b.open[v]
		for i, o := range s.options[role][:s.fitting(role)] {
			cost := b.own[v][i] - form(b.cheap, b.extras[role][i], b.extras[role][i])/2
			for _, link := range s.links.of[v] {
				if link.Atom < v {
					cost += b.edges[s.core.Orders[link.Bond]][s.core.Roles[link.Atom]][o.site.Kind]
				}
			}
			if cost == never {
				continue
			}
			room, largest := l.RoomBeside(o.Vector), int32(s.plan.N-v)-o.Size
			for _, u := range from.filled {
				if u.Size <= largest && room.Holds(u) {
					cell := &to.byCell[u.Cell+o.Cell]
					if *cell == never {
						to.filled = append(to.filled, u.Plus(o.Vector))
					}
					if sum := from.byCell[u.Cell] + cost; sum < *cell {
						*cell = sum
					}
				}
			}
		}
	}
}

func (r *row) reset(volume int) {
	for len(r.byCell) < volume {
		r.byCell = append(r.byCell, never)
	}
	for _, v := range r.filled {
		r.byCell[v.Cell] = never
	}
	r.filled = r.filled[:0]
}

// place puts the search's choice at a vertex.
func (b *bounds) place(v int) {
	s, before, after := b.search, &b.depths[v], &b.depths[v+1]
	role, choice := s.core.Roles[v], s.choices[v]
	after.placed = before.placed + b.own[v][choice]
	for _, link := range s.links.of[v] {
		if link.Atom < v {
			after.placed += b.edgeCost(plan.Edge{Order: s.core.Orders[link.Bond], A: s.siteAt(v).Kind, B: s.siteAt(link.Atom).Kind})
		}
	}
	// A site whose neighbours are now all known has its true cost, in place of its least.
	for _, settled := range s.settles[v] {
		own := s.core.Roles[settled]
		cost := b.costs.OfType(s.types[settled])[s.options[own][s.choices[settled]].Cell]
		after.placed += float64(cost) - b.least[own][s.choices[settled]]
	}
	if b.scales == 0 {
		return
	}
	extra := b.extras[role][choice]
	after.extra, after.pull = append(after.extra[:0], before.extra...), append(after.pull[:0], before.pull...)
	for scale, x := range extra {
		if x == 0 {
			continue
		}
		after.placed += float64(x * before.pull[v*b.scales+scale])
		after.extra[scale] -= x
		for other, factor := range b.product[scale] {
			for open, d := range s.links.from(v)[v+1:] {
				after.pull[(v+1+open)*b.scales+other] += float64(float64(x*factor) * d)
			}
		}
	}
}

// bound returns the least cost of the layouts that go on from a vertex, with a vector left.
func (b *bounds) bound(v int, left tables.Vector) float64 {
	at, vertices := &b.depths[v], b.search.core.Vertices
	cost := at.placed + b.open[v].byCell[left.Cell]
	if v == vertices || b.scales == 0 {
		return cost
	}
	cost += form(b.cheap, at.extra, at.extra) / 2
	for scale, extra := range at.extra {
		leastPull := never
		for open := v; open < vertices; open++ {
			leastPull = min(leastPull, at.pull[open*b.scales+scale])
		}
		cost += float64(max(0, extra) * leastPull)
	}
	return cost
}
