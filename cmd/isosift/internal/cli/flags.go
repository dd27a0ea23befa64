package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/weights"
)

// flag defines a flag once for all the commands that have it. Values stay text
// until a strict parser reads them, because pflag would take 010 for eight.
type flag struct {
	name, short string
	value       string // the name of its value in the help; "" for a switch
	usage       string
	choices     []string // for shell completion
	files       bool     // file names complete too
}

var (
	carbonsFlag = flag{name: "carbons", value: "RANGE", usage: "the values of n in a series: 4..12, 4-12 or 4,6,8"}
	familyFlag  = flag{name: "family", value: "NAME", choices: namesOf(molecule.Families()),
		usage: wrapped("the class of compounds (default any): " + strings.Join(namesOf(molecule.Families()), ", "))}
	ringsFlag    = flag{name: "rings", value: "N", choices: []string{"0", "1", "0..1", "2", "0..2", "0..3", "any"}, usage: "the number of rings: 0, 2, 0..3, 2.. or any (default 0..1)"}
	ringSizeFlag = flag{name: "ring-size", value: "RANGE", usage: "the atoms in each ring, if there are any: 6 or 5..7;\nopen chains stay unless --rings starts at 1 or more"}
	requireFlag  = flag{name: "require", value: "PATTERN", choices: patternNames(), usage: "a substructure that must occur; repeat for more"}
	excludeFlag  = flag{name: "exclude", value: "PATTERN", choices: patternNames(), usage: "a substructure that must not occur, such as unstable;\nrepeat for more"}
	groupsFlag   = flag{name: "groups", value: "LIST", usage: "how many of a group an isomer has: CH3=5..7,CH0=0\n(CH0 is a carbon with four single bonds and no hydrogen)"}
	forbidFlag   = flag{name: "forbid", value: "LIST", usage: "bonds that must not occur, between elements or groups:\nO-O,CH0-CH0"}
	lowestFlag   = flag{name: "lowest", usage: "put the lowest score first"}
	weightsFlag  = flag{name: "weights", short: "w", value: "TABLE", choices: weights.Names(), files: true,
		usage: "the atoms' weights in the VWWI: mass (default), unit,\nterminal, volume, or a file"}
	modelFlag = flag{name: "model", value: "MODEL", choices: model.Names(), files: true,
		usage: "a property model, such as bp or ron (see \"isosift models\"),\nor a file from fit"}
	predictFlag = flag{name: "predict", value: "MODELS", choices: append(model.Names(), options.AllModels), files: true,
		usage: "add the predictions of models or model files, with their\n90% intervals: bp,flash, or all for every property"}
	inDomainFlag    = flag{name: "in-domain", usage: "keep to molecules like those that each model named in\nthe command was fitted to"}
	whereFlag       = flag{name: "where", value: "LIST", usage: "keep isomers whose quantities lie in these ranges:\nbp=150..180,crowding=..6 or 'flash>=60'; repeat for more"}
	pooledFlag      = flag{name: "pooled", usage: "one result over all the formulas, in place of one each"}
	highFlag        = flag{name: "high", value: "QUANTITIES", choices: options.QuantityNames(), files: true, usage: "what should be high, such as ron or flash,lhv"}
	lowFlag         = flag{name: "low", value: "QUANTITIES", choices: options.QuantityNames(), files: true, usage: "what should be low, such as ysi"}
	descriptorsFlag = flag{name: "descriptors", usage: "add columns that describe the skeleton, such as mass,\ndiameter and crowding"}
	namesFlag       = flag{name: "names", usage: "add the column name, the systematic (IUPAC) name"}
	topFlag         = flag{name: "top", value: "K", choices: []string{"all"}, usage: "how many to keep, or all (default 10; all with\n--per-sequence or --per-class)"}
	perSequenceFlag = flag{name: "per-sequence", usage: "rank only the best isomer of each sequence (each set of\ngroup counts, such as CH3=3 CH2=2 CH=1)"}
	perClassFlag    = flag{name: "per-class", usage: "rank only the best isomer of each class: the best ester,\nthe best ketone and so on"}
	identifyFlag    = flag{name: "identify", usage: "say which molecules are in the catalogue, with their usual\nnames, CAS numbers and measured values;\nsee \"isosift catalogue\""}
	knownFlag       = flag{name: "known", usage: "keep to the compounds in the catalogue"}
	measuredFlag    = flag{name: "measured", usage: "go by a measured value in place of the prediction,\nwhere the catalogue has one"}
	catalogueFlag   = flag{name: "catalogue", value: "FILE", choices: []string{"builtin"}, files: true,
		usage: "your own stock list or measurements, in place of the\nbuilt-in catalogue; repeat for more (builtin is one),\nand the first that has a value wins"}
	workersFlag   = flag{name: "workers", value: "N", usage: "cores to use (default all); never changes the output"}
	maxMemoryFlag = flag{name: "max-memory", value: "SIZE", usage: "refuse work that needs more, such as 500MB (default 2GiB)"}
	timeoutFlag   = flag{name: "timeout", value: "TIME", usage: "stop each search after this long, such as 30s or 2h;\nthe exit code is then 3"}
	outputFlag    = flag{name: "output", short: "o", value: "FILE", files: true, usage: "write to a file; its extension chooses the format"}

	choosingFlags  = []flag{carbonsFlag, familyFlag, ringsFlag, ringSizeFlag, requireFlag, excludeFlag, groupsFlag, forbidFlag}
	scoringFlags   = []flag{weightsFlag, modelFlag, predictFlag, inDomainFlag, descriptorsFlag, namesFlag, identifyFlag}
	knownFlags     = []flag{knownFlag, measuredFlag, catalogueFlag}
	rankingFlags   = slices.Concat([]flag{topFlag, lowestFlag, perSequenceFlag, perClassFlag}, scoringFlags, knownFlags)
	screeningFlags = []flag{whereFlag, pooledFlag}
	aimFlags       = []flag{highFlag, lowFlag}
	resourceFlags  = []flag{timeoutFlag, workersFlag, maxMemoryFlag}

	// domainFlags are for a command that chooses isomers and predicts nothing.
	domainFlags = []flag{
		inDomainFlag, modelFlag.described("with --in-domain: a model, such as bp, or a file"),
		predictFlag.described("with --in-domain: several models, such as bp,flash"),
	}

	// optionFlags are the flags that package options reads.
	optionFlags = slices.Concat(choosingFlags, screeningFlags, aimFlags, rankingFlags, resourceFlags)
)

