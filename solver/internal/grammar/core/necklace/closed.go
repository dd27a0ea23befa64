package necklace

import (
	"context"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
	"github.com/isosift/isosift/solver/internal/search"
)

// A closed walk must end at the link where it began, so each link needs a table of its own. Nearly
// all the time of a count goes into those, and all that it needs of them is a few numbers. If those
// fit in a word, the walks from several links are counted side by side, and no level is kept.

// lanes is how many links are counted side by side.
const lanes = 8

type laneCounts [lanes]uint64

// closedWalks is the closed walks of one length and vector, by the link where they begin.
type closedWalks struct {
	length int
	vector tables.Vector
	byLink []tables.Number
}

// countClosed fills in the numbers of some closed walks. None has a length above longest.
func (c *ringCounter) countClosed(ctx context.Context, wanted []*closedWalks, longest int, settings search.Settings) error {
	links := len(c.steps.From)
	for _, w := range wanted {
		w.byLink = make([]tables.Number, links)
	}
	if links < lanes/2 || !c.fitsInWords(longest) {
		return parallel.Each(ctx, settings.Workers, links, func(_, link int) {
			if from := c.walksFrom(ctx, link, longest); from != nil {
				for _, w := range wanted {
					w.byLink[link] = from.at(w.length, end{link, c.steps.Needed}, w.vector)
				}
			}
		})
	}
	counters := make([]*laneCounter, settings.Workers)
	return parallel.Each(ctx, settings.Workers, (links+lanes-1)/lanes, func(worker, group int) {
		if counters[worker] == nil {
			counters[worker] = c.newLaneCounter()
		}
		counters[worker].count(ctx, group*lanes, wanted, longest)
	})
}

// fitsInWords reports that no number of walks can overflow a word. It counts, in floating point, the
// walks from all links together by their number of vertices alone, which are more than any.
func (c *ringCounter) fitsInWords(longest int) bool {
	n := c.counts.Grammar.Plan.N
	sites := zeros(len(c.steps.Steps), n+1)
	for i, s := range c.steps.Steps {
		for _, u := range c.counts.Fillers[s.Site].List {
			count, fits := u.Value.Word()
			if !fits {
				return false
			}
			sites[i][u.Size] += float64(count)
		}
	}
	walks := zeros(len(c.steps.From), n+1)
	for link := range walks {
		walks[link][0] = 1
	}
	for range longest {
		longer := zeros(len(walks), n+1)
		for i, s := range c.steps.Steps {
			for size, count := range walks[s.From] {
				for more := 1; count > 0 && size+more <= n; more++ {
					if longer[s.To][size+more] += count * sites[i][more]; longer[s.To][size+more] > 1<<63 {
						return false
					}
				}
			}
		}
		walks = longer
	}
	return true
}

// laneCounter holds the last two levels of the walks from some links, by end and then by cell.
type laneCounter struct {
	*ringCounter
	last, next []laneRow
}

type laneRow struct {
	byCell []laneCounts
	isSet  []bool
	filled []tables.Vector
}

func (c *ringCounter) newLaneCounter() *laneCounter {
	ends := len(c.steps.From) * c.steps.FlagSets()
	return &laneCounter{c, make([]laneRow, ends), make([]laneRow, ends)}
}

func (c *laneCounter) rowOf(level []laneRow, e end) *laneRow {
	return &level[e.link*c.steps.FlagSets()+int(e.flags)]
}

// cell returns the counts of a vector, for adding to.
func (r *laneRow) cell(v tables.Vector) *laneCounts {
	if !r.isSet[v.Cell] {
		r.isSet[v.Cell], r.filled = true, append(r.filled, v)
	}
	return &r.byCell[v.Cell]
}

func (r *laneRow) allocate(l *tables.Lattice) {
	if r.byCell == nil {
		r.byCell, r.isSet = make([]laneCounts, int(l.Volume)), make([]bool, int(l.Volume))
	}
}

func clearLevel(level []laneRow) {
	for i := range level {
		r := &level[i]
		for _, v := range r.filled {
			r.byCell[v.Cell], r.isSet[v.Cell] = laneCounts{}, false
		}
		r.filled = r.filled[:0]
	}
}

// count finds the wanted walks of the links from first on, one in each lane.
func (c *laneCounter) count(ctx context.Context, first int, wanted []*closedWalks, longest int) {
	used := min(lanes, len(c.steps.From)-first)
	clearLevel(c.last)
	for lane := range used {
		start := c.rowOf(c.last, end{link: first + lane})
		start.allocate(c.counts.Grammar.Lattice)
		start.cell(tables.Vector{})[lane] = 1
	}
	for length := 1; length <= longest && ctx.Err() == nil; length++ {
		clearLevel(c.next)
		for _, s := range c.steps.Steps {
			if length == longest && (s.To < first || s.To >= first+used) {
				continue // it closes no walk
			}
			for f := range plan.Flags(c.steps.FlagSets()) {
				c.extend(c.rowOf(c.last, end{s.From, f}), c.rowOf(c.next, end{s.To, f | s.Flags}), c.counts.Fillers[s.Site].List)
			}
		}
		c.last, c.next = c.next, c.last
		for _, w := range wanted {
			for lane := 0; lane < used && w.length == length; lane++ {
				if r := c.rowOf(c.last, end{first + lane, c.steps.Needed}); r.byCell != nil {
					w.byLink[first+lane] = tables.NumberOf(r.byCell[w.vector.Cell][lane])
				}
			}
		}
	}
}

func (c *laneCounter) extend(from, to *laneRow, sites []tables.Valued[tables.Number]) {
	if len(sites) == 0 || len(from.filled) == 0 {
		return
	}
	l := c.counts.Grammar.Lattice
	to.allocate(l)
	most := int32(l.Plan.N)
	for _, v := range from.filled {
		a, room := &from.byCell[v.Cell], l.RoomBeside(v)
		for i := range sites {
			u := &sites[i]
			if v.Size+u.Size > most {
				break
			}
			if room.Holds(u.Vector) {
				n, _ := u.Value.Word()
				b := to.cell(v.Plus(u.Vector))
				b[0] += n * a[0]
				b[1] += n * a[1]
				b[2] += n * a[2]
				b[3] += n * a[3]
				b[4] += n * a[4]
				b[5] += n * a[5]
				b[6] += n * a[6]
				b[7] += n * a[7]
			}
		}
	}
}
