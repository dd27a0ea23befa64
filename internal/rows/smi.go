package rows

import (
	"io"
	"slices"
	"strings"
)

// smiWriter writes a SMILES file as RDKit reads it by default: a header, then the
// SMILES, a name and further properties, parted by spaces. Without a name column
// the first other column serves as the name.
type smiWriter struct {
	lines
	columns []Column
	order   []int
}

func newSMI(w io.Writer, columns []Column) *smiWriter {
	s := &smiWriter{lines: lines{w: w}, columns: columns}
	for _, name := range []string{"smiles", "name"} {
		if i := slices.IndexFunc(columns, func(c Column) bool { return strings.EqualFold(c.Name, name) }); i >= 0 {
			s.order = append(s.order, i)
		}
	}
	for i := range columns {
		if !slices.Contains(s.order, i) {
			s.order = append(s.order, i)
		}
	}
	s.append(header(columns))
	s.buffer = append(s.buffer, '\n')
	return s
}

func (s *smiWriter) Write(row []Value) error {
	s.append(row, s.columns)
	return s.endLine()
}

// append writes a space within a cell as "_" and an empty cell as "-", since the
// format has no quotes.
func (s *smiWriter) append(row []Value, columns []Column) {
	buffer := s.buffer
	for place, i := range s.order {
		if place > 0 {
			buffer = append(buffer, ' ')
		}
		start := len(buffer)
		if buffer = row[i].Append(buffer, columns[i].Type); len(buffer) == start {
			buffer = append(buffer, '-')
		}
		for j, c := range buffer[start:] {
			if c <= ' ' {
				buffer[start+j] = '_'
			}
		}
	}
	s.buffer = buffer
}
