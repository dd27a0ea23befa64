package grammar

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/internal/search"
)

// The count of a tree of 10,000 vertices has 15,000 bits, and multiplying two such numbers
// takes thousands of steps. So a large count is worked out modulo some hundred primes, where
// a product is one step, and put together by the Chinese remainder theorem.

const (
	primeBits = 57
	// productsAtOnce is how many products can be added in 128 bits before any is reduced.
	productsAtOnce = 1 << (128 - 2*primeBits)
)

// isBetterModular reports whether a plan's numbers are long enough to gain by that.
func (p *plan) isBetterModular() bool { return !p.hasRing() && p.n >= 600 }

// primesNeeded returns enough primes that their product exceeds the count. There are under 3ⁿ
// rooted trees (Otter, 1948), and each vertex then has a choice among the kinds of its degree,
// each with up to three orders for the edge above.
func (p *plan) primesNeeded() int {
	choices, ofDegree := 1, make(map[int]int)
	for _, kind := range p.usable {
		ofDegree[p.kinds[kind].Degree]++
		choices = max(choices, ofDegree[p.kinds[kind].Degree])
	}
	if slices.ContainsFunc(p.usable, func(kind int) bool { return len(p.kinds[kind].Multiple) > 0 }) {
		choices *= 3
	}
	return int(float64(p.n)*math.Log2(3*float64(choices)))/(primeBits-1) + 1
}

func (l *lattice) modularEffort() search.Effort {
	need := l.effort(8)
	need.Steps *= 3 * float64(l.plan.primesNeeded()) // every first branch is tried, not only the smallest
	return need
}

// countModular returns the number of trees of a lattice's blocks.
func countModular(ctx context.Context, l *lattice, settings search.Settings) (*big.Int, error) {
	g, err := newGrammar(ctx, l)
	if err != nil {
		return nil, err
	}
	var primes []uint64
	for candidate := int64(1)<<primeBits - 1; len(primes) < l.plan.primesNeeded(); candidate -= 2 {
		if big.NewInt(candidate).ProbablyPrime(0) { // exact below 2⁶⁴
			primes = append(primes, uint64(candidate))
		}
	}
	remainders := make([]uint64, len(primes))
	workers := min(settings.Workers, max(1, int(float64(settings.MaxMemory)/l.effort(8).Bytes)))
	var done atomic.Int64
	err = parallel.Each(ctx, workers, len(primes), func(_, i int) {
		remainders[i] = countModulo(ctx, g, primes[i])
		settings.Progress(float64(done.Add(1)) / float64(len(primes)))
	})
	if err != nil {
		return nil, err
	}
	count, modulus := new(big.Int), big.NewInt(1)
	for i, p := range primes { // add the multiple of the modulus so far that gives this remainder too
		prime, step := new(big.Int).SetUint64(p), new(big.Int).SetUint64(remainders[i])
		step.Mul(step.Sub(step, count), new(big.Int).ModInverse(modulus, prime))
		count.Add(count, step.Mul(step.Mod(step, prime), modulus))
		modulus.Mul(modulus, prime)
	}
	return count, nil
}

// residues is [counts] modulo a prime.
type residues struct {
	grammar *grammar
	prime   uint64
	forests [][]uint64 // by shape and cell
	inverse map[int32]uint64
}

// countModulo returns the remainder of the number of trees. It is of no use once ctx has ended.
func countModulo(ctx context.Context, g *grammar, prime uint64) uint64 {
	r := &residues{grammar: g, prime: prime, forests: newTables[uint64](g, 0), inverse: make(map[int32]uint64)}
	alone := search.Settings{Workers: 1}.WithDefaults()
	if (reading[uint64]{tables: r.forests, branch: r.branches, forest: r.splits}).fill(ctx, g, alone) != nil {
		return 0
	}
	var trees uint64
	for _, block := range g.lattice.blocks {
		total := g.lattice.vector(block)
		trees = (trees + r.topped(g.plan.slots.centres, total)) % prime
		for pair := range g.halves(total) {
			a, b := r.branches(g.read(pair.first)), r.branches(g.read(pair.second))
			if pair.first == pair.second {
				b = r.divide(b+1, 2)
			}
			trees = (trees + r.times(a, b)) % prime
		}
	}
	return trees
}

func (r *residues) times(a, b uint64) uint64 {
	high, low := bits.Mul64(a, b)
	return bits.Rem64(high, low, r.prime)
}

