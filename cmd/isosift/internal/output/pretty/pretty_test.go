package pretty_test

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"github.com/rivo/uniseg"

	"github.com/isosift/isosift/cmd/isosift/internal/output/pretty"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
)

func show(t *testing.T, width int, section pretty.Section, table ...[]rows.Value) string {
	t.Helper()
	var text strings.Builder
	w := pretty.NewWriter(&text, width, section)
	for _, row := range table {
		if err := w.Write(row); err != nil {
			t.Fatal(err)
		}
	}
	if err := w.Close(); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestARankingIsRoundedAndMarked(t *testing.T) {
	number := func(name string) rows.Column { return rows.Column{Name: name, Type: rows.NumberType} }
	q := pretty.Question{
		Source: pretty.Source{
			number("rank"), {Name: "smiles"}, {Name: "status"}, {Name: "more_ties", Type: rows.BoolType},
			number("predicted"), number("bp_low"), number("bp_high"), {Name: "outside"},
		},
		Record:  results.Record{Formula: "C4H10", Family: "any", Model: "bp", Lowest: true},
		Inputs:  &results.Inputs{Models: []results.ModelRecord{{Name: "bp", Description: "Boiling point", Unit: "°C", MAE: 7, Interval: true}}},
		Isomers: big.NewInt(1234),
	}
	row := func(rank int, smiles, status string, bp float64, outside string) []rows.Value {
		return []rows.Value{rows.Number(rank), rows.Text(smiles), rows.Text(status), rows.Bool(false), rows.Number(bp), rows.Number(bp - 5), rows.Number(bp + 5), rows.Text(outside)}
	}
	got := show(t, 80, q.Ranking(nil), row(1, "CC(C)C", "optimal", -11.7, ""), row(2, "CCCC", "best-found", -0.4, "bp"))
	const want = `C4H10: lowest bp first
Isomers: 1,234
bp: Boiling point, predicted with a mean error of 7 °C

rank  SMILES  bp (°C)
─────────────────────────────
  1   CC(C)C  -12 (-17 to -7)
  2?  CCCC      0 (-5 to 5)!

( ) the 90% interval of a prediction
? the best found before time ran out; not proven
! outside the model's domain, so it may be far off
`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestNoLineIsTooWideAndNoTextIsLost(t *testing.T) {
	source := pretty.Source{{Name: "n", Type: rows.IntegerType}, {Name: "smiles"}, {Name: "remark"}}
	row := []rows.Value{rows.Number(1), rows.Text(strings.Repeat("Q", 150)), rows.Text(strings.Repeat("水水 ", 40) + "\x1b[2J")}
	for width := 30; width <= 200; width += 17 {
		text := show(t, width, pretty.Section{Columns: source.Plain()}, row)
		for line := range strings.Lines(text) {
			if uniseg.StringWidth(line) > width {
				t.Errorf("wider than %d: %s", width, line)
			}
		}
		if strings.Count(text, "Q") != 150 || strings.Count(text, "水") != 80 || strings.Contains(text, "\x1b") {
			t.Errorf("at the width %d:\n%s", width, text)
		}
	}
}

func TestALongListHasEveryRowAndAnEmptyOneNothing(t *testing.T) {
	section := pretty.Section{Heading: []string{"heading"}, Columns: pretty.Source{{Name: "smiles"}}.Plain()}
	text := show(t, 80, section, slices.Repeat([][]rows.Value{{rows.Text("CCO")}}, 450)...)
	if strings.Count(text, "CCO\n") != 450 || strings.Count(text, "SMILES") != 1 {
		t.Errorf("got\n%s", text)
	}
	if text := show(t, 80, section); text != "" {
		t.Errorf("without rows: %q", text)
	}
}
