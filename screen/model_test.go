package screen_test

import (
	"context"
	"maps"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/weights"
)

func TestRankByModelEqualsScoringAndSorting(t *testing.T) {
	terms := []string{
		"sqrt(carbons)", "mass", "wiener/N^2", "terminal_wiener", "polarity", "zagreb1", "zagreb2/N", "randic",
		"hydroxyl_distance/N", "carbinol_degree", "vwwi(mass)/N^3", "vwwi",
	}
	oracle.Check(t, func(t *rapid.T) {
		r, isomers := drawRequest(t)
		r.Model = &model.Model{Intercept: 100}
		for _, text := range terms {
			term := must(model.ParseTerm(text, func(name string) (*weights.Table, error) {
				if name == "" {
					return r.Weights, nil
				}
				return weights.Builtin(name)
			}))
			if term.Coefficient = float64(rapid.IntRange(-1000, 1000).Draw(t, text)) / 37; rapid.Bool().Draw(t, "used") {
				r.Model.Terms = append(r.Model.Terms, term)
			}
		}
		r.Lowest, r.PerSequence, r.Top = rapid.Bool().Draw(t, "lowest"), rapid.Bool().Draw(t, "per sequence"), 25
		sign := -1.0
		if r.Lowest {
			sign = 1
		}
		best := make(map[string]float64) // by isomer, or by sequence
		for _, isomer := range isomers {
			key, value := must(isomer.Graph.SMILES()), sign*must(r.Model.Predict(isomer.Graph))
			if r.PerSequence {
				key = isomer.Graph.Sequence().String()
			}
			if old, seen := best[key]; !seen || value < old {
				best[key] = value
			}
		}
		want := slices.Sorted(maps.Values(best))
		got := must(screen.Rank(context.Background(), r)).Candidates
		if len(got) != min(r.Top, len(want)) {
			t.Fatalf("got %d candidates of %d", len(got), len(want))
		}
		for i, c := range got {
			again := must(r.Model.Predict(must(molecule.ParseSMILES(c.SMILES))))
			if !oracle.Close(sign*c.Score(), want[i]) && math.Abs(sign*c.Score()-want[i]) > 1e-9 || !oracle.Close(c.Score(), again) {
				t.Fatalf("place %d: %s has %v, and %v when scored; want %v", i, c.SMILES, c.Score(), again, sign*want[i])
			}
		}
	})
}
