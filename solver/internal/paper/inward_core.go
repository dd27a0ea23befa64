package paper

import (
	"encoding/binary"

	"github.com/isosift/isosift/internal/edgesum"
)

// classes divides the sorted vertices by degree, so each class is a run of them by
// falling weight. The last class is the leaves.
type classes struct {
	sorted   *sorted
	ends     []int32 // one past each class's last vertex
	room     []int   // the room that a vertex of each class brings; −1 for a leaf
	monotone bool
	// exactGains asks for the gains of [picks], wherever their table is small enough.
	exactGains bool
}

func newClasses(s *sorted) *classes {
	c := &classes{sorted: s, monotone: s.monotone()}
	for v, degree := range s.degrees {
		if v+1 == len(s.degrees) || s.degrees[v+1] != degree {
			c.ends = append(c.ends, int32(v+1))
			c.room = append(c.room, degree-2)
		}
	}
	return c
}

func (c *classes) leafClass() int { return len(c.ends) - 1 }

// wholeCore returns the core in which nothing is placed.
func (c *classes) wholeCore() core {
	starts := append([]int32{0}, c.ends[:c.leafClass()]...)
	return core{next: starts, room: [2]int32{noArm, noArm}}
}

// core is what is left to do: the unplaced vertices, and the room of each arm. A class
// is nearly always placed heaviest first, so a few numbers say which vertices are left.
type core struct {
	next  []int32  // by class: the first unplaced vertex
	early []int32  // the vertices that were placed before their turn, rising
	room  [2]int32 // by side
}

// noArm, as room, marks a side on which nothing is placed.
const noArm = -1

// appendKey appends bytes that are the same only for equal cores.
func (c core) appendKey(key []byte) []byte {
	for _, list := range [][]int32{c.room[:], c.next, c.early} {
		for _, x := range list {
			key = binary.AppendUvarint(key, uint64(x-noArm)) // never negative
		}
	}
	return key
}

// leavesWanted returns the room of a side, which without an arm is that for the leaf at
// the end of the backbone.
func (c core) leavesWanted(s side) int {
	if c.room[s] == noArm {
		return 1
	}
	return int(c.room[s])
}

// remainder is a core spelled out, for the steps and the bound to work on. Its memory is
// reused from core to core.
type remainder struct {
	classes  *classes
	core     core
	unplaced [][]float64 // by class: the weights left, falling
	internal int         // how many internal vertices are left
	weight   float64     // of all that are left

	// onLeft[k] is the most weight that the left arm can gain by filling its room and k
	// more backbone positions. onRight is the same for the right arm, and onBoth for k
	// positions shared between the two.
	onLeft, onRight, onBoth []float64

	picks    picks
	hasPicks bool // whether picks holds this core

	// Scratch, by class.
	copies    [][]float64 // backs unplaced where vertices went early
	taken     []int
	widestGap []float64
}

// load makes r the remainder of a core.
func (r *remainder) load(cl *classes, c core) {
	if r.classes == nil {
		r.classes = cl
		r.unplaced = make([][]float64, len(cl.ends))
		r.copies = make([][]float64, len(cl.ends))
		r.taken = make([]int, len(cl.ends))
		r.widestGap = make([]float64, len(cl.ends))
	}
	r.core = c
	r.internal = 0
	var total edgesum.Sum
	weights, early := cl.sorted.weights, c.early
	for class, end := range cl.ends {
		list := weights[c.next[class]:end]
		if len(early) > 0 && early[0] < end {
			list = r.copies[class][:0]
			for v := c.next[class]; v < end; v++ {
				if len(early) > 0 && early[0] == v {
					early = early[1:]
				} else {
					list = append(list, weights[v])
				}
			}
			r.copies[class] = list
		}
		r.unplaced[class] = list
		if class != cl.leafClass() {
			r.internal += len(list)
		}
		for _, w := range list {
			total.Add(w)
		}
	}
	r.weight = total.Value()
	r.tabulateGains()
}

func (r *remainder) leaves() []float64 { return r.unplaced[len(r.unplaced)-1] }

// openCuts returns how many cuts have not been scored. A cut is scored when the position
// inside it is taken, and the one between the arms at the very end.
func (r *remainder) openCuts() float64 {
	cuts := r.internal + 1
	for _, room := range r.core.room {
		if room == noArm {
			cuts--
		}
	}
	return float64(cuts)
}
