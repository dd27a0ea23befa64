package paper

import (
	"context"
	"math"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/internal/search"
)

// The inward search finds the highest VWWI for any weights, however many are distinct.
// It builds caterpillars from both ends towards the middle, one vertex at a time:
//
//	     left arm                  core                 right arm
//	┌───────────────┐   ┌────────────────────────┐   ┌───────────┐
//	 o ── O ─┊─ O ────┆──  the vertices that are  ──┆── O ── o
//	      │    ╱ ╲         not yet placed               │
//	      o   o   _                                     o
//	            room 1                               room 0
//
//	O internal vertex   o leaf   _ room for a leaf   ┊ scored cut   ┆ open cut
//
// An arm is what has been placed at one end. Its room is the number of leaves that its
// innermost vertex still lacks. A step gives an arm a leaf if it has room, and otherwise
// its next internal vertex. The cut behind that vertex is then scored, since the
// weight on each side of it is known.
//
// The core is what is left to do: the unplaced vertices and the room of each arm. A
// partial is one way to build the arms around a core. A node is a core with its
// partials, and level k is all nodes with k vertices placed. Many orders of steps lead
// to one core, which is what makes the search cheap:
//
//	level k      node   node   node
//	                ╲   ╱  ╲   ╱      descend  take the steps     inward_steps.go
//	level k + 1     node    node      fill     keep the partials  inward_hull.go
//	                                           that can still win inward_bound.go
//	                                  narrow   keep the likeliest inward_narrow.go
//	                                           and note their way inward_trail.go
//
// A pass runs through all levels, and its width is the most partials that a level keeps.

// The first pass is narrow, and so finds a good tree soon. Each later one is wider.
const (
	firstWidth = 16
	widening   = 8
)

// The bytes that the search takes for each partial, step and link, scratch included.
const (
	partialBytes = 160
	stepBytes    = 300
	linkBytes    = 16
)

// nodesPerWorker is the fewest nodes that repay a goroutine.
const nodesPerWorker = 4

// searchInwards improves best by ever wider passes, until nothing that could win has
// been left out, which is the proof.
func (s *sorted) searchInwards(ctx context.Context, best *outcome, settings search.Settings) {
	classes := newClasses(s)
	for width := firstWidth; ; width *= widening {
		p := newPass(s, best, width, settings)
		best.stopped = p.run(ctx, classes)
		if best.stopped != nil {
			return
		}
		best.bound = min(best.bound, max(best.value, p.leftOut))
		if best.closed() {
			return
		}
		if classes.monotone && width >= branchingWidth && s.tryBranching(ctx, best, width) {
			return
		}
		if !classes.monotone && !classes.exactGains && (width == lastPricedWidth || p.filled > mostPricedNodes*len(s.weights)) {
			classes.exactGains, width = true, firstWidth
		}
	}
}

// Most instances are proven by a narrow pass.
const (
	// branchingWidth is the width from which branch and bound gets a turn.
	branchingWidth = 1024
	// After a pass of this width, or one that filled more nodes per level than this, the passes
	// start again with the closer bound of [picks]. The quick passes before settle which of several
	// equally good trees is returned. Users rely on that, so those keep their bound.
	lastPricedWidth = 8192
	mostPricedNodes = 200
)

// tryBranching gives branch and bound a share of the work of a pass, and reports whether it
// gave the proof. It is far quicker where a few weights dwarf the rest, but only on small
// instances, so large ones give it little.
func (s *sorted) tryBranching(ctx context.Context, best *outcome, width int) bool {
	const smallInstance = 64
	b := newBrancher(s, best)
	b.nodesLeft = width
	if len(s.weights) <= smallInstance {
		b.nodesLeft *= 64
	}
	b.branch(ctx, assignment{right: s.internal - 1, nextLeaf: s.internal})
	if best.stopped != nil {
		best.stopped = nil // the next pass sees for itself if the context has ended
		return false
	}
	best.algorithm = "branch and bound"
	return true
}

