package solver

// cutPair is what is known of two backbone cuts of a partly built caterpillar, one
// seen from the left end and one from the right: the least and the most weight that
// each can still have on its outer side, and the most that both can have together.
type cutPair struct {
	leftLow, leftHigh, rightLow, rightHigh, together float64
}

// cutValue is what an edge adds in a tree of total weight m, with s on one side.
func cutValue(s, m float64) float64 { return s * (m - s) }

func clamp(x, low, high float64) float64 {
	if x > high {
		return high
	} else if x < low {
		return low
	}
	return x
}

// most returns the most that both cuts can add, when left and right more weight lie
// outside them. Each wants half of the total; if that is too much for the two, they
// share as evenly as they can.
func (c *cutPair) most(left, right, m float64) float64 {
	leftLow, leftHigh, rightLow, rightHigh := left+c.leftLow, left+c.leftHigh, right+c.rightLow, right+c.rightHigh
	a, b := clamp(m/2, leftLow, leftHigh), clamp(m/2, rightLow, rightHigh)
	if together := left + right + c.together; a+b > together {
		a = clamp(clamp(together/2, together-rightHigh, together-rightLow), leftLow, leftHigh)
		b = together - a
	}
	return cutValue(a, m) + cutValue(b, m)
}

// mostLeft is most for the left cut alone.
func (c *cutPair) mostLeft(left, m float64) float64 {
	return cutValue(clamp(m/2, left+c.leftLow, left+c.leftHigh), m)
}

// mostRight is most for the right cut alone.
func (c *cutPair) mostRight(right, m float64) float64 {
	return cutValue(clamp(m/2, right+c.rightLow, right+c.rightHigh), m)
}

// roundingAllowance is more than rounding can take from a sum of cut values.
func (s *sorted) roundingAllowance() float64 { return 4e-15 * float64(s.internal) * s.total * s.total }
