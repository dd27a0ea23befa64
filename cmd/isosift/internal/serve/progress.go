package serve

import (
	"net/http"
	"sync"
	"time"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
)

// progressEvent tells the page that a search is still running.
type progressEvent struct {
	Progress string `json:"progress"`
	// Share is that of the formulas that are done, or 0 where nothing is known.
	Share float64 `json:"share"`
	// Search is the name by which it can be stopped.
	Search string `json:"search"`
}

// withProgress runs some work, and meanwhile sends an event every so often.
func withProgress(w http.ResponseWriter, t *turn, work func(*job.Tracker)) {
	const every = 400 * time.Millisecond
	tracker, ticker, done := job.NewTracker("preparing"), time.NewTicker(every), make(chan struct{})
	var sender sync.WaitGroup
	sender.Go(func() {
		for {
			select {
			case <-done:
				return
			case <-ticker.C:
				writeJSON(w, progressOf(t, tracker))
				_ = http.NewResponseController(w).Flush() // if the client has gone, the turn ends anyway
			}
		}
	})
	defer sender.Wait()
	defer close(done)
	work(tracker)
}

func progressOf(t *turn, tracker *job.Tracker) progressEvent {
	stage, share, facts := tracker.Now()
	e := progressEvent{Progress: stage.Label + ": " + facts, Search: t.name}
	if stage.Parts > 1 {
		e.Share = share
	}
	return e
}
