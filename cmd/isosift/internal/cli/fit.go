package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/fit"
	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/measured"
	"github.com/isosift/isosift/cmd/isosift/internal/output/report"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/internal/atomicfile"
	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/weights"
)

var (
	targetFlag        = flag{name: "target", value: "COLUMN", usage: "the column of measured values (required)"}
	termsFlag         = flag{name: "terms", value: "LIST", usage: "the terms to fit, parted by commas, or auto"}
	baseFlag          = flag{name: "base", value: "MODEL", choices: model.Names(), files: true, usage: "adjust this model to the rows, in place of a new fit"}
	foldsFlag         = flag{name: "folds", value: "N", usage: "the folds that test auto or --base; more take longer, and\nare nearer the final model (default 10 to 40, by the rows)"}
	skipBadValuesFlag = flag{name: "skip-bad-values", usage: "leave out rows whose value is not one number, such as <5,\nor whose compound is not found"}
	unitFlag          = flag{name: "unit", value: "TEXT", usage: "the unit of the values"}
	aboutFlags        = []flag{
		{name: "name", value: "TEXT", usage: "the model's name (default that of its file)"},
		unitFlag,
		{name: "description", value: "TEXT", usage: "what the model predicts"},
		{name: "source", value: "TEXT", usage: "credit for the measurements"},
	}
)

func fitCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "fit FILE --target COLUMN",
		Short: "Fit a property model to measured values",
		Long: `Fit a model to a table of molecules and measured values, in any form that score reads.
Use the model with --model, --predict and --where.

--terms auto suits most tables of 30 molecules or more. It chooses among counts of
groups, bonds, rings and neighbours, resists outliers, and gives 90% intervals. Its
error comes from rows that had no part in the fit or in its choices. It warns of a
blind spot: a named pattern whose rows are mostly off to one side.

--base suits a few measurements, in the unit of a model that you already have. It moves
that model where the rows say so, keeps it elsewhere, and gives the error of both.

Otherwise the terms that you list are fitted by least squares. A term is a descriptor
column of score, sqrt() of carbons, heavy_atoms or mass, or vwwi(TABLE); any may be
divided by heavy_atoms or by its square or cube. The default:

  ` + strings.Join(fit.DefaultTerms[:5], ", ") + `,
  ` + strings.Join(fit.DefaultTerms[5:], ", ") + `

Constant and collinear terms, and rows without a value, are left out with a note.
The leave-one-out error predicts each molecule from a fit without any of its rows.
A value far from what the other rows predict gets a warning.`,
		Example: `  isosift fit measured.csv --target flash_c --terms auto -o flash.yaml --report fit.html
  isosift fit mine.csv --target ron --base ron --output my-ron.yaml
  isosift fit measured.csv --target bp_c --output bp.yaml
  isosift fit measured.csv --target bp_c --family alcohol --carbons 4..12 -o bp.yaml
  isosift fit fuels.csv --target ron --terms 'carbons,polarity,vwwi(volume)' -o ron.yaml`,
		Args: arguments(1, 1),
	}, fitModel, []flag{
		targetFlag, termsFlag, baseFlag, foldsFlag, outputFlag.described("the file for the model (default standard output)"), reportFlag, smilesColumnFlag, compoundColumnFlag, sheetFlag, skipBadValuesFlag,
		catalogueFlag.described("your own catalogue, in which names are looked up first"),
		familyFlag.described("use only the rows of this family"), carbonsFlag.described("use only the rows with so many carbons, such as 4..12"),
		weightsFlag.described("the table of a bare term vwwi (default mass)"), workersFlag,
	}, aboutFlags)
}

func fitModel(in *invocation, args []string) (err error) {
	request := fit.Request{Family: in.Request.Constraints.Family, Carbons: in.Carbons}
	if request.Family == molecule.Any {
		request.Family = ""
	}
	request.SMILESColumn, _ = in.flags.text(smilesColumnFlag)
	request.CompoundColumn, request.Known = in.files.CompoundColumn, in.Request.Catalogue
	request.Sheet, _ = in.flags.text(sheetFlag)
	request.Unit, _ = in.flags.text(unitFlag)
	if request.SkipBadValues, err = in.flags.isOn(skipBadValuesFlag); err != nil {
		return err
	}
	if request.Target, _ = in.flags.text(targetFlag); request.Target == "" {
		return errors.New("name the column of measured values with --target")
	}
	typedTerms, _ := in.flags.text(termsFlag)
	request.Auto = strings.EqualFold(strings.TrimSpace(typedTerms), autoTerms)
	request.Workers, request.Progress = in.Settings().Workers, in.console.progress.begin(job.Stage{Label: "fitting", Steady: true})
	if name, given := in.flags.text(baseFlag); given {
		if err := setBase(in, &request, name, typedTerms); err != nil {
			return in.flags.blame(baseFlag, err)
		}
	}
	if text, given := in.flags.text(foldsFlag); given {
		if request.Folds, err = textin.Whole(text, 2, mostFolds); err != nil {
			return in.flags.blame(foldsFlag, err)
		}
		if !request.Auto {
			return in.flags.blame(foldsFlag, errors.New("it needs --terms auto or --base; listed terms are tested by leaving out each molecule"))
		}
	}
	if !request.Auto {
		request.Terms, err = termsOf(in)
		if err != nil {
			return in.flags.blame(termsFlag, err)
		}
	}
	if err := checkFitReport(in, args[0]); err != nil {
		return err
	}
	result, err := textin.Read(&in.files.Files, args[0], func(name string, r io.Reader) (*fit.Result, error) { return request.Fit(in.ctx, name, r) })
	if err != nil {
		return err
	}
	for _, note := range result.Notes {
		in.console.note(note)
	}
	m, path := result.Model, in.out.path
	m.Name = cmp.Or(textin.Stem(path), m.Name)
	if base := request.Base; base != nil {
		m.Source = strings.TrimPrefix(fmt.Sprintf("%s; the model %s, adjusted to %s of %s", base.Source, base.Name, words.Plural(len(result.Rows), "row"), filepath.Base(args[0])), "; ")
	}
	for i, field := range []*string{&m.Name, &m.Unit, &m.Description, &m.Source} {
		if text, _ := in.flags.text(aboutFlags[i]); text != "" {
			*field = text
		}
	}
	if err := in.out.write(in.ctx, m.WriteYAML); err != nil {
		return err
	}
	if err := writeFitReport(in, result); err != nil {
		return err
	}
	summary := fitSummary(result, request.Base)
	if path == "" { // the model has standard output
		fmt.Fprint(rows.ForTerminal(in.console.stderr), summary)
		return nil
	}
	return in.console.printf("%s", summary)
}

