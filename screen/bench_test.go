package screen_test

import (
	"testing"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

func BenchmarkListSMILES(b *testing.B) {
	r := screen.Request{Formula: must(molecule.ParseFormula("C18H38O")), SMILESOnly: true}
	for b.Loop() {
		for _, err := range screen.List(b.Context(), r) {
			if err != nil {
				b.Fatal(err)
			}
		}
	}
}

func BenchmarkRankLongTop(b *testing.B) {
	r := screen.Request{Formula: must(molecule.ParseFormula("C30H62")), Top: 100_000}
	for b.Loop() {
		must(screen.Rank(b.Context(), r))
	}
}
