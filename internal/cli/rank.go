package cli

import (
	"github.com/spf13/cobra"

	"github.com/isosift/isosift/internal/results"
	"github.com/isosift/isosift/internal/rows"
	"github.com/isosift/isosift/screen"
)

const formulaHelp = `A FORMULA is C8H18O, C8H17OH, CH3(CH2)6CH3, or a series such as CnH2n+2 with
--carbons. Its isomers are the acyclic, saturated, neutral ones; stereoisomers
count once.`

func rankCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "rank FORMULA...",
		Short: "The isomers with the highest or lowest score",
		Long: `Rank isomers by VWWI. The answer is exact.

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
		Example:           `  isosift rank C8H18O --family alcohol --per-sequence`,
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
		for _, r := range requests {
			result, err := screen.Rank(in.ctx, r)
			if err != nil {
				return err
			}
			if len(result.Candidates) == 0 {
				in.notef("%s", results.NoIsomer(r))
			}
			if err := layout.Write(out, results.SourceOf("", r), result.Candidates); err != nil {
				return err
			}
		}
		return nil
	})
}
