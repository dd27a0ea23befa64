package sift

import (
	"cmp"
	"math"
	"slices"

	"github.com/isosift/isosift/solver/internal/grammar/core/centroid"
	"github.com/isosift/isosift/solver/internal/grammar/enumerate"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// A large block has millions of middles, and the best graphs come from the first few. So they are
// gathered in bands of rising cost, and each band only once those before it have made Worth stricter.

// firstBand is about how many middles the first band has. Each next one has four times as many.
const firstBand = 1 << 10

// pricedMiddle is a centre with its branches, or else two halves, with its least costs.
type pricedMiddle struct {
	centre enumerate.Production
	halves centroid.Halves
	least  []int64
}

// trees goes through the middles, the most promising first.
func (s *sifter) trees() bool {
	b := band{sifter: s, above: math.MinInt64, size: firstBand}
	if s.block.sought == 0 { // no order is asked for
		return b.walk(s.turnMiddle)
	}
	for held := s.bytes; ; b.size *= 4 {
		b.gather()
		if s.err != nil || slices.ContainsFunc(b.middles, func(m pricedMiddle) bool { return !s.turnMiddle(m) }) {
			return false
		}
		if b.upTo == math.MaxInt64 {
			return true
		}
		b.above, s.bytes = b.upTo, max(held, s.bytes-float64(len(b.middles)*s.productionBytes()))
	}
}

// turnMiddle goes through the trees of one middle, and reports whether the search goes on.
func (s *sifter) turnMiddle(m pricedMiddle) bool {
	if !s.block.isWorth(m.least) { // Worth may have grown stricter since it was admitted
		return true
	}
	first := 0
	if m.centre.Head != nil {
		s.odometer.Apply(0, m.centre)
		first = 1
	} else {
		s.odometer.SetHalves(m.halves)
	}
	copy(s.leastAt(first), m.least)
	return s.turn(first, enumerate.Twin{})
}

// band is the middles that the sieve admits, and whose first cost lies in a range.
type band struct {
	*sifter
	above, upTo int64
	size        int
	middles     []pricedMiddle
}

// gather finds the cheapest middles above the last band, in order. Those that tie stay together.
func (b *band) gather() {
	b.middles = nil
	sort := func() {
		slices.SortStableFunc(b.middles, func(x, y pricedMiddle) int { return cmp.Compare(x.least[0], y.least[0]) })
	}
	full := 2 * b.size
	b.walk(func(m pricedMiddle) bool {
		m.least = slices.Clone(m.least)
		if b.middles = append(b.middles, m); len(b.middles) >= full {
			sort()
			before := len(b.middles)
			b.upTo = b.middles[b.size].least[0]
			b.middles = slices.DeleteFunc(b.middles, func(m pricedMiddle) bool { return m.least[0] > b.upTo })
			b.bytes -= float64((before - len(b.middles)) * b.productionBytes())
			full = 2 * max(b.size, len(b.middles))
		}
		return b.hold(b.productionBytes())
	})
	sort()
}

// walk gives take each middle of the band, in the order of a listing, until it returns false.
func (b *band) walk(take func(pricedMiddle) bool) bool {
	b.upTo = math.MaxInt64
	g := b.block.grammar
	least := make([]int64, b.criteria)
	var c centreWalk
	for m := range centroid.Middles(g, b.block.lattice.Blocks[0]) {
		for j := range b.block.criteria {
			if least[j] = m.Least(b.block.criteria[j].costs); least[j] > b.limits[j] || least[0] > b.upTo {
				break // admits stops here too
			}
		}
		switch {
		case !b.admits(least):
		case m.Centre == nil:
			if least[0] > b.above && !take(pricedMiddle{halves: m.Halves, least: least}) {
				return false
			}
		default:
			if !c.begin(b, m.Centre, take).place(0, m.Centre.Below, m.Around, 0) {
				return false
			}
		}
	}
	return true
}

func (b *band) admits(least []int64) bool { return least[0] <= b.upTo && b.block.admits(least) }

// centreWalk fills the slots of a centre one by one, and passes over what the band cannot admit.
type centreWalk struct {
	*band
	head      *plan.Head
	take      func(pricedMiddle) bool
	positions []int   // of the branches, by slot
	placed    []int64 // the costs of the centre and the branches so far, by slot and criterion
	least     []int64
}

func (c *centreWalk) begin(b *band, head *plan.Head, take func(pricedMiddle) bool) *centreWalk {
	slots := int(b.block.grammar.Shapes[head.Below].Width)
	c.band, c.head, c.take = b, head, take
	c.positions = slices.Grow(c.positions[:0], slots)[:slots]
	c.placed = slices.Grow(c.placed[:0], (slots+2)*b.criteria)[:(slots+2)*b.criteria]
	c.least = c.placed[(slots+1)*b.criteria:]
	for j := range b.block.criteria {
		c.placed[j] = b.block.criteria[j].costs.Prices.Head[head.ID]
	}
	return c
}

// place tries each branch in a slot, from a least position on. The slots from there make up a shape, and hold v.
func (c *centreWalk) place(slot int, id plan.ShapeID, v tables.Vector, leastPosition int) bool {
	before := c.placed[slot*c.criteria:][:c.criteria]
	if id == plan.NoSlots {
		return before[0] <= c.above || c.take(pricedMiddle{centre: c.odometer.Production(c.head, c.positions), least: before})
	}
	if c.turns++; c.turns&0xffff == 0 && !c.hold(0) {
		return false
	}
	g, after := c.block.grammar, c.placed[(slot+1)*c.criteria:][:c.criteria]
	s := &g.Shapes[id]
	from, to := g.Firsts(s, v, leastPosition)
	for position := from; position < to; position++ {
		u := g.Branches[position]
		if !tables.Possible(c.block.criteria[0].costs.LeastStarting(s, v, position)) {
			continue
		}
		for j := range c.block.criteria {
			costs := c.block.criteria[j].costs
			after[j] = before[j] + costs.OfType(s.First)[u.Cell]
			c.least[j] = after[j] + costs.Forest(s.Rest, v.Minus(u))
		}
		if c.positions[slot] = position; c.admits(c.least) && !c.place(slot+1, s.Rest, v.Minus(u), s.LeastAfter(position)) {
			return false
		}
	}
	return true
}
