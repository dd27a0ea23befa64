package screen_test

import (
	"math"
	"slices"
	"testing"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

// scored is an isomer with what two models say of it alone.
type scored struct {
	smiles       string
	own, partner model.Estimate
}

func TestBuiltinModelsSearchAsTheScoredList(t *testing.T) {
	var models []*model.Model
	for _, name := range model.Names() {
		m, err := model.Builtin(name)
		if err != nil {
			t.Fatal(err)
		}
		models = append(models, m)
	}
	for _, formula := range []string{"CH4O", "C10H22", "C8H18O", "C8H16", "C4H6O2", "C6H6", "C3H7NO", "C3H5ClS"} {
		t.Run(formula, func(t *testing.T) {
			t.Parallel()
			smiles, all := profiles(t, formula)
			able := slices.DeleteFunc(slices.Clone(models), func(m *model.Model) bool {
				_, err := m.Estimate(all[0])
				return err != nil
			})
			for i, m := range able {
				checkModel(t, formula, m, smiles, all)
				partner := able[(i+1)%len(able)]
				list := make([]scored, len(all))
				for k, p := range all {
					list[k].smiles = smiles[k]
					list[k].own, _ = m.Estimate(p)
					list[k].partner, _ = partner.Estimate(p)
				}
				r := requestFor(t, formula)
				for _, r.InDomain = range []bool{false, true} {
					if r.InDomain {
						list = slices.DeleteFunc(list, func(s scored) bool { return !s.own.InDomain || !s.partner.InDomain })
					}
					for _, r.Lowest = range []bool{false, true} {
						checkWindow(t, r, m, partner, list)
						checkFront(t, r, m, partner, list)
					}
				}
			}
		})
	}
}

// checkWindow ranks by a partner within the middle third of a model's values.
func checkWindow(t *testing.T, r screen.Request, m, partner *model.Model, list []scored) {
	if len(list) == 0 {
		return
	}
	var values, want []float64
	for _, s := range list {
		values = append(values, s.own.Value)
	}
	slices.Sort(values)
	low, high := values[len(values)/3]-1e-6, values[2*len(values)/3]+1e-6
	for _, s := range list {
		if low <= s.own.Value && s.own.Value <= high {
			want = append(want, s.partner.Value)
		}
	}
	if slices.Sort(want); !r.Lowest {
		slices.Reverse(want)
	}
	r.Model, r.Top, r.Where = partner, 10, []screen.Condition{{Quantity: screen.Quantity{Model: m}, Min: low, Max: high}}
	result, err := screen.Rank(t.Context(), r)
	isWanted := func(c screen.Candidate, value float64) bool { return oracle.Close(c.Score(), value) }
	if err != nil || !slices.EqualFunc(result.Candidates, want[:min(r.Top, len(want))], isWanted) {
		t.Errorf("by %s within %s, in domain %v, lowest %v: got %v, %v; want %v", partner.Name, m.Name, r.InDomain, r.Lowest, result.Candidates, err, want)
	}
}

// checkFront trades a model off against a partner, of which the highest value is the best.
func checkFront(t *testing.T, r screen.Request, m, partner *model.Model, list []scored) {
	sign := 1.0
	if r.Lowest {
		sign = -1
	}
	sorted := slices.Clone(list)
	slices.SortFunc(sorted, func(a, b scored) int {
		if oracle.Close(a.own.Value, b.own.Value) {
			return int(math.Copysign(1, b.partner.Value-a.partner.Value))
		}
		return int(math.Copysign(1, sign*(b.own.Value-a.own.Value)))
	})
	var want []scored
	for _, s := range sorted {
		if len(want) == 0 {
			want = append(want, s)
		} else if best := want[len(want)-1].partner.Value; s.partner.Value > best && !oracle.Close(s.partner.Value, best) {
			want = append(want, s)
		}
	}
	aims := []screen.Aim{{Quantity: screen.Quantity{Model: m}, Lowest: r.Lowest}, {Quantity: screen.Quantity{Model: partner}}}
	result, err := screen.Pareto(t.Context(), r, []molecule.Formula{r.Formula}, aims)
	isWanted := func(c screen.Candidate, s scored) bool {
		i := slices.IndexFunc(list, func(s scored) bool { return s.smiles == c.SMILES })
		return i >= 0 && oracle.Close(list[i].own.Value, s.own.Value) && oracle.Close(list[i].partner.Value, s.partner.Value)
	}
	if err != nil || !slices.EqualFunc(result.Candidates, want, isWanted) {
		t.Errorf("the front of %s and %s, in domain %v, lowest %v: got %d rows, %v; want %v", m.Name, partner.Name, r.InDomain, r.Lowest, len(result.Candidates), err, want)
	}
}
