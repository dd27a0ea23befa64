package tables

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestNumbersAgreeWithBigInts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func() Number {
		n := new(big.Int).SetUint64(random.Uint64())
		return numberOfBig(n.Rsh(n.Lsh(n, 20), random.UintN(90)))
	}
	var scratch *Scratch
	for range 5000 {
		a, b, sum := draw(), draw(), draw()
		product := new(big.Int).Mul(a.Big(), b.Big())
		want := new(big.Int).Add(sum.Big(), product)
		plain := sum.Plus(a.Times(b))
		sum.AddProduct(a, b, &scratch)
		for _, got := range []Number{sum, plain, plain.Times(NumberOf(3)).Over(3)} {
			if got.Big().Cmp(want) != 0 || (got.long == nil) != want.IsUint64() {
				t.Fatalf("got %v, want %v", got, want)
			}
		}
		if a.exceeds(b) != (a.Big().Cmp(b.Big()) > 0) {
			t.Fatalf("%v and %v are out of order", a, b)
		}
	}
}
