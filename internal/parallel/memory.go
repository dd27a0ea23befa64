package parallel

import (
	"errors"
	"sync"
)

// Memory shares one budget among jobs that run side by side.
type Memory struct {
	Bytes   int64
	Workers int
	// TooLarge is the error with which a job says that it needs more.
	TooLarge error

	alone sync.RWMutex
}

// Run gives job one worker's share of the budget and, if that is too little, runs
// it again alone with all of it. So whether a job fits never depends on the number
// of workers.
func (m *Memory) Run(job func(bytes int64) error) error {
	m.alone.RLock()
	err := job(max(1, m.Bytes/int64(m.Workers)))
	m.alone.RUnlock()
	if m.Workers == 1 || !errors.Is(err, m.TooLarge) {
		return err
	}
	m.alone.Lock()
	defer m.alone.Unlock()
	return job(m.Bytes)
}
