package cli

import (
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/screen"
)

var estimateFlag = flag{name: "estimate", usage: "draw isomers to find about how many meet the conditions,\nwith a 95% interval"}

func countCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "count FORMULA...",
		Short: "The exact number of isomers, without listing them",
		Long: `Count isomers exactly, without listing them.

` + formulaHelp + "\n\n" + whereHelp + "\n\n" + knownHelp + `

The columns are formula, family and count. In JSON the count is a string, since it
soon outgrows any number type. With --pooled there is one row, the total.

Under --where, an exact count may have to walk through every isomer that passes. One
that would take days is refused, unless it has a --timeout. --estimate gives the count
to about ±2% in seconds, and adds count_low and count_high, the ends of a 95% interval.`,
		Example: `  isosift count C100H202
  isosift count C10H14 --family aromatic
  isosift count C10H16 --rings any
  isosift count C5..8HxO0..1 --pooled --where bp=60..120
  isosift count C40H82 --where bp=400..450 --estimate
  isosift count C10H22 --known
  isosift count C9H18O2 --model ron --in-domain
  isosift count CnH2n+1OH --carbons 1..20 --family tertiary-alcohol`,
		Args:              arguments(1, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}, count, []flag{estimateFlag, seedFlag.described("the same seed gives the same estimate (default 1)")}, choosingFlags, screeningFlags, domainFlags, knownFlags,
		[]flag{weightsFlag.described("the table behind a condition on vwwi (default mass)")}, outputFlags(plainFormats), resourceFlags)
}

func count(in *invocation, formulas []string) error {
	if !slices.ContainsFunc(in.Request.Where, func(c screen.Condition) bool { return c.Quantity.Descriptor == "vwwi" }) {
		in.Tables = nil // they change no count
	}
	if _, err := in.table(); err != nil {
		return err
	}
	q := job.Question{Kind: job.Count, Formulas: formulas}
	var err error
	if q.Estimate, err = in.flags.isOn(estimateFlag); err != nil {
		return err
	}
	if q.Estimate {
		if q.Seed, err = seedOf(in); err != nil {
			return err
		}
	} else if in.flags.typed(seedFlag) {
		return in.flags.blame(seedFlag, errors.New("an exact count draws nothing; add --estimate, or leave the seed out"))
	}
	return in.ask(q, plainFormats)
}
