// Package spell writes the one SMILES of a molecule with at most one ring.
//
// A branch is an atom, its top, with all that hangs below it. Its height is the number
// of atoms on its longest chain down from the top.
//
// The tree is hung from its centre, the middle of its longest chains, and the
// branches of each atom are put in an order that depends only on their structure.
// The two greatest branches of the centre then form the main chain: one is written
// backward, up to the centre, and the other forward. In CCC(C)CC, the centre is the
// third atom, its two ethyl branches make the chain, and its methyl goes in brackets.
//
// This file does that for saturated trees. Multiple bonds (bonds.go) and a ring (ring.go)
// need more facts about each branch, so they have a type of their own, and cost
// saturated trees nothing. A listing spells a small branch only once (folded.go), and likewise
// the parts that a series of molecules share (series.go).
//
// Listing calls this millions of times, so a Speller allocates nothing once it has grown.
package spell

import "cmp"

// Label is one kind of atom.
type Label struct {
	// Text is the atom as SMILES writes it.
	Text string
	// Priority is 0 for carbon and differs between other elements, up to 255.
	// Of equally long chains, one with higher priorities is written last.
	Priority uint8
}

// MaxAtoms is the size of the largest molecule that can be written.
const MaxAtoms = 1<<atomBits - 1

// Speller writes molecules whose atoms have at most four neighbours. It is not safe
// for concurrent use.
type Speller struct {
	labels []Label
	looks  []look // by label
	atoms  []atom

	// These serve molecules with a multiple bond, a ring or a known branch. The first nodes
	// are the known branches; see [Speller.Define].
	known int
	texts []byte
	nodes []node
	sites []site

	// These serve a [Series].
	fronts, backs odometer
	ringParts     ringParts
	treeFront     treeFront
}

// branch packs a branch's height, the sum of its priorities, its size and its top
// atom, in that order of importance. The first three settle most comparisons.
//
//	| height, 14 bits | priorities, 22 bits | size, 14 bits | top, 14 bits |
type branch uint64

const (
	atomBits      = 14
	priorityShift = 2 * atomBits
	heightShift   = 64 - atomBits
	// sums are the fields that add up over the atoms of a branch.
	sums = 1<<heightShift - 1<<atomBits
)

func (b branch) top() int    { return int(b & MaxAtoms) }
func (b branch) height() int { return int(b >> heightShift) }

// outline is the branch without the number of its top, which says nothing of its structure.
func (b branch) outline() branch { return b | MaxAtoms }

// atom is an atom with the branches that hang from it. An index into branches is
// masked with &3, which changes nothing but saves the check of its bounds.
type atom struct {
	branches [4]branch // in rising order
	self     branch    // the branch that it tops, without the height
	count    int32     // of branches
	look     look
}

// look is what an atom takes from its label.
type look struct {
	label    uint16
	priority uint8
	letter   byte // its text, if that is one letter
}

// branch returns the branch that the atom tops.
func (a *atom) branch() branch {
	if a.count == 0 {
		return a.self + 1<<heightShift
	}
	return a.self + branch(a.greatest().height()+1)<<heightShift
}

func (a *atom) greatest() branch { return a.branches[(a.count-1)&3] }

// detach takes the greatest branch off the atom.
func (a *atom) detach() branch {
	b := a.greatest()
	a.self -= b & sums
	a.count--
	return b
}

// New returns a Speller for atoms labelled by positions in labels.
func New(labels []Label) *Speller {
	s := &Speller{labels: labels, looks: make([]look, len(labels))}
	for i, l := range labels {
		s.looks[i] = look{label: uint16(i), priority: l.Priority}
		if len(l.Text) == 1 {
			s.looks[i].letter = l.Text[0]
		}
	}
	return s
}

