package fit

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/pattern"
)

// A blind spot is a named pattern whose left-out molecules are mostly off to one side. The
// error of all rows hides it, yet a ranking seeks out just such molecules.

const (
	// leastForBlindSpot is the fewest molecules from which one is told.
	leastForBlindSpot = 5
	// mostly is the share of them that must be off to one side, each by more than the mean
	// error of its scope. By chance, about one molecule in six is.
	mostly = 2.0 / 3
)

// BlindSpot is a pattern for which a model's left-out predictions are biased.
type BlindSpot struct {
	Pattern string
	// Molecules counts those in the domain that have the pattern.
	Molecules int
	// Bias is the median of predicted − measured.
	Bias float64

	lines []int // of the molecules that err to the one side
}

// leftOut is a molecule with the miss of its prediction, when it was left out.
type leftOut struct {
	profile *model.Profile
	line    int
	// miss is predicted − measured, and usual the mean size of a miss in the molecule's scope.
	miss, usual float64
}

// findBlindSpots looks among the molecules that a domain holds.
func findBlindSpots(t *table, rows []Row, domain model.Domain) []BlindSpot {
	usual := make(map[string]float64)
	for _, scope := range byScope(rows) {
		usual[scope.name] = scope.accuracy().MAE
	}
	var molecules []leftOut
	for i, e := range t.examples {
		if row := rows[t.molecules[i][0]]; domain.HoldsProfile(e.profile) {
			molecules = append(molecules, leftOut{e.profile, row.Line, row.Predicted - e.value, usual[row.Scope]})
		}
	}
	var spots []BlindSpot
	for _, named := range pattern.Named() {
		p, _ := pattern.Parse(named.Name) // every name parses
		members := slices.DeleteFunc(slices.Clone(molecules), func(m leftOut) bool { return !p.Matches(m.profile.Graph()) })
		if spot, found := blindSpotOf(named.Name, members); found {
			spots = append(spots, spot)
		}
	}
	return spots
}

func blindSpotOf(name string, members []leftOut) (BlindSpot, bool) {
	if len(members) < leastForBlindSpot {
		return BlindSpot{}, false
	}
	spot := BlindSpot{Pattern: name, Molecules: len(members)}
	var misses []float64
	for _, m := range members {
		misses = append(misses, m.miss)
	}
	spot.Bias = quantile(misses, 0.5)
	for _, m := range members {
		if m.miss*spot.Bias > 0 && math.Abs(m.miss) > m.usual {
			spot.lines = append(spot.lines, m.line)
		}
	}
	return spot, float64(len(spot.lines)) >= mostly*float64(spot.Molecules)
}

// note words the blind spot, with its bias in a unit.
func (s BlindSpot) note(unit string) string {
	side := "high"
	if s.Bias < 0 {
		side = "low"
	}
	return fmt.Sprintf("warning: a blind spot for %s: left out, %d of its %d molecules are predicted too %s, typically by %s (%s); check those rows or add more, or else screen with --exclude %s",
		s.Pattern, len(s.lines), s.Molecules, side, strings.TrimSpace(words.Rounded(math.Abs(s.Bias), 2)+" "+unit), words.Lines(s.lines), s.Pattern)
}
