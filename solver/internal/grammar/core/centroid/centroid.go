// Package centroid is the core of a tree. It joins the branches of package tables at Jordan's
// centroid, to price, count and draw whole trees. Package grammar has the glossary.
package centroid

import (
	"context"
	"iter"

	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// Middle is one way to be the centroid of a tree: a centre with the vector around it or, if
// centre is nil, two halves.
type Middle struct {
	Centre *plan.Head
	Around tables.Vector
	Halves
}

// Halves is two symbols that a joint makes a tree of.
type Halves struct {
	First, Second tables.Symbol
	Joint         int // a position in the plan's joints
}

// Middles yields the middles of each block: its centres, and then each unordered pair of halves.
func Middles(g *tables.Grammar, blocks ...[]int) iter.Seq[Middle] {
	return func(yield func(Middle) bool) {
		for _, block := range blocks {
			total, centres := g.Lattice.Vector(block), g.Plan.Slots.Centres
			for i, around := range g.Tops(centres, total) {
				if !yield(Middle{Centre: &centres[i], Around: around}) {
					return
				}
			}
			for i := g.FirstOf[g.MaxBranch+1]; i < len(g.Branches); i++ {
				other := total.Minus(g.Branches[i])
				if !g.Lattice.Holds(total, g.Branches[i]) || g.Branches[g.Position[other.Cell]] != other {
					continue
				}
				for id, joint := range g.Plan.Slots.Joints {
					pair := Halves{g.Symbol(joint.First, i), g.Symbol(joint.Second, int(g.Position[other.Cell])), id}
					if pair.First <= pair.Second && !yield(Middle{Halves: pair}) {
						return
					}
				}
			}
		}
	}
}

// Least returns the least cost of the middle's trees. It may be impossible.
func (m Middle) Least(c *tables.Costs) int64 {
	if m.Centre != nil {
		return c.Forest(m.Centre.Below, m.Around) + c.Prices.Head[m.Centre.ID]
	}
	g := c.Grammar
	cost := c.LeastBranch(g.Read(m.First)) + c.LeastBranch(g.Read(m.Second))
	if !tables.Possible(cost) {
		return tables.Impossible
	}
	_, half := g.Read(m.First)
	return cost + c.Prices.Stem[g.Position[half.Cell]] + c.Prices.Joint[m.Joint]
}

// Least returns the least cost of a block's trees. It may be impossible.
func Least(c *tables.Costs, block []int) int64 {
	least := tables.Impossible
	for m := range Middles(c.Grammar, block) {
		least = min(least, m.Least(c))
	}
	return least
}

// Count counts the trees of a grammar's blocks, middle by middle.
func Count(ctx context.Context, c *tables.Counts) (tables.Cores, error) {
	var all tables.Cores
	for m := range Middles(c.Grammar, c.Grammar.Lattice.Blocks...) {
		if err := ctx.Err(); err != nil {
			return all, err
		}
		trees := m.count(c)
		all.Add(func(d *tables.Drawer) { m.draw(d, trees) }, trees)
	}
	return all, nil
}

// count returns the number of the middle's trees. Halves give a·b, or a·(a + 1)/2 if both
// come from one symbol.
func (m Middle) count(c *tables.Counts) tables.Number {
	if m.Centre != nil {
		return c.Forest(m.Centre.Below, m.Around)
	}
	a, b := c.Branches(c.Grammar.Read(m.First)), c.Branches(c.Grammar.Read(m.Second))
	if m.First == m.Second {
		return a.Times(a).Plus(a).Over(2)
	}
	return a.Times(b)
}

func (m Middle) draw(d *tables.Drawer, trees tables.Number) {
	if m.Centre != nil {
		d.DrawForest(d.Graph.Add(-1, m.Centre.Kind, 0), m.Centre.Below, m.Around, trees)
		return
	}
	t, v := d.Grammar.Read(m.First)
	ways := d.Branches(t, v)
	d.DrawBranch(-1, t, v, ways)
	// Among h like halves, copying the first once in h + 1 times makes all pairs equally likely.
	if m.First == m.Second && d.TicketBelow(ways.Plus(tables.NumberOf(1))).IsZero() {
		d.CopyBranch(0, 0, int(v.Size))
		return
	}
	t, v = d.Grammar.Read(m.Second)
	d.DrawBranch(0, t, v, d.Branches(t, v))
}
