package cli

import (
	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
)

func rankCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "rank FORMULA...",
		Short: "The best isomers, by shape or by a predicted property",
		Long: `Rank the isomers of a formula, and print the best. The answer is exact, whatever
the constraints. Each formula has a ranking of its own, unless you give --pooled.

The score is the vertex-weighted Wiener index (VWWI): for each pair of non-hydrogen
atoms, weight × weight × the bonds between them, all summed. It is high for a
stretched skeleton and low for a compact one. With --model, the score is a predicted
property instead; add --in-domain to keep to the chemistry that the model knows.

` + formulaHelp + "\n\n" + whereHelp + "\n\n" + knownHelp + `

Columns, besides one for each quantity of --where:
  formula, family, weights  what was asked
  rank         1 is best; equal scores share a rank (1, 2, 2, 4)
  smiles       the structure; each isomer has one spelling
  name         with --names: the systematic name
  vwwi         the VWWI, with the weights of --weights
  wiener       the Wiener index: the same with every weight 1
  groups       how many of each group: the isomer's sequence
  caterpillar  true when there is no ring, and every side chain is a single atom
  status       optimal (proven), or best-found when time ran out
  more_ties    true when the row ties with an isomer that --top cut off
  predicted    with --model: the prediction, which is then the score
  in_domain    with --model: false for a molecule unlike those it was fitted to
  class        with --per-class: the functional groups, as in "ester ether ring";
               a molecule without any is an alkane, or other

` + modelHelp + "\n\n" + measuredHelp,
		Example: `  isosift rank C8H18O --family alcohol --names
  isosift rank C100H202 --lowest --top 100 --weights volume
  isosift rank CnH2n+2 --carbons 5..12 --per-sequence --output best.csv

  # By a predicted property
  isosift rank C8H16O2 --family ester --model flash --predict bp,logs --in-domain
  isosift rank C5..9HxO0..1 --pooled --model ron --where bp=60..150 --in-domain
  isosift rank C12H25OH --family alcohol --model bp --lowest -o shortlist.html

  # What is the best of each kind, and what can I order?
  isosift rank C5..9HxO0..2 --pooled --model ron --in-domain --per-class
  isosift rank C5..12HxO0..2 --pooled --model ron --known --measured
  isosift rank C6..8HxO --pooled --model flash --known --catalogue stock.csv

  # Only some structures
  isosift rank C30H62 --lowest --exclude overcrowded
  isosift rank C10H20 --rings 1 --ring-size 5..6
  isosift rank C10H16 --rings any --require bridged --exclude unstable
  isosift rank C9H18O2 --family ester --require tert-butyl
  isosift rank C14H30 --groups CH0=2..3 --forbid CH0-CH0 --top all`,
		Args:              arguments(1, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}, asking(job.Rank, moleculeFormats), choosingFlags, screeningFlags, rankingFlags, outputFlags(moleculeFormats), resourceFlags)
}
