package model_test

import (
	"errors"
	"fmt"
	"math"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

func storedText(t testing.TB) string { return storedTextOf(t, "v2") }

func storedTextOf(t testing.TB, version string) string {
	text, err := os.ReadFile("../testdata/" + version + "/model.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func storedModel(t *testing.T) *model.Model {
	m, err := model.Read("m.yaml", strings.NewReader(storedText(t)))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func profileOf(t *testing.T, smiles string) *model.Profile {
	g, err := molecule.ParseSMILES(smiles)
	if err != nil {
		t.Fatal(err)
	}
	p, err := model.Features(g)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestStoredVersion2PredictsAsWorkedByHand(t *testing.T) {
	m := storedModel(t)
	celsius := func(sum float64) float64 { return math.Exp(sum) - 273.15 }
	for smiles, sum := range map[string]float64{
		"CCCC":        5 + 0.1*2 + 0.2*math.Log(4) + 0.01*4,
		"CCCO":        5.5 + 0.16*10/16 + 0.01 + 2*(0.02+0.04/2+0.08/4) + 0.2 - 0.02*6/4 + 0.005 + 2*0.001 + 0.0007,
		"C1CCCC1":     5.5 + 0.16*15/25 + 5*(0.02+0.04/math.Sqrt(5)+0.08/5) + 5*0.003 + 0.05,
		"C1=CC=CC=C1": 5.5 + 0.16*27/36 + 3*0.01 + 0.07,
		"C#C":         5.5 + 0.16*1/4 - 0.3,
	} {
		low, high := celsius(sum-0.02), celsius(sum+0.03)
		if smiles == "CCCO" {
			low, high = celsius(sum)-4, celsius(sum)+6
		}
		e, err := m.Estimate(profileOf(t, smiles))
		if err != nil || !e.InDomain || !e.HasInterval || !oracle.Close(e.Value, celsius(sum)) || !oracle.Close(e.Low, low) || !oracle.Close(e.High, high) {
			t.Errorf("%s: got %+v, %v; want %v in %v..%v", smiles, e, err, celsius(sum), low, high)
		}
		if back := m.Link.Invert(e.Value); !oracle.Close(back, sum) {
			t.Errorf("%s: the sum comes back as %v, not %v", smiles, back, sum)
		}
	}
}

func TestVersion2IsWrittenAsItWasStored(t *testing.T) {
	var written strings.Builder
	if err := storedModel(t).WriteYAML(&written); err != nil || written.String() != storedText(t) {
		t.Errorf("%v; wrote\n%s", err, &written)
	}
}

func TestBuiltinModelsSurviveWriting(t *testing.T) {
	for _, name := range model.Names() {
		m, err := model.Builtin(name)
		if err != nil || m.Name != name {
			t.Fatalf("%s: %v", name, err)
		}
		var written strings.Builder
		if err := m.WriteYAML(&written); err != nil {
			t.Fatal(err)
		}
		if back, err := model.Read(name, strings.NewReader(written.String())); err != nil || !reflect.DeepEqual(back, m) {
			t.Errorf("%s has changed: %v", name, err)
		}
	}
}

func TestTheCauseOfBeingOutsideIsNamed(t *testing.T) {
	m := storedModel(t)
	for smiles, want := range map[string]string{
		"Oc1ccccc1": "", "CCN": "the element N", "CCCCCCCCC": "9 carbons", "OCCO": "2 hetero atoms", "CC(C)C": "the group CH",
		"C1CC1": "a ring of 3", "CC": `the bond "single CH3 CH3"`, "CC[O-]": "a charge", "C1C2CC12": "more than one ring", "C[CH2]": "an unusual valence",
	} {
		p := profileOf(t, smiles)
		if got := m.Domain.Cause(p); got != want || m.Domain.Holds(p.Graph()) != (want == "") {
			t.Errorf("%s: got %q, want %q", smiles, got, want)
		}
	}
	m.Domain.Structure.Crowding = 1
	if got := m.Domain.Cause(profileOf(t, "CCCCC")); got != "a crowding of 2" {
		t.Errorf("pentane: got %q", got)
	}
	var unseen *model.ElementError
	if _, err := m.Predict(profileOf(t, "CCN").Graph()); !errors.As(err, &unseen) {
		t.Errorf("ethylamine: got %v", err)
	}
}

func TestADomainKeepsWhatSeveralRowsHad(t *testing.T) {
	var rows []*model.Profile
	for _, smiles := range []string{"CCCC", "CCCCCC", "CCCCCO", "CCC(C)(C)C"} {
		rows = append(rows, profileOf(t, smiles))
	}
	want := "elements C, O; carbons 4..6; hetero atoms 0..1; 2 groups and 2 bond types; no ring; crowding up to 2"
	if got := model.NewDomain(rows, 2).String(); got != want {
		t.Errorf("got %q", got)
	}
}

func TestMacrolidesDoNotOpenADomainToLactones(t *testing.T) {
	rows := []*model.Profile{profileOf(t, "O=C1CCCCCCCCCCO1"), profileOf(t, "C1CCCO1"), profileOf(t, "CO")}
	if got := model.NewDomain(rows, 1).Cause(profileOf(t, "O=C1CCCO1")); got != `the site "=C< with OH0 =O" on a ring` {
		t.Errorf("got %q", got)
	}
}

func TestSpellingsHaveTheSameFeatures(t *testing.T) {
	for _, spellings := range [][]string{
		{"Cc1ccccc1C", "CC1=CC=CC=C1C", "CC1=C(C)C=CC=C1"},
		{"OCc1ccco1", "C1=COC(CO)=C1"},
		{"O=c1cccc[nH]1", "O=C1NC=CC=C1"},
		{"Oc1ccc2ccccc2c1", "OC1=CC2=CC=CC=C2C=C1", "C1=CC=C2C=C(O)C=CC2=C1", "C1=CC2=C(C=C1)C=C(O)C=C2"},
		{"c1ccc2occc2c1", "C1=CC=C2C(=C1)C=CO2"},
		{"c1ccccc1C1CC1", "C1CC1C1=CC=CC=C1"},
		{"C1CC2CCC1C2", "C12CCC(C1)CC2"},
	} {
		first := profileOf(t, spellings[0]).Values()
		for _, smiles := range spellings[1:] {
			if got := profileOf(t, smiles).Values(); !slices.Equal(got, first) {
				t.Errorf("%s has %v,\nbut %s has %v", smiles, got, spellings[0], first)
			}
		}
		for _, v := range first {
			if back, err := model.ParseFeature(v.Feature.String()); err != nil || back != v.Feature {
				t.Errorf("%v reads back as %v, %v", v.Feature, back, err)
			}
		}
	}
}

func TestBadVersion2Models(t *testing.T) {
	for _, c := range []struct{ old, new, want string }{
		{"version: 2\n", "", `m.yaml:9: credits: it needs the line "version: 2"`},
		{"function: exponential", "function: log", "m.yaml:12: function: \"log\" is no link"},
		{"function: exponential", "function: identity", "only an exponential link has a shift"},
		{"    crowding: 3\n", "", `"crowding" is missing`},
		{"'triple #CH #CH'", "triple #CH #CH", "in quotes if it holds a #"},
		{"group CH2:", "gruop CH2:", `m.yaml:46: "gruop CH2" is not a feature; did you mean`},
		{"group CH2:", "group C:", "is not one group"},
		{"with CH2 OH", "with OH", "CH2 has 2 neighbours, not 1"},
		{"ring 5:", "bond single OH CH2:", "given twice, on lines 48 and 50"},
		{"[0.02, 0.04, 0.08]", "[0,02, 0,04, 0,08]", "expected 3 numbers"},
		{"  any:", "  hydrocarbon:", "the last part must be"},
		{"  elements: [C, O]\n", "", "needs a domain with its elements"},
		{"low: -4", "low: 7", "low is above high"},
		{"alcohol: {rows", "alcohl: {rows", "m.yaml:34: unknown family"},
	} {
		_, err := model.Read("m.yaml", strings.NewReader(strings.Replace(storedText(t), c.old, c.new, 1)))
		if !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("with %q: got %v, want %s", c.new, err, c.want)
		}
	}
}

func FuzzParseFeature(f *testing.F) {
	for _, seed := range []string{"wiener/N²", "bond double =O =C<", "atom CH with CH3 OH aC", "degrees aC with 1 2 3", "ring 7", "junction 5 CH", "ring_site CH with OH"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		feature, err := model.ParseFeature(text)
		if err != nil {
			return
		}
		if back, err := model.ParseFeature(feature.String()); err != nil || back != feature {
			t.Fatalf("%v reads back as %v, %v", feature, back, err)
		}
	})
}

func ExampleFeatures() {
	ethanol, _ := molecule.ParseSMILES("CCO")
	profile, _ := model.Features(ethanol)
	for _, v := range profile.Values() {
		if kind := v.Feature.Kind(); kind == model.BondCount || kind == model.Neighbourhood {
			fmt.Println(v.Feature, v.Value)
		}
	}
	// Output:
	// bond single CH3 CH2 1
	// bond single CH2 OH 1
	// atom CH2 with CH3 OH 1
}
