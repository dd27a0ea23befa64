// Package tables lays a plan on a lattice, and works out the least cost or the number of
// every branch and forest there. It draws branches by those numbers, and forecasts what its
// tables take. Whole graphs are left to the cores. Package grammar has the glossary.
package tables

import (
	"context"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/search"
)

// Table gives a value to each branch and each forest, from those of smaller ones. That is
// dynamic programming over the grammar; a reading says only how values combine.
type Table[T comparable] struct {
	Grammar *Grammar
	// none is the value where there is no forest, and Empty that of the forest of no slots.
	none, Empty T
	// Branch and Split work out a branch, and a forest of two slots or more.
	Branch func(t plan.TypeID, v Vector) T
	Split  func(s plan.ShapeID, v Vector) T

	// ByShape is by shape and then by cell. It is nil for a shape that is worked out when it is met.
	// All those that no graph can hold share one table without a forest.
	ByShape [][]T
	tabled  []plan.ShapeID
	Fillers []Fillers[T] // by slot type
}

// Forest returns the value of the forests of one shape that make up v.
func (t *Table[T]) Forest(s plan.ShapeID, v Vector) T {
	switch {
	case t.ByShape[s] != nil:
		return t.ByShape[s][v.Cell]
	case s != plan.NoSlots:
		return t.Split(s, v)
	case v == Vector{}:
		return t.Empty
	}
	return t.none
}

// OfType returns the values of the branches or sites of a slot type, by cell.
func (t *Table[T]) OfType(id plan.TypeID) []T { return t.ByShape[t.Grammar.Types[id].Alone] }

// Fill works out the values, smaller states first. States of one size do not depend on
// each other, so the workers share them.
func (t *Table[T]) Fill(ctx context.Context, settings search.Settings) error {
	t.allocate(nil)
	return t.fill(ctx, settings)
}

func (t *Table[T]) fill(ctx context.Context, settings search.Settings) error {
	g := t.Grammar
	// A state is split in about as many ways as there are branches of up to half its size.
	workPerState := func(size int) float64 {
		_, splits := g.Sized(1, int32(size/2))
		return float64(splits+1) * float64(len(t.tabled))
	}
	var total, done float64
	for size, states := range g.bySize {
		total += float64(len(states)) * workPerState(size)
	}
	const chunkWork = 150_000 // enough to be worth a goroutine
	for size, states := range g.bySize {
		chunk := int(max(1, chunkWork/max(1, workPerState(size))))
		chunks := (len(states) + chunk - 1) / chunk
		err := parallel.Each(ctx, min(settings.Workers, len(states)/chunk), chunks, func(_, i int) {
			t.fillStates(states[i*chunk : min((i+1)*chunk, len(states))])
		})
		if err != nil {
			return err
		}
		t.addFillers(size)
		done += float64(len(states)) * workPerState(size)
		settings.Progress(done / max(1, total))
	}
	t.addSites()
	return nil
}

// allocate returns the memory of all tables, which is that given if it has room.
func (t *Table[T]) allocate(memory []T) []T {
	g, volume := t.Grammar, int(t.Grammar.Lattice.Volume)
	t.ByShape, t.Fillers = make([][]T, len(g.Shapes)), make([]Fillers[T], len(g.Types))
	nothing := slices.Repeat([]T{t.none}, volume)
	for id := range g.Shapes {
		switch {
		case g.live.Tabled[id]:
			t.tabled = append(t.tabled, plan.ShapeID(id))
		case !g.live.Possible[id] || g.Shapes[id].Width == 1 && g.live.Heads[g.Shapes[id].First] == nil:
			t.ByShape[id] = nothing
		}
	}
	memory = slices.Grow(memory[:0], volume*len(t.tabled))
	for i, id := range t.tabled {
		memory = append(memory, nothing...)
		t.ByShape[id] = memory[i*volume:]
	}
	return memory
}

func (t *Table[T]) fillStates(states []state) {
	g := t.Grammar
	for _, id := range t.tabled {
		s, byCell := &g.Shapes[id], t.ByShape[id]
		for i := range states {
			switch v := &states[i]; {
			case !g.fits(s, v):
			case s.Width == 1:
				byCell[v.Cell] = t.Branch(s.First, v.Vector)
			default:
				byCell[v.Cell] = t.Split(id, v.Vector)
			}
		}
	}
}

// Fillers are the branches that a slot type can really take, with their values, in the order
// of Grammar.Branches. They lie side by side for the inner loop of leastSplit.
type Fillers[T comparable] struct {
	List    []Valued[T]
	firstOf []int32 // the first position in List of each size or more
}

// Valued is a vector with its value in some reading.
type Valued[T any] struct {
	Vector
	Value T
}

// Sized returns those of low to high vertices.
func (f *Fillers[T]) Sized(low, high int32) []Valued[T] {
	low, high = max(low, 1), min(high, int32(len(f.firstOf))-2)
	if low > high {
		return nil
	}
	return f.List[f.firstOf[low]:f.firstOf[high+1]]
}

// addFillers adds the hanging branches of one size, once their values are known.
func (t *Table[T]) addFillers(size int) {
	g := t.Grammar
	for id := range g.Types {
		if g.Types[id].Role == plan.Hanging && g.live.Heads[id] != nil && size+1 < len(g.FirstOf) {
			t.Fillers[id].add(g, t.OfType(plan.TypeID(id)), t.none, size)
		}
	}
}

// addSites adds all sites. No forest holds one, so that can wait until their number is known.
func (t *Table[T]) addSites() {
	g := t.Grammar
	var scratch Fillers[T]
	for id := range g.Types {
		if g.Types[id].Role != plan.Site || g.live.Heads[id] == nil {
			continue
		}
		scratch.List, scratch.firstOf = scratch.List[:0], scratch.firstOf[:0]
		for size := range len(g.FirstOf) - 1 {
			scratch.add(g, t.OfType(plan.TypeID(id)), t.none, size)
		}
		t.Fillers[id] = Fillers[T]{slices.Clone(scratch.List), slices.Clone(scratch.firstOf)}
	}
}

// add adds those of the next size that have a value.
func (f *Fillers[T]) add(g *Grammar, byCell []T, none T, size int) {
	if size == 0 {
		f.firstOf = append(slices.Grow(f.firstOf, len(g.FirstOf)), 0)
	}
	for _, u := range g.Branches[g.FirstOf[size]:g.FirstOf[size+1]] {
		if value := byCell[u.Cell]; value != none {
			f.List = append(f.List, Valued[T]{u, value})
		}
	}
	f.firstOf = append(f.firstOf, int32(len(f.List)))
}
