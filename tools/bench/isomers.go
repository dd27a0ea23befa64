package main

import (
	"fmt"
	"strings"
)

func isomers(b *bench) error {
	const alcohols = "rank C100H202O --family alcohol --top 100"
	return b.table([]target{
		{"rank C100H202 --per-sequence --weights mass", 0.5, 200},
		{"rank C100H202 --per-sequence --weights unit", 0.5, 200},
		{"rank C100H202 --per-sequence --weights terminal", 0.5, 200},
		{"rank C100H202 --per-sequence --weights volume", 0.5, 200},
		{alcohols + " --weights unit", 0.5, 500},
		{alcohols + " --weights mass", 0.5, 500},
		{alcohols + " --weights volume", 0.5, 500},
		{alcohols + " --lowest --weights unit", 0.5, 500},
		{alcohols + " --lowest --weights mass", 0.5, 500},
		{"rank C100H202 --top 100 --lowest --weights volume", 4, 500},
		{"rank C1000H2002", 2, 500},
		{"rank C1000H2002 --lowest", 2, 500},
		{"rank C30H62 --top 100000", 2, 500},
		{"rank C60H122 --weights terminal", 0.5, 500},
		{"rank C60H122 --weights terminal --lowest", 0.5, 500},
		{"rank C200H402 --lowest --weights volume", 2, 500},
		{"rank C500H1002 --lowest --weights volume", 20, 2000},
		{"count C1000H2002", 2, 500},
		{"count C10000H20002", 20, 500},
		{"sample C30H52Cl10 --size 10000", 2, 500},
		{"sample C20H42O --size 100000 --names", 2, 500},
	})
}

// listing times the writing of all isomers.
func listing(b *bench) error {
	return b.table([]target{
		{"list C18H38O --format smi", 0.4, 500},
		{"list C12H26O4 --format smi", 0.5, 500},
		{"list C17H32 --format smi", 1.5, 500},
		{"list C11H18O2 --format smi", 1, 500},
	})
}

// unsaturated times multiple bonds, rings and substructures.
func unsaturated(b *bench) error {
	return b.table([]target{
		{"rank C100H200 --rings 0 --top 100", 1, 500},
		{"rank C100H200 --rings 0 --top 100 --lowest", 1, 500},
		{"rank C50H100O2 --family ester --top 100", 1, 500},
		{"rank C40H80 --ring-size 3..8 --top 100", 2, 500},
		{"rank C40H80 --ring-size 3..8 --top 100 --lowest", 2, 500},
		{"rank C24H48 --top 100", 2, 500},
		{"rank C24H48 --top 100 --lowest", 2, 500},
		{"count C100H200", 1, 500},
		{"rank C60H122 --exclude overcrowded --lowest --top 100", 2, 500},
	})
}

// larger shows how the harder requests grow. They have no targets.
func larger(b *bench) error {
	fmt.Println("| Command | Time, Y | Peak MB |\n|---|--:|--:|")
	for _, line := range []string{
		"rank C10000H20002 --lowest",
		"rank C300H502Cl100",
		"rank C1000H2002 --weights volume",
		"rank C1000H2002 --weights terminal",
		"rank C1000H2002 --lowest --weights volume",
		"rank C100H202 --per-sequence --lowest",
		"rank C30H62 --top 1000000",
		"count C3000H6002",
	} {
		u, err := b.measure(append([]string{b.program}, strings.Fields(line)...))
		if err != nil {
			return err
		}
		fmt.Printf("| `%s` | %.1f | %.0f |\n", line, b.inY(u.wall), u.megabytes)
	}
	return nil
}
