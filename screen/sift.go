package screen

import (
	"context"
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/screen/internal/compile"
	"github.com/isosift/isosift/screen/internal/source"
	"github.com/isosift/isosift/solver/graphs"
)

// sifting is a search for the isomers in a problem's windows, which may seek some aims as well.
// The solver passes over graphs whose bounds on a sum miss its window. Near the end of a window,
// and for a quantity that is no sum, the finished molecule decides.
type sifting struct {
	*problem
	sieve graphs.Sieve
	aims  []Aim
	// sums is by aim, and nil for one that the search cannot bound.
	sums []*compile.Sum
}

func newSifting(p *problem, aims ...Aim) *sifting {
	s := &sifting{problem: p, aims: aims, sieve: graphs.Sieve{Test: windowed{p}.newTest()}}
	var added []Quantity
	for _, a := range aims {
		seek := graphs.High
		if a.Lowest {
			seek = graphs.Low
		}
		added, s.sums = append(added, a.Quantity), append(s.sums, s.add(a.Quantity, seek))
	}
	for _, c := range p.windows {
		if !slices.Contains(added, c.Quantity) {
			added = append(added, c.Quantity)
			s.add(c.Quantity, graphs.Neither)
		}
	}
	return s
}

// newRankingSift is newSifting for one aim. A ranking by what is no sum is refused, as it is without windows.
func newRankingSift(p *problem, aim Aim) (*sifting, error) {
	s := newSifting(p, aim)
	if s.sums[0] == nil && len(p.request.aims) == 0 {
		_, err := p.sum(aim.Quantity)
		return nil, err
	}
	return s, nil
}

// add gives the sieve a quantity, within all the windows on it.
func (s *sifting) add(q Quantity, seek graphs.Direction) *compile.Sum {
	sum, _ := s.sum(q)
	low, high := math.Inf(-1), math.Inf(1)
	for _, c := range s.windows {
		if c.Quantity == q {
			low, high = max(low, c.Min), min(high, c.Max)
			s.sieve.TestAll = s.sieve.TestAll || sum == nil
		}
	}
	if sum != nil {
		within := sum.Within(low, high, tieTolerance)
		within.Seek = seek
		s.sieve.Quantities = append(s.sieve.Quantities, within)
	}
	return sum
}

// passing yields the graphs that pass the sieve.
func (s *sifting) passing(ctx context.Context) iter.Seq2[graphs.Graph, error] {
	return parallel.Stream(func(yield func(graphs.Graph) bool) error {
		return s.space.FitSieve(s.sieve, func(sieve graphs.Sieve) error {
			for g, err := range s.space.Unfiltered.Sift(s.reusingPlans(ctx, sieve), sieve) {
				if err != nil || !yield(g) {
					return err
				}
			}
			return nil
		})
	})
}

const mostAims = 3

// costs is an isomer's cost at each aim. Lower is better.
type costs [mostAims]figure

// branchAndBound offers keep each isomer whose costs are wanted, until it fails (Land and Doig,
// Econometrica 28, 1960). A part of the search is passed over if even its ideal point, the best that it
// could do at each aim, is not wanted. That loses nothing, provided that wants, once it has refused
// some costs, goes on refusing them and all that are nowhere better.
func (s *sifting) branchAndBound(ctx context.Context, wants func(*costs) bool, keep func(graphs.Graph, *costs) error) error {
	var ideal, actual costs
	s.sieve.Worth = func(best []float64) bool {
		for i, sum := range s.sums {
			ideal[i].value = math.Inf(-1)
			if sum != nil {
				ideal[i], best = s.aims[i].cost(figure{value: sum.ValueAt(best[0])}), best[1:]
			}
		}
		return wants(&ideal)
	}
	if slices.Contains(s.sums, nil) { // graphs of the same scores may still differ in their costs
		s.sieve.Ties = 0
	}
	measured := s.measuredIsomers() // the search passes over them, so they must take no tie's place
	if s.sieve.Ties > 0 {
		s.sieve.Ties += len(measured)
	}
	d, quantities := newDescriber(s.problem), quantitiesOf(s.aims)
	for g, err := range s.without(measured, s.passing(ctx)) {
		if err != nil {
			return s.space.Explain(err)
		}
		for i, value := range d.appendFigures(actual[:0], g, quantities) {
			actual[i] = s.aims[i].cost(value)
		}
		if wants(&actual) {
			if err := keep(g, &actual); err != nil {
				return err
			}
		}
	}
	return nil
}

// windowed is the isomers of a problem that lie in its windows.
type windowed struct{ *problem }

// newTest returns the test of all that the grammar's rules do not hold, for one goroutine.
func (w windowed) newTest() func(graphs.Graph) bool {
	d, passesFilter := newDescriber(w.problem), w.space.NewFilter()
	var quantities []Quantity
	for _, c := range w.windows {
		quantities = append(quantities, c.Quantity)
	}
	var figures []figure
	return func(g graphs.Graph) bool {
		if len(quantities) > 0 {
			figures = d.appendFigures(figures[:0], g, quantities)
		}
		for i, c := range w.windows {
			if !c.holds(figures[i]) {
				return false
			}
		}
		return passesFilter(g)
	}
}

func (w windowed) List(ctx context.Context) iter.Seq2[graphs.Graph, error] {
	return newSifting(w.problem).passing(ctx)
}

func (w windowed) Count(ctx context.Context) (count *big.Int, err error) {
	sieve := newSifting(w.problem).sieve
	if len(sieve.Quantities) == 0 { // nothing prunes, so all workers may as well test
		return source.Filtered{Wider: w.space.Unfiltered, NewTest: w.newTest, Walked: w.request.Walked}.Count(ctx)
	}
	sieve.Walked = w.request.Walked
	err = w.space.FitSieve(sieve, func(sieve graphs.Sieve) error {
		count, err = w.space.Unfiltered.CountPassing(ctx, sieve)
		return err
	})
	return count, err
}

func (w windowed) Sample(ctx context.Context, seed uint64) iter.Seq2[graphs.Graph, error] {
	return source.SampleByRejection(ctx, w.space.Unfiltered, w.newTest(), w, seed)
}

// Sequences looks for one isomer of each sequence.
func (w windowed) Sequences(ctx context.Context) iter.Seq2[[]int, error] {
	return parallel.Stream(func(yield func([]int) bool) error {
		s, found := newSifting(w.problem), false
		s.sieve.NewSequence = func() { found = false }
		s.sieve.Worth = func([]float64) bool { return !found }
		for g, err := range s.passing(ctx) {
			if err != nil || !found && !yield(source.CountKinds(g, len(w.space.Kinds.Types))) {
				return err
			}
			found = true
		}
		return nil
	})
}
