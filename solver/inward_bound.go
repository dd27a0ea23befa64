package solver

import "math"

// prepareBound works out, for the k-th open cut from each side, what it can weigh.
func (r *remainder) prepareBound() {
	// A side with no arm has room for the leaf at its end.
	left, right := max(int(r.room[0]), -int(r.room[0])), max(int(r.room[1]), -int(r.room[1]))
	r.heaviest[0] = r.fillHeaviest(r.heaviest[0][:0], left, r.internal)
	fromLeft, fromRight := r.heaviest[0], r.heaviest[0]
	if right != left {
		r.heaviest[1] = r.fillHeaviest(r.heaviest[1][:0], right, r.internal)
		fromRight = r.heaviest[1]
	}
	both := fromLeft
	if right != 0 {
		r.heaviest[2] = r.fillHeaviest(r.heaviest[2][:0], left+right, r.internal)
		both = r.heaviest[2]
	}
	r.pairs = r.pairs[:0]
	for k := 0; 2*k <= r.internal; k++ {
		r.pairs = append(r.pairs, cutPair{r.weight - fromRight[r.internal-k], fromLeft[k], r.weight - fromLeft[r.internal-k], fromRight[k], both[2*k]})
	}
}

// fillHeaviest appends, for k from 0 to most, a bound of the weight of any k internal
// vertices with their leaves and with room leaves more.
//
// For any price λ of a leaf, that is at most the k highest of weight + λ·(degree − 2),
// plus λ·room, plus what all leaves weigh above λ. The best λ is the weight of the last
// leaf needed. It falls as k grows, so one pass serves all k. With monotone weights
// the bound is attained.
func (r *remainder) fillHeaviest(out []float64, room, most int) []float64 {
	leaves, lists, extra := r.leaves(), r.lists[:len(r.lists)-1], r.extra
	taken := r.taken[:len(lists)]
	clear(taken)
	var weight float64
	used := 0 // the leaves that outweigh λ
	price := func() float64 {
		if len(leaves) == 0 {
			return 0
		}
		return leaves[min(used, len(leaves)-1)]
	}
	if r.monotone {
		for class, i := 0, 0; ; i++ {
			for ; used < room; used++ {
				weight += leaves[used]
			}
			if out = append(out, weight); len(out) > most {
				return out
			}
			for i == len(lists[class]) {
				class, i = class+1, 0
			}
			weight, room = weight+lists[class][i], room+extra[class]
		}
	}
	best := func() (class int, value float64) {
		λ, value := price(), math.Inf(-1)
		for c, list := range lists {
			if taken[c] < len(list) {
				if v := list[taken[c]] + float64(λ*float64(extra[c])); v > value {
					class, value = c, v
				}
			}
		}
		return class, value
	}
	take := func(class int) {
		weight, room = weight+lists[class][taken[class]], room+extra[class]
		taken[class]++
	}
	for {
		bound := weight + price()*float64(room-used)
		for used < room {
			weight += leaves[used]
			used++
			// At the lower price, a vertex of high degree may have to give way.
			for class := 0; class < len(lists); class++ {
				if taken[class] == 0 || extra[class] == 0 {
					continue
				}
				last := lists[class][taken[class]-1]
				if other, value := best(); value > last+float64(price()*float64(extra[class])) {
					weight, room = weight-last, room-extra[class]
					taken[class]--
					take(other)
					class--
				}
			}
			bound = min(bound, weight+price()*float64(room-used))
		}
		if out = append(out, bound); len(out) > most {
			return out
		}
		class, _ := best()
		take(class)
	}
}

// future returns an upper bound of what the open cuts add, for arms of those weights.
func (r *remainder) future(left, right float64) float64 {
	pairs, bound := r.pairs, 0.0
	if last := len(pairs) - 1; r.internal%2 == 0 {
		bound, pairs = pairs[last].mostLeft(left, r.total), pairs[:last] // the middle cut is its own partner
	}
	if r.room[0] == noArm || r.room[1] == noArm {
		if r.room[0] != noArm {
			bound += pairs[0].mostLeft(left, r.total)
		} else if r.room[1] != noArm {
			bound += pairs[0].mostRight(right, r.total)
		}
		pairs = pairs[1:]
	}
	for i := range pairs {
		bound += pairs[i].most(left, right, r.total)
	}
	return bound
}
