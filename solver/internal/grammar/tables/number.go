package tables

import (
	"math/big"
	"math/bits"
)

// Number is a count of any size. The zero value is 0. Nearly all counts fit in a word, and are
// then many times quicker than a big.Int.
type Number struct {
	word uint64
	long *big.Int // nil if the count fits in word; if not, word is 0
}

// NumberOf returns a count that fits in a word.
func NumberOf(n uint64) Number { return Number{word: n} }

// numberOfBig takes over n.
func numberOfBig(n *big.Int) Number {
	if n.IsUint64() {
		return Number{word: n.Uint64()}
	}
	return Number{long: n}
}

func (n Number) IsZero() bool { return n == Number{} }

// Word returns the count, if it fits in a word.
func (n Number) Word() (count uint64, fits bool) { return n.word, n.long == nil }

// Big returns a copy of the count.
func (n Number) Big() *big.Int { return new(big.Int).Set(n.view(new(big.Int))) }

// view returns the count for reading, perhaps in some scratch space.
func (n Number) view(scratch *big.Int) *big.Int {
	if n.long != nil {
		return n.long
	}
	return scratch.SetUint64(n.word)
}

func (n Number) Times(other Number) Number {
	if n.long == nil && other.long == nil {
		if high, low := bits.Mul64(n.word, other.word); high == 0 {
			return Number{word: low}
		}
	}
	return numberOfBig(new(big.Int).Mul(n.view(new(big.Int)), other.view(new(big.Int))))
}

func (n Number) Plus(other Number) Number {
	if sum, carry := bits.Add64(n.word, other.word, 0); n.long == nil && other.long == nil && carry == 0 {
		return Number{word: sum}
	}
	return numberOfBig(new(big.Int).Add(n.view(new(big.Int)), other.view(new(big.Int))))
}

// Over divides, and drops any remainder.
func (n Number) Over(divisor uint64) Number {
	if n.long == nil {
		return Number{word: n.word / divisor}
	}
	return numberOfBig(new(big.Int).Quo(n.long, new(big.Int).SetUint64(divisor)))
}

func (n Number) exceeds(other Number) bool {
	if n.long == nil || other.long == nil {
		return other.long == nil && (n.long != nil || n.word > other.word)
	}
	return n.long.Cmp(other.long) > 0
}

// Scratch is the memory in which one goroutine multiplies long numbers.
type Scratch struct{ a, b, product big.Int }

func (s *Scratch) times(a, b Number) *big.Int { return s.product.Mul(a.view(&s.a), b.view(&s.b)) }

// AddProduct adds a × b to a sum in place, so nothing else may hold a copy of the sum yet. The
// scratch space is made when it is first needed.
func (n *Number) AddProduct(a, b Number, scratch **Scratch) {
	high, low := bits.Mul64(a.word, b.word)
	sum, carry := bits.Add64(n.word, low, 0)
	if high|carry == 0 && n.long == nil && a.long == nil && b.long == nil {
		n.word = sum
		return
	}
	if a.IsZero() || b.IsZero() {
		return
	}
	if *scratch == nil {
		*scratch = new(Scratch)
	}
	if n.long == nil {
		n.word, n.long = 0, new(big.Int).SetUint64(n.word)
	}
	n.long.Add(n.long, (*scratch).times(a, b))
}
