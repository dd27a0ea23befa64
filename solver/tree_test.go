package solver_test

import (
	"testing"

	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/solver"
)

func TestIndicesAgreeWithShortestPaths(t *testing.T) {
	oracle.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 80).Draw(t, "n")
		weights := oracle.Weights(t, n)
		tree := solver.Tree{Parent: []int{-1}, Kind: []int{0}}
		g := simple.NewUndirectedGraph()
		g.AddNode(simple.Node(0))
		for i := 1; i < n; i++ {
			parent := i - 1 - rapid.IntRange(0, i-1).Draw(t, "back")
			tree.Parent, tree.Kind = append(tree.Parent, parent), append(tree.Kind, i)
			g.SetEdge(g.NewEdge(simple.Node(parent), simple.Node(i)))
		}
		paths := path.DijkstraAllPaths(g)
		var vwwi, wiener float64
		for i := range n {
			for j := range i {
				d := paths.Weight(int64(i), int64(j))
				vwwi, wiener = vwwi+weights[i]*weights[j]*d, wiener+d
			}
		}
		if !oracle.Close(tree.VWWI(weights), vwwi) || tree.Wiener() != int64(wiener) {
			t.Fatalf("got %v and %v, want %v and %v", tree.VWWI(weights), tree.Wiener(), vwwi, wiener)
		}
	})
}

func TestSpiderIsNoCaterpillar(t *testing.T) {
	if (solver.Tree{Parent: []int{-1, 0, 0, 0, 1, 2, 3}}).IsCaterpillar() {
		t.Error("three legs of length 2 count as a caterpillar")
	}
}
