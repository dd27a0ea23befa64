// Package screen is the whole pipeline as a library call: a formula and a weight
// table go in, and ranked isomers come out as SMILES.
package screen
