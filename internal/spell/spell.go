// Package spell writes the one SMILES of an acyclic, saturated molecule.
//
// The tree is hung from its centre, the middle of its longest chains, and the
// branches of each atom are put in an order that depends only on their structure.
// The two greatest branches of the centre then form the main chain. Listing calls
// this millions of times, so a Speller allocates nothing once it has grown.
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

// Speller writes trees whose atoms have at most four neighbours. It is not safe
// for concurrent use.
type Speller struct {
	labels []Label
	atoms  []atom
	out    []byte
}

// A branch's key packs its height, the sum of its priorities and its size, in
// that order of importance. Different keys settle most comparisons at once.
const (
	heightShift   = 48
	priorityShift = 20
	oneLevel      = 1 << heightShift
	sums          = oneLevel - 1
)

type atom struct {
	key      uint64
	branches [4]int32 // by rising order
	count    int32
	label    int32
	// Heights of the two tallest branches as given, before the tree is re-hung.
	tallest, second int32
	tallestAt       int32
	turned          bool // on the path from the given root to the centre
}

// New returns a Speller for atoms labelled by positions in labels.
func New(labels []Label) *Speller { return &Speller{labels: labels} }

// Append appends the SMILES of a tree. Atom 0 is its root, and every other atom i
// is bonded to parent[i] < i.
func (s *Speller) Append(dst []byte, parent, label []int) []byte {
	n := len(parent)
	if cap(s.atoms) < n {
		s.atoms = make([]atom, n)
	}
	s.atoms = s.atoms[:n]
	atoms := s.atoms
	for i := range atoms {
		atoms[i] = atom{key: 1 | uint64(s.labels[label[i]].Priority)<<priorityShift, label: int32(label[i])}
	}
	for i := n - 1; i > 0; i-- {
		p, height := &atoms[parent[i]], atoms[i].tallest+1
		if height > p.tallest {
			p.tallest, p.second, p.tallestAt = height, p.tallest, int32(i)
		} else if height > p.second {
			p.second = height
		}
	}

	// Step towards the tallest branch for as long as that lowers the tree.
	centre, behind := int32(0), int32(0)
	for {
		a := &atoms[centre]
		a.turned = true
		behind = max(behind, a.second)
		if a.tallest <= behind+1 {
			break
		}
		centre, behind = a.tallestAt, behind+1
	}
	for i := n - 1; i > 0; i-- {
		if !atoms[i].turned {
			s.attach(int32(parent[i]), int32(i))
		}
	}
	for i := int32(0); i != centre; i = atoms[i].tallestAt {
		s.attach(atoms[i].tallestAt, i)
	}

	s.out = dst
	if c := &atoms[centre]; c.count == 0 {
		s.forward(centre)
	} else if c.tallest == behind {
		s.throughAtom(centre)
	} else {
		s.throughBond(centre)
	}
	return s.out
}

// attach makes the finished branch b a branch of atom p.
func (s *Speller) attach(p, b int32) {
	a, key := &s.atoms[p], s.atoms[b].key
	at := a.count
	for ; at > 0; at-- {
		other := a.branches[(at-1)&3]
		if otherKey := s.atoms[other].key; otherKey < key || otherKey == key && s.compare(other, b) <= 0 {
			break
		}
		a.branches[at&3] = other
	}
	a.branches[at&3] = b
	a.count++
	a.key = max(a.key&^sums, key&^sums+oneLevel) | (a.key&sums + key&sums)
}

// compare orders two branches; it returns 0 only for the same structure.
func (s *Speller) compare(i, j int32) int {
	a, b := &s.atoms[i], &s.atoms[j]
	if a.key != b.key || a.count == 0 {
		return cmp.Compare(a.key, b.key)
	}
	// The branch whose hetero atoms and forks lie further out is the greater.
	if c := cmp.Or(cmp.Compare(s.labels[b.label].Priority, s.labels[a.label].Priority), cmp.Compare(b.count, a.count)); c != 0 {
		return c
	}
	for k := a.count - 1; k >= 0; k-- {
		if c := s.compare(a.branches[k], b.branches[k]); c != 0 {
			return c
		}
	}
	return 0
}

// throughAtom writes a tree whose centre is one atom.
func (s *Speller) throughAtom(centre int32) {
	a := &s.atoms[centre]
	s.backward(a.branches[a.count-2])
	a.branches[a.count-2] = a.branches[a.count-1]
	a.count--
	s.forward(centre)
}

// throughBond writes a tree whose centre is the bond from an atom to its tallest
// branch. Without that branch the atom is the other half, of the same height.
func (s *Speller) throughBond(centre int32) {
	a := &s.atoms[centre]
	a.count--
	other := a.branches[a.count]
	key := s.atoms[other].key
	a.key = key&^sums | (a.key&sums - key&sums)
	if s.compare(centre, other) > 0 {
		centre, other = other, centre
	}
	s.backward(centre)
	s.forward(other)
}

// forward writes a branch from its stem to the end of its longest chain.
func (s *Speller) forward(i int32) {
	for {
		a := &s.atoms[i]
		s.write(a)
		if a.count == 0 {
			return
		}
		i = a.branches[(a.count-1)&3]
	}
}

// backward writes a branch from the end of its longest chain to its stem.
func (s *Speller) backward(i int32) {
	a := &s.atoms[i]
	if a.count > 0 {
		s.backward(a.branches[(a.count-1)&3])
	}
	s.write(a)
}

// write writes an atom and, in brackets, all its branches but the greatest.
func (s *Speller) write(a *atom) {
	if text := s.labels[a.label].Text; len(text) == 1 {
		s.out = append(s.out, text[0])
	} else {
		s.out = append(s.out, text...)
	}
	for k := int32(0); k < a.count-1; k++ {
		s.out = append(s.out, '(')
		s.forward(a.branches[k&3])
		s.out = append(s.out, ')')
	}
}