// pass is one run through all levels.
type pass struct {
	sorted   *sorted
	best     *outcome
	settings search.Settings
	width    int
	fixed    float64 // the leaf edges, and an allowance for rounding
	filled   int     // how many nodes so far
	leftOut  float64 // the highest bound that the width cut off
	workers  []worker
	trail    trail
}

func newPass(s *sorted, best *outcome, width int, settings search.Settings) *pass {
	return &pass{
		sorted:   s,
		best:     best,
		settings: settings,
		width:    width,
		fixed:    s.leafEdges() + s.roundingAllowance(),
		workers:  make([]worker, settings.Workers),
	}
}

// node is a core with its partials.
type node struct {
	core     core
	weight   float64  // of the unplaced vertices
	sources  []source // the steps that lead here
	steps    []step   // the steps that lead on
	partials []partial
	first    int32   // the number, within its level, of its first partial
	lean     float64 // how much more weight the right arm's room will bring than the left's
}

// source is a step into a node. A core and its mirror image are one node, in which the
// left arm has at least the room of the right. So a step may have to swap the arms.
type source struct {
	from    *node
	side    side
	vertex  int32
	swapped bool
}

// run offers the best tree that the pass finds to p.best.
func (p *pass) run(ctx context.Context, classes *classes) error {
	level := []*node{p.root(classes)}
	vertices := len(p.sorted.weights)
	for placed := 1; placed <= vertices; placed++ {
		next, bytes := descend(level)
		if err := p.settings.Fit(bytes + linkBytes*float64(p.trail.size)); err != nil {
			return err
		}
		workers := min(len(p.workers), len(next)/nodesPerWorker)
		err := parallel.Each(ctx, workers, len(next), func(worker, i int) {
			p.fill(&p.workers[worker], classes, next[i])
		})
		if err != nil {
			return err
		}
		p.filled += len(next)
		level = p.narrow(next)
		if len(level) == 0 {
			return nil // nothing beats the tree in hand
		}
		p.settings.Progress(float64(placed) / float64(vertices))
	}
	// The last level has one node, whose core is empty.
	position := p.trail.positions(bestFinished(level[0].partials), p.sorted.internal)
	p.best.offer(p.sorted, p.sorted.caterpillar(position))
	return nil
}

// root returns the node in which nothing is placed.
func (p *pass) root(classes *classes) *node {
	whole := classes.wholeCore()
	rest := &p.workers[0].rest
	rest.load(classes, whole)
	return &node{core: whole, weight: p.sorted.total, steps: rest.steps(), partials: []partial{{bound: math.Inf(1)}}}
}

// bestFinished returns the number of the best of some partials whose arms have met.
// Only the cut between the arms is yet to be scored.
func bestFinished(partials []partial) int32 {
	best, highest := 0, math.Inf(-1)
	for i, q := range partials {
		value := q.value + q.left*q.right
		if value > highest {
			best, highest = i, value
		}
	}
	return int32(best)
}

// descend returns the nodes that a level's steps lead to, as yet without partials, and
// the memory that they will need.
func descend(level []*node) (next []*node, bytes float64) {
	byKey := make(map[string]*node, 2*len(level))
	var key []byte
	for _, from := range level {
		for _, s := range from.steps {
			room := &s.to.room
			swapped := room[leftSide] < room[rightSide]
			if swapped {
				room[leftSide], room[rightSide] = room[rightSide], room[leftSide]
			}
			key = s.to.appendKey(key[:0])
			to := byKey[string(key)]
			if to == nil {
				to = &node{core: s.to}
				byKey[string(key)] = to
				next = append(next, to)
			}
			to.sources = append(to.sources, source{from: from, side: s.side, vertex: s.vertex, swapped: swapped})
			bytes += stepBytes + partialBytes*float64(len(from.partials))
		}
	}
	return next, bytes
}
