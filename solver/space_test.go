package solver_test

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"maps"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
	"pgregory.net/rapid"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/solver"
)

// drawSpace draws a small space with bounds and forbidden pairs, and lists its trees
// by brute force. Their labels are kinds.
func drawSpace(t *rapid.T) (solver.Space, []oracle.Tree) {
	shape := rapid.SampledFrom([]struct{ pools, maxDegree []int }{
		{[]int{1}, []int{4}}, {[]int{2}, []int{4}}, {[]int{1, 1}, []int{4, 2}}, {[]int{2, 1}, []int{3, 1}},
		{[]int{10}, []int{4}}, {[]int{11}, []int{4}}, {[]int{9}, []int{8}}, {[]int{6, 2}, []int{4, 2}}, {[]int{7, 1}, []int{4, 2}},
		{[]int{5, 3}, []int{4, 1}}, {[]int{4, 1, 2}, []int{4, 3, 1}}, {[]int{2, 2, 2}, []int{4, 3, 2}}, {[]int{5, 0, 4}, []int{3, 2, 1}},
	}).Draw(t, "shape")
	space := solver.Space{Pools: shape.pools}
	var firstKind []int
	for pool, most := range shape.maxDegree {
		firstKind = append(firstKind, len(space.Kinds))
		for degree := range most + 1 {
			space.Kinds = append(space.Kinds, solver.Kind{Pool: pool, Degree: degree})
		}
	}
	anyKind := rapid.Map(rapid.Uint32(), func(x uint32) int { return int(x*2654435761>>8) % len(space.Kinds) })
	for _, kind := range rapid.SliceOfN(anyKind, 0, 2).Draw(t, "bounded") {
		k := &space.Kinds[kind]
		k.Min, k.Max = min(k.Degree, rapid.IntRange(0, 1).Draw(t, "min")), rapid.IntRange(0, 4).Draw(t, "max")
	}
	for range rapid.IntRange(0, 3).Draw(t, "rules") {
		space.Forbidden = append(space.Forbidden, [2]int{anyKind.Draw(t, "a"), anyKind.Draw(t, "b")})
	}

	key := fmt.Sprint(shape)
	if allTrees[key] == nil {
		allTrees[key] = oracle.Trees(shape.pools, shape.maxDegree)
	}
	var trees []oracle.Tree
	for _, tree := range allTrees[key] {
		tree.Labels = slices.Clone(tree.Labels)
		counts := make([]int, len(space.Kinds))
		for v, next := range tree.Neighbours() {
			tree.Labels[v] = firstKind[tree.Labels[v]] + len(next)
			counts[tree.Labels[v]]++
		}
		ok := true
		for kind, k := range space.Kinds {
			ok = ok && k.Min <= counts[kind] && (k.Max == 0 || counts[kind] <= k.Max)
		}
		for _, e := range tree.Edges {
			a, b := tree.Labels[e[0]], tree.Labels[e[1]]
			ok = ok && !slices.Contains(space.Forbidden, [2]int{a, b}) && !slices.Contains(space.Forbidden, [2]int{b, a})
		}
		if ok {
			trees = append(trees, tree)
		}
	}
	return space, trees
}

var allTrees = map[string][]oracle.Tree{}

func drawObjective(t *rapid.T, space solver.Space) solver.Objective {
	n := len(space.Kinds)
	weights := func() []float64 {
		w := oracle.Weights(t, n)
		if rapid.Bool().Draw(t, "like mass") {
			for i, k := range space.Kinds {
				w[i] = 16.043 + 3.5*float64(k.Pool) - 1.008*float64(k.Degree)
			}
		}
		return w
	}
	o := solver.Objective{
		Terms:  []solver.Term{{Factor: 1, Weights: weights()}},
		Lowest: rapid.Bool().Draw(t, "lowest"), PerSequence: rapid.Bool().Draw(t, "per sequence"),
	}
	if rapid.Bool().Draw(t, "model") {
		o.Terms = append(o.Terms, solver.Term{Factor: float64(rapid.IntRange(-3, 3).Draw(t, "factor")), Weights: weights(), Other: weights()})
		left, right := oracle.Weights(t, n), oracle.Weights(t, n)
		for a := range n {
			o.EdgeCost = append(o.EdgeCost, make([]float64, n))
			for b := range n {
				o.EdgeCost[a][b] = float64(left[a]*left[b]) - (right[a] + right[b])
			}
		}
	}
	return o
}

// score returns a tree's score, from its distance matrix, and the size of the sums.
func score(t oracle.Tree, o solver.Objective) (value, size float64) {
	add := func(x float64) { value, size = value+x, size+math.Abs(x) }
	distances := t.Distances()
	for _, term := range o.Terms {
		if term.Other == nil {
			term.Other = term.Weights
		}
		for u, row := range distances {
			for v, d := range row {
				add(term.Factor * term.Weights[t.Labels[u]] * term.Other[t.Labels[v]] * d / 2)
			}
		}
	}
	for _, e := range t.Edges {
		if o.EdgeCost != nil {
			add(o.EdgeCost[t.Labels[e[0]]][t.Labels[e[1]]])
		}
	}
	return value, size
}

