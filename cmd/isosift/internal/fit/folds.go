package fit

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"

	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/internal/parallel"
	"github.com/isosift/isosift/model"
)

// Cross-validation. The molecules are dealt into folds, and each fold is predicted by a
// model that is learnt from the others. The model that is kept comes from all the molecules.

// learner makes a model from some examples, and takes every choice from those alone. It may
// report the share of its work that is done. The model needs no domain.
type learner func(ctx context.Context, examples []example, progress func(share float64)) (*model.Model, error)

// table is the rows of a fit, with an example for each molecule.
type table struct {
	*measurements
	molecules []copies
	examples  []example // by molecule
}

func newTable(data *measurements) (*table, error) {
	t := &table{measurements: data, molecules: groupCopies(data.keys)}
	for _, rows := range t.molecules {
		profile, err := model.Features(data.graphs[rows[0]])
		if err != nil {
			return nil, err
		}
		var values []float64
		for _, row := range rows {
			values = append(values, data.y[row])
		}
		t.examples = append(t.examples, example{profile, quantile(values, 0.5)})
	}
	return t, nil
}

// foldsFor by default keeps the training sets nearly whole where rows are few, and each one counts.
func (r Request) foldsFor(molecules int) int {
	return min(molecules, cmp.Or(r.Folds, min(40, max(10, 20000/molecules))))
}

// deal returns the fold of each molecule. The order of their hashes is as good as
// random, yet the same on every run and for any order of the rows.
func (t *table) deal(folds int) []int {
	order := make([]int, len(t.molecules))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int {
		x, y := t.keys[t.molecules[a][0]], t.keys[t.molecules[b][0]]
		return cmp.Or(cmp.Compare(x.hash, y.hash), cmp.Compare(x.skeleton, y.skeleton))
	})
	foldOf := make([]int, len(t.molecules))
	for place, i := range order {
		foldOf[i] = place % folds
	}
	return foldOf
}

// crossValidate returns the model that is learnt from the whole table, with a domain, and
// each row as the other folds predict it.
func (r Request) crossValidate(ctx context.Context, t *table, domain model.Domain, learn learner) (*Result, error) {
	folds := r.foldsFor(len(t.examples))
	foldOf := t.deal(folds)
	models, err := r.learnFolds(ctx, t.examples, foldOf, learn)
	if err != nil {
		return nil, err
	}
	for _, m := range models {
		m.Domain = domain // a fold's model may lack an element that only that fold has; its miss still counts
	}
	result := &Result{Model: models[folds], Folds: folds, Rows: rowsOf(t.measurements, make([]float64, len(t.y)))}
	squares := 0.0
	for i, e := range t.examples {
		left, leftErr := models[foldOf[i]].Estimate(e.profile)
		fitted, err := result.Model.Estimate(e.profile)
		if err := cmp.Or(leftErr, err); err != nil {
			return nil, err
		}
		for _, row := range t.molecules[i] {
			result.Rows[row].Predicted, result.Rows[row].fold = left.Value, foldOf[i]
			squares += square(t.y[row] - fitted.Value)
		}
	}
	result.Model.Fit = model.Fit{
		Rows: len(t.y), RMSE: rows.Significant(math.Sqrt(squares/float64(len(t.y))), 4),
		LeaveOneOutRMSE: group{rows: result.Rows}.accuracy().RMSE,
	}
	return result, nil
}

// learnFolds returns a model without each fold, and last one that has learnt from all.
func (r Request) learnFolds(ctx context.Context, examples []example, foldOf []int, learn learner) ([]*model.Model, error) {
	count := slices.Max(foldOf) + 2
	models, failures, shares := make([]*model.Model, count), make([]error, count), make([]float64, count)
	var mutex sync.Mutex
	err := parallel.Each(ctx, parallel.Workers(r.Workers), count, func(_, fold int) {
		progress := func(share float64) {
			mutex.Lock()
			defer mutex.Unlock()
			if shares[fold] = share; r.Progress != nil {
				r.Progress(floats.Sum(shares) / float64(count))
			}
		}
		var training []example
		for i, e := range examples {
			if foldOf[i] != fold {
				training = append(training, e)
			}
		}
		models[fold], failures[fold] = learn(ctx, training, progress)
		progress(1)
	})
	return models, cmp.Or(err, cmp.Or(failures...))
}
