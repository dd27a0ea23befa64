package weights

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/internal/yamldoc"
	"github.com/isosift/isosift/molecule"
)

// Open returns the built-in table of that name, or else reads that file.
func Open(nameOrPath string) (*Table, error) {
	t, notBuiltin := Builtin(nameOrPath)
	if notBuiltin == nil {
		return t, nil
	}
	f, err := textin.Open(nameOrPath)
	if errors.Is(err, fs.ErrNotExist) && filepath.Ext(nameOrPath) == "" {
		return nil, fmt.Errorf("%w (there is no such file either)", notBuiltin)
	} else if err != nil {
		return nil, err
	}
	defer f.Close()
	return Read(nameOrPath, f)
}

var (
	groupColumn  = []string{"group", "groups", "atom type"}
	weightColumn = []string{"weight", "weights"}
)

// Read reads a table from YAML, from JSON, or from CSV or TSV with the columns
// group and weight. Errors name file and the line.
func Read(file string, r io.Reader) (*Table, error) {
	text, err := textin.ReadAll(file, r)
	if err != nil {
		return nil, err
	}
	t := &Table{Name: strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))}
	if textin.IsTable(file, text, groupColumn, weightColumn) {
		err = t.readRows(textin.NewLines(file, strings.NewReader(text)))
	} else {
		err = t.readDocument(file, text)
	}
	if err != nil {
		return nil, err
	}
	return t, nil
}

// typedEntry is an entry as it stands in a file.
type typedEntry struct {
	textin.Place
	group, weight string
	merged        bool // came through a YAML merge key, so it yields to earlier ones
}

func (t *Table) readRows(lines *textin.Lines) error {
	table, err := textin.FindTable(lines, groupColumn, weightColumn)
	if err != nil {
		return err
	}
	group, groupErr := table.Column(groupColumn...)
	weight, weightErr := table.Column(weightColumn...)
	rows, rowsErr := table.All(limits.Nodes)
	if err := cmp.Or(groupErr, weightErr, rowsErr); err != nil {
		return err
	}
	typed := make([]typedEntry, len(rows))
	for i, row := range rows {
		// A spreadsheet needs an apostrophe before -CH3 to keep it as text.
		typed[i] = typedEntry{Place: row.Place, group: strings.TrimPrefix(row.Cells[group], "'"), weight: row.Cells[weight]}
	}
	return t.setEntries(typed, table.Separator)
}

func (t *Table) readDocument(file, text string) error {
	root, err := yamldoc.Parse(file, text)
	if err != nil {
		return err
	}
	if len(root.Pairs) > 0 {
		if _, err := molecule.ParsePattern(root.Pairs[0].Key); err == nil {
			return root.Pairs[0].Errorf(`groups belong under a line "weights:", indented by two spaces`)
		}
	}
	fields, err := root.Fields("a weight table", "weights", "name", "description", "source", "unit", "version")
	if err != nil {
		return err
	}
	var typed []typedEntry
	for _, field := range fields {
		switch field.Key {
		case "weights":
			typed, err = typedEntries(field)
		case "name":
			t.Name, err = field.Text()
		case "description":
			t.Description, err = field.OptionalText()
		case "source":
			t.Source, err = field.OptionalText()
		case "unit":
			t.Unit, err = field.OptionalText()
		case "version":
			err = field.CheckVersion(1)
		}
		if err != nil {
			return err
		}
	}
	if len(typed) == 0 {
		return root.Errorf(`the table has no weights; list them under "weights:", such as "  CH3: 1.2"`)
	}
	return t.setEntries(typed, 0)
}

func typedEntries(field yamldoc.Pair) ([]typedEntry, error) {
	if field.Value.Kind != yamldoc.Map {
		return nil, field.Errorf(`expected a group and its weight on each line below, such as "  CH3: 1.2", but this is %v`, field.Value.Kind)
	}
	var typed []typedEntry
	for _, p := range field.Value.Pairs {
		weight, err := p.Text()
		if err != nil {
			return nil, err
		}
		typed = append(typed, typedEntry{p.Place, p.Key, weight, p.Merged})
	}
	return typed, nil
}

func (t *Table) setEntries(typed []typedEntry, separator byte) error {
	column := make([]string, len(typed))
	for i, e := range typed {
		column[i] = e.weight
	}
	numbers := textin.NumbersLike(column, separator)
	lines := make(map[molecule.Pattern]int)
	for _, e := range typed {
		if strings.EqualFold(e.group, "false") {
			return e.Errorf(`%q is not a group; another tool may have rewritten N (nitrogen) as a boolean, so write "N" in quotes`, e.group)
		}
		pattern, err := molecule.ParsePattern(e.group)
		if err != nil {
			return e.Errorf("%w", err)
		}
		weight, err := numbers.Weight(e.weight)
		if err != nil {
			return e.Errorf("%s: %w", e.group, err)
		}
		if line, twice := lines[pattern]; twice && e.merged {
			continue
		} else if twice {
			return e.Errorf("%v is given twice, on lines %d and %d", pattern, line, e.Line)
		}
		lines[pattern] = e.Line
		t.entries = append(t.entries, Entry{pattern, weight})
	}
	t.entries = sorted(t.entries)
	return nil
}

// WriteYAML writes the table as a file that [Read] reads back.
func (t *Table) WriteYAML(w io.Writer) error {
	var text strings.Builder
	text.WriteString("version: 1\n")
	for _, field := range [][2]string{{"name", t.Name}, {"description", t.Description}, {"source", t.Source}, {"unit", t.Unit}} {
		if field[1] != "" {
			fmt.Fprintf(&text, "%s: %s\n", field[0], yamldoc.Quote(field[1]))
		}
	}
	text.WriteString("weights:  # a group such as CH3 overrides a bare element such as C\n")
	for _, e := range t.entries {
		fmt.Fprintf(&text, "  %s: %s\n", yamldoc.Quote(e.Pattern.String()), strconv.FormatFloat(e.Weight, 'g', -1, 64))
	}
	_, err := io.WriteString(w, text.String())
	return err
}
