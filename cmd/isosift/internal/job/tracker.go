package job

import (
	"sync"
	"time"
)

// Tracker follows the stages of some work, for a display that a timer draws. It is safe for concurrent use.
type Tracker struct {
	mutex sync.Mutex
	began time.Time
	stage Stage
	since time.Time // when the stage began
	share float64
}

// NewTracker starts the clock, with a first stage.
func NewTracker(label string) *Tracker {
	now := time.Now()
	return &Tracker{began: now, stage: Stage{Label: label}, since: now}
}

// Begin starts a stage, and returns the function that is told what share of it is done.
func (t *Tracker) Begin(stage Stage) func(share float64) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	t.stage, t.since, t.share = stage, time.Now(), 0
	return func(share float64) {
		t.mutex.Lock()
		defer t.mutex.Unlock()
		if t.stage == stage {
			t.share = share
		}
	}
}

// Now returns the stage, the share of it that is done, and the words for what is known of it.
func (t *Tracker) Now() (stage Stage, share float64, facts string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return t.stage, t.share, t.stage.Facts(t.share, time.Since(t.began), time.Since(t.since))
}
