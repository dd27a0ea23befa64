package main

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
)

// sampledSeries are five series that between them have every family of the models.
// With eight sizes each, they are 40 formulas.
const sampledSeries = "CnH2n+2O CnH2n CnH2nO CnH2nO2 CnH2n-6 --carbons 9..16"

// models times the built-in models and fitting. Its molecules are drawn by the program.
func models(b *bench) error {
	for _, line := range []string{
		"sample " + sampledSeries + " --ring-size 3..8 --size 2500 --output drawn.smi",
		"sample " + sampledSeries + " --ring-size 3..8 --size 50 --predict bp --output predicted.csv",
	} {
		if _, err := b.measure(b.command(line)); err != nil {
			return err
		}
	}
	if err := b.writeNoisyRows("predicted.csv", "noisy.csv"); err != nil {
		return err
	}
	return b.table([]target{
		{"rank C20H42O --family alcohol --model bp --top 100", 2, 500},
		{"rank C14H26O2 --family ester --model density --in-domain --top 100", 2, 500},
		{"score drawn.smi --predict all", 8, 500},
		{"fit noisy.csv --target value --terms auto", 30, 1000},
	})
}

// writeNoisyRows makes a table to fit: predicted boiling points, with seeded noise as
// measurements would have.
func (b *bench) writeNoisyRows(from, to string) error {
	table, err := b.readTable(from)
	if err != nil {
		return err
	}
	smiles, bp := slices.Index(table[0], "smiles"), slices.Index(table[0], "bp")
	random := rand.New(rand.NewPCG(1, 1))
	text := []byte("smiles,value\n")
	for _, row := range table[1:] {
		value, err := strconv.ParseFloat(row[bp], 64)
		if err != nil {
			return err
		}
		text = fmt.Appendf(text, "%s,%.1f\n", row[smiles], value+5*random.NormFloat64())
	}
	return b.write(to, text)
}
