package study

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/output/results"
	"github.com/isosift/isosift/internal/atomicfile"
	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// Run is one run of a study, or of a shard of it, into a folder.
type Run struct {
	Study *Study
	Dir   string
	// Shard is the share of the jobs to do. The zero value does all, and writes the files.
	Shard Shard
	// Progress, if set, is as in a [job.Output].
	Progress func(job.Stage) func(share float64)
	// Notify, if set, is given any warning.
	Notify func(string)

	// Jobs is the size of the share. Of those, Reused were kept from an earlier run,
	// Finished are on disk now, and Unproven ran out of time.
	Jobs, Reused, Finished, Unproven int
	// FormulasReused counts those of unfinished pools that an earlier run had searched.
	FormulasReused int

	mu sync.Mutex // guards the counts
}

// Do checks the study and runs the jobs that are not yet on disk. Each is kept as soon
// as it ends, so after any failure the same run goes on from there. For a shard, the
// summary is nil.
func (r *Run) Do(ctx context.Context) (*Summary, error) {
	manifest, err := r.Study.manifest()
	if err != nil {
		return nil, err
	}
	st := store{r.Dir}
	if info, err := os.Stat(r.Dir); err == nil && !info.IsDir() {
		return nil, fmt.Errorf("%s is a file; name a folder with --out", r.Dir)
	}
	if err := st.checkInputs(r.Study.Inputs); err != nil {
		return nil, err
	}
	// Someone else's folder is refused before a lock is left in it.
	if _, err := os.Stat(st.statePath("")); err != nil {
		if _, err := st.checkOwnership(); err != nil {
			return nil, err
		}
	}
	tasks, err := r.Study.check(ctx)
	if err != nil {
		return nil, err
	}
	held, err := st.claim(ctx, r.Shard)
	if err != nil {
		return nil, err
	}
	defer held.release()
	held.warn(r.Notify)
	if err := r.begin(st, manifest); err != nil {
		return nil, err
	}
	if err := r.runJobs(ctx, st, manifest, tasks); err != nil {
		return nil, err
	}
	if r.Shard != (Shard{}) {
		if err := st.saveShard(r.Shard, manifest); err != nil {
			return nil, err
		}
		return nil, st.forgetAttempts(r.Shard)
	}
	if err := st.forgetAttempts(r.Shard); err != nil {
		return nil, err
	}
	r.beginStage(job.Stage{Label: "writing the results"})
	return st.publish(ctx, manifest)
}

// begin makes sure that the results can be written, and that what an earlier run left
// will not pass for this one's if this one is cut short.
func (r *Run) begin(st store, manifest *Manifest) error {
	if _, err := st.checkOwnership(); err != nil {
		return err
	}
	if r.Shard != (Shard{}) {
		return st.markUnfinished(r.Shard, "it was killed, as at a limit on time or memory")
	}
	for _, name := range outputFiles {
		if err := atomicfile.Check(filepath.Join(st.dir, name)); err != nil {
			return err
		}
	}
	return st.forgetOtherShards(manifest)
}

// search is the work behind one kept ranking. Jobs that ask the same thing share one.
type search struct {
	key    string
	first  Job
	jobs   int
	task   job.Task
	detail results.Detail
	// divided is the number of the first job, if it is a pool that goes by formula, or else -1.
	divided int
}

// searches returns the work of this run's share.
func (r *Run) searches(manifest *Manifest, tasks []job.Task) []*search {
	var all []*search
	byKey := make(map[string]*search)
	details := manifest.details()
	for i, key := range manifest.keys() {
		divided := -1
		if isDivided(manifest.Screens[i]) {
			divided = i
		}
		if divided < 0 && !r.Shard.holds(i) {
			continue
		}
		s := byKey[key]
		if s == nil {
			s = &search{key: key, first: r.Study.Jobs[i], task: tasks[i], detail: details[i], divided: divided}
			byKey[key] = s
			all = append(all, s)
		}
		s.jobs++
		// The most patient of the jobs sets the timeout.
		if timeout := tasks[i].Timeout; timeout == 0 || s.task.Timeout != 0 && timeout > s.task.Timeout {
			s.task.Timeout = timeout
		}
	}
	return all
}

