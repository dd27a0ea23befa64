package screen_test

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

func requestFor(t *testing.T, formula string) screen.Request {
	f, err := molecule.ParseFormula(formula)
	if err != nil {
		t.Fatal(err)
	}
	return screen.Request{Formula: f}
}

// profiles returns those of all isomers of a formula, each read back from its SMILES.
func profiles(t *testing.T, formula string) (smiles []string, all []*model.Profile) {
	r := requestFor(t, formula)
	r.SMILESOnly = true
	for isomer, err := range screen.List(t.Context(), r) {
		if err != nil {
			t.Fatal(err)
		}
		g, err := molecule.ParseSMILES(isomer.SMILES)
		if err != nil {
			t.Fatal(err)
		}
		p, err := model.Features(g)
		if err != nil {
			t.Fatal(err)
		}
		smiles, all = append(smiles, isomer.SMILES), append(all, p)
	}
	return smiles, all
}

// randomModel has the domain of a few of the molecules, and a share of all their features.
func randomModel(seed uint64, all []*model.Profile, share float64) *model.Model {
	random := rand.New(rand.NewPCG(seed, 1))
	part := model.Part{Formulas: model.AnyFormula, Constants: [4]float64{1, 0.5, -1, 0.1}, Features: make(map[model.Feature]model.Coefficients)}
	for _, p := range all {
		for _, v := range p.Values() {
			part.Features[v.Feature] = model.Coefficients{}
		}
	}
	for _, f := range part.Sorted() {
		if f.Kind().HearsNeighbours() && random.Float64() > share {
			delete(part.Features, f)
		} else {
			part.Features[f] = model.Coefficients{random.NormFloat64() / 10, random.NormFloat64() / 10, random.NormFloat64() / 10}
		}
	}
	if seed%4 < 2 {
		for _, t := range molecule.O.Types() {
			part.Features[model.DistanceFeature(t)] = model.Coefficients{0.2, 0, -0.1}
		}
	}
	if seed%3 > 0 {
		part.Correction = &model.Correction{Stretch: model.Place{1, 1, 1, 1}, Centres: make([]model.Centre, 2)}
		for i := range part.Correction.Centres {
			centre := &part.Correction.Centres[i]
			centre.At = model.Place{2 * random.Float64(), 2 * random.Float64()}
			for share := range centre.Adds {
				centre.Adds[share] = random.NormFloat64()
			}
		}
	}
	var fitted []*model.Profile
	for range 3 + random.IntN(25) {
		fitted = append(fitted, all[random.IntN(len(all))])
	}
	m := &model.Model{Name: fmt.Sprint("random", seed), Parts: []model.Part{part}, Domain: model.NewDomain(fitted, 1+int(seed%2))}
	if seed%2 == 0 {
		m.Link = model.Link{Exponential: true, Shift: -20}
	}
	return m
}

// checkModel compares the rankings by a model with scoring every isomer on its own.
func checkModel(t *testing.T, formula string, m *model.Model, smiles []string, all []*model.Profile) {
	for _, inDomain := range []bool{false, true} {
		want := make(map[string]float64)
		var sorted []float64
		for i, p := range all {
			e, err := m.Estimate(p)
			if err != nil {
				t.Fatal(err)
			}
			if e.InDomain || !inDomain {
				want[smiles[i]] = e.Value
				sorted = append(sorted, e.Value)
			}
		}
		slices.Sort(sorted)
		r := requestFor(t, formula)
		r.Model, r.InDomain, r.Top = m, inDomain, 40
		for _, r.Lowest = range []bool{true, false} {
			name := fmt.Sprintf("%s by %s, in domain %v, lowest %v", formula, m.Name, inDomain, r.Lowest)
			result, err := screen.Rank(t.Context(), r)
			if err != nil || len(result.Candidates) != min(r.Top, len(sorted)) {
				t.Fatalf("%s: %d rows of %d, %v", name, len(result.Candidates), len(sorted), err)
			}
			for i, c := range result.Candidates {
				value, listed := want[c.SMILES]
				if !listed || value != c.Score() || math.Abs(value-sorted[i]) > 1e-9*(1+math.Abs(value)) {
					t.Fatalf("%s: row %d is %s at %v, alone %v; want %v", name, i, c.SMILES, c.Score(), value, sorted[i])
				}
			}
			slices.Reverse(sorted)
		}
	}
}

