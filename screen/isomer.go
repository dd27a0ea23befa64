package screen

import (
	"strings"

	"github.com/isosift/isosift/internal/spell"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
)

// Isomer is one structure with its scores.
type Isomer struct {
	// SMILES is the same for an isomer however it was found.
	SMILES string
	VWWI   float64
	Wiener int64
	Groups molecule.Sequence
	// Caterpillar reports that every side chain is a single atom.
	Caterpillar bool
}

// describer turns the solver's trees into isomers. It is for one goroutine.
type describer struct {
	*problem
	speller *spell.Speller
	text    []byte
	page    strings.Builder
	counts  []int
}

func (p *problem) newDescriber() *describer {
	labels := make([]spell.Label, len(p.groups))
	for kind, g := range p.groups {
		labels[kind] = spell.Atom(g.Element.String(), uint8(g.Element), g.Hydrogens)
	}
	return &describer{problem: p, speller: spell.New(labels), counts: make([]int, len(p.groups))}
}

func (d *describer) spell(t solver.Tree) string {
	d.text = d.speller.Append(d.text[:0], t.Parent, t.Kind)
	// Short SMILES share their memory in small pages, which saves most allocations.
	if d.page.Cap()-d.page.Len() < len(d.text) {
		d.page = strings.Builder{}
		d.page.Grow(max(512, len(d.text)))
	}
	d.page.Write(d.text)
	return d.page.String()[d.page.Len()-len(d.text):]
}

func (d *describer) describe(t solver.Tree) Isomer {
	clear(d.counts)
	for _, kind := range t.Kind {
		d.counts[kind]++
	}
	groups := make(molecule.Sequence, 0, len(d.counts))
	for kind, count := range d.counts {
		if count > 0 {
			groups = append(groups, molecule.GroupCount{Group: d.groups[kind], Count: count})
		}
	}
	return Isomer{
		SMILES:      d.spell(t),
		VWWI:        t.VWWI(d.weights),
		Wiener:      t.Wiener(),
		Groups:      groups,
		Caterpillar: t.IsCaterpillar(),
	}
}
