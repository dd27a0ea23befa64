package job

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/isosift/isosift/catalogue"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/molecule"
)

// KnownLeftOutNotes says which of the catalogue's compounds are missing from the tasks that keep
// to it, though they have the formula: those with more rings, and those with unsearched groups.
func KnownLeftOutNotes(tasks []Task) []string {
	withRings, withGroups := leftOut{what: "two or more rings, which --rings any adds"}, leftOut{what: "a group such as nitro, which needs charges or a higher valence"}
	for _, t := range tasks {
		if !t.Request.Known {
			continue
		}
		// A measured compound is inside every domain, so no domain rules these out.
		t.Request.InDomain = t.Request.InDomain && !t.Request.Measured
		for _, f := range t.Formulas {
			one := Task{Request: t.Request, Formulas: []molecule.Formula{f}}
			lacksRings, lacksGroups := one.leavesOutRings(), one.groupsLeftOut() != nil
			if !lacksRings && !lacksGroups {
				continue
			}
			for _, c := range t.Request.Catalogue.Compounds(f) {
				g := graphOf(c.SMILES)
				if g == nil || g.InScope() || !meetsPatterns(t.Request, g) {
					continue
				}
				switch hasRings := len(g.Bonds) > len(g.Atoms); {
				case hasRings && lacksRings:
					withRings.add(t.Label(), c)
				case lacksGroups && !g.HasUsualValences() && len(g.Bonds)-len(g.Atoms) < max(1, t.Request.Constraints.RingRange().Max):
					withGroups.add(t.Label(), c)
				}
			}
		}
	}
	return slices.Concat(withRings.notes(), withGroups.notes())
}

// leftOut is the known compounds that are left out for having one thing.
type leftOut struct {
	what     string
	formulas []string
	smiles   map[string]bool
	first    string
}

func (l *leftOut) add(formula string, c *catalogue.Compound) {
	if l.smiles == nil {
		l.smiles, l.first = make(map[string]bool), cmp.Or(c.Name, c.SMILES)
	}
	l.formulas = slices.Compact(append(l.formulas, formula))
	l.smiles[c.SMILES] = true
}

func (l *leftOut) notes() []string {
	if l.smiles == nil {
		return nil
	}
	return []string{fmt.Sprintf("the results leave out %s of %s with %s; the first is %s",
		words.Plural(len(l.smiles), "known compound"), words.List(words.Distinct(l.formulas)), l.what, l.first)}
}

// closeRankingNote warns of a ranking whose order says little, since the model's error spans all
// its rows, and names the ways to a list that is of more use. It is "" for any other ranking.
func closeRankingNote(a *results.Answer, m *results.ModelRecord) string {
	if m == nil || a.Front() || a.PerClass && a.Known {
		return ""
	}
	predicted := 0
	for i := range a.Candidates {
		if !a.Candidates[i].Prediction.IsMeasured {
			predicted++
		}
	}
	if predicted < 3 {
		return ""
	}
	typical, _ := m.ErrorsFor(&a.Record)
	if span := math.Abs(a.Candidates[0].Score() - a.Candidates[a.Rows-1].Score()); !(span < typical) {
		return ""
	}
	var ways []string
	if !a.PerClass {
		ways = append(ways, "--per-class gives the best of each class")
	}
	if !a.Known {
		ways = append(ways, "--known keeps to known compounds")
	}
	return fmt.Sprintf("all %d rows of %s lie closer to the first than the %s of %s (%s), so their order says little; %s",
		a.Rows, cmp.Or(a.Screen, a.Formula), m.KindOfError(), m.Name, strings.TrimSpace(words.Rounded(typical, 2)+" "+m.Unit), strings.Join(ways, ", and "))
}
