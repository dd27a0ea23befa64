package weights_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/isosift/isosift/weights"
)

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		"name: x\nx-a: &a {C: 1}\nweights:\n  <<: [*a]\n  >C<: 1,5\n", `{"name": "\ud83e\uddea", "weights": {"N": 1e3}}`,
		"sep=;\ntitle\nGroup;\"Weight\"\nCH3;1.234,5\n", "\xff\xfeg\x00r\x00", "group weight\nC 1\n",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		table, err := weights.Read("table", strings.NewReader(text))
		if err != nil {
			return
		}
		var file strings.Builder
		if err := table.WriteYAML(&file); err != nil {
			t.Fatal(err)
		}
		back, err := weights.Read("table", strings.NewReader(file.String()))
		if err != nil || !slices.Equal(back.Entries(), table.Entries()) {
			t.Fatalf("%v, from\n%s", err, &file)
		}
	})
}
