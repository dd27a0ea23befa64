package model

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/isosift/isosift/internal/yamldoc"
	"github.com/isosift/isosift/weights"
)

// WriteYAML writes the model as a file that [Read] reads back. The file holds any
// weight table that is not built in, so it stands alone.
func (m *Model) WriteYAML(w io.Writer) error {
	var text strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&text, format+"\n", args...) }
	list := func(items []string) string {
		quoted := make([]string, len(items))
		for i, item := range items {
			quoted[i] = yamldoc.Quote(item)
		}
		return "[" + strings.Join(quoted, ", ") + "]"
	}
	line("# An isosift model: prediction = intercept + the sum of coefficient * term.")
	line("version: %d", formatVersion)
	for _, field := range [][2]string{{"name", m.Name}, {"description", m.Description}, {"source", m.Source}, {"target", m.Target}, {"unit", m.Unit}} {
		if field[1] != "" {
			line("%s: %s", field[0], yamldoc.Quote(field[1]))
		}
	}
	line("intercept: %v", m.Intercept)
	if len(m.Terms) == 0 {
		line("terms: {}")
	} else {
		line("terms:")
	}
	var own []*weights.Table
	for _, t := range m.Terms {
		line("  %s: %v", yamldoc.Quote(t.String()), t.Coefficient)
		if t.Weights != nil && !isBuiltin(t.Weights) && !slices.Contains(own, t.Weights) {
			own = append(own, t.Weights)
		}
	}
	for i, table := range own {
		if i == 0 {
			line("tables:")
		}
		line("  %s:", yamldoc.Quote(table.Name))
		for _, e := range table.Entries() {
			line("    %s: %v", yamldoc.Quote(e.Pattern.String()), e.Weight)
		}
	}
	if d := m.Domain; len(d.Elements)+len(d.Families) > 0 || d.Carbons != nil || d.HeteroAtoms != nil {
		line("domain:\n  elements: %s\n  families: %s", list(d.symbols()), list(d.Families))
		if d.Carbons != nil {
			line("  carbons: %v", d.Carbons)
		}
		if d.HeteroAtoms != nil {
			line("  hetero_atoms: %v", d.HeteroAtoms)
		}
	}
	if m.Fit != (Fit{}) {
		line("fit:\n  rows: %d\n  rmse: %v\n  leave_one_out_rmse: %v", m.Fit.Rows, m.Fit.RMSE, m.Fit.LeaveOneOutRMSE)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func isBuiltin(t *weights.Table) bool {
	builtin, err := weights.Builtin(t.Name)
	return err == nil && slices.Equal(builtin.Entries(), t.Entries())
}
