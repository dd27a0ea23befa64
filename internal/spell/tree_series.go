package spell

// treeSeries joins the texts of a tree's back, one branch of the root, and its front, the rest.
// Where the main chain runs through the bond between them, one is written inward and the other
// outward, wherever on that chain the centre lies:
//
//	CCC(O) │ C(C)CCO
//	inward │ outward
type treeSeries struct {
	front           node // as a branch that hangs from the back
	inward, outward []byte
	acylLinks       int
}

func (s *Speller) startTreeFront(root *node, stem uint8) {
	t := &s.series.tree
	t.front = *root
	t.front.stem, t.front.text = stem, spelled{}
	s.finish(&t.front)
	t.acylLinks = s.acylLinks(&t.front)
	t.inward, t.outward = s.inward(t.inward[:0], &t.front), s.outward(t.outward[:0], &t.front)
}

// joinTree appends the SMILES of the front with a back, or nothing if their texts may not give it.
func (s *Speller) joinTree(dst []byte, back *node) []byte {
	t := &s.series.tree
	last := s.lastOnChain(&t.front, back)
	if last != nil && mayHoldAcyl(t.front.outline+back.outline) { // as in [Speller.readsBackward]
		switch links := s.acylLink(&t.front, back) + s.acylLinks(back) - t.acylLinks; {
		case links > 0:
			last = back
		case links < 0:
			last = &t.front
		}
	}
	switch last {
	case back:
		return s.appendKnown(append(dst, t.inward...), back.text.start, back.text.outward)
	case &t.front:
		return append(s.inward(dst, back), t.outward...)
	}
	return dst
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
