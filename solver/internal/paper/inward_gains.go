package paper

import "math"

// tabulateGains fills onLeft, onRight and onBoth.
func (r *remainder) tabulateGains() {
	r.hasPicks = r.classes.exactGains && r.picks.load(r)
	left, right := r.core.leavesWanted(leftSide), r.core.leavesWanted(rightSide)
	r.onLeft = r.appendGains(r.onLeft[:0], left)
	if right == left {
		r.onRight = append(r.onRight[:0], r.onLeft...)
	} else {
		r.onRight = r.appendGains(r.onRight[:0], right)
	}
	if right == 0 {
		r.onBoth = append(r.onBoth[:0], r.onLeft...)
	} else {
		r.onBoth = r.appendGains(r.onBoth[:0], left+right)
	}
}

// appendGains appends, for each k from 0, an upper bound of the weight of any k unplaced
// internal vertices with their leaves and with room leaves more.
func (r *remainder) appendGains(gains []float64, room int) []float64 {
	if r.classes.monotone {
		return r.appendMonotoneGains(gains, room)
	}
	if r.hasPicks {
		return r.picks.appendGains(gains, room)
	}
	return r.appendPricedGains(gains, room)
}

// appendMonotoneGains takes the vertices in their order, since the heaviest also bring
// the most room. Its bounds are attained.
func (r *remainder) appendMonotoneGains(gains []float64, room int) []float64 {
	leaves := r.leaves()
	weight := 0.0
	for _, leaf := range leaves[:room] {
		weight += leaf
	}
	leaves = leaves[room:]
	gains = append(gains, weight)
	for class, brings := range r.classes.room[:r.classes.leafClass()] {
		for _, vertex := range r.unplaced[class] {
			weight += vertex
			for _, leaf := range leaves[:brings] {
				weight += leaf
			}
			leaves = leaves[brings:]
			gains = append(gains, weight)
		}
	}
	return gains
}

// appendPricedGains serves where a light vertex may be the better choice for the leaves
// that it holds.
//
// Put any price on a leaf, and let a vertex be worth its weight plus the price of the room
// that it brings. The gain is then at most the k highest worths, plus the price of the
// given room, plus what all leaves weigh above the price. The best price is the weight of
// the last leaf needed. It falls as k grows, so one pass serves all k.
func (r *remainder) appendPricedGains(gains []float64, room int) []float64 {
	internal := r.classes.leafClass()
	b := basket{
		unplaced: r.unplaced[:internal],
		brings:   r.classes.room[:internal],
		taken:    r.taken[:internal],
		leaves:   r.leaves(),
		room:     room,
	}
	clear(b.taken)
	if len(b.leaves) > 0 {
		b.price = b.leaves[0]
	}
	for {
		gain := b.bound()
		for b.room > 0 {
			b.takeLeaf()
			b.trade()
			gain = min(gain, b.bound())
		}
		gains = append(gains, gain)
		if len(gains) > r.internal {
			return gains
		}
		class, _ := b.worthiest()
		b.take(class)
	}
}

// basket is the internal vertices of the highest worth at a price, with the leaves that
// outweigh the price.
type basket struct {
	unplaced [][]float64 // by internal class: the weights to choose from
	brings   []int       // by internal class: the room of a vertex
	taken    []int       // by internal class: how many are in the basket
	leaves   []float64   // those not in the basket, falling
	price    float64
	weight   float64 // of all in the basket
	room     int     // not yet filled; negative after a trade for less room
}

func (b *basket) bound() float64 { return b.weight + b.price*float64(b.room) }

// worth returns the worth of the i-th vertex of a class. The conversion forbids a fused
// multiply-add, so that a vertex has one worth wherever it is compared.
func (b *basket) worth(class, i int) float64 {
	return b.unplaced[class][i] + float64(b.price*float64(b.brings[class]))
}

// worthiest returns the class and the worth of the best vertex outside the basket.
func (b *basket) worthiest() (best int, highest float64) {
	highest = math.Inf(-1)
	for class, taken := range b.taken {
		if taken == len(b.unplaced[class]) {
			continue
		}
		worth := b.worth(class, taken)
		if worth > highest {
			best, highest = class, worth
		}
	}
	return best, highest
}

func (b *basket) take(class int) {
	b.weight += b.unplaced[class][b.taken[class]]
	b.room += b.brings[class]
	b.taken[class]++
}

func (b *basket) putBack(class int) {
	b.taken[class]--
	b.weight -= b.unplaced[class][b.taken[class]]
	b.room -= b.brings[class]
}

// takeLeaf takes the heaviest leaf, and lowers the price to the weight of the next.
func (b *basket) takeLeaf() {
	b.weight += b.leaves[0]
	b.room--
	b.leaves = b.leaves[1:]
	if len(b.leaves) > 0 {
		b.price = b.leaves[0]
	}
}

// trade replaces the vertices that a lower price has made worth less than one outside.
func (b *basket) trade() {
	for class, brings := range b.brings {
		for brings > 0 && b.taken[class] > 0 {
			other, worth := b.worthiest()
			if worth <= b.worth(class, b.taken[class]-1) {
				break
			}
			b.putBack(class)
			b.take(other)
		}
	}
}
