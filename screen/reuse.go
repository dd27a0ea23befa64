package screen

import (
	"context"
	"slices"

	"github.com/isosift/isosift/internal/memo"
	"github.com/isosift/isosift/pattern"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/solver/graphs"
)

// planKey is all that the solver's plans for a sieve depend on. It holds the whole request but for
// what is known not to count, so that a new field does count.
type planKey struct {
	request          Request
	require, exclude []string
	aims             []Aim
	perSequence      bool
	carried          int
}

// reusingPlans lets the solver take the plans of an earlier search that differed only in the ends of its
// windows or in its rows, if the context has a memo. Those plans take most of the time of a small formula.
func (s *sifting) reusingPlans(ctx context.Context, sieve graphs.Sieve) context.Context {
	return memo.For(ctx, s.request.Formula.String(), func() planKey {
		r := s.request
		key := planKey{require: textsOf(r.Require), exclude: textsOf(r.Exclude), aims: s.aims, perSequence: sieve.NewSequence != nil, carried: s.space.Carried()}
		r.Require, r.Exclude, r.Top, r.Settings, r.Walked = nil, nil, 0, solver.Settings{}, nil
		r.Where = slices.Clone(r.Where)
		for i, c := range r.Where {
			if slices.Contains(s.windows, c) {
				r.Where[i] = Condition{Quantity: c.Quantity}
			}
		}
		key.request = r
		return key
	})
}

func textsOf(patterns []*pattern.Pattern) (texts []string) {
	for _, p := range patterns {
		texts = append(texts, p.String())
	}
	return texts
}
