package screen

import (
	"context"
	"slices"

	"github.com/isosift/isosift/internal/spell"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen/internal/source"
	"github.com/isosift/isosift/solver/graphs"
)

// coreSpelling is what the isomers of one core share when they are spelt. They mostly come in a row.
type coreSpelling struct {
	core  *graphs.Core
	frame *spell.Frame
	marks []byte
	// isPlain says that the frame and the marks are enough. Else package molecule must decide.
	isPlain bool
}

// appendPolycycle is a [source.CoreSpeller].
func (d *describer) appendPolycycle(text []byte, g *graphs.Graph, branches []graphs.Branch) []byte {
	last := &d.lastCore
	if last.core != g.Core {
		if last.core == nil || last.core.Skeleton != g.Core.Skeleton {
			last.frame = spell.NewFrame(g.Core.Vertices, g.Core.Ends)
		}
		last.core, last.marks = g.Core, spell.Marks(g.Core.Ends, g.Core.Orders)
		last.isPlain = last.frame.Whole && !(slices.Contains(g.Core.Orders, graphs.RingOnly) && d.molecule(source.Unfold(*g, branches)).NeedsKekule())
	}
	if last.isPlain {
		return spell.AppendPolycycle(d.speller, text, last.frame, last.marks, g.Parent, g.Kind, g.Order)
	}
	smiles, _ := d.molecule(source.Unfold(*g, branches)).SMILES() // the graph is an isomer, from the search or already spelt
	return append(text, smiles...)
}

// measurePolycycle returns the VWWI and the Wiener index of a graph with a core.
func (d *describer) measurePolycycle(g graphs.Graph) (vwwi float64, wiener int64) {
	weights := make([]float64, len(g.Kind))
	for i, kind := range g.Kind {
		weights[i] = d.weights[kind]
	}
	descriptors, _ := d.molecule(g).Describe(weights) // it is connected
	return descriptors.VWWI, descriptors.Wiener
}

// checkReach refuses a pool at once if its hardest formula has too many ring systems. Its
// search might come last, after hours on the others.
func checkReach(ctx context.Context, r Request, formulas []molecule.Formula) error {
	if r.Constraints.RingRange().Max < 2 || len(formulas) < 2 || r.Known {
		return nil
	}
	hardness := func(f molecule.Formula) int { // past some point, more unsaturation leaves fewer isomers
		rings := r.Constraints.Polycycles(f).Max
		return min(1, rings) * f.HeavyAtoms() * (rings + min(f.Unsaturation(), 2*f.HeavyAtoms()/3))
	}
	r.Formula = slices.MaxFunc(formulas, func(a, b molecule.Formula) int { return hardness(a) - hardness(b) })
	p, err := newProblem(ctx, r)
	if err != nil || !p.space.HasCores() {
		return nil // the search itself finds out whether an error matters
	}
	if err := p.space.Unfiltered.Space.Cores.Check(ctx); ctx.Err() == nil {
		return p.space.Explain(err)
	}
	return nil
}
