package cataloguefile

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/width"

	"github.com/isosift/isosift/cmd/isosift/internal/measured"
	"github.com/isosift/isosift/internal/lazy"
	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/model"
)

// property is a column of measured values.
type property struct {
	name, unit string // of the model
	header     string
	cells      *column
	values     []float64 // by row, and NaN where there is none
}

// modelsFor returns the user's models, and then the others that a header may name.
func modelsFor(header []string, own []*model.Model) []*model.Model {
	header, models := withPlainBrackets(header), slices.Clone(own)
	for _, name := range model.Names() {
		if columnsOf(header, name) != nil { // a model takes a while to load
			m, _ := model.Builtin(name)
			models = append(models, m)
		}
	}
	return models
}

// withPlainBrackets replaces the full-width brackets that East Asian keyboards type.
func withPlainBrackets(header []string) (plain []string) {
	for _, name := range header {
		plain = append(plain, width.Fold.String(name))
	}
	return plain
}

// named returns the first model of a name, or nil.
func named(models []*model.Model, name string) *model.Model {
	for _, m := range models {
		if strings.EqualFold(m.Name, name) {
			return m
		}
	}
	return nil
}

// findProperties returns the columns that are named as models.
func findProperties(header []string, models []*model.Model, notes *notes) (found []*property) {
	header = withPlainBrackets(header)
	for i, m := range models {
		if named(models[:i], m.Name) != nil {
			continue
		}
		// Of several columns, one in the model's own unit comes first.
		var fitting, others []int
		for _, position := range columnsOf(header, m.Name) {
			if unit := measured.UnitInName(header[position]); unit == "" || measured.SameUnit(unit, m.Unit) {
				fitting = append(fitting, position)
			} else {
				others = append(others, position)
			}
		}
		taken := ""
		for _, position := range append(fitting, others...) {
			name := header[position]
			switch {
			case isPrediction(header, name, m):
				notes.unused(name, "it holds isosift's predictions, not measurements")
			case hasUnknownRemark(name, m):
				notes.unused(name, "what its brackets say is not understood; if it holds measured values of %s, name it %s", describe(m.Name, m.Unit), m.Name)
			case taken != "":
				notes.unused(name, "%s is taken from the column %s", m.Name, suggest.Quote(taken))
			default:
				taken = name
				found = append(found, &property{name: m.Name, unit: m.Unit, header: name, cells: &column{position: position}})
			}
		}
	}
	return found
}

func describe(name, unit string) string {
	if unit == "" {
		return name
	}
	return name + " in " + unit
}

// columnsOf returns the columns that have a model's name, alone or before a unit or brackets.
func columnsOf(header []string, model string) (found []int) {
	for position, name := range header {
		name = strings.TrimSpace(name)
		if len(name) < len(model) || !strings.EqualFold(name[:len(model)], model) {
			continue
		}
		rest := strings.TrimLeft(name[len(model):], " _/,")
		if rest == "" || rest[0] == '(' || rest[0] == '[' || rest == measured.UnitInName(name) {
			found = append(found, position)
		}
	}
	return found
}

// isPrediction reports whether a column stands beside those that isosift writes with a prediction:
// its interval, or for a model that has none, the column outside.
func isPrediction(header []string, name string, m *model.Model) bool {
	lacksIntervals := m.Version() == 1
	return slices.ContainsFunc(header, func(other string) bool {
		return strings.EqualFold(other, name+"_low") || lacksIntervals && name == m.Name && other == "outside"
	})
}

var (
	brackets = lazy.Regexp(`[(\[]([^)\]]*)`)
	harmless = lazy.Regexp(`(?i)^(|-|exp\.?|experimental|measured|obs\.?|observed|lit\.?)$`)
)

// hasUnknownRemark reports whether brackets hold more than a unit, as in bp (calc) and bp (10 mmHg).
func hasUnknownRemark(name string, m *model.Model) bool {
	return slices.ContainsFunc(brackets().FindAllStringSubmatch(name[len(m.Name):], -1), func(match []string) bool {
		remark := strings.TrimSpace(match[1])
		return !harmless().MatchString(remark) && !measured.SameUnit(remark, m.Unit) && remark != measured.UnitInName(name)
	})
}

// conversions turn a value x into (x + shift) × factor.
var conversions = []struct {
	from, to      string
	shift, factor float64
}{{"K", "°C", -273.15, 1}, {"°F", "°C", -32, 5.0 / 9}, {"g/mL", "kg/m³", 0, 1000}}

// parse turns the cells into values in the model's unit.
func (p *property) parse(t *table) {
	p.values = slices.Repeat([]float64{math.NaN()}, len(t.lines))
	filled := make([]textin.Cell, 0, len(t.lines))
	var rows []int
	for row := range t.lines {
		if cell := p.cells.cell(row); !cell.IsMissing() {
			filled, rows = append(filled, cell), append(rows, row)
		}
	}
	p.cells = nil
	numbers := measured.NewColumn(p.header, p.unit, filled, t.style)
	convert := p.conversion(numbers.Unit, t.notes)
	if convert == nil {
		return
	}
	bad, largest, thousandsNoted := t.notes.badValues(p.header), 0.0, false
	for i, cell := range filled {
		line := t.lines[rows[i]]
		value, err := numbers.Parse(cell)
		if err != nil {
			bad.add(line, err.Error)
			continue
		}
		if !thousandsNoted && numbers.HasThousands(cell) {
			t.notes.addf("on line %d, %s is read as %v, and others like it, since the file has another mark for decimals", line, suggest.Quote(cell.Text), value)
			thousandsNoted = true
		}
		p.values[rows[i]] = convert(value)
		largest = max(largest, p.values[rows[i]])
	}
	const densestInGramsPerML = 23 // osmium
	if p.unit == "kg/m³" && measured.UnitInName(p.header) == "" && 0 < largest && largest < densestInGramsPerML {
		t.notes.unused(p.header, "its values seem to be in g/mL, not in kg/m³; name it %s (g/mL) to have them converted", p.name)
		p.values = slices.Repeat([]float64{math.NaN()}, len(t.lines))
	}
}

// conversion returns the way from a unit to the model's, or nil if there is none.
func (p *property) conversion(unit string, notes *notes) func(float64) float64 {
	if p.unit == "" && unit != "" {
		notes.addf("the column %s is in %s, and is used as it is, since %s states no unit", suggest.Quote(p.header), unit, p.name)
	}
	if p.unit == "" || unit == p.unit || measured.SameUnit(unit, p.unit) {
		return func(x float64) float64 { return x }
	}
	for _, c := range conversions {
		if measured.SameUnit(unit, c.from) && measured.SameUnit(p.unit, c.to) {
			notes.addf("the column %s is converted from %s to %s", suggest.Quote(p.header), c.from, c.to)
			return func(x float64) float64 {
				// Nine decimals drop the error of the arithmetic, so that 351.5 K is 78.35 °C.
				rounded, _ := strconv.ParseFloat(strconv.FormatFloat((x+c.shift)*c.factor, 'f', 9, 64), 64)
				return rounded
			}
		}
	}
	notes.unused(p.header, "it is in %s, and the unit of %s is %s", unit, p.name, p.unit)
	return nil
}
