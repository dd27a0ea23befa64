package molecule

import (
	"iter"
	"slices"
	"strconv"

	"github.com/isosift/isosift/internal/tally"
)

// Sequence says how many of each group an isomer has: carbon groups first, then
// the other elements by symbol, each by rising degree. Absent groups are left out.
type Sequence []GroupCount

// GroupCount is one entry of a [Sequence].
type GroupCount struct {
	Group Group
	Count int
}

// String returns the sequence in the form "CH3=2 CH2=6".
func (s Sequence) String() string {
	text := make([]byte, 0, 64)
	for i, entry := range s {
		if i > 0 {
			text = append(text, ' ')
		}
		text = append(append(text, entry.Group.String()...), '=')
		text = strconv.AppendInt(text, int64(entry.Count), 10)
	}
	return string(text)
}

// Sequences yields each sequence of a formula whose groups meet the constraints
// and whose degrees form a tree, starting with the fewest CH3. Rules on bonds may
// still leave a sequence without an isomer; package screen leaves those out.
func (c Constraints) Sequences(f Formula) iter.Seq[Sequence] {
	return func(yield func(Sequence) bool) {
		allowed := c.Allowed(f)
		if allowed == nil {
			return
		}
		bins := make([]tally.Bin, len(allowed))
		for i, r := range allowed {
			degree := r.Pattern.Degree()
			pool := slices.Index(heavyElements[:], r.Pattern.Element)
			bins[i] = tally.Bin{Pool: pool, Min: r.Min, Max: r.Max, MinDegree: degree, MaxDegree: degree}
		}
		for counts := range tally.All(bins, f.heavy[:]) {
			var sequence Sequence
			for i, count := range counts {
				if count > 0 {
					sequence = append(sequence, GroupCount{allowed[i].Pattern.Group, count})
				}
			}
			if !yield(sequence) {
				return
			}
		}
	}
}
