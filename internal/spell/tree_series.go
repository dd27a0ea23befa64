package spell

// treeFront is the front of a tree: all but its back, which is one branch of the root. Where the
// main chain runs through the bond between the two, one is written inward and the other outward,
// wherever on that chain the centre lies:
//
//	CCC(O) │ C(C)CCO
//	inward │ outward
type treeFront struct {
	node            node // as a branch that hangs from the back
	inward, outward []byte
	acylLinks       int
}

func (m *Series[O]) appendTrees(s *Speller, dst []byte, backAtom int, lineEnd string) []byte {
	front := &s.treeFront
	for range s.fronts.count {
		s.setTreeFront(m.hangFront(s, backAtom), uint8(m.Order[backAtom]))
		for range s.backs.count {
			switch back := &s.nodes[^m.Label[backAtom]]; s.lastPart(back) {
			case back:
				dst = s.outward(appendShort(dst, front.inward), back)
			case &front.node:
				dst = appendShort(s.inward(dst, back), front.outward)
			default:
				dst = m.appendOne(s, dst)
			}
			dst = append(dst, lineEnd...)
			s.backs.turn()
		}
		s.fronts.turn()
	}
	return dst
}

func (s *Speller) setTreeFront(root *node, stem uint8) {
	f, n := &s.treeFront, &s.treeFront.node
	*n = root.withoutText()
	n.stem = stem
	s.finish(n)
	f.inward, f.outward, f.acylLinks = s.inward(f.inward[:0], n), s.outward(f.outward[:0], n), s.acylLinks(n)
}

// lastPart returns which is written last, the front or a back, or nil if their texts may not give
// the SMILES. It follows [Speller.readsBackward].
func (s *Speller) lastPart(back *node) *node {
	front := &s.treeFront.node
	last := s.lastOnChain(front, back)
	if last == nil || !mayHoldAcyl(front.outline+back.outline) {
		return last
	}
	switch links := s.acylLink(front, back) + s.acylLinks(back) - s.treeFront.acylLinks; {
	case links > 0:
		return back
	case links < 0:
		return front
	}
	return last
}

// lastOnChain returns which of two branches that share a stem ends the main chain, acyl groups
// aside. It moves the cut to the centre as [Speller.appendChain] does, but reads only outlines. It
// returns nil if those do not settle it, or if the main chain may miss the stem.
func (s *Speller) lastOnChain(short, tall *node) *node {
	if short.outline > tall.outline {
		short, tall = tall, short
	}
	behind, ahead := short.outline, tall
	for ahead.outline.height() > behind.height() {
		atom := ahead
		if atom.count > 1 && s.nodes[atom.branches[(atom.count-2)&3]].outline >= behind {
			return nil
		}
		ahead = &s.nodes[atom.greatest()]
		if ahead.outline.height() > behind.height() { // or else the atom is the centre, between two arms
			behind = newOutline(behind.height()+1, atom.below-ahead.outline.sums()+behind.sums(), ahead.stem)
		}
	}
	switch {
	case behind.sums() < ahead.outline.sums():
		return tall
	case behind.sums() > ahead.outline.sums():
		return short
	}
	return nil
}
