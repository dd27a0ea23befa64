package screen

import (
	"bytes"
	"context"
	"iter"
	"slices"
	"strings"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/internal/spell"
	"github.com/isosift/isosift/solver/graphs"
)

// ListText is the fastest way to list isomers. It yields their SMILES, in the order of [List],
// in chunks of many lines that each end with lineEnd. A chunk is reused.
func ListText(ctx context.Context, r Request, lineEnd string) iter.Seq2[[]byte, error] {
	return parallel.Stream(func(yield func([]byte) bool) error {
		r.SMILESOnly = true
		p, err := newScoredProblem(ctx, r)
		if err != nil {
			return err
		}
		return p.listText(ctx, lineEnd, yield)
	})
}

// mostSpellers bounds the workers that spell. Each holds all known branches, and a few keep up
// with the one goroutine that finds the graphs.
const mostSpellers = 8

func (p *problem) listText(ctx context.Context, lineEnd string, yield func([]byte) bool) error {
	var branches []graphs.Branch // only ever added to, so each batch can keep a view of them
	found := pack(p.search.ListFolded(ctx, func(b graphs.Branch) { branches = append(branches, b) }), (*batch).addRun)
	if len(p.windows) > 0 || len(p.filtered) > 0 { // their tests need whole graphs
		found = batches(p.chosen().List(ctx))
	}
	withBranches := func(yield func(*batch) bool) {
		for b := range found {
			b.branches = branches
			if !yield(b) {
				return
			}
		}
	}
	workers := min(p.request.Settings.Workers, mostSpellers)
	idle := make(chan *spell.Speller, workers)
	for range workers {
		idle <- p.newSpeller()
	}
	spellBatch := func(b *batch) *batch {
		speller := <-idle
		b.spell(speller, lineEnd)
		idle <- speller
		return b
	}
	for b := range parallel.Map(workers, withBranches, spellBatch) {
		if len(b.text) > 0 && !yield(b.text) {
			return nil
		}
		if b.err != nil {
			return p.explain(b.err)
		}
		b.release()
	}
	return nil
}

func (b *batch) spell(speller *spell.Speller, lineEnd string) {
	for _, branch := range b.branches[min(speller.Known(), len(b.branches)):] {
		speller.Define(branch.Kind, uint8(branch.Order), branch.Below)
	}
	const bytesPerVertex = 8 // a guess, which saves most of the growing
	b.text = slices.Grow(b.text[:0], bytesPerVertex*b.atoms)
	choices := b.choices
	for i, packed := range b.graphs {
		g := b.graph(i)
		series := spell.Series[graphs.Order]{Parent: g.Parent, Label: g.Kind, Order: g.Order, Closing: g.Closing, Choices: choices[:packed.free]}
		b.text, choices = series.Append(speller, b.text, lineEnd), choices[packed.free:]
	}
}

// listSMILES is [List] for a request that wants no scores.
func listSMILES(ctx context.Context, r Request) iter.Seq2[Isomer, error] {
	return func(yield func(Isomer, error) bool) {
		var page textPage
		for text, err := range ListText(ctx, r, "\n") {
			if err != nil {
				yield(Isomer{}, err)
				return
			}
			for line := range bytes.Lines(text) {
				if !yield(Isomer{SMILES: page.keep(line[:len(line)-1])}, nil) {
					return
				}
			}
		}
	}
}

// textPage makes strings that share their memory in small pages, which saves most allocations.
type textPage struct{ page strings.Builder }

func (p *textPage) keep(text []byte) string {
	if p.page.Cap()-p.page.Len() < len(text) {
		p.page = strings.Builder{}
		p.page.Grow(max(512, len(text)))
	}
	p.page.Write(text)
	return p.page.String()[p.page.Len()-len(text):]
}
