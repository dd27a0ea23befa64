package screen

import (
	"slices"
	"strings"

	"github.com/isosift/isosift/catalogue"
	"github.com/isosift/isosift/descriptor"
	"github.com/isosift/isosift/internal/edgesum"
	"github.com/isosift/isosift/internal/spell"
	"github.com/isosift/isosift/iupac"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen/internal/compile"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/solver/graphs"
)

// Isomer is one structure with its scores.
type Isomer struct {
	// SMILES is the same for an isomer however it was found.
	SMILES string
	VWWI   float64
	Wiener int64
	Groups molecule.Sequence
	// Caterpillar reports that there is no ring, and every side chain is a single atom.
	Caterpillar bool
	// Descriptors and Prediction are nil unless the request asks for them.
	Descriptors *molecule.Descriptors
	Prediction  *Prediction
	// Predictions are those of [Request.Predict], in its order.
	Predictions []Prediction
	// Name is the systematic name, if [Request.Names] asks for it. It is "" for an isomer
	// that package iupac does not cover.
	Name string
	// Known is the catalogue's entry, if [Request.Identify] asks for it. It is nil for an isomer
	// that is not in the catalogue, which may well exist.
	Known *catalogue.Compound `json:",omitempty"`
}

// Score returns the number that the isomer is ranked by: its prediction if it has
// one, or the measured value that takes its place, or else its VWWI.
func (i *Isomer) Score() float64 {
	if i.Prediction != nil {
		return i.Prediction.Value
	}
	return i.VWWI
}

// describer turns the solver's graphs into isomers. It is for one goroutine.
type describer struct {
	request *Request
	known   func() *knownIsomers
	kinds   *compile.Kinds
	weights []float64 // by kind
	speller *spell.Speller
	ones    []float64 // by kind

	// The rest is memory that is reused from one graph to the next.
	text   []byte
	page   textPage
	counts []int // by kind
	sums   []int // by atom
	graph  molecule.Graph

	lastCore coreSpelling
}

func newSpeller(types []molecule.AtomType) *spell.Speller {
	labels := make([]spell.Label, len(types))
	for kind, t := range types {
		labels[kind] = spell.Atom(t.Element.String(), uint8(t.Element), t.Hydrogens)
		if t.IsAromatic() {
			labels[kind] = spell.AromaticAtom(t.Element.String(), uint8(t.Element), t.Hydrogens, t.IsDonor())
		}
	}
	return spell.New(labels)
}

func newDescriber(p *problem) *describer { return newDescriberOf(p, p.space.Kinds, p.weights) }

// newDescriberOf is for graphs of other kinds than those of the problem's search.
func newDescriberOf(p *problem, kinds *compile.Kinds, weights []float64) *describer {
	return &describer{
		request: &p.request, known: p.known, kinds: kinds, weights: weights, speller: newSpeller(kinds.Types),
		counts: make([]int, len(kinds.Types)), ones: slices.Repeat([]float64{1}, len(kinds.Types)),
	}
}

func (d *describer) spell(g graphs.Graph) string {
	if g.Core != nil {
		d.text = d.appendPolycycle(d.text[:0], &g, nil)
	} else {
		d.text = spell.AppendGraph(d.speller, d.text[:0], g.Parent, g.Kind, g.Order, g.Closing)
	}
	return d.page.keep(d.text)
}

// name returns the systematic name, or "" if none is asked for or known.
func (d *describer) name(g graphs.Graph) string {
	if !d.request.Names {
		return ""
	}
	name, err := iupac.Name(d.molecule(g))
	if err != nil {
		return ""
	}
	return name
}

// isomer describes a graph as far as a listing asks.
func (d *describer) isomer(g graphs.Graph) Isomer {
	if d.request.SMILESOnly {
		return d.identify(g)
	}
	return d.describe(g)
}

// identify returns an isomer without its scores.
func (d *describer) identify(g graphs.Graph) Isomer {
	isomer := Isomer{SMILES: d.spell(g), Name: d.name(g)}
	if d.request.Identify {
		isomer.Known = d.known().bySMILES[isomer.SMILES]
	}
	return isomer
}

