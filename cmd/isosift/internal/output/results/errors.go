package results

import (
	"cmp"
	"slices"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// ScopeError is a model's mean absolute error on the left-out rows of a scope.
type ScopeError struct {
	Scope string  `json:"scope"`
	Rows  int     `json:"rows"`
	MAE   float64 `json:"mae"`
}

// TypicalError is the error on left-out rows that decides how many digits are shown: the
// mean of the core scope, or of all rows, or else the root-mean-square. It is 0 if none is stated.
func (r *ModelRecord) TypicalError() float64 {
	return cmp.Or(r.errorOf(model.CoreScope), r.MAE, r.LeaveOneOutRMSE)
}

func (r *ModelRecord) errorOf(scope string) float64 {
	if i := slices.IndexFunc(r.Scopes, func(s ScopeError) bool { return s.Scope == scope }); i >= 0 {
		return r.Scopes[i].MAE
	}
	return 0
}

// ErrorsFor returns the least and the greatest error among the scopes of a record's isomers, or
// among all scopes if it has no formula. Both are 0 if the model states no error.
func (r *ModelRecord) ErrorsFor(record *Record) (least, greatest float64) {
	var errors []float64
	scopes := record.scopes()
	for _, s := range r.Scopes {
		if scopes == nil || slices.Contains(scopes, s.Scope) {
			errors = append(errors, s.MAE)
		}
	}
	if errors == nil {
		errors = []float64{cmp.Or(r.MAE, r.LeaveOneOutRMSE)}
	}
	return slices.Min(errors), slices.Max(errors)
}

// scopes returns those that the isomers can be in, with repeats.
func (r *Record) scopes() (scopes []string) {
	c := molecule.Constraints{Family: molecule.Family(r.Family)}
	if rings, err := molecule.ParseRingRange(r.Rings); err == nil {
		c.SetRings(rings)
	}
	for _, f := range r.Members() {
		if f.HeavyAtoms() == 0 {
			continue
		}
		acyclic, cyclic := c.Shapes(f)
		polycyclic := c.Polycycles(f).Max > 0
		if polycyclic {
			scopes = append(scopes, model.ScopeOf(f, 2))
		}
		if acyclic || cyclic || c.RingRange().Max < 2 {
			scopes = append(scopes, model.ScopeOf(f, 1))
		}
	}
	return scopes
}

// KindOfError names what [ModelRecord.ErrorsFor] returns. A model from listed terms states no mean.
func (r *ModelRecord) KindOfError() string {
	if r.MAE > 0 {
		return "mean error"
	}
	return "RMS error"
}
