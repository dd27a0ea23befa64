package job

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"iter"
	"sync"
	"time"

	"github.com/isosift/isosift/cmd/isosift/internal/output/pretty"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/screen"
)

// writeIsomers writes all the isomers of each task, or a sample of them.
func (j *Job) writeIsomers(ctx context.Context, w io.Writer) error {
	title := "list of isomers"
	if j.Kind == Sample {
		title = fmt.Sprintf("%s at random, with the seed %d", words.Plural(j.Size, "draw"), j.Seed)
	}
	j.showKnown(j.tasks[0].Request)
	return j.WriteRows(w, j.table.Columns(), func(out rows.Writer) error {
		return j.each(ctx, ErrCutShort, func(limited context.Context, task Task) (bool, error) {
			l := &listing{request: task.of(task.Formulas[0]), record: task.Record(), table: j.table, tally: &j.tally}
			if j.Progress != nil { // only the rows come at an even pace, and not the tables before them
				l.request.Settings.Progress = nil
				l.show = sync.OnceValue(func() func(float64) { return j.begin(Stage{Label: task.stageOf(j.Kind).Label, Steady: true}) })
			}
			if j.Kind == Sample {
				l.total = float64(j.Size)
			}
			section := func() pretty.Section { return j.heading(ctx, task).List(title) }
			err := inSection(out, section, func() error {
				lines, takesLines := out.(rows.LinesWriter)
				switch {
				case j.Kind == Sample:
					return l.writeRows(limited, out, screen.Sample(limited, l.request, j.Size, j.Seed))
				case takesLines && l.request.SMILESOnly && !l.request.Names && !l.request.Identify:
					return l.writeText(limited, lines)
				}
				return l.writeRows(limited, out, screen.List(limited, l.request))
			})
			return l.found, err
		})
	})
}

// listing writes the isomers of one formula.
type listing struct {
	request screen.Request
	record  results.Record
	table   results.Table
	tally   *Tally
	found   bool

	// show returns the function that is told the share listed. It is nil if nobody watches.
	show   func() func(float64)
	listed int
	total  float64 // 0 until it is asked for, and -1 if it is not known
}

func (l *listing) writeRows(ctx context.Context, out rows.Writer, isomers iter.Seq2[screen.Isomer, error]) (err error) {
	var values []rows.Value
	row := results.Row{Candidate: new(screen.Candidate), Record: &l.record}
	for row.Isomer, err = range isomers {
		if err != nil {
			return err
		}
		row.Outside = l.record.Excluding(&row.Isomer)
		l.tally.addRow(row.SMILES, row.Name != "", row.Outside)
		l.found, values = true, l.table.Append(values[:0], &row)
		if err := out.Write(values); err != nil {
			return err
		}
		if l.show != nil {
			l.advance(ctx, 1)
		}
	}
	return nil
}

// writeText writes SMILES without scores in chunks of many lines. A row at a time would take
// longer than the search does.
func (l *listing) writeText(ctx context.Context, out rows.LinesWriter) error {
	example := results.Row{Candidate: &screen.Candidate{Isomer: screen.Isomer{SMILES: "C"}}, Record: &l.record}
	lineEnd := out.LineEnd(l.table.Append(nil, &example))
	for text, err := range screen.ListText(ctx, l.request, lineEnd) {
		if err == nil {
			err = out.WriteLines(text)
		}
		if err != nil {
			return err
		}
		l.found = true
		if l.show != nil {
			l.advance(ctx, bytes.Count(text, []byte("\n")))
		}
	}
	return nil
}

// advance tells how far a long list has come. For that it counts the isomers.
func (l *listing) advance(ctx context.Context, isomers int) {
	const perReport, worthCounting = 1 << 8, 1 << 16
	reports, show := l.listed/perReport, l.show()
	l.listed += isomers
	if l.listed/perReport == reports {
		return
	}
	if l.total == 0 && l.listed >= worthCounting {
		quick, cancel := context.WithTimeout(ctx, time.Second)
		defer cancel()
		l.total = -1
		if n, err := screen.Count(quick, l.request); err == nil {
			l.total, _ = n.Float64()
		}
	}
	if l.total > 0 {
		show(float64(l.listed) / l.total)
	}
}
