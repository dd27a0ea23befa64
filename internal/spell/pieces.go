package spell

import "slices"

// pieces keeps the texts of the stops of one core, for the known atoms that were last written there. The
// isomers of a core come in a row and have few different atoms, so most are just these texts joined.
type pieces struct {
	frame *Frame
	marks []byte
	// first numbers the first stop of the first image. No other stop of any core or image has the same number.
	first uint64
	// kept is by the number of a stop and by that of a known atom, each wrapped round.
	kept [keptStops][keptAtoms]piece
}

const keptStops, keptAtoms, pieceBytes = 128, 16, 16

type piece struct {
	stop               uint64
	known              uint32
	length, clumsiness uint8
	text               [pieceBytes]byte
}

// useCore starts afresh if the marks are those of another core.
func (s *Speller) useCore(f *Frame, marks []byte) {
	switch p := s.pieces; {
	case p == nil:
		s.pieces = &pieces{frame: f, marks: marks, first: 1}
	case p.frame != f || &p.marks[0] != &marks[0]:
		p.frame, p.marks, p.first = f, marks, p.first+uint64(len(p.frame.images)*len(p.frame.stops))
	}
}

// appendPieces is appendImage for a core of known atoms.
func (s *Speller) appendPieces(dst []byte, image int, label []int) (_ []byte, clumsiness int) {
	p := s.pieces
	im := &p.frame.images[image]
	first, room := p.first+uint64(image*len(im.atoms)), pieceBytes*len(im.atoms)
	dst = slices.Grow(dst, room)
	for i, atom := range im.atoms {
		stop, known, start := first+uint64(i), uint32(^label[atom]), len(dst)
		kept := &p.kept[stop%keptStops][known%keptAtoms]
		if kept.stop == stop && kept.known == known {
			*(*[pieceBytes]byte)(dst[start : start+pieceBytes]) = kept.text // quicker than copying just its bytes
			dst, clumsiness = dst[:start+int(kept.length)], clumsiness+int(kept.clumsiness)
			continue
		}
		var more int
		dst, more = s.appendStop(dst, &p.frame.stops[i], im, p.marks, &s.nodes[known])
		if clumsiness += more; len(dst)-start <= pieceBytes {
			*kept = piece{stop: stop, known: known, length: uint8(len(dst) - start), clumsiness: uint8(more)}
			copy(kept.text[:], dst[start:])
		}
		dst = slices.Grow(dst, room)
	}
	return dst, clumsiness
}
