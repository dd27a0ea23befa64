package results

import (
	"slices"
	"strings"

	"github.com/isosift/isosift/catalogue"
	"github.com/isosift/isosift/model"
)

// NamesSource is the [catalogue.Credit.Source] of the built-in names and structures.
const NamesSource = "compounds"

// CreditsOf returns the sources of a measured value. That of a user's value is the name of
// the catalogue, and has no text.
func CreditsOf(m *catalogue.Measurement) []catalogue.Credit {
	if !m.Builtin {
		return []catalogue.Credit{{Title: m.Source}}
	}
	return CreditsFor(strings.Fields(m.Source)...)
}

// CreditsFor returns the credits of some built-in sources, each once and in a fixed order.
func CreditsFor(sources ...string) []catalogue.Credit {
	return slices.DeleteFunc(catalogue.Credits(), func(c catalogue.Credit) bool { return !slices.Contains(sources, c.Source) })
}

// Titles names some sources in brief: "PHYSPROP, Wikidata".
func Titles(credits []catalogue.Credit) string {
	titles := make([]string, len(credits))
	for i, c := range credits {
		titles[i] = c.Title
	}
	return strings.Join(titles, ", ")
}

// DescribeProperty says what a measured property is, or else returns its name.
func DescribeProperty(name string) string {
	if m, err := model.Builtin(name); err == nil {
		return m.Description
	}
	return name
}
