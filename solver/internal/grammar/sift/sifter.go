package sift

import (
	"cmp"
	"context"
	"slices"

	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/core/necklace"
	"github.com/isosift/isosift/solver/internal/grammar/core/polycycle"
	"github.com/isosift/isosift/solver/internal/grammar/enumerate"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// sifter walks through the derivations of a block by branch and bound. It turns the odometer,
// and keeps, on each criterion, the least cost that the graph can still reach. Turning a wheel
// to a production adds what that costs above the cheapest, so no cost ever falls. Once a criterion
// is past its limit, or the graph can be of no worth, that holds for all that would follow.
type sifter struct {
	ctx      context.Context
	block    *sievedBlock
	odometer *enumerate.Odometer
	yield    func(graphs.Graph) bool
	criteria int
	limits   []int64 // by criterion
	// least holds the least costs before each wheel is turned, by wheel and criterion.
	least []int64
	turns int
	bytes float64 // held beside the tables
	err   error
}

func newSifter(ctx context.Context, b *sievedBlock, yield func(graphs.Graph) bool) *sifter {
	s := &sifter{ctx: ctx, block: b, odometer: enumerate.NewOdometer(b.criteria[0].costs), yield: yield, criteria: len(b.criteria), bytes: b.effort().Bytes}
	s.least = make([]int64, (b.lattice.Plan.N+1)*s.criteria)
	for _, g := range b.criteria {
		s.limits = append(s.limits, g.limit)
	}
	return s
}

func (s *sifter) leastAt(wheel int) []int64 { return s.least[wheel*s.criteria:][:s.criteria] }

// run yields the graphs that pass, and reports whether more are wanted.
func (s *sifter) run() (bool, error) {
	if s.block.lattice.Plan.HasCores() {
		return s.cores(), s.err
	}
	if !s.block.lattice.Plan.HasRing() {
		return s.trees(), s.err
	}
	for i, size := range s.block.sizes {
		if !s.rings(size) {
			return false, s.err
		}
		s.block.progress(float64(i+1) / float64(len(s.block.sizes)))
	}
	return true, nil
}

// hold notes more memory held, and reports whether the search may go on.
func (s *sifter) hold(bytes int) bool {
	s.bytes += float64(bytes)
	s.err = cmp.Or(s.ctx.Err(), s.block.settings.Fit(s.bytes))
	return s.err == nil
}

// productionBytes is the memory of a production with its costs.
func (s *sifter) productionBytes() int { return 120 + 8*s.criteria }

// appendCosts appends the least cost of a production on each criterion, without its stem.
func (s *sifter) appendCosts(costs []int64, p enumerate.Production) []int64 {
	g, first := s.block.grammar, len(costs)
	for i := range s.block.criteria {
		costs = append(costs, s.block.criteria[i].costs.Prices.Head[p.Head.ID])
	}
	for _, branch := range p.Branches {
		t, v := g.Read(branch.Symbol)
		for i := range s.block.criteria {
			costs[first+i] += s.block.criteria[i].costs.OfType(t)[v.Cell]
		}
	}
	return costs
}

// price finds all productions of a symbol, puts the cheapest on the first criterion first, and
// notes what each costs above the cheapest on every criterion.
func (s *sifter) price(p *enumerate.Productions) bool {
	for !p.Complete {
		if s.odometer.Extend(p) && !s.hold(s.productionBytes()) {
			return false
		}
	}
	var costs []int64
	order := make([]int, len(p.List))
	cheapest := slices.Repeat([]int64{tables.Impossible}, s.criteria)
	for i, production := range p.List {
		order[i], costs = i, s.appendCosts(costs, production)
		for j, cost := range costs[i*s.criteria:] {
			cheapest[j] = min(cheapest[j], cost)
		}
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(costs[a*s.criteria], costs[b*s.criteria]) })
	unsorted := slices.Clone(p.List)
	for place, i := range order {
		p.List[place] = unsorted[i]
		for j, cost := range costs[i*s.criteria:][:s.criteria] {
			p.Above = append(p.Above, cost-cheapest[j])
		}
	}
	return true
}

