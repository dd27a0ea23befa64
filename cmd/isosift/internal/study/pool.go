package study

import (
	"cmp"
	"context"
	"slices"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

// rankPool searches those formulas of a pool that are this run's and not yet proven. A whole run
// keeps the ranking, and a shard leaves that to the merge.
func (r *Run) rankPool(ctx context.Context, st store, s *search, task job.Task) (solver.Status, error) {
	kept := st.readJournals(s.key)
	own, err := st.openJournal(s.key, r.Shard)
	if err != nil {
		return "", err
	}
	ledger := &screen.Ledger{
		Done:  kept.proven(),
		Skips: func(position int) bool { return !r.Shard.holds(s.divided + position) },
		Keep:  func(share screen.Share) error { return own.add(entry{Share: &share}) },
	}
	r.countReused(ledger, task)
	task.Request.Ledger = ledger
	if r.Shard != (Shard{}) {
		status, err := r.rankShare(ctx, s, task, own)
		return status, cmp.Or(err, own.close())
	}
	status, err := r.rankWhole(ctx, st, s, task)
	if err = cmp.Or(err, own.close()); err != nil || status != solver.Optimal {
		return status, err
	}
	return status, st.forgetJournals(s.key)
}

func (r *Run) countReused(ledger *screen.Ledger, task job.Task) {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, share := range ledger.Done {
		if !ledger.Skips(slices.Index(task.Formulas, share.Formula)) {
			r.FormulasReused++
		}
	}
}

// rankShare searches a shard's formulas. The shard with the first formula also finds the rest, since
// the merge reads no model.
func (r *Run) rankShare(ctx context.Context, s *search, task job.Task, own *journal) (solver.Status, error) {
	result, err := task.Rank(ctx)
	if err != nil {
		return "", s.first.wrap(err)
	}
	if task.Request.Ledger.Skips(0) {
		return result.Status, nil
	}
	var rest job.Found
	task.Request.Ledger = nil
	if s.detail.Listed > 0 && result.Status == solver.Optimal {
		if rest.Spread, err = task.Measure(ctx, r.Study.Seed); err != nil {
			return "", s.first.wrap(err)
		}
	}
	if len(result.Candidates) == 0 && result.Status == solver.Optimal { // so the whole may be empty too
		rest.Blame = task.Blame(ctx)
	}
	if err := ctx.Err(); err != nil {
		return "", err
	}
	return result.Status, own.add(entry{Rest: &rest})
}
