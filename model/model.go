// Package model holds models that predict a property, such as the boiling point, from
// a molecule's graph.
//
//	m, err := model.Open("alcohol-bp") // or the path of a fitted model
//	g, err := molecule.ParseSMILES("CCCCO")
//	celsius, err := m.Predict(g)
//
// A prediction is link(sum), where the [Link] is a rising function. In format version 1
// the link changes nothing, and the sum is an intercept plus a [Term] for each descriptor.
// Version 2 adds to the sum one [Part], chosen by the formula, with coefficients for each
// [Feature]: a count of groups, bonds or rings, or a sum of distances. Isomers are thus in
// the order of a sum over atoms, bonds and distances, by which package screen ranks them
// exactly. Version 3 lets a part add a [Correction], which keeps that so.
//
// A prediction deserves trust only where [Domain.Holds], and then to about
// [Model.Errors] or [Fit.LeaveOneOutRMSE]. [Model.Estimate] adds that verdict and an interval,
// from the molecule's [Features]. The other names describe a model's file, or are deprecated.
package model

import (
	"cmp"
	"fmt"
	"math"

	"github.com/isosift/isosift/internal/limits"
)

// Model predicts Link.Apply of a sum: Intercept, the Terms, and one of the Parts if it has any.
type Model struct {
	Name        string
	Description string
	// Source credits the measurements.
	Source string
	// Target names the property, and Unit its unit.
	Target, Unit string

	Intercept float64
	Terms     []Term

	Domain Domain
	Fit    Fit

	// The rest needs format version 2.

	Link Link
	// Parts are tried in order, and the first that suits the formula is used. The last must
	// be for [AnyFormula]. A model with parts needs Domain.Elements and Domain.Structure.
	Parts []Part
	// Errors and Intervals each have at most one entry for [AllFamilies], and one for each of [Families].
	// From version 3 they may have one for each of [Scopes] too, and the families then divide [CoreScope].
	Errors    []Accuracy
	Intervals []Interval
	// Credits name the sources of the measurements, one each.
	Credits []string
}

// Fit says how well a model matched the measurements that it was fitted to.
type Fit struct {
	Rows int
	// RMSE is the root-mean-square error on those rows. LeaveOneOutRMSE predicts each
	// row from a fit without it, and is the better guide to new molecules.
	RMSE, LeaveOneOutRMSE float64
}

// Validate says what keeps the model from predicting, or returns nil.
func (m *Model) Validate() error {
	if err := checkCoefficient(m.Intercept); err != nil {
		return fmt.Errorf("model %q: intercept: %w", m.Name, err)
	}
	for _, t := range m.Terms {
		if err := cmp.Or(t.validate(), checkCoefficient(t.Coefficient)); err != nil {
			return fmt.Errorf("model %q: %v: %w", m.Name, t, err)
		}
	}
	if err := cmp.Or(m.Link.validate(), m.validateParts(), m.validateAccuracy()); err != nil {
		return fmt.Errorf("model %q: %w", m.Name, err)
	}
	return nil
}

func checkCoefficient(x float64) error {
	if math.Abs(x) <= limits.MaxCoefficient {
		return nil
	}
	return fmt.Errorf("%v is past the limit of ±%v, where predictions could overflow", x, limits.MaxCoefficient)
}
