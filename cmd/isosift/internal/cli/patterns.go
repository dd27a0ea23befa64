package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/pattern"
)

func patternsCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "patterns",
		Short: "The named substructures for --require and --exclude",
		Long: `List the substructures that --require and --exclude know by name: the common
functional groups, the ways in which rings are joined, and the signs of a molecule
that cannot be kept. Any other substructure can be written as SMARTS, in quotes.

Columns:
  name         what to give to --require or --exclude
  description  what it matches, in words
  smarts       its SMARTS; of several, parted by spaces, any one may match.
               It is empty for fused, bridged, spiro, anti-bredt and small-cage,
               which no SMARTS can say. The last two are also part of unstable`,
		Example: `  isosift patterns
  isosift rank C8H16O --require ketone --exclude tert-butyl
  isosift count C8H10O --require '[OH]c'`,
		Args:              arguments(0, 0),
		ValidArgsFunction: cobra.NoFileCompletions,
	}, showPatterns, outputFlags(plainFormats))
}

func showPatterns(in *invocation, _ []string) error {
	var table [][]rows.Value
	for _, d := range pattern.Named() {
		table = append(table, []rows.Value{rows.Text(d.Name), rows.Text(d.Description), rows.Text(strings.Join(d.SMARTS, " "))})
	}
	return in.writeTable(plainFormats, []rows.Column{{Name: "name"}, {Name: "description"}, {Name: "smarts"}}, table)
}

// patternNames returns the names to complete. The shell shows what follows the tab.
func patternNames() []string {
	var names []string
	for _, d := range pattern.Named() {
		names = append(names, d.Name+"\t"+d.Description)
	}
	return names
}
