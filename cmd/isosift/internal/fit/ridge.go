package fit

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
)

// entry is a value in a row of a sparse matrix.
type entry struct {
	column int
	value  float64
}

// designRow is a row of a fit's matrix. The first columns are mostly 0, and the last are not.
type designRow struct {
	sparse []entry // those of the first columns that are not 0, by rising column
	dense  []float64
}

func (r designRow) dot(coefficients []float64) float64 {
	sum := dot(r.dense, coefficients[len(coefficients)-len(r.dense):])
	for _, e := range r.sparse {
		sum += e.value * coefficients[e.column]
	}
	return sum
}

// ridgeSystem is a weighted least-squares problem with a penalty, solved for any values z:
// it finds the coefficients β with the least
//
//	Σ weight × (z − row·β)²  +  Σ β² / freedom.
//
// A column's freedom is thus the inverse of its penalty.
type ridgeSystem struct {
	rows    []designRow
	weights []float64
	freedom []float64
	// inverse is that of L, as invertFactor leaves it, where LLᵀ = XᵀWX + diag(1/freedom)
	// for the rows X and the weights W.
	inverse matrix
	// leverage is, by row, the share that its own value has in its fitted value.
	leverage []float64
}

// newRidgeSystem costs about columns³ × 2/3 operations, and rows × dense columns² × 2.
func newRidgeSystem(rows []designRow, weights, freedom []float64) (*ridgeSystem, error) {
	s := &ridgeSystem{rows: rows, weights: weights, freedom: freedom}
	s.inverse = s.products()
	if !s.inverse.cholesky() {
		return nil, errors.New("the least-squares problem could not be solved; look for molecules far larger than the rest")
	}
	s.inverse.invertFactor()
	scratch := make([]float64, len(freedom))
	for i, row := range rows {
		s.whiten(row, scratch)
		s.leverage = append(s.leverage, min(weights[i]*dot(scratch, scratch), 1-1e-9))
	}
	return s, nil
}

// products returns the lower triangle of XᵀWX + diag(1/freedom).
func (s *ridgeSystem) products() matrix {
	size, dense := len(s.freedom), len(s.rows[0].dense)
	first := size - dense
	products := newMatrix(size, size)
	mixed, scaled := newMatrix(first, dense), newMatrix(dense, len(s.rows))
	for i, row := range s.rows {
		for k, a := range row.sparse {
			line, weighted := products.row(a.column), s.weights[i]*a.value
			for _, b := range row.sparse[:k+1] {
				line[b.column] += weighted * b.value
			}
			floats.AddScaled(mixed.row(a.column), weighted, row.dense)
		}
		root := math.Sqrt(s.weights[i])
		for k, x := range row.dense {
			scaled.row(k)[i] = root * x
		}
	}
	for k := range dense {
		for j := range first {
			products.row(first + k)[j] = mixed.row(j)[k]
		}
	}
	const rowsAtOnce = 256 // so that they stay in the cache
	for from := 0; from < len(s.rows); from += rowsAtOnce {
		to := min(from+rowsAtOnce, len(s.rows))
		for k := range dense {
			line := products.row(first + k)[first:]
			for j := range k + 1 {
				line[j] += dot(scaled.row(k)[from:to], scaled.row(j)[from:to])
			}
		}
	}
	for j, f := range s.freedom {
		products.row(j)[j] += 1 / f
	}
	return products
}

// whiten sets result to L⁻¹ × row.
func (s *ridgeSystem) whiten(row designRow, result []float64) {
	clear(result)
	first := len(result) - len(row.dense)
	for k := range row.dense {
		result[first+k] = dot(s.inverse.row(first + k)[first:first+k+1], row.dense[:k+1])
	}
	for _, e := range row.sparse {
		floats.AddScaled(result[e.column:], e.value, s.inverse.row(e.column)[e.column:])
	}
}

// solve returns the coefficients for some values, and by how much each value exceeds
// its prediction from a fit without its row.
func (s *ridgeSystem) solve(z []float64) (coefficients, misses []float64) {
	size := len(s.freedom)
	moments := make([]float64, size)
	for i, row := range s.rows {
		for _, e := range row.sparse {
			moments[e.column] += s.weights[i] * e.value * z[i]
		}
		floats.AddScaled(moments[size-len(row.dense):], s.weights[i]*z[i], row.dense)
	}
	halfway := make([]float64, size)
	for j := range size {
		halfway[j] = dot(s.inverse.row(j)[:j+1], moments[:j+1])
	}
	coefficients = make([]float64, size)
	for j := range size {
		coefficients[j] = dot(s.inverse.row(j)[j:], halfway[j:])
	}
	misses = make([]float64, len(z))
	for i, row := range s.rows {
		misses[i] = (z[i] - row.dot(coefficients)) / (1 - s.leverage[i])
	}
	return coefficients, misses
}

// decided returns the share of a coefficient that the rows decide, rather than the penalty.
func (s *ridgeSystem) decided(column int) float64 {
	own := s.inverse.row(column)[column:]
	return max(0, 1-dot(own, own)/s.freedom[column])
}

// noise estimates the variance of a value of weight 1 from the misses that solve returns.
func (s *ridgeSystem) noise(misses []float64) float64 {
	squares, degrees := 0.0, 0.0
	for i, miss := range misses {
		squares += s.weights[i] * square(miss*(1-s.leverage[i]))
		degrees += 1 - s.leverage[i]
	}
	return max(squares/degrees, 1e-100)
}
