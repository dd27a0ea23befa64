package plan

import (
	"context"
	"encoding/binary"
	"fmt"
	"maps"
	"slices"

	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/search"
)

// surroundings is every situation that a vertex can be in, as far as the rules and costs
// can tell. A message is the signals of all judges along one edge. A form sorts the
// messages on its edges of one label into classes that it cannot tell apart. A situation is
// a form with one such class on each of its edges.
//
// Without rules there is one message, and one situation for each form.
type surroundings struct {
	plan   *Plan
	judges judges
	forms  []form

	signals    [][]graphs.Signal // by message and judge
	messageOf  map[string]message
	key        []byte
	situations []*situation
	// said is the messages that some vertex says along the edges of each label.
	said map[label]messageSet
	// visits counts the situations judged so far.
	visits int

	opinions []opinions // by judge
	judged   []judged   // by form
	// scratch space, and the memory of the small slices
	links        []graphs.Link
	signalRoom   []graphs.Signal
	lastSaid     []message // by edge of the form at hand, or -1
	kept         []situation
	result       verdict
	opinionStore store[opinion]
	signalStore  store[graphs.Signal]
	numberStore  store[uint64]
	costStore    store[float64]
	classStore   store[*class]
	messageStore store[message]
}

type message int32

// messageSet holds messages. The value reports that a vertex off the ring says it.
type messageSet map[message]bool

// class is the messages that one form cannot tell apart.
type class struct {
	messages []message       // rising
	heard    []graphs.Signal // by judge
	numbers  []uint64        // of those signals; see opinions
	// fromBranch reports that a branch can say one of them, and not only a ring.
	fromBranch bool
	// slots are the drafts of the slots along which it is heard, by what is said down them.
	slots []slotDraft
}

// judged is what the last round found of one form. If it can hear the same in the next, that stands.
type judged struct {
	classes    [][]*class // by edge
	situations []situation
	said       []saying
	visits     int
}

type saying struct {
	along   label
	message message
}

// situation is a form with what it hears and says along each edge, and its verdict.
type situation struct {
	form    *form
	hears   []*class
	says    []message
	verdict verdict
}

// mostVisits bounds the work of finding the situations, to about a second.
const mostVisits = 400_000

// ErrRules is the error for rules that make too many situations or slot types.
var ErrRules = fmt.Errorf("%w: its rules tell too many surroundings apart", search.ErrTooLarge)

// newSurroundings finds the messages and the situations together, since each follows from
// the other. It iterates from silence to a fixed point. After k rounds a message is right
// about all that lies within k edges, so the rounds come to an end.
func newSurroundings(ctx context.Context, p *Plan, rules []graphs.Rule) (*surroundings, error) {
	judges, err := newJudges(p, rules)
	if err != nil {
		return nil, err
	}
	s := &surroundings{plan: p, judges: judges, messageOf: make(map[string]message), said: make(map[label]messageSet)}
	silence := s.intern(make([]graphs.Signal, len(judges.list)))
	for _, kind := range p.Usable {
		s.forms = append(s.forms, p.formsOf(kind)...)
	}
	for j := range judges.list {
		s.opinions = append(s.opinions, newOpinions(&judges.list[j], len(s.forms)))
	}
	s.judged, s.result.costs = make([]judged, len(s.forms)), make([]float64, len(p.Scorings))
	for i, f := range s.forms {
		s.forms[i].id = i
		for _, l := range f.edges {
			s.said[l] = messageSet{silence: l.ring == offRing}
		}
	}
	for {
		before := s.said
		s.said = make(map[label]messageSet)
		for l := range before {
			s.said[l] = make(messageSet)
		}
		for i := range s.forms {
			if err := s.addSituations(ctx, &s.forms[i], before); err != nil {
				return nil, err
			}
		}
		if maps.EqualFunc(before, s.said, maps.Equal) {
			break
		}
	}
	count := 0
	for _, j := range s.judged {
		count += len(j.situations)
	}
	s.situations = make([]*situation, 0, count)
	for _, j := range s.judged {
		for i := range j.situations {
			if !UsableCost(Largest(j.situations[i].verdict.costs)) {
				return nil, errCost
			}
			s.situations = append(s.situations, &j.situations[i])
		}
	}
	return s, nil
}

func (s *surroundings) keyOf(signals []graphs.Signal) []byte {
	s.key = s.key[:0]
	for _, signal := range signals {
		s.key = binary.AppendUvarint(s.key, uint64(signal))
	}
	return s.key
}

func (s *surroundings) intern(signals []graphs.Signal) message {
	key := s.keyOf(signals)
	m, known := s.messageOf[string(key)]
	if !known {
		m = message(len(s.signals))
		s.messageOf[string(key)] = m
		s.signals = append(s.signals, slices.Clone(signals))
	}
	return m
}

// classes sorts the messages that can reach a form along edges of one label.
func (s *surroundings) classes(f *form, l label, messages messageSet) []*class {
	var all []*class
	classOf := make(map[string]*class)
	for _, m := range slices.Sorted(maps.Keys(messages)) {
		heard := append(s.signalRoom[:0], s.signals[m]...)
		s.signalRoom = heard
		for i := range s.judges.list {
			if j := &s.judges.list[i]; !j.sees(f) {
				heard[i] = 0
			} else if j.hear != nil {
				heard[i] = j.hear(s.plan.vertexOf(f), l.edge(), heard[i])
			}
		}
		c := classOf[string(s.keyOf(heard))]
		if c == nil {
			c = &class{heard: s.signalStore.copyOf(heard), numbers: s.numberStore.take(len(heard))}
			for j, signal := range heard {
				if s.judges.list[j].sees(f) {
					c.numbers[j] = s.opinions[j].numberOf(signal)
				}
			}
			classOf[string(s.key)], all = c, append(all, c)
		}
		c.messages = append(c.messages, m)
		c.fromBranch = c.fromBranch || messages[m]
	}
	return all
}

