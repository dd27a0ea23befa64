package pretty

import (
	"cmp"
	"slices"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
)

// Source is the columns of the rows that a section is given.
type Source []rows.Column

// find returns the place of a column, or -1.
func (s Source) find(name string) int {
	return slices.IndexFunc(s, func(c rows.Column) bool { return c.Name == name })
}

// at returns the value at a place from find.
func at(row []rows.Value, place int) rows.Value {
	if place < 0 {
		return rows.Value{}
	}
	return row[place]
}

// Plain returns a column for each of the source's, except the hidden ones.
func (s Source) Plain(hidden ...string) []Column {
	var columns []Column
	for _, c := range s {
		if !slices.Contains(hidden, c.Name) {
			columns = append(columns, s.column(c.Name))
		}
	}
	return columns
}

// textKinds has the kind of each column of text that is no Prose.
var textKinds = map[string]Kind{"smiles": Code, "isomer_smiles": Code, "name": Code, "known_as": Code, "formula": Label, "unit": Label}

// column shows a column of the source as it is, with its numbers rounded.
func (s Source) column(name string) Column {
	place := s.find(name)
	if place < 0 {
		return Column{Cell: func([]rows.Value) Cell { return Cell{} }}
	}
	c := Column{Title: name, Kind: Prose}
	if kind, found := textKinds[name]; found {
		c.Kind = kind
	}
	switch name {
	case "smiles":
		c.Title = "SMILES"
	case "known_as":
		c.Title = "known as"
	case "mass":
		if s[place].Type == rows.NumberType {
			c.Title = "mass (g/mol)"
		}
	}
	valueType := s[place].Type
	switch valueType {
	case rows.IntegerType, rows.NumberType:
		c.Kind = Figure
	case rows.BoolType:
		c.Kind = Label
	}
	c.Cell = func(row []rows.Value) Cell {
		v := row[place]
		if v.Present && valueType == rows.NumberType {
			return Cell{Text: words.Rounded(v.Number, cmp.Or(fewerDigits[name], exactDigits))}
		}
		return Cell{Text: string(v.Append(nil, valueType))}
	}
	return c
}

// Listing is Plain for rows that their first column names.
func (s Source) Listing(hidden ...string) []Column {
	columns := s.Plain(hidden...)
	columns[0].Kind = Label
	return columns
}

// exactDigits are the significant digits of a number that has no error.
const exactDigits = 6

// fewerDigits has the columns whose numbers are not known to exactDigits.
var fewerDigits = map[string]int{"mass": 5, "weight": 5, "leave_one_out_rmse": 3, "mae": 3}

// measuredKey explains a measured value that stands beside a prediction.
const measuredKey = "[ ] a measured value"

// prediction shows a model's value, its interval, whether the row is in its domain, and the
// measured value: beside them, or in their place if that is the value which was used.
func (s Source) prediction(m *results.ModelRecord, r *results.Record) Column {
	measured := s.findKnown(m.Name + "_measured")
	value, low, high, outside, inDomain := s.find(m.Name), s.find(m.Name+"_low"), s.find(m.Name+"_high"), s.find("outside"), -1
	if m.Name == r.Model {
		value, inDomain = s.find("predicted"), s.find("in_domain")
	}
	title := m.Name
	if m.Unit != "" {
		title += " (" + m.Unit + ")"
	}
	return Column{Title: title, Cell: func(row []rows.Value) Cell {
		var c Cell
		known := at(row, measured)
		if known.Present && r.Measured {
			return Cell{Text: words.Measurement(known.Number), Tail: " measured", Legend: []string{"A value marked measured was used in place of the prediction."}}
		}
		if v := at(row, value); v.Present {
			c.Text = words.Prediction(v.Number, m.TypicalError())
		}
		if m.Interval && at(row, low).Present {
			c.Tail = " (" + words.Prediction(row[low].Number, m.TypicalError()) + " to " + words.Prediction(row[high].Number, m.TypicalError()) + ")"
			c.Legend = append(c.Legend, "( ) the 90% interval of a prediction")
		}
		listed := strings.Contains(" "+at(row, outside).Text+" ", " "+m.Name+" ")
		if listed || at(row, inDomain) == rows.Bool(false) {
			c.mark("!", "outside the model's domain, so it may be far off")
		}
		if known.Present {
			c.Aside = " [" + words.Measurement(known.Number) + "]"
			c.Legend = append(c.Legend, measuredKey)
		}
		return c
	}}
}

func (c *Cell) mark(sign, meaning string) {
	c.Tail += sign
	c.Legend = append(c.Legend, sign+" "+meaning)
}

// Counts returns the columns of count.
func (s Source) Counts() []Column {
	place, low, high := s.find("count"), s.find("count_low"), s.find("count_high")
	return []Column{s.column("formula"), {Title: "isomers", Cell: func(row []rows.Value) Cell {
		if !row[place].Present {
			return Cell{Text: "?", Legend: []string{"? not counted before time ran out"}}
		}
		c := Cell{Text: words.Typeset(row[place].Text)}
		if at(row, low) != at(row, high) {
			c.Tail = " (" + words.Typeset(row[low].Text) + " to " + words.Typeset(row[high].Text) + ")"
			c.Legend = []string{"( ) the 95% interval of an estimate"}
		}
		return c
	}}}
}

// Models returns the section of the built-in models, which has a line of 80 columns for each.
func (s Source) Models() Section {
	mean, squared := s.find("core_mae"), s.find("leave_one_out_rmse")
	typical := Column{Title: "error", Cell: func(row []rows.Value) Cell {
		if row[mean].Present {
			return Cell{Text: words.Rounded(row[mean].Number, 2)}
		}
		c := Cell{Text: words.Rounded(row[squared].Number, 2)}
		c.mark("*", "a root-mean-square error")
		return c
	}}
	name := s.column("name")
	name.Kind = Label
	return Section{
		Columns: []Column{name, s.column("description"), s.column("unit"), s.column("rows"), typical},
		Footing: []string{
			"The error is the mean on left-out compounds of C4 to C20 with up to two O and one ring. It is larger for others.",
			"--format csv adds those errors and each domain; isosift models NAME prints a model with its credits.",
		},
	}
}
