package pretty

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/isosift/isosift/catalogue"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/descriptor"
	"github.com/isosift/isosift/iupac"
)

// Sheet is the data sheet of one compound: what it is, its properties and its shape.
type Sheet struct {
	title           string
	identity, shape []fact
	properties      []property
	legend          []string
}

// fact is a labelled line. It is left out if it has no text.
type fact struct {
	label, text string
	kind        Kind
}

// property has a prediction, a measured value or both.
type property struct {
	name, description, unit string
	predicted               Cell
	measured                *catalogue.Measurement
}

// Sheet returns that of a user's molecule, which must have a graph. values are its row.
func (q *Question) Sheet(scored *results.Row, values []rows.Value) *Sheet {
	text := func(column string) string { return q.Source.column(column).Cell(values).Text }
	known := cmp.Or(scored.Known, new(catalogue.Compound))
	systematic, _ := iupac.Name(scored.Graph) // it is "" for a molecule that the rules do not cover
	s := &Sheet{title: cmp.Or(known.Name, systematic, scored.SMILES), properties: q.properties(scored, values)}
	if systematic == s.title {
		systematic = ""
	}
	s.identity = []fact{
		{"systematic name", systematic, Code},
		{"other names", otherNames(known, systematic), Prose},
		{"CAS", strings.Join(known.CAS, ", "), Prose},
		{"SMILES", scored.SMILES, Code},
		{"formula", text("formula"), Code},
	}
	if mass := text("mass"); mass != "" {
		s.identity = append(s.identity, fact{"mass", mass + " g/mol", Prose})
	}
	for _, c := range q.ownColumns() {
		s.identity = append(s.identity, fact{c.Name, text(c.Name), Prose})
	}
	if scored.Known == nil {
		s.identity = append(s.identity, fact{"catalogue", "not listed, though the compound may well exist", Prose})
	}
	if vwwi := text("vwwi"); vwwi != "" {
		s.shape = []fact{{"vwwi", vwwi + " (vertex-weighted Wiener index, with the weights " + q.Record.Weights + ")", Prose}}
	}
	if len(q.Record.Models()) == 0 {
		var descriptors []string
		for _, d := range descriptor.All() {
			if d.Name != "vwwi" && d.Name != "mass" {
				descriptors = append(descriptors, d.Name+"="+text(d.Name))
			}
		}
		s.shape = append(s.shape, fact{"descriptors", strings.Join(descriptors, ", "), Prose})
		s.legend = []string{"--predict all adds the predicted properties."}
	}
	s.shape = append(s.shape, fact{"error", text("error"), Prose})
	return s
}

// otherNames lists a compound's first few synonyms, other than its systematic name.
func otherNames(c *catalogue.Compound, systematic string) string {
	const most = 5
	names := slices.DeleteFunc(slices.Clone(c.Synonyms), func(name string) bool { return strings.EqualFold(name, systematic) })
	if len(names) > most+1 {
		names = append(names[:most], "and "+words.Plural(len(names)-most, "other"))
	}
	return strings.Join(names, "; ")
}

// properties returns those that the models predict, and then the other measured ones.
func (q *Question) properties(scored *results.Row, values []rows.Value) []property {
	var list []property
	for _, name := range q.Record.Models() {
		m := q.Inputs.Model(name)
		line := property{name: name, description: cmp.Or(m.Description, name), unit: m.Unit, predicted: q.column(name).Cell(values)}
		line.predicted.Aside = ""
		line.predicted.Legend = slices.DeleteFunc(line.predicted.Legend, func(key string) bool { return key == measuredKey })
		p := q.Record.PredictionOf(&scored.Isomer, name)
		if p != nil {
			line.measured = p.Measured
		}
		if p == nil || math.IsNaN(p.Value) {
			line.predicted = Cell{Text: "-", Legend: []string{"- the model has no prediction for this compound"}}
		}
		list = append(list, line)
	}
	if scored.Known == nil {
		return list
	}
	for _, m := range scored.Known.Measured {
		if !slices.ContainsFunc(list, func(p property) bool { return p.measured != nil && *p.measured == m }) {
			list = append(list, property{name: m.Property, description: results.DescribeProperty(m.Property), unit: m.Unit, measured: &m})
		}
	}
	return list
}

// Replace writes a sheet in place of the section's only row. Call Close after it.
func (p *Writer) Replace(s *Sheet) {
	p.page, p.legend = nil, nil
	p.addParagraphs([]string{s.title})
	p.addLine("")
	p.addFacts(s.identity)
	p.started = true
	p.setProperties(s.properties, false)
	if len(newPlan(p.section.Columns, p.sizes, p.width).lines) > 1 {
		p.setProperties(s.properties, true)
	}
	p.addPage()
	p.addLine("")
	p.addFacts(s.shape)
	p.explain(s.legend...)
}

// setProperties makes them the rows that wait. A brief row has no model's name, only the first
// part of its description, and letters for its sources.
func (p *Writer) setProperties(properties []property, brief bool) {
	p.page, p.legend = nil, nil
	p.Start(Section{Columns: []Column{
		{Kind: Label}, {Title: "property", Kind: Prose}, {Title: "unit", Kind: Label},
		{Title: "predicted"}, {Title: "measured"}, {Title: "source", Kind: Prose},
	}})
	var sources []catalogue.Credit // in the order of their letters
	for _, line := range properties {
		var measured, source Cell
		if line.measured != nil {
			measured.Text = words.Measurement(line.measured.Value)
			source.Text = results.Titles(results.CreditsOf(line.measured))
		}
		if brief {
			line.name, source.Text = "", ""
			line.description, _, _ = strings.Cut(strings.TrimSuffix(line.description, " at 298 K"), ", ")
		}
		if brief && line.measured != nil {
			measured.Tail = " "
			for _, credit := range results.CreditsOf(line.measured) {
				if !slices.Contains(sources, credit) {
					sources = append(sources, credit)
				}
				measured.Tail += letter(slices.Index(sources, credit))
			}
		}
		p.addCells([]Cell{{Text: line.name}, {Text: line.description}, {Text: line.unit}, line.predicted, measured, source})
	}
	var key []string
	for i, credit := range sources {
		key = append(key, letter(i)+" "+credit.Title)
	}
	if key != nil {
		p.explain("Sources: " + strings.Join(key, ", "))
	}
}

func letter(i int) string { return string(rune('a' + i)) }

// addFacts writes each text beside its label, or below a label that is too long for that.
func (p *Writer) addFacts(facts []fact) {
	facts = slices.DeleteFunc(slices.Clone(facts), func(f fact) bool { return f.text == "" })
	margin := 0
	for _, f := range facts {
		if width := uniseg.StringWidth(rows.Visible(f.label) + gap); width <= p.width/3 {
			margin = max(margin, width)
		}
	}
	for _, f := range facts {
		label := rows.Visible(f.label) + gap
		if uniseg.StringWidth(label) > margin {
			p.addParagraphs([]string{f.label})
			label = ""
		}
		for _, line := range wrap(rows.Visible(f.text), p.width-margin, f.kind) {
			p.addWrapped(label + padding(label, margin) + line)
			label = ""
		}
	}
}
