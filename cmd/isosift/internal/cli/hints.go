package cli

import "github.com/isosift/isosift/internal/hint"

// hintWords are the program's words for what the library's errors name.
var hintWords = map[hint.Name]string{
	hint.Family:      "--family",
	hint.Groups:      "--groups",
	hint.Forbid:      "--forbid",
	hint.Rings:       "--rings",
	hint.RingSize:    "--ring-size",
	hint.Require:     "--require",
	hint.Exclude:     "--exclude",
	hint.Top:         "--top",
	hint.PerSequence: "--per-sequence",
	hint.PerClass:    "--per-class",
	hint.Weights:     "--weights",
	hint.MaxMemory:   "--max-memory",
	hint.Deadline:    "--timeout",
	hint.Carbons:     "--carbons (in a study, carbons:)",

	hint.List:        "list",
	hint.Sample:      "sample",
	hint.ScoreSMILES: "isosift score --smiles",
	hint.ScoreList:   "pipe list into score",
}

// message returns an error as the user should read it.
func message(err error) string { return hint.Reword(err, hintWords) }
