package spell

import "slices"

// Series is molecules that differ only in which known branches their last atoms stand for.
//
// Each is cut in two: a front that holds the root, and a back. Every front goes with the same
// backs, so a part needs to be spelled only once, and most SMILES are just the texts of a front and
// a back. ring_series.go and tree_series.go say when that is so.
type Series[O ~uint8] struct {
	// These are the first molecule, as for [AppendGraph]. With a ring, the root's branches must
	// come before the other atoms of the ring.
	Parent, Label []int
	Order         []O
	Closing       int
	// Choices has an entry for each of the last atoms: so many branches, numbered on from the one
	// in Label, can stand there. The last atom changes fastest.
	Choices []int
}

// Append appends each molecule's SMILES and lineEnd. It works on the memory of Label, which it
// leaves as it was.
func (m *Series[O]) Append(s *Speller, dst []byte, lineEnd string) []byte {
	frontAtoms := m.frontAtoms()
	changing := m.Label[len(m.Label)-len(m.Choices):]
	inFront := max(0, len(changing)-len(m.Label[frontAtoms:]))
	s.fronts.set(changing[:inFront], m.Choices[:inFront])
	s.backs.set(changing[inFront:], m.Choices[inFront:])
	switch {
	case m.Closing == 0 && s.backs.count > 1 && slices.Max(m.Label[1:]) < 0:
		return m.appendTrees(s, dst, frontAtoms, lineEnd)
	case m.Closing != 0 && s.fronts.count > 1 && slices.Max(m.Label[frontAtoms:]) < 0:
		return m.appendRings(s, dst, frontAtoms, lineEnd)
	}
	for range s.fronts.count {
		for range s.backs.count {
			dst = append(m.appendOne(s, dst), lineEnd...)
			s.backs.turn()
		}
		s.fronts.turn()
	}
	return dst
}

// appendOne spells the present molecule afresh.
func (m *Series[O]) appendOne(s *Speller, dst []byte) []byte {
	return AppendGraph(s, dst, m.Parent, m.Label, m.Order, m.Closing)
}

// frontAtoms returns how many of the first atoms make the front. The back of a tree is its last
// atom, and that of a ring is all but the root with its branches.
func (m *Series[O]) frontAtoms() int {
	if m.Closing == 0 {
		return len(m.Parent) - 1
	}
	second := m.Closing
	for m.Parent[second] != 0 {
		second = m.Parent[second]
	}
	return second
}

// hangFront returns the root with the branches of a front of so many atoms.
func (m *Series[O]) hangFront(s *Speller, atoms int) *node {
	if m.Label[0] < 0 {
		return &s.nodes[^m.Label[0]]
	}
	own := startAtoms(s, m.Label[:atoms], m.Order)
	s.hangBranches(own, m.Parent, m.Label)
	return &own[0]
}

// odometer runs through the choices of some atoms.
type odometer struct {
	wheels []wheel // of the atoms that have more than one choice
	count  int     // of all ways to choose
}

// wheel is the label of an atom, and those of its first and last choice. Labels fall as the
// numbers of branches rise.
type wheel struct {
	label       *int
	first, last int
}

func (o *odometer) set(label, choices []int) {
	o.wheels, o.count = o.wheels[:0], 1
	for i, count := range choices {
		if count > 1 {
			o.wheels = append(o.wheels, wheel{&label[i], label[i], label[i] - count + 1})
			o.count *= count
		}
	}
}

// turn goes on to the next way to choose, or from the last back to the first.
func (o *odometer) turn() {
	for i := len(o.wheels) - 1; i >= 0; i-- {
		w := &o.wheels[i]
		if *w.label != w.last {
			*w.label--
			return
		}
		*w.label = w.first
	}
}
