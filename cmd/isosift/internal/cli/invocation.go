package cli

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/solver"
	"github.com/isosift/isosift/weights"
)

// invocation is one run of a command: its settings, its files and its streams.
type invocation struct {
	ctx     context.Context
	flags   flagValues
	console *console
	out     destination

	options.Options
	files    options.Files
	userFile options.UserFile
	given    []options.Setting // the options that a flag or a variable set
}

func newInvocation(cmd *cobra.Command, progress *progress) (*invocation, error) {
	if err := options.CheckRoom(); err != nil {
		return nil, err
	}
	debug.SetMemoryLimit(min(debug.SetMemoryLimit(-1), options.MemoryCeiling())) // -1 only asks
	flags, err := bindFlags(cmd)
	if err != nil {
		return nil, err
	}
	in := &invocation{ctx: cmd.Context(), flags: flags}
	in.console = &console{cmd.OutOrStdout(), cmd.ErrOrStderr(), progress}
	in.files.Stdin, in.files.Context = progress.besideInput(cmd.InOrStdin()), in.ctx
	in.files.CompoundColumn, _ = flags.text(compoundColumnFlag)
	in.out = destination{flags: flags, console: in.console, inputs: &in.files.Files}
	if path, _ := flags.text(outputFlag); path != "-" {
		in.out.path = path
	}
	// Which options override a study is settled before viper learns of the user's file.
	overriding := make(map[string]bool)
	for _, f := range optionFlags {
		overriding[f.name] = flags.settings.IsSet(f.name)
	}
	if in.userFile, err = flags.readUserFile(); err != nil {
		return nil, err
	}
	// Catalogues come after all models, so that they are read only once.
	others := slices.DeleteFunc(slices.Clone(optionFlags), func(f flag) bool { return f.name == catalogueFlag.name })
	for _, f := range append(others, catalogueFlag) {
		setting := options.Setting{Key: f.key(), Values: in.flags.texts(f)}
		if setting.Values == nil {
			continue
		}
		shape := options.KeyNamed(setting.Key).Shape
		if shape == options.Single {
			setting.Values = setting.Values[len(setting.Values)-1:]
		}
		if shape == options.Patterns && !flags.typed(f) {
			// A variable cannot be repeated, so spaces part its patterns. SMARTS has none.
			setting.Values = strings.Fields(setting.Values[0])
		}
		if err := in.Set(setting, &in.files); err != nil {
			return nil, in.flags.blame(f, err)
		}
		if overriding[f.name] {
			in.given = append(in.given, setting)
		}
	}
	for _, note := range in.files.TakeNotes() {
		in.console.note(note)
	}
	if ceiling := options.MemoryCeiling(); in.MaxMemory > ceiling {
		in.console.notef("the system's cap on memory lowers --max-memory to %d MiB", ceiling>>20)
	}
	return in, checkFile(flags, outputFlag, in.out.path)
}

// table returns the weight table of a command that takes only one.
func (in *invocation) table() (*weights.Table, error) {
	if tables := in.TablesOrDefault(); len(tables) == 1 {
		return tables[0], nil
	}
	return nil, in.flags.blame(weightsFlag, fmt.Errorf("%s takes one table at a time", in.flags.cmd.Name()))
}

// output returns how the command's rows are to be written: in the format that
// [destination.format] chooses, with notes and progress on the console.
func (in *invocation) output(formats []rows.Format) (job.Output, error) {
	format, err := in.out.format(formats, "")
	output := job.Output{Format: format, Title: "isosift " + in.flags.cmd.Name(), Width: in.out.width(), Terminal: in.out.isTerminal(), Notify: in.console.note}
	if in.console.progress.w != nil {
		output.Progress = in.console.progress.begin
	}
	return output, cmp.Or(err, in.out.checkParquet(format))
}

// writeTable writes a few rows that take no work.
func (in *invocation) writeTable(formats []rows.Format, columns []rows.Column, table [][]rows.Value) error {
	output, err := in.output(formats)
	if err != nil {
		return err
	}
	return in.out.write(in.ctx, func(w io.Writer) error {
		return output.WriteRows(w, columns, func(out rows.Writer) error {
			for _, row := range table {
				if err := out.Write(row); err != nil {
					return err
				}
			}
			return nil
		})
	})
}

// How far the heap may grow between collections, in percent. It is often a few megabytes,
// which by default is collected very often. Scoring keeps nothing from one batch of rows to
// the next, so its heap is smaller still.
const searchGrowth, scoringGrowth = 200, 400

// use holds the process to the resources of its work.
func use(s solver.Settings, heapGrowth int) {
	runtime.GOMAXPROCS(min(s.Workers, runtime.GOMAXPROCS(0)))
	debug.SetGCPercent(heapGrowth)
	debug.SetMemoryLimit(min(max(s.MaxMemory, 64<<20), options.MemoryCeiling()))
}
