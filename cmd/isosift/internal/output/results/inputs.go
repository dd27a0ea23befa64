package results

import (
	"encoding/json"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/weights"
)

// Inputs are the weight tables and models behind some rankings, each once.
type Inputs struct {
	WeightTables []TableRecord `json:"weight_tables"`
	Models       []ModelRecord `json:"models"`
}

// Add adds a request's table and models. Results know them by name alone, so two
// different ones must not share a name.
func (in *Inputs) Add(r screen.Request) error {
	const clash = "two different %s are named %q, so their rows could not be told apart; change the name in one file"
	table := RecordTable(r.WithDefaults().Weights)
	if i := slices.IndexFunc(in.WeightTables, func(t TableRecord) bool { return t.Name == table.Name }); i < 0 {
		in.WeightTables = append(in.WeightTables, table)
	} else if !reflect.DeepEqual(in.WeightTables[i], table) {
		return fmt.Errorf(clash, "weight tables", table.Name)
	}
	for _, m := range Models(r) {
		if known := in.Model(m.Name); known == nil {
			in.Models = append(in.Models, recordModel(m))
		} else if known.model != m && fileOf(known.model) != fileOf(m) {
			return fmt.Errorf(clash, "models", m.Name)
		}
	}
	return nil
}

// AddFiles completes the inputs for a manifest. Writing a large model takes a while, so
// nothing else does it.
func (in *Inputs) AddFiles() {
	in.Models = append([]ModelRecord{}, in.Models...) // a list in JSON, even if empty
	for i := range in.Models {
		if r := &in.Models[i]; !r.FirstVersion() {
			r.File = fileOf(r.model)
		}
	}
}

func fileOf(m *model.Model) string {
	var file strings.Builder
	_ = m.WriteYAML(&file) // the model was read from such a file
	return file.String()
}

// Model returns the model of a name, or nil.
func (in *Inputs) Model(name string) *ModelRecord {
	if i := slices.IndexFunc(in.Models, func(m ModelRecord) bool { return m.Name == name }); i >= 0 {
		return &in.Models[i]
	}
	return nil
}

// TableRecord is a weight table in the form of a table's own JSON file.
type TableRecord struct {
	Name        string             `json:"name"`
	Description string             `json:"description,omitempty"`
	Source      string             `json:"source,omitempty"`
	Unit        string             `json:"unit,omitempty"`
	Weights     map[string]float64 `json:"weights"`
}

// RecordTable returns the record of a table.
func RecordTable(t *weights.Table) TableRecord {
	record := TableRecord{t.Name, t.Description, t.Source, t.Unit, make(map[string]float64)}
	for _, e := range t.Entries() {
		record.Weights[e.Pattern.String()] = e.Weight
	}
	return record
}

// ModelRecord is a model, with all its values.
type ModelRecord struct {
	Name            string             `json:"name"`
	Description     string             `json:"description,omitempty"`
	Source          string             `json:"source,omitempty"`
	Target          string             `json:"target,omitempty"`
	Unit            string             `json:"unit,omitempty"`
	Intercept       float64            `json:"intercept"`
	Terms           map[string]float64 `json:"terms"`
	Tables          []TableRecord      `json:"tables,omitempty"`
	Domain          string             `json:"domain"`
	Rows            int                `json:"rows"`
	LeaveOneOutRMSE float64            `json:"leave_one_out_rmse"`

	// Interval says that the predictions come with 90% intervals.
	Interval bool `json:"interval,omitempty"`
	// RMSE and MAE are the errors by cross-validation, if the model states them.
	RMSE float64 `json:"cross_validated_rmse,omitempty"`
	MAE  float64 `json:"cross_validated_mae,omitempty"`
	// Scopes has the errors of those of [model.Scopes] for which the model states them.
	Scopes  []ScopeError `json:"scopes,omitempty"`
	Credits []string     `json:"credits,omitempty"`
	// File is the whole text of a model of format version 2 or later, of which the fields
	// above are only a part. It is "" for version 1, and until [Inputs.AddFiles].
	File string `json:"file,omitempty"`

	model *model.Model // nil in a record that was read from a manifest
}

// FirstVersion reports whether the model is of format version 1.
func (r *ModelRecord) FirstVersion() bool {
	return r.File == "" && (r.model == nil || r.model.Version() == 1)
}

// Open returns the model itself, unless it is of format version 1 and came from a manifest.
func (r *ModelRecord) Open() (_ *model.Model, err error) {
	if r.model == nil {
		r.model, err = model.Read(r.Name, strings.NewReader(r.File))
	}
	return r.model, err
}

func recordModel(m *model.Model) ModelRecord {
	record := ModelRecord{
		Name: m.Name, Description: m.Description, Source: m.Source, Target: m.Target, Unit: m.Unit, Intercept: m.Intercept,
		Terms: make(map[string]float64), Domain: m.Domain.String(), Rows: m.Fit.Rows, LeaveOneOutRMSE: m.Fit.LeaveOneOutRMSE, model: m,
	}
	for _, t := range m.Terms {
		if record.Terms[t.String()] = t.Coefficient; t.Weights != nil {
			record.Tables = append(record.Tables, RecordTable(t.Weights))
		}
	}
	if m.Version() > 1 {
		overall, _ := m.ErrorOf(model.AllFamilies)
		record.RMSE, record.MAE = overall.RMSE, overall.MAE
		record.Interval = len(m.Intervals) > 0
		record.Credits = m.Credits
		for _, scope := range model.Scopes() {
			if a, found := m.ErrorOf(scope); found {
				record.Scopes = append(record.Scopes, ScopeError{scope, a.Rows, a.MAE})
			}
		}
	}
	return record
}

// WriteJSON writes a value as indented JSON, with text left as it is.
func WriteJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
