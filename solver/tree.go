package solver

// Tree is a tree whose vertices come in kinds. Vertex 0 is the root, with
// Parent[0] = -1, and every other vertex i is joined to Parent[i] < i.
type Tree struct {
	Parent []int
	Kind   []int
}

// Clone returns a copy that shares no memory with t.
func (t Tree) Clone() Tree {
	n := len(t.Parent)
	both := append(append(make([]int, 0, 2*n), t.Parent...), t.Kind...)
	return Tree{both[:n:n], both[n:]}
}

// add appends a vertex and returns its position.
func (t *Tree) add(parent, kind int) int {
	t.Parent, t.Kind = append(t.Parent, parent), append(t.Kind, kind)
	return len(t.Parent) - 1
}

// smallTree is the size up to which scratch space lives on the stack.
const smallTree = 64

func scratch[T any](small []T, n int) []T {
	if n <= len(small) {
		return small[:n]
	}
	return make([]T, n)
}

// VWWI returns the vertex-weighted Wiener index: the sum, over unordered pairs of
// vertices, of weight × weight × distance. A vertex weighs weights[its kind].
//
// An edge with weight S on one side and R on the other adds S·R, so the cost is
// linear. Sums are compensated, which keeps the result good to a few units in the
// last place for any size and any spread of weights.
func (t Tree) VWWI(weights []float64) float64 {
	var small [smallTree]sum
	below := scratch(small[:], len(t.Parent))
	for i := len(below) - 1; i >= 0; i-- {
		below[i].add(weights[t.Kind[i]])
		if i > 0 {
			p := &below[t.Parent[i]]
			p.add(below[i].high)
			p.low += below[i].low
		}
	}
	var index sum
	for i := 1; i < len(below); i++ {
		rest := (below[0].high - below[i].high) + (below[0].low - below[i].low)
		index.add(float64(below[i].value() * max(rest, 0)))
	}
	return index.value()
}

// Wiener returns the Wiener index, the sum of the distances of all pairs.
func (t Tree) Wiener() int64 {
	var small [smallTree]int64
	below := scratch(small[:], len(t.Parent))
	var index int64
	for i := len(below) - 1; i > 0; i-- {
		below[i]++
		below[t.Parent[i]] += below[i]
		index += below[i] * (int64(len(below)) - below[i])
	}
	return index
}

// IsCaterpillar reports whether removing the leaves leaves a path, or nothing.
func (t Tree) IsCaterpillar() bool {
	var small [smallTree]struct{ all, internal int32 }
	neighbours := scratch(small[:], len(t.Parent))
	for i := 1; i < len(neighbours); i++ {
		neighbours[i].all++
		neighbours[t.Parent[i]].all++
	}
	for i := 1; i < len(neighbours); i++ {
		if a, b := &neighbours[i], &neighbours[t.Parent[i]]; a.all > 1 && b.all > 1 {
			a.internal++
			b.internal++
			if a.internal > 2 || b.internal > 2 {
				return false
			}
		}
	}
	return true
}

// sum is a running total that keeps its rounding errors (Knuth's two-sum).
type sum struct{ high, low float64 }

func (s *sum) add(x float64) {
	total := s.high + x
	part := total - s.high
	s.low += (s.high - (total - part)) + (x - part)
	s.high = total
}

func (s sum) value() float64 { return s.high + s.low }
