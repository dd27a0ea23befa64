package spell

import (
	"slices"
	"sync/atomic"
)

// A frame takes longer to make than all else about a SMILES, and the molecules of a file share few
// skeletons: four in five drug-like ones have that of an earlier one.

// recentFrames keeps the last small frame for each hash of a skeleton.
var recentFrames [2048]atomic.Pointer[recentFrame]

type recentFrame struct {
	ends  [][2]int
	frame *Frame
}

// canonicalFrame is newCanonicalFrame, unless that is at hand. It keeps the ends.
func canonicalFrame(atoms int, ends [][2]int) *Frame {
	var hash uint64
	for _, e := range ends {
		hash = (hash ^ uint64(e[0]<<16|e[1])) * 0x9e3779b97f4a7c15 // Fibonacci hashing, whose high bits are the best
	}
	slot := &recentFrames[hash>>32%uint64(len(recentFrames))]
	if last := slot.Load(); last != nil && slices.Equal(last.ends, ends) {
		return last.frame
	}
	const mostKept = 300 // bonds of all images
	f := newCanonicalFrame(atoms, ends)
	if len(f.images)*len(ends) <= mostKept {
		slot.Store(&recentFrame{ends, f})
	}
	return f
}
