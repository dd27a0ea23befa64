package cli

import (
	"cmp"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/internal/options"
	"github.com/isosift/isosift/internal/study"
	"github.com/isosift/isosift/internal/textin"
)

var outFlag = flag{name: "out", value: "DIR", files: true, usage: "the folder for the results (default results/ and the study file's name)"}

func runCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "run STUDY",
		Short: "Run a YAML study",
		Long: `Run the screens of a YAML study, and write results.csv, results.parquet, report.html
and manifest.json. The whole study is checked before any work starts.

  name: fuels
  top: 10                   # a screen's key here is a default
  weights: [unit, mass]     # a list runs each
  screens:
    - name: octanols
      formula: C8H18O
      family: alcohol
    - formula: CnH2n+2
      carbons: 5..12
      per_sequence: true

Each flag of rank that shapes the result is a key, with _ for -. Given here, such
a flag overrides the file for every screen.`,
		Example: `  isosift run configs/alcohols.yaml
  isosift run study.yaml --out results --top 50`,
		Args: arguments(1, 1),
	}, run, []flag{outFlag}, choosingFlags, rankingFlags, resourceFlags)
}

func run(in *invocation, args []string) error {
	s, err := textin.Read(&in.files.Files, args[0], func(name string, r io.Reader) (*study.Study, error) {
		return study.Read(name, r, filepath.Dir(name), in.override)
	})
	if err != nil {
		return err
	}
	use(s.Settings)
	if err := s.Check(in.ctx); err != nil {
		return err
	}
	for _, note := range s.Notes {
		in.notef("%s", note)
	}
	for _, f := range slices.Concat(choosingFlags, rankingFlags) {
		if text, given := in.text(f); given && !in.cmd.Flags().Changed(f.name) {
			in.notef("%s=%s overrides the study", in.origin(f), text)
		}
	}
	dir, given := in.text(outFlag)
	if !given || dir == "" {
		dir = defaultDir(args[0])
	}
	summary, err := s.Run(in.ctx, dir)
	if err != nil {
		return err
	}
	return in.summarise(summary, dir)
}

// override applies the flags and the environment to a screen of a study. Each has
// been read once without error, and any file it names is remembered.
func (in *invocation) override(o *options.Options) {
	for _, setting := range in.given {
		_ = o.Set(setting, &in.files)
	}
}

// defaultDir is named for the study's file. The name inside it is the user's text,
// and never a path.
func defaultDir(path string) string {
	name := strings.Trim(textin.Stem(path), ".-")
	return filepath.Join("results", cmp.Or(name, "study"))
}
