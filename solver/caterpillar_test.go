package solver_test

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/solver"
)

func TestBestCaterpillarBeatsAllTrees(t *testing.T) {
	oracle.Check(t, func(t *rapid.T) {
		degrees := oracle.Degrees(t, 9)
		weights := oracle.Weights(t, len(degrees))
		kinds := make([]solver.Vertices, len(degrees))
		for i := range kinds {
			kinds[i] = solver.Vertices{Degree: degrees[i], Weight: weights[i], Count: 1}
		}
		tree, err := solver.BestCaterpillar(context.Background(), kinds, solver.Settings{})
		if err != nil {
			t.Fatal(err)
		}
		for v, next := range oracle.FromParents(tree.Parent, tree.Kind).Neighbours() {
			if k := &kinds[tree.Kind[v]]; len(next) != k.Degree || k.Count == 0 {
				t.Fatalf("vertex %d of %v has the wrong degree, or is used twice", v, tree)
			}
			kinds[tree.Kind[v]].Count--
		}
		if _, want := oracle.Extremes(degrees, weights); !oracle.Close(tree.VWWI(weights), want) || !tree.IsCaterpillar() {
			t.Fatalf("got %v, want %v", tree.VWWI(weights), want)
		}
	})
}

func TestBestCaterpillarRefusesWhatCannotFit(t *testing.T) {
	kinds := []solver.Vertices{{Degree: 1, Weight: 1, Count: 2}}
	for i := range 60 {
		kinds = append(kinds, solver.Vertices{Degree: 2, Weight: float64(i), Count: 1})
	}
	if _, err := solver.BestCaterpillar(t.Context(), kinds, solver.Settings{}); !errors.Is(err, solver.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}
