package polycycle

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/isosift/isosift/internal/topology"
	"github.com/isosift/isosift/solver/graphs"
	"github.com/isosift/isosift/solver/internal/grammar/plan"
	"github.com/isosift/isosift/solver/internal/grammar/tables"
)

// Search goes through the layouts of cores, each in the first of its images. It is branch and
// bound, vertex by vertex, on any number of criteria.
type Search struct {
	// Admit, if set, is given the least costs that some layouts can have, by criterion. If it returns
	// false, they are passed over. The choices at a vertex then come cheapest first.
	Admit func(least []int64) bool
	// Found is called for each layout, with its least costs, and reports whether more are wanted.
	Found func(least []int64) bool

	// These describe the layout that was found: the symbol of each site, the symmetries that keep it,
	// and how many of its first sites are those of the layout before.
	Symbols    []tables.Symbol
	Symmetries [][]int
	Unchanged  int

	ctx      context.Context
	plan     *plan.Plan
	grammar  *tables.Grammar
	blocks   []tables.Vector
	options  [][]option // by role, the smallest first
	criteria []*bounds
	hears    bool // some site's type depends on its neighbours

	core, kept *graphs.Core // kept is a clone of core, once one is asked for
	links      links
	// By vertex: its option and its type; the vertices whose neighbours are all placed once it is; the symmetries
	// that may still keep the layout before it is; and the options that it has left to try.
	choices []int
	types   []plan.TypeID
	settles [][]int
	keeping [][][]int
	tries   [][]try
	least   []int64
	steps   int
}

// option is a site with a vector.
type option struct {
	tables.Vector
	site *plan.CoreSite
	// symbol holds if no site hears its neighbours. isChoosy says that some edge to the site is forbidden.
	symbol   tables.Symbol
	isChoosy bool
}

type try struct {
	choice int
	bound  float64
}

// NewSearch takes the tables of each criterion. Costs with distances need a lattice of one block.
func NewSearch(ctx context.Context, criteria ...*tables.Costs) *Search {
	g := criteria[0].Grammar
	n := g.Plan.N
	s := &Search{
		ctx: ctx, plan: g.Plan, grammar: g, options: make([][]option, len(g.Plan.Slots.Sites)), least: make([]int64, len(criteria)),
		choices: make([]int, n), types: make([]plan.TypeID, n), settles: make([][]int, n), keeping: make([][][]int, n+1), tries: make([][]try, n),
	}
	for _, block := range g.Lattice.Blocks {
		s.blocks = append(s.blocks, g.Lattice.Vector(block))
	}
	easy := kindClasses(g.Plan)[0]
	for role, sites := range g.Plan.Slots.Sites {
		for position, u := range g.Branches {
			for i := range sites {
				if tables.Possible(leastOfSite(criteria[0], &sites[i], u)) {
					o := option{u, &sites[i], g.Symbol(sites[i].Types[0], position), !slices.Contains(easy, sites[i].Kind)}
					s.options[role], s.hears = append(s.options[role], o), s.hears || sites[i].Hears()
				}
			}
		}
	}
	for _, c := range criteria {
		s.criteria = append(s.criteria, newBounds(s, c))
	}
	return s
}

// Core returns that of the layout, in a form that will not be reused.
func (s *Search) Core() *graphs.Core {
	if s.kept == nil {
		s.kept = s.core.Clone()
	}
	return s.kept
}

func (s *Search) optionAt(v int) *option      { return &s.options[s.core.Roles[v]][s.choices[v]] }
func (s *Search) siteAt(v int) *plan.CoreSite { return s.optionAt(v).site }

// fitting returns how many options of a role are small enough for the core.
func (s *Search) fitting(role int) int {
	count, _ := slices.BinarySearchFunc(s.options[role], s.plan.N-s.core.Vertices+2, func(o option, size int) int { return int(o.Size) - size })
	return count
}

// Run goes through the layouts of a core, and reports whether more are wanted.
func (s *Search) Run(core *graphs.Core) bool {
	if !s.begin(core) {
		return s.goesOn()
	}
	place := s.place
	if s.Admit == nil && !s.hears {
		place = s.placeUnbounded
	}
	return !slices.ContainsFunc(s.blocks, func(block tables.Vector) bool { return s.admits(0, block, len(s.criteria)) && !place(0, block) })
}

// begin readies the tables of a core, and reports whether any layout of it may be admitted.
func (s *Search) begin(core *graphs.Core) bool {
	s.core, s.kept, s.Unchanged = core, nil, 0
	if slices.ContainsFunc(core.Roles, func(role int) bool { return s.fitting(role) == 0 }) {
		return false
	}
	s.links.set(core.Skeleton)
	s.Symbols, s.keeping[0] = topology.Zeroed(s.Symbols, core.Vertices), core.Symmetries
	for v := range core.Vertices {
		s.settles[v] = s.settles[v][:0]
	}
	for v, links := range s.links.of {
		last := v
		for i := 0; i < len(links) && s.hears; i++ {
			last = max(last, links[i].Atom)
		}
		s.settles[last] = append(s.settles[last], v)
	}
	// The tables are filled one at a time, so a core that misses the first costs one.
	for i, b := range s.criteria {
		b.prepare()
		if !slices.ContainsFunc(s.blocks, func(block tables.Vector) bool { return s.admits(0, block, i+1) }) {
			return false
		}
	}
	return true
}

