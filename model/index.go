package model

import (
	"sync"

	"github.com/isosift/isosift/molecule"
)

// Index finds a feature's coefficients in many models with one look-up, which saves time
// when many molecules are predicted. It holds copies, so make a new one after changing a
// model. It is safe for concurrent use.
//
// Deprecated: for isosift's own use.
type Index struct {
	columns map[*Part]int
	rows    map[Feature][]Coefficients // by column
	parts   []*Part                    // by column

	mutex       sync.RWMutex
	corrections map[composition][]Shares // by column
}

// mostFormulas bounds the memory in which an index keeps corrections.
const mostFormulas = 4096

// NewIndex indexes the parts of some models.
//
// Deprecated: for isosift's own use.
func NewIndex(models []*Model) *Index {
	x := &Index{columns: make(map[*Part]int), rows: make(map[Feature][]Coefficients), corrections: make(map[composition][]Shares)}
	for _, m := range models {
		for i := range m.Parts {
			x.parts = append(x.parts, &m.Parts[i])
		}
	}
	for column, part := range x.parts {
		x.columns[part] = column
		for feature, c := range part.Features {
			if x.rows[feature] == nil {
				x.rows[feature] = make([]Coefficients, len(x.parts))
			}
			x.rows[feature][column] = c
		}
	}
	return x
}

// Profile is [NewProfile] for a molecule that the indexed models will predict. Any other
// model can read the profile too, and the index may be nil.
func (x *Index) Profile(g *molecule.Graph, d *molecule.Descriptors) *Profile {
	p := NewProfile(g, d)
	p.index = x
	return p
}

// indexed returns the index's row for each of the profile's values, and a part's column in
// them. The rows are nil if no index holds the part.
func (p *Profile) indexed(part *Part) (rows [][]Coefficients, column int) {
	if p.index == nil {
		return nil, 0
	}
	column, found := p.index.columns[part]
	if !found {
		return nil, 0
	}
	if p.rows == nil {
		p.rows = make([][]Coefficients, len(p.Values()))
		for i, v := range p.Values() {
			p.rows[i] = p.index.rows[v.Feature]
		}
	}
	return p.rows, column
}

// correction returns what multiplies each share in a part's correction of the molecule.
func (p *Profile) correction(part *Part) Shares {
	if rows, column := p.indexed(part); rows != nil {
		if p.corrections == nil {
			p.corrections = p.index.correctionsOf(p.composition)
		}
		if len(p.corrections) > 0 {
			return p.corrections[column]
		}
	}
	return part.Correction.at(p.composition.place())
}

// correctionsOf works out the corrections of a formula once, for all parts. It returns
// none for a new formula when the index is full.
func (x *Index) correctionsOf(c composition) []Shares {
	x.mutex.RLock()
	corrections, found := x.corrections[c]
	full := len(x.corrections) >= mostFormulas
	x.mutex.RUnlock()
	if found || full {
		return corrections
	}
	corrections = make([]Shares, len(x.parts))
	for column, part := range x.parts {
		corrections[column] = part.Correction.at(c.place())
	}
	x.mutex.Lock()
	defer x.mutex.Unlock()
	x.corrections[c] = corrections
	return corrections
}
