package enumerate

import (
	"cmp"
	"context"
	"iter"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/search"
)

// ListFolded is [List], in the same order, but small branches are folded into one vertex each.
// define is told of each branch before the first graph that holds it.
func ListFolded(ctx context.Context, s graphs.Space, define func(graphs.Branch), settings search.Settings) iter.Seq2[graphs.Run, error] {
	return parallel.Stream(func(yield func(graphs.Run) bool) error {
		f := &folder{ctx: ctx, define: define, yield: yield}
		err := eachCore(ctx, s, settings, f.list, f.listLayout)
		return cmp.Or(err, f.err)
	})
}

// folder turns the wheels of an odometer, but gives a small symbol a single wheel that runs
// through all its derivations.
type folder struct {
	ctx      context.Context
	odometer *Odometer
	define   func(graphs.Branch)
	defined  int
	yield    func(graphs.Run) bool

	graph      graphs.Graph
	layout     foldedLayout
	place      []int // in graph, by wheel
	choices    []int
	longestRun int
	yielded    int
	err        error
}

// Past these, branches are not folded, so memory stays flat.
const (
	mostFoldedVertices = 12
	mostFolded         = 1 << 16
	// A symbol may take only one of so many shares of the numbers that are left. Small symbols,
	// which are used the most, then find room even when they come late.
	foldingShares = 32
	// mostRunVertices bounds the vertices of all graphs of a run, since a caller may hold them at once.
	mostRunVertices = 1 << 17
)

func (f *folder) use(o *Odometer) {
	if f.odometer != o {
		f.odometer, f.place, f.longestRun = o, make([]int, len(o.Wheels)), mostRunVertices/len(o.Wheels)
	}
}

// list yields the graphs of one core, and reports whether more are wanted.
func (f *folder) list(o *Odometer, first int) bool {
	f.use(o)
	f.graph.Reset()
	if first == 1 { // the centre is set
		f.graph.Add(-1, o.Graph.Kind[0], 0)
	}
	return f.turn(first, Twin{})
}

// turn tries each choice of one wheel, and reports whether the listing goes on.
func (f *folder) turn(at int, tie Twin) bool {
	o, g := f.odometer, &f.graph
	if f.areFree(at, tie) {
		return f.finish(at, 0)
	}
	w := &o.Wheels[at]
	p := w.Productions
	tie, first := o.Lowest(at, tie)
	// The last wheel is free from its first choice on, even if that depends on a twin.
	if p.folded > 0 && p.folded <= f.longestRun && at+p.size == len(o.Wheels) && len(o.Symmetries) == 0 {
		f.choices = append(f.choices[:0], p.folded-first)
		return f.finish(at, first)
	}
	own := f.add(at, 0)
	for taken := first; o.hasChoice(p, taken); taken, tie = taken+1, (Twin{}) {
		if p.folded > 0 {
			w.taken, g.Kind[own] = int32(taken), graphs.Folded(p.firstFolded+taken)
		} else {
			o.Take(at, int32(taken))
			g.Kind[own] = o.Graph.Kind[at]
		}
		if !f.turn(at+p.wheels(), tie) {
			return false
		}
	}
	f.cut(own)
	return true
}

// add adds the vertex of a wheel to the graph.
func (f *folder) add(at, kind int) int {
	parent := f.odometer.Graph.Parent[at]
	if parent >= 0 {
		parent = f.place[parent]
	}
	f.place[at] = f.graph.Add(parent, kind, f.odometer.Graph.Order[at])
	return f.place[at]
}

func (f *folder) cut(vertices int) {
	g := &f.graph
	g.Parent, g.Kind, g.Order = g.Parent[:vertices], g.Kind[:vertices], g.Order[:vertices]
}

// areFree reports whether the wheels from one on are all folded, and every choice of one goes
// with every choice of the others. It notes their numbers of choices.
func (f *folder) areFree(at int, tie Twin) bool {
	o, run := f.odometer, 1
	firstMoved := o.firstMovedBySymmetry()
	f.choices = f.choices[:0]
	for ; at < len(o.Wheels); at += o.Wheels[at].Productions.size {
		w := &o.Wheels[at]
		p := w.Productions
		if !p.triedFolding {
			f.fold(p)
		}
		run *= p.folded
		bound := at < tie.until || w.twin != noTwin || at >= firstMoved
		if run == 0 || run > f.longestRun || bound && p.folded > 1 {
			return false
		}
		w.taken, f.choices = 0, append(f.choices, p.folded)
	}
	return true
}

// finish yields the run in which the wheels from one on are free. They start at the choice first.
func (f *folder) finish(at, first int) bool {
	f.yielded++
	if f.yielded&0xfff == 0 && f.ctx.Err() != nil {
		f.err = f.ctx.Err()
		return false
	}
	if f.odometer.IsRepeat() {
		return true
	}
	set := len(f.graph.Kind)
	for wheels := f.odometer.Wheels; at < len(wheels); at += wheels[at].Productions.size {
		f.add(at, graphs.Folded(wheels[at].Productions.firstFolded+first))
	}
	f.graph.Closing = f.place[f.odometer.Graph.Closing]
	more := f.yield(graphs.Run{First: f.graph, Choices: f.choices})
	f.cut(set)
	return more
}

// fold defines all derivations of a symbol as branches, if they are few and all their own
// branches are folded too.
func (f *folder) fold(p *Productions) {
	o := f.odometer
	p.triedFolding = true
	if p.size > mostFoldedVertices {
		return
	}
	for !p.Complete {
		o.Extend(p)
	}
	atMost := 0.0 // this counts like branches in each order
	for _, production := range p.List {
		ways := 1.0
		for _, branch := range production.Branches {
			if !branch.triedFolding {
				f.fold(branch)
			}
			if branch.folded == 0 {
				return
			}
			ways *= float64(branch.folded)
		}
		atMost += ways
	}
	if atMost > float64((mostFolded-f.defined)/foldingShares) {
		return
	}
	p.firstFolded = f.defined
	for _, production := range p.List {
		f.defineAll(p, production, nil)
	}
	p.folded = f.defined - p.firstFolded
}

// defineAll defines each way to fill the slots of a production after those that are chosen.
func (f *folder) defineAll(p *Productions, production Production, chosen []int) {
	slot := len(chosen)
	if slot == len(production.Branches) {
		f.define(graphs.Branch{Kind: production.Head.Kind, Order: p.order, Below: slices.Clone(chosen)})
		f.defined++
		return
	}
	branch := production.Branches[slot]
	first := branch.firstFolded
	if slot > 0 && production.Branches[slot-1] == branch {
		first = chosen[slot-1]
	}
	for id := first; id < branch.firstFolded+branch.folded; id++ {
		f.defineAll(p, production, append(chosen, id))
	}
}
