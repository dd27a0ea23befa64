package model

import "github.com/isosift/isosift/molecule"

// A scope is a broad class of molecules. Errors differ two or three times between scopes,
// so a model may state errors and intervals for each. These are their names.
const (
	// CoreScope is compounds of C, H and O with 4 to 20 carbons, up to two oxygens and up to one ring.
	CoreScope = "core"

	smallScope  = "small"  // C, H and O, with up to three carbons
	ringsScope  = "rings"  // the others of C, H and O with two rings or more
	largeScope  = "large"  // the rest of C, H and O
	heteroScope = "hetero" // compounds with any other element
)

// Scopes returns the scopes, of which each molecule is in one. Compounds of C, H and O are
// "small" with up to three carbons, else "rings" with two rings or more, else [CoreScope],
// or else "large". All others are "hetero".
func Scopes() []string { return []string{CoreScope, smallScope, largeScope, ringsScope, heteroScope} }

// Scope returns the one of [Scopes] that the molecule is in.
func (p *Profile) Scope() string { return p.composition.scope(p.rings()) }

// ScopeOf returns the scope of a formula's isomers that have so many rings.
//
// Deprecated: for isosift's own use.
func ScopeOf(f molecule.Formula, rings int) string { return compositionOfFormula(f).scope(rings) }

func (c composition) scope(rings int) string {
	switch {
	case c.heteroAtoms > c.oxygens:
		return heteroScope
	case c.carbons < 4:
		return smallScope
	case rings > 1:
		return ringsScope
	case c.carbons > 20 || c.oxygens > 2:
		return largeScope
	}
	return CoreScope
}

// rings counts the rings of the molecule, which is connected.
func (p *Profile) rings() int { return len(p.graph.Bonds) - len(p.graph.Atoms) + 1 }
