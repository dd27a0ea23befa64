package job

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"sync"
	"sync/atomic"
	"time"

	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// A count under conditions may have to walk through the isomers that pass, one by one. How long
// that takes follows from its pace, and from an estimate of how many there are.

const (
	// paceTime is how long a walk goes on before its end is forecast.
	paceTime = 500 * time.Millisecond
	// forecastTime is the longest that the estimate behind a forecast may take, and
	// forecastPrecision is all that it needs.
	forecastTime      = 3 * time.Second
	forecastPrecision = 0.2
	// A count that will take longCount gets a note, and one that will take endlessCount is refused.
	longCount, endlessCount = time.Minute, 24 * time.Hour
)

// errEndless is wrapped, beside [solver.ErrTooLarge], by the error of a count that would take days.
var errEndless = fmt.Errorf("%w", solver.ErrTooLarge)

// countWatched is [Task.Count], with a forecast if it walks for long. A task that has a timeout
// ends by that, and so is never refused.
func (j *Job) countWatched(ctx context.Context, task Task) (*big.Int, error) {
	counting, stop := context.WithCancelCause(ctx)
	var walked atomic.Uint64
	walking := make(chan struct{})
	beginWalk := sync.OnceFunc(func() { close(walking) })
	watched := task
	watched.Request.Walked = func(isomers uint64) {
		walked.Add(isomers)
		beginWalk()
	}
	var watcher sync.WaitGroup
	watcher.Go(func() {
		select {
		case <-walking:
			if err := j.forecast(counting, task, &walked); err != nil {
				stop(err)
			}
		case <-counting.Done():
		}
	})
	count, err := watched.Count(counting)
	if cause := context.Cause(counting); err != nil && errors.Is(cause, errEndless) {
		err = cause
	}
	stop(nil)
	watcher.Wait()
	return count, err
}

// forecast returns an error if the walk would take days, and tells of one that will take minutes.
func (j *Job) forecast(ctx context.Context, task Task, walked *atomic.Uint64) error {
	began, before := time.Now(), walked.Load()
	select {
	case <-time.After(paceTime):
	case <-ctx.Done():
		return nil
	}
	limited, cancel := context.WithTimeout(ctx, forecastTime)
	defer cancel()
	task.Request.Settings.Progress = nil
	estimate, err := screen.EstimateCount(limited, task.Request, task.Formulas, forecastPrecision, DefaultSeed)
	if err != nil || estimate.Passed == 0 {
		return nil // without a forecast, the count just goes on
	}
	isomers, _ := estimate.Count.Float64()
	seconds := time.Since(began).Seconds() * isomers / float64(max(1, walked.Load()-before))
	facts := fmt.Sprintf("about %s isomers pass, and an exact count of them", roughly(isomers))
	if seconds > endlessCount.Seconds() && task.Timeout == 0 {
		return fmt.Errorf("%s: %w: %s would take about %s; --estimate gives their number to ±2%% in seconds", task.Label(), errEndless, facts, roughTime(seconds))
	}
	if seconds > longCount.Seconds() {
		j.notify(fmt.Sprintf("%s: %s will take about %s; --estimate gives their number to ±2%% in seconds", task.Label(), facts, roughTime(seconds)))
	}
	return nil
}
