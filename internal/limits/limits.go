// Package limits holds the sizes past which input is refused. Each is far above
// real use; docs/limits.md states them for users, and a test keeps it in step.
package limits

import "errors"

// ErrHours is wrapped by the refusal of a search that is only too slow.
var ErrHours = errors.New("by a forecast it would take hours or more")

const (
	// Atoms is the most non-hydrogen atoms in a formula or a SMILES.
	Atoms = 10_000
	// BracketDepth is the deepest nesting of brackets in a formula.
	BracketDepth = 100
	// SeriesLength is the most formulas that one series expands to.
	SeriesLength = 1_000
	// Top is the most rows of one ranking.
	Top = 10_000_000
	// SampleSize is the most draws of one sample.
	SampleSize = 100_000_000
	// Sequences is the most sequences that are held or searched at once.
	Sequences = 1_000_000
	// Sieved is the most isomers that are tested one by one, to count those that pass.
	Sieved = 500_000_000
	// Cores is the most ring systems, with their multiple bonds and the paths between them, that a
	// search over several rings goes through.
	Cores = 300_000_000
	// Vertices is the most vertices of a raw weight and degree sequence.
	Vertices = 100_000
	// Screens is the most rankings in a study, after series and lists of
	// weight tables are expanded.
	Screens = 100_000
	// Workers is the most goroutines that a search may be given.
	Workers = 1_024
	// FitRows is the most measured values that a model is fitted to.
	FitRows = 1_000_000
	// CatalogueRows is the most rows of a user's catalogue, which is held in memory.
	CatalogueRows = 20_000_000

	// FileBytes is the largest file that is read whole. Files of molecules are
	// streamed and may have any size.
	FileBytes = 8 << 20
	// LineBytes is the longest line, or quoted cell, of a streamed file.
	LineBytes = 1 << 20
	// UnpackedBytes is the most that a workbook unpacks to, and the most of a Parquet
	// file that is unpacked at once. A gzip or Parquet file may hold more in all, up
	// to PackingRatio times its own size.
	UnpackedBytes = 256 << 20
	PackingRatio  = 100
	// WorkbookPartBytes is the largest part of a workbook other than a sheet, such as
	// its shared text. These parts take many times their size in memory.
	WorkbookPartBytes = 32 << 20
	// Columns is the most columns of a table.
	Columns = 20_000
	// Cells is the most cells, empty ones too, of a table that is read whole.
	Cells = 5_000_000
	// Nodes is the most nodes of a YAML or JSON document, aliases expanded.
	Nodes = 500_000
	// NodeDepth is the deepest nesting of a YAML or JSON document.
	NodeDepth = 64

	// MaxWeight and MinWeight bound a weight other than zero, so that no sum of
	// products of two weights overflows or vanishes.
	MaxWeight = 1e100
	MinWeight = 1e-100
	// MaxCoefficient bounds the size of a model's coefficients and of the
	// values it is fitted to, for the same reason.
	MaxCoefficient = 1e50
)
