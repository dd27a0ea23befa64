package job

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"slices"

	"github.com/isosift/isosift/cmd/isosift/internal/output/pretty"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// Count counts the isomers of all the task's formulas.
func (t Task) Count(ctx context.Context) (*big.Int, error) {
	return screen.CountPooled(ctx, t.Request, t.Formulas)
}

// estimatePrecision is how far the interval of an estimate may reach, as a share of the count.
const estimatePrecision = 0.02

func (j *Job) writeCounts(ctx context.Context, w io.Writer) error {
	columns := pretty.Source{{Name: "formula"}, {Name: "family"}, {Name: "count"}}
	if j.Estimate {
		columns = append(columns, rows.Column{Name: "count_low"}, rows.Column{Name: "count_high"})
	}
	section := pretty.Section{Heading: j.scope(), Columns: columns.Counts()}
	return j.writeSection(w, columns, section, func(out rows.Writer) error {
		return j.each(ctx, cutShort("the count is left empty"), func(ctx context.Context, task Task) (bool, error) {
			counts, err := j.counts(ctx, task)
			if err != nil && !errors.Is(err, context.DeadlineExceeded) {
				return false, err
			}
			row := make([]rows.Value, len(columns))
			row[0], row[1] = rows.Text(task.Label()), rows.Text(task.Request.Constraints.Family.String())
			for i, n := range counts {
				row[2+i] = rows.Text(n.String())
			}
			return err == nil && counts[len(counts)-1].Sign() > 0, cmp.Or(out.Write(row), err)
		})
	})
}

// counts returns a task's exact count, or else its estimate with the two ends of the interval.
func (j *Job) counts(ctx context.Context, task Task) ([]*big.Int, error) {
	if !j.Estimate {
		n, err := j.countWatched(ctx, task)
		if errors.Is(err, solver.ErrTooLarge) && !errors.Is(err, errEndless) && task.Request.Where != nil {
			return nil, fmt.Errorf("%w. --estimate needs far less", err)
		} else if err != nil {
			return nil, err
		}
		return []*big.Int{n}, nil
	}
	e, err := screen.EstimateCount(ctx, task.Request, task.Formulas, estimatePrecision, j.Seed)
	if err != nil {
		return nil, err
	}
	if reach := new(big.Int).Sub(e.High, e.Count); reach.Mul(reach, big.NewInt(1/(2*estimatePrecision))).Cmp(e.Count) > 0 {
		j.notify(fmt.Sprintf("%s: only %d of %s passed, so the interval is wide; where so few pass, an exact count may be quick",
			task.Label(), e.Passed, words.Plural(e.Draws, "draw")))
	}
	return []*big.Int{e.Count, e.Low, e.High}, nil
}

func (j *Job) writeSequences(ctx context.Context, w io.Writer) error {
	columns := pretty.Source{
		{Name: "formula"}, {Name: "family"}, {Name: "table"}, {Name: "groups"},
		{Name: "degrees", Type: rows.NumbersType}, {Name: "weights", Type: rows.NumbersType}, {Name: "monotone", Type: rows.BoolType},
	}
	section := pretty.Section{Heading: j.scope(), Columns: columns.Plain("family")}
	if tables := j.TablesOrDefault(); len(tables) == 1 {
		section = pretty.Section{Heading: append(j.scope(), "Weights: "+tables[0].Name), Columns: columns.Plain("family", "table")}
	}
	return j.writeSection(w, columns, section, func(out rows.Writer) error {
		return j.each(ctx, ErrCutShort, func(ctx context.Context, task Task) (found bool, _ error) {
			asked := task.Record()
			for s, err := range screen.Sequences(ctx, task.of(task.Formulas[0])) {
				if err == nil {
					found, err = true, out.Write([]rows.Value{
						rows.Text(asked.Formula), rows.Text(asked.Family), rows.Text(asked.Weights), rows.Text(s.Groups.String()),
						rows.Numbers(s.Degrees), rows.Numbers(s.Weights), rows.Bool(s.Monotone),
					})
				}
				if err != nil {
					return found, err
				}
			}
			return found, nil
		})
	})
}

// scope returns the heading of a job whose tasks all share one section.
func (j *Job) scope() []string {
	q := pretty.Question{Record: results.NewRecord(j.tasks[0].Request, nil)}
	q.Record.MoreRingsLeftOut = slices.ContainsFunc(j.tasks, Task.leavesOutRings)
	if task := j.tasks[0]; task.Pooled {
		q.Record.Formula, q.Record.Pooled, q.Record.Formulas = task.Label(), true, task.Formulas
	}
	return q.Scope()
}
