package necklace

import (
	"context"
	"slices"

	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// The walks of a ring cost as much as it has steps, which are hundreds under a model or some patterns.
// If any site may follow any other, there is one step. That gives a rough bound, never above the
// true one, which rules out many sizes before their walks are filled.

// oneStep is the steps of a ring whose sites are all alike.
var oneStep = plan.RingSteps{Steps: []plan.Step{{}}, From: [][]int{{0}}, Mirror: []int{0}}

// anySite returns the least cost of a site of a class of rings, for each vector. It is taken from
// other sizes of that class, if there are any.
func (t *Bounds) anySite(ring int, others *openSites) (sites []tables.Valued[int64]) {
	if others != nil {
		return others.anySite
	}
	g := t.costs.Grammar
	least, seen := slices.Repeat([]int64{tables.Impossible}, len(g.Branches)), make([]bool, len(g.Types))
	for _, s := range g.Plan.Slots.Rings[ring].Steps {
		if seen[s.Site] {
			continue
		}
		seen[s.Site] = true
		for _, u := range t.costs.Fillers[s.Site].List {
			least[g.Position[u.Cell]] = min(least[g.Position[u.Cell]], u.Value)
		}
	}
	for position, cost := range least {
		if cost != tables.Impossible {
			sites = append(sites, tables.Valued[int64]{Vector: g.Branches[position], Value: cost})
		}
	}
	return sites
}

// RoughBound returns a lower bound of [Search.Bound], and needs no [Bounds.Fill]. It is of no use
// once the context has ended.
func (t *Bounds) RoughBound(ctx context.Context, r *Size, block []int) int64 {
	g := t.costs.Grammar
	if r.rough.levels == nil {
		sites := t.lessShares(r.anySite, t.ownShares(r.openSites), r.sizes[0])
		r.rough = t.newWalks(&oneStep)
		r.rough.sites = func(plan.TypeID) []tables.Valued[int64] { return sites }
		t.walk(ctx, &r.rough, r.sizes[0], r.sizes[len(r.sizes)-1])
	}
	least := tables.Impossible
	if ctx.Err() != nil {
		return least
	}
	s := t.NewSearch(r, block)
	all, open := s.depths[0].left, int32(r.size-1)
	for _, u := range r.anySite {
		// The first site is a largest one.
		if u.Size*(open+1) < all.Size || u.Size > all.Size-open || !g.Lattice.Holds(all, u.Vector) {
			continue
		}
		if rest := r.rough.at(r.size-1, end{}, all.Minus(u.Vector)); tables.Possible(rest) {
			least = min(least, u.Value+rest+s.ringBound(0, Bead{position: g.Position[u.Cell]}))
		}
	}
	return least
}
