package enumerate

import (
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/core/polycycle"
)

// foldedLayout is a layout of several rings as a run, in which each vertex stands for a whole site.
type foldedLayout struct {
	graphs.Run
	// lengths is, by vertex, the graphs that the sites before it make. It is 0 if one is not folded.
	lengths []int
	// unfolded has the costs of the folder's odometer, and no folded symbol.
	unfolded *Odometer
}

// listLayout yields the graphs of a layout, and reports whether more are wanted.
func (f *folder) listLayout(o *Odometer, s *polycycle.Search) bool {
	f.use(o)
	l, sites := &f.layout, len(s.Symbols)
	if s.Unchanged == 0 {
		l.First.Reset()
		l.First.Core, l.Choices, l.lengths = s.Core(), l.Choices[:0], append(l.lengths[:0], 1)
		for range sites {
			l.First.Add(-1, 0, 0)
			l.Choices, l.lengths = append(l.Choices, 0), append(l.lengths, 0)
		}
	}
	for v := s.Unchanged; v < sites; v++ {
		p := o.productionsOf(s.Symbols[v])
		if !p.triedFolding {
			f.fold(p)
		}
		l.First.Kind[v], l.Choices[v] = graphs.Folded(p.firstFolded), p.folded
		l.lengths[v+1] = min(l.lengths[v]*p.folded, f.longestRun+1)
	}
	switch length := l.lengths[sites]; {
	case length == 0:
		return f.listUnfolded(o, s)
	case length == 1:
		return f.yield(graphs.Run{First: l.First})
	}
	return f.turnSites(s, 0)
}

// turnSites tries each choice of the site at a vertex, unless those from there on make one run.
func (f *folder) turnSites(s *polycycle.Search, v int) bool {
	l := &f.layout
	if l.areFree(s.Symmetries, v, f.longestRun) {
		return l.isRepeat(s.Symmetries) || f.yield(graphs.Run{First: l.First, Choices: l.Choices[v:]})
	}
	first := l.First.Kind[v]
	defer func() { l.First.Kind[v] = first }()
	for choice := range l.Choices[v] {
		if l.First.Kind[v] = graphs.Folded(^first + choice); !f.turnSites(s, v+1) {
			return false
		}
	}
	f.err = f.ctx.Err()
	return f.err == nil
}

// areFree reports whether the sites from a vertex on make a short run, and no symmetry moves one that has a choice.
func (l *foldedLayout) areFree(symmetries [][]int, from, longest int) bool {
	length := 1
	for v := from; v < len(l.Choices); v++ {
		if length *= l.Choices[v]; length > longest {
			return false
		}
		for _, image := range symmetries {
			if image[v] != v && l.Choices[v] > 1 {
				return false
			}
		}
	}
	return true
}

// isRepeat is [Odometer.IsRepeat] for the first graph. The number of a branch rises as its kind falls.
func (l *foldedLayout) isRepeat(symmetries [][]int) bool {
	for _, image := range symmetries {
		order := 0
		for v := 0; v < len(image) && order == 0; v++ {
			order = l.First.Kind[image[v]] - l.First.Kind[v]
		}
		if order > 0 {
			return true
		}
	}
	return false
}

// listUnfolded yields the graphs of a layout one by one, with all their vertices.
func (f *folder) listUnfolded(o *Odometer, s *polycycle.Search) bool {
	if l := &f.layout; l.unfolded == nil || l.unfolded.costs != o.costs {
		l.unfolded = NewOdometer(o.costs)
	}
	plain := lister{ctx: f.ctx, graphs: f.yielded, yield: func(g graphs.Graph) bool { return f.yield(graphs.Run{First: g}) }}
	more := plain.listLayout(f.layout.unfolded, s)
	f.yielded, f.err = plain.graphs, plain.err
	return more
}
