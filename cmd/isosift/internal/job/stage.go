package job

import (
	"fmt"
	"math"
	"time"

	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
)

// Stage is a phase of work, with what can truly be told of its progress. A search cannot know
// how much of it the bounds will spare, so by default that is only its time.
type Stage struct {
	// Label says what is being done, as in "ranking C8H18".
	Label string
	// Parts, if above 1, is how many pieces the work has, which take unlike times. Noun names one.
	Parts int
	Noun  string
	// Steady says that the work keeps an even pace, so that its share and the time left can be told.
	Steady bool
}

// Facts words the progress, given the share of the stage that is done, the time that the whole
// command has taken, and the time that the stage has.
func (s Stage) Facts(share float64, all, own time.Duration) string {
	facts := all.Truncate(time.Second).String()
	switch {
	case s.Parts > 1:
		facts += fmt.Sprintf(", %d of %s done", int(math.Round(share*float64(s.Parts))), words.Plural(s.Parts, s.Noun))
	case s.Steady && share > 0:
		facts += fmt.Sprintf(", %d%%", min(99, int(100*share)))
		if share > 0.02 && share < 1 && own > time.Second {
			facts += ", about " + roughTime(own.Seconds()*(1-share)/share) + " left"
		}
	}
	return facts
}

// roughTime words so many seconds in the largest unit of which there are two.
func roughTime(seconds float64) string {
	const minute, hour, day, year = 60, 3600, 24 * 3600, 365 * 24 * 3600
	for _, unit := range []struct {
		name    string
		seconds float64
	}{{"years", year}, {"days", day}, {"hours", hour}, {"minutes", minute}} {
		if seconds >= 2*unit.seconds {
			return roughly(seconds/unit.seconds) + " " + unit.name
		}
	}
	return fmt.Sprintf("%.0f s", math.Ceil(seconds))
}

// roughly writes a whole number with two significant digits.
func roughly(x float64) string { return words.Typeset(fmt.Sprintf("%.0f", rows.Significant(x, 2))) }

// doing is what the work of each kind is called.
var doing = map[Kind]string{Rank: "ranking", Count: "counting", List: "listing", Sample: "drawing from", Sequences: "listing the sequences of"}

// stageOf returns the stage of a search.
func (t Task) stageOf(kind Kind) Stage {
	verb := doing[kind]
	if t.Aims != nil {
		verb = "finding the front of"
	}
	return Stage{Label: verb + " " + t.Label(), Parts: len(t.Formulas), Noun: "formula"}
}
