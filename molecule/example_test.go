package molecule_test

import (
	"fmt"

	"github.com/isosift/isosift/molecule"
)

func ExampleParseFormula() {
	formula, _ := molecule.ParseFormula("[(CH3)2CH]2O")
	fmt.Println(formula)
	_, err := molecule.ParseFormula("C8H20")
	fmt.Println(err)
	// Output:
	// C6H14O
	// formula "C8H20": too many hydrogens: these atoms hold at most 18, as in C8H18
}

func ExampleConstraints_Sequences() {
	formula, _ := molecule.ParseFormula("C4H9OH")
	for sequence := range (molecule.Constraints{Family: molecule.Alcohol}).Sequences(formula) {
		fmt.Println(sequence)
	}
	// Output:
	// CH3=1 CH2=3 OH=1
	// CH3=2 CH2=1 CH=1 OH=1
	// CH3=3 CH0=1 OH=1
}

func ExampleGraph_Describe() {
	g, _ := molecule.ParseSMILES("OC(C)CC")
	d, _ := g.Describe(nil)
	smiles, _ := g.SMILES()
	fmt.Println(g.Formula(), smiles, d.Wiener, d.CarbinolDegree)
	// Output: C4H10O CCC(C)O 18 3
}
