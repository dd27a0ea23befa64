package job

import (
	"cmp"
	"context"
	"slices"

	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// DefaultSeed seeds the samples of a report that is given no seed.
const DefaultSeed = 1

// Found is all that it takes time to learn about a ranking or a front. A study keeps it on
// disk: as one line of JSON, and then one for each candidate.
type Found struct {
	Status solver.Status
	Spread *results.Spread
	// Blame is what [Task.Blame] says of an empty ranking, if it was asked.
	Blame      string
	Candidates []screen.Candidate `json:"-"`
}

// Search finds the task's ranking or front, within its timeout. If a report will plot it,
// Search also draws a sample, which is small, and so does not count against the timeout.
// A ranking of a pool or under conditions has no sample.
func (t Task) Search(ctx context.Context, plotted bool, seed uint64) (Found, error) {
	result, err := t.Rank(ctx)
	var found Found
	if err == nil && plotted && result.Status == solver.Optimal && len(result.Candidates) > 0 {
		found.Spread, err = t.Measure(ctx, seed)
	}
	return found.With(result), err
}

// With returns what was found with a result in it, less what does not go with that result.
func (f Found) With(result screen.Result) Found {
	f.Status, f.Candidates = result.Status, result.Candidates
	if f.Status != solver.Optimal || len(f.Candidates) == 0 {
		f.Spread = nil
	}
	if f.Status != solver.Optimal || len(f.Candidates) > 0 {
		f.Blame = ""
	}
	return f
}

// Measure draws the sample that a report plots, if the task has one.
func (t Task) Measure(ctx context.Context, seed uint64) (*results.Spread, error) {
	switch {
	case t.Aims != nil:
		return measureFront(ctx, t, seed)
	case !t.Pooled && t.Request.Where == nil:
		return measure(ctx, t.of(t.Formulas[0]), seed)
	}
	return nil, nil
}

// Rank finds the task's ranking or front, within its timeout.
func (t Task) Rank(ctx context.Context) (screen.Result, error) {
	ctx, cancel := WithTimeout(ctx, t.Timeout)
	defer cancel()
	switch {
	case t.Aims != nil:
		return screen.Pareto(ctx, t.Request, t.Formulas, t.Aims)
	case t.Pooled:
		return screen.RankPooled(ctx, t.Request, t.Formulas)
	}
	return screen.Rank(ctx, t.of(t.Formulas[0]))
}

// Answer readies what was found for the writers, without any search. record is that of the
// task, and gains the outcome. Only a report needs a detail.
func (f Found) Answer(record results.Record, inputs *results.Inputs, detail results.Detail) *results.Answer {
	a := &results.Answer{Record: record, Candidates: f.Candidates, Detail: detail, Spread: f.Spread}
	a.Rows, a.Status = len(f.Candidates), f.Status
	for i := range a.Candidates {
		c := &a.Candidates[i]
		a.Outside.AddRow(c.SMILES, a.Excluding(&c.Isomer))
		if c.Prediction != nil && !c.Prediction.InDomain {
			a.OutOfDomain++
		}
	}
	if detail.Listed > 0 {
		illustrate(a, inputs)
	}
	return a
}

// illustrate adds to an answer what only a report shows.
func illustrate(a *results.Answer, inputs *results.Inputs) {
	for i, o := range a.Outside {
		a.Outside[i].Why = whyOutside(inputs.Model(o.Model), o)
	}
	a.Drawn = min(a.Drawn, a.Rows)
	if a.Front() {
		const mostPoints = 1000
		a.Points = thinned(a.Candidates, max(a.Listed, min(a.MostDots, mostPoints)))
	}
	a.Graphs = make(map[string]*molecule.Graph)
	for _, c := range slices.Concat(a.Candidates[:a.Drawn], a.Points) {
		a.Graphs[c.SMILES] = graphOf(c.SMILES)
	}
	for _, dot := range a.Dots() {
		a.Graphs[dot.SMILES] = graphOf(dot.SMILES)
	}
}

// thinned returns at most so many points of a front, evenly spaced and with both ends.
func thinned(front []screen.Candidate, most int) []screen.Candidate {
	kept := make([]screen.Candidate, min(len(front), most))
	for i := range kept {
		kept[i] = front[i*(len(front)-1)/cmp.Or(len(kept)-1, 1)]
	}
	return kept
}

// graphOf is the one way from a row to its molecule. The atoms are in the order of the SMILES,
// on which drawings and SDF files depend. It is nil for a user's row that cannot be read.
func graphOf(smiles string) *molecule.Graph {
	g, err := molecule.ParseSMILES(smiles)
	if err != nil {
		return nil
	}
	return g
}
