package sift

import (
	"context"
	"slices"
	"sync/atomic"

	"github.com/isosift/isosift/internal/memo"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// prepared is the part of a search that holds wherever its windows end. A memo can keep it for the next.
type prepared struct {
	plans  []*plan.Plan
	bounds []knownBound // by block, through all plans
}

// knownBound is the best that a block can score on the first quantity sought, once a search has learnt that.
type knownBound = atomic.Pointer[float64]

func prepare(ctx context.Context, s graphs.Space, sieve graphs.Sieve, scores []graphs.Score) (prepared, error) {
	return memo.Get(ctx, func() (prepared, int, error) {
		plans, err := plan.New(ctx, s, graphs.Objective{PerSequence: sieve.NewSequence != nil}, scores...)
		// Scores only add to the tables, so with few of them the rules alone have few too.
		if sieve.ChecksRules && slices.ContainsFunc(plans, func(p *plan.Plan) bool { return p.Tables > tables.ManyTables }) {
			s.Cores = nil // no rule applies to them
			err = tables.CheckRules(ctx, s, graphs.Objective{})
		}
		blocks := 0
		for _, p := range plans {
			blocks += len(p.Blocks)
		}
		return prepared{plans, make([]knownBound, blocks)}, plan.Bytes(plans), err
	})
}

// noteBound keeps the best of some bounds, which are by size of ring and then by criterion.
func (b *sievedBlock) noteBound(least [][]int64) {
	if b.sought == 0 {
		return
	}
	cost := tables.Impossible
	for _, costs := range least {
		cost = min(cost, costs[0])
	}
	score := b.criteria[0].bestScore(cost)
	b.known.Store(&score)
}

// isKnownToFail reports that a bound from an earlier search shows the block to be of no worth.
func (b *sievedBlock) isKnownToFail() bool {
	score := b.known.Load()
	if score == nil || b.sought == 0 || b.sieve.Worth == nil {
		return false
	}
	b.best[0] = *score
	return !b.asksWorth(1)
}