func namesOf[S ~string](choices []S) []string {
	names := make([]string, len(choices))
	for i, choice := range choices {
		names[i] = string(choice)
	}
	return names
}

// wrapped breaks a flag's help into lines that fit beside its name.
func wrapped(text string) string {
	const width = 56
	var lines []string
	for _, word := range strings.Fields(text) {
		last := len(lines) - 1
		if last >= 0 && len(lines[last])+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}

func formatFlag(formats []rows.Format, byDefault string) flag {
	names := namesOf(formats)
	return flag{name: "format", short: "f", value: "NAME", choices: names, usage: wrapped(strings.Join(names, ", ")) + "\n(default " + byDefault + ")"}
}

// outputFlags are the flags of a command that writes rows.
func outputFlags(formats []rows.Format) []flag {
	return []flag{formatFlag(formats, "pretty on a terminal, else csv"), outputFlag}
}

// described returns the flag with other words for one command's help.
func (f flag) described(usage string) flag {
	f.usage = usage
	return f
}

func (f flag) key() string { return strings.ReplaceAll(f.name, "-", "_") }

// texts is a flag's values, one for each time it was given.
type texts struct {
	name   string
	values []string
}

func (t *texts) Set(value string) error { t.values = append(t.values, value); return nil }
func (t *texts) Type() string           { return t.name }
func (t *texts) String() string {
	if len(t.values) == 0 {
		return ""
	}
	return t.values[len(t.values)-1]
}

// command gives cmd its flags and its action.
func command(cmd *cobra.Command, action func(*invocation, []string) error, flags ...[]flag) *cobra.Command {
	cmd.Flags().SortFlags = false
	cmd.Flags().SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		if name == "catalog" {
			name = catalogueFlag.name
		}
		return pflag.NormalizedName(strings.ReplaceAll(name, "_", "-"))
	})
	all := slices.Concat(flags...)
	position := func(wanted flag) int {
		return slices.IndexFunc(all, func(f flag) bool { return f.name == wanted.name })
	}
	if at := position(catalogueFlag); at >= 0 && position(compoundColumnFlag) < 0 { // a catalogue may need it
		all = slices.Insert(all, at+1, compoundColumnFlag)
	}
	for _, f := range all {
		if f.value == "" {
			cmd.Flags().BoolP(f.name, f.short, false, f.usage)
			continue
		}
		cmd.Flags().VarP(&texts{name: f.value}, f.name, f.short, f.usage)
		directive := cobra.ShellCompDirectiveNoFileComp
		if f.files {
			directive = cobra.ShellCompDirectiveDefault
		}
		// This fails only for a flag that is missing or has a function already.
		_ = cmd.RegisterFlagCompletionFunc(f.name, cobra.FixedCompletions(f.choices, directive))
	}
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		progress := newProgress(cmd.ErrOrStderr(), "preparing")
		defer progress.stop()
		in, err := newInvocation(cmd, progress)
		if err != nil {
			return err
		}
		return action(in, args)
	}
	return cmd
}
