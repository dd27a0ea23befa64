package cli

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/cmd/isosift/internal/study"
	"github.com/isosift/isosift/internal/textin"
)

var (
	outFlag   = flag{name: "out", value: "DIR", files: true, usage: "the folder for the results (default results/ and\nthe name of the study's file)"}
	shardFlag = flag{name: "shard", value: "I/N", usage: "run only part I, from 0, of N; join the parts with merge"}
)

func runCommand() *cobra.Command {
	cmd := command(&cobra.Command{
		Use:   "run STUDY",
		Short: "Run a study: questions kept in a YAML file, answered in one report",
		Long: `Run the screens of a YAML study, and write results.csv, results.parquet, report.html
and manifest.json. The study is checked first. Each ranking is kept as it ends, so after
an interruption the same command resumes. Only shards can share a folder.

  name: fuels
  top: 10                   # a screen's key here is a default
  weights: [unit, mass]     # a list runs each
  screens:
    - name: octanols
      formula: C8H18O
      family: alcohol
      exclude: [unstable, "[CH0][OH]"]    # SMARTS goes in quotes
    - formula: CnH2n+2
      carbons: 5..12
      per_sequence: true
    - formula: C5..8HxO0..1
      pooled: true
      where: {bp: 60..190, crowding: ..6}
      high: ron                           # with low, a Pareto front
      low: ysi

Each flag of rank or pareto that shapes the result is a key, with _ for -. Given
here, such a flag overrides the file for every screen.`,
		Example: `  isosift run configs/alcohols.yaml
  isosift run study.yaml --out results --top 50
  isosift run study.yaml --out results --shard 0/3`,
		Args: arguments(1, 1),
	}, run, []flag{outFlag, shardFlag}, choosingFlags, screeningFlags, aimFlags, rankingFlags, resourceFlags)
	// This wraps the reading of the settings too, since a shard may fail there.
	attempt := cmd.RunE
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		err := attempt(cmd, args)
		if err != nil && !job.IsUnproven(err) && !errors.Is(err, study.ErrBusy) {
			recordFailure(cmd, args[0], err)
		}
		return err
	}
	return cmd
}

// recordFailure leaves word for merge if the run that failed was a shard.
func recordFailure(cmd *cobra.Command, studyPath string, cause error) {
	flags, err := bindFlags(cmd)
	if err != nil {
		return
	}
	text, _ := flags.text(shardFlag)
	shard, err := study.ParseShard(text)
	if err != nil {
		return
	}
	if cmd.Context().Err() != nil {
		cause = errInterrupted
	}
	// If even this cannot be written, the first failure is still the one to report.
	_ = study.RecordFailure(outDir(flags, studyPath), shard, message(cause))
}

func run(in *invocation, args []string) error {
	s, err := textin.Read(&in.files.Files, args[0], func(name string, r io.Reader) (*study.Study, error) {
		return study.Read(name, r, filepath.Dir(name), in.userFile.Options, in.override)
	})
	if err != nil {
		return err
	}
	s.Inputs = append(s.Inputs, in.files.Paths...)
	use(s.Settings, searchGrowth)
	for _, note := range slices.Concat(in.files.TakeNotes(), s.Notes) {
		in.console.note(note)
	}
	for _, f := range slices.Concat(choosingFlags, screeningFlags, aimFlags, rankingFlags) {
		if text, given := in.flags.text(f); given && !in.flags.typed(f) {
			in.console.notef("%s=%s overrides the study", in.flags.origin(f), text)
		}
	}
	r := &study.Run{Study: s, Dir: outDir(in.flags, args[0]), Notify: in.console.note, Progress: in.console.progress.begin}
	if text, given := in.flags.text(shardFlag); given {
		if r.Shard, err = study.ParseShard(text); err != nil {
			return in.flags.blame(shardFlag, err)
		}
	}
	summary, err := r.Do(in.ctx)
	if r.Reused > 0 {
		in.console.notef("%d of %s came from an earlier run", r.Reused, words.Plural(r.Jobs, "ranking"))
	}
	if r.FormulasReused > 0 {
		in.console.notef("%s of unfinished pools came from an earlier run", words.Plural(r.FormulasReused, "formula"))
	}
	switch {
	case err != nil && r.Finished > 0:
		if in.ctx.Err() != nil {
			err = errInterrupted
		}
		return fmt.Errorf("%w\n%d of %s are finished and kept in %s; the same command resumes", err, r.Finished, words.Plural(r.Jobs, "ranking"), r.Dir)
	case err != nil:
		return err
	case summary != nil:
		return summarise(in, summary)
	}
	return job.Finish(lateRankings(r.Unproven), func() error {
		return in.console.printf("shard %v: %s kept in %s; when all shards are done, run: isosift merge %[3]s\n", r.Shard, words.Plural(r.Jobs, "ranking"), r.Dir)
	})
}

// override applies the flags and the environment to a screen of a study. Each has
// been read once without error, and any file it names is remembered.
func (in *invocation) override(o *options.Options) {
	for _, setting := range in.given {
		_ = o.Set(setting, &in.files)
	}
}

// outDir is the folder for the results. By default it is named for the study's file,
// since the name inside it is the user's text, and never a path.
func outDir(flags flagValues, path string) string {
	if dir, _ := flags.text(outFlag); dir != "" {
		return dir
	}
	name := strings.Trim(textin.Stem(path), ".-")
	return filepath.Join("results", cmp.Or(name, "study"))
}

var summaryColumns = []rows.Column{
	{Name: "screen"}, {Name: "formula"}, {Name: "ranked by"}, {Name: "rows", Type: rows.IntegerType},
	{Name: "first"}, {Name: "score", Type: rows.NumberType},
}

// summarise prints the first few rankings of a study, and where its files are.
func summarise(in *invocation, s *study.Summary) error {
	const longestSMILES = 48
	shown := len(s.Leaders)
	for _, note := range s.Notes {
		in.console.note(note)
	}
	var text bytes.Buffer // writing to it cannot fail
	fmt.Fprintf(&text, "%s: %s, %s\n\n", rows.Visible(s.Name), words.Plural(len(s.Screens), "ranking"), words.Plural(s.Rows, "row"))
	table := rows.NewWriter(&text, rows.Table, summaryColumns)
	for i, record := range s.Screens[:shown] {
		leader, score := s.Leaders[i], rows.Value{}
		if record.Rows > 0 && !record.Front() { // a front has no one score
			score = rows.Number(rows.Significant(leader.Score(), 8))
		}
		if len(leader.SMILES) > longestSMILES {
			leader.SMILES = leader.SMILES[:longestSMILES-3] + "..."
		}
		_ = table.Write([]rows.Value{
			rows.Text(record.Screen), rows.Text(record.Formula), rows.Text(record.Seeks(record.Weights)), rows.Number(record.Rows), rows.Text(leader.SMILES), score,
		})
	}
	_ = table.Close()
	if len(s.Screens) > shown {
		fmt.Fprintf(&text, "and %d more\n", len(s.Screens)-shown)
	}
	text.WriteString("\n")
	for _, path := range s.Paths {
		fmt.Fprintln(&text, "wrote", path)
	}
	return cmp.Or(in.console.printf("%s", &text), lateRankings(s.Unproven))
}

// lateRankings returns the error of a study in which that many rankings ran out of time.
func lateRankings(count int) error {
	if count == 0 {
		return nil
	}
	return job.Unproven{Err: fmt.Errorf("%s ran out of time and may lack rows; those marked best-found are not proven. Run again with a longer timeout to redo only these", words.Plural(count, "ranking"))}
}
