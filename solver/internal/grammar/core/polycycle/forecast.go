package polycycle

import (
	"context"
	"iter"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
)

// How much of a search its bounds will spare shows only as it runs. But a few random ways down from the
// root tell the size of its tree (Knuth, Math. Comp. 29 (1975) 121).

// SomeCores returns cores from all over the first skeletons of a plan, the same each time.
func SomeCores(ctx context.Context, p *plan.Plan) (some []*graphs.Core) {
	const mostSkeletons, mostOfOne = 200_000, 1000
	wanted := min(100, 10_000/p.N) // the tables of a large core take long
	random, seen := rand.New(rand.NewPCG(1, 1)), 0
	var skeletons []iter.Seq[*graphs.Core]
	for cores, err := range p.Cores.Skeletons(ctx, p.CoreRings) {
		if seen++; err != nil || seen > mostSkeletons {
			break
		} else if len(skeletons) < wanted {
			skeletons = append(skeletons, cores)
		} else if i := random.IntN(seen); i < wanted {
			skeletons[i] = cores
		}
	}
	for _, cores := range skeletons {
		var drawn *graphs.Core
		seen = 0
		for core := range cores {
			if seen++; seen > mostOfOne {
				break
			} else if random.IntN(seen) == 0 {
				drawn = searchable(core)
			}
		}
		if drawn != nil {
			some = append(some, drawn)
		}
	}
	return some
}

// Forecast returns about how many options [Search.Run] tries for a core. Filling its tables counts as tries too.
func (s *Search) Forecast(core *graphs.Core, random *rand.Rand) (tries float64) {
	const descents, cellsPerTry = 30, 50
	isOpen := s.begin(core)
	for v, role := range core.Roles {
		tries += 1 + float64(s.fitting(role)*len(s.criteria[0].open[v+1].filled))/cellsPerTry
	}
	for i := 0; i < descents && isOpen; i++ {
		tries += s.descend(random) / descents
	}
	return tries
}

// descend goes one random way down, and returns the tries of a tree in which all ways are like that one.
// The odds of an option go by the ways to share out the vertices that it leaves, which steadies the result.
func (s *Search) descend(random *rand.Rand) (all float64) {
	left, ways := s.blocks[0], 1.0
	for v := range s.core.Vertices {
		tries, open := s.triesAt(v, left), float64(s.core.Vertices-v-1)
		all += ways * float64(len(tries))
		var picked try
		var total, own float64
		for _, t := range tries {
			if rest, admitted := s.take(v, t, left); admitted && open > 0 {
				odds := math.Sqrt(combin.GeneralizedBinomial(float64(rest.Size)-1, open-1))
				if total += odds; random.Float64()*total < odds {
					picked, own = t, odds
				}
			}
		}
		if own == 0 {
			break
		}
		ways *= total / own
		left, _ = s.take(v, picked, left)
	}
	return all
}
