package screen_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/isosift/isosift/internal/oracle"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/weights"
)

// referenceCase is a line of the reference files; testdata/README.md has their method.
type referenceCase struct {
	Formula            string
	Family             molecule.Family
	Groups             map[string]json.RawMessage
	Forbid             []string
	Weights            json.RawMessage
	Count              json.Number
	Highest, Lowest    []float64
	PerSequenceHighest []float64 `json:"per_sequence_highest"`
	PerSequenceLowest  []float64 `json:"per_sequence_lowest"`
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (c referenceCase) request() screen.Request {
	r := screen.Request{Formula: must(molecule.ParseFormula(c.Formula))}
	r.Constraints.Family = c.Family
	r.Constraints.Forbid = must(molecule.ParseBondPatterns(strings.Join(c.Forbid, ",")))
	for group, count := range c.Groups {
		r.Constraints.Groups = append(r.Constraints.Groups, must(molecule.ParseGroupRanges(group+"="+strings.Trim(string(count), `"`)))...)
	}
	if name, builtin := strings.CutPrefix(string(c.Weights), `"`); builtin {
		r.Weights = must(weights.Builtin(strings.TrimSuffix(name, `"`)))
	} else {
		r.Weights = must(weights.Read("own.json", strings.NewReader(`{"weights": `+string(c.Weights)+`}`)))
	}
	return r
}

func scores(candidates []screen.Candidate) []float64 {
	var all []float64
	for _, c := range candidates {
		all = append(all, c.VWWI)
	}
	return all
}

func TestReferenceAnswers(t *testing.T) {
	for i, c := range oracle.Cases[referenceCase](t, "formulas.jsonl") {
		if c.Family == molecule.Amine || c.Family == molecule.Ether {
			continue
		}
		r := c.request()
		r.PerSequence = true
		if got := scores(must(screen.Rank(t.Context(), r)).Candidates); !oracle.AllClose(got, c.PerSequenceHighest) {
			t.Errorf("line %d: got %v, want %v", i+1, got, c.PerSequenceHighest)
		}
	}
}
