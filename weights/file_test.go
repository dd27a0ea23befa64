package weights_test

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/isosift/isosift/weights"
)

func TestSavedFormsEqualTheCleanFile(t *testing.T) {
	const (
		want      = "[{C 1} {CH3 15.035} {CH0 0.5} {Cl 35.5} {N 14}]"
		cleanYAML = "weights:\n  C: 1\n  CH3: 15.035\n  CH0: 0.5\n  Cl: 35.5\n  N: 14\n"
		cleanCSV  = "group,weight\nC,1\nCH3,15.035\nCH0,0.5\nCl,35.5\nN,14\n"
	)
	swap := func(text string, pairs ...string) string { return strings.NewReplacer(pairs...).Replace(text) }
	utf16, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(swap(cleanCSV, ",", "\t"))
	bigEndian, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(cleanYAML)
	western, _ := charmap.Windows1252.NewEncoder().String("unit: Å³\n" + cleanYAML)
	for name, text := range map[string]string{
		"clean.yaml": cleanYAML, "clean.csv": cleanCSV, "yaml-without-extension": cleanYAML, "csv-without-extension": cleanCSV,
		"bom.yaml": "\ufeff" + cleanYAML, "utf16.txt": utf16, "big-endian.yaml": bigEndian, "western.YAML": western,
		"crlf.yaml": swap(cleanYAML, "\n", "\r\n"), "cr.csv": swap(cleanCSV, "\n", "\r"),
		"case.yaml":      swap(cleanYAML, "weights", "Weights", "Cl", "cl", "CH3", "ch3", "N:", `"N":`),
		"drawn.yaml":     swap(cleanYAML, "CH3", "-CH3", "CH0", ">C<"),
		"marked.yaml":    "---\n" + cleanYAML + "---\n",
		"pasted.yaml":    "```yaml\n" + swap(cleanYAML, ": ", ":\u00a0") + "```\n",
		"merged.yaml":    "x-base: &base {C: 1, -CH3: 9, Cl: 0}\nweights:\n  <<: *base\n  CH3: 15.035\n  CH0: '0.5'\n  Cl: 35.5\n  N: 14\n",
		"tabs.json":      "{\n\t\"name\": \"\\ud83e\\uddea\\/\",\n\t\"weights\": {\"C\":1,\"CH3\":15.035,\"CH0\":5e-1,\"Cl\":35.5,\"N\":14,}\n}",
		"european.csv":   swap(cleanCSV, ",", ";", ".", ","),
		"sep.csv":        "sep=|\n" + swap(cleanCSV, ",", "|"),
		"quoted.csv":     swap(cleanCSV, "15.035", `"15,035"`, "0.5", ` "0,5" `, "35.5", `"35,5"`),
		"titled.csv":     "The weight of each group\n,,\nexported,today\n\n" + swap(cleanCSV, "group,weight", "Group , WEIGHT (g/mol)", "\n", ",\n,,\n"),
		"reordered.csv":  "note,weight,group\n\"a, b\nc\",1,C\n5\" tube,15.035,'-CH3\n,0.5,CH0\n,35.5,Cl\n,14,N",
		"joined.csv":     swap(cleanCSV, "Cl,", "\ufeffGroup,Weight\nCl,"),
		"words.txt":      "The weight of each group\n" + swap(cleanCSV, ",", "   "),
		"tab-titled.tsv": "group weight table\n" + swap(cleanCSV, ",", "\t"),
	} {
		table, err := weights.Read(name, strings.NewReader(text))
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if got := fmt.Sprint(table.Entries()); got != want {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestBadFilesNameThePlaceAndTheCause(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"t.yaml", "weights:\n  C: 1\n  Cl:\n", `t.yaml:3: Cl: the value is missing`},
		{"t.yaml", "weights:\n  Cl: .nan\n", `t.yaml:2: Cl: .*finite`},
		{"t.yaml", "weights:\n  Cl: .inf\n", `t.yaml:2: Cl: .*finite`},
		{"t.yaml", "weights:\n  Cl: -1\n", `t.yaml:2: Cl: .*negative`},
		{"t.yaml", "weights:\n  Cl: 1e200\n", `t.yaml:2: Cl: .*overflow`},
		{"t.yaml", "weights:\n  Cl: 1e-999\n", `t.yaml:2: Cl: .*limit`},
		{"t.yaml", "weights:\n  CH3: 1\n  -CH3: 2\n", `CH3 is given twice, on lines 2 and 3`},
		{"t.yaml", "weights:\n  C: 1\n  C: 1\n", `C is given twice, on lines 2 and 3`},
		{"t.yaml", "weights:\n  false: 1\n", `t.yaml:2: .*rewritten N`},
		{"t.yaml", "weights:\n  NO: 1\n", `t.yaml:2: "NO" is not a group`},
		{"t.yaml", "name: x\nweigths:\n  C: 1\n", `t.yaml:2: unknown key "weigths".*"weights"`},
		{"t.yaml", "C: 1\n", `t.yaml:1: C: .*"weights:"`},
		{"t.yaml", "weights: {C: 1}\n---\nweights: {C: 2}\n", `t.yaml:2: a second YAML document`},
		{"t.yaml", "weights:\n\tC: 1\n", `t.yaml:2: .*tab`},
		{"t.yaml", "version: 2\nweights: {C: 1}\n", `upgrade isosift`},
		{"t.yaml", "weights: &a {C: *a}\n", `refers to itself`},
		{"t.yaml", "", `t.yaml: the file is empty`},
		{"t.csv", "group,weight\nC,1,5\n", `t.csv:2: .*decimal comma`},
		{"t.csv", "group,weight\nC,\"1,234\"\n", `t.csv:2: C: "1,234" is ambiguous`},
		{"t.csv", "group;weight\nC;1.234\nO;1,5\n", `t.csv:2: C: "1.234" is ambiguous`},
		{"t.csv", "group,weight\nC,\n", `t.csv:2: C: the value is missing`},
		{"t.csv", "group,weight,Weight \nC,\"1\n", `t.csv:2: a quote is opened`},
		{"t.csv", "group,weight,weight\nC,1,2\n", `t.csv:1: columns 2 and 3`},
		{"t.csv", "group,mass\nC,1\n", `t.csv:1: no column is named "weight"`},
		{"t.csv", "group,weight,note\nC,1,\xcf\xee\xe4\xe8\n", `t.csv:2: .*UTF-8`},
		{"t.csv", "group,weight\nC,1\nTotal,1\n", `t.csv:3: .*row of totals`},
		{"t.xlsx", "PK\x03\x04....", `save the sheet as CSV`},
	} {
		_, err := weights.Read(c.name, strings.NewReader(c.text))
		if err == nil || !regexp.MustCompile(c.want).MatchString(err.Error()) {
			t.Errorf("%q: got %v, want %s", c.text, err, c.want)
		}
	}
}

func TestWrittenTablesReadBack(t *testing.T) {
	for _, name := range weights.Names() {
		table, _ := weights.Builtin(name)
		var file bytes.Buffer
		if err := table.WriteYAML(&file); err != nil {
			t.Fatal(err)
		}
		back, err := weights.Read("copy.yaml", &file)
		if err != nil || !slices.Equal(back.Entries(), table.Entries()) || back.Source != table.Source || back.Source == "" {
			t.Errorf("%s: got %+v, %v", name, back, err)
		}
	}
}