// checkDomain compares the searches under InDomain with the verdict on each isomer.
func checkDomain(t *testing.T, formula string, m *model.Model, smiles []string, all []*model.Profile) {
	r := requestFor(t, formula)
	r.Predict, r.InDomain = []*model.Model{m}, true
	var want, got []string
	wantSequences, gotSequences := make(map[string]bool), make(map[string]bool)
	for i, p := range all {
		if m.Domain.HoldsProfile(p) {
			want = append(want, smiles[i])
			wantSequences[p.Graph().Sequence().String()] = true
		}
	}
	for isomer, err := range screen.List(t.Context(), r) {
		if err != nil || !isomer.Predictions[0].InDomain {
			t.Fatalf("%s in %v: listed %s, %v", formula, m.Domain, isomer.SMILES, err)
		}
		got = append(got, isomer.SMILES)
	}
	slices.Sort(want)
	slices.Sort(got)
	count, err := screen.Count(t.Context(), r)
	if err != nil || count.Int64() != int64(len(want)) || !slices.Equal(got, want) {
		t.Fatalf("%s in %v: counted %v and listed %d, want %d; %v", formula, m.Domain, count, len(got), len(want), err)
	}
	for isomer, err := range screen.Sample(t.Context(), r, 5, 1) {
		if err != nil || !slices.Contains(want, isomer.SMILES) {
			t.Fatalf("%s in %v: drew %s, %v", formula, m.Domain, isomer.SMILES, err)
		}
	}
	for s, err := range screen.Sequences(t.Context(), r) {
		if err != nil {
			t.Fatal(err)
		}
		gotSequences[s.Groups.String()] = true
	}
	if !maps.Equal(gotSequences, wantSequences) {
		t.Fatalf("%s in %v: sequences %v, want %v", formula, m.Domain, gotSequences, wantSequences)
	}
}

func TestRandomPartsRankAsTheSortedList(t *testing.T) {
	for i, formula := range []string{"CH4", "CH4O", "C10H22", "C7H16O2", "C8H16", "C5H10O2", "C5H6O", "C7H8", "C4H5N"} {
		smiles, all := profiles(t, formula)
		for j, share := range []float64{0.03, 1} {
			m := randomModel(uint64(3*i+j), all, share)
			checkModel(t, formula, m, smiles, all)
			checkDomain(t, formula, m, smiles, all)
		}
	}
}

func TestDomainsOfEachCrowding(t *testing.T) {
	for _, formula := range []string{"C9H18", "C11H24"} {
		smiles, all := profiles(t, formula)
		m := &model.Model{Domain: model.NewDomain(all, 1)}
		for m.Domain.Structure.Crowding = range 9 {
			checkDomain(t, formula, m, smiles, all)
		}
	}
}

func TestDomainsOfEachSetOfFamilies(t *testing.T) {
	for formula, families := range map[string][]string{
		"H2O":     {"alcohol", "any"},
		"H3N":     {"amine", "any"},
		"C4H10":   {"alkane", "any"},
		"C4H8":    {"alkane", "other"},
		"C4H10O":  {"alcohol", "ether", "any"},
		"C3H8O2":  {"alcohol", "ether", "any"},
		"C3H10N2": {"alcohol", "amine", "any"},
		"C2H7NO2": {"alcohol", "ether", "amine", "any"},
		"C2H8N2O": {"alcohol", "ether", "amine", "any"},
	} {
		smiles, all := profiles(t, formula)
		for set := range 1 << len(families) {
			var m model.Model
			for i, family := range families {
				if set>>i&1 == 1 {
					m.Domain.Families = append(m.Domain.Families, family)
				}
			}
			checkDomain(t, formula, &m, smiles, all)
		}
	}
}

func TestAnUnseenElementHasNoPrediction(t *testing.T) {
	_, all := profiles(t, "C6H14")
	m := randomModel(1, all, 1)
	r := requestFor(t, "C6H15N")
	r.Predict = []*model.Model{m}
	var unseen *model.ElementError
	if _, err := screen.Rank(t.Context(), r); !errors.As(err, &unseen) || unseen.Element != molecule.N {
		t.Errorf("ranking gave %v", err)
	}
	r.InDomain = true
	if result, err := screen.Rank(t.Context(), r); err != nil || len(result.Candidates) > 0 {
		t.Errorf("in the domain: %v, %v", result, err)
	}
	g, _ := molecule.ParseSMILES("CCCCCCN")
	linear := &model.Model{Intercept: 3}
	score, predictions, err := screen.Scorer{Model: m}.Predict(g, []*model.Model{m, linear})
	if !errors.As(err, &unseen) || score.Prediction != nil || score.Wiener != 56 || !math.IsNaN(predictions[0].Value) || predictions[1].Value != 3 {
		t.Errorf("scoring gave %+v, %v, %v", score, predictions, err)
	}
}

func TestDomainsKeepToTheirSitesAndSmallRings(t *testing.T) {
	for _, formula := range []string{"C5H10O2", "C4H6O2", "C4H10O3", "C3H7NO2", "C6H10"} {
		smiles, all := profiles(t, formula)
		for seed := range uint64(4) {
			m := &model.Model{Domain: model.NewDomain(all, 1)}
			narrow := randomModel(seed, all, 0).Domain.Structure
			m.Domain.Structure.Chemistries, m.Domain.Structure.SmallRingAtoms = narrow.Chemistries, narrow.SmallRingAtoms
			if m.Domain.Structure.RingSites = narrow.RingSites; seed == 0 {
				m.Domain.Structure.Chemistries = nil
			}
			checkDomain(t, formula, m, smiles, all)
		}
	}
}
