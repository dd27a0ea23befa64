// Package cores makes the cores of the molecules with several rings, each once and with its
// symmetries. A core is what is left when the leaves are plucked: the rings, and the paths between
// them. The solver hangs the branches, and chooses the element of each atom.
//
//	kernels.go    a kernel is a core without its atoms of two bonds: three have two rings
//	skeletons.go  a skeleton is a kernel whose edges are paths, of some lengths
//	bonds.go      a core is a skeleton with the orders of its bonds
//	aromatic.go   of which all Kekulé forms count once, and whose rings of five may be aromatic
//	roles.go      a role is the groups that can stand at an atom of a core
//
// At each step, of the choices that a symmetry turns into each other, only the greatest is kept.
package cores

import (
	"context"
	"fmt"
	"iter"
	"sync"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/solver/graphs"
)

// Spec says which cores are wanted.
type Spec struct {
	Formula molecule.Formula
	Rings   molecule.RingRange
	Sizes   molecule.RingSizes
	// Types are the groups that may occur, by kind, and OnRing those of them that may on a ring.
	Types  []molecule.AtomType
	OnRing func(molecule.AtomType) bool
	// TellsPaths gives the atoms between rings roles of their own.
	TellsPaths bool
	// AdmitsSkeleton and AdmitsCore, if set, can rule one out. It is shown to them as carbon atoms;
	// a skeleton with single bonds, and a core with its aromatic bonds marked.
	AdmitsSkeleton, AdmitsCore func(*molecule.Graph) bool
	Workers                    int
}

// Set is the cores of a [Spec], as a [graphs.Cores].
type Set struct {
	Spec
	roles *roles
	// valences counts the atoms that can have 2, 3 or 4 bonds, or more; by that number.
	valences [mostBonds + 1]int
	// donors is how many atoms could make a ring of five aromatic.
	donors int

	mutex   sync.Mutex
	kernels [][]*kernel // by their rings; nil until checked
	about   []amount    // likewise
}

const mostBonds = 4

// New returns a set. It does no work yet.
func New(spec Spec) *Set {
	s := &Set{Spec: spec, roles: newRoles(spec)}
	for _, e := range spec.Formula.Elements() {
		for bonds := range min(e.Valence(), mostBonds) + 1 {
			s.valences[bonds] += spec.Formula.Count(e)
		}
		if canDonate(e) {
			s.donors += spec.Formula.Count(e)
		}
	}
	// The bonds of a core are at most those that its atoms can have.
	s.Spec.Rings.Max = min(spec.Rings.Max, (s.valences[3]+s.valences[4])/2+1)
	return s
}

func (s *Set) Rings() (least, most int) { return s.Spec.Rings.Min, s.Spec.Rings.Max }
func (s *Set) Roles() []graphs.Role     { return s.roles.list }

func (s *Set) About(rings int) (skeletons, cores float64) {
	return s.about[rings].skeletons, s.about[rings].cores
}

// ErrTooMany is wrapped by the error of a set that is too large to go through.
var ErrTooMany = fmt.Errorf("%w: it has too many ring systems", solver.ErrTooLarge)

// Check finds the kernels, and forecasts the number of cores.
func (s *Set) Check(ctx context.Context) error {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.kernels != nil {
		return nil
	}
	f := forecast{set: s, ctx: ctx}
	kernels := make([][]*kernel, max(s.Spec.Rings.Min, s.Spec.Rings.Max)+1)
	s.about = make([]amount, len(kernels))
	for rings := 2; rings <= s.Spec.Rings.Max; rings++ {
		var err error
		if kernels[rings], err = kernelsOf(ctx, rings, kernels[rings-1], s.valences[2], s.Workers); err != nil {
			return err
		}
		if rings >= s.Spec.Rings.Min {
			if s.about[rings], err = f.add(kernels[rings]); err != nil {
				return err
			}
		}
	}
	s.kernels = kernels
	return nil
}

// Skeletons goes through the kernels, and through the lengths of their edges.
func (s *Set) Skeletons(ctx context.Context, rings int) iter.Seq2[iter.Seq[*graphs.Core], error] {
	return parallel.Stream(func(yield func(iter.Seq[*graphs.Core]) bool) error {
		if err := s.Check(ctx); err != nil {
			return err
		}
		isWanted := true
		for _, k := range s.kernels[rings] {
			goesOn := s.eachLengths(ctx, k, func(lengths []int, keeping []*symmetry) bool {
				own := skeleton{set: s, kernel: k, lengths: append([]int(nil), lengths...), keeping: append([]*symmetry(nil), keeping...)}
				isWanted = yield(func(yield func(*graphs.Core) bool) { own.eachCore(ctx, yield) })
				return isWanted
			})
			if !isWanted {
				return nil
			}
			if !goesOn {
				break
			}
		}
		return ctx.Err()
	})
}
