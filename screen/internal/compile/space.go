// Package compile puts chemistry into the terms of the solver, which knows none.
//
// [New] turns a [Spec] into a [Space] in three steps. Domains, crowding and patterns become
// restrictions: limits on groups, and conditions. The groups that are left become [Kinds]. The
// conditions then become rules over those kinds. [ModelSum] and [DescriptorSum] give scores over them.
package compile

import (
	"context"
	"errors"
	"slices"

	"github.com/isosift/isosift/internal/hint"
	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/pattern"
	"github.com/isosift/isosift/screen/internal/cores"
	"github.com/isosift/isosift/screen/internal/source"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/solver/graphs"
)

// Spec chooses the isomers of one formula. Its patterns, models and names must be valid.
type Spec struct {
	Formula          molecule.Formula
	Constraints      molecule.Constraints
	Require, Exclude []*pattern.Pattern
	Domains          []model.Domain
	// Crowding are windows on the crowding, each as its least and greatest value.
	Crowding [][2]float64
	// Impossible leaves no isomer.
	Impossible bool
	// Models and Descriptors are all that a search will sum. Rings get classes fine enough for them.
	Models      []*model.Model
	Descriptors []string
	Settings    solver.Settings
	// OnlySieved promises that every search will go through [Space.FitSieve], which then fits the rules.
	OnlySieved bool
}

// Space is the isomers of a [Spec] as the solver's graphs. Each condition is either carried by the
// grammar as rules, or left to a filter on finished molecules. Both are exact, and rules are faster.
type Space struct {
	Kinds *Kinds
	// Unfiltered searches the graphs that the rules allow, whether or not they pass the filter.
	Unfiltered solver.Graphs

	scored   ringDetail  // what the scores tell apart
	carried  int         // how many conditions were offered to the grammar
	filtered []condition // those that it does not carry
	onCores  []condition // those that are left for molecules with several rings
	hasModel bool        // some score may tell the paths between rings from the rings
	unfitted bool        // the rules are still to be fitted, by a sieve
}

// New compiles a spec. Before a ranking by a model, call [Space.FitRules].
func New(ctx context.Context, spec Spec) (*Space, error) {
	r, err := restrict(spec)
	if err != nil {
		return nil, err
	}
	s := &Space{Unfiltered: solver.Graphs{Settings: spec.Settings}, scored: ringDetailScored(spec), unfitted: spec.OnlySieved, hasModel: len(spec.Models) > 0}
	return s, s.setKinds(ctx, r)
}

func (s *Space) setKinds(ctx context.Context, r restrictions) error {
	s.Kinds, s.Unfiltered.Space = newKinds(r)
	s.Unfiltered.Space.Cores, s.onCores = newCores(s.Kinds, s.hasModel, s.Unfiltered.Settings.Workers), nil
	if s.HasCores() {
		s.onCores = slices.DeleteFunc(slices.Clone(r.conditions), func(c condition) bool { return c.settledByCore })
	}
	if s.unfitted {
		s.carry(len(s.Kinds.conditions))
		return nil
	}
	return s.FitRules(ctx, graphs.Objective{})
}

// FitRules puts the conditions into the grammar, as far as it can carry them beside an
// objective. The others are left to the filter, the last first. What goes where depends on
// no setting, so the order of ties does not either.
func (s *Space) FitRules(ctx context.Context, o graphs.Objective) error {
	s.unfitted = false
	for s.carry(len(s.Kinds.conditions)); len(s.Unfiltered.Space.Rules) > 0; s.carry(s.carried - 1) {
		if err := s.Unfiltered.CheckRules(ctx, o); !errors.Is(err, solver.ErrRules) {
			return s.Explain(err)
		}
	}
	return nil
}

// FitSieve runs a search through a sieve, whose test must include the filter. If its scores leave
// the grammar no room for all the rules, which shows before any graph does, it tries with fewer.
func (s *Space) FitSieve(sieve graphs.Sieve, search func(graphs.Sieve) error) error {
	for ; ; s.carry(s.carried - 1) {
		sieve.TestAll, sieve.ChecksRules = sieve.TestAll || s.Filters(), s.unfitted && len(s.Unfiltered.Space.Rules) > 0
		if err := search(sieve); !errors.Is(err, solver.ErrRules) || s.carried == 0 {
			return err
		}
	}
}

