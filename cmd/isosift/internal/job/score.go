package job

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/molfile"
	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/cmd/isosift/internal/output/pretty"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/iupac"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

// Scoring is the work on a user's own molecules. It can be run once.
type Scoring struct {
	output  Output
	file    *molfile.File
	workers int
	request screen.Request
	predict screen.Predictor
	record  results.Record
	table   results.Table

	tally                 Tally
	total, failed, unread int
	firstFault            error
	sample                []textin.Row // the first rows that could not be read
	// standIns rows had an atom weighed as if it had single bonds; standIn is the first's group.
	standIns int
	standIn  string
}

// NewScoring lays out the scores of a file, by the first weight table of the options.
func NewScoring(file *molfile.File, o options.Options, output Output) (*Scoring, error) {
	// For reading, molecules that have no names of their own get the systematic ones.
	ownNames := slices.ContainsFunc(file.Header, func(column string) bool { return strings.EqualFold(column, "name") })
	o.Request.Names = o.Request.Names || output.Format == rows.Pretty && !ownNames
	o.Request.Identify = o.SharedRequest().Identify || output.Format == rows.Pretty || output.Format == rows.HTML
	o.Request.Weights = o.TablesOrDefault()[0]
	o.Request = o.Request.WithDefaults()
	tally, err := newTally(&o)
	if err != nil {
		return nil, err
	}
	tally.given = true
	output.showKnown(o.Request)
	s := &Scoring{output: output, file: file, request: o.Request, workers: o.Settings().Workers, record: results.NewRecord(o.Request, nil), tally: tally}
	s.predict = screen.Scorer{Weights: o.Request.Weights, Model: o.Request.Model, Catalogue: o.Request.Catalogue}.Predictor(o.Request.Predict)
	var renamed []string
	s.table, renamed = tally.Layout.Scores(file.Header, file.SMILES)
	output.notify(file.Notes...)
	if renamed != nil {
		output.notify("columns whose names were taken are kept under others: " + strings.Join(renamed, ", "))
	}
	return s, nil
}

// Write scores some rows of the file, and writes them in their order.
func (s *Scoring) Write(ctx context.Context, w io.Writer, input iter.Seq[textin.Row]) error {
	columns := s.table.Columns()
	s.output.begin(Stage{Label: "scoring"})
	question := pretty.Question{Source: columns, Record: s.record, Inputs: s.tally.Inputs}
	err := s.output.writeSection(w, columns, question.Scores(), func(out rows.Writer) error {
		var only *batch // the first, in case it has the only row
		for b := range parallel.Map(s.workers, batches(input), s.scoreBatch) {
			only = cmp.Or(only, b)
			for i, outcome := range b.outcomes {
				if err := out.Write(b.values[i*len(columns):][:len(columns)]); err != nil {
					return err
				}
				s.count(b.rows[i], outcome)
			}
			if ctx.Err() != nil {
				return ctx.Err()
			}
		}
		if p, isPretty := out.(*pretty.Writer); isPretty && s.total == 1 && only.last.Graph != nil {
			s.writeSheet(p, &question, only)
		}
		return s.file.Err()
	})
	if err == nil {
		s.output.notify(s.notes()...)
	}
	return err
}

// batch is some rows on their way through the workers.
type batch struct {
	rows     []textin.Row
	values   []rows.Value
	outcomes []outcome
	// last is the last row as it was scored.
	last results.Row
}

// outcome is how a row fared.
type outcome struct {
	smiles string
	err    error
	// unread says that the fault is in reading the row, not in scoring its molecule.
	unread bool
	// outside names the models whose domain excludes the molecule.
	outside []string
	// standIn is the group, such as aCH, of the first atom that got the weight of its group
	// with single bonds. It is "" if there is none.
	standIn string
	// unnamed says that the molecule was read, but has no systematic name.
	unnamed bool
}

// batches groups rows by their size, so that memory stays flat however long they are.
func batches(input iter.Seq[textin.Row]) iter.Seq[*batch] {
	return func(yield func(*batch) bool) {
		b, size := new(batch), 0
		for row := range input {
			b.rows = append(b.rows, row)
			if size += cellBytes(row.Cells) + cellBytes(row.Surplus); size > 32<<10 {
				if !yield(b) {
					return
				}
				b, size = new(batch), 0
			}
		}
		yield(b)
	}
}

