package screen

import (
	"context"
	"slices"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen/internal/compile"
)

// Shortfall is a condition that no isomer meets, with the values that can be reached.
type Shortfall struct {
	Condition Condition
	// Min and Max are the least and the greatest value of its quantity. They may span the
	// condition's window, if that falls between the values of the isomers.
	Min, Max float64
	// Alone reports that the condition fails by itself, and that the values are those of all
	// isomers. Otherwise they are of the isomers that meet the other conditions.
	Alone bool
}

// Blame says why no isomer of some formulas meets a request's conditions. It returns those that
// no isomer meets even alone. If there is none, it returns those without which some isomer would
// pass. That may be none too, if several must be loosened; and it is none if the request leaves
// no isomer even without its conditions.
//
// It runs several searches, so give it a deadline.
func Blame(ctx context.Context, r Request, formulas []molecule.Formula) ([]Shortfall, error) {
	r = r.WithDefaults()
	r.Predict, r.PerSequence, r.PerClass = r.models(), false, false // each domain still counts, whichever conditions are left
	var shortfalls []Shortfall
	for _, alone := range []bool{true, false} {
		for i, c := range r.Where {
			only, others := r, r
			only.Where, others.Where = r.Where[i:i+1], slices.Delete(slices.Clone(r.Where), i, i+1)
			if alone {
				others.Where = nil
				if met, err := hasIsomer(ctx, only, formulas); err != nil {
					return nil, err
				} else if met {
					continue
				}
			}
			low, high, found, err := reach(ctx, others, formulas, c.Quantity)
			if err != nil {
				return nil, err
			}
			if found {
				shortfalls = append(shortfalls, Shortfall{c, low, high, alone})
			}
		}
		if len(shortfalls) > 0 || len(r.Where) == 1 {
			break
		}
	}
	return shortfalls, nil
}

func hasIsomer(ctx context.Context, r Request, formulas []molecule.Formula) (bool, error) {
	r.SMILESOnly = true
	for _, r.Formula = range formulas {
		for _, err := range List(ctx, r) {
			return err == nil, err
		}
	}
	return false, nil
}

// reach returns the least and the greatest value of a quantity, if there is any isomer.
func reach(ctx context.Context, r Request, formulas []molecule.Formula, q Quantity) (low, high float64, found bool, err error) {
	if q.Descriptor == crowdingName {
		return reachOfCrowding(ctx, r, formulas)
	}
	var ends [2]float64
	for i, aim := range []Aim{{q, true}, {q, false}} {
		r.aims = []Aim{aim}
		best := r.newCutoff(1, formulas)
		err := eachFormula(ctx, r, formulas, largestFirst(formulas), func(ctx context.Context, _ int, own Request) error {
			p, err := newWeighedProblem(ctx, own)
			if err != nil {
				return err
			}
			_, costs, err := bestOf(ctx, p, aim, best)
			if err != nil {
				return err
			}
			return best.add(costs)
		})
		cost := best.last.Load()
		if err != nil || cost == nil {
			return 0, 0, false, err
		}
		ends[i] = aim.cost(*cost).value
	}
	return ends[0], ends[1], true, nil
}

// reachOfCrowding tries each value, since only a condition on crowding acts inside the search.
func reachOfCrowding(ctx context.Context, r Request, formulas []molecule.Formula) (low, high float64, found bool, err error) {
	others := slices.Clip(r.Where)
	for crowding := range compile.GreatestCrowding + 1 {
		value := float64(crowding)
		r.Where = append(others, Condition{Quantity{Descriptor: crowdingName}, value, value})
		met, err := hasIsomer(ctx, r, formulas)
		if err != nil {
			return 0, 0, false, err
		}
		if met && !found {
			low, found = value, true
		}
		if met {
			high = value
		}
	}
	return low, high, found, nil
}
