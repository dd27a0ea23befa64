package screen

import (
	"iter"
	"sync"

	"github.com/isosift/isosift/solver/graphs"
)

// batch is graphs laid end to end, for a worker to take.
type batch struct {
	all    graphs.Graph
	graphs []packedGraph
	// choices are those of all runs, and atoms counts the vertices of all their graphs.
	choices []int
	atoms   int
	// branches are those that the graphs may hold folded.
	branches []graphs.Branch
	err      error // comes after the graphs

	// A worker leaves one of these.
	isomers []Isomer
	text    []byte
}

type packedGraph struct {
	start, end, closing int32
	free                int32 // how many choices it has, as the first of a run
}

// batchAtoms is the size of a batch, small enough to stay in the cache.
const batchAtoms = 1 << 15

var spareBatches = sync.Pool{New: func() any { return new(batch) }}

// batches packs the graphs of a search. Finding a graph takes far less time than spelling
// or testing it, so one goroutine finds them and the workers take them in batches.
func batches(found iter.Seq2[graphs.Graph, error]) iter.Seq[*batch] { return pack(found, (*batch).add) }

func pack[T any](found iter.Seq2[T, error], add func(*batch, T)) iter.Seq[*batch] {
	return func(yield func(*batch) bool) {
		b := spareBatches.Get().(*batch)
		for x, err := range found {
			if b.err = err; err != nil {
				break
			}
			add(b, x)
			if b.atoms >= batchAtoms {
				if !yield(b) {
					return
				}
				b = spareBatches.Get().(*batch)
			}
		}
		yield(b)
	}
}

func (b *batch) addRun(r graphs.Run) {
	b.add(r.First)
	b.atoms += (r.Len() - 1) * len(r.First.Kind)
	b.choices = append(b.choices, r.Choices...)
	b.graphs[len(b.graphs)-1].free = int32(len(r.Choices))
}

func (b *batch) add(g graphs.Graph) {
	start := len(b.all.Parent)
	b.all.Parent = append(b.all.Parent, g.Parent...)
	b.all.Kind = append(b.all.Kind, g.Kind...)
	b.all.Order = append(b.all.Order, g.Order...)
	b.graphs = append(b.graphs, packedGraph{start: int32(start), end: int32(len(b.all.Parent)), closing: int32(g.Closing)})
	b.atoms += len(g.Kind)
}

func (b *batch) len() int { return len(b.graphs) }

func (b *batch) graph(i int) graphs.Graph {
	start, end := b.graphs[i].start, b.graphs[i].end
	return graphs.Graph{Parent: b.all.Parent[start:end], Kind: b.all.Kind[start:end], Order: b.all.Order[start:end], Closing: int(b.graphs[i].closing)}
}

// release hands the batch's memory on to a later batch.
func (b *batch) release() {
	b.all.Reset()
	b.graphs, b.choices, b.atoms, b.branches, b.err = b.graphs[:0], b.choices[:0], 0, nil, nil
	spareBatches.Put(b)
}
