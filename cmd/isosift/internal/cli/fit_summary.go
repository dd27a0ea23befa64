package cli

import (
	"fmt"
	"strings"

	"github.com/isosift/isosift/cmd/isosift/internal/fit"
	"github.com/isosift/isosift/cmd/isosift/internal/output/words"
	"github.com/isosift/isosift/model"
)

// fitSummary says how good a fit is. The base is nil for a new model.
func fitSummary(result *fit.Result, base *model.Model) string {
	m := result.Model
	var text strings.Builder
	line := func(format string, args ...any) { fmt.Fprintf(&text, format+"\n", args...) }
	inUnit := func(x float64) string { return strings.TrimSpace(fmt.Sprintf("%.4g %s", x, m.Unit)) }
	if base != nil {
		line("adjusted %s to %s", base.Name, words.Plural(len(result.Rows), "row"))
		line("mean absolute error of %s on these rows: %s (RMSE %s)", base.Name, inUnit(result.BaseError.MAE), inUnit(result.BaseError.RMSE))
	} else {
		terms := len(m.Terms)
		for _, part := range m.Parts {
			terms += len(part.Features)
		}
		line("fitted %s to %s", words.Plural(terms, "term"), words.Plural(m.Fit.Rows, "row"))
	}
	if result.Folds > 0 {
		line("mean absolute error on left-out rows: %s (RMSE %s; %d folds)", inUnit(result.Unseen.MAE), inUnit(result.Unseen.RMSE), result.Folds)
	} else {
		line("leave-one-out RMSE: %s", inUnit(m.Fit.LeaveOneOutRMSE))
	}
	for i, c := range result.Coverage {
		if i == 0 {
			line("left-out rows within their 90%% intervals: %.1f%%", 100*c.Share)
		} else if len(result.Coverage) > 2 {
			own, _ := m.ErrorOf(c.Scope)
			line("  %s: %s, error %s, %.1f%% within", c.Scope, words.Plural(own.Rows, "row"), inUnit(own.MAE), 100*c.Share)
		}
	}
	line("domain: %v", m.Domain)
	return text.String()
}
