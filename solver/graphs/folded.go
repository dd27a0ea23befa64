package graphs

// Branch is a small part of many graphs: a vertex with the edge above it and all that hangs
// below. A folded listing numbers such branches from 0 as it meets them, and then lets one
// vertex stand for each. Whatever a caller works out for a branch, it need do only once.
//
// Such a vertex has no children, but for the two halves of a tree: there the second hangs from
// the first, the root. In a graph with a [Core], either each vertex stands for a whole site, or none is folded.
type Branch struct {
	Kind int
	// Order is 0 for a vertex of the ring with all that hangs from it.
	Order Order
	// Below are the numbers of the branches that hang from it, which all come earlier.
	Below []int
}

// Folded returns what [Graph.Kind] holds for a vertex that stands for a branch. It is negative.
func Folded(branch int) int { return ^branch }

// Run is graphs that differ only in which branches their last vertices stand for.
type Run struct {
	// First is the first of them.
	First Graph
	// Choices has an entry for each of the last vertices: so many branches, numbered on from the
	// one in First, can stand there. The last vertex changes fastest.
	Choices []int
}

// Len returns the number of graphs.
func (r Run) Len() int {
	count := 1
	for _, choices := range r.Choices {
		count *= choices
	}
	return count
}
