package fit

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
	"github.com/isosift/isosift/pattern"
)

// These tests need the tables behind the built-in models, which are not in the repository.

func measuredExamples(t *testing.T, name string) []example {
	folder := os.Getenv("TRAINING_TABLES")
	if folder == "" {
		t.Skip("set TRAINING_TABLES to the folder of the tables")
	}
	t.Parallel()
	file, err := os.Open(filepath.Join(folder, name+".csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	data, err := Request{Target: "value", Auto: true}.read(t.Context(), name, file)
	if err != nil {
		t.Fatal(err)
	}
	table, err := newTable(data)
	if err != nil {
		t.Fatal(err)
	}
	return table.examples
}

func learnFrom(t *testing.T, examples []example) *model.Model {
	m, err := learn(t.Context(), examples, func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	m.Domain = domainOf(examples)
	return m
}

func errorOn(t *testing.T, m *model.Model, examples []example) float64 {
	total := 0.0
	for _, e := range examples {
		got, err := m.Estimate(e.profile)
		if err != nil {
			t.Fatal(err)
		}
		total += math.Abs(got.Value - e.value)
	}
	return total / float64(len(examples))
}

func TestMeasuredButyrolactoneLeftOut(t *testing.T) {
	examples := measuredExamples(t, "bp")
	lactone, _ := molecule.ParseSMILES("O=C1CCCO1")
	others := slices.DeleteFunc(slices.Clone(examples), func(e example) bool { return keyOf(e.profile.Graph()) == keyOf(lactone) })
	got, err := learnFrom(t, others).Predict(lactone)
	if t.Logf("%.1f °C", got); err != nil || len(others) != len(examples)-1 || math.Abs(got-204) > 20 {
		t.Errorf("got %v, %v from %d rows", got, err, len(others))
	}
}

// The base sees no row of a class, nor a fifth of the others. Ten of the class then adjust it.
func TestMeasuredBaseLearnsAClassFromTenRows(t *testing.T) {
	for _, c := range [][2]string{
		{"ron", "ester"}, {"ron", "alcohol"}, {"cetane", "ether"}, {"cetane", "alcohol"}, {"ysi", "alkene"},
		{"tc", "halide"}, {"flash", "acid"}, {"density", "nitrile"}, {"pc", "ester"}, {"tension", "aromatic"},
	} {
		t.Run(c[0]+" "+c[1], func(t *testing.T) {
			class, _ := pattern.Parse(c[1])
			var members, fitted, others []example
			for i, e := range measuredExamples(t, c[0]) {
				switch {
				case class.Matches(e.profile.Graph()):
					members = append(members, e)
				case i%5 == 0:
					others = append(others, e)
				default:
					fitted = append(fitted, e)
				}
			}
			var ten []example
			for k := 9; k >= 0; k-- { // spread over the table, which goes by size
				i := (2*k + 1) * (len(members) + len(ten)) / 20
				ten, members = append(ten, members[i]), slices.Delete(members, i, i+1)
			}
			base := learnFrom(t, fitted)
			base.Domain.Elements = domainOf(slices.Concat(members, fitted, others, ten)).Elements
			base.Errors = []model.Accuracy{{Family: model.AllFamilies, MAE: errorOn(t, base, others)}}
			a := newAdjuster(base, ten)
			adjusted, err := a.learn(t.Context(), ten, nil)
			if err != nil {
				t.Fatal(err)
			}
			before, after := errorOn(t, base, members), errorOn(t, adjusted, members)
			rise := errorOn(t, adjusted, others)/errorOn(t, base, others) - 1
			if t.Logf("the class: %.3g to %.3g; the others: %+.1f%%", before, after, 100*rise); after >= before || rise >= 0.05 {
				t.Fail()
			}
		})
	}
}