// addSituations finds the situations of a form, and notes what they say.
func (s *surroundings) addSituations(ctx context.Context, f *form, messages map[label]messageSet) error {
	classes := make([][]*class, len(f.edges))
	for i, l := range f.edges {
		if i > 0 && l == f.edges[i-1] {
			classes[i] = classes[i-1]
		} else {
			classes[i] = s.classes(f, l, messages[l])
		}
	}
	found := &s.judged[f.id]
	soundsAlike := func(a, b *class) bool { return a.fromBranch == b.fromBranch && slices.Equal(a.heard, b.heard) }
	if found.classes != nil && slices.EqualFunc(found.classes, classes, func(a, b []*class) bool { return slices.EqualFunc(a, b, soundsAlike) }) {
		for edge := range classes {
			for i, c := range classes[edge] {
				found.classes[edge][i].messages = c.messages
			}
		}
		if s.visits += found.visits; s.visits > mostVisits {
			return ErrRules
		}
	} else {
		*found, s.kept = judged{classes: classes}, s.kept[:0]
		if err := s.judge(ctx, f, classes); err != nil {
			return err
		}
		found.situations = slices.Clone(s.kept)
	}
	for _, x := range found.said {
		s.said[x.along][x.message] = s.said[x.along][x.message] || f.ring == offRing
	}
	return nil
}

// judge visits a form under each multiset of the classes that it can hear.
func (s *surroundings) judge(ctx context.Context, f *form, classes [][]*class) error {
	hears := make([]*class, len(f.edges))
	s.lastSaid = slices.Repeat([]message{-1}, len(f.edges))
	// Only a vertex off the ring has an edge that leads to it, and at most one.
	var choose func(edge, least int, towardsRing bool) error
	choose = func(edge, least int, towardsRing bool) error {
		if edge == len(hears) {
			return s.visit(ctx, f, hears)
		}
		if edge > 0 && f.edges[edge] != f.edges[edge-1] {
			least = 0
		}
		for i := least; i < len(classes[edge]); i++ {
			hears[edge] = classes[edge][i]
			fromRing := f.edges[edge].ring == offRing && !hears[edge].fromBranch
			if fromRing && towardsRing {
				continue
			}
			if err := choose(edge+1, i, towardsRing || fromRing); err != nil {
				return err
			}
		}
		return nil
	}
	return choose(0, 0, f.ring != offRing)
}

// visit shows one situation to all judges, notes what it says, and keeps it if it is allowed.
func (s *surroundings) visit(ctx context.Context, f *form, hears []*class) error {
	found := &s.judged[f.id]
	s.visits++
	found.visits++
	if s.visits > mostVisits {
		return ErrRules
	}
	if s.visits%1024 == 0 && ctx.Err() != nil {
		return ctx.Err()
	}
	judges := s.judges.list
	said := slices.Grow(s.signalRoom[:0], len(hears)*len(judges))[:len(hears)*len(judges)] // by edge and judge
	s.signalRoom = said
	clear(said)
	result := &s.result
	result.excluded, result.flags = false, 0
	clear(result.costs)
	// The edges of a ring rule out the most situations, so they are looked at before any cost.
	for edge := 0; edge < 2 && f.ring != offRing && s.plan.HasRing(); edge++ {
		other := int(hears[edge].heard[s.judges.ofEdges[f.ring]])
		result.excluded = result.excluded || !s.plan.Allows(Edge{f.edges[edge].order, f.kind, other})
	}
	for j := range judges {
		if !judges[j].sees(f) {
			continue
		}
		if result.excluded && judges[j].says != nil {
			signal := judges[j].says(s.plan.vertexOf(f))
			for i := range hears {
				said[i*len(judges)+j] = signal
			}
			continue
		}
		o := s.opinionOf(j, f, hears)
		judges[j].apply(o, f, hears, result)
		for i, signal := range o.said {
			said[i*len(judges)+j] = signal
		}
	}
	for i, l := range f.edges {
		// Most situations say along an edge just what the one before did.
		own, last := said[i*len(judges):][:len(judges)], s.lastSaid[i]
		if last < 0 || !slices.Equal(own, s.signals[last]) {
			s.lastSaid[i] = s.intern(own)
			found.said = append(found.said, saying{l, s.lastSaid[i]})
		}
	}
	if !result.excluded {
		own := verdict{costs: s.costStore.copyOf(result.costs), flags: result.flags}
		s.kept = append(s.kept, situation{f, s.classStore.copyOf(hears), s.messageStore.copyOf(s.lastSaid), own})
	}
	return nil
}

func (c *class) has(m message) bool {
	_, found := slices.BinarySearch(c.messages, m)
	return found
}

// repeats reports whether an edge is just like the one before it.
func (s *situation) repeats(edge int) bool { return edge > 0 && s.hears[edge] == s.hears[edge-1] }
