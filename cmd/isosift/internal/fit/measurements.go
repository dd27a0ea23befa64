package fit

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/measured"
	"github.com/isosift/isosift/cmd/isosift/internal/molfile"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// measurements are the rows to fit: a column for each term, and the measured values.
type measurements struct {
	target  string
	columns [][]float64
	y       []float64
	lines   []int             // by row
	keys    []moleculeKey     // by row
	graphs  []*molecule.Graph // by row
	domain  model.Domain
	notes   []string
}

// candidate is a chosen row whose value is yet to be read, as that takes the whole column.
type candidate struct {
	line   int
	smiles string
	value  textin.Cell
	graph  *molecule.Graph
}

func (r Request) read(ctx context.Context, name string, input io.Reader) (*measurements, error) {
	file, err := molfile.Request{Column: r.SMILESColumn, CompoundColumn: r.CompoundColumn, Known: r.Known, Sheet: r.Sheet, More: [][]string{{r.Target}}}.Open(ctx, name, input)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	target, err := file.Column(r.Target)
	if err != nil {
		return nil, err
	}
	style := textin.NumberStyle{Separator: file.Separator}
	var candidates []candidate
	var cells []textin.Cell
	var unmeasured, stray, unfound, outOfScope []int
	unchosen := 0
	for row := range file.Rows {
		style.ObserveRow(row)
		value := row.Cell(target)
		switch {
		case ctx.Err() != nil:
			return nil, ctx.Err()
		case len(row.Surplus) > 0:
			return nil, row.Errorf("%w", file.SurplusError(row))
		case len(candidates) == limits.FitRows:
			return nil, row.Errorf("the table is past the limit of %d rows", limits.FitRows)
		case value.IsMissing():
			unmeasured = append(unmeasured, row.Line)
			continue
		case row.Err != nil:
			return nil, row.Errorf("%w; mend or remove the record", row.Err)
		case isRemark(row, value):
			stray = append(stray, row.Line)
			continue
		}
		smiles, err := file.SMILESOf(row)
		if err != nil && r.SkipBadValues {
			unfound = append(unfound, row.Line)
			continue
		} else if err != nil {
			return nil, row.Errorf("%w; --skip-bad-values leaves out such rows", err)
		}
		smiles = strings.TrimSpace(smiles)
		g, err := r.choose(smiles)
		if errors.Is(err, errOutOfScope) {
			outOfScope = append(outOfScope, row.Line)
			continue
		}
		if err != nil {
			return nil, moleculeError(row.Place, smiles, err)
		}
		if g == nil {
			unchosen++
			continue
		}
		value.Text = strings.Clone(value.Text)
		candidates = append(candidates, candidate{row.Line, strings.Clone(smiles), value, g})
		cells = append(cells, value)
	}
	if err := file.Err(); err != nil {
		return nil, err
	}

	m := &measurements{target: r.Target, columns: make([][]float64, len(r.Terms)), notes: slices.Concat(file.Notes, file.Remarks)}
	column := measured.NewColumn(file.Header[target], r.Unit, cells, style)
	if r.Unit != "" && !measured.SameUnit(r.Unit, column.Unit) {
		m.notef("warning: --unit is %s, but the column %s is in %s; the values are not converted", r.Unit, suggest.Quote(column.Name), column.Unit)
	}
	if err := m.addAll(ctx, r, name, candidates, column); err != nil {
		return nil, err
	}
	if unmeasured != nil {
		m.notef("rows left out for having no %s: %d, the first on line %d", r.Target, len(unmeasured), unmeasured[0])
	}
	if stray != nil {
		m.notef("rows left out for holding only a remark: %d, on %s", len(stray), words.Lines(stray))
	}
	if unfound != nil {
		m.notef("rows left out by --skip-bad-values, as their compound was not found: %d, on %s", len(unfound), words.Lines(unfound))
	}
	if outOfScope != nil {
		m.notef("rows left out for %v, which --terms auto cannot describe: %d, on %s", errOutOfScope, len(outOfScope), words.Lines(outOfScope))
	}
	if unchosen > 0 {
		m.notef("rows left out by --family or --carbons: %d", unchosen)
	}
	return m, nil
}

