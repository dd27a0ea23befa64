package grammar

import "context"

// rings sets up each necklace on the wheels, and yields the first wheel that is then free
// to turn.
func (o *odometer) rings(ctx context.Context, yield func(first int) bool) error {
	tables := newEmptyRingTables(o.costs)
	for _, r := range tables.sizes {
		if err := tables.fill(ctx, r); err != nil {
			return err
		}
		for _, block := range o.grammar.lattice.blocks {
			s := tables.newSearch(r, block)
			s.goOn = func(int) error { return ctx.Err() }
			s.found = func(n *necklace, symmetries []symmetry) bool {
				o.setNecklace(n, symmetries)
				return yield(0)
			}
			if !s.place(0) {
				return s.err
			}
		}
		r.open.levels = nil // memory stays flat
	}
	return nil
}

func (o *odometer) setNecklace(n *necklace, symmetries []symmetry) {
	o.sites, o.symmetries = o.sites[:0], symmetries
	ring, top := ringWriter{graph: &o.graph}, 0
	for i, b := range n.beads {
		o.wheels[top] = wheel{productions: o.productionsOf(n.symbol(o.grammar, i)), twin: noTwin}
		o.sites = append(o.sites, top)
		ring.join(top, n.steps.steps[b.step].order)
		top += o.wheels[top].productions.size
	}
}

// firstMovedBySymmetry returns the first wheel that a symmetry of the ring moves to another site,
// or the number of wheels if there is none.
func (o *odometer) firstMovedBySymmetry() int {
	switch {
	case len(o.symmetries) == 0:
		return len(o.wheels)
	case len(o.symmetries) == 1 && o.symmetries[0].start == 0: // a flip about the first site
		return o.sites[1]
	}
	return 0
}

// isFirstOfItsImages tells which of the ways to lay a symmetric ring down is the one to list.
func (o *odometer) isFirstOfItsImages() bool {
	return isFirstOfItsImages(o.symmetries, len(o.sites), func(i, j int) int {
		a, b := o.wheels[o.sites[i]:], o.wheels[o.sites[j]:]
		for k := 0; k < a[0].productions.size; k += a[k].productions.wheels() {
			if a[k].taken != b[k].taken {
				return int(a[k].taken - b[k].taken)
			}
		}
		return 0
	})
}