// Append appends the SMILES of a tree. Atom 0 is its root, and every other atom i
// is bonded to parent[i] < i.
func (s *Speller) Append(dst []byte, parent, label []int) []byte {
	if len(s.atoms) != len(parent) {
		s.atoms = make([]atom, len(parent))
	}
	atoms, looks := s.atoms, s.looks
	for i, l := range label[:len(atoms)] {
		a, b := &atoms[i], looks[l]
		a.self = branch(b.priority)<<priorityShift | 1<<atomBits | branch(i) // of size 1
		a.count = 0
		a.look = b
	}
	for i := len(atoms) - 1; i > 0; i-- {
		// Most atoms get only one branch, which needs no sorting.
		p, b := &atoms[parent[i]], atoms[i].branch()
		if p.count == 0 {
			p.branches[0] = b
			p.self += b & sums
			p.count = 1
		} else {
			s.attach(p, b)
		}
	}
	if len(atoms) == 1 {
		return s.forward(dst, 0)
	}
	// Cut the bond to the tallest branch, and move the cut until it is central.
	for here := &atoms[0]; ; {
		ahead := here.detach()
		behind := here.branch()
		switch ahead.height() - behind.height() {
		case 0: // the centre is this bond
			if s.compare(behind, ahead) > 0 {
				behind, ahead = ahead, behind
			}
			fallthrough
		case -1: // the centre is this atom, and its next greatest branch starts the chain
			return s.forward(s.backward(dst, behind.top()), ahead.top())
		}
		here = &atoms[ahead.top()]
		s.attach(here, behind)
	}
}

// attach adds a finished branch to an atom.
func (s *Speller) attach(a *atom, b branch) {
	at := a.count
	for ; at > 0; at-- {
		other := a.branches[(at-1)&3]
		if other.outline() < b.outline() || other.outline() == b.outline() && s.compare(other, b) <= 0 {
			break
		}
		a.branches[at&3] = other
	}
	a.branches[at&3] = b
	a.self += b & sums
	a.count++
}

// compare orders two branches; it returns 0 only for the same structure.
func (s *Speller) compare(x, y branch) int {
	if x.outline() != y.outline() || x.height() == 1 {
		return cmp.Compare(x.outline(), y.outline())
	}
	// The branch whose hetero atoms and forks lie further out is the greater.
	a, b := &s.atoms[x.top()], &s.atoms[y.top()]
	if c := cmp.Or(cmp.Compare(b.look.priority, a.look.priority), cmp.Compare(b.count, a.count)); c != 0 {
		return c
	}
	for k := a.count - 1; k >= 0; k-- {
		if c := s.compare(a.branches[k], b.branches[k]); c != 0 {
			return c
		}
	}
	return 0
}

// forward writes a branch from its top to the end of its longest chain.
func (s *Speller) forward(dst []byte, top int) []byte {
	for a := &s.atoms[top]; ; a = &s.atoms[a.greatest().top()] {
		dst = s.symbol(dst, a)
		if a.count == 0 {
			return dst
		}
		if a.count > 1 {
			dst = s.sideChains(dst, a)
		}
	}
}

// backward writes a branch from the end of its longest chain to its top.
func (s *Speller) backward(dst []byte, top int) []byte {
	a := &s.atoms[top]
	if a.count > 0 {
		dst = s.backward(dst, a.greatest().top())
	}
	dst = s.symbol(dst, a)
	if a.count > 1 {
		dst = s.sideChains(dst, a)
	}
	return dst
}

func (s *Speller) symbol(dst []byte, a *atom) []byte {
	if a.look.letter != 0 {
		return append(dst, a.look.letter)
	}
	return append(dst, s.labels[a.look.label].Text...)
}

// sideChains writes all branches of an atom but the greatest, in brackets.
func (s *Speller) sideChains(dst []byte, a *atom) []byte {
	for _, b := range a.branches[:a.count-1] {
		if side := &s.atoms[b.top()]; side.count == 0 && side.look.letter != 0 {
			dst = append(dst, '(', side.look.letter, ')')
		} else {
			dst = append(dst, '(')
			dst = s.forward(dst, b.top())
			dst = append(dst, ')')
		}
	}
	return dst
}
