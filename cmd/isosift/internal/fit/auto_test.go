package fit

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/mat"

	"github.com/isosift/isosift/model"
	"github.com/isosift/isosift/molecule"
)

// madeUpTable returns chains with several ends, each with a value.
func madeUpTable(value func(smiles string) float64) string {
	table := "smiles,y\n"
	for _, start := range []string{"C", "CC(C)", "C=C", "CC(C)(C)"} {
		for _, end := range []string{"C", "O", "Cl", "N"} {
			for length := 1; length <= 5; length++ {
				smiles := start + strings.Repeat("C", length) + end
				table += fmt.Sprintf("%s,%v\n", smiles, value(smiles))
			}
		}
	}
	return table
}

// additive is a property that the letters of a SMILES give.
func additive(smiles string) float64 {
	count := func(text string) float64 { return float64(strings.Count(smiles, text)) }
	return 20*count("C") + 60*count("O") + 25*count("l") + 40*count("N") - 8*count("(") - 5*count("=")
}

func noisy(seed uint64) func(string) float64 {
	random := rand.New(rand.NewPCG(seed, 1))
	return func(smiles string) float64 { return additive(smiles) + random.NormFloat64() }
}

func fitAutomatically(t *testing.T, table string, workers int) *Result {
	t.Helper()
	result, err := Request{Target: "y", Auto: true, Workers: workers}.Fit(t.Context(), "t.csv", strings.NewReader(table))
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func yamlOf(t *testing.T, m *model.Model) string {
	t.Helper()
	var file bytes.Buffer
	if err := m.WriteYAML(&file); err != nil {
		t.Fatal(err)
	}
	return file.String()
}

func TestAutoLearnsDespiteBadRows(t *testing.T) {
	table := madeUpTable(noisy(1)) + "CCC(C)CCO,-999\nCCS(C)(=O)=O,190\nCC(=O)[O-].[Na+],5\nCCC#N,97\n"
	result := fitAutomatically(t, table, 1)
	file := yamlOf(t, result.Model)
	if file != yamlOf(t, fitAutomatically(t, table, 3).Model) {
		t.Error("the model depends on the number of workers")
	}
	m, err := model.Read("m.yaml", strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	// Only the outlier has a branch in mid-chain, so less is known of that.
	for smiles, tolerance := range map[string]float64{"CCCCCCCO": 4, "CC(C)CCCCCCCl": 4, "C=CCCCCCCN": 4, "CCC(C)CCO": 25} {
		g, _ := molecule.ParseSMILES(smiles)
		if got, err := m.Predict(g); err != nil || math.Abs(got-additive(smiles)) > tolerance {
			t.Errorf("%s: got %v, %v, want about %v", smiles, got, err, additive(smiles))
		}
	}
	nitrile, _ := molecule.ParseSMILES("CCCC#N")
	if m.Domain.Holds(nitrile) {
		t.Error("one row opened a group")
	}
	notes := strings.Join(result.Notes, "\n")
	for _, want := range []string{"cannot describe: 2, on lines 83, 84", "t.csv:82: y is -999"} {
		if !strings.Contains(notes, want) {
			t.Errorf("the notes lack %q:\n%s", want, notes)
		}
	}
}

// A row's own value must have no part in its prediction, not even through a copy.
func TestAutoPredictsRowsUnseen(t *testing.T) {
	predicted := func(value float64) float64 {
		copies := fmt.Sprintf("CCC(C)CCO,%v\nOCCC(C)CC,%[1]v\n", value)
		rows := fitAutomatically(t, madeUpTable(noisy(2))+copies, 0).Rows
		return rows[len(rows)-1].Predicted
	}
	if a, b := predicted(172), predicted(400); a != b {
		t.Errorf("the prediction moved from %v to %v with the row's value", a, b)
	}
}

func TestAutoFitsExactValues(t *testing.T) {
	if all := fitAutomatically(t, madeUpTable(additive), 0).Model.Errors[0]; all.MAE > 0.5 {
		t.Errorf("the error is %v", all.MAE)
	}
}

func TestAutoRefuses(t *testing.T) {
	for table, want := range map[string]string{
		"smiles,y\nCC,1\nCCC,2\nC(C)C,3\n":             "needs 30 different molecules, and there are 2",
		madeUpTable(func(string) float64 { return 7 }): "y is 7 in every row",
	} {
		_, err := Request{Target: "y", Auto: true}.Fit(t.Context(), "t.csv", strings.NewReader(table))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// In this property a branch is worth more the more oxygen the formula has, which no sum can say.
func TestAutoLearnsACorrectionOnlyWhereItPays(t *testing.T) {
	for _, interplay := range []float64{0, 60} {
		random := rand.New(rand.NewPCG(7, 7))
		var examples []example
		for range 200 {
			smiles, branches, oxygens := "CCC", random.IntN(4), random.IntN(4)
			smiles += strings.Repeat("C(C)CC", branches) + strings.Repeat("C", random.IntN(4)) + strings.Repeat("OCCC", oxygens)
			g, _ := molecule.ParseSMILES(smiles)
			p, _ := model.Features(g)
			examples = append(examples, example{p, additive(smiles) + interplay*float64(branches*(oxygens%3)) + 10*random.NormFloat64()})
		}
		m, err := learn(t.Context(), examples, func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		if corrected := m.Parts[len(m.Parts)-1].Correction != nil; corrected != (interplay > 0) {
			t.Errorf("with an interplay of %v, corrected is %v", interplay, corrected)
		}
		m.Domain = domainOf(examples)
		for _, e := range examples {
			if got, _ := m.Estimate(e.profile); math.Abs(got.Value-e.value) > 45 {
				t.Fatalf("with an interplay of %v, got %v for %v", interplay, got.Value, e.value)
			}
		}
	}
}

func TestProgressRisesToTheEnd(t *testing.T) {
	var shares []float64
	r := Request{Target: "y", Auto: true, Progress: func(share float64) { shares = append(shares, share) }}
	if _, err := r.Fit(t.Context(), "t.csv", strings.NewReader(madeUpTable(additive))); err != nil {
		t.Fatal(err)
	}
	if len(shares) < 40 || !slices.IsSorted(shares) || shares[len(shares)-1] != 1 {
		t.Errorf("got %v", shares)
	}
}

func TestRidgeMissesEqualRefits(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	var rows []designRow
	var weights, z []float64
	for i := range 12 {
		rows = append(rows, designRow{[]entry{{0, 1}, {1 + i%3, random.NormFloat64()}}, []float64{random.NormFloat64(), random.NormFloat64()}})
		weights = append(weights, random.Float64())
		z = append(z, random.NormFloat64())
	}
	solve := func(weights []float64) (coefficients, misses []float64) {
		system, err := newRidgeSystem(rows, weights, []float64{100, 1, 2, 3, 4, 5})
		if err != nil {
			t.Fatal(err)
		}
		return system.solve(z)
	}
	_, misses := solve(weights)
	for i, row := range rows {
		others := slices.Clone(weights)
		others[i] = 0
		coefficients, _ := solve(others)
		checkIsLeast(t, rows, others, z, coefficients)
		if want := z[i] - row.dot(coefficients); math.Abs(misses[i]-want) > 1e-9 {
			t.Errorf("row %d: got %v, want %v", i, misses[i], want)
		}
	}
}

// checkIsLeast checks that the penalised sum of squares has no slope at some coefficients.
func checkIsLeast(t *testing.T, rows []designRow, weights, z, coefficients []float64) {
	for j, freedom := range []float64{100, 1, 2, 3, 4, 5} {
		unit := make([]float64, len(coefficients))
		unit[j] = 1
		slope := coefficients[j] / freedom
		for i, row := range rows {
			slope -= weights[i] * row.dot(unit) * (z[i] - row.dot(coefficients))
		}
		if math.Abs(slope) > 1e-9 {
			t.Errorf("the slope along column %d is %v", j, slope)
		}
	}
}

func TestCholeskyInvertsAMatrixOfSeveralBands(t *testing.T) {
	const size = 2*band + 5
	random := rand.New(rand.NewPCG(8, 8))
	original := mat.NewSymDense(size, nil)
	m := newMatrix(size, size)
	for i := range size {
		for j := range i + 1 {
			m.row(i)[j] = random.Float64()
			if i == j {
				m.row(i)[j] += size
			}
			original.SetSym(i, j, m.row(i)[j])
		}
	}
	var want mat.Dense
	if err := want.Inverse(original); err != nil || !m.cholesky() {
		t.Fatal(err)
	}
	m.invertFactor()
	for i := range size {
		for j := range i + 1 {
			if got := dot(m.row(i)[i:], m.row(j)[i:]); math.Abs(got-want.At(i, j)) > 1e-12 || m.row(i)[j] != m.row(j)[i] {
				t.Fatalf("at %d, %d: got %v, want %v", i, j, got, want.At(i, j))
			}
		}
	}
}

func TestIntervalsCoverNewRowsOfEachFamily(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	draw := func(family string, noise float64) (rows []Row) {
		for range 1000 {
			predicted := 10 + 90*random.Float64()
			rows = append(rows, Row{Family: family, Scope: model.CoreScope, Predicted: predicted, Measured: predicted * math.Exp(noise*random.NormFloat64())})
		}
		return rows
	}
	link := model.Link{Exponential: true}
	intervals := calibrate(slices.Concat(draw("alkane", 0.01), draw("ester", 0.2)), link)
	if !intervals[0].OnSum {
		t.Error("errors that grow with the value need intervals on the sum")
	}
	for _, rows := range [][]Row{draw("alkane", 0.01), draw("ester", 0.2)} {
		covered := 0
		for _, row := range rows {
			low, high := bounds(row, intervals, link)
			if low <= row.Measured && row.Measured <= high {
				covered++
			}
		}
		if covered < 860 || covered > 940 {
			t.Errorf("%s: %d of 1000 are covered", rows[0].Family, covered)
		}
	}
}