func (r *Run) runJobs(ctx context.Context, st store, manifest *Manifest, tasks []job.Task) error {
	settings, searches := r.Study.Settings, r.searches(manifest, tasks)
	for _, s := range searches {
		r.Jobs += s.jobs
	}
	// A lone pool shows its formulas, and any other study its rankings.
	show, showFormulas := r.beginStage(job.Stage{Label: "running " + r.Study.Name, Parts: r.Jobs, Noun: "ranking"}), func(float64) {}
	if len(searches) == 1 {
		show, showFormulas = showFormulas, r.beginStage(job.Stage{Label: "running " + r.Study.Name, Parts: len(searches[0].task.Formulas), Noun: "formula"})
	}
	memory := &parallel.Memory{Bytes: settings.MaxMemory, Workers: min(settings.Workers, max(1, len(searches))), TooLarge: solver.ErrTooLarge}
	var tooLarge problems
	group, running := errgroup.WithContext(ctx)
	group.SetLimit(memory.Workers)
	for _, s := range searches {
		if running.Err() != nil {
			break
		}
		group.Go(func() error {
			// A job that ran out of time is tried again, as there may be more time now.
			status := st.status(s.key)
			reused := status == solver.Optimal
			var err error
			if !reused {
				err = memory.Run(func(bytes int64) (err error) {
					status, err = r.rank(running, st, s, bytes, showFormulas)
					return err
				})
			}
			r.mu.Lock()
			defer r.mu.Unlock()
			switch {
			case errors.Is(err, solver.ErrTooLarge):
				tooLarge.add(err) // the other jobs go on
				return nil
			case err != nil:
				return err
			case reused:
				r.Reused += s.jobs
			case status != solver.Optimal:
				r.Unproven += s.jobs
			}
			r.Finished += s.jobs
			show(float64(r.Finished) / float64(r.Jobs))
			return nil
		})
	}
	return cmp.Or(group.Wait(), ctx.Err(), tooLarge.err())
}

// rank does a search within so many bytes, and keeps its ranking.
func (r *Run) rank(ctx context.Context, st store, s *search, bytes int64, progress func(float64)) (solver.Status, error) {
	task := s.task
	task.Request.Identify = true // only here, so that the manifest has it only if it was asked for
	task.Request.Settings.MaxMemory = bytes
	task.Request.Settings.Progress = progress
	if s.divided >= 0 {
		return r.rankPool(ctx, st, s, task)
	}
	return r.rankWhole(ctx, st, s, task)
}

func (r *Run) rankWhole(ctx context.Context, st store, s *search, task job.Task) (solver.Status, error) {
	found, err := task.Search(ctx, s.detail.Listed > 0, r.Study.Seed)
	if err != nil {
		return "", s.first.wrap(err)
	}
	if found.Status != solver.Optimal && st.status(s.key) == solver.Optimal {
		return solver.Optimal, nil // another shard has proven the same ranking meanwhile
	}
	if len(found.Candidates) == 0 && found.Status == solver.Optimal {
		found.Blame = task.Blame(ctx)
		if err := ctx.Err(); err != nil {
			return "", err // or else the ranking would be kept without its note
		}
	}
	return found.Status, st.save(s.key, found)
}

func (r *Run) beginStage(stage job.Stage) func(float64) {
	if r.Progress == nil {
		return func(float64) {}
	}
	return r.Progress(stage)
}

// check finds the faults that only a look at each job shows, such as a missing weight,
// so that a run seldom fails on its input halfway. It returns each job's task.
func (s *Study) check(ctx context.Context) ([]job.Task, error) {
	tasks := s.tasks()
	var problems problems
	var failed textin.Place // a series has the same fault for each of its formulas
	for i, fault := range job.CheckAhead(ctx, tasks, job.CheckWeights, screen.Check) {
		if j := s.Jobs[i]; fault != nil && j.at != failed {
			failed = j.at
			problems.add(j.wrap(fault))
		}
	}
	return tasks, cmp.Or(ctx.Err(), problems.err())
}

func (j Job) wrap(err error) error {
	return j.at.Errorf("screen %s: %w", suggest.Quote(j.Screen), err)
}

// problems gathers the first few faults of a study, so that one run shows them.
type problems []error

// add keeps a non-nil err, and reports whether there is room for more.
func (p *problems) add(err error) bool {
	const most = 10
	if err != nil && len(*p) < most {
		*p = append(*p, err)
	}
	return len(*p) < most
}

func (p problems) err() error { return errors.Join(p...) }
