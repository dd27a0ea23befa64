package study

import (
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"

	"github.com/isosift/isosift/internal/atomicfile"
	"github.com/isosift/isosift/internal/report"
	"github.com/isosift/isosift/internal/results"
)

// Run runs a checked study and writes its files into dir.
func (s *Study) Run(ctx context.Context, dir string) (*Summary, error) {
	manifest, err := s.manifest()
	if err != nil {
		return nil, err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, atomicfile.Failure(dir, err)
	}
	var files []*atomicfile.File
	var writers []io.Writer
	for _, name := range outputFiles {
		f, err := atomicfile.Create(filepath.Join(dir, name))
		if err != nil {
			return nil, err
		}
		defer f.Discard()
		files, writers = append(files, f), append(writers, f)
	}
	summary, details := &Summary{Manifest: manifest, Files: outputFiles}, manifest.details()
	err = summary.writeRows(writers, func(yield func(part, error) bool) {
		for i, job := range s.Jobs {
			if !yield(job.run(ctx, details[i], s.Seed)) {
				return
			}
		}
	})
	err = cmp.Or(err, results.WriteJSON(writers[3], manifest))
	for _, f := range files {
		if err == nil {
			err = f.Commit()
		}
	}
	return summary, err
}

func (j Job) run(ctx context.Context, detail report.Detail, seed uint64) (p part, err error) {
	p.Result, p.Spread, err = report.Rank(ctx, j.Request, j.Timeout, detail, seed)
	if err != nil {
		err = j.wrap(err)
	}
	return p, err
}
