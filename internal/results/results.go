// Package results lays out isomers and candidates as rows. Column names and their
// order are part of the interface; docs/output.md describes them.
package results

import (
	"fmt"
	"strings"

	"github.com/isosift/isosift/internal/rows"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

// Layout says which optional columns an output has.
type Layout struct {
	// Screen adds the name of the study's screen.
	Screen bool
	// Ranked adds rank, status and more_ties.
	Ranked bool
	// SMILESOnly leaves out all but formula and smiles.
	SMILESOnly bool
}

// Source is what the rows of one request have in common.
type Source struct {
	Screen, Formula, Family, Weights string
}

// SourceOf returns the source of a request that has its defaults filled in.
func SourceOf(screenName string, r screen.Request) Source {
	return Source{screenName, r.Formula.String(), r.Constraints.Family.String(), r.Weights.Name}
}

// Columns returns the layout's columns.
func (l Layout) Columns() []rows.Column {
	var columns []rows.Column
	add := func(t rows.Type, names ...string) {
		for _, name := range names {
			columns = append(columns, rows.Column{Name: name, Type: t})
		}
	}
	if l.SMILESOnly {
		return []rows.Column{{Name: "formula"}, {Name: "smiles"}}
	}
	if l.Screen {
		add(rows.TextType, "screen")
	}
	add(rows.TextType, "formula", "family", "weights")
	if l.Ranked {
		add(rows.IntegerType, "rank")
	}
	add(rows.TextType, "smiles")
	add(rows.NumberType, "vwwi")
	add(rows.IntegerType, "wiener")
	add(rows.TextType, "groups")
	add(rows.BoolType, "caterpillar")
	if l.Ranked {
		add(rows.TextType, "status")
		add(rows.BoolType, "more_ties")
	}
	return columns
}

// Append appends a candidate's values, in the order of Columns.
func (l Layout) Append(row []rows.Value, s Source, c *screen.Candidate) []rows.Value {
	if l.SMILESOnly {
		return append(row, rows.Text(s.Formula), rows.Text(c.SMILES))
	}
	if l.Screen {
		row = append(row, rows.Text(s.Screen))
	}
	row = append(row, rows.Text(s.Formula), rows.Text(s.Family), rows.Text(s.Weights))
	if l.Ranked {
		row = append(row, rows.Number(c.Rank))
	}
	row = append(row, rows.Text(c.SMILES), rows.Number(c.VWWI), rows.Number(c.Wiener), rows.Text(c.Groups.String()), rows.Bool(c.Caterpillar))
	if l.Ranked {
		row = append(row, rows.Text(string(c.Status)), rows.Bool(c.MoreTies))
	}
	return row
}

// Write writes a row for each candidate.
func (l Layout) Write(w rows.Writer, s Source, candidates []screen.Candidate) error {
	var row []rows.Value
	for i := range candidates {
		row = l.Append(row[:0], s, &candidates[i])
		if err := w.Write(row); err != nil {
			return err
		}
	}
	return nil
}

// NoIsomer is the note for a request whose constraints leave nothing.
func NoIsomer(r screen.Request) string {
	return fmt.Sprintf("no isomer of %v meets the constraints (%s)", r.Formula, Constraints(r.Constraints))
}

// Constraints describes constraints in a few words.
func Constraints(c molecule.Constraints) string {
	text := "family " + c.Family.String()
	if len(c.Groups) > 0 {
		text += "; groups " + strings.Join(Strings(c.Groups), ", ")
	}
	if len(c.Forbid) > 0 {
		text += "; forbid " + strings.Join(Strings(c.Forbid), ", ")
	}
	return text
}

// Strings returns the text of each item.
func Strings[T fmt.Stringer](items []T) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = item.String()
	}
	return texts
}
