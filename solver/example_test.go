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
