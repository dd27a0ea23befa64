package fit

import (
	"math"

	"github.com/viterin/vek"
)

// Nearly all the time of an automatic fit goes into these two functions. Both are made of
// dot products of rows, for which vek has vector instructions. That is over twice as fast
// as gonum's Potrf and Trtri.

// matrix is a dense matrix, row after row.
type matrix struct {
	columns int
	values  []float64
}

func newMatrix(rows, columns int) matrix { return matrix{columns, make([]float64, rows*columns)} }

func (m matrix) row(i int) []float64 { return m.values[i*m.columns : (i+1)*m.columns] }

// band is how many rows are worked on together, so that they stay in the cache.
const band = 16

func dot(a, b []float64) float64 {
	if len(a) == 0 {
		return 0
	}
	return vek.Dot(a, b)
}

// cholesky turns the lower triangle of a symmetric matrix A into L, where A = LLᵀ. It
// reports false if A is not positive definite. It costs size³/3 operations.
func (m matrix) cholesky() bool {
	for first := 0; first < m.columns; first += band {
		end := min(first+band, m.columns)
		for j := range end {
			above := m.row(j)
			for i := max(first, j); i < end; i++ {
				row := m.row(i)
				rest := row[j] - dot(row[:j], above[:j])
				switch {
				case i > j:
					row[j] = rest / above[j]
				case rest > 0:
					row[j] = math.Sqrt(rest)
				default:
					return false
				}
			}
		}
	}
	return true
}

// invertFactor replaces the L of cholesky by its inverse, which it writes in both triangles:
// row j holds, up to the diagonal, row j of the inverse, and from there on its column j.
// It costs size³/3 operations.
func (m matrix) invertFactor() {
	for j := range m.columns {
		m.row(j)[j] = 1 / m.row(j)[j]
	}
	for first := 0; first < m.columns; first += band {
		for i := first + 1; i < m.columns; i++ {
			row := m.row(i)
			for j := first; j < min(first+band, i); j++ {
				column := m.row(j)
				column[i] = -dot(row[j:i], column[j:i]) * row[i]
			}
		}
	}
	for first := 0; first < m.columns; first += band {
		for i := first + 1; i < m.columns; i++ {
			for j := first; j < min(first+band, i); j++ {
				m.row(i)[j] = m.row(j)[i]
			}
		}
	}
}
