package fit

import (
	"context"
	"slices"

	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/model"
)

// Automatic terms. Errors, intervals and blind spots come from cross-validation.

const (
	// leastMolecules is the smallest table whose errors say enough for a 90% interval.
	leastMolecules = 30
	// several is how many molecules must share something for the domain to hold it.
	several = 3
)

func (r Request) fitAuto(ctx context.Context, name string, data *measurements) (*Result, error) {
	whole := textin.Place{File: name}
	t, err := newTable(data)
	if err != nil {
		return nil, err
	}
	if len(t.molecules) < leastMolecules {
		return nil, whole.Errorf("--terms auto needs %d different molecules, and there are %d; add rows, adjust a model with --base, or list a few terms, as in --terms carbons,polarity%s",
			leastMolecules, len(t.molecules), inBrackets(data.notes))
	}
	if slices.Min(data.y) == slices.Max(data.y) {
		return nil, whole.Errorf("%s is %v in every row, so there is nothing to fit", data.target, data.y[0])
	}
	result, err := r.crossValidate(ctx, t, domainOf(t.examples), learn)
	if err != nil {
		return nil, err
	}
	m := result.Model
	m.Name, m.Target = data.target, data.target
	m.Errors, m.Intervals = accuracies(result.Rows), calibrate(result.Rows, m.Link)
	result.Unseen, result.Coverage = m.Errors[0], coverages(result.Rows, m.Link)
	result.Notes = rowNotes(name, data, t, result.Rows)
	for _, spot := range findBlindSpots(t, result.Rows, m.Domain) {
		result.Notes = append(result.Notes, spot.note(r.Unit))
	}
	return result, m.Validate()
}

// inBrackets adds notes to an error, since they may say where the rows went.
func inBrackets(notes []string) string {
	text := ""
	for _, note := range notes {
		text += " (" + note + ")"
	}
	return text
}

// domainOf returns what several of the examples had, so that one odd row opens nothing.
func domainOf(examples []example) model.Domain {
	var profiles []*model.Profile
	var carbons, heteroAtoms []int
	for _, e := range examples {
		var own model.Domain
		own.Add(e.profile.Graph())
		profiles = append(profiles, e.profile)
		carbons = append(carbons, own.Carbons.Min)
		heteroAtoms = append(heteroAtoms, own.HeteroAtoms.Min)
	}
	reached := func(counts []int) *model.Range {
		slices.Sort(counts)
		skipped := min(several-1, (len(counts)-1)/2)
		return &model.Range{Min: counts[skipped], Max: counts[len(counts)-1-skipped]}
	}
	d := model.NewDomain(profiles, several)
	d.Carbons, d.HeteroAtoms = reached(carbons), reached(heteroAtoms)
	// There are so few molecules of one or two carbons that several cannot be asked of them.
	if d.Carbons.Min <= 3 {
		d.Carbons.Min = carbons[0]
	}
	return d
}

// rowNotes tells what a user should know of a file's rows: what reading them found, which are
// copies, and which are missed grossly.
func rowNotes(name string, data *measurements, t *table, predicted []Row) []string {
	return slices.Concat(data.notes, copiesNotes(t.molecules, data.lines), outlierNotes(grossMisses(predicted), name, data))
}
