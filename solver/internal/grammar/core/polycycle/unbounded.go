package polycycle

import (
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// placeUnbounded is place for a listing, in the same order. No cost matters there, and no site's type
// depends on its neighbours, so a layout takes a few steps for each vertex that changes.
func (s *Search) placeUnbounded(v int, left tables.Vector) bool {
	options, open := s.options[s.core.Roles[v]], s.criteria[0].open[v+1].byCell
	largest, lattice := left.Size-int32(s.core.Vertices-v-1), s.grammar.Lattice
	for i := range options {
		o := &options[i]
		if o.Size > largest {
			break
		}
		if !lattice.Holds(left, o.Vector) || open[left.Cell-o.Cell] == never || o.isChoosy && !s.mayJoin(v, o.site.Kind) {
			continue
		}
		s.choices[v], s.Symbols[v], s.Unchanged = i, o.symbol, min(s.Unchanged, v)
		if len(s.keeping[v]) == 0 {
			s.keeping[v+1] = s.keeping[v+1][:0]
		} else if !s.isFirstSoFar(v) {
			continue
		}
		if v+1 < s.core.Vertices {
			if !s.placeUnbounded(v+1, left.Minus(o.Vector)) {
				return false
			}
		} else if !s.found() {
			return false
		}
	}
	return s.goesOn()
}

// mayJoin reports whether a kind at a vertex may have its edges to the vertices before it.
func (s *Search) mayJoin(v, kind int) bool {
	for _, link := range s.links.of[v] {
		if link.Atom < v && !s.plan.Allows(plan.Edge{Order: s.core.Orders[link.Bond], A: kind, B: s.siteAt(link.Atom).Kind}) {
			return false
		}
	}
	return true
}
