package graphs

import (
	"context"
	"iter"
	"slices"
)

// Cores gives the middles of the graphs with two rings or more. A core is what is left of a
// graph when its leaves are plucked: the rings, and the paths between them. The solver hangs
// forests from each. It must be safe for concurrent use.
type Cores interface {
	// Rings returns the fewest and the most rings.
	Rings() (least, most int)
	Roles() []Role
	// Check fails if the cores are too many to go through.
	Check(ctx context.Context) error
	// About returns about how many there are with so many rings, once Check has passed.
	About(rings int) (skeletons, cores float64)
	// Skeletons yields, for each skeleton with so many rings, its cores. No two cores are the same
	// but for their numbering. Each list may be gone through at any time, and reuses its core.
	Skeletons(ctx context.Context, rings int) iter.Seq2[iter.Seq[*Core], error]
}

// Skeleton is a core without the orders of its edges. It is never changed.
type Skeleton struct {
	Vertices int
	Ends     [][2]int // by edge
}

// Core is a skeleton with all that a forest cannot choose.
type Core struct {
	*Skeleton
	// Orders is by edge. Drawing is the same with single and double edges in place of [RingOnly].
	Orders, Drawing []Order
	// Roles is by vertex: a position in [Cores.Roles].
	Roles []int
	// Symmetries are the renumberings of the vertices that keep the core, other than the identity.
	Symmetries [][]int
}

// Clone returns a core that will not be reused. It has only what a [Graph] needs.
func (c *Core) Clone() *Core {
	orders := slices.Concat(c.Orders, c.Drawing)
	return &Core{Skeleton: c.Skeleton, Orders: orders[:len(c.Orders)], Drawing: orders[len(c.Orders):]}
}

// Role is what a place in a core asks of its vertex.
type Role struct {
	// Edges are the orders of its edges in the core, rising.
	Edges []Order
	// OnRing is false on a path between rings. It may be true there if no cost depends on it.
	OnRing bool
	Takers []Taker
}

// Taker is a kind that can take a role, with the orders of the edges that it then has left, rising.
type Taker struct {
	Kind  int
	Stems []Order
}

// InCore is the [Vertex.RingSize] on the rings of a core. What depends on their sizes is a [CoreTerm].
const InCore = 1 << 20

// CoreTerm is what a core adds to a score, beside its pairs, edges and vertices.
type CoreTerm struct {
	// Of returns what the core adds by itself, and what each vertex adds by its kind.
	Of func(*Core) (own float64, ofVertex func(vertex, kind int) float64)
	// Largest bounds the size of all that together.
	Largest float64
}
