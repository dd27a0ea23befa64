// Package descriptor names the descriptors, for output columns and model terms alike.
package descriptor

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/molecule"
)

// Named is a descriptor under its column name.
type Named struct {
	Name    string
	Integer bool
	// OfFormula reports that all isomers of a formula have the same value.
	OfFormula bool
	// Value is NaN where the descriptor is not known.
	Value func(*molecule.Descriptors) float64
}

// Always are the two descriptors that every scored row has.
var Always = []Named{
	{"vwwi", false, false, func(d *molecule.Descriptors) float64 { return d.VWWI }},
	{"wiener", true, false, func(d *molecule.Descriptors) float64 { return float64(d.Wiener) }},
}

// Optional are the columns that --descriptors adds, in their order.
var Optional = []Named{
	{"carbons", true, true, func(d *molecule.Descriptors) float64 { return float64(d.Carbons) }},
	{"heavy_atoms", true, true, func(d *molecule.Descriptors) float64 { return float64(d.HeavyAtoms) }},
	{"mass", false, true, func(d *molecule.Descriptors) float64 { return cmp.Or(d.Mass, math.NaN()) }},
	{"terminal_wiener", true, false, func(d *molecule.Descriptors) float64 { return float64(d.TerminalWiener) }},
	{"hyper_wiener", true, false, func(d *molecule.Descriptors) float64 { return float64(d.HyperWiener) }},
	{"polarity", true, false, func(d *molecule.Descriptors) float64 { return float64(d.Polarity) }},
	{"zagreb1", true, false, func(d *molecule.Descriptors) float64 { return float64(d.Zagreb1) }},
	{"zagreb2", true, false, func(d *molecule.Descriptors) float64 { return float64(d.Zagreb2) }},
	{"randic", false, false, func(d *molecule.Descriptors) float64 { return d.Randic }},
	{"balaban_j", false, false, func(d *molecule.Descriptors) float64 { return d.BalabanJ }},
	{"diameter", true, false, func(d *molecule.Descriptors) float64 { return float64(d.Diameter) }},
	{"hydroxyl_distance", true, false, func(d *molecule.Descriptors) float64 { return float64(d.HydroxylDistance) }},
	{"carbinol_degree", true, false, func(d *molecule.Descriptors) float64 { return float64(d.CarbinolDegree) }},
}

// All is every descriptor.
var All = slices.Concat(Always, Optional)

// Find returns the descriptor of a name, or an error with the nearest name.
func Find(name string) (Named, error) {
	for _, d := range All {
		if d.Name == name {
			return d, nil
		}
	}
	var names []string
	for _, d := range All {
		names = append(names, d.Name)
	}
	return Named{}, fmt.Errorf("%s is not a descriptor; %s", suggest.Quote(name), suggest.Hint(name, names))
}
