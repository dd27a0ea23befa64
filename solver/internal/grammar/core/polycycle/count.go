package polycycle

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/internal/topology"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// By Burnside's lemma, the graphs of a core are the mean, over its symmetries, of the fillings that
// each leaves unchanged. Those have one site for each cycle of the symmetry, and are a product.
// Where some kinds cannot be neighbours, each choice of their classes is a product of its own.

// Count returns the graphs of a plan with cores. Only with drawable can they be drawn, which takes
// memory for each skeleton.
func Count(ctx context.Context, counts *tables.Counts, settings search.Settings, drawable bool) (tables.Cores, error) {
	p, first := counts.Grammar.Plan, newCounter(ctx, counts)
	if err := settings.Fit(bytesToDraw(p.Cores)); drawable && err != nil {
		return tables.Cores{}, err
	}
	idle := make(chan *counter, settings.Workers)
	idle <- first
	for range settings.Workers - 1 {
		idle <- first.another()
	}
	count := func(b *batch) *batch {
		c := <-idle
		defer func() { idle <- c }()
		for _, cores := range b.skeletons {
			b.graphs = append(b.graphs, c.ofSkeleton(cores))
		}
		b.err = cmp.Or(b.err, ctx.Err(), settings.Fit(float64(settings.Workers)*c.products.bytes))
		return b
	}
	var all tables.Cores
	var total tables.Number
	for b := range parallel.Map(settings.Workers, batches(p.Cores.Skeletons(ctx, p.CoreRings)), count) {
		if err := cmp.Or(b.err, settings.Fit(float64(skeletonBytes*len(all.List)))); err != nil {
			return all, err
		}
		for i, cores := range b.skeletons {
			if n := b.graphs[i]; drawable {
				all.Add(func(d *tables.Drawer) { first.draw(d, cores, n) }, n)
			} else {
				total = total.Plus(n)
			}
		}
	}
	all.Add(nil, total)
	return all, ctx.Err()
}

// skeletonBytes is the memory that a skeleton takes, to be drawn from.
const skeletonBytes = 400

// bytesToDraw forecasts that memory for all numbers of rings, so that a refusal comes at once.
func bytesToDraw(cores graphs.Cores) (bytes float64) {
	const margin = 2.5 // the forecast is low where many skeletons are symmetric
	for rings, most := cores.Rings(); rings <= most; rings++ {
		skeletons, _ := cores.About(rings)
		bytes += margin * skeletonBytes * skeletons
	}
	return bytes
}

// batch is some skeletons on their way through the workers.
type batch struct {
	skeletons []iter.Seq[*graphs.Core]
	graphs    []tables.Number
	err       error
}

func batches(skeletons iter.Seq2[iter.Seq[*graphs.Core], error]) iter.Seq[*batch] {
	return func(yield func(*batch) bool) {
		const size = 128
		b := new(batch)
		for cores, err := range skeletons {
			if b.err = err; err != nil {
				break
			}
			if b.skeletons = append(b.skeletons, cores); len(b.skeletons) == size {
				if !yield(b) {
					return
				}
				b = new(batch)
			}
		}
		yield(b)
	}
}

// counter counts the graphs of cores. It is for one goroutine.
type counter struct {
	ctx      context.Context
	plan     *plan.Plan
	groupsOf [][]int // by role
	hasBans  bool
	products *products

	links links
	// For one symmetry: a vertex of each cycle, with its length; and by vertex, its cycle.
	leaders, lengths, cycleOf []int
	chosen, sorted            []factor // by cycle, and sorted
	steps                     int
}

func newCounter(ctx context.Context, counts *tables.Counts) *counter {
	p, classes := counts.Grammar.Plan, kindClasses(counts.Grammar.Plan)
	c := &counter{ctx: ctx, plan: p, groupsOf: make([][]int, len(p.Slots.Sites)), hasBans: len(classes) > 1}
	var groups []group
	for role, sites := range p.Slots.Sites {
		for _, kinds := range classes {
			if g := newGroup(counts, sites, kinds); g.sites != nil {
				c.groupsOf[role], groups = append(c.groupsOf[role], len(groups)), append(groups, g)
			}
		}
	}
	c.products = newProducts(counts.Grammar.Lattice, groups)
	return c
}

