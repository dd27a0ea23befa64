package spell

import "slices"

// spareNodes is room for the atoms of a molecule, after the known branches.
const spareNodes = 64

// Define makes a branch known to the Speller, under the next number from 0: an atom, the order
// of the bond from which it hangs, and the numbers of the known branches below it.
//
// In [AppendGraph], an atom with the label ^number then stands for that whole branch, which is
// neither sorted nor spelled again. It must have no atoms below it, except that the root of a tree
// may have one.
//
// The order 0 defines an atom of a ring with its branches. It may stand anywhere on the ring.
func (s *Speller) Define(label int, order uint8, below []int) {
	if s.known+spareNodes > cap(s.nodes) { // append alone would grow a long slice in small steps
		s.nodes = slices.Grow(s.nodes[:s.known], s.known+spareNodes)
	}
	s.nodes = append(s.nodes[:s.known], node{})
	n := &s.nodes[s.known]
	s.start(n, label, max(order, single))
	for _, top := range below {
		s.hang(n, uint32(top))
	}
	s.finish(n)
	outward, inward := s.outward, s.inward
	if order == 0 {
		outward, inward, n.lead = s.alongRing, s.openRing, s.bestLead(n)
	}
	start := len(s.texts)
	s.texts = outward(s.texts, n)
	middle := len(s.texts)
	s.texts = inward(s.texts, n)
	n.text = spelled{start: uint32(start), outward: uint16(middle - start), inward: uint16(len(s.texts) - middle)}
	s.known++
}

// Known returns how many branches are defined.
func (s *Speller) Known() int { return s.known }

// spelled is where the two texts of a known branch lie in Speller.texts, one after the other.
// It is zero for any other node.
type spelled struct {
	start           uint32
	outward, inward uint16 // their lengths; for an atom of a ring, those of alongRing and openRing
}

func (s *Speller) outwardText(t spelled) []byte { return s.texts[t.start:][:t.outward] }

func (s *Speller) inwardText(t spelled) []byte { return s.texts[t.start+uint32(t.outward):][:t.inward] }

// appendShort appends a text of the Speller's own. Most are short, and copying a block of a fixed
// size is quicker than copying just their bytes.
func appendShort(dst, text []byte) []byte {
	const block = 32
	room := dst[len(dst):cap(dst)]
	if len(text) > block || cap(text) < block || len(room) < block {
		return append(dst, text...)
	}
	*(*[block]byte)(room) = [block]byte(text[:block])
	return dst[:len(dst)+len(text)]
}

// appendKnownRing writes a ring of which every atom is known, and so has nothing to sort.
func appendKnownRing[O ~uint8](s *Speller, dst []byte, label []int, order []O) []byte {
	s.sites = s.sites[:0]
	for i := len(label) - 1; i >= 0; i-- {
		s.sites = append(s.sites, site{node: &s.nodes[^label[i]], bond: uint8(order[i])})
	}
	return s.appendRing(dst)
}

// withoutText returns a copy that may be changed, since it will be spelled afresh.
func (n node) withoutText() node {
	n.text = spelled{}
	return n
}

// editable returns a node that may be changed: a copy, if it is a known branch.
func (s *Speller) editable(top uint32) uint32 {
	if int(top) >= s.known {
		return top
	}
	s.nodes = append(s.nodes, s.nodes[top].withoutText())
	return uint32(len(s.nodes) - 1)
}
