package plan

import (
	"encoding/binary"
	"maps"
	"slices"

	"github.com/isosift/isosift/solver/graphs"
)

// RingSteps says how the sites of a ring may follow each other. Going round the ring, a
// link is an edge with the messages that pass along it, and a step is a site that leads
// from one link to the next. A ring is a closed walk of steps:
//
//	── link 0 ──( step: a site )── link 1 ──( step )── link 2 ··· ── link 0
//
// Without rules or multiple edges there is one link and one step.
type RingSteps struct {
	Steps []Step
	From  [][]int // the steps that leave each link
	// Mirror is each link as it looks going round the other way.
	Mirror []int
	// Needed is the flags that the sites must raise between them.
	Needed Flags
}

type Step struct {
	From, To int // links
	Site     TypeID
	Flags    Flags
	Order    graphs.Order // of the edge by which it is entered
	Mirror   int          // the same site, passed the other way
}

// FlagSets returns how many sets of flags there are.
func (r *RingSteps) FlagSets() int { return int(r.Needed) + 1 }

// side is one ring edge as a site knows it. As a link, it is the edge by which that site
// is entered.
type side struct {
	order       graphs.Order
	heard, said message
}

// opposite returns the edge as the site at its other end knows it.
func (s side) opposite() side { return side{s.order, s.said, s.heard} }

// draftStep is a draft of sites, with its two sides in the order of passing.
type draftStep struct {
	in, out side
	site    *draft
}

// steps drafts the sites of one class of rings, with each pair of sides that they can have.
func (d *drafter) steps(ring int) []draftStep {
	var situations []*situation
	for _, s := range d.local.situations {
		if s.form.ring == ring {
			situations = append(situations, s)
		}
	}
	standIn := standIns(situations)
	appendSides := func(all []side, s *situation, i int) []side {
		order := s.form.edges[i].order
		for _, m := range s.hears[i].messages {
			if said, ok := standIn[orderedMessage{order, m}]; ok && said == m {
				all = append(all, side{order, m, standIn[orderedMessage{order, s.says[i]}]})
			}
		}
		return all
	}
	var pairs [][2]side
	fitting := make(map[[2]side][]int) // positions in situations
	var firsts, seconds []side
	for i, s := range situations {
		if i == 0 || !s.sharesSides(situations[i-1]) {
			firsts, seconds = appendSides(firsts[:0], s, 0), appendSides(seconds[:0], s, 1)
		}
		for _, a := range firsts {
			for _, b := range seconds {
				for _, pair := range [][2]side{{a, b}, {b, a}} {
					known := fitting[pair]
					if known == nil {
						pairs = append(pairs, pair)
					}
					if known == nil || known[len(known)-1] != i {
						fitting[pair] = append(known, i)
					}
				}
			}
		}
	}
	var steps []draftStep
	byContent := make(map[string]*draft)
	for _, pair := range pairs {
		content := keyOf(fitting[pair])
		if byContent[content] == nil {
			sites := d.newDraft(Site, 0)
			sites.heads = make([]draftHead, 0, len(fitting[pair]))
			for _, i := range fitting[pair] {
				sites.heads = append(sites.heads, d.head(situations[i], -1, Edge{}))
			}
			byContent[content] = sites
		}
		steps = append(steps, draftStep{pair[0], pair[1], byContent[content]})
	}
	return steps
}

// sharesSides reports whether two sites hear and say the same along their ring.
func (s *situation) sharesSides(other *situation) bool {
	return slices.Equal(s.hears[:2], other.hears[:2]) && slices.Equal(s.says[:2], other.says[:2])
}

// keyOf returns a text that only the same numbers share.
func keyOf(numbers []int) string {
	key := make([]byte, 0, 2*len(numbers))
	for _, n := range numbers {
		key = binary.AppendUvarint(key, uint64(n))
	}
	return string(key)
}

// standIns returns, for each message that the sites say along the ring, the first one
// that all of them hear alike. Only those need links of their own.
func standIns(situations []*situation) map[orderedMessage]message {
	var classes []*class
	said := make(map[orderedMessage]bool)
	orderOf := make(map[*class]graphs.Order)
	for i, s := range situations {
		if i > 0 && s.sharesSides(situations[i-1]) {
			continue
		}
		for edge := range 2 {
			order := s.form.edges[edge].order
			said[orderedMessage{order, s.says[edge]}] = true
			if c := s.hears[edge]; orderOf[c] == 0 {
				orderOf[c], classes = order, append(classes, c)
			}
		}
	}
	standIn := make(map[orderedMessage]message)
	first := make(map[string]message)
	for _, m := range slices.SortedFunc(maps.Keys(said), func(a, b orderedMessage) int { return int(a.message - b.message) }) {
		heardBy := []int{int(m.order)}
		for i, c := range classes {
			if orderOf[c] == m.order && c.has(m.message) {
				heardBy = append(heardBy, i)
			}
		}
		key := keyOf(heardBy)
		if _, known := first[key]; !known {
			first[key] = m.message
		}
		standIn[m] = first[key]
	}
	return standIn
}

// RingSteps numbers the links and steps of one class of rings.
func (b *builder) ringSteps(drafts []draftStep, needed Flags) RingSteps {
	drafts = withoutDeadEnds(drafts)
	r := RingSteps{Needed: needed}
	linkOf := make(map[side]int)
	for _, d := range drafts {
		if _, known := linkOf[d.in]; !known {
			linkOf[d.in] = len(linkOf)
		}
	}
	r.From, r.Mirror = make([][]int, len(linkOf)), make([]int, len(linkOf))
	for s, link := range linkOf {
		r.Mirror[link] = linkOf[s.opposite()]
	}
	for _, d := range drafts {
		for f := range d.site.flags() {
			s := Step{From: linkOf[d.in], To: linkOf[d.out.opposite()], Site: b.typeOf(d.site, f), Flags: f, Order: d.in.order}
			r.From[s.From] = append(r.From[s.From], len(r.Steps))
			r.Steps = append(r.Steps, s)
		}
	}
	for i, s := range r.Steps {
		for _, j := range r.From[r.Mirror[s.To]] {
			if r.Steps[j].To == r.Mirror[s.From] && r.Steps[j].Site == s.Site {
				r.Steps[i].Mirror = j
			}
		}
	}
	return r
}

// withoutDeadEnds drops the steps that have no site, or that no step can precede or follow.
// No closed walk has one of those.
func withoutDeadEnds(drafts []draftStep) []draftStep {
	drafts = slices.DeleteFunc(drafts, func(d draftStep) bool { return d.site.raises == 0 })
	for {
		sides := make(map[side]bool)
		for _, d := range drafts {
			sides[d.in] = true
		}
		before := len(drafts)
		drafts = slices.DeleteFunc(drafts, func(d draftStep) bool { return !sides[d.in.opposite()] || !sides[d.out.opposite()] })
		if len(drafts) == before {
			return drafts
		}
	}
}
