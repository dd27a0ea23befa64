package polycycle

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// Telling returns enough of a plan's cores to tell which blocks have a graph. If any sites may be
// neighbours, that depends only on the roles of a core, and one core for each mix of roles is enough.
func Telling(ctx context.Context, p *plan.Plan) iter.Seq2[*graphs.Core, error] {
	if len(kindClasses(p)) > 1 {
		return All(ctx, p)
	}
	var telling []*graphs.Core
	var failure error
	seen := make(map[string]bool)
	for core, err := range All(ctx, p) {
		if failure = err; err != nil {
			break
		}
		if mix := fmt.Sprint(slices.Sorted(slices.Values(core.Roles))); !seen[mix] {
			seen[mix], telling = true, append(telling, searchable(core))
		}
	}
	return func(yield func(*graphs.Core, error) bool) {
		if failure != nil {
			yield(nil, failure)
			return
		}
		for _, core := range telling {
			if !yield(core, nil) {
				return
			}
		}
	}
}

// HasGraph reports whether one of some cores has a layout in a block.
func HasGraph(ctx context.Context, c *tables.Costs, block []int, cores iter.Seq2[*graphs.Core, error]) (found bool, _ error) {
	s := NewSearch(ctx, c)
	s.blocks = []tables.Vector{c.Grammar.Lattice.Vector(block)}
	s.Found = func([]int64) bool {
		found = true
		return false
	}
	for core, err := range cores {
		if err != nil || !s.Run(core) {
			return found, err
		}
	}
	return false, nil
}
