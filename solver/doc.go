// Package solver finds the trees with the highest vertex-weighted Wiener index
// (VWWI). It knows no chemistry.
package solver