// isRemark reports whether a row has nothing but its value, and that is text and no number.
func isRemark(row textin.Row, value textin.Cell) bool {
	if value.Kind != textin.Text || strings.TrimSpace(strings.Join(row.Cells, "")) != value.Text {
		return false
	}
	number, _ := measured.SplitUnit(value.Text)
	return !textin.IsNumber(number) && !textin.IsNumber(value.Text)
}

// inFamily reports whether a molecule is in the request's family. With listed terms, a
// family that has saturated, acyclic members takes only those, so that a table keeps giving
// the same fit.
func (r Request) inFamily(g *molecule.Graph) bool {
	if r.Auto {
		return g.In(r.Family)
	}
	switch r.Family {
	case molecule.Any, molecule.Alcohol, molecule.PrimaryAlcohol, molecule.SecondaryAlcohol, molecule.TertiaryAlcohol, molecule.Ether, molecule.Amine:
		return g.IsIsomer() && g.In(r.Family)
	}
	return g.In(r.Family)
}

var errOutOfScope = errors.New("a second fragment, a charge, or an unusual element or valence")

// choose returns a molecule if the request's family and carbons admit it, and otherwise nil.
func (r Request) choose(smiles string) (*molecule.Graph, error) {
	g, err := molecule.ParseSMILES(smiles)
	if err != nil || r.Family != "" && !r.inFamily(g) {
		return nil, err
	}
	if slices.ContainsFunc(g.Atoms, func(a molecule.Atom) bool { return a.Element == 0 }) {
		return nil, errors.New("it has the wildcard atom *, so it is no definite molecule")
	}
	if r.Auto && !g.HasUsualValences() {
		return nil, errOutOfScope
	}
	if r.Carbons != nil {
		if d, err := g.Describe(nil); err != nil || !slices.Contains(r.Carbons, d.Carbons) {
			return nil, err
		}
	}
	return g, nil
}

func moleculeError(at textin.Place, smiles string, err error) error {
	return at.Errorf("%s: %w; mend or remove the row", suggest.Quote(smiles), err)
}

func (m *measurements) notef(format string, args ...any) {
	m.notes = append(m.notes, fmt.Sprintf(format, args...))
}

// addAll adds the candidates of a file whose values can be read.
func (m *measurements) addAll(ctx context.Context, r Request, file string, candidates []candidate, column measured.Column) error {
	var skipped []int
	thousandsNoted := false
	for _, c := range candidates {
		at := textin.Place{File: file, Line: c.line}
		y, err := column.Parse(c.value)
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case err != nil && r.SkipBadValues:
			skipped = append(skipped, c.line)
			continue
		case err != nil:
			return at.Errorf("%s: %w; --skip-bad-values leaves out such rows", r.Target, err)
		}
		if !thousandsNoted && column.HasThousands(c.value) {
			m.notef("%v: %s is read as %v, and others like it, since the file has another mark for decimals", at, suggest.Quote(c.value.Text), y)
			thousandsNoted = true
		}
		if err := m.addMolecule(r.Terms, c.graph); err != nil {
			return moleculeError(at, c.smiles, err)
		}
		m.y = append(m.y, y)
		m.lines = append(m.lines, c.line)
	}
	if skipped != nil {
		m.notef("rows left out by --skip-bad-values: %d, on %s", len(skipped), words.Lines(skipped))
	}
	return nil
}

func (m *measurements) addMolecule(terms []model.Term, g *molecule.Graph) error {
	d, err := g.Describe(nil)
	if err != nil {
		return err
	}
	for j, t := range terms {
		value, err := t.Value(g, &d)
		if err != nil {
			return err
		}
		m.columns[j] = append(m.columns[j], value)
	}
	m.keys = append(m.keys, keyOf(g))
	m.graphs = append(m.graphs, g)
	m.domain.Add(g)
	return nil
}
