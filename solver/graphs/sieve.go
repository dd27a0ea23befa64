package graphs

// Sieve chooses the graphs whose scores lie in windows, and lets a caller steer the search
// towards those that it still wants.
type Sieve struct {
	Quantities []Quantity

	// Test, if set, decides on a finished graph. It is asked about those whose scores lie
	// within rounding of the edge of a window or, with TestAll, about all inside the windows.
	Test    func(Graph) bool
	TestAll bool

	// Worth, if set, is given the best that some graphs could score in each quantity that is
	// sought, in their order. If it returns false, those graphs are passed over. It may grow
	// stricter as the search goes on, which changes the order of no graph that is left.
	Worth func(best []float64) bool
	// Ties, if not 0, allows passing over all but so many graphs of the very same scores.
	Ties int
	// NewSequence, if set, has the graphs come sequence by sequence, and is called before each.
	NewSequence func()
	// ChecksRules has the search fail as Graphs.CheckRules does without an objective. That is free
	// unless the rules are many, and saves the caller from asking first.
	ChecksRules bool
	// Walked, if set, is told now and then of further graphs that a count has found one by one.
	Walked func(graphs uint64)
}

// Quantity is a score, with a window from Min to Max. Either end may be infinite.
type Quantity struct {
	Score    Score
	Min, Max float64
	// Doubt adds to the distance from an end within which the sieve's Test decides.
	Doubt float64
	Seek  Direction
}

// Direction says which end of a quantity is the better.
type Direction int8

// The directions. Each is the sign that makes a score a cost.
const (
	Neither Direction = 0
	Low     Direction = 1
	High    Direction = -1
)
