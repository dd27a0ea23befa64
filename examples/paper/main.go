// This program repeats the three experiments of Goubko's paper, draws them, and prints
// their figures as Markdown tables:
//
//	go run ./examples/paper -out docs/images
package main

import (
	"errors"
	"flag"
	"io"
	"log"
	"os"
	"path/filepath"

	"github.com/isosift/isosift/solver"
)

func main() {
	out := flag.String("out", filepath.Join("results", "paper"), "the folder for the plots")
	percent := flag.Int("percent", 100, "the share of the paper's numbers of instances to use")
	flag.Parse()
	if err := run(os.Stdout, *out, *percent); err != nil {
		log.Fatal(err)
	}
}

func run(w io.Writer, dir string, percent int) error {
	if percent < 1 {
		return errors.New("-percent must be 1 or more")
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	bounds, err := measure(orders(6, 100), 10*percent, solver.Greedy, solver.Bound)
	if err != nil {
		return err
	}
	optima, err := measure(orders(6, 30), percent, solver.Greedy, solver.Bound, solver.BranchAndBound, solver.Exact)
	if err != nil {
		return err
	}
	// The paper stops at 30 vertices. A few more show where the two searches part.
	beyond, err := measure([]int{35, 40, 45, 50}, percent, solver.BranchAndBound, solver.Exact)
	if err != nil {
		return err
	}
	for _, f := range []figure{boundError(bounds), searchTime(append(optima, beyond...)), againstOptimum(optima)} {
		f.print(w)
		if err := f.draw(dir); err != nil {
			return err
		}
	}
	return nil
}

func orders(from, to int) []int {
	var all []int
	for n := from; n <= to; n++ {
		all = append(all, n)
	}
	return all
}
