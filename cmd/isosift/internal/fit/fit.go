// Package fit makes a property model from a table of SMILES and measured values.
package fit

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/isosift/isosift/catalogue"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// DefaultTerms suit the boiling points of alkanes and alcohols.
var DefaultTerms = []string{
	"sqrt(carbons)", "carbons", "wiener/heavy_atoms^2", "polarity", "zagreb1", "hydroxyl_distance/heavy_atoms", "carbinol_degree",
}

// Request says what to fit.
type Request struct {
	Target       string
	SMILESColumn string
	// CompoundColumn and Known are as in a [molfile.Request].
	CompoundColumn string
	Known          *catalogue.Catalogue
	Sheet          string
	Terms          []model.Term
	// Auto, in place of Terms, chooses among the features of a model's parts.
	Auto bool
	// Base, if set, is a model to adjust to the rows. It needs Auto.
	Base *model.Model
	// Folds is how many Auto cross-validates in, from 2 up, or 0 to go by the number of rows.
	Folds int
	// Workers is how many cores Auto may use, or 0 for all. It never changes the result.
	Workers int
	// Progress, if set, is told the share of Auto's work that is done.
	Progress func(share float64)
	// Unit is that of the values, if the user has stated it.
	Unit string
	// SkipBadValues leaves out, with a note, each row whose value is not one number,
	// or whose compound is not found.
	SkipBadValues bool
	// Family and Carbons, if set, choose the rows to use.
	Family  molecule.Family
	Carbons []int
}

// Result is a model, and notes on the rows and terms that it leaves out or doubts.
type Result struct {
	Model *model.Model
	Notes []string
	// Rows are those that were fitted, in the order of the table.
	Rows []Row
	// Folds is the number of fits from which Auto predicted the rows, or 0 without Auto.
	Folds int
	// Unseen is, with Auto, the error on Rows. BaseError is that of the request's Base.
	Unseen, BaseError model.Accuracy
	// Coverage is, with Auto, that of all rows and then that of each scope. With a Base it
	// has only the first, or none if the base has no intervals.
	Coverage []Coverage
}

// Coverage is the share of some rows that lie in intervals which were set without them.
type Coverage struct {
	// Scope is one of [model.Scopes], or [model.AllFamilies].
	Scope string
	Share float64
}

// Row is a measurement beside its prediction.
type Row struct {
	Line  int
	Graph *molecule.Graph
	// Family is one of [model.Families], and Scope one of [model.Scopes].
	Family, Scope string
	Measured      float64
	// Predicted comes from a fit that saw no copy of the molecule.
	Predicted float64

	fold int
}

// rowsOf pairs the rows with their predictions.
func rowsOf(data *measurements, predicted []float64) []Row {
	all := make([]Row, len(data.y))
	for i, g := range data.graphs {
		p := model.NewProfile(g, nil)
		all[i] = Row{Line: data.lines[i], Graph: g, Family: p.Family(), Scope: p.Scope(), Measured: data.y[i], Predicted: predicted[i]}
	}
	return all
}

// Fit reads a table, which messages call name, and fits a model to it.
func (r Request) Fit(ctx context.Context, name string, input io.Reader) (*Result, error) {
	data, err := r.read(ctx, name, input)
	if err != nil {
		return nil, err
	}
	whole := textin.Place{File: name}
	if len(data.y) == 0 {
		return nil, whole.Errorf("no row is left to fit: %s", cmp.Or(strings.Join(data.notes, "; "), "there are none below the header"))
	}
	if r.Base != nil {
		return r.fitBase(ctx, name, data)
	}
	if r.Auto {
		return r.fitAuto(ctx, name, data)
	}
	line, err := regress(data.columns, data.y)
	if err != nil {
		return nil, err
	}
	m := &model.Model{Name: data.target, Target: data.target, Intercept: rows.Significant(line.intercept, 12), Domain: data.domain}
	result := &Result{Model: m, Notes: data.notes}
	for j, t := range r.Terms {
		switch line.verdicts[j] {
		case kept:
			t.Coefficient = rows.Significant(line.coefficients[j], 12)
			m.Terms = append(m.Terms, t)
		case constant:
			result.Notes = append(result.Notes, fmt.Sprintf("dropped the term %v: it is constant in these rows", t))
		case collinear:
			result.Notes = append(result.Notes, fmt.Sprintf("dropped the term %v: it is collinear with the terms before it", t))
		}
	}
	if len(data.y) < len(m.Terms)+2 {
		return nil, whole.Errorf("%d rows are too few to fit and check a model, which needs two more rows than terms; add rows, or choose fewer terms with --terms", len(data.y))
	}
	if len(m.Terms) == 0 {
		return nil, whole.Errorf("every term is constant in these rows, so there is nothing to fit; choose others with --terms")
	}
	molecules := groupCopies(data.keys)
	rmse, leaveOneOut, err := line.errors(data.columns, data.y, molecules)
	if err != nil {
		return nil, err
	}
	outliers, err := findOutliers(ctx, line.basis, data.y, molecules)
	if err != nil {
		return nil, err
	}
	result.Notes = slices.Concat(result.Notes, copiesNotes(molecules, data.lines), outlierNotes(outliers, name, data))
	result.Rows = rowsOf(data, line.unseen)
	m.Fit = model.Fit{Rows: len(data.y), RMSE: rows.Significant(rmse, 8), LeaveOneOutRMSE: rows.Significant(leaveOneOut, 8)}
	return result, m.Validate()
}
