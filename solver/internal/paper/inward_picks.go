package paper

import (
	"math"
	"slices"
)

// picks gives the gains of weights that are not monotone exactly. [remainder.appendPricedGains]
// is quicker, but may count a fraction of a vertex with a fraction of its leaves. That is off by
// little at each cut, and yet by far more in all than the best trees differ.
//
// A joint is a vertex of degree 2, and a fork is one of more. A pick is some unplaced forks. All
// picks of as many forks that bring as much room take the same leaves, so only the heaviest matters.
type picks struct {
	// heaviest holds a row for each number of forks, from 0. A row holds the weight of the
	// heaviest pick, or −Inf, by the room that it brings beyond one leaf for each fork.
	heaviest []float64
	columns  int
	// leaves and joints are the weights of the heaviest 0, 1, 2... of each.
	leaves, joints []float64
}

// mostPicks bounds the table, which is made anew for each core.
const mostPicks = 1 << 13

// load makes the table of a remainder, and reports false if it would be too large.
func (p *picks) load(r *remainder) bool {
	brings := r.classes.room[:r.classes.leafClass()]
	rows := 1
	p.columns = 1
	for class, room := range brings {
		if room > 0 {
			rows += len(r.unplaced[class])
			p.columns += len(r.unplaced[class]) * (room - 1)
		}
	}
	if rows*p.columns > mostPicks {
		return false
	}
	p.heaviest = slices.Grow(p.heaviest[:0], rows*p.columns)[:rows*p.columns]
	for i := range p.heaviest {
		p.heaviest[i] = math.Inf(-1)
	}
	p.heaviest[0] = 0
	p.leaves, p.joints = appendRunningSums(p.leaves[:0], r.leaves()), append(p.joints[:0], 0)
	last := 0 // the last cell that holds a pick
	for class, room := range brings {
		if room == 0 {
			p.joints = appendRunningSums(p.joints[:0], r.unplaced[class])
			continue
		}
		stride := p.columns + room - 1 // one more fork of the class leads this many cells on
		p.addForks(r.unplaced[class], stride, last)
		last += stride * len(r.unplaced[class])
	}
	return true
}

// addForks extends each pick, up to the last, by the first one, two and so on of some forks.
func (p *picks) addForks(forks []float64, stride, last int) {
	for from := last; from >= 0; from-- {
		weight, to := p.heaviest[from], from
		if math.IsInf(weight, -1) {
			continue
		}
		for _, fork := range forks {
			weight, to = weight+fork, to+stride
			if weight > p.heaviest[to] {
				p.heaviest[to] = weight
			}
		}
	}
}

// appendGains is [remainder.appendGains], and its bounds are attained.
func (p *picks) appendGains(gains []float64, room int) []float64 {
	rows := len(p.heaviest) / p.columns
	first := len(gains)
	gains = append(gains, make([]float64, rows+len(p.joints)-1)...)
	for forks := range rows {
		withLeaves := 0.0
		leaves := p.leaves[room+forks:]
		for extra, weight := range p.heaviest[forks*p.columns:][:p.columns] {
			if weight+leaves[extra] > withLeaves {
				withLeaves = weight + leaves[extra]
			}
		}
		withJoints := gains[first+forks:]
		for count, joints := range p.joints {
			if withLeaves+joints > withJoints[count] {
				withJoints[count] = withLeaves + joints
			}
		}
	}
	return gains
}

// appendRunningSums appends the sums of the first 0, 1, 2... weights.
func appendRunningSums(sums, weights []float64) []float64 {
	sum := 0.0
	for _, w := range weights {
		sums = append(sums, sum)
		sum += w
	}
	return append(sums, sum)
}
