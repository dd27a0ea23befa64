package cli

import (
	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
)

const isomerColumnsHelp = whereHelp + "\n\n" + knownHelp + `

The columns are those of rank, without rank, status and more_ties. The format smi
gives only the SMILES and the formula unless you ask for a score or give --where,
and is several times faster.

` + modelHelp + "\n\n" + measuredHelp

func listCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "list FORMULA...",
		Short: "Every isomer, once each",
		Long: `List every isomer once, in a fixed order, writing each as it is found. There may be
very many: ask "isosift count" first.

` + formulaHelp + "\n\n" + isomerColumnsHelp,
		Example: `  isosift list C7H16
  isosift list C6..8H12..18O --family alcohol --where 'bp=150..180,flash>=60'
  isosift list C6H12O2 --family ester --known --identify
  isosift list C16H34O --family ether --output ethers.smi`,
		Args:              arguments(1, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}, asking(job.List, moleculeFormats), choosingFlags, []flag{whereFlag}, scoringFlags, knownFlags, outputFlags(moleculeFormats), resourceFlags)
}
