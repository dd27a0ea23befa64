package weights_test

import (
	"fmt"
	"strings"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/weights"
)

func ExampleRead() {
	table, _ := weights.Read("mine.yaml", strings.NewReader("weights: {C: 1.0, CH3: 1.2}"))
	fmt.Println(table.Weight(molecule.Group{Element: molecule.C, Hydrogens: 3}))
	fmt.Println(table.Weight(molecule.Group{Element: molecule.C, Hydrogens: 2}))
	fmt.Println(table.Weight(molecule.Group{Element: molecule.O, Hydrogens: 1}))
	// Output:
	// 1.2 <nil>
	// 1 <nil>
	// 0 weight table "mine" has no weight for the element O (group OH)
}

func ExampleOpen() {
	table, _ := weights.Open("mass")
	fmt.Println(table.Weight(molecule.Group{Element: molecule.C, Hydrogens: 3}))
	// Output: 15.035 <nil>
}
