// Package molecule holds the chemistry of isosift: formulas, groups, families,
// sequences, molecular graphs, SMILES and descriptors.
//
// A [Formula] stands for its acyclic, saturated, neutral isomers. Each isomer is
// a tree of [Group] values, an atom with its hydrogens, and its [Sequence] says
// how many of each group it has:
//
//	formula, err := molecule.ParseFormula("C4H9OH")
//	alcohols := molecule.Constraints{Family: molecule.Alcohol}
//	for sequence := range alcohols.Sequences(formula) {
//		fmt.Println(sequence) // CH3=1 CH2=3 OH=1, ...
//	}
//
// A [Graph] is one molecule. Unlike a formula it may have rings, multiple bonds,
// charges and any element.
package molecule
