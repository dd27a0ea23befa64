package cli

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/instances"
	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/internal/suggest"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/solver"
)

const dotFormat rows.Format = "dot"

var (
	solveFormats = append(slices.Clone(textFormats), dotFormat)
	methodFlag   = flag{name: "method", value: "NAME", choices: namesOf(solver.Methods()),
		usage: "exact (default), branch-and-bound, greedy or bound"}
)

func solveCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "solve FILE",
		Short: "The problem as graph theory: the best tree for given degrees and weights",
		Long: `Find the tree of the highest vertex-weighted Wiener index (VWWI) whose vertices have
given degrees (numbers of neighbours) and weights. This is the problem of the paper
by M. Goubko, arXiv:1705.04291. For molecules, use "isosift rank".

FILE is YAML or JSON with the lists degrees, weights and optionally labels, or CSV
with the columns degree, weight and optionally label; - is standard input. The
vertices may come in any order.

Methods:
  exact             the fastest sound method, for any weights
  branch-and-bound  the paper's search; weights must grow with degree (monotone)
  greedy            the paper's heuristic
  bound             an upper bound and no tree

Result:
  value      the VWWI of the tree
  bound      no tree does better than this
  status     optimal (proven to 1e-12), best-found or bound-only
  method     what was asked, and algorithm what ran
  monotone   whether no internal vertex outweighs one of higher degree
  edges      pairs of positions in the input, from 0

At --timeout or --max-memory the best tree so far is written, with exit code 3.`,
		Example: `  echo '{"degrees": [3, 2, 1, 1, 1], "weights": [5, 4, 3, 2, 1]}' | isosift solve -
  isosift solve vertices.csv --lowest --format json
  isosift solve vertices.csv --format dot | dot -Tsvg -o tree.svg`,
		Args: arguments(1, 1),
	}, solve, []flag{methodFlag, lowestFlag.described("seek the lowest VWWI (method exact only)")}, outputFlags(solveFormats), resourceFlags)
}

func solve(in *invocation, args []string) error {
	format, err := in.out.format(solveFormats, "")
	if err != nil {
		return err
	}
	method := solver.Exact
	if text, given := in.flags.text(methodFlag); given {
		if method = solver.Method(strings.ReplaceAll(strings.ToLower(text), "_", "-")); !slices.Contains(solver.Methods(), method) {
			return in.flags.blame(methodFlag, fmt.Errorf("unknown method %s; %s", suggest.Quote(text), suggest.Hint(text, solver.Methods())))
		}
	}
	if in.Request.Lowest && method != solver.Exact {
		return in.flags.blame(lowestFlag, fmt.Errorf("it works with the method exact only, not with %s", method))
	}
	if format == dotFormat && method == solver.Bound {
		return errors.New("the method bound gives no tree to draw; choose another method or format")
	}
	file, err := textin.Read(&in.files.Files, args[0], instances.Read)
	if err != nil {
		return err
	}
	settings := in.Settings()
	use(settings, searchGrowth)
	in.console.progress.begin(job.Stage{Label: "solving"})
	return in.out.write(in.ctx, func(w io.Writer) (err error) {
		ctx, cancel := job.WithTimeout(in.ctx, in.Timeout)
		defer cancel()
		answer := instances.Answer{File: file, Method: method}
		if in.Request.Lowest {
			answer.Solution, err = file.Lowest(ctx, settings)
		} else {
			answer.Solution, err = file.Highest(ctx, method, settings)
		}
		if err == nil {
			err = answer.Write(w, format)
		}
		switch {
		case err != nil || answer.Stopped == nil:
			return err
		case errors.Is(answer.Stopped, solver.ErrTooLarge):
			return job.Unproven{Err: fmt.Errorf("%w; the tree is the best found, and the optimum lies between its value and the bound (--max-memory raises the limit)", answer.Stopped)}
		}
		return job.Unproven{Err: fmt.Errorf("the timeout of %v ended the search: the tree is the best found, and the optimum lies between its value and the bound", in.Timeout)}
	})
}
