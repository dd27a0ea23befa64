package spell

import "strconv"

// Atom returns the label of a neutral atom at its usual valence.
func Atom(symbol string, atomicNumber uint8, hydrogens int) Label {
	switch symbol {
	case "C":
		return Label{Text: symbol}
	case "B", "N", "O", "F", "P", "S", "Cl", "Br", "I":
		return Label{Text: symbol, Priority: atomicNumber}
	}
	// Outside SMILES's organic subset, hydrogens are spelled out.
	if hydrogens > 0 {
		symbol += "H"
	}
	if hydrogens > 1 {
		symbol += strconv.Itoa(hydrogens)
	}
	return Label{Text: "[" + symbol + "]", Priority: atomicNumber}
}
