package results

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/molfile"
	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/iupac"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/screen"
)

// Scores lays out the user's molecules: the SMILES as typed, the user's other columns,
// and the scores.
type Scores struct {
	screen.Scorer
	Columns []rows.Column
	// Renamed lists the user's columns that had to make way for one of the same name.
	Renamed []string

	file       *molfile.File
	predict    screen.Predictor
	quantities Quantities
	models     Record
	// errorColumn is the place of the column error.
	errorColumn int
	names       bool
}

// NewScores returns the layout for a file, with columns for the models to predict and,
// if names is set, for the systematic name.
func NewScores(file *molfile.File, scorer screen.Scorer, predict []*model.Model, names bool) (*Scores, error) {
	request := screen.Request{Weights: scorer.Weights, Model: scorer.Model, Predict: predict}
	quantities, err := TaskQuantities(options.Task{Request: request})
	if err != nil {
		return nil, err
	}
	computed := slices.Concat(texts("formula", "weights"), descriptorColumns(scoreDescriptors))
	if scorer.Model != nil {
		computed = append(computed, predictionColumns...)
	}
	late := slices.Concat(descriptorColumns(lateDescriptors), quantities.columns())
	if names {
		late = append(late, rows.Column{Name: nameColumn})
	}
	computed = slices.Concat(computed, texts("isomer_smiles", "error"), late)
	s := &Scores{Scorer: scorer, Columns: texts("smiles"), file: file, predict: scorer.Predictor(predict), quantities: quantities, models: modelsRecord(request), names: names}
	// Names are compared in lower case, as DuckDB and other databases compare them.
	taken := map[string]bool{"smiles": true}
	for _, c := range computed {
		taken[strings.ToLower(c.Name)] = true
	}
	for i, typed := range file.Header {
		if i == file.SMILES {
			continue
		}
		name := cmp.Or(typed, fmt.Sprint("column_", i+1))
		for repeat := 1; taken[strings.ToLower(name)]; repeat++ {
			if name = "input_" + typed; repeat > 1 {
				name = fmt.Sprint(name, "_", i+repeat-1)
			}
		}
		if typed != "" && name != typed {
			s.Renamed = append(s.Renamed, typed+" as "+name)
		}
		taken[strings.ToLower(name)] = true
		s.Columns = append(s.Columns, rows.Column{Name: name})
	}
	s.Columns = append(s.Columns, computed...)
	s.errorColumn = len(s.Columns) - len(late) - 1
	return s, nil
}

// Outcome is how a row fared.
type Outcome struct {
	Err error
	// Unread says that the fault is in reading the row, not in scoring its molecule.
	Unread bool
	// Outside names the models whose domain excludes the molecule.
	Outside []string
	// StandIn is the group, such as aCH, of the first atom that got the weight of its group
	// with single bonds. It is "" if there is none.
	StandIn string
	// Unnamed says that the molecule was read, but has no systematic name.
	Unnamed bool
}

// Append scores a row and appends a value for each column. It is safe for concurrent use.
func (s *Scores) Append(values []rows.Value, row textin.Row) ([]rows.Value, Outcome) {
	end, errorAt := len(values)+len(s.Columns), len(values)+s.errorColumn
	values = append(values, rows.Text(row.Cells[s.file.SMILES]))
	for i, cell := range row.Cells {
		if i != s.file.SMILES {
			values = append(values, rows.Text(cell))
		}
	}
	var outcome Outcome
	if len(row.Surplus) > 0 {
		outcome.Err = fmt.Errorf("%w; the cells past the last column are: %s", s.file.SurplusError(row), strings.Join(row.Surplus, " | "))
	}
	g, err := s.file.Molecule(row)
	outcome.Unread = err != nil || outcome.Err != nil
	var name string
	if s.names && err == nil {
		name, _ = iupac.Name(g) // it is "" for a molecule that the rules do not cover
		outcome.Unnamed = name == ""
	}
	var score *screen.Score
	var others []screen.Prediction
	if err == nil {
		score, others, err = s.predict(g)
	}
	if score == nil {
		values = append(values, rows.Value{}, rows.Text(s.Weights.Name))
	} else {
		values = appendDescriptors(append(values, rows.Text(g.Formula()), rows.Text(s.Weights.Name)), scoreDescriptors, &score.Descriptors)
		values[len(values)-len(scoreDescriptors)].Present = score.Weighed
		if group, found := s.Weights.StandIn(g); found && score.Weighed {
			outcome.StandIn = group.String()
		}
		if s.Model != nil {
			values = appendPrediction(values, score.Prediction)
		}
		smiles, _ := g.SMILES() // it is "" for a molecule that is no isomer
		values = append(values, rows.Text(smiles), rows.Value{})
		values = appendDescriptors(values, lateDescriptors, &score.Descriptors)
		predictions := Predictions{record: &s.models, ranking: score.Prediction, others: others}
		if s.Model != nil && score.Prediction == nil && s.Model.Version() > 1 {
			// It lacks an element, and is marked as it would be among the others.
			predictions.ranking = &screen.Prediction{Value: math.NaN()}
		}
		outcome.Outside = predictions.Outside()
		if s.quantities.hasModel() {
			values = s.quantities.append(values, predictions, outcome.Outside)
		}
	}
	values = append(values, make([]rows.Value, end-len(values))...)
	if s.names {
		values[end-1] = rows.Text(name)
	}
	if err != nil && outcome.Err != nil {
		outcome.Err = fmt.Errorf("%w; %w", err, outcome.Err)
	}
	if outcome.Err = cmp.Or(outcome.Err, err); outcome.Err != nil {
		values[errorAt] = rows.Text(outcome.Err.Error())
	}
	return values, outcome
}
