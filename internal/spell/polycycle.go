package spell

import (
	"bytes"
	"slices"
	"strconv"
)

// Marks returns what is written for each bond of a core, or 0 for nothing.
func Marks[O ~uint8](ends [][2]int, orders []O) []byte {
	aromatic := make([]bool, len(ends)) // by atom, of which a core has fewer than bonds
	for i, e := range ends {
		if orders[i] == Aromatic {
			aromatic[e[0]], aromatic[e[1]] = true, true
		}
	}
	marks := make([]byte, len(ends))
	for i, e := range ends {
		switch {
		case orders[i] == double || orders[i] == triple:
			marks[i] = "=#"[orders[i]-double]
		case orders[i] == single && aromatic[e[0]] && aromatic[e[1]]:
			marks[i] = '-'
		}
	}
	return marks
}

// AppendPolycycle appends the SMILES of a molecule with several rings. The atoms of its core have
// the parent -1, and come in the order of their numbers in the frame. Every other atom i is joined
// to parent[i] < i by a bond of order[i]. Of the images of the core, the one that reads best is taken.
//
// Either all atoms of the core stand for known ones, with their branches, or none does; see [Speller.Define].
func AppendPolycycle[O ~uint8](s *Speller, dst []byte, f *Frame, marks []byte, parent, label []int, order []O) []byte {
	areKnown := label[0] < 0
	if areKnown {
		s.useCore(f, marks)
	} else {
		setCoreAtoms(s, parent, label, order)
	}
	start, least := len(dst), 0
	for i := range f.images {
		end := len(dst)
		var clumsiness int
		if areKnown {
			dst, clumsiness = s.appendPieces(dst, i, label)
		} else {
			dst, clumsiness = s.appendImage(dst, f, &f.images[i], marks)
		}
		switch {
		case i == 0:
			least = clumsiness
		case clumsiness < least || clumsiness == least && bytes.Compare(dst[end:], dst[start:end]) > 0:
			dst, least = append(dst[:start], dst[end:]...), clumsiness
		default:
			dst = dst[:end]
		}
	}
	return dst
}

// ReadsBetter reports whether one spelling of a molecule is to be taken before another.
func ReadsBetter(a, b string) bool { return len(a) < len(b) || len(a) == len(b) && a > b }

// setCoreAtoms gives each atom of the core its branches.
func setCoreAtoms[O ~uint8](s *Speller, parent, label []int, order []O) {
	own := startAtoms(s, label[:len(parent)], order)
	s.coreAtoms = s.coreAtoms[:0]
	for i, p := range parent {
		if p < 0 {
			own[i].onRing, s.coreAtoms = true, append(s.coreAtoms, &own[i])
		}
	}
	s.hangBranches(own, parent, label)
}

// appendImage also says how badly it reads: by its length, and by the multiple bonds on ring numbers.
func (s *Speller) appendImage(dst []byte, f *Frame, im *image, marks []byte) (_ []byte, clumsiness int) {
	for i := range f.stops {
		var more int
		dst, more = s.appendStop(dst, &f.stops[i], im, marks, s.coreAtoms[im.atoms[i]])
		clumsiness += more
	}
	return dst, clumsiness
}

func (s *Speller) appendStop(dst []byte, stop *stop, im *image, marks []byte, atom *node) (_ []byte, clumsiness int) {
	start, branches := len(dst), atom.branches[:atom.count]
	if stop.opens {
		dst = append(dst, '(')
	}
	if stop.bond >= 0 {
		if mark := marks[im.bonds[stop.bond]]; mark != 0 {
			dst = append(dst, mark)
		}
	} else if len(branches) > 0 { // the greatest leads up to the core
		lead := &s.nodes[atom.greatest()]
		dst, branches = appendBond(s.inward(dst, lead), lead.stem), branches[:len(branches)-1]
	}
	dst = s.text(dst, atom)
	for _, c := range stop.closures {
		if mark := marks[im.bonds[c.bond]]; mark != 0 && c.isFirst {
			dst, clumsiness = append(dst, mark), clumsiness+3
		}
		dst = appendRingNumber(dst, c.number)
	}
	if len(branches) > 0 && stop.isLast {
		dst = s.outward(s.inBrackets(dst, branches[:len(branches)-1]), &s.nodes[branches[len(branches)-1]])
	} else if len(branches) > 0 {
		dst = s.inBrackets(dst, branches)
	}
	for range stop.closes {
		dst = append(dst, ')')
	}
	return dst, clumsiness + len(dst) - start
}

func appendRingNumber(dst []byte, number int) []byte {
	switch {
	case number < 10:
		return append(dst, byte('0'+number))
	case number < 100:
		return strconv.AppendInt(append(dst, '%'), int64(number), 10)
	}
	return slices.Concat(dst, []byte("%("+strconv.Itoa(number)+")"))
}
