package necklace

import (
	"cmp"
	"context"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// A ring of r sites can be laid down in 2r ways, by turning and by flipping it. Burnside's
// lemma (Theory of Groups of Finite Order, 1897) counts each ring once all the same: add up,
// over those 2r moves, the laid-down rings that the move leaves unchanged, and divide by 2r.
// What a move leaves unchanged is fixed by one walk:
//
//	a turn that repeats d times   a closed walk of r/d steps, repeated d times
//	a flip                        a walk from the axis to the axis, and its mirror image
//
// The axis of a flip passes, at each end, through an edge or a site that is its own mirror
// image. Each ring is in the sum exactly 2r times, so a uniform draw from the sum is a
// uniform ring, however symmetric.

// countedRings is the terms of Burnside's sum for one size of ring.
type countedRings = tables.Options[unchanged]

// unchanged is laid-down rings that some move leaves as they are: the walks of one length,
// end and vector.
type unchanged struct {
	// walks is nil for a turn, whose walks are closed, and are worked out when one is drawn.
	walks  *countedWalks
	length int
	end    end
	vector tables.Vector
	// repeats is how often a turn repeats the walk, or 0 for a flip.
	repeats int
	// axis is the site at which the walk of a flip ends, or nil for an edge.
	axis *placedSite
}

// placedSite is a step with the vector of its site.
type placedSite struct {
	step   plan.Step
	vector tables.Vector
}

// countedWalks is walks with their numbers.
type countedWalks struct {
	walks[tables.Number]
	// fromSite reports that they start with a site on the axis of a flip, which is not
	// among their steps.
	fromSite bool
}

// ringCounter counts the rings of one class.
type ringCounter struct {
	counts *tables.Counts
	steps  *plan.RingSteps
	// closed are the walks from each link, or nil until they are needed. The others start on the axis of a flip.
	closed             []*countedWalks
	fromEdge, fromSite *countedWalks
}

// Count counts the graphs of each class and size of ring.
func Count(ctx context.Context, c *tables.Counts, settings search.Settings) (tables.Cores, error) {
	var all tables.Cores
	p := c.Grammar.Plan
	for ring, class := range p.Rings {
		if class.Barren {
			continue
		}
		counter := &ringCounter{counts: c, steps: &p.Slots.Rings[ring], closed: make([]*countedWalks, len(p.Slots.Rings[ring].From))}
		if err := counter.addSizes(ctx, &all, class.Sizes, settings); err != nil {
			return all, err
		}
	}
	return all, nil
}

func (c *ringCounter) addSizes(ctx context.Context, all *tables.Cores, sizes []int, settings search.Settings) error {
	l, largest := c.counts.Grammar.Lattice, slices.Max(sizes)
	var turns [][]turn // by size and block
	var closed []*closedWalks
	for _, size := range sizes {
		for _, block := range l.Blocks {
			turns = append(turns, turnsOf(l, size, l.Vector(block)))
			for _, t := range turns[len(turns)-1] {
				closed = append(closed, t.walks)
			}
		}
	}
	if err := cmp.Or(c.walkFromAxes(ctx, largest, settings), c.countClosed(ctx, closed, largest, settings)); err != nil {
		return err
	}
	for _, size := range sizes {
		terms := new(countedRings)
		for _, block := range l.Blocks {
			if err := ctx.Err(); err != nil {
				return err
			}
			c.addTurns(terms, turns[0])
			c.addFlips(terms, size, l.Vector(block))
			turns = turns[1:]
		}
		all.Add(func(d *tables.Drawer) {
			term := terms.Draw(d)
			if term.walks == nil { // it is not to be cut short, since a draw has no way to fail
				term.walks = c.walksFrom(context.WithoutCancel(ctx), term.end.link, term.length)
			}
			ringDrawer{d}.drawRing(term)
		}, terms.Total().Over(uint64(2*size)))
	}
	return nil
}

func (c *ringCounter) newWalks(copies int32) *countedWalks {
	var scratch *tables.Scratch
	l := c.counts.Grammar.Lattice
	corner := l.Vector(l.Limit)
	w := &countedWalks{walks: walks[tables.Number]{
		grammar: c.counts.Grammar, steps: c.steps, copies: copies,
		sites: func(t plan.TypeID) []tables.Valued[tables.Number] { return c.counts.Fillers[t].List },
	}}
	w.join = func(from, to *row[tables.Number], sites []tables.Valued[tables.Number], most int32) {
		for _, v := range from.filled {
			walk, room := from.byCell[v.Cell], corner.Minus(v)
			for i := 0; i < len(sites) && v.Size+copies*sites[i].Size <= most; i++ {
				if left, fits := l.Without(room, sites[i].Vector, copies); fits {
					to.cell(corner.Minus(left), w.empty).AddProduct(walk, sites[i].Value, &scratch)
				}
			}
		}
	}
	w.addLevel()
	return w
}

// extendTo makes sure of the walks of up to some length.
func (w *countedWalks) extendTo(ctx context.Context, length int) (err error) {
	for err == nil && len(w.levels) <= length {
		err = w.extend(ctx, int32(w.grammar.Plan.N))
	}
	return err
}

// walksFrom returns the walks from a link, of up to some length, or nil if the context has ended.
func (c *ringCounter) walksFrom(ctx context.Context, link, length int) *countedWalks {
	if c.closed[link] == nil {
		c.closed[link] = c.newWalks(1)
		*c.closed[link].start(end{link: link}, tables.Vector{}) = tables.NumberOf(1)
	}
	if c.closed[link].extendTo(ctx, length) != nil {
		return nil
	}
	return c.closed[link]
}

// axisSites yields the sites that are their own mirror images, with their numbers.
func (c *ringCounter) axisSites(yield func(placedSite, tables.Number) bool) {
	for i, s := range c.steps.Steps {
		if s.Mirror != i {
			continue
		}
		for _, u := range c.counts.Fillers[s.Site].List {
			if !yield(placedSite{s, u.Vector}, u.Value) {
				return
			}
		}
	}
}

// walkFromAxes counts the walks that the flips of rings of up to some size need.
func (c *ringCounter) walkFromAxes(ctx context.Context, largest int, settings search.Settings) error {
	c.fromEdge, c.fromSite = c.newWalks(2), c.newWalks(2)
	c.fromSite.fromSite = true
	for link, mirror := range c.steps.Mirror {
		if mirror == link {
			*c.fromEdge.start(end{link: link}, tables.Vector{}) = tables.NumberOf(1)
		}
	}
	for s, count := range c.axisSites {
		cell := c.fromSite.start(end{s.step.To, s.step.Flags}, s.vector)
		*cell = cell.Plus(count)
	}
	both := []*countedWalks{c.fromEdge, c.fromSite}
	return parallel.Each(ctx, settings.Workers, len(both), func(_, i int) {
		_ = both[i].extendTo(ctx, largest/2) // Each reports the context's error
	})
}

// turn stands for so many turns of a ring that repeat one closed walk equally often.
type turn struct {
	count   uint64
	repeats int
	walks   *closedWalks
}

// turnsOf returns the turns that may leave a ring as it is, that by nothing included.
func turnsOf(l *tables.Lattice, size int, total tables.Vector) (turns []turn) {
	counts := make([]uint64, size+1) // by how often they repeat
	for by := range size {
		counts[size/search.GCD(by, size)]++
	}
	for repeats, count := range counts {
		if count == 0 {
			continue
		}
		if part, divides := l.Divided(total, repeats); divides {
			turns = append(turns, turn{count, repeats, &closedWalks{length: size / repeats, vector: part}})
		}
	}
	return turns
}

// addTurns adds the terms for the turns of a ring.
func (c *ringCounter) addTurns(terms *countedRings, turns []turn) {
	for _, t := range turns {
		for link, walks := range t.walks.byLink {
			term := unchanged{length: t.walks.length, end: end{link, c.steps.Needed}, vector: t.walks.vector, repeats: t.repeats}
			terms.Add(term, walks.Times(tables.NumberOf(t.count)))
		}
	}
}

// addFlips adds the terms for the flips of a ring. In a ring of odd size, every axis runs
// from a site to an edge. In an even one, half join two edges and half two sites.
func (c *ringCounter) addFlips(terms *countedRings, size int, total tables.Vector) {
	toEdge, flips := c.fromSite, tables.NumberOf(uint64(size))
	if size%2 == 0 {
		toEdge, flips = c.fromEdge, tables.NumberOf(uint64(size/2))
	}
	for link, mirror := range c.steps.Mirror {
		if mirror == link {
			unchanged{walks: toEdge, length: size / 2, end: end{link, c.steps.Needed}, vector: total}.addTo(terms, flips)
		}
	}
	if size%2 == 1 {
		return
	}
	for s, count := range c.axisSites {
		for f := range plan.Flags(c.steps.FlagSets()) {
			if f|s.step.Flags == c.steps.Needed && c.counts.Grammar.Lattice.Holds(total, s.vector) {
				term := unchanged{walks: c.fromSite, length: size/2 - 1, end: end{s.step.From, f}, vector: total.Minus(s.vector), axis: &s}
				term.addTo(terms, flips.Times(count))
			}
		}
	}
}

// addTo adds the term, with each of its walks counted so many times.
func (u unchanged) addTo(terms *countedRings, times tables.Number) {
	terms.Add(u, u.walks.at(u.length, u.end, u.vector).Times(times))
}

// ringDrawer draws rings by the numbers of their walks.
type ringDrawer struct{ *tables.Drawer }

// drawRing draws one of the walks of a term of Burnside's sum, and lays the ring down.
func (d ringDrawer) drawRing(term unchanged) {
	start, walk := d.drawWalk(term)
	if start != nil {
		d.drawSite(*start)
	}
	tops := make([]int, len(walk))
	for i, s := range walk {
		tops[i] = d.drawSite(s)
	}
	again := func(i int, s plan.Step) {
		d.CopyBranch(-1, tops[i], int(walk[i].vector.Size))
		Join(&d.Graph, len(d.Graph.Parent)-int(walk[i].vector.Size), s.Order)
	}
	for range term.repeats - 1 {
		for i, s := range walk {
			again(i, s.step)
		}
	}
	if term.repeats > 0 {
		return
	}
	if term.axis != nil {
		d.drawSite(*term.axis)
	}
	for i, s := range slices.Backward(walk) {
		again(i, term.walks.steps.Steps[s.step.Mirror])
	}
}

// drawSite adds a site to the ring, and returns its vertex there.
func (d ringDrawer) drawSite(s placedSite) int {
	top := len(d.Graph.Parent)
	d.DrawBranch(-1, s.step.Site, s.vector, d.OfType(s.step.Site)[s.vector.Cell])
	Join(&d.Graph, top, s.step.Order)
	return top
}

// drawWalk draws one of the walks of a term, from its last step back to its first. start
// is the site on the axis that it begins with, if there is one.
func (d ringDrawer) drawWalk(term unchanged) (start *placedSite, walk []placedSite) {
	w, at, left := term.walks, term.end, term.vector
	walk = make([]placedSite, term.length)
	for length := term.length; length > 0; length-- {
		walk[length-1], at, left = d.drawLastStep(w, length, at, left)
	}
	if !w.fromSite {
		return nil, walk
	}
	d.TicketBelow(w.at(0, at, left))
	for i, s := range w.steps.Steps {
		if s.Mirror == i && at == (end{s.To, s.Flags}) && d.Wins(d.OfType(s.Site)[left.Cell], tables.NumberOf(1)) {
			return &placedSite{s, left}, walk
		}
	}
	panic("grammar: the sites on an axis do not add up to their count")
}

// drawLastStep draws the last step of a walk, and returns the end and the vector of the rest.
func (d ringDrawer) drawLastStep(w *countedWalks, length int, at end, v tables.Vector) (placedSite, end, tables.Vector) {
	d.TicketBelow(w.at(length, at, v))
	for _, s := range w.steps.Steps {
		for f := range plan.Flags(w.steps.FlagSets()) {
			before := end{s.From, f}
			if s.To != at.link || f|s.Flags != at.flags || w.row(length-1, before).byCell == nil {
				continue
			}
			for _, u := range w.sites(s.Site) {
				rest, fits := d.Grammar.Lattice.Without(v, u.Vector, w.copies)
				if !fits {
					continue
				}
				if d.Wins(w.at(length-1, before, rest), u.Value) {
					return placedSite{s, u.Vector}, before, rest
				}
			}
		}
	}
	panic("grammar: the steps of a walk do not add up to its count")
}
