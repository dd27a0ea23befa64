package screen

import (
	"cmp"
	"math"
	"slices"

	"github.com/isosift/isosift/solver"
)

// Candidate is an isomer with its place in a ranking.
type Candidate struct {
	Isomer
	// Rank starts at 1. Scores equal to 1e-12 relative share a rank: 1, 2, 2, 4.
	Rank int
	// Status says whether the rank is proven.
	Status solver.Status
	// MoreTies marks a candidate that ties with an isomer that Top cut off.
	MoreTies bool
}

// Result is a ranking.
type Result struct {
	// Candidates is empty when the constraints leave no isomer.
	Candidates []Candidate
	// Status is [solver.Optimal], or [solver.BestFound] if the context's deadline
	// ended the search. Each candidate then says whether it is proven.
	Status solver.Status
}

const tieTolerance = 1e-12

func tied(a, b float64) bool {
	return math.Abs(a-b) <= tieTolerance*max(math.Abs(a), math.Abs(b))
}

// number gives ranks to candidates that are in order, and cuts them to the top.
func (r Request) number(candidates []Candidate) []Candidate {
	leader := 0
	for i := range candidates {
		if !tied(candidates[i].Score(), candidates[leader].Score()) {
			leader = i
		}
		candidates[i].Rank = leader + 1
	}
	if r.Top == All || len(candidates) <= r.Top {
		return candidates
	}
	for i := candidates[r.Top].Rank - 1; i < r.Top; i++ {
		candidates[i].MoreTies = true
	}
	return candidates[:r.Top]
}

// sort orders candidates best first. Ties keep their order.
func (r Request) sort(candidates []Candidate) {
	slices.SortStableFunc(candidates, func(a, b Candidate) int {
		if r.Lowest {
			return cmp.Compare(a.Score(), b.Score())
		}
		return cmp.Compare(b.Score(), a.Score())
	})
}
