package model

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/isosift/isosift/internal/edgesum"
	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/molecule"
)

// Part is what a model adds to its sum for one kind of formula. N is the number of heavy atoms.
type Part struct {
	Formulas FormulaKind
	// Constants multiply the [SizeTerms]: 1, √N, log N and N.
	Constants [4]float64
	// Features holds the coefficients of each feature. One that is absent adds nothing.
	Features map[Feature]Coefficients
	// Correction may be nil. It needs format version 3.
	Correction *Correction
}

// Coefficients multiply a feature's value and the [SizeFactors]: 1, 1/√N and 1/N.
type Coefficients [3]float64

// SizeTerms returns 1, √N, log N and N for N heavy atoms. The logarithm is natural.
//
// Deprecated: for isosift's own use.
func SizeTerms(atoms int) [4]float64 {
	n := float64(atoms)
	return [4]float64{1, math.Sqrt(n), math.Log(n), n}
}

// SizeFactors returns 1, 1/√N and 1/N for N heavy atoms.
//
// Deprecated: for isosift's own use.
func SizeFactors(atoms int) [3]float64 {
	n := float64(atoms)
	return [3]float64{1, 1 / math.Sqrt(n), 1 / n}
}

// At returns the whole coefficient, given the [SizeFactors] of a formula.
func (c Coefficients) At(factors [3]float64) float64 {
	return c[0] + float64(c[1]*factors[1]) + float64(c[2]*factors[2])
}

// Constant returns what the part adds for any molecule of so many heavy atoms.
//
// Deprecated: for isosift's own use.
func (part *Part) Constant(atoms int) float64 {
	total := 0.0
	for i, term := range SizeTerms(atoms) {
		total += float64(part.Constants[i] * term)
	}
	return total
}

// Sorted returns the part's features in the order of [Feature.Compare].
//
// Deprecated: for isosift's own use.
func (part *Part) Sorted() []Feature {
	return slices.SortedFunc(maps.Keys(part.Features), Feature.Compare)
}

func (part *Part) sum(p *Profile) Sum {
	factors := SizeFactors(p.Atoms())
	var total edgesum.Sum
	total.Add(part.Constant(p.Atoms()))
	size := math.Abs(total.Value())
	add := func(term float64) {
		total.Add(term)
		size += math.Abs(term)
	}
	rows, column := p.indexed(part)
	for i, v := range p.Values() {
		var c Coefficients
		if rows == nil {
			c = part.Features[v.Feature]
		} else if rows[i] != nil {
			c = rows[i][column]
		}
		if c[0] != 0 || c[1] != 0 || c[2] != 0 {
			add(float64(c.At(factors) * v.Value))
		}
	}
	if part.Correction != nil {
		adds := p.correction(part)
		for i, share := range &p.shares {
			if share != 0 {
				add(float64(adds[i] * share))
			}
		}
	}
	return Sum{Value: total.Value(), Rounding: termRounding * size}
}

// FormulaKind is a class of formulas. All isomers of a formula are thus of the same kinds.
type FormulaKind string

// The kinds of formula. A saturated formula has no room for a ring or a multiple bond.
const (
	SaturatedHydrocarbon FormulaKind = "saturated_hydrocarbon" // the alkanes
	SaturatedOneOxygen   FormulaKind = "saturated_one_oxygen"  // CnH2n+2O: alcohols and ethers
	Saturated            FormulaKind = "saturated"
	Hydrocarbon          FormulaKind = "hydrocarbon"
	OnlyOxygen           FormulaKind = "only_oxygen" // no element but C, H and O; it needs format version 3
	AnyFormula           FormulaKind = "any"
)

// FormulaKinds returns all kinds, each before any that includes it.
//
// Deprecated: for isosift's own use.
func FormulaKinds() []FormulaKind {
	return []FormulaKind{SaturatedHydrocarbon, SaturatedOneOxygen, Saturated, Hydrocarbon, OnlyOxygen, AnyFormula}
}

// Holds reports whether a molecule's formula is of the kind.
func (k FormulaKind) Holds(p *Profile) bool { return k.holds(p.composition) }

func (k FormulaKind) holds(c composition) bool {
	switch k {
	case SaturatedHydrocarbon:
		return c.saturated && c.heteroAtoms == 0
	case SaturatedOneOxygen:
		return c.saturated && c.heteroAtoms == 1 && c.oxygens == 1
	case Saturated:
		return c.saturated
	case Hydrocarbon:
		return c.heteroAtoms == 0
	case OnlyOxygen:
		return c.heteroAtoms == c.oxygens
	}
	return true
}

func (k FormulaKind) validate() error {
	if slices.Contains(FormulaKinds(), k) {
		return nil
	}
	return fmt.Errorf("%s is no kind of formula; %s", suggest.Quote(string(k)), suggest.Hint(string(k), FormulaKinds()))
}

// PartFor returns the part that predicts for the isomers of a formula, or nil for a model
// without parts.
//
// Deprecated: for isosift's own use.
func (m *Model) PartFor(f molecule.Formula) *Part { return m.partFor(compositionOfFormula(f)) }

func (m *Model) partFor(c composition) *Part {
	for i := range m.Parts {
		if m.Parts[i].Formulas.holds(c) || i == len(m.Parts)-1 {
			return &m.Parts[i]
		}
	}
	return nil
}

// ElementError says that a model has no prediction, since it never saw an element.
type ElementError struct {
	Model   string
	Element molecule.Element
}

func (e *ElementError) Error() string {
	return fmt.Sprintf("model %q was fitted to no molecule with %v, so it has no prediction", e.Model, e.Element)
}

// CheckElement returns an [*ElementError] if the model cannot predict for molecules with an
// element. Parts count atoms by their groups, and would pass over one that they never saw.
func (m *Model) CheckElement(e molecule.Element) error {
	if len(m.Parts) > 0 && !slices.Contains(m.Domain.Elements, e) {
		return &ElementError{m.Name, e}
	}
	return nil
}

func (m *Model) validateParts() error {
	if len(m.Parts) == 0 {
		return nil
	}
	for i := range m.Parts {
		part := &m.Parts[i]
		if slices.ContainsFunc(m.Parts[:i], func(p Part) bool { return p.Formulas == part.Formulas || p.Formulas == AnyFormula }) {
			return fmt.Errorf("the part %s is never reached, since an earlier one takes its formulas", part.Formulas)
		}
		if err := part.validate(); err != nil {
			return fmt.Errorf("part %s: %w", part.Formulas, err)
		}
	}
	if m.Parts[len(m.Parts)-1].Formulas != AnyFormula {
		return fmt.Errorf("the last part must be for %q formula", AnyFormula)
	}
	if len(m.Domain.Elements) == 0 || m.Domain.Structure == nil {
		return errors.New("a model with parts needs a domain with its elements and its structure, to tell which groups it never saw")
	}
	return nil
}

func (part *Part) validate() error {
	err := cmp.Or(part.Formulas.validate(), part.Correction.validate())
	for _, x := range part.Constants {
		err = cmp.Or(err, checkCoefficient(x))
	}
	for feature, coefficients := range part.Features {
		if feature == (Feature{}) {
			return errors.New("a feature is empty")
		}
		for _, x := range coefficients {
			if err := checkCoefficient(x); err != nil {
				return fmt.Errorf("%v: %w", feature, err)
			}
		}
	}
	return err
}
