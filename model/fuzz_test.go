package model_test

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/isosift/isosift/model"
)

func FuzzRead(f *testing.F) {
	f.Add("intercept: 1\nterms:\n  √n: 2\n  vwwi(t)/N²: -3\ntables: {t: {C: 1}}\ndomain: {elements: [C], carbons: 1..4, families: any}\nfit: {rows: 3}\n")
	f.Add(storedText(f))
	f.Add(storedTextOf(f, "v3"))
	f.Fuzz(func(t *testing.T, text string) {
		m, err := model.Read("m", strings.NewReader(text))
		if err != nil {
			return
		}
		var file strings.Builder
		if err := cmp.Or(m.Validate(), m.WriteYAML(&file)); err != nil {
			t.Fatal(err)
		}
		back, err := model.Read("m", strings.NewReader(file.String()))
		if err != nil || back.Intercept != m.Intercept || contents(back) != contents(m) {
			t.Fatalf("%v, from\n%s", err, &file)
		}
	})
}

func contents(m *model.Model) string {
	text := fmt.Sprint(m.Terms, m.Domain, m.Link, m.Errors, m.Intervals, m.Credits)
	for _, part := range m.Parts {
		text += fmt.Sprint(part.Formulas, part.Constants, part.Features, part.Correction)
	}
	return text
}
