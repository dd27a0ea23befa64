package plan

import (
	"context"
	"encoding/binary"
	"math"
	"slices"

	"github.com/isosift/isosift/solver/graphs"
)

// draft is a slot type before flags divide it. The drafts say which situations fit
// together; slots_build.go then keeps those that a graph can use.
type draft struct {
	id    int
	role  Role
	order graphs.Order
	heads []draftHead
	// coreEdges is set for a site of a core.
	coreEdges int

	// What its branches can be, once that is worked out: the flags that they can raise
	// (bit f for the flags f), the parities of their excess, and the least that they take
	// from each pool, with the least excess last.
	raises   uint64
	parities Parities
	needs    []int
	// types are the slot types made of it, with their flags.
	types []flaggedType
}

type flaggedType struct {
	flags Flags
	id    TypeID
}

// draftHead is a situation with one or two of its edges leading up, and the rest down.
type draftHead struct {
	placing
	stem  Edge
	below []*draft
}

// placing is a situation with one of its edges chosen to lead up.
type placing struct {
	situation *situation
	up        int
}

// drafter makes the drafts of a plan. It tells two slots apart only if different
// situations fit them, or at different costs, so a request pays only for what it can see.
type drafter struct {
	plan  *Plan
	local *surroundings
	all   []*draft
	// placings are those off the ring, in the order of the kinds.
	placings []placing
	// saying lists the placings by the order of their edge and what they say up it.
	saying map[orderedMessage][]int
	// parentClass is, by order and kind, the first kind whose edges all cost the same.
	parentClass [graphs.RingOnly + 1][]int

	byContent map[string]*draft
	unfilled  []*draft // drafts whose heads have no slots yet
	heads     int
	// scratch space, and the memory of the slots of heads
	fitting   []int
	content   []byte
	slotStore store[*draft]
}

// slotDraft is the draft of a slot down which its parent says something.
type slotDraft struct {
	says  message
	draft *draft
}

type orderedMessage struct {
	order   graphs.Order
	message message
}

// slotKey is all that a parent knows of one of its slots.
type slotKey struct {
	order       graphs.Order
	parentClass int
	hears       *class
	says        message
}

func newDrafter(p *Plan, local *surroundings) *drafter {
	d := &drafter{
		plan: p, local: local, saying: make(map[orderedMessage][]int),
		byContent: make(map[string]*draft),
	}
	for order := graphs.Single; order < graphs.RingOnly; order++ {
		ends := slices.DeleteFunc(slices.Clone(p.Usable), func(kind int) bool { return !p.hasEdge(kind, order) })
		parents := slices.DeleteFunc(slices.Clone(ends), func(kind int) bool { return !p.canBeParent(kind) })
		d.parentClass[order] = p.edgeClasses(order, parents, ends)
	}
	for _, s := range local.situations {
		for up, l := range s.form.edges {
			if s.form.ring == offRing && !s.repeats(up) && s.branchesBut(up) {
				key := orderedMessage{l.order, s.says[up]}
				d.saying[key] = append(d.saying[key], len(d.placings))
				d.placings = append(d.placings, placing{s, up})
			}
		}
	}
	return d
}

// branchesBut reports whether branches can say what a situation hears on all edges but one.
func (s *situation) branchesBut(up int) bool {
	for edge, c := range s.hears {
		if edge != up && !c.fromBranch {
			return false
		}
	}
	return true
}

func (d *drafter) newDraft(r Role, order graphs.Order) *draft {
	d.all = append(d.all, &draft{id: len(d.all), role: r, order: order})
	return d.all[len(d.all)-1]
}

// head returns a situation as a head, with a slot for each edge that leads neither up nor
// along the ring. If no edge leads up, up is -1.
func (d *drafter) head(s *situation, up int, stem Edge) draftHead {
	d.heads++
	h := draftHead{placing: placing{s, up}, stem: stem, below: d.slotStore.take(len(s.form.edges))[:0]}
	for i, l := range s.form.edges {
		if i != up && l.ring == offRing {
			h.below = append(h.below, d.hangingDraft(slotKey{l.order, d.parentClass[l.order][s.form.kind], s.hears[i], s.says[i]}))
		}
	}
	return h
}