// newGroup gathers those of some sites that are of some kinds. Without costs, each has one type.
func newGroup(counts *tables.Counts, sites []plan.CoreSite, kinds []int) (g group) {
	for _, site := range sites {
		if slices.Contains(kinds, site.Kind) {
			g.kind, g.types = site.Kind, append(g.types, site.Types[0])
		}
	}
	for _, u := range counts.Grammar.Branches {
		var n tables.Number
		for _, t := range g.types {
			n = n.Plus(counts.OfType(t)[u.Cell])
		}
		if !n.IsZero() {
			g.sites, g.fewest = append(g.sites, tables.Valued[tables.Number]{Vector: u, Value: n}), cmp.Or(g.fewest, u.Size)
		}
	}
	return g
}

// another returns a counter for another goroutine.
func (c *counter) another() *counter {
	return &counter{ctx: c.ctx, plan: c.plan, groupsOf: c.groupsOf, hasBans: c.hasBans, products: newProducts(c.products.lattice, c.products.groups)}
}

func (c *counter) ofSkeleton(cores iter.Seq[*graphs.Core]) (total tables.Number) {
	for core := range cores {
		total = total.Plus(c.ofCore(core))
	}
	return total
}

func (c *counter) ofCore(core *graphs.Core) (total tables.Number) {
	c.eachTerm(core, func(p *product) bool {
		total = total.Plus(p.graphs)
		return true
	})
	return total.Over(uint64(1 + len(core.Symmetries)))
}

// eachTerm gives visit the products of Burnside's sum, until it returns false. The counter then
// still holds the cycles and the factors of the last.
func (c *counter) eachTerm(core *graphs.Core, visit func(*product) bool) {
	if c.hasBans {
		c.links.set(core.Skeleton)
	}
	for i := -1; i < len(core.Symmetries); i++ {
		c.findCycles(core, i)
		if !c.choose(core, 0, int32(c.plan.N-core.Vertices), visit) {
			return
		}
	}
}

// findCycles takes one of a core's symmetries, or the identity for -1.
func (c *counter) findCycles(core *graphs.Core, symmetry int) {
	c.leaders, c.lengths, c.cycleOf = c.leaders[:0], c.lengths[:0], c.cycleOf[:0]
	for range core.Vertices {
		c.cycleOf = append(c.cycleOf, -1)
	}
	for v := range core.Vertices {
		if c.cycleOf[v] >= 0 {
			continue
		}
		length := 1
		c.cycleOf[v] = len(c.leaders)
		for next := v; symmetry >= 0 && core.Symmetries[symmetry][next] != v; length++ {
			next = core.Symmetries[symmetry][next]
			c.cycleOf[next] = len(c.leaders)
		}
		c.leaders, c.lengths = append(c.leaders, v), append(c.lengths, length)
	}
	c.chosen = topology.Zeroed(c.chosen, len(c.leaders))
}

// choose tries each group for the cycles from one on. So many vertices are spare for branches.
func (c *counter) choose(core *graphs.Core, cycle int, spare int32, visit func(*product) bool) bool {
	if cycle == len(c.leaders) {
		if c.steps++; c.steps%4096 == 0 && c.ctx.Err() != nil {
			return false
		}
		c.sorted = append(c.sorted[:0], c.chosen...)
		slices.Sort(c.sorted)
		return visit(c.products.of(c.sorted))
	}
	for _, g := range c.groupsOf[core.Roles[c.leaders[cycle]]] {
		c.chosen[cycle] = newFactor(g, c.lengths[cycle])
		left := spare - int32(c.lengths[cycle])*(c.products.groups[g].fewest-1)
		if left >= 0 && (!c.hasBans || c.fits(core, cycle)) && !c.choose(core, cycle+1, left, visit) {
			return false
		}
	}
	return true
}

// fits reports whether the group of a cycle is allowed beside those before it, and whether a graph has room for them all.
func (c *counter) fits(core *graphs.Core, cycle int) bool {
	kindAt := func(cycle int) int { return c.products.groups[c.chosen[cycle].group()].kind }
	for _, l := range c.links.of[c.leaders[cycle]] {
		if other := c.cycleOf[l.Atom]; other <= cycle && !c.plan.Allows(plan.Edge{Order: core.Orders[l.Bond], A: kindAt(cycle), B: kindAt(other)}) {
			return false
		}
	}
	c.sorted = append(c.sorted[:0], c.chosen[:cycle+1]...)
	slices.Sort(c.sorted)
	return c.products.of(c.sorted).terms != nil
}
