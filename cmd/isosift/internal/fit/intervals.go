package fit

import (
	"math"
	"slices"

	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/model"
)

// This file judges a model by its predictions of left-out rows.

const (
	// tail is the share of rows on each side of a 90% interval.
	tail = 0.05
	// leastForInterval is the fewest rows for which a group gets its own interval.
	leastForInterval = 30
)

// quantile returns the number under which one more value, drawn like the others, falls
// with a given chance. n values cut the line into n + 1 stretches, each as likely.
func quantile(values []float64, chance float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	last := len(sorted) - 1
	place := min(max(chance*float64(len(sorted)+1)-1, 0), float64(last))
	below := int(place)
	return sorted[below] + (place-float64(below))*(sorted[min(below+1, last)]-sorted[below])
}

func medianSize(values []float64) float64 {
	sizes := make([]float64, len(values))
	for i, x := range values {
		sizes[i] = math.Abs(x)
	}
	return quantile(sizes, 0.5)
}

// group is the rows of [model.AllFamilies], of a scope, or of a family in [model.CoreScope].
type group struct {
	name string
	rows []Row
}

// split returns a group for each of some names that any row has.
func split(all []Row, names []string, nameOf func(Row) string) (groups []group) {
	for _, name := range names {
		g := group{name: name}
		for _, row := range all {
			if nameOf(row) == name {
				g.rows = append(g.rows, row)
			}
		}
		if g.rows != nil {
			groups = append(groups, g)
		}
	}
	return groups
}

func byScope(all []Row) []group {
	return split(all, model.Scopes(), func(r Row) string { return r.Scope })
}

// groupsOf returns all rows first, then each scope, and then each family.
func groupsOf(all []Row) []group {
	families := split(all, model.Families(), func(r Row) string {
		if r.Scope != model.CoreScope {
			return ""
		}
		return r.Family
	})
	return slices.Concat([]group{{model.AllFamilies, all}}, byScope(all), families)
}

func (g group) accuracy() model.Accuracy {
	sizes, squares, n := 0.0, 0.0, float64(len(g.rows))
	for _, row := range g.rows {
		sizes += math.Abs(row.Measured - row.Predicted)
		squares += square(row.Measured - row.Predicted)
	}
	return model.Accuracy{Family: g.name, Rows: len(g.rows), MAE: rows.Significant(sizes/n, 3), RMSE: rows.Significant(math.Sqrt(squares/n), 3)}
}

func accuracies(all []Row) (errors []model.Accuracy) {
	for _, g := range groupsOf(all) {
		errors = append(errors, g.accuracy())
	}
	return errors
}

// calibrate returns an interval for all rows, one for each scope, and one for each family
// with enough rows. They are of fixed width, or else set on the sum, so that the link widens
// them where it is steep: whichever serves the rows better.
func calibrate(all []Row, link model.Link) []model.Interval {
	groups := groupsOf(all)
	onValue, onSum := intervalsOf(groups, model.Link{}), intervalsOf(groups, link)
	if intervalScore(all, onSum, link) < intervalScore(all, onValue, link) {
		return onSum
	}
	return onValue
}

func intervalsOf(groups []group, link model.Link) []model.Interval {
	overall := groups[0].interval(link)
	intervals := []model.Interval{overall}
	for _, g := range groups[1:] {
		own := g.interval(link)
		if len(g.rows) < leastForInterval {
			if !slices.Contains(model.Scopes(), g.name) {
				continue
			}
			// So few rows can show that a scope is worse than the rest, but not that it is better.
			own.Low, own.High = min(own.Low, overall.Low), max(own.High, overall.High)
		}
		intervals = append(intervals, own)
	}
	return intervals
}

// interval is set on the scale of a link's sum.
func (g group) interval(link model.Link) model.Interval {
	misses := make([]float64, len(g.rows))
	for i, row := range g.rows {
		// A value that the link cannot reach has an infinite sum.
		const farthest = 50
		misses[i] = link.Invert(row.Measured) - link.Invert(row.Predicted)
		if link.Exponential && !(math.Abs(misses[i]) < farthest) {
			misses[i] = math.Copysign(farthest, row.Measured-row.Predicted)
		}
	}
	return model.Interval{
		Family: g.name, OnSum: link.Exponential,
		Low: rows.Significant(quantile(misses, tail), 3), High: rows.Significant(quantile(misses, 1-tail), 3),
	}
}

// bounds returns the ends of a row's interval. There must be one for all families.
func bounds(row Row, intervals []model.Interval, link model.Link) (low, high float64) {
	interval, _ := model.IntervalFor(intervals, row.Scope, row.Family)
	if !interval.OnSum {
		link = model.Link{}
	}
	sum := link.Invert(row.Predicted)
	return link.Apply(sum + interval.Low), link.Apply(sum + interval.High)
}

// intervalScore is lower for intervals that are narrow and seldom missed by much
// (Gneiting and Raftery, J. Am. Stat. Assoc. 102, 359).
func intervalScore(all []Row, intervals []model.Interval, link model.Link) float64 {
	score := 0.0
	for _, row := range all {
		low, high := bounds(row, intervals, link)
		score += high - low + max(0, low-row.Measured, row.Measured-high)/tail
	}
	return score
}

func shareCovered(all []Row, intervals []model.Interval, link model.Link) float64 {
	covered := 0
	for _, row := range all {
		if low, high := bounds(row, intervals, link); low <= row.Measured && row.Measured <= high {
			covered++
		}
	}
	return float64(covered) / float64(len(all))
}

// coverages returns, for all rows and then for each scope, the share that lies in intervals
// which were set without their fold.
func coverages(all []Row, link model.Link) (found []Coverage) {
	byFold := make(map[int][]model.Interval)
	for _, row := range all {
		if byFold[row.fold] == nil {
			byFold[row.fold] = calibrate(slices.DeleteFunc(slices.Clone(all), func(r Row) bool { return r.fold == row.fold }), link)
		}
	}
	for _, g := range slices.Concat([]group{{model.AllFamilies, all}}, byScope(all)) {
		covered := 0.0
		for _, row := range g.rows {
			covered += shareCovered([]Row{row}, byFold[row.fold], link)
		}
		found = append(found, Coverage{g.name, covered / float64(len(g.rows))})
	}
	return found
}

// grossMisses returns the rows whose left-out predictions are grossly off, by the bounds
// of [pointFit.bar]. Both scales come from quantiles, which outliers cannot stretch.
func grossMisses(all []Row) []outlier {
	var values, sizes []float64
	for _, row := range all {
		values = append(values, row.Measured)
		sizes = append(sizes, math.Abs(row.Measured-row.Predicted))
	}
	// The divisors make each a standard deviation, if the numbers are normal.
	standardError := quantile(sizes, 0.8) / 1.28
	spread := (quantile(values, 0.9) - quantile(values, 0.1)) / 2.56
	bar := min(max(wideErrors*standardError, wideSpreads*spread), max(sharpErrors*standardError, sharpSpreads*spread))
	var outliers []outlier
	for i, size := range sizes {
		if size > bar && spread > 0 {
			outliers = append(outliers, outlier{i, all[i].Predicted})
		}
	}
	return outliers
}
