package source

import (
	"context"
	"iter"
	"slices"
	"sync"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/internal/spell"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/solver/graphs"
)

// Batch is graphs laid end to end, for a worker to take.
type Batch struct {
	all    graphs.Graph
	graphs []packedGraph
	// choices are those of all runs, and atoms counts the vertices of all their graphs.
	choices []int
	atoms   int
	// branches are those that the graphs may hold folded.
	branches []graphs.Branch
	err      error // comes after the graphs
}

type packedGraph struct {
	start, end, closing int32
	free                int32 // how many choices it has, as the first of a run
	core                *graphs.Core
}

// batchAtoms is the size of a batch, small enough to stay in the cache.
const batchAtoms = 1 << 15

var spareBatches = sync.Pool{New: func() any { return new(Batch) }}

// Batches packs the graphs of a search. Finding a graph takes far less time than spelling
// or testing it, so one goroutine finds them and the workers take them in batches.
func Batches(found iter.Seq2[graphs.Graph, error]) iter.Seq[*Batch] { return pack(found, (*Batch).add) }

// FoldedBatches packs all graphs of a search in their folded form, which only [Batch.Spell] can read.
func FoldedBatches(ctx context.Context, search solver.Graphs) iter.Seq[*Batch] {
	var branches []graphs.Branch // only ever added to, so each batch can keep a view of them
	return pack(search.ListFolded(ctx, func(b graphs.Branch) { branches = append(branches, b) }), func(b *Batch, r graphs.Run) {
		b.add(r.First)
		b.atoms += (r.Len() - 1) * len(r.First.Kind)
		b.choices, b.branches = append(b.choices, r.Choices...), branches
		b.graphs[len(b.graphs)-1].free = int32(len(r.Choices))
	})
}

func pack[T any](found iter.Seq2[T, error], add func(*Batch, T)) iter.Seq[*Batch] {
	return func(yield func(*Batch) bool) {
		b := spareBatches.Get().(*Batch)
		for x, err := range found {
			if b.err = err; err != nil {
				break
			}
			add(b, x)
			if b.atoms >= batchAtoms {
				if !yield(b) {
					return
				}
				b = spareBatches.Get().(*Batch)
			}
		}
		yield(b)
	}
}

// Map has workers work on the batches, and gives use the results in order until it returns false.
// Work is handed a spent result, whose memory it may reuse. The error is that of the search.
func Map[T any](workers int, batches iter.Seq[*Batch], work func(b *Batch, spent T) T, use func(T) bool) error {
	type job struct {
		batch  *Batch
		result T
	}
	spareJobs := sync.Pool{New: func() any { return new(job) }}
	for j := range parallel.Map(workers, batches, func(b *Batch) *job {
		j := spareJobs.Get().(*job)
		j.batch, j.result = b, work(b, j.result)
		return j
	}) {
		if !use(j.result) {
			return nil
		}
		if j.batch.err != nil {
			return j.batch.err
		}
		j.batch.release()
		spareJobs.Put(j)
	}
	return nil
}

func (b *Batch) add(g graphs.Graph) {
	start := len(b.all.Parent)
	b.all.Parent = append(b.all.Parent, g.Parent...)
	b.all.Kind = append(b.all.Kind, g.Kind...)
	b.all.Order = append(b.all.Order, g.Order...)
	b.graphs = append(b.graphs, packedGraph{start: int32(start), end: int32(len(b.all.Parent)), closing: int32(g.Closing), core: g.Core})
	b.atoms += len(g.Kind)
}

func (b *Batch) Len() int { return len(b.graphs) }

func (b *Batch) Graph(i int) graphs.Graph {
	start, end := b.graphs[i].start, b.graphs[i].end
	return graphs.Graph{Parent: b.all.Parent[start:end], Kind: b.all.Kind[start:end], Order: b.all.Order[start:end], Closing: int(b.graphs[i].closing), Core: b.graphs[i].core}
}

// Spell appends the SMILES of all graphs to text, a line each. It leaves those with a core to a function.
func (b *Batch) Spell(text []byte, speller *spell.Speller, withCore CoreSpeller, lineEnd string) []byte {
	for _, branch := range b.branches[min(speller.Known(), len(b.branches)):] {
		speller.Define(branch.Kind, uint8(branch.Order), branch.Below)
	}
	const bytesPerVertex = 8 // a guess, which saves most of the growing
	text = slices.Grow(text, bytesPerVertex*b.atoms)
	choices := b.choices
	var g graphs.Graph
	for i, packed := range b.graphs {
		g = b.Graph(i)
		if g.Core != nil {
			text = b.spellRun(text, &g, choices[:packed.free], withCore, lineEnd)
		} else {
			series := spell.Series[graphs.Order]{Parent: g.Parent, Label: g.Kind, Order: g.Order, Closing: g.Closing, Choices: choices[:packed.free]}
			text = series.Append(speller, text, lineEnd)
		}
		choices = choices[packed.free:]
	}
	return text
}

// CoreSpeller appends the SMILES of a graph with a core, whose vertices may stand for branches.
type CoreSpeller func(text []byte, g *graphs.Graph, branches []graphs.Branch) []byte

// spellRun spells a graph with a core for each choice of its last vertices.
func (b *Batch) spellRun(text []byte, g *graphs.Graph, choices []int, withCore CoreSpeller, lineEnd string) []byte {
	for len(choices) > 0 && choices[0] == 1 {
		choices = choices[1:]
	}
	if len(choices) == 0 {
		return append(withCore(text, g, b.branches), lineEnd...)
	}
	kind := &g.Kind[len(g.Kind)-len(choices)]
	first := *kind
	for choice := range choices[0] {
		*kind = graphs.Folded(^first + choice)
		text = b.spellRun(text, g, choices[1:], withCore, lineEnd)
	}
	*kind = first
	return text
}

// Unfold returns a graph with a core as it is without folding.
func Unfold(g graphs.Graph, branches []graphs.Branch) graphs.Graph {
	if g.Kind[0] >= 0 {
		return g
	}
	whole := graphs.Graph{Core: g.Core}
	var add func(parent, branch int)
	add = func(parent, branch int) {
		own := whole.Add(parent, branches[branch].Kind, branches[branch].Order)
		for _, below := range branches[branch].Below {
			add(own, below)
		}
	}
	for _, site := range g.Kind {
		add(-1, ^site)
	}
	return whole
}

// release hands the batch's memory on to a later batch.
func (b *Batch) release() {
	b.all.Reset()
	clear(b.graphs) // so that their cores can go
	b.graphs, b.choices, b.atoms, b.branches, b.err = b.graphs[:0], b.choices[:0], 0, nil, nil
	spareBatches.Put(b)
}
