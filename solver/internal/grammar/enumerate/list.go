// Package enumerate lists the graphs of a space, one by one or in runs, and its sequences.
// Package grammar has the glossary.
package enumerate

import (
	"cmp"
	"context"
	"iter"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/core/centroid"
	"github.com/isosift/isosift/solver/internal/grammar/core/necklace"
	"github.com/isosift/isosift/solver/internal/grammar/core/polycycle"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// List yields every graph of a space once, in a fixed order and in flat memory.
// The graph yielded is reused.
func List(ctx context.Context, s graphs.Space, settings search.Settings) iter.Seq2[graphs.Graph, error] {
	return parallel.Stream(func(yield func(graphs.Graph) bool) error {
		l := &lister{ctx: ctx, yield: yield}
		err := eachCore(ctx, s, settings, func(o *Odometer, first int) bool { return l.turn(o, first, Twin{}) }, l.listLayout)
		return cmp.Or(err, l.err)
	})
}

// lister turns the wheels of an odometer through all their choices.
type lister struct {
	ctx    context.Context
	yield  func(graphs.Graph) bool
	graphs int
	err    error
}

func (l *lister) listLayout(o *Odometer, s *polycycle.Search) bool {
	o.SetLayout(s)
	return l.turn(o, 0, Twin{})
}

// turn tries each choice of one wheel, and reports whether the listing goes on.
func (l *lister) turn(o *Odometer, at int, tie Twin) bool {
	for ; at < len(o.Wheels) && o.Wheels[at].Productions.isSingle(); at++ { // most wheels need no call
		tie, _ = o.Lowest(at, tie)
		o.Take(at, 0)
	}
	if at == len(o.Wheels) {
		if l.graphs++; l.graphs&0xfff == 0 {
			l.err = l.ctx.Err()
		}
		return l.err == nil && (o.IsRepeat() || l.yield(o.Graph))
	}
	tie, first := o.Lowest(at, tie)
	for taken := first; o.hasChoice(o.Wheels[at].Productions, taken); taken, tie = taken+1, (Twin{}) {
		o.Take(at, int32(taken))
		if !l.turn(o, at+1, tie) {
			return false
		}
	}
	return true
}

// eachCore sets up each core of a space on the wheels of an odometer, and calls visit with the
// first wheel that is then free to turn, until that returns false. A layout of several rings goes to visitLayout instead.
func eachCore(ctx context.Context, s graphs.Space, settings search.Settings, visit func(o *Odometer, first int) bool, visitLayout func(*Odometer, *polycycle.Search) bool) error {
	settings = settings.WithDefaults()
	lattices, err := tables.WholeLattices(ctx, s, settings, (*tables.Lattice).ListEffort)
	if err != nil {
		return err
	}
	for _, l := range lattices {
		// With nothing to pay, the costs tell only which symbols derive anything.
		c, err := tables.NewCosts(ctx, l, nil, l.ListEffort(), settings)
		if err != nil {
			return err
		}
		o, more := NewOdometer(c), false
		switch {
		case l.Plan.HasCores():
			more, err = o.eachLayout(ctx, visitLayout)
		case l.Plan.HasRing():
			more, err = necklace.All(ctx, c, func(n *necklace.Necklace, symmetries []necklace.Symmetry) bool {
				o.SetNecklace(n, symmetries)
				return visit(o, 0)
			})
		default:
			more = o.eachCentroid(visit)
		}
		if !more {
			return err
		}
	}
	return nil
}

func (o *Odometer) eachCentroid(visit func(o *Odometer, first int) bool) (more bool) {
	for m := range centroid.Middles(o.grammar, o.grammar.Lattice.Blocks...) {
		if m.Centre != nil {
			for centre := range o.Around(m) {
				o.Apply(0, centre)
				if !visit(o, 1) {
					return false
				}
			}
		} else if tables.Possible(m.Least(o.costs)) {
			o.SetHalves(m.Halves)
			if !visit(o, 0) {
				return false
			}
		}
	}
	return true
}

func (o *Odometer) eachLayout(ctx context.Context, visit func(*Odometer, *polycycle.Search) bool) (more bool, _ error) {
	s := polycycle.NewSearch(ctx, o.costs)
	s.Found = func([]int64) bool { return visit(o, s) }
	for core, err := range polycycle.All(ctx, o.grammar.Plan) {
		if err != nil || !s.Run(core) {
			return false, cmp.Or(err, ctx.Err())
		}
	}
	return true, nil
}

// Around yields each way to fill the slots of a middle's centre.
func (o *Odometer) Around(m centroid.Middle) iter.Seq[Production] {
	return func(yield func(Production) bool) {
		positions := make([]int, o.grammar.Shapes[m.Centre.Below].Width)
		for resume := false; o.split(m.Centre.Below, m.Around, positions, 0, resume); resume = true {
			if !yield(o.Production(m.Centre, positions)) {
				return
			}
		}
	}
}

// SetHalves puts two halves on the wheels.
func (o *Odometer) SetHalves(pair centroid.Halves) {
	second := len(o.Wheels) / 2
	o.Wheels[0] = Wheel{Productions: o.productionsOf(pair.First), twin: noTwin}
	o.Wheels[second] = Wheel{Productions: o.productionsOf(pair.Second), twin: noTwin}
	o.Graph.Parent[second], o.Graph.Order[second] = 0, o.Wheels[second].Productions.order
	if pair.First == pair.Second {
		o.Wheels[second].twin = 0
	}
}

// SetNecklace puts the sites of a ring on the wheels.
func (o *Odometer) SetNecklace(n *necklace.Necklace, symmetries []necklace.Symmetry) {
	o.sites, o.Symmetries = o.sites[:0], symmetries
	top := 0
	for i := range n.Beads {
		o.Wheels[top] = Wheel{Productions: o.productionsOf(n.Symbol(o.grammar, i)), twin: noTwin}
		o.sites = append(o.sites, top)
		necklace.Join(&o.Graph, top, n.Order(i))
		top += o.Wheels[top].Productions.size
	}
}

// SetLayout puts the sites that a search has found on the wheels.
func (o *Odometer) SetLayout(s *polycycle.Search) {
	o.sites, o.images, o.Graph.Core = o.sites[:0], s.Symmetries, s.Core()
	top := 0
	for _, symbol := range s.Symbols {
		o.Wheels[top] = Wheel{Productions: o.productionsOf(symbol), twin: noTwin}
		o.sites, o.Graph.Parent[top], o.Graph.Order[top] = append(o.sites, top), -1, 0
		top += o.Wheels[top].Productions.size
	}
}

// firstMovedBySymmetry returns the first wheel that a symmetry of the ring moves to another site,
// or the number of wheels if there is none.
func (o *Odometer) firstMovedBySymmetry() int {
	switch {
	case len(o.Symmetries) == 0:
		return len(o.Wheels)
	case len(o.Symmetries) == 1 && o.Symmetries[0].Start == 0: // a flip about the first site
		return o.sites[1]
	}
	return 0
}

// IsRepeat reports whether a symmetry turns the graph on the wheels into another, which is listed in its place.
func (o *Odometer) IsRepeat() bool {
	for _, image := range o.images {
		order := 0
		for v := 0; v < len(image) && order == 0; v++ {
			order = o.compareSites(v, image[v])
		}
		if order > 0 {
			return true
		}
	}
	return len(o.Symmetries) > 0 && !necklace.IsFirstOfItsImages(o.Symmetries, len(o.sites), o.compareSites)
}

// compareSites orders the derivations of two sites of one symbol.
func (o *Odometer) compareSites(i, j int) int {
	a, b := o.Wheels[o.sites[i]:], o.Wheels[o.sites[j]:]
	for k := 0; k < a[0].Productions.size; k += a[k].Productions.wheels() {
		if a[k].taken != b[k].taken {
			return int(a[k].taken - b[k].taken)
		}
	}
	return 0
}
