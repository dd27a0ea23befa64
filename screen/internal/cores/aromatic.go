package cores

import (
	"slices"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver/graphs"
)

// What is aromatic is left to package molecule. That takes far longer than all else about a core, so
// it is asked only where a quick look leaves it possible.

// onDoubleBonds returns those atoms, as bits. It reports false for a core that is too large for that.
func (d *dresser) onDoubleBonds() (atoms uint64, ok bool) {
	for bond, e := range d.core.Ends {
		if d.core.Drawing[bond] == graphs.Double {
			atoms |= 1<<e[0] | 1<<e[1]
		}
	}
	return atoms, d.core.Vertices <= 64
}

// mayAlternate reports whether some double bonds each have single bonds to others at both ends.
func (d *dresser) mayAlternate() bool {
	atoms, ok := d.onDoubleBonds()
	for before := ^atoms; ok && atoms != before; {
		var linked uint64
		for bond, e := range d.core.Ends {
			if both := uint64(1)<<e[0] | 1<<e[1]; d.core.Drawing[bond] == graphs.Single && atoms&both == both {
				linked |= both
			}
		}
		before, atoms = atoms, 0
		for bond, e := range d.core.Ends {
			if both := uint64(1)<<e[0] | 1<<e[1]; d.core.Drawing[bond] == graphs.Double && linked&both == both {
				atoms |= both
			}
		}
	}
	return !ok || atoms != 0
}

// mayHaveFiveRing reports whether an atom without a multiple bond has two neighbours that have one.
func (d *dresser) mayHaveFiveRing() bool {
	atoms, ok := d.onDoubleBonds()
	var once uint64
	for _, e := range d.core.Ends {
		for _, e := range [2][2]int{e, {e[1], e[0]}} {
			if own := uint64(1) << e[0]; atoms&own == 0 && atoms&(1<<e[1]) != 0 && d.used[e[0]] < mostBonds {
				if once&own != 0 {
					return true
				}
				once |= own
			}
		}
	}
	return !ok
}

// mergeDrawings reports whether the drawing is the greatest of its isomer. It then marks the bonds
// that vary as aromatic, and keeps the images that turn one drawing into another.
func (d *dresser) mergeDrawings() bool {
	own := d.core.Drawing
	// The limits on cores keep their drawings far below the most that this returns.
	drawings := d.molecule(own).Drawings()
	compare := func(drawing []molecule.BondOrder, image func(bond int) int) int {
		for bond, order := range own {
			if other := OrderOf(drawing[image(bond)]); order != other {
				return int(order) - int(other)
			}
		}
		return 0
	}
	for _, drawing := range drawings {
		if compare(drawing, func(bond int) int { return bond }) < 0 {
			return false
		}
		for bond, order := range drawing {
			if OrderOf(order) != own[bond] {
				d.core.Orders[bond] = graphs.RingOnly
			}
		}
	}
	d.keeping = d.keeping[:0]
	for _, image := range d.images {
		for _, drawing := range drawings {
			if order := compare(drawing, func(bond int) int { return image.bonds[bond] }); order < 0 {
				return false
			} else if order == 0 {
				d.keeping = append(d.keeping, image)
			}
		}
	}
	return true
}

// perceiveWith returns the core with a nitrogen at each atom that passes a test, and its aromatic bonds marked.
func (d *dresser) perceiveWith(isNitrogen func(atom int) bool) *molecule.Graph {
	g := d.molecule(d.core.Drawing)
	for atom := range g.Atoms {
		if a := &g.Atoms[atom]; isNitrogen(atom) {
			a.Element, a.Hydrogens = molecule.N, a.Hydrogens-1
		}
	}
	return g.Perceived()
}

// donorPlaces returns the atoms at which an O, S or N would make a ring of five aromatic.
func (d *dresser) donorPlaces() (places []int) {
	couldDonate := make([]bool, d.core.Vertices)
	for atom, used := range d.used {
		couldDonate[atom] = used < mostBonds
	}
	for bond, e := range d.core.Ends {
		if d.core.Drawing[bond] != graphs.Single {
			couldDonate[e[0]], couldDonate[e[1]] = false, false
		}
	}
	for atom, a := range d.perceiveWith(func(atom int) bool { return couldDonate[atom] }).Atoms {
		if a.Aromatic && couldDonate[atom] {
			places = append(places, atom)
		}
	}
	return places
}

// chooseDonors yields a core for each choice of up to so many donors among some places.
func (d *dresser) chooseDonors(places []int, most int) bool {
	if len(places) == 0 {
		return d.finishWithDonors()
	}
	defer func() { d.fives[places[0]] = noPart }()
	d.fives[places[0]] = notDonor
	if !d.chooseDonors(places[1:], most) {
		return false
	}
	d.fives[places[0]] = donor
	return most == 0 || d.chooseDonors(places[1:], most-1)
}

func (d *dresser) finishWithDonors() bool {
	var keeping []renumbering
	for _, image := range d.keeping {
		if order := compareToImage(d.fives, image.atoms); order < 0 {
			return true
		} else if order == 0 {
			keeping = append(keeping, image)
		}
	}
	if !slices.Contains(d.fives, donor) {
		return d.finish(keeping)
	}
	plain := slices.Clone(d.core.Orders)
	defer copy(d.core.Orders, plain)
	for bond, b := range d.perceiveWith(func(atom int) bool { return d.fives[atom] == donor }).Bonds {
		d.core.Orders[bond] = OrderOf(b.Order)
	}
	return d.finish(keeping)
}
