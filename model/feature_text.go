package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/molecule"
)

var orderNames = []string{
	molecule.Single: "single", molecule.Double: "double", molecule.Triple: "triple", molecule.Quadruple: "quadruple", molecule.Aromatic: "aromatic",
}

// String returns the feature as [ParseFeature] reads it. See [Kind] for examples.
func (f Feature) String() string {
	if f.Kind() <= DescriptorSum {
		return f.details()
	}
	return f.Kind().String() + " " + f.details()
}

// details returns the text that follows the name of the kind.
func (f Feature) details() string {
	shape := kinds[f.Kind()].shape
	var words []string
	for i, c := range f.codes() {
		if shape == groupWithDegrees && i > 0 {
			words = append(words, strconv.Itoa(int(c)))
		} else {
			words = append(words, c.atomType().String())
		}
	}
	switch shape {
	case descriptorName:
		d := summable[f.number()]
		if d.OverPairs != nil {
			return d.Name + "/N^2"
		}
		return d.Name
	case ringSize:
		return strconv.Itoa(f.number())
	case sizeAndGroup:
		words = slices.Insert(words, 0, strconv.Itoa(f.number()))
	case orderAndTwoGroups:
		words = slices.Insert(words, 0, orderNames[f.number()])
	case groupWithGroups, groupWithDegrees, groupWithSome:
		words = slices.Insert(words, 1, "with")
	}
	return strings.Join(words, " ")
}

// ParseFeature reads a feature: the name of its kind and then its details, with spaces
// between the words. See [Kind] for examples.
func ParseFeature(text string) (Feature, error) {
	words := strings.Fields(text)
	if len(words) == 0 {
		return Feature{}, errors.New("the feature is empty")
	}
	var names []string
	for _, kind := range Kinds()[1:] {
		if strings.EqualFold(words[0], kind.String()) {
			return parseDetails(kind, words[1:])
		}
		names = append(names, kind.String())
	}
	for _, f := range DescriptorFeatures() {
		if strings.EqualFold(termMarks.Replace(strings.Join(words, "")), f.String()) {
			return f, nil
		}
		names = append(names, f.String())
	}
	return Feature{}, fmt.Errorf("%s is not a feature; %s", suggest.Quote(text), suggest.Hint(words[0], names))
}

// errShape stands for details with too few or too many words.
var errShape = errors.New("it has the wrong form")

func parseDetails(kind Kind, words []string) (Feature, error) {
	f, err := parseShape(kind, words)
	if errors.Is(err, errShape) {
		err = fmt.Errorf(`%w; write it as in "%v %s", in quotes if it holds a #`, err, kind, kinds[kind].example)
	}
	if err != nil {
		return Feature{}, fmt.Errorf("feature %s: %w", suggest.Quote(kind.String()+" "+strings.Join(words, " ")), err)
	}
	return f, nil
}

func parseShape(kind Kind, words []string) (Feature, error) {
	switch shape := kinds[kind].shape; {
	case shape == oneGroup && len(words) == 1:
		c, err := parseCode(words[0])
		if err == nil && kind == MeanDistance && c.atomType().Element == molecule.C {
			err = errors.New("only hetero atoms have it")
		}
		return newFeature(kind, 0, c), err
	case shape == ringSize && len(words) == 1:
		size, err := textin.Whole(words[0], 3, limits.Atoms)
		return newFeature(kind, size, 0), err
	case shape == sizeAndGroup && len(words) == 2:
		size, sizeErr := textin.Whole(words[0], 3, limits.Atoms)
		c, err := parseCode(words[1])
		return newFeature(kind, size, c), cmp.Or(sizeErr, err)
	case shape == twoGroups && len(words) == 2:
		return parsePair(kind, 0, words)
	case shape == orderAndTwoGroups && len(words) == 3 && slices.Contains(orderNames, words[0]):
		return parsePair(kind, slices.Index(orderNames, words[0]), words[1:])
	case (shape == groupWithGroups || shape == groupWithDegrees) && len(words) > 2 && words[1] == "with":
		return parseAround(kind, words[0], words[2:])
	case shape == groupWithSome && len(words) > 2 && words[1] == "with":
		return parseRingSite(words[0], words[2:])
	}
	return Feature{}, errShape
}

func parsePair(kind Kind, number int, words []string) (Feature, error) {
	a, err := parseCode(words[0])
	if err != nil {
		return Feature{}, err
	}
	b, err := parseCode(words[1])
	return pairFeature(kind, number, a, b), err
}

func parseAround(kind Kind, centreName string, words []string) (Feature, error) {
	centre, err := parseCode(centreName)
	if err != nil {
		return Feature{}, err
	}
	degree := centre.atomType().Degree()
	if degree < 2 {
		return Feature{}, errors.New("the atom must have two neighbours or more; for one, give its bond")
	}
	if degree != len(words) {
		return Feature{}, fmt.Errorf("%v has %d neighbours, not %d", centre.atomType(), degree, len(words))
	}
	parse := parseCode
	if kinds[kind].shape == groupWithDegrees {
		parse = parseDegree
	}
	others := make([]code, len(words))
	for i, word := range words {
		others[i], err = parse(word)
		if err != nil {
			return Feature{}, err
		}
	}
	return newFeature(kind, 0, centre, others...), nil
}

func parseRingSite(centreName string, words []string) (Feature, error) {
	var codes []code
	for _, word := range append([]string{centreName}, words...) {
		c, err := parseCode(word)
		if err != nil {
			return Feature{}, err
		}
		codes = append(codes, c)
	}
	centre, neighbours := codes[0], codes[1:]
	f, _ := ringSite(centre, neighbours)
	if len(f.codes()) != len(codes) || len(neighbours) > centre.atomType().Degree() {
		return Feature{}, errors.New("give a carbon with its hetero neighbours, or a hetero atom with those that have a double or triple bond")
	}
	return f, nil
}

func parseDegree(word string) (code, error) {
	degree, err := textin.Whole(word, 1, mostNeighbours)
	return code(degree), err
}

// codesByName holds every type that an isomer can have.
var codesByName = sync.OnceValue(func() map[string]code {
	codes := make(map[string]code)
	for e := range molecule.I + 1 {
		for _, t := range e.Types() {
			codes[t.String()] = codeOf(t)
		}
	}
	return codes
})

func parseCode(word string) (code, error) {
	if c, found := codesByName()[word]; found {
		return c, nil
	}
	p, err := molecule.ParsePattern(word)
	if err != nil {
		return 0, err
	}
	c, found := codesByName()[p.Type().String()]
	if !found || p.WholeElement && p.Element.Valence() > 1 {
		return 0, fmt.Errorf("%s is not one group of a neutral molecule, such as CH3, CH0, =CH- or aCH", suggest.Quote(word))
	}
	return c, nil
}
