// Package polycycle hangs forests from cores with several rings, which a [graphs.Cores] gives.
// Package grammar has the glossary.
//
// A graph is a core with a site at each vertex. A layout gives each vertex a kind and a vector,
// and the sites then go through the grammar as those of a necklace do. count.go counts and draws
// without any layout, by Burnside's lemma over the core's symmetries. search.go goes through the
// layouts, under the bounds of bounds.go.
package polycycle

import (
	"context"
	"iter"
	"slices"

	"github.com/isosift/isosift/internal/topology"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
)

// All yields the cores of a plan, one after another.
func All(ctx context.Context, p *plan.Plan) iter.Seq2[*graphs.Core, error] {
	return func(yield func(*graphs.Core, error) bool) {
		for cores, err := range p.Cores.Skeletons(ctx, p.CoreRings) {
			if err != nil {
				yield(nil, err)
				return
			}
			for core := range cores {
				if !yield(core, nil) {
					return
				}
			}
		}
	}
}

// searchable returns a core that will not be reused, with all that a [Search] needs of it.
func searchable(core *graphs.Core) *graphs.Core {
	kept := core.Clone()
	kept.Roles, kept.Symmetries = slices.Clone(core.Roles), slices.Clone(core.Symmetries)
	return kept
}

// links is the neighbours in a skeleton, and the distances once they are asked for.
type links struct {
	skeleton  *graphs.Skeleton
	of        [][]topology.Link // by vertex
	room      []topology.Link
	distances []float64 // by two vertices
	diameter  float64
}

// mostLinks is the greatest degree of a vertex.
const mostLinks = 4

// set does nothing if the skeleton is that of the last call.
func (l *links) set(s *graphs.Skeleton) {
	if l.skeleton == s {
		return
	}
	l.skeleton, l.distances = s, l.distances[:0]
	l.of, l.room = topology.Zeroed(l.of, s.Vertices), topology.Zeroed(l.room, mostLinks*s.Vertices)
	for v := range l.of {
		l.of[v] = l.room[mostLinks*v : mostLinks*v]
	}
	for edge, e := range s.Ends {
		l.of[e[0]] = append(l.of[e[0]], topology.Link{Atom: e[1], Bond: edge})
		l.of[e[1]] = append(l.of[e[1]], topology.Link{Atom: e[0], Bond: edge})
	}
}

// from returns the distance from a vertex to each.
func (l *links) from(v int) []float64 {
	return l.distances[v*len(l.of):][:len(l.of)]
}

func (l *links) measure() {
	if len(l.distances) > 0 {
		return
	}
	g := topology.OfEnds(l.skeleton.Vertices, l.skeleton.Ends)
	defer g.Release()
	l.diameter = 0
	for v := range l.of {
		for _, d := range g.Walk(v, nil).Distance {
			l.distances, l.diameter = append(l.distances, float64(d)), max(l.diameter, float64(d))
		}
	}
}

// kindClasses sorts the kinds of the sites into classes that every kind treats alike, in what edges
// of the core it allows. The first class is the kinds that allow all.
func kindClasses(p *plan.Plan) (classes [][]int) {
	var onEdge [graphs.RingOnly + 1][]int // the kinds that can be at the end of each order
	for role, sites := range p.Slots.Sites {
		for _, order := range p.Cores.Roles()[role].Edges {
			for _, site := range sites {
				if !slices.Contains(onEdge[order], site.Kind) {
					onEdge[order] = append(onEdge[order], site.Kind)
				}
			}
		}
	}
	bans := make(map[int]string) // by kind
	for order, kinds := range onEdge {
		for _, a := range kinds {
			for _, b := range kinds {
				if !p.Allows(plan.Edge{Order: graphs.Order(order), A: a, B: b}) {
					bans[a] += string([]rune{rune(order), rune(b)})
				}
			}
		}
	}
	classOf := map[string]int{"": 0}
	classes = [][]int{nil}
	for _, kind := range p.Usable {
		if _, known := classOf[bans[kind]]; !known {
			classOf[bans[kind]], classes = len(classes), append(classes, nil)
		}
		classes[classOf[bans[kind]]] = append(classes[classOf[bans[kind]]], kind)
	}
	return classes
}