func cellBytes(cells []string) (size int) {
	for _, cell := range cells {
		size += 32 + len(cell)
	}
	return size
}

// scoreBatch fills in the values and outcomes. It is safe for concurrent use.
func (s *Scoring) scoreBatch(b *batch) *batch {
	b.values, b.outcomes = make([]rows.Value, 0, len(b.rows)*len(s.table)), make([]outcome, len(b.rows))
	var c screen.Candidate
	var scored results.Row
	for i, row := range b.rows {
		g, smiles, err := s.file.Molecule(row)
		c.Isomer = screen.Isomer{SMILES: smiles}
		scored = results.Row{Candidate: &c, Record: &s.record, Cells: row.Cells}
		o := &b.outcomes[i]
		scored.Unread = err != nil
		o.smiles, o.unread = smiles, err != nil || len(row.Surplus) > 0
		if err == nil {
			err = cmp.Or(s.score(g, &scored, o), s.file.Lost(row))
		}
		if len(row.Surplus) > 0 {
			surplus := fmt.Errorf("%w; the cells past the last column are: %s", s.file.SurplusError(row), strings.Join(row.Surplus, " | "))
			if err != nil {
				surplus = fmt.Errorf("%w; %w", err, surplus)
			}
			err = surplus
		}
		scored.Err, o.err, o.outside = err, err, scored.Outside
		b.values = s.table.Append(b.values, &scored)
	}
	b.last = scored
	return b
}

// score works out all that it can for a molecule, and says why it could not do the rest.
func (s *Scoring) score(g *molecule.Graph, row *results.Row, o *outcome) error {
	if s.request.Names {
		row.Name, _ = iupac.Name(g) // it is "" for a molecule that the rules do not cover
		o.unnamed = row.Name == ""
	}
	score, predictions, err := s.predict(g)
	if score == nil {
		if s.request.Identify {
			row.Known = s.request.Catalogue.Find(g)
		}
		return err
	}
	row.Known = score.Known
	if s.output.Format == rows.Pretty && row.Known != nil && row.Known.Name != "" {
		o.unnamed = false // it shows its usual name
	}
	if !score.Weighed {
		score.VWWI = math.NaN()
	} else if group, found := s.request.Weights.StandIn(g); found {
		o.standIn = group.String()
	}
	row.Graph, row.Descriptors, row.Prediction, row.Predictions = g, &score.Descriptors, score.Prediction, predictions
	marked := row.Isomer
	if m := s.request.Model; m != nil && marked.Prediction == nil && m.Version() > 1 {
		marked.Prediction = new(screen.Prediction) // it lacks an element, and so is outside, as it would be among the others
	}
	row.Outside = s.record.Excluding(&marked)
	return err
}

func (s *Scoring) count(row textin.Row, o outcome) {
	const sampled = 30
	s.total++
	s.tally.addRow(o.smiles, !o.unnamed, o.outside)
	if o.standIn != "" {
		s.standIns++
		s.standIn = cmp.Or(s.standIn, o.standIn)
	}
	if o.err == nil {
		return
	}
	s.failed++
	if s.firstFault == nil {
		s.firstFault = row.Errorf("%w", o.err)
	}
	if o.unread {
		s.unread++
		if len(s.sample) < sampled {
			s.sample = append(s.sample, row)
		}
	}
}

func (s *Scoring) notes() []string {
	var notes []string
	if 2*s.unread > s.total && s.sample[0].Line > 0 {
		if cause := s.file.LikelyCause(s.sample); cause != "" {
			notes = append(notes, s.sample[0].File+": "+cause)
		}
	}
	notes = append(notes, s.file.Remarks...)
	if s.total == 0 {
		notes = append(notes, "the file has a header and no molecules")
	} else if s.failed > 0 {
		notes = append(notes, fmt.Sprintf("%d of %s could not be fully scored; see the column error. The first: %v", s.failed, words.Plural(s.total, "row"), s.firstFault))
	}
	if s.standIns > 0 {
		notes = append(notes, fmt.Sprintf("table %q has no group with a multiple or aromatic bond, so in %s such an atom (the first is %s) has the weight of the single-bonded group with as many hydrogens; add those groups to the table to weigh them apart",
			s.record.Weights, words.Plural(s.standIns, "row"), s.standIn))
	}
	return append(notes, s.tally.Notes()...)
}
