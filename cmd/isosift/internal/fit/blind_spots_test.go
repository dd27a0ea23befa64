package fit

import (
	"strings"
	"testing"
)

func TestOnlyAOneSidedPatternIsABlindSpot(t *testing.T) {
	data, err := Request{Target: "y", Auto: true}.read(t.Context(), "t.csv", strings.NewReader(madeUpTable(additive)))
	if err != nil {
		t.Fatal(err)
	}
	table, _ := newTable(data)
	rows := rowsOf(data, data.y)
	for i := range rows {
		side := float64(1 - i%2*2)
		switch formula := rows[i].Graph.Formula(); {
		case strings.Contains(formula, "O"):
			rows[i].Predicted += 20 * side // far off, but to both sides
		case strings.Contains(formula, "N"):
			rows[i].Predicted -= 9
		default:
			rows[i].Predicted += side
		}
	}
	spots := findBlindSpots(table, rows, domainOf(table.examples))
	const want = "a blind spot for amine: left out, 20 of its 20 molecules are predicted too low, typically by 9 K"
	if len(spots) != 1 || !strings.Contains(spots[0].note("K"), want) {
		t.Errorf("got %+v", spots)
	}
}
