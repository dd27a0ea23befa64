package tables

import (
	"context"
	"iter"

	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/search"
)

// Counts reads the grammar for the number of derivations of each symbol and each forest.
// A count is never changed once it is made.
type Counts struct{ Table[Number] }

// NewCounts fills one set of tables for all blocks, since weights play no part.
func NewCounts(ctx context.Context, l *Lattice, settings search.Settings) (*Counts, error) {
	g, err := NewGrammar(ctx, l)
	if err != nil {
		return nil, err
	}
	c := new(Counts)
	c.Table = Table[Number]{Grammar: g, Empty: NumberOf(1), Branch: c.Branches, Split: c.countSplits}
	return c, c.Fill(ctx, settings)
}

// Branches returns the number of branches or halves.
func (c *Counts) Branches(t plan.TypeID, v Vector) (total Number) {
	var scratch *Scratch
	heads := c.Grammar.Types[t].Heads
	for i, forest := range c.Grammar.Tops(heads, v) {
		total.AddProduct(c.Forest(heads[i].Below, forest), NumberOf(1), &scratch)
	}
	return total
}

// countSplits adds up the terms of [Counts.repeats], in a quicker order.
func (c *Counts) countSplits(id plan.ShapeID, v Vector) (total Number) {
	var scratch *Scratch
	g, s := c.Grammar, &c.Grammar.Shapes[id]
	for copies := int32(1); copies <= s.Run; copies++ {
		id = g.Shapes[id].Rest
		for _, u := range c.Fillers[s.First].Sized(g.repeatableSizes(s, v, copies)) {
			if rest, fits := g.Lattice.Without(v, u.Vector, copies); fits {
				total.AddProduct(u.Value, c.Forest(id, rest), &scratch)
			}
		}
	}
	if s.Run == 1 {
		return total
	}
	return total.Over(uint64(s.Run))
}

// repeat is some copies of one branch in the first slots of a shape, and a forest of what
// they leave.
type repeat struct {
	copies            int32
	branch, rest      Vector
	restShape         plan.ShapeID
	branches, forests Number
}

// repeats yields the terms of Pólya's recurrence for multisets (Acta Math. 68 (1937) 145).
// If a shape starts with a run of k like slots, then
//
//	k · forests(shape, v) = Σ branches(u) · forests(shape less j slots, v − j·u),
//
// summed over j from 1 to k and over all u: each forest is counted once for each of those
// k branches. The terms come from both ends of the sizes inwards, as the largest lie at
// the ends, and a draw stops at the first that is large enough.
func (c *Counts) repeats(id plan.ShapeID, v Vector) iter.Seq[repeat] {
	return func(yield func(repeat) bool) {
		g := c.Grammar
		s := g.Shapes[id]
		branches := c.OfType(s.First)
		r := repeat{restShape: id}
		for r.copies = 1; r.copies <= s.Run; r.copies++ {
			r.restShape = g.Shapes[r.restShape].Rest
			from, to := g.Repeatable(&s, v, r.copies)
			for i := range to - from {
				r.branch = g.Branches[inwards(from, to, i)]
				r.branches = branches[r.branch.Cell]
				if r.branches.IsZero() {
					continue
				}
				var fits bool
				if r.rest, fits = g.Lattice.Without(v, r.branch, r.copies); !fits {
					continue
				}
				r.forests = c.Forest(r.restShape, r.rest)
				if !r.forests.IsZero() && !yield(r) {
					return
				}
			}
		}
	}
}

// Repeatable returns the positions of the branches whose size lets so many copies start a forest.
func (g *Grammar) Repeatable(s *plan.Shape, v Vector, copies int32) (from, to int) {
	return g.Sized(g.repeatableSizes(s, v, copies))
}

func (g *Grammar) repeatableSizes(s *plan.Shape, v Vector, copies int32) (low, high int32) {
	others := s.Width - copies
	return (v.Size - others*g.MaxBranch + copies - 1) / copies, (v.Size - others) / copies
}

// inwards returns the i-th of the numbers from, to − 1, from + 1, to − 2...
func inwards(from, to, i int) int {
	if i%2 == 0 {
		return from + i/2
	}
	return to - 1 - i/2
}
