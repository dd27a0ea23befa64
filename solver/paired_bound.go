package solver

import (
	"cmp"
	"slices"
)

// pairedBound returns an upper bound of the VWWI for any weights, in linear time.
//
// Some caterpillar is optimal. The k-th cuts from its two ends together cut off 2k
// backbone vertices with their leaves. Those weigh no more than the 2k heaviest
// internal vertices plus the heaviest leaves that the 2k highest degrees can hold,
// and by concavity the two cuts score most when they share that weight evenly. For
// monotone weights the heaviest vertices are those of highest degree, and this is
// the paper's closed form.
func pairedBound(kinds []Vertices) float64 {
	var internal, leaves []Vertices
	var total sum
	backbone := 0
	for _, k := range kinds {
		if k.Count == 0 {
			continue
		}
		weight := float64(k.Count) * k.Weight
		total.add(weight)
		if k.Degree > 1 {
			internal, backbone = append(internal, k), backbone+k.Count
		} else {
			leaves = append(leaves, k)
		}
	}
	m := total.value()
	var bound sum
	for _, leaf := range leaves {
		bound.add(float64(leaf.Count) * leaf.Weight * ((total.high - leaf.Weight) + total.low))
	}
	if backbone == 0 {
		return bound.value() / 2 // the two leaves share their edge
	}
	heaviestFirst := func(a, b Vertices) int { return cmp.Compare(b.Weight, a.Weight) }
	byWeight := vertexQueue(slices.SortedFunc(slices.Values(internal), heaviestFirst))
	byDegree := vertexQueue(slices.SortedFunc(slices.Values(internal), func(a, b Vertices) int { return b.Degree - a.Degree }))
	heavyLeaves := vertexQueue(slices.SortedFunc(slices.Values(leaves), heaviestFirst))
	var outside sum
	outside.add(heavyLeaves.next().Weight + heavyLeaves.next().Weight)
	for k := 1; 2*k < backbone; k++ {
		for range 2 {
			outside.add(byWeight.next().Weight)
			for range byDegree.next().Degree - 2 {
				outside.add(heavyLeaves.next().Weight)
			}
		}
		side := outside.value() / 2
		bound.add(2 * side * (m - side))
	}
	if backbone%2 == 0 {
		bound.add(m * m / 4)
	}
	return bound.value()
}

// vertexQueue hands out vertices one at a time.
type vertexQueue []Vertices

func (q *vertexQueue) next() Vertices {
	first := &(*q)[0]
	if first.Count--; first.Count == 0 {
		*q = (*q)[1:]
	}
	return *first
}
