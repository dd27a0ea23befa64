package job

import (
	"testing"
	"time"
)

func TestAStageTellsOnlyWhatIsKnown(t *testing.T) {
	for want, stage := range map[string]Stage{
		"1m10s":                            {},
		"1m10s, 63 of 252 formulas done":   {Parts: 252, Noun: "formula"},
		"1m10s, 25%, about 3 minutes left": {Steady: true},
	} {
		if got := stage.Facts(0.25, 70500*time.Millisecond, time.Minute); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
