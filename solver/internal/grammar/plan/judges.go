package plan

import (
	"slices"

	"github.com/isosift/isosift/solver/graphs"
)

// Flags has a bit for each required rule, set once some vertex has passed it.
type Flags uint8

// mostFlags bounds the required rules of one graph. Each doubles the slot types.
const mostFlags = 6

// verdict is what all rules and costs make of one vertex in its surroundings.
type verdict struct {
	costs    []float64 // by scoring
	excluded bool
	flags    Flags
}

// judge is a rule or a cost, in one form for both.
type judge struct {
	// only is the class of the rings whose vertices it sees, or everywhere.
	only int
	hear graphs.Hearing
	says func(graphs.Vertex) graphs.Signal // as in a [graphs.Cost]
	// visit sets Said in each link, and the rest of an opinion. apply adds that to a verdict.
	visit func(v graphs.Vertex, links []graphs.Link, o *opinion)
	apply func(o *opinion, f *form, hears []*class, result *verdict)
}

const everywhere = -2

func (j *judge) sees(f *form) bool { return j.only == everywhere || j.only == f.ring }

// judges are the judges of a plan.
type judges struct {
	list []judge
	// needed is the flags that a tree must raise, and neededOn those for each class of rings.
	needed   Flags
	neededOn []Flags
	// ofEdges is, for each class of rings, the position of the judge of its edges.
	ofEdges []int
}

func newJudges(p *Plan, rules []graphs.Rule) (judges, error) {
	var j judges
	var err error
	if j.needed, err = j.addRules(rules, everywhere, 0); err != nil {
		return j, err
	}
	for i, s := range p.Scorings {
		for _, c := range s.Score.Vertices {
			j.list = append(j.list, judge{
				only: everywhere, hear: c.Hear, says: c.Says,
				visit: func(v graphs.Vertex, links []graphs.Link, o *opinion) { o.cost = c.Visit(v, links) },
				apply: func(o *opinion, _ *form, _ []*class, result *verdict) { result.costs[i] += o.cost },
			})
		}
	}
	for ring, class := range p.Rings {
		needed, err := j.addRules(class.Rules, ring, j.needed)
		if err != nil {
			return j, err
		}
		j.neededOn = append(j.neededOn, needed)
		j.ofEdges = append(j.ofEdges, len(j.list))
		j.list = append(j.list, ringEdgeJudge(p, ring, len(j.list)))
	}
	return j, nil
}

// addRules adds rules, and gives the required ones the flags after those taken. It
// returns all flags that are then taken.
func (j *judges) addRules(rules []graphs.Rule, only int, taken Flags) (Flags, error) {
	for _, r := range rules {
		flag := taken + 1
		if r.Required {
			taken |= flag
		}
		if taken >= 1<<mostFlags {
			return 0, ErrRules
		}
		j.list = append(j.list, judge{
			only: only, hear: r.Hear,
			visit: func(v graphs.Vertex, links []graphs.Link, o *opinion) { o.passed = r.Visit(v, links) },
			apply: func(o *opinion, _ *form, _ []*class, result *verdict) {
				switch {
				case o.passed && r.Required:
					result.flags |= flag
				case o.passed:
					result.excluded = true
				}
			},
		})
	}
	return taken, nil
}

// ringEdgeJudge prices the edges of a ring. An edge off the ring is paid for by the branch
// below it, but a ring has no below. So each end says its kind, and pays half. The judge
// needs its own number in the list.
func ringEdgeJudge(p *Plan, ring, number int) judge {
	var classOf [graphs.RingOnly + 1][]int
	for order := graphs.Single; order <= graphs.RingOnly; order++ {
		ends := slices.DeleteFunc(slices.Clone(p.Usable), func(kind int) bool {
			return !slices.Contains(p.Rings[ring].Kinds, kind) || p.Kinds[kind].Degree < 2 || !p.hasEdge(kind, order)
		})
		classOf[order] = p.edgeClasses(order, ends, ends)
	}
	visit := func(v graphs.Vertex, links []graphs.Link, _ *opinion) {
		for i := range links {
			if l := &links[i]; l.InRing {
				l.Said = graphs.Signal(classOf[l.Order][v.Kind])
			}
		}
	}
	apply := func(_ *opinion, f *form, hears []*class, result *verdict) {
		for i, l := range f.edges[:2] {
			e := Edge{l.order, f.kind, int(hears[i].heard[number])}
			for scoring, s := range p.Scorings {
				result.costs[scoring] += s.CostOf(e) / 2
			}
		}
	}
	return judge{only: ring, visit: visit, apply: apply}
}
