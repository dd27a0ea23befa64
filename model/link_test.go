package model_test

import (
	"math"
	"testing"

	"github.com/isosift/isosift/model"
)

func TestCeilingLink(t *testing.T) {
	ron, err := model.Builtin("ron")
	if err != nil || !ron.Link.Ceiling {
		t.Fatalf("ron should have a ceiling: %v", err)
	}
	link := model.Link{Exponential: true, Ceiling: true, Shift: 130}
	sum := -math.Log(30)
	if got := link.Apply(sum); math.Abs(got-100) > 1e-12 {
		t.Errorf("Apply: got %v, want 100", got)
	}
	if got := link.Invert(100); math.Abs(got-sum) > 1e-12 {
		t.Errorf("Invert: got %v, want %v", got, sum)
	}
	if got := link.Invert(131); !math.IsInf(got, 1) {
		t.Errorf("above the ceiling: got %v, want +Inf", got)
	}
}

func TestLogisticLink(t *testing.T) {
	link := model.Link{Exponential: true, Ceiling: true, Shift: 130, Span: 200}
	for value, sum := range map[float64]float64{30: 0, 80: math.Log(3), 130: math.Inf(1), 131: math.Inf(1), -70: math.Inf(-1), -71: math.Inf(-1)} {
		if got := link.Invert(value); got != sum && math.Abs(got-sum) > 1e-12 {
			t.Errorf("Invert(%v): got %v, want %v", value, got, sum)
		}
		if got, want := link.Apply(sum), min(max(value, -70), 130); math.Abs(got-want) > 1e-12 {
			t.Errorf("Apply(%v): got %v, want %v", sum, got, want)
		}
	}
}
