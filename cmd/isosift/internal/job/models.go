package job

import (
	"io"

	"github.com/isosift/isosift/cmd/isosift/internal/output/pretty"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/model"
)

// WriteModels lists the built-in models.
func (o *Output) WriteModels(w io.Writer) error {
	columns := pretty.Source{
		{Name: "name"}, {Name: "description"}, {Name: "unit"}, {Name: "rows", Type: rows.IntegerType},
		{Name: "leave_one_out_rmse", Type: rows.NumberType}, {Name: "domain"}, {Name: "mae", Type: rows.NumberType},
	}
	for _, scope := range model.Scopes() {
		columns = append(columns, rows.Column{Name: scope + "_mae", Type: rows.NumberType})
	}
	return o.writeSection(w, columns, columns.Models(), func(out rows.Writer) error {
		for _, name := range model.Names() {
			m, err := model.Builtin(name)
			if err != nil {
				return err
			}
			row := []rows.Value{
				rows.Text(m.Name), rows.Text(m.Description), rows.Text(m.Unit), rows.Number(m.Fit.Rows), stated(m.Fit.LeaveOneOutRMSE), rows.Text(m.Domain.String()),
			}
			for _, scope := range append([]string{model.AllFamilies}, model.Scopes()...) {
				own, _ := m.ErrorOf(scope)
				row = append(row, stated(own.MAE))
			}
			if err := out.Write(row); err != nil {
				return err
			}
		}
		return nil
	})
}

// stated is the cell of an error, which is 0 where a model states none.
func stated(x float64) rows.Value {
	if x == 0 {
		return rows.Value{}
	}
	return rows.Number(x)
}