// hangingDraft returns the draft for a slot. A new one gets its heads from fill.
func (d *drafter) hangingDraft(slot slotKey) *draft {
	for _, known := range slot.hears.slots { // a class belongs to one form and one order
		if known.says == slot.says {
			return known.draft
		}
	}
	stem := func(i int) Edge { return Edge{slot.order, slot.parentClass, d.placings[i].situation.form.kind} }
	fitting := d.fitting[:0]
	for _, m := range slot.hears.messages {
		for _, i := range d.saying[orderedMessage{slot.order, m}] {
			if p := d.placings[i]; p.situation.hears[p.up].has(slot.says) && d.plan.Allows(stem(i)) {
				fitting = append(fitting, i)
			}
		}
	}
	slices.Sort(fitting)
	content := d.content[:0]
	for _, i := range fitting {
		content = binary.AppendUvarint(content, uint64(i))
		for _, s := range d.plan.Scorings {
			content = binary.LittleEndian.AppendUint64(content, math.Float64bits(s.CostOf(stem(i))))
		}
	}
	d.fitting, d.content = fitting, content
	found := d.byContent[string(content)]
	if found == nil {
		found = d.newDraft(Hanging, slot.order)
		found.heads = make([]draftHead, 0, len(fitting))
		for _, i := range fitting {
			found.heads = append(found.heads, draftHead{placing: d.placings[i], stem: stem(i)})
		}
		d.byContent[string(content)] = found
		d.unfilled = append(d.unfilled, found)
	}
	slot.hears.slots = append(slot.hears.slots, slotDraft{slot.says, found})
	return found
}

// mostHeads bounds the heads of a plan, to what is built in about a second.
const mostHeads = 1_000_000

// fill gives the heads of all hanging drafts their slots, which may bring new drafts.
func (d *drafter) fill(ctx context.Context) error {
	for len(d.unfilled) > 0 {
		next := d.unfilled[0]
		d.unfilled = d.unfilled[1:]
		for i, h := range next.heads {
			next.heads[i] = d.head(h.situation, h.up, h.stem)
		}
		if d.heads > mostHeads {
			return ErrRules
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// centres returns a draft with the heads that can be the middle of a tree.
func (d *drafter) centres() *draft {
	centres := d.newDraft(Half, 0)
	centres.heads = make([]draftHead, 0, len(d.local.situations))
	for _, s := range d.local.situations {
		if d.plan.canBeParent(s.form.kind) {
			centres.heads = append(centres.heads, d.head(s, -1, Edge{}))
		}
	}
	return centres
}

// draftJoint is an edge between two halves.
type draftJoint struct {
	first, second *draft
	edge          Edge
}

// halves makes a draft for each sort of half, and returns the pairs that can be joined.
func (d *drafter) halves() (drafts []*draft, joints []draftJoint) {
	var keys []slotKey // of the other half's slot
	for _, p := range d.placings {
		s := p.situation
		if !d.plan.canBeParent(s.form.kind) {
			continue
		}
		order := s.form.edges[p.up].order
		key := slotKey{order, d.parentClass[order][s.form.kind], s.hears[p.up], s.says[p.up]}
		i := slices.IndexFunc(keys, func(k slotKey) bool {
			return k.order == order && k.parentClass == key.parentClass && k.says == key.says && slices.Equal(k.hears.messages, key.hears.messages)
		})
		if i < 0 {
			i = len(keys)
			keys, drafts = append(keys, key), append(drafts, d.newDraft(Half, order))
		}
		drafts[i].heads = append(drafts[i].heads, d.head(s, p.up, Edge{}))
	}
	for i, a := range keys {
		for j, b := range keys {
			if a.order != b.order || !a.hears.has(b.says) || !b.hears.has(a.says) {
				continue
			}
			if e := (Edge{a.order, a.parentClass, b.parentClass}); d.plan.Allows(e) {
				joints = append(joints, draftJoint{drafts[i], drafts[j], e})
			}
		}
	}
	return drafts, joints
}