func collect(t *rapid.T, trees iter.Seq2[solver.Tree, error]) []oracle.Tree {
	var kept []solver.Tree
	for tree, err := range trees {
		if err != nil {
			t.Fatal(err)
		}
		kept = append(kept, tree.Clone())
	}
	var all []oracle.Tree
	for _, tree := range kept {
		all = append(all, oracle.FromParents(tree.Parent, tree.Kind))
	}
	return all
}

func keys(trees []oracle.Tree) []string {
	var all []string
	for _, t := range trees {
		all = append(all, t.Key())
	}
	slices.Sort(all)
	return all
}

func TestCountAndListAgreeWithBruteForce(t *testing.T) {
	oracle.Check(t, func(t *rapid.T) {
		space, want := drawSpace(t)
		count, err := space.Count(context.Background(), solver.Settings{})
		if err != nil || count.Int64() != int64(len(want)) {
			t.Fatalf("counted %v, %v; want %d", count, err, len(want))
		}
		if got := collect(t, space.List(context.Background(), solver.Settings{})); !slices.Equal(keys(got), keys(want)) {
			t.Fatalf("listed %d trees that are not the %d wanted", len(got), len(want))
		}
	})
}

func TestRankAgreesWithBruteForce(t *testing.T) {
	oracle.Check(t, func(t *rapid.T) {
		space, want := drawSpace(t)
		o := drawObjective(t, space)
		members := keys(want)
		values := make(map[*int]float64) // by the address of a tree's labels
		for _, tree := range want {
			values[&tree.Labels[0]], _ = score(tree, o)
		}
		slices.SortFunc(want, func(a, b oracle.Tree) int { return cmp.Compare(values[&a.Labels[0]], values[&b.Labels[0]]) })
		if !o.Lowest {
			slices.Reverse(want)
		}
		if o.PerSequence {
			seen := make(map[string]bool)
			want = slices.DeleteFunc(want, func(tree oracle.Tree) bool {
				sequence := fmt.Sprint(slices.Sorted(slices.Values(tree.Labels)))
				defer func() { seen[sequence] = true }()
				return seen[sequence]
			})
		}

		got := collect(t, space.Rank(context.Background(), o, 0, solver.Settings{Workers: 3}))
		if len(got) != len(want) || len(slices.Compact(keys(got))) != len(got) {
			t.Fatalf("got %d trees, some perhaps twice; want %d", len(got), len(want))
		}
		// Costs are resolved to a fraction of the dearest edge, used or not.
		resolution := 0.0
		for _, cost := range slices.Concat(o.EdgeCost...) {
			resolution = max(resolution, 1e-15*math.Abs(cost))
		}
		for i := range got {
			a, sizeA := score(got[i], o)
			b, sizeB := score(want[i], o)
			if _, member := slices.BinarySearch(members, got[i].Key()); !member || math.Abs(a-b) > 1e-13*max(sizeA, sizeB)+resolution {
				t.Fatalf("place %d scores %v, want %v; in the space: %v", i, a, b, member)
			}
		}
		if top := collect(t, space.Rank(context.Background(), o, 5, solver.Settings{Workers: 1})); fmt.Sprint(top) != fmt.Sprint(got[:min(5, len(got))]) {
			t.Fatal("the top 5 is not the start of the whole ranking")
		}
	})
}

func TestSamplesAreUniform(t *testing.T) {
	carbon := []solver.Kind{{Degree: 1}, {Degree: 2}, {Degree: 3}, {Degree: 4}}
	withOxygen := append(slices.Clone(carbon), solver.Kind{Pool: 1, Degree: 1, Min: 1}, solver.Kind{Pool: 1, Degree: 2})
	for name, space := range map[string]solver.Space{
		"like halves":     {Pools: []int{10}, Kinds: carbon},
		"like branches":   {Pools: []int{9}, Kinds: carbon},
		"blocks and rule": {Pools: []int{6, 2}, Kinds: withOxygen, Forbidden: [][2]int{{4, 5}, {2, 4}}},
	} {
		seen := make(map[string]float64)
		for tree := range space.List(t.Context(), solver.Settings{}) {
			seen[oracle.FromParents(tree.Parent, tree.Kind).Key()] = 0
		}
		const each = 200
		classes, draws := len(seen), 0
		keyOf := make(map[string]string)
		for tree, err := range space.Sample(t.Context(), 7, solver.Settings{}) {
			if draws++; err != nil || draws > each*classes {
				break
			}
			drawn := fmt.Sprint(tree)
			if keyOf[drawn] == "" {
				keyOf[drawn] = oracle.FromParents(tree.Parent, tree.Kind).Key()
			}
			seen[keyOf[drawn]]++
		}
		chiSquare := stat.ChiSquare(slices.Collect(maps.Values(seen)), slices.Repeat([]float64{each}, len(seen)))
		if p := (distuv.ChiSquared{K: float64(classes - 1)}).Survival(chiSquare); len(seen) != classes || p < 0.001 {
			t.Errorf("%s: %d trees seen of %d, χ² = %.1f, p = %.2g", name, len(seen), classes, chiSquare, p)
		}
	}
}
