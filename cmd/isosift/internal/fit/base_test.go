package fit

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

func adjust(t *testing.T, base *model.Model, table string) *Result {
	t.Helper()
	result, err := Request{Target: "y", Auto: true, Base: base}.Fit(t.Context(), "t.csv", strings.NewReader(table))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func predict(t *testing.T, m *model.Model, smiles string) (value float64, inDomain bool) {
	t.Helper()
	g, _ := molecule.ParseSMILES(smiles)
	value, err := m.Predict(g)
	if err != nil {
		t.Fatal(err)
	}
	return value, m.Domain.Holds(g)
}

func TestBaseLearnsANewClassAndKeepsTheRest(t *testing.T) {
	base := fitAutomatically(t, madeUpTable(noisy(5)), 0).Model
	before := yamlOf(t, base)
	// Neither ethers nor bromine are in the base.
	truth := func(smiles string) float64 {
		return additive(smiles) - 45*float64(strings.Count(smiles, "COC")) + 70*float64(strings.Count(smiles, "Br"))
	}
	table := "smiles,y\n"
	for _, smiles := range []string{"CCOCC", "CCCOCC", "CCCCOCC", "CC(C)COCC", "CCCOCCCC", "CCCBr", "CCCCBr", "CCCCCCBr", "CC(C)CCBr", "C=CCCBr"} {
		table += fmt.Sprintf("%s,%v\n", smiles, truth(smiles))
	}
	result := adjust(t, base, table)
	if result.Unseen.MAE > result.BaseError.MAE/3 {
		t.Errorf("the left-out error is %v, and that of the base %v", result.Unseen.MAE, result.BaseError.MAE)
	}
	m, err := model.Read("m.yaml", strings.NewReader(yamlOf(t, result.Model)))
	if err != nil {
		t.Fatal(err)
	}
	for _, smiles := range []string{"CCCOCCC", "CCCCCBr"} {
		if got, inDomain := predict(t, m, smiles); math.Abs(got-truth(smiles)) > 8 || !inDomain {
			t.Errorf("%s: got %v, in the domain %v; want about %v", smiles, got, inDomain, truth(smiles))
		}
	}
	for _, smiles := range []string{"CCCCCC", "CCCCCO", "CC(C)CCCCl", "C=CCCCN"} {
		want, _ := predict(t, base, smiles)
		if got, inDomain := predict(t, m, smiles); math.Abs(got-want) > 1 || !inDomain {
			t.Errorf("%s moved from %v to %v; in the domain %v", smiles, want, got, inDomain)
		}
	}
	if yamlOf(t, base) != before {
		t.Error("the base has changed")
	}
}

func TestBaseMayBeOfListedTerms(t *testing.T) {
	base, err := model.Builtin("alkane-bp")
	if err != nil {
		t.Fatal(err)
	}
	// The values are those of the alkanes with the same skeletons, and 80 more.
	table := "smiles,y\n"
	for length := 3; length <= 8; length++ {
		alkane, _ := predict(t, base, strings.Repeat("C", length+1))
		table += fmt.Sprintf("%sO,%v\n", strings.Repeat("C", length), alkane+80)
	}
	m := adjust(t, base, table).Model
	alkane, _ := predict(t, base, "CC(C)CCCC")
	if got, _ := predict(t, m, "CC(C)CCCO"); math.Abs(got-alkane-80) > 10 {
		t.Errorf("the alcohol gets %v, and its alkane %v", got, alkane)
	}
	if got, inDomain := predict(t, m, "CC(C)CCCC"); math.Abs(got-alkane) > 1 || !inDomain {
		t.Errorf("the alkane moved from %v to %v", alkane, got)
	}
}

func TestBaseRefusesAValueThatItsLinkCannotReach(t *testing.T) {
	base := &model.Model{Name: "capped", Link: model.Link{Exponential: true, Ceiling: true, Shift: 130}}
	_, err := Request{Target: "y", Auto: true, Base: base}.Fit(t.Context(), "t.csv", strings.NewReader("smiles,y\nCCC,100\nCCCC,373\n"))
	if want := `t.csv:3: y is 373, but model "capped" cannot reach past 130`; !strings.Contains(fmt.Sprint(err), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}