// turn tries each production of one wheel, and reports whether the search goes on.
func (s *sifter) turn(at int, tie enumerate.Twin) bool {
	o := s.odometer
	if at == len(o.Wheels) {
		return s.finish()
	}
	p := o.Wheels[at].Productions
	if p.Above == nil && !s.price(p) {
		return false
	}
	tie, first := o.Lowest(at, tie)
	before, after := s.leastAt(at), s.leastAt(at+1)
	for taken := first; taken < len(p.List); taken, tie = taken+1, (enumerate.Twin{}) {
		inside := true
		for j, above := range p.Above[taken*s.criteria:][:s.criteria] {
			after[j] = before[j] + above
			inside = inside && after[j] <= s.limits[j]
		}
		// The only production of a wheel adds nothing, so its worth is known.
		if !inside || len(p.List) > 1 && !s.block.isWorth(after) {
			if s.restFailToo(after, inside) {
				break
			}
			continue
		}
		o.Take(at, int32(taken))
		if !s.turn(at+1, tie) {
			return false
		}
	}
	s.turns++
	return s.turns&0xffff != 0 || s.hold(0)
}

// restFailToo reports whether a production has failed on the first criterion alone: it is past
// that limit, or it is inside all limits and of no worth when worth depends on nothing else.
// The wheel's later productions cost at least as much on that criterion, so none of them can pass.
func (s *sifter) restFailToo(least []int64, inside bool) bool {
	return least[0] > s.limits[0] || s.block.sought == 1 && inside
}

// finish yields the graph on the wheels, if it passes.
func (s *sifter) finish() bool {
	o, sieve := s.odometer, s.block.sieve
	if o.IsRepeat() {
		return true
	}
	doubtful := sieve.TestAll
	for j, cost := range s.leastAt(len(o.Wheels)) {
		doubtful = doubtful || cost > s.block.criteria[j].sure
	}
	if doubtful && sieve.Test != nil && !sieve.Test(o.Graph) {
		return true
	}
	return s.yield(o.Graph)
}

// rings goes through the necklaces of one size. The first criterion's search leads, and those of
// the others follow it bead by bead.
func (s *sifter) rings(size int) bool {
	var searches []*necklace.Search
	for _, g := range s.block.criteria {
		searches = append(searches, g.rings.NewSearch(g.rings.Sizes[size], s.block.lattice.Blocks[0]))
	}
	lead, others := searches[0], searches[1:]
	least := make([]int64, s.criteria)
	lead.Limit = s.limits[0] + 1
	lead.GoOn = func(int) error { return s.ctx.Err() }
	// Each bound holds for all necklaces that go on from the bead, so one failure rules them out.
	lead.Admit = func(i int, o necklace.Option) bool {
		least[0] = o.Bound
		if s.block.sought == 1 && !s.block.isWorth(least[:1]) {
			return false
		}
		for j, other := range others {
			if least[j+1] = other.BoundWith(i, o.Bead); least[j+1] > s.limits[j+1] {
				return false
			}
		}
		if s.block.sought > 1 && !s.block.isWorth(least) {
			return false
		}
		for _, other := range others {
			other.Take(i, o.Bead)
		}
		return true
	}
	lead.Found = func(n *necklace.Necklace, symmetries []necklace.Symmetry) bool {
		costs := s.leastAt(0)
		costs[0] = n.Cost
		for j, other := range others {
			other.Finish(n.Beads[len(n.Beads)-1])
			costs[j+1] = other.Necklace.Cost
		}
		if !s.block.admits(costs) {
			return true
		}
		s.odometer.SetNecklace(n, symmetries)
		return s.turn(0, enumerate.Twin{})
	}
	more := lead.Place(0)
	s.err = cmp.Or(s.err, lead.Err)
	return more
}

func (b *sievedBlock) newLayoutSearch(ctx context.Context) *polycycle.Search {
	var criteria []*tables.Costs
	for _, c := range b.criteria {
		criteria = append(criteria, c.costs)
	}
	search := polycycle.NewSearch(ctx, criteria...)
	search.Admit = b.admits
	return search
}

// cores goes through the layouts of each core with several rings.
func (s *sifter) cores() bool {
	search := s.block.newLayoutSearch(s.ctx)
	search.Found = func(least []int64) bool {
		copy(s.leastAt(0), least)
		s.odometer.SetLayout(search)
		return s.turn(0, enumerate.Twin{})
	}
	for core, err := range polycycle.All(s.ctx, s.block.lattice.Plan) {
		if err != nil || !search.Run(core) {
			s.err = cmp.Or(s.err, err, s.ctx.Err())
			return false
		}
	}
	return true
}
