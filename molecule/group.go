package molecule

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/isosift/isosift/internal/suggest"
)

// Group is an atom with its hydrogens, such as CH3 or OH: an atom type.
type Group struct {
	Element   Element
	Hydrogens int
}

// Degree returns the number of non-hydrogen neighbours that the group has in a
// saturated molecule.
func (g Group) Degree() int { return g.Element.Valence() - g.Hydrogens }

// Mass returns the mass of the atom and its hydrogens in g/mol. It reports false
// for an element that formulas do not support.
func (g Group) Mass() (float64, bool) {
	atom := properties[g.Element].mass
	if atom == 0 {
		return 0, false
	}
	// Thousandths are exact, so the result is the float nearest the decimal sum.
	milli := func(x float64) int { return int(1000*x + 0.5) }
	return float64(milli(atom)+g.Hydrogens*milli(properties[H].mass)) / 1000, true
}

// String returns the group's name: CH3, CH, CH0, Cl.
func (g Group) String() string {
	switch {
	case g.Hydrogens == 0 && g.Element.Valence() == 1:
		return g.Element.String()
	case g.Hydrogens == 1:
		return g.Element.String() + "H"
	}
	return g.Element.String() + "H" + strconv.Itoa(g.Hydrogens)
}

// Pattern picks one group, or every group of an element.
type Pattern struct {
	Group
	// WholeElement makes the pattern match any number of hydrogens.
	WholeElement bool
}

// Matches reports whether the pattern picks g.
func (p Pattern) Matches(g Group) bool {
	return p.Element == g.Element && (p.WholeElement || p.Hydrogens == g.Hydrogens)
}

// String returns the pattern as [ParsePattern] reads it.
func (p Pattern) String() string {
	switch {
	case p.WholeElement:
		return p.Element.String()
	case p.Hydrogens == 0:
		return p.Element.String() + "H0"
	}
	return p.Group.String()
}

// Compare orders patterns for display: carbon first, then by symbol, an element
// before its groups, and groups by falling number of hydrogens.
func (p Pattern) Compare(other Pattern) int {
	key := func(p Pattern) (string, int) {
		symbol, place := p.Element.String(), -p.Hydrogens
		if p.Element == C {
			symbol = ""
		}
		if p.WholeElement {
			place = -100
		}
		return symbol, place
	}
	symbolA, placeA := key(p)
	symbolB, placeB := key(other)
	return cmp.Or(strings.Compare(symbolA, symbolB), cmp.Compare(placeA, placeB))
}

var (
	drawnGroup = regexp.MustCompile(`^([-<>]?)([A-Za-z0-9]+)([-<>]?)$`)
	hydrogenNo = regexp.MustCompile(`^[Hh](\d?)$`)
)

// ParsePattern reads a group (CH3, CH0, OH), a group drawn with its bonds (-CH3,
// >CH-, -O-), or a bare element (C), which stands for all its groups. Letter case
// is ignored where that leaves one reading.
func ParsePattern(text string) (Pattern, error) {
	unknown := fmt.Errorf("%s is not a group or an element; write an atom with its hydrogens, such as CH3, CH0, OH or Cl, or a bare element such as C",
		suggest.Quote(text))
	m := drawnGroup.FindStringSubmatch(strings.ReplaceAll(plainFormula(text), " ", ""))
	if m == nil {
		return Pattern{}, unknown
	}
	if strings.EqualFold(m[2], "H") {
		return Pattern{}, errors.New("a bare H is not a group: hydrogens count as part of their atom, as in CH3 or OH")
	}
	p, ok := readPattern(m[2])
	if !ok {
		return Pattern{}, unknown
	}
	valence := p.Element.Valence()
	// One more hydrogen than the valence is an onium ion, which score can meet.
	if valence > 0 && p.Hydrogens > valence && !(p.Element != C && p.Hydrogens == valence+1) {
		return Pattern{}, fmt.Errorf("%s: %v holds at most %d hydrogens", suggest.Quote(text), p.Element, valence)
	}
	marks := m[1] + m[3]
	if bonds := 2*len(marks) - strings.Count(marks, "-"); bonds > 0 {
		if valence > 0 && bonds+p.Hydrogens != valence {
			return Pattern{}, fmt.Errorf("%s draws %d bonds, but %v has %d", suggest.Quote(text), bonds, p.Group, p.Degree())
		}
		p.WholeElement = false
	}
	// A halogen has one group, named like the element.
	if valence == 1 && p.Hydrogens == 0 {
		p.WholeElement = true
	}
	return p, nil
}

// readPattern reads a symbol and an optional hydrogen count. The elements of
// formulas come first, so "nh" is NH and not nihonium.
func readPattern(name string) (Pattern, bool) {
	after := func(e Element, rest string) (Pattern, bool) {
		if e == 0 || e == H {
			return Pattern{}, false
		}
		if rest == "" {
			return Pattern{Group: Group{Element: e}, WholeElement: true}, true
		}
		m := hydrogenNo.FindStringSubmatch(rest)
		if m == nil {
			return Pattern{}, false
		}
		return Pattern{Group: Group{e, saturatingNumber(m[1], 1)}}, true
	}
	first, length := supportedPrefix(name)
	if p, ok := after(first, name[length:]); ok {
		return p, true
	}
	for length := min(2, len(name)); length > 0; length-- {
		symbol := name[:length]
		// NO and CO also read as two atoms, so only No and Co name an element.
		if _, second := supportedPrefix(symbol[1:]); first == 0 || second == 0 {
			symbol = capitalise(symbol)
		}
		if p, ok := after(elementBySymbol[symbol], name[length:]); ok {
			return p, true
		}
	}
	return Pattern{}, false
}

// groupsOf returns the groups that an element has in a formula's isomers, by
// rising degree.
func groupsOf(e Element, heavyAtoms int) []Group {
	if heavyAtoms == 1 {
		return []Group{{e, e.Valence()}}
	}
	var groups []Group
	for degree := 1; degree <= min(e.Valence(), heavyAtoms-1); degree++ {
		groups = append(groups, Group{e, e.Valence() - degree})
	}
	return groups
}
