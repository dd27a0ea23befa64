package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/model"
)

func modelsCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "models [NAME|FILE]",
		Short: "The properties that can be predicted, with their errors",
		Long: `List the built-in models, or print one model with its coefficients. Given a file,
this also checks it and shows how it was read. Use a model with --model to rank by
it, or with --predict to add its columns.

Columns:
  name                what --model, --predict and --where take
  description, unit   the property that it predicts
  rows                the measurements that it was fitted to
  leave_one_out_rmse  its root-mean-square error on rows left out of the fit: one
                      at a time, or in folds for a model from fit --terms auto
  domain              the molecules that it can be trusted for; see --in-domain
  mae                 its mean absolute error on the same rows, if it states one
  core_mae ...        the same for each scope: core, small, large, rings and hetero

The scope core is C4 to C20 of C, H and at most two O, with at most one ring. Other
compounds of C, H and O are small (up to C3), rings (two or more) or large. The scope
hetero has N, S or a halogen.`,
		Example: `  isosift models
  isosift models flash`,
		Args:              arguments(0, 1),
		ValidArgsFunction: cobra.FixedCompletions(model.Names(), cobra.ShellCompDirectiveDefault),
	}, showModels, []flag{formatFlag(tableFormats, "yaml for one model"), outputFlag})
}

func showModels(in *invocation, args []string) error {
	if len(args) == 1 {
		_, formatErr := in.out.format([]rows.Format{yamlFormat}, yamlFormat)
		m, err := in.files.Model(args[0])
		if err := cmp.Or(formatErr, err); err != nil {
			return err
		}
		return in.out.write(in.ctx, m.WriteYAML)
	}
	output, err := in.output(plainFormats)
	if err != nil {
		return err
	}
	return in.out.write(in.ctx, output.WriteModels)
}
