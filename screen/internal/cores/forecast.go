package cores

import (
	"context"
	"math"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/molecule"
)

// forecast adds up about how many cores a set has.
type forecast struct {
	set   *Set
	ctx   context.Context
	cores float64
	// tried is how many skeletons have been gone through for it.
	tried int
}

// amount is about how many skeletons and cores there are.
type amount struct{ skeletons, cores float64 }

func (a *amount) add(skeletons, coresOfEach float64) {
	a.skeletons, a.cores = a.skeletons+skeletons, a.cores+skeletons*coresOfEach
}

// add returns the amount of some kernels. It fails once the cores are past their limit.
func (f *forecast) add(kernels []*kernel) (all amount, _ error) {
	// Under a limit on the sizes of the rings, skeletons must be gone through. One kernel then stands for several.
	const mostSampled = 120
	hasSizes, stride := f.set.Sizes != (molecule.RingSizes{}), 1
	if hasSizes {
		stride += len(kernels) / mostSampled
	}
	for i := stride / 2; i < len(kernels); i += stride {
		var own amount
		if hasSizes {
			own = f.goThrough(kernels[i], float64(stride))
		} else {
			own = f.ofAnySizes(kernels[i])
		}
		all = amount{all.skeletons + own.skeletons, all.cores + own.cores}
		if f.cores += own.cores; f.tried > mostTried || f.cores > limits.Cores {
			return all, ErrTooMany
		}
	}
	return all, f.ctx.Err()
}

const mostTried = 3_000_000 // a second or two

// ofAnySizes takes the skeletons of a kernel from a formula.
func (f *forecast) ofAnySizes(k *kernel) (own amount) {
	spare := f.set.valences[2] - k.graph().fewestAtoms()
	for added := range spare + 1 {
		own.add(choose(added+len(k.edges)-1, added), f.coresOf(k, f.set.valences[2]-spare+added))
	}
	if own.cores > limits.Cores/1e4 { // else the symmetries are not worth finding yet
		images := float64(1 + len(k.symmetries()))
		own = amount{own.skeletons / images, own.cores / images}
	}
	return own
}

// goThrough counts each skeleton of a kernel so many times.
func (f *forecast) goThrough(k *kernel, times float64) (own amount) {
	f.set.eachLengths(f.ctx, k, func(lengths []int, keeping []*symmetry) bool {
		atoms := k.vertices
		for _, length := range lengths {
			atoms += length - 1
		}
		own.add(times, f.coresOf(k, atoms)/float64(1+len(keeping)))
		f.tried++
		return f.tried <= mostTried && f.cores+own.cores <= limits.Cores
	})
	return own
}

// coresOf is about in how many ways a skeleton of so many atoms can have multiple bonds. Each further
// ring leaves less room for them.
func (f *forecast) coresOf(k *kernel, atoms int) (cores float64) {
	bonds, left := atoms+k.rings()-1, f.set.Formula.Unsaturation()-k.rings()
	room := float64(mostBonds*atoms-2*bonds) / float64(mostBonds*atoms-2*atoms)
	for multiple := max(0, left-2*(f.set.Formula.HeavyAtoms()-atoms)); multiple <= min(left, atoms); multiple++ {
		cores += choose(bonds, multiple) * math.Pow(room, float64(multiple))
	}
	return max(1, cores)
}

func choose(n, k int) float64 {
	ways := 1.0
	for i := range k {
		ways *= float64(n-i) / float64(i+1)
	}
	return ways
}
