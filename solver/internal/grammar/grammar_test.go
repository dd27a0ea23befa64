package grammar

import (
	"slices"
	"testing"

	"github.com/isosift/isosift/internal/edgesum"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/search"
)

// The readings are compared with brute force in package solver.

var heptanes = graphs.Space{Pools: []int{7}, Trees: true, Kinds: []graphs.Kind{{Degree: 1}, {Degree: 2}, {Degree: 3}, {Degree: 4}}}

// The Wiener indices of the heptanes are those of H. Wiener, J. Am. Chem. Soc. 69 (1947) 17.
func TestTheWorkedCase(t *testing.T) {
	ones := []float64{1, 1, 1, 1}
	wiener := graphs.Objective{Score: graphs.Score{Terms: []graphs.Term{{Factor: 1, Weights: ones}}}, Lowest: true}
	var got []float64
	for tree, err := range Rank(t.Context(), heptanes, wiener, 0, search.Settings{}) {
		if err != nil {
			t.Fatal(err)
		}
		got = append(got, edgesum.VWWI(tree.Parent, tree.Kind, ones))
	}
	if want := []float64{42, 44, 46, 46, 48, 48, 50, 52, 56}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	plans, err := newPlans(t.Context(), heptanes, wiener)
	if err != nil {
		t.Fatal(err)
	}
	if p := plans[0]; len(p.axes) != 1 || len(p.blocks) != 1 || p.tables != 3 {
		t.Errorf("%d axes, %d blocks and %d tables; want 1, 1 and one for each of 1 to 3 slots", len(p.axes), len(p.blocks), p.tables)
	}
}

func TestCaterpillarsBoundOnlyWhereDeclared(t *testing.T) {
	o := graphs.Objective{Score: graphs.Score{Terms: []graphs.Term{{Factor: 1, Weights: []float64{4, 7, 2, 9}}}}}
	for _, declared := range []bool{false, true} {
		o.CaterpillarBound = declared
		r, err := newRanking(t.Context(), heptanes, o, 1, search.Settings{})
		if err != nil {
			t.Fatal(err)
		}
		if used := r.parts[0].caterpillars != nil; used != declared {
			t.Errorf("declared %v, used %v", declared, used)
		}
	}
}

// Only large counts are modular by themselves, and those are beyond brute force.
func TestModularCountsEqualPlainOnes(t *testing.T) {
	settings := search.Settings{}.WithDefaults()
	for _, n := range []int{3, 4, 7, 24, 25, 90, 91} {
		alkanes := graphs.Space{Pools: []int{n}, Trees: true, Kinds: heptanes.Kinds}
		ruled, twoPools := alkanes, alkanes
		ruled.Allows = func(a, b int, _ graphs.Order) bool { return a < 3 || b < 3 }
		twoPools.Pools = []int{n, 2}
		twoPools.Kinds = append(slices.Clone(alkanes.Kinds), graphs.Kind{Pool: 1, Degree: 1}, graphs.Kind{Pool: 1, Degree: 2})
		for i, space := range []graphs.Space{alkanes, ruled, twoPools} {
			plans, err := newPlans(t.Context(), space, graphs.Objective{})
			if err != nil {
				t.Fatal(err)
			}
			l := newLattice(plans[0], plans[0].blocks...)
			want, err := countLattice(t.Context(), l, settings)
			if err != nil {
				t.Fatal(err)
			}
			if got, err := countModular(t.Context(), l, settings); err != nil || got.Cmp(want.total()) != 0 {
				t.Errorf("space %d of %d vertices: got %v, want %v; %v", i, n, got, want.total(), err)
			}
		}
	}
}
