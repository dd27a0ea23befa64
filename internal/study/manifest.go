package study

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"

	"github.com/isosift/isosift/internal/results"
	"github.com/isosift/isosift/internal/version"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/weights"
)

// Manifest is manifest.json: all that is needed to tell how the results came about.
// It holds no time, path or machine, so the same study gives the same bytes.
type Manifest struct {
	FormatVersion int            `json:"format_version"`
	Version       string         `json:"version"`
	Name          string         `json:"name"`
	Description   string         `json:"description,omitempty"`
	Screens       []ScreenRecord `json:"screens"`
	WeightTables  []TableRecord  `json:"weight_tables"`
}

// ScreenRecord is the effective settings of one job, and its outcome.
type ScreenRecord struct {
	Screen      string   `json:"screen"`
	Formula     string   `json:"formula"`
	Family      string   `json:"family"`
	Groups      []string `json:"groups"`
	Forbid      []string `json:"forbid"`
	Weights     string   `json:"weights"`
	Top         Top      `json:"top"`
	Lowest      bool     `json:"lowest"`
	PerSequence bool     `json:"per_sequence"`

	Rows   int           `json:"rows"`
	Status solver.Status `json:"status,omitempty"`
}

// Top is a number in JSON, or "all".
type Top int

func (t Top) MarshalJSON() ([]byte, error) {
	if t == screen.All {
		return []byte(`"all"`), nil
	}
	return json.Marshal(int(t))
}

func (t *Top) UnmarshalJSON(data []byte) error {
	if string(data) == `"all"` {
		*t = screen.All
		return nil
	}
	return json.Unmarshal(data, (*int)(t))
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

// manifest describes the study before it runs. Results name a table by its name, so
// two different tables must not share one.
func (s *Study) manifest() (*Manifest, error) {
	m := &Manifest{FormatVersion: 1, Version: version.String(), Name: s.Name, Description: s.Description}
	tables := make(map[string]*weights.Table)
	for _, job := range s.Jobs {
		r := job.Request
		if known := tables[r.Weights.Name]; known == nil {
			tables[r.Weights.Name] = r.Weights
			m.WeightTables = append(m.WeightTables, RecordTable(r.Weights))
		} else if known != r.Weights && !slices.Equal(known.Entries(), r.Weights.Entries()) {
			return nil, job.wrap(fmt.Errorf("two different weight tables are named %q; change the name in one file", known.Name))
		}
		m.Screens = append(m.Screens, ScreenRecord{
			Screen: job.Screen, Formula: r.Formula.String(), Family: r.Constraints.Family.String(),
			Groups: results.Strings(r.Constraints.Groups), Forbid: results.Strings(r.Constraints.Forbid),
			Weights: r.Weights.Name, Top: Top(r.Top), Lowest: r.Lowest, PerSequence: r.PerSequence,
		})
	}
	return m, nil
}

func (r ScreenRecord) source() results.Source {
	return results.Source{Screen: r.Screen, Formula: r.Formula, Family: r.Family, Weights: r.Weights}
}

// WriteJSON writes a value as indented JSON, with text left as it is.
func WriteJSON[T any](w io.Writer, value T) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
