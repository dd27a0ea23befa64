package memo

import (
	"context"
	"errors"
	"testing"
)

// worker counts the work that it could not take over.
type worker struct{ done int }

func (w *worker) sum(ctx context.Context, bytes int, err error, numbers ...int) int {
	sum, _ := Get(For(ctx, "sum", func() []int { return numbers }), func() (sum, _ int, _ error) {
		w.done++
		for _, n := range numbers {
			sum += n
		}
		return sum, bytes, err
	})
	return sum
}

func TestWorkIsHandedOnOnlyWhileItIsUsed(t *testing.T) {
	var w worker
	var earlier *Memo
	for _, step := range []struct {
		numbers   []int
		sum, done int
	}{{[]int{1, 2}, 3, 1}, {[]int{1, 2}, 3, 1}, {[]int{1, 2}, 3, 1}, {[]int{1, 3}, 4, 2}, {[]int{1, 2}, 3, 3}} {
		own := New(10)
		if sum := w.sum(With(t.Context(), own, earlier), 1, nil, step.numbers...); sum != step.sum || w.done != step.done {
			t.Fatalf("%+v: got %d after %d pieces of work", step, sum, w.done)
		}
		earlier = own
	}
}

func TestWhatIsNotKept(t *testing.T) {
	for name, test := range map[string]struct {
		ctx   context.Context
		bytes int
		err   error
	}{
		"without a memo": {t.Context(), 1, nil},
		"too large":      {With(t.Context(), New(10), nil), 11, nil},
		"a failure":      {With(t.Context(), New(10), nil), 1, errors.New("failed")},
	} {
		var w worker
		w.sum(test.ctx, test.bytes, test.err, 1)
		if w.sum(test.ctx, test.bytes, test.err, 1); w.done != 2 {
			t.Errorf("%s: it was kept", name)
		}
	}
}
