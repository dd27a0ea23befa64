package screen_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

func TestEstimatesHoldTheExactCountAboutNineteenTimesInTwenty(t *testing.T) {
	for typed, most := range map[string]float64{"C18H38": 560, "C15..18H32..38": 520, "C14H28": 300} {
		formulas, err := molecule.ParseSeries(typed, nil)
		if err != nil {
			t.Fatal(err)
		}
		r := screen.Request{Where: []screen.Condition{{Quantity: screen.Quantity{Descriptor: "wiener"}, Min: math.Inf(-1), Max: most}}}
		if len(formulas) > 1 {
			r.Constraints.Family = molecule.Alkane
		}
		exact, err := screen.CountPooled(t.Context(), r, formulas)
		if err != nil {
			t.Fatal(err)
		}
		const trials = 150
		held := 0
		for seed := range uint64(trials) {
			e, err := screen.EstimateCount(t.Context(), r, formulas, 0.3, seed)
			if err != nil || e.Passed == 0 || e.Passed == e.Draws {
				t.Fatalf("%s: got %+v, %v", typed, e, err)
			}
			if e.Low.Cmp(exact) <= 0 && exact.Cmp(e.High) <= 0 {
				held++
			}
		}
		if t.Logf("%s: %d of %d", typed, held, trials); held < 135 || held == trials {
			t.Fail()
		}
	}
}

func TestAnEstimateIsAsCloseAsAskedWhateverTheWorkers(t *testing.T) {
	r := requestFor(t, "C20H42")
	r.Where = []screen.Condition{{Quantity: screen.Quantity{Descriptor: "wiener"}, Min: 700, Max: 800}}
	var estimates []screen.Estimate
	for _, r.Settings.Workers = range []int{1, 3} {
		e, err := screen.EstimateCount(t.Context(), r, []molecule.Formula{r.Formula}, 0.02, 1)
		if reach, _ := new(big.Rat).SetFrac(e.High, e.Count).Float64(); err != nil || reach > 1.021 || reach < 1.01 {
			t.Fatalf("got %+v, %v", e, err)
		}
		estimates = append(estimates, e)
	}
	if estimates[0].Count.Cmp(estimates[1].Count) != 0 {
		t.Errorf("got %+v", estimates)
	}
}