func (s *Search) found() bool {
	s.Symmetries = s.keeping[s.core.Vertices]
	more := s.Found(s.least)
	s.Unchanged = s.core.Vertices
	return more
}

func (s *Search) goesOn() bool {
	s.steps++
	return s.steps%1024 != 0 || s.ctx.Err() == nil
}

// admits bounds the layouts that go on from a vertex, on the first so many criteria.
func (s *Search) admits(v int, left tables.Vector, criteria int) bool {
	for i, b := range s.criteria[:criteria] {
		bound := b.bound(v, left)
		if bound >= float64(tables.Impossible/2) {
			return false
		}
		s.least[i] = int64(math.Floor(max(bound, -float64(tables.Impossible))))
	}
	return s.Admit == nil || s.Admit(s.least[:criteria])
}

// place tries each option at a vertex, and reports whether the search goes on.
func (s *Search) place(v int, left tables.Vector) bool {
	if v == s.core.Vertices {
		for site := range s.Symbols {
			s.Symbols[site] = s.grammar.Symbol(s.types[site], int(s.grammar.Position[s.optionAt(site).Cell]))
		}
		s.Unchanged = 0
		return s.found()
	}
	for _, t := range s.triesAt(v, left) {
		if rest, admitted := s.take(v, t, left); admitted && !s.place(v+1, rest) {
			return false
		}
	}
	return s.goesOn()
}

// triesAt returns the options that a vertex can have, the most promising first.
func (s *Search) triesAt(v int, left tables.Vector) []try {
	options, open := s.options[s.core.Roles[v]], s.criteria[0].open[v+1].byCell
	largest, tries := left.Size-int32(s.core.Vertices-v-1), s.tries[v][:0]
	for i := 0; i < len(options) && options[i].Size <= largest; i++ {
		if s.grammar.Lattice.Holds(left, options[i].Vector) && open[left.Cell-options[i].Cell] != never {
			tries = append(tries, try{choice: i})
		}
	}
	if s.tries[v] = tries; s.Admit != nil && len(tries) > 1 {
		s.sort(v, left)
	}
	return tries
}

// take puts an option at a vertex. It returns what is then left, and whether the layouts that go on from there are admitted.
func (s *Search) take(v int, t try, left tables.Vector) (rest tables.Vector, admitted bool) {
	if t.bound == never || !s.choose(v, t.choice) || !s.isFirstSoFar(v) {
		return rest, false
	}
	for _, b := range s.criteria {
		b.place(v)
	}
	rest = left.Minus(s.optionAt(v).Vector)
	return rest, s.admits(v+1, rest, len(s.criteria))
}

// sort puts the tries of a vertex in the order of their bounds on the first criterion.
func (s *Search) sort(v int, left tables.Vector) {
	for i := range s.tries[v] {
		t := &s.tries[v][i]
		if t.bound = never; s.choose(v, t.choice) {
			s.criteria[0].place(v)
			t.bound = s.criteria[0].bound(v+1, left.Minus(s.optionAt(v).Vector))
		}
	}
	slices.SortStableFunc(s.tries[v], func(a, b try) int { return cmp.Compare(a.bound, b.bound) })
}

// choose puts an option at a vertex, and reports whether the sites that this settles have types.
func (s *Search) choose(v, choice int) bool {
	s.choices[v] = choice
	var room [mostLinks]plan.Neighbour
	for _, settled := range s.settles[v] {
		neighbours := room[:0]
		for i := 0; i < len(s.links.of[settled]) && s.hears; i++ {
			link := s.links.of[settled][i]
			neighbours = append(neighbours, plan.Neighbour{Order: s.core.Orders[link.Bond], Site: s.siteAt(link.Atom)})
		}
		if s.types[settled] = s.siteAt(settled).TypeAmong(neighbours); s.types[settled] == plan.NoType {
			return false
		}
	}
	return true
}

// isFirstSoFar reports whether no symmetry turns the choices up to a vertex into earlier ones, and
// notes those symmetries that may still keep them. This is orderly generation (Read, Ann. Discrete Math. 2 (1978) 107).
func (s *Search) isFirstSoFar(v int) bool {
	keeping := s.keeping[v+1][:0]
	for _, image := range s.keeping[v] {
		order := 0
		for i := 0; i <= v && image[i] <= v && order == 0; i++ {
			order = s.choices[i] - s.choices[image[i]]
		}
		if order < 0 {
			return false
		} else if order == 0 {
			keeping = append(keeping, image)
		}
	}
	s.keeping[v+1] = keeping
	return true
}