// setBase makes the request one to adjust a model.
func setBase(in *invocation, request *fit.Request, name, terms string) (err error) {
	if terms != "" && !request.Auto {
		return errors.New("it chooses the terms, so leave out --terms")
	}
	if request.Base, err = in.files.Model(name); err != nil {
		return err
	}
	if unit := request.Base.Unit; unit != "" && request.Unit != "" && !measured.SameUnit(request.Unit, unit) {
		return fmt.Errorf("model %q is in %s, but --unit is %s; convert the values first", request.Base.Name, unit, request.Unit)
	}
	request.Auto, request.Unit = true, cmp.Or(request.Unit, request.Base.Unit)
	return nil
}

// mostFolds bounds the memory of a fit, which keeps a model for each.
const mostFolds = 1000

// autoTerms is the value of --terms that leaves their choice to the fit.
const autoTerms = "auto"

func termsOf(in *invocation) ([]model.Term, error) {
	typed := fit.DefaultTerms
	if values := in.flags.texts(termsFlag); values != nil {
		typed = strings.Split(strings.Join(values, ","), ",")
	}
	tables := make(map[string]*weights.Table) // by their own names
	var terms []model.Term
	for _, text := range typed {
		if strings.EqualFold(strings.TrimSpace(text), autoTerms) {
			return nil, errors.New("auto chooses all the terms, so give it alone")
		}
		t, err := model.ParseTerm(text, func(name string) (*weights.Table, error) {
			if name == "" {
				return in.table()
			}
			return in.files.Table(name)
		})
		if err != nil {
			return nil, err
		}
		if t.Weights != nil {
			if known := tables[t.Weights.Name]; known != nil && !slices.Equal(known.Entries(), t.Weights.Entries()) {
				return nil, fmt.Errorf("two different weight tables are named %q; change the name in one file", known.Name)
			}
			tables[t.Weights.Name] = t.Weights
		}
		terms = append(terms, t)
	}
	return terms, nil
}

var reportFlag = flag{name: "report", value: "FILE.html", files: true,
	usage: "also write a page with predicted against measured values,\nthe errors by family, and the worst rows drawn"}

// checkFitReport refuses a report that could not be written, before any work starts.
func checkFitReport(in *invocation, table string) error {
	path, given := in.flags.text(reportFlag)
	if !given {
		return nil
	}
	if _, err := rows.ParseFormat(rows.Extension(path), []rows.Format{rows.HTML}); err != nil {
		return in.flags.blame(reportFlag, errors.New("the report is a web page, so name a file such as fit.html"))
	}
	if sameFile(path, table) || sameFile(path, in.out.path) {
		return in.flags.blame(reportFlag, fmt.Errorf("%s is also the table or the model, which would be lost; name another file", path))
	}
	return checkFile(in.flags, reportFlag, path)
}

// sameFile reports whether two paths name one file, which need not exist yet.
func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	if firstErr == nil && secondErr == nil {
		return os.SameFile(first, second)
	}
	a, firstErr = filepath.Abs(a)
	b, secondErr = filepath.Abs(b)
	return firstErr == nil && secondErr == nil && a == b
}

// writeFitReport writes the report, if one was asked for.
func writeFitReport(in *invocation, result *fit.Result) error {
	path, given := in.flags.text(reportFlag)
	if !given {
		return nil
	}
	page := report.Fit{Model: result.Model, Method: "leave-one-out", Notes: result.Notes}
	if result.Folds > 0 {
		page.Method = fmt.Sprintf("cross-validation in %d folds", result.Folds)
	}
	for _, row := range result.Rows {
		page.Rows = append(page.Rows, report.FitRow{Line: row.Line, Graph: row.Graph, Family: row.Family, Measured: row.Measured, Predicted: row.Predicted})
	}
	return atomicfile.Write(path, page.Write)
}
