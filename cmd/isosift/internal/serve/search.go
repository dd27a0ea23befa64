package serve

import (
	"context"
	"errors"
	"fmt"
	"net/http"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

// outcome is a search that has ended with rows to show, though perhaps none, or unproven ones.
type outcome struct {
	job     *job.Job
	answers []*results.Answer
	notes   []string
}

// errStopped ends a job of several rankings once its turn has been stopped.
var errStopped = job.Unproven{Err: errors.New("the search ended early: rows with the status best-found are not proven, and rows may be missing")}

// search answers a question with at most so many rows.
func search(ctx context.Context, q job.Question, rowLimit int) (*outcome, error) {
	tooMany := refusal{http.StatusUnprocessableEntity, fmt.Errorf("the answer is past the limit of %d rows; narrow the question, or use the command", rowLimit)}
	if r := &q.Request; r.Top > rowLimit {
		return nil, fieldError{"top", tooMany}
	} else if r.Top == screen.All || r.Top == 0 && (r.PerSequence || r.PerClass) {
		r.Top = rowLimit + 1 // just enough to tell
	}
	o := new(outcome)
	q.Kind, q.Notify = job.Rank, func(note string) { o.notes = append(o.notes, note) }
	var err error
	if o.job, err = job.New(ctx, q); errors.Is(err, context.DeadlineExceeded) {
		return nil, refusal{http.StatusUnprocessableEntity, errors.New("the search was stopped before it had begun")}
	} else if err != nil {
		return nil, err
	}
	rows := 0
	o.answers, err = o.job.Collect(ctx, func(answers []*results.Answer) error {
		if rows += answers[len(answers)-1].Rows; rows > rowLimit {
			return tooMany
		}
		if ctx.Err() != nil {
			return errStopped
		}
		return nil
	})
	switch {
	case errors.Is(ctx.Err(), context.Canceled):
		return nil, ctx.Err()
	case job.IsUnproven(err) && len(o.answers) > 0:
		o.notes = append(o.notes, err.Error())
	case job.IsUnproven(err):
		return nil, refusal{http.StatusUnprocessableEntity, errors.New("the search ended early, before it had a row; narrow the question")}
	case err != nil:
		return nil, err
	}
	return o, nil
}

// countFormulas returns how many formulas some texts stand for, if they are within the limits.
func countFormulas(typed []string, carbons []int) (count int, _ error) {
	for _, text := range typed {
		formulas, err := molecule.ParseSeries(text, carbons)
		if err != nil {
			return 0, err
		}
		if count += len(formulas); count > mostFormulas {
			return 0, fmt.Errorf("that is past the limit of %d formulas; narrow the range, or use the command", mostFormulas)
		}
		for _, f := range formulas {
			if f.HeavyAtoms() > mostAtoms {
				return 0, fmt.Errorf("%v is past the limit of %d atoms other than hydrogen; use the command", f, mostAtoms)
			}
		}
	}
	return count, nil
}
