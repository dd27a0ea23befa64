package molecule

import (
	"errors"
	"slices"

	"github.com/isosift/isosift/internal/spell"
)

// spellPolycycle is [Graph.SMILES] for several rings. Where lower case could be read as another
// isomer, it writes a Kekulé form: of all drawings, the one that reads best.
func (g *Graph) spellPolycycle() (string, error) {
	p := g.perceive(false)
	defer p.release()
	if marked := p.marked(); !p.needsKekule() {
		return marked.spellCore(), nil
	}
	drawings := g.Drawings()
	if drawings == nil {
		return "", errors.New("the molecule has too many Kekulé forms for a canonical SMILES")
	}
	drawn, best := &Graph{Atoms: slices.Clone(g.Atoms), Bonds: slices.Clone(g.Bonds)}, ""
	for i := range drawn.Atoms {
		drawn.Atoms[i].Aromatic = false
	}
	for _, orders := range drawings {
		for i, order := range orders {
			drawn.Bonds[i].Order = order
		}
		if text := drawn.spellCore(); best == "" || spell.ReadsBetter(text, best) {
			best = text
		}
	}
	return best, nil
}

// spellCore writes a molecule with several rings as it is marked.
func (g *Graph) spellCore() string {
	text, whole := g.spellCoreAsNumbered()
	if !whole { // the numbering then shows in the text, so it must be one that the molecule alone decides
		text, _ = g.canonicallyNumbered().spellCoreAsNumbered()
	}
	return text
}

func (g *Graph) spellCoreAsNumbered() (text string, whole bool) {
	t := g.topology()
	defer t.Release()
	h := t.Hang()
	stems, coreOrders := make([]uint8, len(h.Atoms)), make([]uint8, len(h.CoreBonds))
	for place, bond := range h.Stem[h.CoreAtoms:] {
		stems[h.CoreAtoms+place] = g.Bonds[bond].Order.spelt()
	}
	for i, bond := range h.CoreBonds {
		coreOrders[i] = g.Bonds[bond].Order.spelt()
	}
	speller, kinds := g.spellerFor(h.Atoms)
	frame := spell.NewFrame(h.CoreAtoms, h.Ends)
	return string(spell.AppendPolycycle(speller, make([]byte, 0, 256), frame, spell.Marks(h.Ends, coreOrders), h.Parent, kinds, stems)), frame.Whole
}

func (g *Graph) canonicallyNumbered() *Graph {
	t := g.topology()
	defer t.Release()
	numbered, places := new(Graph), make([]int, len(g.Atoms))
	for place, atom := range label(t, g.Atoms, g.Bonds).Order {
		numbered.Atoms, places[atom] = append(numbered.Atoms, g.Atoms[atom]), place
	}
	for _, b := range g.Bonds {
		numbered.Bonds = append(numbered.Bonds, Bond{min(places[b.A], places[b.B]), max(places[b.A], places[b.B]), b.Order})
	}
	slices.SortFunc(numbered.Bonds, func(a, b Bond) int { return (a.A-b.A)*len(places) + a.B - b.B })
	return numbered
}
