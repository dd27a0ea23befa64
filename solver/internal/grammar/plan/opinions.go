package plan

import "github.com/isosift/isosift/solver/graphs"

// A situation differs from most others in what only one or two judges hear, and each is met again in
// every round. So a judge is asked about each thing that it can hear only once.

// opinion is what one judge makes of a form that hears something.
type opinion struct {
	said   []graphs.Signal // by edge
	passed bool            // for a rule
	cost   float64         // for a cost
}

// opinions is what one judge has said so far.
type opinions struct {
	judge *judge
	// numbers gives each signal that it has heard a small number.
	numbers map[graphs.Signal]uint64
	// byForm holds the opinions by the numbers that are heard along a form's edges.
	byForm []map[uint64]*opinion
	// last is the opinion that was last asked for, as it mostly is again.
	last     *opinion
	lastForm *form
	lastKey  uint64
}

// numberBits is the room for the number of one signal in a key.
const numberBits = 12

func newOpinions(j *judge, forms int) opinions {
	return opinions{judge: j, numbers: make(map[graphs.Signal]uint64), byForm: make([]map[uint64]*opinion, forms)}
}

func (o *opinions) numberOf(heard graphs.Signal) uint64 {
	number, known := o.numbers[heard]
	if !known {
		number = uint64(len(o.numbers))
		o.numbers[heard] = number
	}
	return number
}

// keyOf packs the numbers that judge number j hears into one, if they fit. A judge that says the same along
// every edge gives the same opinion whichever of two like edges hears what, so those are put in order.
func (o *opinions) keyOf(j int, f *form, hears []*class) (key uint64, fits bool) {
	var numbers [64 / numberBits]uint64
	if len(hears) > len(numbers) || len(o.numbers) > 1<<numberBits {
		return 0, false
	}
	for edge, c := range hears {
		numbers[edge] = c.numbers[j]
		for i := edge; o.judge.says != nil && i > 0 && f.edges[i-1] == f.edges[i] && numbers[i-1] > numbers[i]; i-- {
			numbers[i-1], numbers[i] = numbers[i], numbers[i-1]
		}
	}
	for _, number := range numbers[:len(hears)] {
		key = key<<numberBits | number
	}
	return key, true
}

// opinionOf returns that of judge number j on a form that hears some classes.
func (s *surroundings) opinionOf(j int, f *form, hears []*class) *opinion {
	o := &s.opinions[j]
	key, keyFits := o.keyOf(j, f, hears)
	if keyFits && (o.lastForm != f || o.lastKey != key) {
		o.last, o.lastForm, o.lastKey = o.byForm[f.id][key], f, key
	}
	if keyFits && o.last != nil {
		return o.last
	}
	s.links = s.links[:0]
	for i, c := range hears {
		s.links = append(s.links, graphs.Link{Edge: f.edges[i].edge(), Heard: c.heard[j]})
	}
	fresh := &s.opinionStore.take(1)[0]
	fresh.said = s.signalStore.take(len(hears))
	o.judge.visit(s.plan.vertexOf(f), s.links, fresh)
	for i, l := range s.links {
		if o.judge.only == everywhere || l.InRing {
			fresh.said[i] = l.Said
		}
	}
	if o.byForm[f.id] == nil {
		o.byForm[f.id] = make(map[uint64]*opinion)
	}
	if keyFits {
		o.byForm[f.id][key], o.last = fresh, fresh
	}
	return fresh
}

// store hands out small slices that are cut from large ones, which saves most allocations.
type store[T any] struct{ free []T }

// take returns so many zero values.
func (s *store[T]) take(n int) []T {
	if len(s.free) < n {
		s.free = make([]T, max(n, 256))
	}
	taken := s.free[:n:n]
	s.free = s.free[n:]
	return taken
}

func (s *store[T]) copyOf(values []T) []T { return append(s.take(len(values))[:0], values...) }
