package necklace

import (
	"context"
	"slices"

	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// walks holds a value for the walks of steps round a ring: by their number of steps, the
// link that they end at, the flags that they raise, and their vector. Counting keeps how
// many there are, and ranking their least cost. Each level follows from the one before,
// as in the transfer-matrix method.
type walks[T comparable] struct {
	grammar *tables.Grammar
	steps   *plan.RingSteps
	empty   T
	// copies is how often each site counts in the vector: 2 if it has a mirror image.
	copies int32
	// sites are those of each slot type, by rising size.
	sites func(t plan.TypeID) []tables.Valued[T]
	// join adds to a row the walks of another that go on by one of some sites, up to so many vertices.
	join func(from, to *row[T], sites []tables.Valued[T], most int32)

	levels [][]row[T] // by number of steps, and then by end
}

// end is the link that a walk ends at, and the flags that it has raised.
type end struct {
	link  int
	flags plan.Flags
}

// row is the walks of one length and one end.
type row[T comparable] struct {
	byCell []T
	filled []tables.Vector // the vectors that have a value
}

func (w *walks[T]) row(length int, e end) *row[T] {
	return &w.levels[length][e.link*w.steps.FlagSets()+int(e.flags)]
}

// at returns the value of the walks of one length, end and vector.
func (w *walks[T]) at(length int, e end, v tables.Vector) T {
	if r := w.row(length, e); r.byCell != nil {
		return r.byCell[v.Cell]
	}
	return w.empty
}

func (w *walks[T]) addLevel() {
	w.levels = append(w.levels, make([]row[T], len(w.steps.From)*w.steps.FlagSets()))
}

func (w *walks[T]) allocate(r *row[T]) {
	if r.byCell == nil {
		r.byCell = slices.Repeat([]T{w.empty}, int(w.grammar.Lattice.Volume))
	}
}

// cell returns the value of a vector in an allocated row, which the caller must make other than empty.
func (r *row[T]) cell(v tables.Vector, empty T) *T {
	if r.byCell[v.Cell] == empty {
		r.filled = append(r.filled, v)
	}
	return &r.byCell[v.Cell]
}

// start returns the value of the walks of no steps with some end and vector.
func (w *walks[T]) start(e end, v tables.Vector) *T {
	w.allocate(w.row(0, e))
	return w.row(0, e).cell(v, w.empty)
}

// extend adds the walks of one more step that have up to so many vertices.
func (w *walks[T]) extend(ctx context.Context, most int32) error {
	last := len(w.levels) - 1
	w.addLevel()
	for i := range w.levels[last+1] {
		if last > 0 { // only the last level is ever walked through, so the one before has no more use for these
			w.levels[last+1][i].filled, w.levels[last-1][i].filled = w.levels[last-1][i].filled[:0], nil
		}
	}
	for i, s := range w.steps.Steps {
		if i%16 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		sites := w.sites(s.Site)
		for f := range plan.Flags(w.steps.FlagSets()) {
			if from, to := w.row(last, end{s.From, f}), w.row(last+1, end{s.To, f | s.Flags}); len(sites) > 0 && len(from.filled) > 0 {
				w.allocate(to)
				w.join(from, to, sites, most)
			}
		}
	}
	return nil
}

// finish frees what only extend needs.
func (w *walks[T]) finish() {
	for _, level := range w.levels {
		for i := range level {
			level[i].filled = nil
		}
	}
}
