package spell

// ringSeries joins the texts of a ring's front, the root with its branches, and its back, the
// other sites. Where the root has the one best lead, the walk starts there, and the back alone
// settles its direction:
//
//	CCC(O)C1 │ CC(C)=C1
//	   front │ back
type ringSeries struct {
	front []byte
	lead  *node // of the front, or nil
	backs []ringBack
	texts []byte // of the backs
}

type ringBack struct {
	lead       *node // the best of its leads, or nil
	start, end int   // of its text; end is 0 until it has been spelled
}

func (r *ringSeries) reset(backs int) {
	r.backs, r.texts = append(r.backs[:0], make([]ringBack, backs)...), r.texts[:0]
}

func (s *Speller) startRingFront(root *node) {
	if !root.isKnown() {
		root.lead = s.bestLead(root)
	}
	r := &s.series.ring
	r.front, r.lead = s.openRing(r.front[:0], root), s.leadOf(root)
}

// joinRing appends the SMILES of the front with a back, or nothing if their texts do not give it.
func (s *Speller) joinRing(dst []byte, back int) []byte {
	r := &s.series.ring
	if b := &r.backs[back]; b.end > 0 && s.leadsAlone(r.lead, b.lead) {
		return append(append(dst, r.front...), r.texts[b.start:b.end]...)
	}
	return dst
}

// noteRingBack takes the text of a back from the SMILES just written, if that starts with the front.
func (s *Speller) noteRingBack(back int, smiles []byte) {
	r := &s.series.ring
	b := &r.backs[back]
	if b.end > 0 {
		return
	}
	b.lead = nil
	for _, at := range s.sites[:len(s.sites)-1] { // the root is the last site
		if s.leadsAlone(at.lead, b.lead) {
			b.lead = at.lead
		}
	}
	if s.leadsAlone(r.lead, b.lead) {
		b.start = len(r.texts)
		r.texts = append(r.texts, smiles[len(r.front):]...)
		b.end = len(r.texts)
	}
}
