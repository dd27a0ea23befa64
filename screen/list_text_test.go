package screen_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

// The fast listing spells each small branch once. The scored one spells every isomer afresh.
func TestListTextEqualsTheScoredList(t *testing.T) {
	for _, formula := range []string{"CH4", "C2H6", "C2H2", "C3H6", "C15H32", "C7H16O3", "C12H22", "C7H10O2", "C14H28", "C9H12O", "C8H14O2", "C6H11NO3", "C10H22O2", "C8H8", "C5H7NO", "C4H11ClSi", "C6H13NO2"} {
		r := screen.Request{Formula: must(molecule.ParseFormula(formula))}
		var want, got strings.Builder
		for _, isomer := range collect(screen.List(t.Context(), r)) {
			want.WriteString(isomer.SMILES + ";")
		}
		r.Settings.Workers = 3
		for text, err := range screen.ListText(t.Context(), r, ";") {
			got.Write(must(text, err))
		}
		if got.String() != want.String() {
			t.Errorf("%s: the lists differ", formula)
		}
	}
}

// In a large formula only the outer branches are folded.
func TestListTextOfLargeFormulas(t *testing.T) {
	for _, formula := range []string{"C60H122", "C30H58O2"} {
		r := screen.Request{Formula: must(molecule.ParseFormula(formula))}
		if !slices.Equal(firstListed(t, r, true), firstListed(t, r, false)) {
			t.Errorf("%s: the lists differ", formula)
		}
	}
}

func TestNamesComeWithOrWithoutScores(t *testing.T) {
	for _, smilesOnly := range []bool{false, true} {
		var names []string
		for _, isomer := range collect(screen.List(t.Context(), screen.Request{Formula: must(molecule.ParseFormula("C4H10")), Names: true, SMILESOnly: smilesOnly})) {
			names = append(names, isomer.Name)
		}
		if slices.Sort(names); !slices.Equal(names, []string{"2-methylpropane", "butane"}) {
			t.Errorf("SMILES only %v: got %v", smilesOnly, names)
		}
	}
}

// With several rings, a site is folded whole or not at all. The first sites of C26H50 just fit, and those of C30H58 do not.
func TestListTextWithSeveralRings(t *testing.T) {
	for _, formula := range []string{"C12H22", "C8H12O", "C7H5N", "C26H50", "C30H58"} {
		r := screen.Request{Formula: must(molecule.ParseFormula(formula))}
		r.Constraints.SetRings(molecule.RingRange{Min: 2, Max: 3})
		if !slices.Equal(firstListed(t, r, true), firstListed(t, r, false)) {
			t.Errorf("%s: the lists differ", formula)
		}
	}
}

func firstListed(t *testing.T, r screen.Request, smilesOnly bool) (smiles []string) {
	r.SMILESOnly = smilesOnly
	for isomer, err := range screen.List(t.Context(), r) {
		if smiles = append(smiles, must(isomer, err).SMILES); len(smiles) == 20_000 {
			break
		}
	}
	return smiles
}
