package molecule

import (
	"fmt"
	"slices"
	"strings"

	"github.com/isosift/isosift/internal/suggest"
)

// Family is a class of compounds. The zero value means [Any].
type Family string

// The families. One that is named for a functional group needs at least one.
const (
	Any              Family = "any"
	Alkane           Family = "alkane"            // carbon and hydrogen only
	Alcohol          Family = "alcohol"           // every O is an OH on carbon
	PrimaryAlcohol   Family = "primary-alcohol"   // each such carbon has at most 2 non-hydrogen neighbours
	SecondaryAlcohol Family = "secondary-alcohol" // each has exactly 3
	TertiaryAlcohol  Family = "tertiary-alcohol"  // each has exactly 4
	Ether            Family = "ether"             // every O joins two carbons
	Amine            Family = "amine"             // every N is bonded to carbon and hydrogen only
)

// Families returns all families.
func Families() []Family {
	return []Family{Any, Alkane, Alcohol, PrimaryAlcohol, SecondaryAlcohol, TertiaryAlcohol, Ether, Amine}
}

// ParseFamily reads a family's name, in any letter case, singular or plural.
func ParseFamily(text string) (Family, error) {
	name := strings.NewReplacer("_", "-", " ", "-").Replace(strings.ToLower(strings.TrimSpace(text)))
	if f := Family(strings.TrimSuffix(name, "s")); slices.Contains(Families(), f) {
		return f, nil
	}
	return "", fmt.Errorf("unknown family %s; %s", suggest.Quote(text), suggest.Hint(name, Families()))
}

// String returns the family's name.
func (f Family) String() string {
	if f == "" {
		return string(Any)
	}
	return string(f)
}

// needs returns the element that every member holds, or 0 for none.
func (f Family) needs() Element {
	switch f {
	case Alkane:
		return C
	case Alcohol, PrimaryAlcohol, SecondaryAlcohol, TertiaryAlcohol, Ether:
		return O
	case Amine:
		return N
	}
	return 0
}

func (f Family) allowsGroup(g Group) bool {
	switch {
	case f == Alkane:
		return g.Element == C
	case g.Element != O || f.needs() != O:
		return true
	case f == Ether:
		return g.Hydrogens == 0
	}
	return g.Hydrogens == 1
}

// allowsNeighbour reports whether a group g may be bonded to neighbour.
func (f Family) allowsNeighbour(g, neighbour Group) bool {
	if g.Element == C || g.Element != f.needs() {
		return true
	}
	if neighbour.Element != C {
		return false
	}
	switch f {
	case PrimaryAlcohol:
		return neighbour.Degree() <= 2
	case SecondaryAlcohol:
		return neighbour.Degree() == 3
	case TertiaryAlcohol:
		return neighbour.Degree() == 4
	}
	return true
}
