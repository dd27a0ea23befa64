package spell

import "cmp"

// A ring is written in one walk round it, from one of its atoms and in one direction.
// Of all such walks, the least is taken:
//
//   - It starts at the atom with the best lead, the branch written before the ring:
//     CCc1ccccc1C. The best is the tallest, and then the one with least hetero atoms.
//   - The bond that closes the ring is single if it can be: CC1=CCCCC1.
//   - Multiple bonds, branches and hetero atoms come late: Cc1cccc(C)c1, Cc1ccco1. In a
//     ring without branches they gather at the fourth atom: c1ccoc1, c1ccncc1.

// site is an atom of the ring.
type site struct {
	node *node
	lead *node // the best of its branches, or nil
	bond uint8 // the order of the bond to the next site
}

// walk is a way round the ring: its first site, and a step of 1 or -1.
type walk struct{ start, step int }

// findSites lists the atoms of the ring in order, and takes their ring bonds from them.
func (s *Speller) findSites(own []node, parent, label []int, closing int) {
	s.sites = s.sites[:0]
	for i := closing; ; i = parent[i] {
		n := &own[i]
		at := site{node: n, bond: n.stem}
		if label[i] < 0 {
			at.node = &s.nodes[^label[i]]
		}
		s.sites = append(s.sites, at)
		n.stem = single
		n.onRing = true
		if i == 0 {
			return
		}
	}
}

// visit returns the site at a place of a walk, and the order of the bond that leads to it.
func (s *Speller) visit(w walk, place int) (*site, uint8) {
	size := len(s.sites)
	i := w.start + place*w.step
	if i < 0 {
		i += size
	} else if i >= size {
		i -= size
	}
	switch {
	case w.step < 0:
		return &s.sites[i], s.sites[i].bond
	case i == 0:
		return &s.sites[i], s.sites[size-1].bond
	}
	return &s.sites[i], s.sites[i-1].bond
}

// compareLeads orders two branches with the better lead first.
func (s *Speller) compareLeads(a, b *node) int {
	if a.outline.rank() != b.outline.rank() {
		return cmp.Compare(b.outline.rank(), a.outline.rank())
	}
	if a.outline.priorities() != b.outline.priorities() {
		return cmp.Compare(a.outline.priorities(), b.outline.priorities())
	}
	return s.compareNodes(b, a)
}

// compareWalks orders two walks with equal leads; it returns 0 only if they read the same.
func (s *Speller) compareWalks(v, w walk) int {
	const fourth = 3
	bare := s.sites[v.start].lead == nil
	for k := range s.sites {
		place := k
		if bare && k >= fourth { // the rest counts from the end
			place = len(s.sites) - 1 - (k - fourth)
		}
		a, bondA := s.visit(v, place)
		b, bondB := s.visit(w, place)
		if bondA != bondB {
			return cmp.Compare(bondA, bondB)
		}
		if a == b {
			continue
		}
		if c := s.compareNodes(a.node, b.node); c != 0 {
			return c
		}
	}
	return 0
}

// bestLead returns which of a node's branches is the best lead.
func (s *Speller) bestLead(n *node) (best uint8) {
	for k := uint8(1); k < n.count; k++ {
		if s.compareLeads(&s.nodes[n.branches[k]], &s.nodes[n.branches[best]]) < 0 {
			best = k
		}
	}
	return best
}

// leadOf returns the lead of an atom of the ring, or nil if it has no branches.
func (s *Speller) leadOf(n *node) *node {
	if n.count == 0 {
		return nil
	}
	return &s.nodes[n.branches[n.lead&3]]
}

// leadsAlone reports whether a lead is better than another. Either may be nil.
func (s *Speller) leadsAlone(lead, other *node) bool {
	return lead != nil && (other == nil || s.compareLeads(lead, other) < 0)
}

// chooseLeads finishes the sites, and returns the first one with the best lead.
func (s *Speller) chooseLeads() int {
	best := 0
	for i := range s.sites {
		at := &s.sites[i]
		n := at.node
		if !n.isKnown() {
			s.finish(n)
			n.lead = s.bestLead(n)
		}
		at.lead = s.leadOf(n)
		if i != best && s.leadsAlone(at.lead, s.sites[best].lead) {
			best = i
		}
	}
	return best
}

func (s *Speller) leastWalk() walk {
	first := s.chooseLeads()
	lead := s.sites[first].lead
	best := walk{start: first, step: 1}
	for i := first; i < len(s.sites); i++ {
		other := s.sites[i].lead
		if other != lead && (other == nil || s.compareNodes(other, lead) != 0) {
			continue
		}
		for step := -1; step <= 1; step += 2 {
			w := walk{start: i, step: step}
			if w == best {
				continue
			}
			order := s.compareWalks(w, best)
			if order < 0 {
				best = w
			} else if order == 0 && w.step == best.step {
				return best // the ring repeats itself, so every later walk has been seen
			}
		}
	}
	return best
}

func (s *Speller) appendRing(dst []byte) []byte {
	w := s.leastWalk()
	first, closure := s.visit(w, 0)
	dst = s.openRing(dst, first.node)
	for place := 1; place < len(s.sites)-1; place++ {
		at, bond := s.visit(w, place)
		dst = s.alongRing(appendBond(dst, bond), at.node)
	}
	at, bond := s.visit(w, len(s.sites)-1)
	last := at.node
	dst = s.text(appendBond(dst, bond), last)
	dst = append(appendBond(dst, closure), '1')
	if last.count == 0 {
		return dst
	}
	dst = s.inBrackets(dst, last.branches[:last.count-1])
	return s.outward(dst, &s.nodes[last.greatest()])
}

// openRing writes the first atom of the ring, after its lead.
func (s *Speller) openRing(dst []byte, n *node) []byte {
	if n.isKnown() {
		return appendShort(dst, s.inwardText(n.text))
	}
	if lead := s.leadOf(n); lead != nil {
		dst = appendBond(s.inward(dst, lead), lead.stem)
	}
	dst = append(s.text(dst, n), '1')
	for k := range n.count {
		if k != n.lead {
			dst = s.inBrackets(dst, n.branches[k:k+1])
		}
	}
	return dst
}

// alongRing writes an atom of the ring that is neither the first nor the last.
func (s *Speller) alongRing(dst []byte, n *node) []byte {
	if n.count == 0 {
		return s.text(dst, n)
	}
	if n.isKnown() {
		return appendShort(dst, s.outwardText(n.text))
	}
	return s.inBrackets(s.text(dst, n), n.branches[:n.count])
}
