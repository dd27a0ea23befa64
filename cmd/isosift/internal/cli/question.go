package cli

import (
	"errors"
	"io"
	"slices"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/options"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/molecule"
)

const formulaHelp = `A FORMULA is C8H18O, C8H17OH, CH3(CH2)6CH3, a series such as CnH2n+2 with
--carbons, or a range such as C5..12HxO0..2, where Hx is any number of hydrogens.
Its isomers are neutral, and may have double and triple bonds and one ring. Give
--rings any for more: fused, bridged, spiro or linked. A note says when those, or
groups such as nitro and sulfoxide, are left out. Stereoisomers count once.

A PATTERN is a substructure: SMARTS in quotes, such as '[OH]c', or a name that
"isosift patterns" lists.

A group is an atom with its hydrogens and its kind of bonds: CH3, CH2, CH, CH0 (a
carbon with four single bonds and no hydrogen), OH, OH0 (as in an ether), =CH2, =O,
#N, or aCH in an aromatic ring. A sequence is how many of each group an isomer
has: 2-methylpentane and 3-methylpentane share the sequence CH3=3 CH2=2 CH=1.`

const predictHelp = `With --predict bp,flash, each model adds three columns, and one more is shared:
  bp               the prediction, in the unit that "isosift models" shows
  bp_low, bp_high  its 90% interval, if the model has one
  outside          the models whose domain excludes the row, so that their
                   predictions may be far off
A model's domain is the sizes and structures of the molecules it was fitted to.`

const modelHelp = predictHelp + `
--model adds these columns too, unless it is alkane-bp, alcohol-bp or another model
of format version 1.`

const whereHelp = `A QUANTITY is a property that "isosift models" lists, such as bp; a model file; or
a measure of shape: vwwi, wiener, or a descriptor such as crowding (the most atoms
two bonds from one atom). --where keeps the isomers whose quantities lie in windows,
ends included: bp=150..180, crowding=..6, logs=-2.., wiener=300, or in quotes
'flash>=60'. A window on a property tests the prediction, so allow for its error.
When nothing passes, a note says what can be reached.`

const knownHelp = `The catalogue holds 25,000 known compounds, with their usual names, CAS numbers and
measured values. An isomer that it lacks may well exist. --known keeps to its
compounds. --measured goes by a measured value wherever it has one, and counts that
as inside the model's domain. --catalogue takes your own stock list or measurements,
in any form that score reads: a column named as a model, such as bp, holds measured
values. Give --catalogue builtin as well to use both.`

const identifyHelp = `With --identify, these columns come last:
  known        true for a compound in the catalogue; false does not mean that it
               cannot exist
  known_as     its usual name
  cas          its CAS numbers, parted by spaces
  bp_measured  the measured value, if there is one, for each model that is named`

const measuredHelp = identifyHelp + `
--measured adds them too. Where a value is measured, bp then holds it, and bp_low
and bp_high are empty.`

// ask answers a question on formulas, with the command's settings, in one of some formats.
func (in *invocation) ask(q job.Question, formats []rows.Format) (err error) {
	q.Options, q.Formulas = in.Options, joinRanges(q.Formulas)
	if q.Output, err = in.output(formats); err != nil {
		return err
	}
	if in.flags.typed(carbonsFlag) && !slices.ContainsFunc(q.Formulas, molecule.IsSeries) {
		return in.flags.blame(carbonsFlag, options.ErrNoSeries)
	}
	if in.Request.InDomain && in.flags.typed(inDomainFlag) && !in.SharedRequest().InDomain {
		return in.flags.blame(inDomainFlag, errors.New("name the model whose domain is meant, as in --model bp or --predict bp,flash"))
	}
	if !q.Kind.Predicts() && !in.Request.InDomain && (in.flags.typed(modelFlag) || in.flags.typed(predictFlag)) {
		in.console.notef("a model changes nothing in %s unless you give --in-domain", q.Kind)
	}
	if in.MeasuresNothing() {
		in.console.note("--measured has no prediction to replace; name a model, as in --where bp=60..190")
	}
	if !q.Kind.Predicts() && in.flags.typed(catalogueFlag) && !in.Request.Known && !in.Request.Measured {
		in.console.notef("a catalogue changes nothing in %s unless you give --known or --measured", q.Kind)
	}
	use(in.Settings(), searchGrowth)
	j, err := job.New(in.ctx, q)
	if err != nil {
		return err
	}
	return in.out.write(in.ctx, func(w io.Writer) error { return j.Write(in.ctx, w) })
}

// joinRanges mends a range that the shell has cut at its spaces, as in C5 to C7Hx.
func joinRanges(args []string) []string {
	var formulas []string
	for i := 0; i < len(args); i++ {
		if i > 0 && i+1 < len(args) && slices.Contains([]string{"to", "-", "–", ".."}, args[i]) {
			formulas[len(formulas)-1] += " " + args[i] + " " + args[i+1]
			i++
		} else {
			formulas = append(formulas, args[i])
		}
	}
	return formulas
}

// asking returns the action of a command that has nothing to add to its question.
func asking(kind job.Kind, formats []rows.Format) func(*invocation, []string) error {
	return func(in *invocation, formulas []string) error {
		return in.ask(job.Question{Kind: kind, Formulas: formulas}, formats)
	}
}
