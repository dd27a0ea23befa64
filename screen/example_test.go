package screen_test

import (
	"context"
	"fmt"
	"log"

	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/screen"
)

func ExampleRank() {
	formula, _ := molecule.ParseFormula("C8H17OH")
	result, err := screen.Rank(context.Background(), screen.Request{
		Formula:     formula,
		Constraints: molecule.Constraints{Family: molecule.Alcohol},
		Top:         2,
	})
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range result.Candidates {
		fmt.Printf("%d %s %.3f %s\n", c.Rank, c.SMILES, c.VWWI, c.Status)
	}
	// Output:
	// 1 CCCCCCCCO 25648.667 optimal
	// 2 CC(C)CCCCCO 24440.465 optimal
}

func ExampleCount() {
	formula, _ := molecule.ParseFormula("C25H52")
	fmt.Println(screen.Count(context.Background(), screen.Request{Formula: formula}))
	// Output: 36797588 <nil>
}

func ExampleList() {
	formula, _ := molecule.ParseFormula("C4H10")
	for isomer, err := range screen.List(context.Background(), screen.Request{Formula: formula}) {
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(isomer.SMILES, isomer.Wiener)
	}
	// Unordered output:
	// CCCC 10
	// CC(C)C 9
}
