// Package memo lets a search take over what an earlier one has worked out. The page uses it, since
// most of its questions differ from the one before only in the ends of a window.
//
// A [Memo] travels in a context, from the caller who keeps it, past the code that can say what a piece
// of work depends on ([For]), to the code that does the work ([Get]). Without one, nothing is kept.
package memo

import (
	"context"
	"reflect"
	"slices"
	"sync"
)

// Memo is what one question has worked out. It is safe for concurrent use.
type Memo struct {
	mutex   sync.Mutex
	entries map[string][]entry // by topic
	room    int                // in bytes
}

// entry is a value with all that it depends on. Searches may share the value, so it must be safe for that.
type entry struct {
	key, value any
	bytes      int
}

// New returns a memo that keeps values until they fill so many bytes.
func New(bytes int) *Memo { return &Memo{entries: make(map[string][]entry), room: bytes} }

// scope is what a context holds.
type scope struct {
	own, earlier *Memo
	topic        string
	key          any
}

type scopeKey struct{}

// With returns a context in which values are taken from an earlier memo, if there is one, and kept in another.
func With(ctx context.Context, own, earlier *Memo) context.Context {
	return context.WithValue(ctx, scopeKey{}, scope{own: own, earlier: earlier})
}

// For returns the context for one piece of work. Its key holds all that the work depends on, and is
// compared deeply with the others of its topic.
func For[K any](ctx context.Context, topic string, key func() K) context.Context {
	s, found := ctx.Value(scopeKey{}).(scope)
	if !found {
		return ctx
	}
	s.topic, s.key = topic, key()
	return context.WithValue(ctx, scopeKey{}, s)
}

// Get returns the value that is kept for the context's key, or else does the work, which also
// says how many bytes its value takes. A failure is not kept.
func Get[V any](ctx context.Context, work func() (value V, bytes int, err error)) (V, error) {
	s, _ := ctx.Value(scopeKey{}).(scope)
	if s.key == nil {
		value, _, err := work()
		return value, err
	}
	if e, found := s.own.find(s.topic, s.key); found {
		return e.value.(V), nil
	}
	e, found := s.earlier.find(s.topic, s.key)
	if !found {
		value, bytes, err := work()
		if err != nil {
			return value, err
		}
		e = entry{s.key, value, bytes}
	}
	s.own.keep(s.topic, e)
	return e.value.(V), nil
}

func (m *Memo) find(topic string, key any) (entry, bool) {
	if m == nil {
		return entry{}, false
	}
	m.mutex.Lock()
	defer m.mutex.Unlock()
	i := slices.IndexFunc(m.entries[topic], func(e entry) bool { return reflect.DeepEqual(e.key, key) })
	if i < 0 {
		return entry{}, false
	}
	return m.entries[topic][i], true
}

func (m *Memo) keep(topic string, e entry) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if e.bytes <= m.room {
		m.entries[topic], m.room = append(m.entries[topic], e), m.room-e.bytes
	}
}
