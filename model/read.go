package model

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/internal/weightfile"
	"github.com/isosift/isosift/internal/yamldoc"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/weights"
)

var (
	version1Keys = []string{"terms", "intercept", "version", "name", "description", "source", "target", "unit", "tables", "domain", "fit"}
	version2Keys = []string{"parts", "link", "errors", "intervals", "credits"}
)

// versionOf returns a file's format version, which is 1 unless it says otherwise. It comes
// before all else, since a later version may have keys that this one does not know.
func versionOf(root *yamldoc.Node) (int, error) {
	version := 1
	for _, p := range root.Pairs {
		if strings.EqualFold(p.Key, "version") {
			if err := p.CheckVersion(newestVersion); err != nil {
				return 0, err
			}
			version, _ = textin.Whole(p.Value.Text, 1, newestVersion) // it has just been checked
		}
	}
	for _, p := range root.Pairs {
		if version == 1 && slices.Contains(version2Keys, p.Key) {
			return 0, p.Errorf(`it needs the line "version: 2"`)
		}
	}
	return version, nil
}

// Read reads a model from YAML or JSON. Errors name file and the line.
func Read(file string, r io.Reader) (*Model, error) {
	text, err := textin.ReadAll(file, r)
	if err != nil {
		return nil, err
	}
	root, err := yamldoc.Parse(file, text)
	if err != nil {
		return nil, err
	}
	version, err := versionOf(root)
	if err != nil {
		return nil, err
	}
	return new(reader).model(file, text, root, version)
}

func (r *reader) model(file, text string, root *yamldoc.Node, version int) (*Model, error) {
	keys := version1Keys
	if version > 1 {
		keys = slices.Concat(keys, version2Keys)
	}
	m := &Model{Name: textin.Stem(file)}
	texts := map[string]*string{"description": &m.Description, "source": &m.Source, "target": &m.Target, "unit": &m.Unit}
	var terms, intercept *yamldoc.Pair
	var tables []*weights.Table
	for _, field := range r.fields(root, "a model", keys...) {
		switch field.Key {
		case "version":
			r.check(field.CheckVersion(newestVersion))
		case "name":
			m.Name = r.text(field)
		case "terms":
			terms = &field
		case "intercept":
			intercept = &field
		case "tables":
			tables = r.tables(field)
		case "domain":
			m.Domain = r.domain(field, version)
		case "parts":
			m.Parts = r.parts(field)
		case "link":
			m.Link = r.link(field)
		case "errors":
			m.Errors = r.errors(field)
		case "intervals":
			m.Intervals = r.intervals(field)
		case "credits":
			for _, item := range r.items(field) {
				m.Credits = append(m.Credits, item.Text)
			}
		case "fit":
			m.Fit = r.fit(field)
		default:
			value, err := field.OptionalText()
			r.check(err)
			*texts[field.Key] = value
		}
	}
	r.check(checkHidden(file, text, tables))
	if terms != nil && intercept != nil && terms.Value.Kind == yamldoc.Map {
		m.Intercept, m.Terms = r.coefficients(*intercept, terms.Value.Pairs, tables)
	} else if len(m.Parts) == 0 || terms != nil || intercept != nil {
		r.check(root.Errorf(`a model needs an "intercept:" and, under "terms:", a line such as "  polarity: 2.5" for each term`))
	}
	if r.err != nil {
		return nil, r.err
	}
	if err := m.Validate(); err != nil {
		return nil, root.Errorf("%w", err)
	}
	if what := m.fromVersion3(); what != "" && version < 3 {
		return nil, root.Errorf(`%s needs the line "version: 3"`, what)
	}
	return m, nil
}

