package tables

import (
	"context"
	"sync"

	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/search"
)

// CostBytes is the size of a cost in a table.
const CostBytes = 8

// Costs reads the grammar for the least cost of each symbol and each forest.
type Costs struct {
	Table[int64]
	Prices Prices
	// tops holds, by slot type, the heads that a block can use, as LeastBranch needs them.
	tops   [][]top
	memory *[]int64
}

// top is a head with its cost, its vertex, and the least costs of the forests below it by cell.
type top struct {
	cost   int64
	vertex Vector
	below  []int64 // nil for a leaf
}

// NewCosts fills the tables for the objective, if the effort of the reading that needs them is
// admitted. See NewPrices for totals.
func NewCosts(ctx context.Context, l *Lattice, totals []float64, need search.Effort, settings search.Settings) (*Costs, error) {
	if err := settings.Admit(need); err != nil {
		return nil, err
	}
	g, err := NewGrammar(ctx, l)
	if err != nil {
		return nil, err
	}
	return ReadCosts(ctx, g, NewPrices(g, l.Plan.Objective, totals), settings)
}

// ReadCosts fills the tables of a grammar under the given prices.
func ReadCosts(ctx context.Context, g *Grammar, p Prices, settings search.Settings) (*Costs, error) {
	c := &Costs{Prices: p}
	c.Table = Table[int64]{Grammar: g, none: Impossible, Branch: c.LeastBranch, Split: c.leastSplit}
	c.memory = spare.Get().(*[]int64)
	*c.memory = c.allocate(*c.memory)
	c.tops = make([][]top, len(g.Types))
	all := make([]top, 0, g.live.HeadCount)
	for t, live := range g.live.Heads {
		for _, i := range live {
			h := &g.Types[t].Heads[i]
			all = append(all, top{p.Head[h.ID], g.vertex[h.Kind], c.ByShape[h.Below]})
		}
		c.tops[t] = all[len(all)-len(live):]
	}
	return c, c.fill(ctx, settings)
}

// spare holds the memory of tables that are done with. A pool of formulas goes through thousands.
var spare = sync.Pool{New: func() any { return new([]int64) }}

// Release gives the memory of the tables to later ones. The costs must not be used again.
func (c *Costs) Release() {
	c.ByShape, c.tops = nil, nil
	spare.Put(c.memory)
}

// leastSplit tries each first branch. The rest need not be in rising order: the least
// cost is the same either way. Nearly all the time of a search is spent here.
func (c *Costs) leastSplit(id plan.ShapeID, v Vector) int64 {
	g := c.Grammar
	s := &g.Shapes[id]
	rest := c.ByShape[s.Rest]
	guards := g.Lattice.guards
	guarded := v.packed | guards
	least := Impossible
	for _, u := range c.Fillers[s.First].Sized(g.firstSizes(s, v)) {
		if (guarded-u.packed)&guards == guards { // Lattice.Holds, with its loads hoisted
			least = min(least, u.Value+rest[v.Cell-u.Cell])
		}
	}
	if !Possible(least) {
		return Impossible
	}
	return least
}

// StemCost returns the cost of the stem of a branch v in a slot of some type.
func (c *Costs) StemCost(t plan.TypeID, v Vector) int64 {
	if c.Grammar.Types[t].Role != plan.Hanging {
		return 0
	}
	return c.Prices.Stem[c.Grammar.Position[v.Cell]]
}

// LeastBranch returns the least cost of a branch or a half.
func (c *Costs) LeastBranch(t plan.TypeID, v Vector) int64 {
	least, guards := Impossible, c.Grammar.Lattice.guards
	guarded := v.packed | guards
	for i := range c.tops[t] {
		switch h := &c.tops[t][i]; {
		case (guarded-h.vertex.packed)&guards != guards: // Lattice.Holds, with its loads hoisted
		case h.below != nil:
			if forest := h.below[v.Cell-h.vertex.Cell]; Possible(forest) {
				least = min(least, forest+h.cost)
			}
		case v == h.vertex:
			least = min(least, h.cost)
		}
	}
	if !Possible(least) || !Possible(least+c.StemCost(t, v)) {
		return Impossible
	}
	return least + c.StemCost(t, v)
}

// LeastStarting returns the least cost of the forests that make up v and whose first
// branch is at a position in Branches. It may be impossible.
func (c *Costs) LeastStarting(s *plan.Shape, v Vector, position int) int64 {
	g := c.Grammar
	u := g.Branches[position]
	if !g.Lattice.Holds(v, u) {
		return Impossible
	}
	return c.OfType(s.First)[u.Cell] + c.Forest(s.Rest, v.Minus(u))
}
