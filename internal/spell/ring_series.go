package spell

// ringParts holds the texts of a ring's front, the root with its branches, and of its backs, the
// other sites. Where the root has the one best lead, the walk starts there, and the back alone
// settles its direction:
//
//	CCC(O)C1 │ CC(C)=C1
//	   front │ back
type ringParts struct {
	front []byte
	backs []ringBack
	texts []byte // of the backs
}

type ringBack struct {
	lead *node  // the best of its leads, or nil
	text []byte // with the end of the line; nil until it has been spelled
}

func (m *Series[O]) appendRings(s *Speller, dst []byte, frontAtoms int, lineEnd string) []byte {
	r := &s.ringParts
	r.backs, r.texts = append(r.backs[:0], make([]ringBack, s.backs.count)...), r.texts[:0]
	for range s.fronts.count {
		root := m.hangFront(s, frontAtoms)
		if !root.isKnown() {
			root.lead = s.bestLead(root)
		}
		r.front = s.openRing(r.front[:0], root)
		lead := s.leadOf(root)
		for i := range r.backs {
			if back := &r.backs[i]; back.text != nil && s.leadsAlone(lead, back.lead) {
				dst = appendShort(appendShort(dst, r.front), back.text)
			} else {
				start := len(dst)
				dst = append(m.appendOne(s, dst), lineEnd...)
				if back.text == nil {
					s.noteBack(back, lead, dst[start:])
				}
			}
			s.backs.turn()
		}
		s.fronts.turn()
	}
	return dst
}

// noteBack takes the text of a back from the line just written, if that starts with the front,
// whose lead is given.
func (s *Speller) noteBack(back *ringBack, lead *node, line []byte) {
	back.lead = nil
	for _, at := range s.sites[:len(s.sites)-1] { // the root is the last site
		if s.leadsAlone(at.lead, back.lead) {
			back.lead = at.lead
		}
	}
	if r := &s.ringParts; s.leadsAlone(lead, back.lead) {
		start := len(r.texts)
		r.texts = append(r.texts, line[len(r.front):]...)
		back.text = r.texts[start:]
	}
}
