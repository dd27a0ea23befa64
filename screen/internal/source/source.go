// Package source gives the graphs of a search that pass a further test, and shares out the work on
// them. It knows no chemistry.
package source

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"math/big"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/solver/graphs"
)

// Unordered is the searches that need no objective.
type Unordered interface {
	Count(ctx context.Context) (*big.Int, error)
	List(ctx context.Context) iter.Seq2[graphs.Graph, error]
	Sample(ctx context.Context, seed uint64) iter.Seq2[graphs.Graph, error]
	Sequences(ctx context.Context) iter.Seq2[[]int, error]
}

// Source is all searches over a set of graphs. [solver.Graphs] is one.
type Source interface {
	Unordered
	Rank(ctx context.Context, o graphs.Objective, top int) iter.Seq2[graphs.Graph, error]
}

// Filtered is the source of last resort, for tests that the grammar cannot carry. It is generate
// and test, which is exact for any test, and slow where few molecules pass.
type Filtered struct {
	Wider solver.Graphs
	// NewTest returns the test, for use by one goroutine.
	NewTest func() func(graphs.Graph) bool
	// Walked, if set, is told of further graphs that a count has found to pass.
	Walked func(graphs uint64)
}

// ErrTooManyTests is wrapped, beside [solver.ErrTooLarge], by the error of a search that would
// have to test too many molecules one by one.
var ErrTooManyTests = fmt.Errorf("%w: some conditions can be tested only on finished molecules", solver.ErrTooLarge)

// passing yields the graphs that pass the test, and any error.
func (f Filtered) passing(all iter.Seq2[graphs.Graph, error]) iter.Seq2[graphs.Graph, error] {
	return func(yield func(graphs.Graph, error) bool) {
		passes := f.NewTest()
		for g, err := range all {
			if (err != nil || passes(g)) && !yield(g, err) {
				return
			}
		}
	}
}

func (f Filtered) List(ctx context.Context) iter.Seq2[graphs.Graph, error] {
	return f.passing(f.Wider.List(ctx))
}

// checkAll refuses a space with too many graphs to test them all, and returns their number.
func (f Filtered) checkAll(ctx context.Context) (int64, error) {
	count, err := f.Wider.Count(ctx)
	if err != nil {
		return 0, err
	}
	if count.Cmp(big.NewInt(limits.Sieved)) > 0 {
		return 0, fmt.Errorf("%w, and %.2g of them are past the limit of %d", ErrTooManyTests, new(big.Float).SetInt(count), limits.Sieved)
	}
	return count.Int64(), nil
}

func (f Filtered) Count(ctx context.Context) (*big.Int, error) {
	all, err := f.checkAll(ctx)
	if err != nil {
		return nil, err
	}
	tested := 0
	passed, err := CountPassing(f.Wider.Settings.Workers, f.Wider.List(ctx), f.NewTest, func(more, passing int) {
		tested += more
		f.Wider.Settings.Progress(float64(tested) / float64(max(1, all)))
		if f.Walked != nil {
			f.Walked(uint64(passing))
		}
	})
	if err != nil {
		return nil, err
	}
	return big.NewInt(int64(passed)), nil
}

// CountPassing returns how many graphs pass a test, which each worker makes for itself. report, if
// set, is told of each batch.
func CountPassing(workers int, all iter.Seq2[graphs.Graph, error], newTest func() func(graphs.Graph) bool, report func(tested, passed int)) (passed int, err error) {
	type tally struct{ tested, passed int }
	test := func(b *Batch, _ tally) tally {
		t, passes := tally{tested: b.Len()}, newTest()
		for i := range b.Len() {
			if passes(b.Graph(i)) {
				t.passed++
			}
		}
		return t
	}
	err = Map(workers, Batches(all), test, func(t tally) bool {
		if passed += t.passed; report != nil {
			report(t.tested, t.passed)
		}
		return true
	})
	return passed, err
}

func (f Filtered) Sample(ctx context.Context, seed uint64) iter.Seq2[graphs.Graph, error] {
	return SampleByRejection(ctx, f.Wider, f.NewTest(), f, seed)
}

func (f Filtered) Rank(ctx context.Context, o graphs.Objective, top int) iter.Seq2[graphs.Graph, error] {
	return parallel.Stream(func(yield func(graphs.Graph) bool) error {
		perSequence := o.PerSequence
		o.PerSequence = false // the best of a sequence may fail the test
		seen := make(map[string]bool)
		given := 0
		for g, err := range f.passing(f.Wider.Rank(ctx, o, 0)) {
			if errors.Is(err, solver.ErrTooLarge) && !errors.Is(err, solver.ErrPrecision) {
				return fmt.Errorf("%w, and too few of the best pass (%w)", ErrTooManyTests, err)
			} else if err != nil {
				return err
			}
			if perSequence {
				sequence := fmt.Sprint(CountKinds(g, len(f.Wider.Space.Kinds)))
				if seen[sequence] {
					continue
				}
				seen[sequence] = true
			}
			given++
			if !yield(g) || given == top {
				break
			}
		}
		return nil
	})
}

// CountKinds returns the sequence of a graph: how many vertices it has of each kind.
func CountKinds(g graphs.Graph, kinds int) []int {
	counts := make([]int, kinds)
	for _, kind := range g.Kind {
		counts[kind]++
	}
	return counts
}

func (f Filtered) Sequences(ctx context.Context) iter.Seq2[[]int, error] {
	return parallel.Stream(func(yield func([]int) bool) error {
		if _, err := f.checkAll(ctx); err != nil {
			return err
		}
		occurs := make(map[string]bool)
		for g, err := range f.List(ctx) {
			if err != nil {
				return err
			}
			occurs[fmt.Sprint(CountKinds(g, len(f.Wider.Space.Kinds)))] = true
		}
		for counts, err := range f.Wider.Sequences(ctx) {
			if err != nil || occurs[fmt.Sprint(counts)] && !yield(counts) {
				return err
			}
		}
		return nil
	})
}
