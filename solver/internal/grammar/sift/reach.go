package sift

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/core/polycycle"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/search"
)

// mostTries is about how many options a search of layouts gets through in three hours.
const mostTries = 1e11

// checkReach refuses a search of graphs with several rings that would take many hours, unless it has a deadline.
func checkReach(ctx context.Context, blocks []*sievedBlock) error {
	if _, ends := ctx.Deadline(); ends {
		return nil
	}
	f := forecast{best: math.Inf(1), random: rand.New(rand.NewPCG(1, 1))}
	for len(blocks) > 0 && f.tries <= mostTries {
		p := blocks[0].lattice.Plan
		own := blocks[:len(p.Blocks)]
		blocks = blocks[len(own):]
		if !p.HasCores() || float64(len(own))*mostLayouts(p) <= mostTries {
			continue
		}
		const mostBlocks = 4
		_, all := p.Cores.About(p.CoreRings)
		cores, stride := polycycle.SomeCores(ctx, p), (len(own)+mostBlocks-1)/mostBlocks
		for i := stride / 2; i < len(own) && len(cores) > 0; i += stride {
			share := float64(stride) * all / float64(len(cores))
			if err := f.add(ctx, newSievedBlock(own[i].lattice, new(knownBound), own[i].sieve, own[i].settings), cores, share); err != nil {
				return err
			}
		}
	}
	if f.tries > mostTries {
		return fmt.Errorf("%w: too few ways to lay out its rings can be ruled out, and %w", search.ErrTooLarge, limits.ErrHours)
	}
	return nil
}

// mostLayouts is roughly how many layouts a block has, if no bound rules any out.
func mostLayouts(p *plan.Plan) float64 {
	choose := func(n, k int) float64 { return combin.GeneralizedBinomial(float64(n), float64(k)) }
	_, cores := p.Cores.About(p.CoreRings)
	layouts, commonest := cores*choose(p.N-1, p.N/2), slices.Index(p.Pools, slices.Max(p.Pools))
	for pool, size := range p.Pools {
		if pool != commonest {
			layouts *= choose(p.N, size)
		}
	}
	return layouts
}

// forecast adds up the tries of a search. If that seeks the best, it is taken to be lucky: it wants one graph, and finds a good one at once.
type forecast struct {
	tries  float64
	best   float64 // the lowest cost so far on the first criterion, in no table's unit
	random *rand.Rand
}

// add adds some cores of a block, each of which stands for so many.
func (f *forecast) add(ctx context.Context, b *sievedBlock, cores []*graphs.Core, share float64) error {
	if reachable, err := b.read(ctx); err != nil || !reachable {
		return err
	}
	defer b.release()
	s := b.newLayoutSearch(ctx)
	if b.sought > 0 {
		f.findGoodGraph(ctx, b, s, cores)
	}
	for i := 0; i < len(cores) && f.tries <= mostTries && ctx.Err() == nil; i++ {
		f.tries += share * s.Forecast(cores[i], f.random)
	}
	return ctx.Err()
}

// findGoodGraph looks briefly into some cores, and leaves the search admitting only what beats the best that it saw.
func (f *forecast) findGoodGraph(ctx context.Context, b *sievedBlock, s *polycycle.Search, cores []*graphs.Core) {
	first := &b.criteria[0]
	costOf := func(least int64) float64 { return first.measure.Sign * first.bestScore(least) }
	beatsTheBest := func(least []int64) bool { return costOf(least[0]) < f.best && b.admits(least) }
	s.Found = func(least []int64) bool {
		f.best = costOf(least[0])
		return true
	}
	runBriefly := func(core *graphs.Core, tries int) {
		s.Admit = func(least []int64) bool {
			tries--
			return tries > 0 && beatsTheBest(least)
		}
		s.Run(core)
	}
	// The true search starts with the first cores, which are small and soon give it a graph to beat.
	seen := 0
	for core, err := range polycycle.All(ctx, b.lattice.Plan) {
		if seen++; err != nil || seen > len(cores) {
			break
		}
		runBriefly(core, 10_000)
	}
	for _, core := range cores {
		runBriefly(core, 3000)
	}
	s.Admit = beatsTheBest
}
