package serve

import (
	"cmp"
	"context"
	"errors"
	"html/template"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/output/report"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/internal/memo"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/solver"
)

// answerEvent is the last line of a search that went well. It holds the downloads too, so that they
// are the very rows on the page, also of a search that was stopped, and the server need keep nothing.
type answerEvent struct {
	HTML  string `json:"html"`
	Files []file `json:"files"`
}

type file struct {
	Name  string `json:"name"`
	Label string `json:"-"`
	Text  string `json:"text"`
}

// answerView is what assets/answer.html shows.
type answerView struct {
	*results.Answer
	// Isomers is how many were searched, or "" if they are slow to count.
	Isomers    string
	Formulas   int
	Took       time.Duration
	Proven     bool
	Warnings   []string
	Blame      string
	Widenings  []widening
	Files      []file
	Command    string
	Notes      []string
	Section    template.HTML
	Background template.HTML
}

// answer sends lines of JSON: any number of [progressEvent], and then an [answerEvent] or a [fault].
func (s *Server) answer(w http.ResponseWriter, r *http.Request, body string) error {
	q, err := s.readForm(body)
	if err != nil {
		return err
	}
	return s.searches.take(r.Context(), s.config.Timeout, func(t *turn) error {
		var event answerEvent
		if withProgress(w, t, func(p *job.Tracker) { event, err = s.findAnswer(t, q, p) }); err != nil {
			writeJSON(w, s.faultOf(err))
		} else {
			writeJSON(w, event)
		}
		return nil
	})
}

func (s *Server) stop(w http.ResponseWriter, _ *http.Request, name string) error {
	s.searches.stop(name)
	w.WriteHeader(http.StatusNoContent)
	return nil
}

func (s *Server) findAnswer(ctx context.Context, q *question, p *job.Tracker) (answerEvent, error) {
	start, worked := time.Now(), memo.New(mostKept)
	ctx = memo.With(ctx, worked, s.lastWorked.Load())
	asked := job.Question{Formulas: q.formulas, Options: q.options, Output: job.Output{Format: rows.HTML, Drawn: mostCards, Progress: p.Begin}}
	o, err := search(ctx, asked, mostPageRows)
	if err != nil {
		return answerEvent{}, atLikelyField(ctx, asked, err)
	}
	if len(o.answers) > 1 {
		return answerEvent{}, fieldError{"weights", errors.New("the page takes one table at a time")}
	}
	a, task := o.answers[0], o.job.Tasks()[0]
	view := answerView{
		Answer: a, Formulas: len(task.Formulas), Took: time.Since(start), Proven: a.Status == solver.Optimal,
		Isomers: countSearched(ctx, task), Command: s.commandOf(q), Notes: o.notes, Blame: o.job.Blame.Text,
	}
	for _, typed := range q.formulas {
		view.Warnings = append(view.Warnings, q.options.Note(typed))
	}
	view.Warnings = slices.DeleteFunc(append(view.Warnings, job.PatternNotes([]results.Record{a.Record})...), func(note string) bool { return note == "" })
	page := o.job.Report(a)
	view.Widenings = widenings(page.Sections[0], task.AmongTheOthers(ctx, o.job.Blame.Shortfalls))

	var texts writing
	// Package report has escaped all text in these.
	view.Section, view.Background = template.HTML(texts.of(page.WriteSections)), template.HTML(texts.of(page.WriteBackground))
	view.Files = s.downloads(q, o, page, &texts)
	html := texts.of(func(w io.Writer) error { return templates().ExecuteTemplate(w, "answer.html", view) })
	s.lastWorked.Store(worked)
	return answerEvent{html, view.Files}, texts.err
}

// atLikelyField blames the weights for an error that the usual table does not bring.
func atLikelyField(ctx context.Context, q job.Question, err error) error {
	if q.Tables == nil || ctx.Err() != nil {
		return err
	}
	own, _ := job.Tasks(&q.Options, q.Formulas...)
	q.Tables = nil
	usual, _ := job.Tasks(&q.Options, q.Formulas...)
	if cmp.Or(job.CheckAhead(ctx, usual, job.CheckWeights)...) == nil && cmp.Or(job.CheckAhead(ctx, own, job.CheckWeights)...) != nil {
		return fieldError{"weights", err}
	}
	return err
}

// countSearched counts the isomers before any pattern, window or domain, or gives up with "".
func countSearched(ctx context.Context, task job.Task) string {
	type isomers struct {
		formulas    []molecule.Formula
		constraints molecule.Constraints
	}
	key := func() isomers { return isomers{task.Formulas, task.Request.Constraints} }
	text, _ := memo.Get(memo.For(ctx, "count", key), func() (string, int, error) {
		limited, cancel := context.WithTimeout(ctx, time.Second)
		defer cancel()
		count, err := task.Unscreened().Count(limited)
		if err != nil {
			return "", 0, ctx.Err() // that it is slow is worth keeping too
		}
		return words.Amount(count.String()), 0, nil
	})
	return text
}

func (s *Server) downloads(q *question, o *outcome, page *report.Report, texts *writing) []file {
	rowsAs := func(format rows.Format) string {
		return texts.of(func(w io.Writer) error { return o.job.WriteAnswers(w, format, o.answers) })
	}
	var files []file
	if o.answers[0].Rows > 0 {
		files = []file{{"isomers.csv", "CSV", rowsAs(rows.CSV)}, {"isomers.sdf", "SDF", rowsAs(rows.SDF)}, {"report.html", "Report", texts.of(page.Write)}}
	}
	files = append(files, file{"study.yaml", "Study", s.studyOf(q)})
	if q.typedTable != nil {
		files = append(files, file{typedFile, "Weights", texts.of(q.typedTable.WriteYAML)})
	}
	return files
}

// writing collects what writers write, and keeps their first error.
type writing struct{ err error }

func (t *writing) of(write func(io.Writer) error) string {
	var text strings.Builder
	t.err = cmp.Or(t.err, write(&text))
	return text.String()
}