func (r *residues) divide(a uint64, by int32) uint64 {
	if r.inverse[by] == 0 {
		r.inverse[by] = new(big.Int).ModInverse(big.NewInt(int64(by)), new(big.Int).SetUint64(r.prime)).Uint64()
	}
	return r.times(a, r.inverse[by])
}

func (r *residues) forest(s shapeID, v vector) uint64 {
	switch {
	case r.forests[s] != nil:
		return r.forests[s][v.cell]
	case s != noSlots:
		return r.splits(s, v)
	case v == vector{}:
		return 1
	}
	return 0
}

func (r *residues) topped(heads []head, v vector) uint64 {
	var total uint64
	for i, forest := range r.grammar.tops(heads, v) {
		total = (total + r.forest(heads[i].below, forest)) % r.prime
	}
	return total
}

func (r *residues) branches(t typeID, v vector) uint64 { return r.topped(r.grammar.types[t].heads, v) }

// splits follows the recurrence of [counts.repeats].
func (r *residues) splits(id shapeID, v vector) uint64 {
	g := r.grammar
	s := g.shapes[id]
	branches := r.forests[g.types[s.first].alone]
	var total uint64
	for copies, rest := int32(1), s.rest; copies <= s.run; copies, rest = copies+1, g.shapes[rest].rest {
		from, to := g.repeatable(&s, v, copies)
		if rest == g.types[s.first].alone && copies == 1 && len(g.lattice.limit) == 1 {
			total += r.sumOfPairs(g.branches[from:to], branches, v)
			continue
		}
		if rest != noSlots {
			total += r.sumOfProducts(g.branches[from:to], branches, r.forests[rest], v, copies)
			continue
		}
		if u, divides := g.lattice.divided(v, int(copies)); divides { // the copies take all
			total += branches[u.cell]
		}
	}
	return r.divide(total%r.prime, s.run)
}

// sumOfPairs is sumOfProducts for two like branches whose vectors are just sizes. Its terms
// read the same backwards, so half of them suffice.
func (r *residues) sumOfPairs(firsts []vector, branches []uint64, v vector) uint64 {
	half := len(firsts) / 2
	total := 2 * r.sumOfProducts(firsts[:half], branches, branches, v, 1)
	if len(firsts)%2 == 1 {
		middle := branches[firsts[half].cell]
		total += r.times(middle, middle)
	}
	return total % r.prime
}

// sumOfProducts sums branches(u)·forests(v − copies·u) over some u.
func (r *residues) sumOfProducts(firsts []vector, branches, forests []uint64, v vector, copies int32) uint64 {
	l := r.grammar.lattice
	if len(l.limit) == 1 && len(firsts) > 0 && len(firsts) <= productsAtOnce { // a cell is then a size, and the cells lie side by side
		first, last := firsts[0].cell, firsts[len(firsts)-1].cell
		high, low := convolve(branches[first:last+1], forests[:v.cell-copies*first+1], int(copies))
		return bits.Rem64(high, low, r.prime)
	}
	var total uint64
	for chunk := range slices.Chunk(firsts, productsAtOnce) {
		var high, low uint64
		for _, u := range chunk {
			if rest, fits := l.without(v, u, copies); fits {
				high, low = addProduct(high, low, branches[u.cell], forests[rest.cell])
			}
		}
		total = (total + bits.Rem64(high, low, r.prime)) % r.prime
	}
	return total
}

// convolve sums the products of x, forwards, with every step-th of y, backwards from its end.
// Nearly all the time of a large count is spent here.
func convolve(x, y []uint64, step int) (high, low uint64) {
	j := len(y) - 1
	for ; len(x) >= 4; x, j = x[4:], j-4*step { // four at a time take fewer jumps
		high, low = addProduct(high, low, x[0], y[j])
		high, low = addProduct(high, low, x[1], y[j-step])
		high, low = addProduct(high, low, x[2], y[j-2*step])
		high, low = addProduct(high, low, x[3], y[j-3*step])
	}
	for _, factor := range x {
		high, low = addProduct(high, low, factor, y[j])
		j -= step
	}
	return high, low
}

// addProduct adds a·b to a number of 128 bits.
func addProduct(high, low, a, b uint64) (uint64, uint64) {
	productHigh, productLow := bits.Mul64(a, b)
	low, carry := bits.Add64(low, productLow, 0)
	high, _ = bits.Add64(high, productHigh, carry)
	return high, low
}
