package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/internal/results"
	"github.com/isosift/isosift/internal/rows"
	"github.com/isosift/isosift/screen"
	"github.com/isosift/isosift/solver"
)

const formulaHelp = `A FORMULA is C8H18O, C8H17OH, CH3(CH2)6CH3, or a series such as CnH2n+2 with
--carbons. Its isomers are the acyclic, saturated, neutral ones; stereoisomers
count once.`

func rankCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "rank FORMULA...",
		Short: "The isomers with the highest or lowest score",
		Long: `Rank all isomers of a formula by VWWI and print the best. The answer is exact, and
the constraints act inside the search, so no answer is lost to them.

` + formulaHelp + `

Columns:
  formula, family, weights  what was asked
  rank         1 is best; equal scores share a rank (1, 2, 2, 4)
  smiles       the structure, written along a longest chain
  vwwi         the score
  wiener       the plain Wiener index
  groups       how many of each group: the isomer's sequence
  caterpillar  true when every side chain is a single atom
  status       optimal, or best-found when time ran out
  more_ties    true when the row ties with an isomer that --top cut off`,
		Example: `  isosift rank C8H18O --family alcohol
  isosift rank C100H202 --lowest --top 100 --weights volume
  isosift rank CnH2n+2 --carbons 5..12 --per-sequence --output best.csv
  isosift rank C14H30 --groups CH0=2..3 --forbid CH0-CH0 --top all`,
		Args:              arguments(1, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}, rank, choosingFlags, rankingFlags, outputFlags(moleculeFormats), resourceFlags)
}

func rank(in *invocation, formulas []string) error {
	format, err := in.format(moleculeFormats, "")
	if err != nil {
		return err
	}
	requests, err := in.requests(formulas, screen.Check)
	if err != nil {
		return err
	}
	layout := results.Layout{Ranked: true}
	return in.writeRows(format, layout.Columns(), func(out rows.Writer) error {
		return in.each(requests, "rows with the status best-found are not proven, and rows may be missing", func(ctx context.Context, r screen.Request) (bool, error) {
			result, err := screen.Rank(ctx, r)
			if err == nil {
				err = layout.Write(out, results.SourceOf("", r), result.Candidates)
			}
			if err == nil && result.Status != solver.Optimal {
				err = context.DeadlineExceeded
			}
			return len(result.Candidates) > 0, err
		})
	})
}