func (d *describer) describe(g graphs.Graph) Isomer {
	clear(d.counts)
	for _, kind := range g.Kind {
		d.counts[kind]++
	}
	isomer := d.identify(g)
	isomer.Groups = d.kinds.Sequence(d.counts)
	switch {
	case g.Core != nil:
		isomer.VWWI, isomer.Wiener = d.measurePolycycle(g)
	case g.Closing == 0:
		t := solver.Tree{Parent: g.Parent, Kind: g.Kind}
		isomer.VWWI, isomer.Wiener, isomer.Caterpillar = d.vwwi(g), t.Wiener(), t.IsCaterpillar()
	default:
		isomer.VWWI, isomer.Wiener = d.vwwi(g), int64(edgesum.RingVWWI(g.Parent, g.Kind, g.Closing, d.ones))
	}
	r := d.request
	if !r.Descriptors && r.Model == nil && len(r.Predict) == 0 {
		return isomer
	}
	// No call can fail: the graph is connected, and the models and their weights are checked.
	m := d.molecule(g)
	descriptors, _ := m.Describe(nil)
	descriptors.VWWI = isomer.VWWI
	if r.Descriptors {
		isomer.Descriptors = &descriptors
	}
	isomer.Prediction, isomer.Predictions, _ = predictAll(r.Model, r.Predict, model.NewProfile(m, &descriptors))
	isomer.Prediction = addMeasurements(isomer.Known, r.Measured, r.Model, isomer.Prediction, r.Predict, isomer.Predictions)
	return isomer
}

func (d *describer) vwwi(g graphs.Graph) float64 {
	if g.Core != nil {
		vwwi, _ := d.measurePolycycle(g)
		return vwwi
	}
	if g.Closing == 0 {
		return edgesum.VWWI(g.Parent, g.Kind, d.weights)
	}
	return edgesum.RingVWWI(g.Parent, g.Kind, g.Closing, d.weights)
}

func (d *describer) candidate(g graphs.Graph, status solver.Status) Candidate {
	return Candidate{Isomer: d.describe(g), Formula: d.request.Formula, Status: status, Overcrowded: d.isOvercrowded(g)}
}

// appendFigures appends the values of some quantities for a finished graph.
func (d *describer) appendFigures(figures []figure, g graphs.Graph, quantities []Quantity) []figure {
	// No call can fail: the graph is connected, and the quantities and their weights are checked.
	m := d.molecule(g)
	descriptors, _ := m.Describe(nil)
	profile := model.NewProfile(m, &descriptors)
	for _, q := range quantities {
		if q.Model != nil {
			prediction, _ := predict(q.Model, profile)
			figures = append(figures, figure{prediction.Value, prediction.rounding})
			continue
		}
		definition, _ := descriptor.Find(q.Descriptor)
		if definition.NeedsTable {
			descriptors.VWWI = d.vwwi(g)
		}
		figures = append(figures, figure{value: definition.Value(&descriptors)})
	}
	return figures
}

// isOvercrowded is the pattern "overcrowded", written out so that it costs a ranking little:
// an atom with three neighbours of degree 4 and one of degree 3 or 4.
func (d *describer) isOvercrowded(g graphs.Graph) bool {
	const leastSum = 4 + 4 + 4 + 3
	types := d.kinds.Types
	d.sums = append(d.sums[:0], make([]int, len(g.Kind))...)
	for _, b := range d.molecule(g).Bonds {
		d.sums[b.A] += types[g.Kind[b.B]].Degree()
		d.sums[b.B] += types[g.Kind[b.A]].Degree()
	}
	return slices.Max(d.sums) >= leastSum
}

// molecule returns a graph as a molecule, valid until the next call.
func (d *describer) molecule(g graphs.Graph) *molecule.Graph {
	d.kinds.SetMolecule(&d.graph, g)
	return &d.graph
}

// marked is molecule for a pattern.
func (d *describer) marked(g graphs.Graph) *molecule.Graph {
	d.kinds.SetMarked(&d.graph, g)
	return &d.graph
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
