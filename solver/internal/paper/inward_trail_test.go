package paper

import (
	"math"
	"slices"
	"testing"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/solver/internal/search"
)

// Two weightless hubs share leaves whose weights can be split evenly, so at best the one
// cut adds a quarter of the total squared.
func TestTreeIsReadBackFromACompactedTrail(t *testing.T) {
	const perHub = 72
	in := Instance{Degrees: []int{perHub + 1, perHub + 1}, Weights: []float64{0, 0}}
	var total, squares float64
	addLeaf := func(weight int) {
		in.Degrees = append(in.Degrees, 1)
		in.Weights = append(in.Weights, float64(weight))
		total += float64(weight)
		squares += float64(weight * weight)
	}
	for i := 1; i <= perHub/2; i++ {
		// a + b on one hub balances (a − i) + (b + i) on the other.
		a, b := 40+i*i%101, 7*i%53
		for _, weight := range []int{a, b, a - i, b + i} {
			addLeaf(weight)
		}
	}
	want := total*total - squares + total*total/4

	// With no tree to beat and no limit on the width, the bounds rule nothing out. So the
	// trail grows long, and the only tree is the one that is read back from it.
	s := sortInstance(in)
	best := outcome{bound: 2 * want}
	p := newPass(s, &best, math.MaxInt32, search.Settings{}.WithDefaults())
	compactions, before := 0, 0
	p.settings.Progress = func(float64) {
		if p.trail.size < before {
			compactions++
		}
		before = p.trail.size
	}
	if err := p.run(t.Context(), newClasses(s)); err != nil {
		t.Fatal(err)
	}
	if compactions < 2 {
		t.Fatalf("the trail shrank %d times, and the test needs it to shrink again after a compaction", compactions)
	}
	tree := oracle.Tree{Labels: in.Degrees, Edges: s.edges(best.tree)}
	hasDegree := func(neighbours []int, degree int) bool { return len(neighbours) == degree }
	if !slices.EqualFunc(tree.Neighbours(), in.Degrees, hasDegree) {
		t.Errorf("the edges %v give other degrees", tree.Edges)
	}
	if got := tree.VWWI(in.Weights); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
