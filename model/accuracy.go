package model

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/molecule"
)

const (
	// AllFamilies stands for all rows, in an [Accuracy] or an [Interval].
	AllFamilies = "all"
	// OtherFamily is the [Profile.Family] of a molecule that is in no named one.
	OtherFamily = "other"
)

var namedFamilies = []molecule.Family{
	molecule.Alkane, molecule.Cycloalkane, molecule.Alkene, molecule.Alkyne, molecule.Arene, molecule.Alcohol,
	molecule.Ether, molecule.Ketone, molecule.Aldehyde, molecule.Acid, molecule.Ester, molecule.Amine,
}

// Families returns the families by which errors are stated. A molecule counts under the
// first that it is in, and the last is [OtherFamily].
func Families() []string {
	var names []string
	for _, family := range namedFamilies {
		names = append(names, string(family))
	}
	return append(names, OtherFamily)
}

// Accuracy is the error of a model on rows that it never saw, by cross-validation.
type Accuracy struct {
	// Family is [AllFamilies], one of [Families] or one of [Scopes], as in an [Interval].
	Family string
	Rows   int
	// MAE is the mean absolute error, and RMSE the root-mean-square error.
	MAE, RMSE float64
}

// Interval says where 90% of measurements lie about their predictions.
type Interval struct {
	Family string
	// Low and High are added to the prediction, so Low is as a rule negative.
	Low, High float64
	// OnSum adds them to the sum instead, before the link.
	OnSum bool
}

func (i Interval) around(sum float64, link Link) (low, high float64) {
	if i.OnSum {
		return link.Apply(sum + i.Low), link.Apply(sum + i.High)
	}
	value := link.Apply(sum)
	return value + i.Low, value + i.High
}

// ErrorOf returns the model's error for a family, a scope or [AllFamilies], if it states one.
func (m *Model) ErrorOf(family string) (a Accuracy, found bool) {
	for _, a := range m.Errors {
		if a.Family == family {
			return a, true
		}
	}
	return Accuracy{}, false
}

// IntervalFor returns the interval that best suits a molecule of a scope and a family. Where
// there is one for [CoreScope], the families are those within that scope.
//
// Deprecated: for isosift's own use. Call [Model.Estimate].
func IntervalFor(intervals []Interval, scope, family string) (Interval, bool) {
	of := func(name string) int {
		return slices.IndexFunc(intervals, func(i Interval) bool { return i.Family == name })
	}
	best := of(scope)
	if scope == CoreScope || best < 0 && of(CoreScope) < 0 {
		if own := of(family); own >= 0 {
			best = own
		}
	}
	if best < 0 {
		best = of(AllFamilies)
	}
	if best < 0 {
		return Interval{}, false
	}
	return intervals[best], true
}

func (m *Model) validateAccuracy() error {
	var families []string
	for _, a := range m.Errors {
		if err := cmp.Or(checkFamily(a.Family, families), a.validate()); err != nil {
			return fmt.Errorf("errors: %w", err)
		}
		families = append(families, a.Family)
	}
	families = nil
	for _, i := range m.Intervals {
		if err := cmp.Or(checkFamily(i.Family, families), i.validate()); err != nil {
			return fmt.Errorf("intervals: %w", err)
		}
		families = append(families, i.Family)
	}
	if len(families) > 0 && !slices.Contains(families, AllFamilies) {
		return fmt.Errorf("intervals: one must be for %q, to serve the families without their own", AllFamilies)
	}
	return nil
}

func (a Accuracy) validate() error {
	if a.Rows < 0 || a.MAE < 0 || a.RMSE < 0 {
		return fmt.Errorf("%s: rows and errors cannot be negative", a.Family)
	}
	return cmp.Or(checkCoefficient(a.MAE), checkCoefficient(a.RMSE))
}

func (i Interval) validate() error {
	if i.Low > i.High {
		return fmt.Errorf("%s: low is above high", i.Family)
	}
	return cmp.Or(checkCoefficient(i.Low), checkCoefficient(i.High))
}

func checkFamily(family string, earlier []string) error {
	known := slices.Concat(Families(), Scopes(), []string{AllFamilies})
	if !slices.Contains(known, family) {
		return fmt.Errorf("unknown family %s; %s", suggest.Quote(family), suggest.Hint(family, known))
	}
	if slices.Contains(earlier, family) {
		return fmt.Errorf("%s is given twice", family)
	}
	return nil
}
