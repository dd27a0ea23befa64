package job

import (
	"context"
	"errors"
	"io"
	"time"

	"github.com/isosift/isosift/cmd/isosift/internal/output/pretty"
	"github.com/isosift/isosift/cmd/isosift/internal/output/report"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// Answers runs the tasks of a job of the kind Rank, and passes on each ranking or front. For
// the format html, the answers come with their samples and graphs.
func (j *Job) Answers(ctx context.Context, take func(Task, *results.Answer) error) error {
	details := make([]results.Detail, len(j.tasks))
	if j.Format == rows.HTML {
		records := j.records()
		for i := range records {
			records[i].Screen = records[i].Formula // so that each formula is served in turn
		}
		details = report.Details(records)
	}
	const unproven = "rows with the status best-found are not proven, and rows may be missing"
	lacksRows := false
	err := j.each(ctx, errors.New(unproven), func(_ context.Context, task Task) (bool, error) {
		detail := details[0]
		details = details[1:]
		found, err := task.Search(ctx, detail.Listed > 0, DefaultSeed) // it keeps to the timeout itself
		// Best-found rows are marked so, and may have taken hours. Only with none is the old file worth more.
		lacksRows = lacksRows || found.Status != solver.Optimal && len(found.Candidates) == 0
		if err != nil {
			return false, err
		}
		if j.Format == rows.HTML { // there is no other file with the rows, so the page lists them all
			detail.Listed = max(1, len(found.Candidates))
		}
		answer := found.Answer(task.Record(), j.tally.Inputs, detail)
		j.tally.Add(answer)
		if err = take(task, answer); err == nil && answer.Status != solver.Optimal {
			err = context.DeadlineExceeded
		}
		return answer.Rows > 0, err
	})
	if lacksRows && IsUnproven(err) {
		return Unproven{cutShort(err.Error())}
	}
	return err
}

func (j *Job) writeRankings(ctx context.Context, w io.Writer) error {
	if j.Format == rows.HTML {
		return j.writeReport(ctx, w)
	}
	return j.WriteRows(w, j.table.Columns(), func(out rows.Writer) error {
		return j.Answers(ctx, func(task Task, a *results.Answer) error {
			if a.Status != solver.Optimal {
				j.counting = headingTime // the time is up
			}
			section := func() pretty.Section { return j.heading(ctx, task).Ranking(a.Candidates) }
			return inSection(out, section, func() error { return j.table.Write(out, a) })
		})
	})
}

func (j *Job) writeReport(ctx context.Context, w io.Writer) error {
	page := &report.Report{Title: "Ranked isomers", Inputs: *j.tally.Inputs}
	if j.Aims() != nil {
		page.Title = "Pareto front"
	}
	err := j.Answers(ctx, func(_ Task, a *results.Answer) error {
		a.Screen = a.Formula
		page.Add(*a)
		return nil
	})
	return Finish(err, func() error { return page.Write(w) })
}

// headingTime is the longest that all the headings of a job spend on counting isomers.
const headingTime = 700 * time.Millisecond

// heading returns what the rows of a task answer, for the format pretty.
func (j *Job) heading(ctx context.Context, task Task) *pretty.Question {
	q := &pretty.Question{Source: j.table.Columns(), Record: task.Record(), Inputs: j.tally.Inputs, Descriptors: j.Request.Descriptors}
	// The heading describes the isomers before any pattern, condition or domain. A domain may
	// rule out several rings, but the count without it still leaves them out.
	task.Request = screen.Request{Constraints: task.Request.Constraints, Settings: task.Request.Settings}
	task.Request.Settings.Progress = nil
	q.Record.MoreRingsLeftOut = task.leavesOutRings()

	ctx, cancel := context.WithTimeout(ctx, headingTime-j.counting)
	defer cancel()
	start := time.Now()
	q.Isomers, _ = task.Count(ctx) // a count that is not cheap is left out
	j.counting += time.Since(start)
	return q
}
