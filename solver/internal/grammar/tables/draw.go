package tables

import (
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"sort"

	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
)

// Cores are the graphs of one plan by their cores, each with the means to draw one of its graphs.
type Cores = Options[func(*Drawer)]

// Options are ways to go on, each with a number of graphs.
type Options[T any] struct {
	List  []T
	soFar []Number // the graphs of each option and those before it
}

func (o *Options[T]) Add(option T, graphs Number) {
	if !graphs.IsZero() {
		o.List, o.soFar = append(o.List, option), append(o.soFar, o.Total().Plus(graphs))
	}
}

func (o *Options[T]) Total() Number {
	if len(o.soFar) == 0 {
		return Number{}
	}
	return o.soFar[len(o.soFar)-1]
}

// Draw returns one of the options, with odds equal to its number of graphs.
func (o *Options[T]) Draw(d *Drawer) T {
	ticket := d.TicketBelow(o.Total())
	return o.List[sort.Search(len(o.List), func(i int) bool { return o.soFar[i].exceeds(ticket) })]
}

// Drawer makes each choice of the grammar with odds equal to its count. This is the recursive
// method of Nijenhuis and Wilf (Combinatorial Algorithms, 1978). It draws a ticket below the
// total, and takes each option's count off the ticket until that falls below zero. All
// arithmetic is exact.
type Drawer struct {
	*Counts
	Random *rand.ChaCha8
	Graph  graphs.Graph

	bytes []byte
	// The ticket is long if the total is, and otherwise a word.
	word    uint64
	long    big.Int
	isLong  bool
	scratch Scratch
}

// TicketBelow draws a new ticket, a uniform number from 0 to n − 1. It is valid until the next call.
func (d *Drawer) TicketBelow(n Number) Number {
	length := bits.Len64(n.word)
	if d.isLong = n.long != nil; d.isLong {
		length = n.long.BitLen()
	}
	d.bytes = slices.Grow(d.bytes[:0], length/8+1)[:length/8+1]
	for {
		d.Random.Read(d.bytes)
		d.bytes[0] &= 1<<(length%8) - 1
		if d.isLong {
			if d.long.SetBytes(d.bytes).Cmp(n.long) < 0 {
				return numberOfBig(&d.long)
			}
			continue
		}
		d.word = 0
		for _, b := range d.bytes {
			d.word = d.word<<8 | uint64(b)
		}
		if d.word < n.word {
			return NumberOf(d.word)
		}
	}
}

// Wins takes an option's count, a × b, off the ticket, and reports whether that option is drawn.
func (d *Drawer) Wins(a, b Number) bool {
	if d.isLong {
		return !a.IsZero() && !b.IsZero() && d.long.Sub(&d.long, d.scratch.times(a, b)).Sign() < 0
	}
	count := a.word * b.word // it is part of the total, so it fits
	if d.word < count {
		return true
	}
	d.word -= count
	return false
}

// DrawBranch hangs one of the n branches or halves of a symbol from a parent.
func (d *Drawer) DrawBranch(parent int, t plan.TypeID, v Vector, n Number) {
	d.TicketBelow(n)
	heads := d.Grammar.Types[t].Heads
	for i, forest := range d.Grammar.Tops(heads, v) {
		if forests := d.Forest(heads[i].Below, forest); d.Wins(forests, NumberOf(1)) {
			d.DrawForest(d.Graph.Add(parent, heads[i].Kind, d.Grammar.Types[t].Order), heads[i].Below, forest, forests)
			return
		}
	}
}

// DrawForest hangs one of the n forests of a shape from a parent.
func (d *Drawer) DrawForest(parent int, id plan.ShapeID, v Vector, n Number) {
	for id != plan.NoSlots {
		r := d.drawRepeat(id, v, n)
		top := len(d.Graph.Parent)
		d.DrawBranch(parent, d.Grammar.Shapes[id].First, r.branch, r.branches)
		for range r.copies - 1 {
			d.CopyBranch(parent, top, int(r.branch.Size))
		}
		id, v, n = r.restShape, r.rest, r.forests
	}
}

// drawRepeat draws one term of the recurrence that counted n forests.
func (d *Drawer) drawRepeat(id plan.ShapeID, v Vector, n Number) repeat {
	d.TicketBelow(n.Times(NumberOf(uint64(d.Grammar.Shapes[id].Run))))
	for r := range d.repeats(id, v) {
		if d.Wins(r.branches, r.forests) {
			return r
		}
	}
	panic("grammar: the terms of a count do not add up to it")
}

// CopyBranch hangs from a parent a copy of the size vertices that start at top.
func (d *Drawer) CopyBranch(parent, top, size int) {
	offset := d.Graph.Add(parent, d.Graph.Kind[top], d.Graph.Order[top]) - top
	for i := top + 1; i < top+size; i++ {
		d.Graph.Add(d.Graph.Parent[i]+offset, d.Graph.Kind[i], d.Graph.Order[i])
	}
}
