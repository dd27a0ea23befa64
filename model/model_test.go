package model_test

import (
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

func ExampleOpen() {
	m, _ := model.Open("alkane-bp")
	for _, smiles := range []string{"CCCCCCCC", "c1ccccc1"} {
		g, _ := molecule.ParseSMILES(smiles)
		celsius, _ := m.Predict(g)
		if m.Domain.Holds(g) {
			fmt.Printf("%s boils near %.0f %s\n", smiles, 5*math.Round(celsius/5), m.Unit)
		} else {
			fmt.Println(smiles, "is outside the domain")
		}
	}
	// Output:
	// CCCCCCCC boils near 125 °C
	// c1ccccc1 is outside the domain
}

func TestDomain(t *testing.T) {
	m, _ := model.Builtin("alcohol-bp")
	for smiles, want := range map[string]bool{
		"CCCCO": true, "CCCO": false, "CCCCCCCCCCCCCO": false, "CCOCC": false, "OCCCCO": false, "CCCCS": false, "C=CCCO": false, "C1CCC1O": false,
	} {
		if g, _ := molecule.ParseSMILES(smiles); m.Domain.Holds(g) != want {
			t.Errorf("%s: want %v", smiles, want)
		}
	}
}

func TestOwnTablesTravelWithTheModel(t *testing.T) {
	const file = `
Intercept: 1,5
terms:
  √n: 3
  vwwi(mass)/N²: -2
tables:
  mass: {c: 2, N: 1}
domain: {elements: [C, N], carbons: 1-4}
`
	g, _ := molecule.ParseSMILES("CCCCN")
	// The pairs of carbons are 10 bonds apart in all, and the nitrogen is 10 from them.
	const want = 1.5 + 3*2 - 2*(4*10+2*10)/25.0
	text := file
	for range 2 {
		m, err := model.Read("m.yaml", strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		if got, err := m.Predict(g); err != nil || !oracle.Close(got, want) || !m.Domain.Holds(g) {
			t.Fatalf("got %v, %v; want %v, from\n%s", got, err, want, text)
		}
		var written strings.Builder
		if err := m.WriteYAML(&written); err != nil {
			t.Fatal(err)
		}
		text = written.String()
	}
}

func TestBadModels(t *testing.T) {
	for text, want := range map[string]string{
		"terms: {polarity: 1}":                            "needs an .intercept",
		"intercept: 0\nterms: {polarty: 1}":               `m.yaml:2: .*did you mean "polarity"`,
		"intercept: 0\nterms:\n  polarity:":               "m.yaml:3: polarity: the value is missing",
		"intercept: 0\nterms:\n  n: 1\n  carbons: 2":      "lines 3 and 4",
		"intercept: 0\nterms: {vwwi: 1}":                  "name its weight table",
		"intercept: 0\nterms: {sqrt(wiener): 1}":          "sqrt applies",
		"intercept: 1e99\nterms: {}":                      "limit",
		"intercept: 0\nterms: {}\ndomain: {carbon: 4}":    `did you mean "carbons"`,
		"intercept: 0\nterms: {}\ndomain: {elements: Xx}": "not an element",
		"kernel: rbf\nversion: 4":                         "upgrade isosift",
	} {
		if _, err := model.Read("m.yaml", strings.NewReader(text)); err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
