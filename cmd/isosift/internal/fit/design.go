package fit

import (
	"math"
	"slices"

	"github.com/isosift/isosift/model"
)

// design is the matrix of a fit, with a row for each example. With N heavy atoms, its first
// columns hold terms. Then come 1, √N, log N and N, and last the columns of the correction,
// if there is one.
type design struct {
	columns    []column // the first ones
	basis      *basis   // nil for no correction
	usualAtoms int
	rows       []designRow
}

// column holds a term's value, times one of the [model.SizeFactors]. That factor is scaled
// to be 1 for a molecule of the usual size.
type column struct {
	term   *term
	factor int
}

// A term has two columns: a steady one, and one that fades as 1/N, for an effect that a larger
// molecule dilutes. Few rows cannot tell those apart, so a rare term saves time with one in between.
const (
	steady = iota
	halfFading
	fading
)

const sizeColumns = 4

// sizeFreedom leaves 1 and log N almost without penalty. If the bend of a homologous series
// is forced into other terms, the model goes astray past the fitted sizes.
var sizeFreedom = [sizeColumns]float64{1e4, 50, 1e5, 5}

// constantColumn is the first of the size columns.
func (d *design) constantColumn() int { return len(d.columns) }

func (d *design) width() int { return len(d.columns) + sizeColumns + len(d.rows[0].dense) }

func newDesign(examples []example, terms []term, basis *basis) *design {
	d := &design{basis: basis}
	atoms := make([]float64, len(examples))
	for i, e := range examples {
		atoms[i] = float64(e.profile.Atoms())
	}
	d.usualAtoms = int(quantile(atoms, 0.5))

	uses := make(map[model.Feature][]entry) // the columns that hold a feature, with its multipliers
	for j := range terms {
		factors := []int{steady, fading}
		if terms[j].rare {
			factors = []int{halfFading}
		}
		for _, factor := range factors {
			for _, v := range terms[j].features {
				uses[v.Feature] = append(uses[v.Feature], entry{len(d.columns), v.Value})
			}
			d.columns = append(d.columns, column{&terms[j], factor})
		}
	}
	values, usual := make([]float64, len(d.columns)), model.SizeFactors(d.usualAtoms)
	for _, e := range examples {
		clear(values)
		for _, v := range e.profile.Values() {
			for _, use := range uses[v.Feature] {
				values[use.column] += use.value * v.Value
			}
		}
		row, factors := designRow{dense: basis.row(e.profile)}, model.SizeFactors(e.profile.Atoms())
		for j, x := range values {
			if factor := d.columns[j].factor; x != 0 {
				row.sparse = append(row.sparse, entry{j, x * factors[factor] / usual[factor]})
			}
		}
		for k, x := range model.SizeTerms(e.profile.Atoms()) {
			row.sparse = append(row.sparse, entry{d.constantColumn() + k, x})
		}
		d.rows = append(d.rows, row)
	}
	return d
}

// without returns the design less some terms.
func (d *design) without(dropped func(*term) bool) *design {
	lean := &design{basis: d.basis, usualAtoms: d.usualAtoms, rows: slices.Clone(d.rows)}
	var moved []int // each column's new place, or -1
	for _, c := range d.columns {
		if dropped(c.term) {
			moved = append(moved, -1)
		} else {
			moved = append(moved, len(lean.columns))
			lean.columns = append(lean.columns, c)
		}
	}
	for k := range sizeColumns {
		moved = append(moved, lean.constantColumn()+k)
	}
	for i, row := range d.rows {
		lean.rows[i].sparse = make([]entry, 0, len(row.sparse))
		for _, e := range row.sparse {
			if moved[e.column] >= 0 {
				lean.rows[i].sparse = append(lean.rows[i].sparse, entry{moved[e.column], e.value})
			}
		}
	}
	return lean
}

func (d *design) withoutCorrection() *design {
	lean := &design{columns: d.columns, usualAtoms: d.usualAtoms, rows: slices.Clone(d.rows)}
	for i := range lean.rows {
		lean.rows[i].dense = nil
	}
	return lean
}

// blocks returns the block of each column.
func (d *design) blocks() []block {
	var blocks []block
	for _, c := range d.columns {
		blocks = append(blocks, block{c.term.class, c.factor})
	}
	blocks = append(blocks, slices.Repeat([]block{{class: sizeClass}}, sizeColumns)...)
	for _, c := range d.basis.classes() {
		blocks = append(blocks, block{class: c})
	}
	return blocks
}

// part turns the coefficients of the columns into those of the features. It rounds them
// so that predictions move by about a hundredth of the typical error.
func (d *design) part(kind model.FormulaKind, coefficients []float64, typicalError float64) model.Part {
	decimals := min(12, int(math.Ceil(-math.Log10(typicalError/200))))
	part := model.Part{Formulas: kind, Features: make(map[model.Feature]model.Coefficients)}
	for k := range sizeColumns {
		part.Constants[k] = roundTo(coefficients[d.constantColumn()+k], decimals+1)
	}
	part.Correction = d.basis.withCoefficients(coefficients[d.constantColumn()+sizeColumns:], decimals)
	usual := model.SizeFactors(d.usualAtoms)
	for j, column := range d.columns {
		for _, v := range column.term.features {
			c := part.Features[v.Feature]
			c[column.factor] += v.Value * coefficients[j] / usual[column.factor]
			part.Features[v.Feature] = c
		}
	}
	for f, c := range part.Features {
		places := decimals
		if f.Kind() == model.DescriptorSum {
			places++ // their values run into the hundreds
		}
		part.Features[f] = model.Coefficients{roundTo(c[steady], places), roundTo(c[halfFading], places), roundTo(c[fading], places-1)}
		if part.Features[f] == (model.Coefficients{}) {
			delete(part.Features, f)
		}
	}
	return part
}

// roundTo rounds to a number of decimal places, which may be negative. It never gives -0.
func roundTo(x float64, places int) float64 {
	if places < 0 {
		return math.Round(x/math.Pow10(-places))*math.Pow10(-places) + 0
	}
	return math.Round(x*math.Pow10(places))/math.Pow10(places) + 0
}
