package cli

import (
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/molfile"
)

var (
	smilesFlag         = flag{name: "smiles", value: "SMILES", usage: "a molecule to score in place of a file; may be repeated"}
	smilesColumnFlag   = flag{name: "smiles-column", value: "NAME", usage: "the column of SMILES, if it is not named smiles"}
	compoundFlag       = flag{name: "compound", value: "NAME", usage: "the same by its name, CAS number, InChI or InChIKey"}
	compoundColumnFlag = flag{name: "compound-column", value: "NAME", usage: "the column of names, CAS numbers, InChIs or InChIKeys\nin a file without SMILES, if its header is unusual"}
	sheetFlag          = flag{name: "sheet", value: "NAME", usage: "the sheet of a workbook (default: the first with the columns)"}
)

func scoreCommand() *cobra.Command {
	return command(&cobra.Command{
		Use:   "score [FILE]",
		Short: "Predicted properties and shape indices of your own molecules",
		Long: `Score the molecules of a SMILES, CSV, TSV, SDF, MOL, xlsx or Parquet file, which may be
compressed with gzip (- is standard input). Any OpenSMILES is read, with rings, multiple
bonds and charges; every bond has length 1. A file without SMILES is read by its names,
CAS numbers, InChIs or InChIKeys, and a name is never guessed.

Each row keeps its SMILES as typed and its other columns, and gains formula, weights,
vwwi, wiener, the descriptors, and:
  predicted, in_domain  with --model
  isomer_smiles         the spelling that rank and list use, for a neutral
                        molecule with the usual valences
  error                 why values are missing; such a row is never dropped

` + modelHelp + "\n\n" + identifyHelp,
		Example: `  isosift score --smiles CCO --smiles 'c1ccccc1O'
  isosift score --compound isooctane --compound 64-17-5 --predict bp,ron
  isosift score molecules.smi --predict bp,flash,logp --output scores.parquet
  isosift list C8H18 --format smi | isosift score - --model alkane-bp`,
		Args: arguments(0, 1),
	}, score, []flag{smilesFlag, compoundFlag, smilesColumnFlag, compoundColumnFlag, sheetFlag, weightsFlag, modelFlag, predictFlag, namesFlag, identifyFlag, catalogueFlag}, outputFlags(moleculeFormats), []flag{workersFlag})
}

func score(in *invocation, args []string) error {
	output, err := in.output(moleculeFormats)
	if err != nil {
		return err
	}
	if _, err := in.table(); err != nil {
		return err
	}
	use(in.Settings(), scoringGrowth)
	write := func(file *molfile.File) error {
		scoring, err := job.NewScoring(file, in.Options, output)
		if err != nil {
			return err
		}
		return in.out.write(in.ctx, func(w io.Writer) error { return scoring.Write(in.ctx, w, file.Rows) })
	}
	smiles, compounds := in.flags.texts(smilesFlag), in.flags.texts(compoundFlag)
	switch {
	case len(args) == 0 && (smiles != nil || compounds != nil):
		return write(molfile.Typed(smiles, compounds, in.Request.Catalogue))
	case len(args) == 0 || in.flags.typed(smilesFlag) || in.flags.typed(compoundFlag):
		return errors.New("give either a FILE or --smiles or --compound, for example: isosift score --smiles CCO")
	}
	r, name, err := in.files.Open(args[0])
	if err != nil {
		return err
	}
	defer r.Close()
	column, _ := in.flags.text(smilesColumnFlag)
	sheet, _ := in.flags.text(sheetFlag)
	file, err := molfile.Request{Column: column, CompoundColumn: in.files.CompoundColumn, Known: in.Request.Catalogue, Sheet: sheet}.Open(in.ctx, name, r)
	if err != nil {
		return err
	}
	defer file.Close()
	return write(file)
}
