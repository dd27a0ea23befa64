// Package spell writes the one SMILES of a molecule.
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
// bonds.go does that for trees, ring.go for a ring, and polycycle.go with frame.go for several. A listing
// spells a small branch only once (folded.go), and likewise the parts that a series of molecules
// share (series.go, pieces.go).
//
// Listing calls this millions of times, so a Speller allocates nothing once it has grown.
package spell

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

	// The first nodes are the known branches; see [Speller.Define].
	known int
	texts []byte
	nodes []node
	sites []site
	// coreAtoms are the nodes of a core with several rings.
	coreAtoms []*node
	pieces    *pieces

	// These serve a [Series].
	fronts, backs odometer
	ringParts     ringParts
	treeFront     treeFront
}

// look is what an atom takes from its label.
type look struct {
	label    uint16
	priority uint8
	letter   byte // its text, if that is one letter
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
