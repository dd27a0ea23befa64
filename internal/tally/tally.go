// Package tally enumerates the ways to count the vertices of a tree into bins.
// The sequences of a formula and the blocks of a search are both such tallies.
package tally

import "iter"

// Bin holds Min to Max vertices of one pool, each with a degree from MinDegree to
// MaxDegree.
type Bin struct {
	Pool                 int
	Min, Max             int
	MinDegree, MaxDegree int
}

// All yields each count per bin that uses up every pool and leaves room for the
// degree sum of a tree, in rising lexicographic order. The slice is reused.
func All(bins []Bin, pools []int) iter.Seq[[]int] {
	return func(yield func([]int) bool) {
		w := walk{bins: bins, left: append([]int(nil), pools...), counts: make([]int, len(bins)), yield: yield}
		for _, size := range pools {
			w.degreeSum += 2 * size
		}
		w.degreeSum -= 2
		w.rest = make([]Bin, (len(bins)+1)*len(pools))
		for i := len(bins) - 1; i >= 0; i-- {
			copy(w.after(i), w.after(i+1))
			r, b := &w.after(i)[bins[i].Pool], bins[i]
			if r.Max == 0 {
				r.MinDegree, r.MaxDegree = b.MinDegree, b.MaxDegree
			}
			r.Min, r.Max = r.Min+b.Min, r.Max+b.Max
			r.MinDegree, r.MaxDegree = min(r.MinDegree, b.MinDegree), max(r.MaxDegree, b.MaxDegree)
		}
		w.fill(0, 0, 0)
	}
}

type walk struct {
	bins      []Bin
	rest      []Bin // see after
	left      []int // vertices of each pool not yet in a bin
	counts    []int
	degreeSum int
	yield     func([]int) bool
}

// after gives, for each pool, its bins from i on taken as one.
func (w *walk) after(i int) []Bin { return w.rest[i*len(w.left) : (i+1)*len(w.left)] }

// fill chooses the counts from bin i on. The earlier bins have a degree sum from
// low to high.
func (w *walk) fill(i, low, high int) bool {
	if !w.canFinish(i, low, high) {
		return true
	}
	if i == len(w.bins) {
		return w.yield(w.counts)
	}
	b := w.bins[i]
	left, later := w.left[b.Pool], w.after(i + 1)[b.Pool]
	defer func() { w.left[b.Pool] = left }()
	for n := max(b.Min, left-later.Max); n <= min(b.Max, left-later.Min); n++ {
		w.counts[i], w.left[b.Pool] = n, left-n
		if !w.fill(i+1, low+n*b.MinDegree, high+n*b.MaxDegree) {
			return false
		}
	}
	return true
}

func (w *walk) canFinish(i, low, high int) bool {
	for pool, r := range w.after(i) {
		left := w.left[pool]
		if left < r.Min || left > r.Max {
			return false
		}
		low, high = low+left*r.MinDegree, high+left*r.MaxDegree
	}
	return low <= w.degreeSum && w.degreeSum <= high
}
