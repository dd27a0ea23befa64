package pretty

import (
	"cmp"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/descriptor"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// Question is what a section of molecules answers.
type Question struct {
	Source Source
	Record results.Record
	// Inputs has the table and the models that Record names.
	Inputs *results.Inputs
	// Isomers is how many there are before any pattern, condition or domain; nil if unknown.
	Isomers *big.Int
	// Descriptors says that all of them were asked for.
	Descriptors bool
}

// Ranking returns the section of a ranking or a front.
func (q *Question) Ranking(candidates []screen.Candidate) Section {
	r := &q.Record
	title := r.Seeks("vwwi") + " first"
	if r.Front() {
		title = "the best trade-offs (Pareto front) of " + r.Seeks("vwwi")
	} else if r.PerSequence {
		title += ", the best isomer of each sequence"
	} else if r.PerClass {
		title += ", the best of each class"
	}
	section := q.List(title)
	section.Columns = slices.Insert(section.Columns, 0, q.rankColumn(candidates), q.Source.column("class"))
	return section
}

// List returns a section of isomers without ranks.
func (q *Question) List(title string) Section {
	columns := []Column{q.Source.usualName(), q.Source.registryNumber(), q.Source.column("smiles")}
	if q.Record.Pooled {
		columns = append(columns, q.Source.column("formula"))
	}
	quantities := q.quantities()
	for _, name := range quantities {
		columns = append(columns, q.column(name))
	}
	if q.Record.Measured {
		title += ", with measured values where there are some"
	}
	heading := slices.Concat([]string{q.Record.Formula + ": " + title}, q.Scope(), q.meanings(quantities))
	return Section{Heading: heading, Columns: columns}
}

// Scores returns the section of the user's own molecules.
func (q *Question) Scores() Section {
	s := q.Source
	columns := []Column{s.usualName()}
	if s.find("name") < s.find("formula") { // the molecules have names of their own
		columns = []Column{s.column("name"), s.column(results.KnownColumn(s, "known_as"))}
	}
	columns = append(columns, s.registryNumber(), s.column("smiles"))
	for _, c := range q.ownColumns() {
		if c.Name != "name" {
			columns = append(columns, s.column(c.Name))
		}
	}
	columns = append(columns, s.column("formula"))
	quantities := append(slices.Clone(q.Record.Models()), "vwwi")
	for _, name := range quantities {
		columns = append(columns, q.column(name))
	}
	heading := q.meanings(quantities)
	predicts := len(q.Record.Models()) > 0
	if predicts {
		heading = append(heading, "--format csv also has the descriptors.")
	}
	for _, d := range descriptor.All() {
		if !predicts && d.Name != "vwwi" {
			c := s.column(d.Name)
			c.Optional = true
			columns = append(columns, c)
		}
	}
	return Section{Heading: heading, Columns: append(columns, s.column("error"))}
}

// ownColumns returns the user's columns, which lie between smiles and formula.
func (q *Question) ownColumns() Source { return q.Source[1:q.Source.find("formula")] }

// quantities names those that were asked for, each once: first what orders the rows.
func (q *Question) quantities() []string {
	names := q.Record.Shown()
	if !q.Record.Front() {
		names = q.Record.Shown(cmp.Or(q.Record.Model, "vwwi"))
	}
	for _, d := range descriptor.All() {
		if q.Descriptors && !slices.Contains(names, d.Name) {
			names = append(names, d.Name)
		}
	}
	return names
}

func (q *Question) column(quantity string) Column {
	if m := q.Inputs.Model(quantity); m != nil {
		return q.Source.prediction(m, &q.Record)
	}
	return q.Source.column(quantity)
}

// meanings says what the models and the VWWI among some quantities are.
func (q *Question) meanings(quantities []string) []string {
	origin := "predicted"
	if q.Record.Measured {
		origin = "measured or else predicted"
	}
	var lines []string
	for _, name := range quantities {
		m := q.Inputs.Model(name)
		switch {
		case m != nil:
			lines = append(lines, fmt.Sprintf("%s: %s, %s%s", name, cmp.Or(m.Description, m.Target, "a property"), origin, q.withError(m)))
		case name == "vwwi":
			lines = append(lines, "vwwi: Vertex-weighted Wiener index, with the weights "+q.Record.Weights)
		}
	}
	return lines
}

// withError words a model's error for the question's formulas, or returns "" if it states none.
func (q *Question) withError(m *results.ModelRecord) string {
	least, greatest := m.ErrorsFor(&q.Record)
	if greatest == 0 {
		return ""
	}
	size := words.Rounded(least, 2)
	if most := words.Rounded(greatest, 2); most != size {
		size += " to " + most
	}
	article := "a"
	if m.MAE == 0 {
		article = "an"
	}
	return strings.TrimRight(fmt.Sprintf(" with %s %s of %s %s", article, m.KindOfError(), size, m.Unit), " ")
}

// Scope returns the lines that say which isomers were looked at, and which were kept.
func (q *Question) Scope() []string {
	r := &q.Record
	var facts []string
	if q.Isomers != nil {
		facts = append(facts, words.Amount(q.Isomers.String()))
	}
	if pool := r.Pool(); pool != "" {
		facts = append(facts, "from "+pool)
	}
	if r.MoreRingsLeftOut {
		facts = append(facts, "only those with at most one ring")
	}
	var lines []string
	if kinds := words.Clauses(strings.Join(facts, ", "), r.Kinds()); kinds != "" {
		lines = append(lines, "Isomers: "+kinds)
	}
	filters, known := *r, ""
	if r.Known {
		filters.Known, known = false, "known compounds only"
	}
	if text := words.Clauses(known, filters.Filters()); text != "" {
		lines = append(lines, "Kept: "+text)
	}
	return lines
}

// rankColumn shows the rank, with marks for ties and for a missing proof.
func (q *Question) rankColumn(candidates []screen.Candidate) Column {
	shared := make(map[int]bool)
	for i := 1; i < len(candidates); i++ {
		if candidates[i].Rank == candidates[i-1].Rank {
			shared[candidates[i].Rank] = true
		}
	}
	title, unlisted := "rank", "ties with isomers that --top cut off"
	if q.Record.Front() {
		title, unlisted = "row", "other isomers have the same values"
	}
	rank, status, moreTies := q.Source.find("rank"), q.Source.find("status"), q.Source.find("more_ties")
	return Column{Title: title, Cell: func(row []rows.Value) Cell {
		c := Cell{Text: string(row[rank].Append(nil, rows.IntegerType))}
		if shared[int(row[rank].Number)] {
			c.mark("=", "ties with another row")
		}
		if row[moreTies] == rows.Bool(true) {
			c.mark("+", unlisted)
		}
		if row[status].Text != string(solver.Optimal) {
			c.mark("?", "the best found before time ran out; not proven")
		}
		return c
	}}
}
