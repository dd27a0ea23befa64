package cli

import (
	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/internal/limits"
	"github.com/isosift/isosift/internal/textin"
)

var (
	sizeFlag = flag{name: "size", short: "n", value: "N", usage: "how many draws (default 10)"}
	seedFlag = flag{name: "seed", value: "S", usage: "the same seed gives the same draws (default 1)"}
)

func sampleCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "sample FORMULA...",
		Short: "Isomers drawn at random, each as likely as any other",
		Long: `Draw isomers at random. Every isomer is exactly as likely as any other, and the
draws are independent, so one may come more than once.

` + formulaHelp + "\n\n" + isomerColumnsHelp,
		Example: `  isosift sample C30H62 --size 5
  isosift sample C30H52Cl10 --size 10000 --seed 7 --output draws.csv`,
		Args:              arguments(1, -1),
		ValidArgsFunction: cobra.NoFileCompletions,
	}, sample, []flag{sizeFlag, seedFlag}, choosingFlags, []flag{whereFlag}, scoringFlags, knownFlags, outputFlags(moleculeFormats), resourceFlags)
}

func sample(in *invocation, formulas []string) error {
	q := job.Question{Kind: job.Sample, Formulas: formulas, Size: 10}
	var err error
	if text, given := in.flags.text(sizeFlag); given {
		if q.Size, err = textin.Whole(text, 1, limits.SampleSize); err != nil {
			return in.flags.blame(sizeFlag, err)
		}
	}
	if q.Seed, err = seedOf(in); err != nil {
		return err
	}
	return in.ask(q, moleculeFormats)
}

func seedOf(in *invocation) (uint64, error) {
	text, given := in.flags.text(seedFlag)
	if !given {
		return job.DefaultSeed, nil
	}
	seed, err := options.ParseSeed(text)
	if err != nil {
		return 0, in.flags.blame(seedFlag, err)
	}
	return seed, nil
}
