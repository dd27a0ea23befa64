package oracle

import (
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Path returns the place of a file, given from the root of the repository.
func Path(name string) string {
	_, here, _, _ := runtime.Caller(0)
	return filepath.Join(filepath.Dir(here), "..", "..", filepath.FromSlash(name))
}

// Lines returns the lines of a file under testdata.
func Lines(t testing.TB, name string) []string {
	t.Helper()
	data, err := os.ReadFile(Path("testdata/" + name))
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimRight(string(data), "\n"), "\n")
}

// Cases decodes a file under testdata that has one JSON object a line.
func Cases[T any](t testing.TB, name string) []T {
	t.Helper()
	var cases []T
	for _, line := range Lines(t, name) {
		var c T
		if err := json.Unmarshal([]byte(line), &c); err != nil {
			t.Fatal(err)
		}
		cases = append(cases, c)
	}
	return cases
}

// Check runs a property test from a fixed seed, unless -rapid.seed gives another.
func Check(t *testing.T, property func(*rapid.T)) {
	t.Helper()
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		if err := seed.Set("1947"); err != nil {
			t.Fatal(err)
		}
	}
	rapid.Check(t, property)
}

// Weights draws n weights: all distinct, or full of zeros and ties, or far apart.
func Weights(t *rapid.T, n int) []float64 {
	style := rapid.SampledFrom([]*rapid.Generator[float64]{
		rapid.Map(rapid.Uint32(), func(x uint32) float64 { return float64(x*2654435761) / (1 << 32) }),
		rapid.SampledFrom([]float64{0, 1, 2, 3}),
		rapid.SampledFrom([]float64{0, 0.01, 1, 100, 1e6}),
	}).Draw(t, "style")
	return rapid.SliceOfN(style, n, n).Draw(t, "weights")
}

// Degrees draws the degrees of a tree of up to most vertices.
func Degrees(t *rapid.T, most int) []int {
	n := most + 1 - rapid.IntRange(1, most).Draw(t, "fewer")
	degrees := make([]int, n)
	for i := range degrees {
		degrees[i] = min(1, n-1)
	}
	for range n - 2 {
		degrees[rapid.Uint32().Draw(t, "code")*2654435761>>8%uint32(n)]++
	}
	return degrees
}
