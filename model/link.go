package model

import (
	"cmp"
	"errors"
	"fmt"
	"math"
)

// Link turns a model's sum into its prediction. It never falls, so it keeps the order of
// the sums. The zero value changes nothing.
type Link struct {
	// Exponential makes the prediction exp(sum) + Shift. For a temperature in °C, a shift of
	// -273.15 makes the sum the logarithm of that in kelvin.
	Exponential bool
	Shift       float64
	// Ceiling turns an exponential link over, to Shift − exp(−sum). Predictions then level
	// off below Shift, as octane numbers do.
	Ceiling bool
	// Span, if above 0, gives a ceiling link a floor that far below. The prediction is then the
	// logistic function Shift − Span/(1 + exp(sum)). It needs format version 3.
	Span float64
}

// largestExponent keeps a prediction finite for a molecule far outside any domain.
const largestExponent = 700

// Apply returns the prediction for a sum.
func (l Link) Apply(sum float64) float64 {
	if !l.Exponential {
		return sum
	}
	if l.Span > 0 {
		return l.Shift - l.Span/(1+math.Exp(min(sum, largestExponent)))
	}
	if l.Ceiling {
		return l.Shift - math.Exp(min(-sum, largestExponent))
	}
	return math.Exp(min(sum, largestExponent)) + l.Shift
}

// Invert returns the sum that gives a prediction, or -Inf if every prediction is higher,
// or +Inf if every prediction is lower.
func (l Link) Invert(value float64) float64 {
	if !l.Exponential {
		return value
	}
	if l.Span > 0 {
		below := min(max(0, l.Shift-value), l.Span)
		return math.Log((l.Span - below) / below)
	}
	if l.Ceiling {
		return -math.Log(max(0, l.Shift-value))
	}
	return math.Log(max(0, value-l.Shift))
}

func (l Link) applyToSum(s Sum) Sum {
	if !l.Exponential {
		return s
	}
	value := l.Apply(s.Value)
	slope := math.Abs(value - l.Shift)
	return Sum{Value: value, Rounding: slope * (min(1, s.Rounding) + termRounding)}
}

func (l Link) validate() error {
	if !l.Exponential && l.Shift != 0 {
		return errors.New("link: only an exponential link has a shift")
	}
	if !l.Exponential && l.Ceiling {
		return errors.New("link: only an exponential link has a ceiling")
	}
	if l.Span < 0 || l.Span > 0 && !l.Ceiling {
		return errors.New("link: only a logistic link has a span, which must be above 0")
	}
	if err := cmp.Or(checkCoefficient(l.Shift), checkCoefficient(l.Span)); err != nil {
		return fmt.Errorf("link: %w", err)
	}
	return nil
}