// carry gives the grammar the first so many conditions, and the filter the rest.
func (s *Space) carry(count int) {
	space, conditions, detail := &s.Unfiltered.Space, s.Kinds.conditions, s.scored
	s.carried, space.Rules, s.filtered = count, nil, slices.Clone(conditions[count:])
	for _, c := range conditions[:count] {
		rules, exact := c.rules(s.Kinds)
		if exact || len(rules) > 0 {
			space.Rules, detail.sizes = append(space.Rules, rules...), max(detail.sizes, c.ringSizesSeen)
		}
		if !exact {
			s.filtered = append(s.filtered, c)
		}
	}
	space.Rings = ringClasses(s.Kinds, detail)
}

// Carried returns how many conditions were offered to the grammar.
func (s *Space) Carried() int { return s.carried }

// Filters reports whether some condition is left to the filter.
func (s *Space) Filters() bool { return len(s.filtered)+len(s.onCores) > 0 }

// HasCores reports whether some isomers may have several rings. They can be sifted, but not ranked.
func (s *Space) HasCores() bool { return s.Unfiltered.Space.Cores != nil }

// NewFilter returns the filter, for one goroutine.
func (s *Space) NewFilter() func(graphs.Graph) bool {
	var m molecule.Graph
	return func(g graphs.Graph) bool {
		conditions := s.filtered
		if g.Core != nil {
			conditions = s.onCores
		}
		for i, c := range conditions {
			switch {
			case i > 0 && (g.Core == nil || c.isPattern == conditions[i-1].isPattern): // the molecule is at hand
			case c.isPattern:
				s.Kinds.SetMarked(&m, g)
			default:
				s.Kinds.SetMolecule(&m, g)
			}
			if !c.holds(&m) {
				return false
			}
		}
		return true
	}
}

// Source returns the searches over the isomers, behind the filter if there is one.
func (s *Space) Source() source.Source {
	if s.Filters() {
		return source.Filtered{Wider: s.Unfiltered, NewTest: s.NewFilter}
	}
	return s.Unfiltered
}

// Explain adds the formula to an error of the solver, and a way out of a search
// that is too large.
func (s *Space) Explain(err error) error {
	f := s.Kinds.Formula
	switch {
	case errors.Is(err, solver.ErrPrecision):
		return hint.Errorf("%v: %w; the terms differ too much in size, so drop the largest and rule out what it stands for with %v or %v",
			f, err, hint.Family, hint.Groups)
	case !errors.Is(err, solver.ErrTooLarge):
		return err
	case errors.Is(err, cores.ErrTooMany):
		return hint.Errorf("%v: %w; narrow it with %v (such as 0..3), with %v (such as 5..6), or with %v", f, err, hint.Rings, hint.RingSize, hint.Family)
	case errors.Is(err, limits.ErrHours):
		return hint.Errorf("%v: %w; narrow it with %v (such as 0..1), with %v (such as 5..6), or with %v; with %v it runs all the same",
			f, err, hint.Rings, hint.RingSize, hint.Family, hint.Deadline)
	case errors.Is(err, source.ErrTooManyTests) && s.HasCores():
		return hint.Errorf("%v: %w; narrow it with %v or %v, or give fewer patterns", f, err, hint.Rings, hint.RingSize)
	case errors.Is(err, source.ErrTooManyTests):
		return hint.Errorf("%v: %w; give %v and %v fewer or smaller patterns, or narrow the isomers with %v or %v",
			f, err, hint.Require, hint.Exclude, hint.Family, hint.Groups)
	case len(s.Unfiltered.Space.Rings) > 0 || s.HasCores():
		return hint.Errorf("%v: %w; narrow it with %v (such as 5..6), with %v 0, with %v, or with %v that rule groups out (CH0=0); "+
			"or raise %v", f, err, hint.RingSize, hint.Rings, hint.Family, hint.Groups, hint.MaxMemory)
	}
	return hint.Errorf("%v: %w; narrow it with %v, with %v that rule groups out (CH0=0), with a smaller %v, "+
		"or with %v mass or unit, which are far cheaper than other tables; or raise %v",
		f, err, hint.Family, hint.Groups, hint.Top, hint.Weights, hint.MaxMemory)
}
