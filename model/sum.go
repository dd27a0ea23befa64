package model

import (
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/isosift/isosift/descriptor"
	"github.com/isosift/isosift/internal/edgesum"
	"github.com/isosift/isosift/molecule"
)

// Sum is a prediction as arithmetic gives it.
//
// Deprecated: for isosift's own use.
type Sum struct {
	Value float64
	// Rounding is the most by which the rounding of the terms can have moved Value. It
	// says nothing of how well the model predicts.
	Rounding float64
}

const (
	// termRounding is the relative error of one term: some ten roundings.
	termRounding = 2e-15
	// cancelled is the part of its terms' size under which a sum is worked out exactly.
	cancelled = 1e-4
)

// Predict returns the prediction for a molecule.
func (m *Model) Predict(g *molecule.Graph) (float64, error) {
	d, err := g.Describe(nil)
	if err != nil {
		return 0, err
	}
	return m.PredictFrom(g, &d)
}

// PredictFrom is [Model.Predict] for a molecule whose descriptors are at hand.
//
// Deprecated: for isosift's own use. Call [Model.Predict].
func (m *Model) PredictFrom(g *molecule.Graph, d *molecule.Descriptors) (float64, error) {
	sum, err := m.Evaluate(g, d)
	return sum.Value, err
}

// Evaluate is [Model.PredictFrom] with a bound on the rounding error. Terms that cancel
// give 0, and not what rounding leaves of them.
//
// Deprecated: for isosift's own use. Call [Model.Estimate].
func (m *Model) Evaluate(g *molecule.Graph, d *molecule.Descriptors) (Sum, error) {
	sum, err := m.SumOf(NewProfile(g, d))
	return m.Link.applyToSum(sum), err
}

// Estimate is all that a model says of a molecule.
type Estimate struct {
	// Value is the prediction, and Rounding is as in [Sum].
	Value, Rounding float64
	// Low and High bound a 90% interval, if HasInterval.
	Low, High   float64
	HasInterval bool
	// InDomain reports that the model's domain holds the molecule. If not, [Domain.Cause] says why.
	InDomain bool
}

// Estimate predicts for a molecule. It fails for a weight that a table lacks, and with an
// [*ElementError] for an element that a model with parts never saw.
func (m *Model) Estimate(p *Profile) (Estimate, error) {
	sum, err := m.SumOf(p)
	if err != nil {
		return Estimate{}, err
	}
	value := m.Link.applyToSum(sum)
	e := Estimate{Value: value.Value, Rounding: value.Rounding, InDomain: m.Domain.HoldsProfile(p)}
	if len(m.Intervals) == 0 {
		return e, nil
	}
	if interval, found := IntervalFor(m.Intervals, p.Scope(), p.Family()); found {
		e.Low, e.High = interval.around(sum.Value, m.Link)
		e.HasInterval = true
	}
	return e, nil
}

// SumOf returns the sum for a molecule, before the link. Every way to predict goes through it.
//
// Deprecated: for isosift's own use. Call [Model.Estimate].
func (m *Model) SumOf(p *Profile) (Sum, error) {
	sum, err := m.sumTerms(p.graph, p.descriptors)
	if err != nil || len(m.Parts) == 0 {
		return sum, err
	}
	for _, a := range p.graph.Atoms {
		if err := m.CheckElement(a.Element); err != nil {
			return Sum{}, err
		}
	}
	part := m.partFor(p.composition).sum(p)
	sum.Value += part.Value
	sum.Rounding += part.Rounding
	if math.Abs(sum.Value) <= sum.Rounding {
		sum.Value = 0
	}
	return sum, nil
}

// sumTerms adds the intercept and the terms.
func (m *Model) sumTerms(g *molecule.Graph, d *molecule.Descriptors) (Sum, error) {
	var total edgesum.Sum
	total.Add(m.Intercept)
	size := math.Abs(m.Intercept)
	for _, t := range m.Terms {
		value, err := t.Value(g, d)
		if err != nil {
			return Sum{}, fmt.Errorf("model %q: %w", m.Name, err)
		}
		total.Add(float64(t.Coefficient * value))
		size += math.Abs(t.Coefficient * value)
	}
	if math.Abs(total.Value()) < cancelled*size && !math.IsInf(size, 0) {
		return m.evaluateExactly(g, d), nil
	}
	return Sum{Value: total.Value(), Rounding: termRounding * size}, nil
}

// evaluateExactly sums in fractions, and takes each coefficient as the decimal that it
// was written as. Only roots and descriptors that are not whole numbers keep an error.
func (m *Model) evaluateExactly(g *molecule.Graph, d *molecule.Descriptors) Sum {
	var sum Sum
	total := decimal(m.Intercept)
	for _, t := range m.Terms {
		// sumTerms has shown that neither call fails.
		value, _ := t.Value(g, d)
		definition, _ := descriptor.Find(t.Descriptor)
		term := decimal(value)
		if definition.Integer && !t.Root {
			term.SetFloat64(definition.Value(d))
			for range t.PerAtoms {
				term.Quo(term, big.NewRat(int64(d.HeavyAtoms), 1))
			}
		} else {
			sum.Rounding += termRounding * math.Abs(t.Coefficient*value)
		}
		total.Add(total, term.Mul(term, decimal(t.Coefficient)))
	}
	if value, _ := total.Float64(); math.Abs(value) > sum.Rounding {
		sum.Value = value
	}
	return sum
}

// decimal returns the shortest decimal that reads as x, which must be finite.
func decimal(x float64) *big.Rat {
	r, _ := new(big.Rat).SetString(strconv.FormatFloat(x, 'g', -1, 64))
	return r
}
