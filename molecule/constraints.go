package molecule

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/isosift/isosift/internal/suggest"
)

// Constraints choose among the isomers of a formula. The zero value chooses all.
type Constraints struct {
	Family Family
	Groups []GroupRange
	Forbid []BondPattern
}

// GroupRange asks for Min to Max atoms that match a pattern.
type GroupRange struct {
	Pattern  Pattern
	Min, Max int
}

// String returns the range as [ParseGroupRanges] reads it.
func (r GroupRange) String() string {
	if r.Min == r.Max {
		return fmt.Sprintf("%v=%d", r.Pattern, r.Min)
	}
	return fmt.Sprintf("%v=%d..%d", r.Pattern, r.Min, r.Max)
}

// BondPattern picks the bonds between two patterns, in either order.
type BondPattern struct{ A, B Pattern }

// String returns the pattern as [ParseBondPatterns] reads it.
func (b BondPattern) String() string { return b.A.String() + "-" + b.B.String() }

var (
	spacedEquals = regexp.MustCompile(`\s*(=)\s*|\s*(\.\.)\s*(\d)`)
	spacedDash   = regexp.MustCompile(`\s*[-–—−]\s*`)
)

func listItems(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ';' || r == ' ' })
}

// ParseGroupRanges reads a list such as "CH3=5..7,CH0=0". A range may be open
// at one end: "CH3=5..".
func ParseGroupRanges(text string) ([]GroupRange, error) {
	var ranges []GroupRange
	for _, item := range listItems(spacedEquals.ReplaceAllString(text, "$1$2$3")) {
		name, count, ok := strings.Cut(item, "=")
		if !ok {
			return nil, fmt.Errorf("%s has no count; write GROUP=COUNT, such as CH3=5 or CH3=5..7", suggest.Quote(item))
		}
		pattern, err := parseIsomerPattern(name)
		if err != nil {
			return nil, err
		}
		low, high, err := parseRange(count, true)
		if err != nil {
			return nil, fmt.Errorf("%v: %w", pattern, err)
		}
		for _, earlier := range ranges {
			if earlier.Pattern == pattern {
				return nil, fmt.Errorf("%v is given twice; give one range, such as %v=5..7", pattern, pattern)
			}
		}
		ranges = append(ranges, GroupRange{pattern, low, high})
	}
	return ranges, nil
}

// ParseBondPatterns reads a list such as "O-O,CH0-CH0".
func ParseBondPatterns(text string) ([]BondPattern, error) {
	var bonds []BondPattern
	for _, item := range listItems(spacedDash.ReplaceAllString(text, "-")) {
		ends := strings.Split(item, "-")
		if len(ends) != 2 || ends[0] == "" || ends[1] == "" || strings.ContainsAny(item, "<>") {
			return nil, fmt.Errorf("%s is not a bond; join two elements or groups with one dash, such as O-O or CH0-CH0 (drawn forms such as -OH do not work here)",
				suggest.Quote(item))
		}
		a, err := parseIsomerPattern(ends[0])
		if err != nil {
			return nil, err
		}
		b, err := parseIsomerPattern(ends[1])
		if err != nil {
			return nil, err
		}
		bonds = append(bonds, BondPattern{a, b})
	}
	return bonds, nil
}

// parseIsomerPattern reads a pattern that an isomer could match.
func parseIsomerPattern(text string) (Pattern, error) {
	p, err := ParsePattern(text)
	if err == nil && (p.Element.Valence() == 0 || p.Degree() < 0) {
		err = fmt.Errorf("%v does not occur in neutral, saturated isomers of B, C, N, O, F, Si, P, S, Cl, Br and I", p)
	}
	return p, err
}

// Allowed returns the groups that the constraints leave to a formula, each with
// the fewest and most atoms it may have, in the order of a [Sequence]. It returns
// nil when the formula plainly cannot meet the constraints.
func (c Constraints) Allowed(f Formula) []GroupRange {
	if e := c.Family.needs(); e != 0 && f.Count(e) == 0 {
		return nil
	}
	var allowed []GroupRange
	for _, e := range f.Elements() {
		before := len(allowed)
		for _, g := range groupsOf(e, f.HeavyAtoms()) {
			r := GroupRange{Pattern: Pattern{Group: g}, Max: f.Count(e)}
			for _, asked := range c.Groups {
				if !asked.Pattern.WholeElement && asked.Pattern.Matches(g) {
					r.Min, r.Max = max(r.Min, asked.Min), min(r.Max, asked.Max)
				}
			}
			if r.Max > 0 && r.Min <= r.Max && c.Family.allowsGroup(g) {
				allowed = append(allowed, r)
			}
		}
		if len(allowed) == before {
			return nil
		}
	}
	for _, asked := range c.Groups {
		if !asked.canHold(f, allowed) {
			return nil
		}
	}
	return allowed
}

func (r GroupRange) canHold(f Formula, allowed []GroupRange) bool {
	if r.Pattern.WholeElement {
		count := f.Count(r.Pattern.Element)
		return r.Min <= count && count <= r.Max
	}
	for _, a := range allowed {
		if a.Pattern == r.Pattern {
			return true
		}
	}
	return r.Min <= 0
}

// AllowsBond reports whether two groups may be bonded.
func (c Constraints) AllowsBond(a, b Group) bool {
	for _, bond := range c.Forbid {
		if bond.A.Matches(a) && bond.B.Matches(b) || bond.A.Matches(b) && bond.B.Matches(a) {
			return false
		}
	}
	return c.Family.allowsNeighbour(a, b) && c.Family.allowsNeighbour(b, a)
}
