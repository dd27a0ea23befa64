package solver_test

import (
	"context"
	"fmt"

	"github.com/isosift/isosift/solver"
)

func ExampleBestCaterpillar() {
	// The skeletons of the dimethylhexanes and their kin, by mass.
	kinds := []solver.Vertices{
		{Degree: 1, Weight: 15.035, Count: 4},
		{Degree: 2, Weight: 14.027, Count: 2},
		{Degree: 3, Weight: 13.019, Count: 2},
	}
	tree, _ := solver.BestCaterpillar(context.Background(), kinds, solver.Settings{})
	fmt.Printf("%.3f %d\n", tree.VWWI([]float64{15.035, 14.027, 13.019}), tree.Wiener())
	// Output: 15358.906 74
}

func ExampleSpace_Rank() {
	// Trees of eight vertices with degrees up to 4, by their Wiener index.
	space := solver.Space{Pools: []int{8}, Kinds: []solver.Kind{{Degree: 1}, {Degree: 2}, {Degree: 3}, {Degree: 4}}}
	wiener := solver.Objective{Terms: []solver.Term{{Factor: 1, Weights: []float64{1, 1, 1, 1}}}, Lowest: true}
	for tree, err := range space.Rank(context.Background(), wiener, 2, solver.Settings{}) {
		fmt.Println(tree.Wiener(), err)
	}
	fmt.Println(space.Count(context.Background(), solver.Settings{}))
	// Output:
	// 58 <nil>
	// 62 <nil>
	// 18 <nil>
}

func ExampleInstance_Highest() {
	in := solver.Instance{
		Degrees: []int{3, 2, 2, 2, 1, 1, 1},
		Weights: []float64{5, 9, 7, 2, 9, 6, 1},
	}
	best, _ := in.Highest(context.Background(), solver.Exact, solver.Settings{})
	fmt.Println(best.Value, best.Status, in.Monotone())
	// Output: 1612 optimal false
}
