package study

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"

	"github.com/isosift/isosift/internal/atomicfile"
	"github.com/isosift/isosift/internal/options"
	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/internal/results"
	"github.com/isosift/isosift/internal/rows"
	"github.com/isosift/isosift/screen"
)

// Summary is what a run did.
type Summary struct {
	*Manifest
	// Leaders has the first candidate of each job, or a zero value.
	Leaders []screen.Candidate
	// Files are the names of the files written.
	Files []string
}

// Run runs a checked study and writes its files into dir.
func (s *Study) Run(ctx context.Context, dir string) (*Summary, error) {
	manifest, err := s.manifest()
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, atomicfile.Failure(dir, err)
	}
	summary := &Summary{Manifest: manifest, Files: []string{"results.csv", "manifest.json"}}
	type outcome struct {
		screen.Result
		err error
	}
	err = atomicfile.Write(filepath.Join(dir, "results.csv"), func(w io.Writer) error {
		layout := results.Layout{Screen: true, Ranked: true}
		out := rows.NewWriter(w, rows.CSV, layout.Columns())
		for o := range parallel.Map(s.Settings.Workers, slices.Values(s.Jobs), func(job Job) (o outcome) {
			ctx, cancel := options.WithTimeout(ctx, job.Timeout)
			defer cancel()
			o.Result, o.err = screen.Rank(ctx, job.Request)
			return o
		}) {
			i := len(summary.Leaders)
			if o.err != nil {
				return s.Jobs[i].wrap(o.err)
			}
			record := &manifest.Screens[i]
			record.Rows, record.Status = len(o.Candidates), o.Status
			summary.Leaders = append(summary.Leaders, append(o.Candidates, screen.Candidate{})[0])
			if err := layout.Write(out, record.source(), o.Candidates); err != nil {
				return err
			}
		}
		return out.Close()
	})
	if err != nil {
		return nil, err
	}
	return summary, atomicfile.Write(filepath.Join(dir, "manifest.json"), func(w io.Writer) error { return WriteJSON(w, manifest) })
}
