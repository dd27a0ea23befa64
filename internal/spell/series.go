package spell

import "slices"

// series is what the Speller remembers of molecules that differ only in known branches. Each is
// cut in two: a front that holds the root, and a back. Every front goes with the same few backs,
// so a part is spelled once, and most SMILES are just the texts of a front and a back.
// ring_series.go and tree_series.go say when that is so.
type series struct {
	frontAtoms int // how many of the first atoms make the front
	backs      int // how many go with each front
	back       int // the number of the next molecule's

	ring ringSeries
	tree treeSeries
}

// StartSeries announces molecules that differ only in which known branches their last atoms stand
// for. Each of those atoms has so many choices, and the last one changes fastest. The other
// arguments are those of [AppendGraph], for any of the molecules. With a ring, the root's branches
// must come before the other atoms of the ring.
//
// If it reports true, [AppendNext] spells them faster. It must then get all of them, in order.
func (s *Speller) StartSeries(parent, label []int, closing int, choices []int) bool {
	r := &s.series
	// The back of a tree is its last branch, and that of a ring is all but the root's site.
	r.frontAtoms = len(parent) - 1
	if closing != 0 {
		for r.frontAtoms = closing; parent[r.frontAtoms] != 0; {
			r.frontAtoms = parent[r.frontAtoms]
		}
	}
	fronts := 1
	r.back, r.backs = 0, 1
	for i, count := range choices {
		if atom := len(parent) - len(choices) + i; atom < r.frontAtoms {
			fronts *= count
		} else {
			r.backs *= count
		}
	}
	if closing == 0 {
		return r.backs > 1 && slices.Max(label[1:]) < 0
	}
	if fronts == 1 || slices.Max(label[r.frontAtoms:]) >= 0 {
		return false
	}
	r.ring.reset(r.backs)
	return true
}

// AppendNext is [AppendGraph] for the next molecule of a series.
func AppendNext[O ~uint8](s *Speller, dst []byte, parent, label []int, order []O, closing int) []byte {
	r := &s.series
	back := r.back
	if r.back++; r.back == r.backs {
		r.back = 0
	}
	if back == 0 {
		front := hangFront(s, parent[:r.frontAtoms], label, order)
		if closing == 0 {
			s.startTreeFront(front, uint8(order[r.frontAtoms]))
		} else {
			s.startRingFront(front)
		}
	}
	start := len(dst)
	if closing == 0 {
		dst = s.joinTree(dst, &s.nodes[^label[r.frontAtoms]])
	} else {
		dst = s.joinRing(dst, back)
	}
	if len(dst) > start {
		return dst
	}
	dst = AppendGraph(s, dst, parent, label, order, closing)
	if closing != 0 {
		s.noteRingBack(back, dst[start:])
	}
	return dst
}

// hangFront returns the root with the branches of a front, which has the atoms of parent.
func hangFront[O ~uint8](s *Speller, parent, label []int, order []O) *node {
	if label[0] < 0 {
		return &s.nodes[^label[0]]
	}
	own := startAtoms(s, label[:len(parent)], order)
	s.hangBranches(own, parent, label)
	return &own[0]
}