func (r *reader) coefficients(intercept yamldoc.Pair, pairs []yamldoc.Pair, tables []*weights.Table) (constant float64, terms []Term) {
	column := []string{intercept.Value.Text}
	for _, p := range pairs {
		column = append(column, p.Value.Text)
	}
	style := textin.NumberStyle{}.Numbers(column)
	constant = r.numberLike(intercept, style)
	lines := make(map[string]int)
	for _, p := range pairs {
		t, err := ParseTerm(p.Key, func(name string) (*weights.Table, error) {
			if i := slices.IndexFunc(tables, func(t *weights.Table) bool { return t.Name == name }); i >= 0 {
				return tables[i], nil
			} else if name == "" {
				return nil, errors.New("name its weight table, as in vwwi(mass)")
			}
			return weights.Builtin(name)
		})
		r.checkAt(p.Place, err)
		if line, twice := lines[t.String()]; twice {
			r.check(p.Errorf("given twice, on lines %d and %d", line, p.Line))
		}
		t.Coefficient = r.numberLike(p, style)
		lines[t.String()] = p.Line
		terms = append(terms, t)
	}
	return constant, terms
}

func (r *reader) tables(section yamldoc.Pair) (tables []*weights.Table) {
	if section.Value.Kind != yamldoc.Map {
		r.check(section.Errorf("expected each table's name, with its groups and weights below it"))
	}
	for _, p := range section.Value.Pairs {
		typed, err := weightfile.FromMap(p)
		r.check(err)
		entries, err := weightfile.Parse(typed, 0, molecule.ParsePattern, func(p molecule.Pattern, w float64) weights.Entry {
			return weights.Entry{Pattern: p, Weight: w}
		})
		r.check(err)
		table, err := weights.New(p.Key, entries...)
		r.checkAt(p, err)
		if r.err != nil {
			return nil
		}
		tables = append(tables, table)
	}
	return tables
}

// checkHidden fails for a line such as "#CH: 1.2", which YAML takes for a comment, if the
// tables name other groups with multiple bonds but not that one.
func checkHidden(file, text string, tables []*weights.Table) error {
	multiple := make(map[molecule.Pattern]bool)
	for _, table := range tables {
		for _, e := range table.Entries() {
			if e.Pattern.Bonding != molecule.SingleBonds {
				multiple[e.Pattern] = true
			}
		}
	}
	for _, line := range weightfile.FindHidden(file, text, molecule.ParsePattern) {
		if len(multiple) > 0 && !multiple[line.Pattern] {
			return line.Err()
		}
	}
	return nil
}

func (r *reader) fit(section yamldoc.Pair) (f Fit) {
	for _, field := range r.fields(section.Value, "a model's fit", "rows", "rmse", "leave_one_out_rmse") {
		switch x := r.number(field); field.Key {
		case "rows":
			f.Rows = int(min(x, limits.FitRows))
		case "rmse":
			f.RMSE = x
		default:
			f.LeaveOneOutRMSE = x
		}
	}
	return f
}

func (r *reader) domain(section yamldoc.Pair, version int) (d Domain) {
	keys := []string{"elements", "carbons", "hetero_atoms", "families"}
	if version > 1 {
		keys = append(keys, "structure")
	}
	for _, field := range r.fields(section.Value, "a model's domain", keys...) {
		if field.Key == "structure" {
			d.Structure = r.structure(field)
			continue
		}
		for _, item := range r.items(field) {
			r.checkAt(field, d.set(field.Key, item.Text))
		}
	}
	return d
}

func (d *Domain) set(key, text string) error {
	switch key {
	case "families":
		family := strings.ToLower(text)
		if !slices.Contains(domainFamilies, family) {
			return fmt.Errorf("unknown family %s; %s", suggest.Quote(text), suggest.Hint(text, domainFamilies))
		}
		d.Families = append(d.Families, family)
	case "elements":
		p, err := molecule.ParsePattern(text)
		if text != "*" && (err != nil || !p.WholeElement) {
			return fmt.Errorf(`%s is not an element other than hydrogen; write nitrogen in quotes, as "N"`, suggest.Quote(text))
		}
		d.Elements = append(d.Elements, p.Element)
	default:
		// A count of atoms is written as a count of groups is.
		ranges, err := molecule.ParseGroupRanges("C=" + text)
		if err != nil || len(ranges) != 1 {
			return fmt.Errorf("%s is not a whole number or a range such as 4..12", suggest.Quote(text))
		}
		r := &d.Carbons
		if key == "hetero_atoms" {
			r = &d.HeteroAtoms
		}
		*r = (*r).with(ranges[0].Min).with(ranges[0].Max)
	}
	return nil
}
