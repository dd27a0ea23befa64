package paper

import (
	"cmp"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/solver/internal/caterpillar"
	"github.com/isosift/isosift/solver/internal/search"
)

// drawSorted draws the degrees of a random tree, and weights that are by turns uniform, often
// tied, and spread over four decades.
func drawSorted(n int, seed uint64) *sorted {
	random := rand.New(rand.NewPCG(seed, 0))
	in := Instance{Degrees: slices.Repeat([]int{1}, n)}
	for range n - 2 {
		in.Degrees[random.IntN(n)]++
	}
	for range n {
		x := random.Float64()
		in.Weights = append(in.Weights, []float64{x, math.Floor(4 * x), math.Pow(1e4, x)}[seed%3])
	}
	return sortInstance(in)
}

func TestPicksEqualBruteForce(t *testing.T) {
	for seed := range uint64(60) {
		s := drawSorted(18, seed)
		want := make([]float64, s.internal+1)
		for subset := range uint(1) << s.internal {
			weight, leaves := 0.0, 2
			for v := range s.internal {
				if subset>>v&1 == 1 {
					weight, leaves = weight+s.weights[v], leaves+s.degrees[v]-2
				}
			}
			for _, leaf := range s.weights[s.internal:][:leaves] {
				weight += leaf
			}
			want[bits.OnesCount(subset)] = max(want[bits.OnesCount(subset)], weight)
		}
		classes := newClasses(s)
		classes.exactGains = true
		var rest remainder
		rest.load(classes, classes.wholeCore())
		if !slices.EqualFunc(rest.onBoth, want, oracle.Close) {
			t.Fatalf("seed %d: the gains are %v, want %v", seed, rest.onBoth, want)
		}
	}
}

// Small instances never get as far as the exact gains by themselves.
func TestAPassWithExactGainsEqualsTheTable(t *testing.T) {
	settings := search.Settings{}.WithDefaults()
	for seed := range uint64(150) {
		s := drawSorted(8+int(seed%7), seed)
		if s.internal < 2 {
			continue
		}
		classes, best := newClasses(s), s.start("")
		classes.exactGains = true
		if err := newPass(s, &best, 1<<20, settings).run(t.Context(), classes); err != nil {
			t.Fatal(err)
		}
		want, err := caterpillar.Best(t.Context(), s.vertices(), settings)
		if err != nil || !oracle.Close(best.value, want.VWWI(s.weights)) {
			t.Fatalf("seed %d: got %v, want %v; %v", seed, best.value, want.VWWI(s.weights), err)
		}
	}
}

// A turn of branch and bound that runs out of nodes must claim no proof.
func TestBranchingProvesOnlyWhatItFinishes(t *testing.T) {
	s := drawSorted(90, 3)
	slices.SortFunc(s.weights[:s.internal], func(a, b float64) int { return cmp.Compare(b, a) })
	best := s.start("")
	if s.tryBranching(t.Context(), &best, 10) || best.stopped != nil {
		t.Errorf("ten nodes gave a proof, or the error %v", best.stopped)
	}
}
