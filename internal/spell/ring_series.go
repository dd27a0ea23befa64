package spell

import "slices"

// A listing gives rings in series: each root, with its branches, goes with the same few rests
// of the ring. Where the root has the one best lead, the walk starts there, and the rest alone
// settles its direction. The SMILES is then two texts that need to be spelled only once each:
//
//	CCC(O)C1 │ CC(C)=C1
//	 opening │ rest

// series is what the Speller remembers of such a series.
type series struct {
	rootAtoms int // how many of the first atoms are the root and its branches
	place     int // of the next molecule's rest in rests
	rests     []rest
	texts     []byte // of the rests

	// These belong to the present root.
	opening []byte
	lead    *node // nil if it has no branches
}

// rest is all of a ring but its root.
type rest struct {
	lead       *node // the best of its leads, or nil
	start, end int   // of its text; end is 0 until it has been spelled
}

// StartSeries announces molecules that differ only in which known branches their last atoms stand
// for. Each of those atoms has so many choices, and the last one changes fastest. The other
// arguments are those of [AppendGraph], for any of the molecules. The root's branches must come
// before the other atoms of the ring.
//
// If it reports true, [AppendNext] spells them faster. It must then get all of them, in order.
func (s *Speller) StartSeries(parent, label []int, closing int, choices []int) bool {
	if closing == 0 {
		return false
	}
	rootAtoms := closing
	for parent[rootAtoms] != 0 {
		rootAtoms = parent[rootAtoms]
	}
	if slices.Max(label[rootAtoms:]) >= 0 { // a rest is remembered only if all its atoms are known
		return false
	}
	roots, rests := 1, 1
	for i, count := range choices {
		if atom := len(parent) - len(choices) + i; atom < rootAtoms {
			roots *= count
		} else {
			rests *= count
		}
	}
	if roots == 1 {
		return false
	}
	r := &s.series
	r.rootAtoms, r.place, r.texts = rootAtoms, 0, r.texts[:0]
	r.rests = append(r.rests[:0], make([]rest, rests)...)
	return true
}

// AppendNext is [AppendGraph] for the next molecule of a series.
func AppendNext[O ~uint8](s *Speller, dst []byte, parent, label []int, order []O, closing int) []byte {
	r := &s.series
	if r.place == 0 {
		openRoot(s, parent[:r.rootAtoms], label, order)
	}
	rest := &r.rests[r.place]
	if r.place++; r.place == len(r.rests) {
		r.place = 0
	}
	if rest.end > 0 && s.leadsAlone(r.lead, rest.lead) {
		return append(append(dst, r.opening...), r.texts[rest.start:rest.end]...)
	}

	line := len(dst)
	dst = AppendGraph(s, dst, parent, label, order, closing)
	if rest.end == 0 {
		rest.lead = s.bestLeadOf(s.sites[:len(s.sites)-1]) // the root is the last site
		if s.leadsAlone(r.lead, rest.lead) {
			rest.start = len(r.texts)
			r.texts = append(r.texts, dst[line+len(r.opening):]...)
			rest.end = len(r.texts)
		}
	}
	return dst
}

// openRoot spells the opening of a series' next root, which has the atoms of parent.
func openRoot[O ~uint8](s *Speller, parent, label []int, order []O) {
	var root *node
	if label[0] < 0 {
		root = &s.nodes[^label[0]]
	} else {
		own := startAtoms(s, label[:len(parent)], order)
		root = &own[0]
		s.hangBranches(own, parent, label)
		root.lead = s.bestLead(root)
	}
	r := &s.series
	r.opening, r.lead = s.openRing(r.opening[:0], root), s.leadOf(root)
}

// bestLeadOf returns the best lead of some sites, or nil.
func (s *Speller) bestLeadOf(sites []site) (best *node) {
	for _, at := range sites {
		if s.leadsAlone(at.lead, best) {
			best = at.lead
		}
	}
	return best
}
