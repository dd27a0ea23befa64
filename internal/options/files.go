package options

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/isosift/isosift/internal/textin"
	"github.com/isosift/isosift/weights"
)

// Files opens the files that settings name, each once.
type Files struct {
	// Dir is the folder that relative paths start from.
	Dir string
	// Stdin, if set, is read for the path "-".
	Stdin io.Reader
	// Paths lists the files that were read.
	Paths []string

	tables map[string]*weights.Table
}

// Open opens a file or standard input, and returns the name that messages use.
func (f *Files) Open(path string) (io.ReadCloser, string, error) {
	if path != "-" {
		path = f.resolve(path)
		file, err := textin.Open(path)
		if err != nil {
			return nil, "", err
		}
		f.Paths = append(f.Paths, path)
		return file, path, nil
	}
	if f.Stdin == nil {
		return nil, "", errors.New("standard input (-) can be read for one file only, and not from within a file")
	}
	stdin := f.Stdin
	f.Stdin = nil
	return io.NopCloser(stdin), "stdin", nil
}

// resolve finds a path from Dir. A study written on Windows has backslashes.
func (f *Files) resolve(path string) string {
	if f.Dir == "" || filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(f.Dir, strings.ReplaceAll(path, `\`, "/"))
}

func (f *Files) exists(path string) bool {
	_, err := os.Stat(f.resolve(path))
	return err == nil || path == "-"
}

// Table returns a built-in weight table, or else the one in a file.
func (f *Files) Table(name string) (*weights.Table, error) {
	if t := f.tables[name]; t != nil {
		return t, nil
	}
	t, err := weights.Builtin(name)
	if err != nil && (f.exists(name) || strings.ContainsAny(name, `./\`)) {
		t, err = Read(f, name, weights.Read)
	} else if err != nil {
		err = fmt.Errorf("%w (there is no such file either)", err)
	}
	if err != nil {
		return nil, err
	}
	if f.tables == nil {
		f.tables = make(map[string]*weights.Table)
	}
	f.tables[name] = t
	return t, nil
}

// Read opens a file and parses it.
func Read[T any](f *Files, path string, parse func(name string, r io.Reader) (T, error)) (parsed T, err error) {
	r, name, err := f.Open(path)
	if err != nil {
		return parsed, err
	}
	defer r.Close()
	return parse(name, r)
}

// Tables returns the tables of a list. An item that is no file may itself be a
// list with commas.
func (f *Files) Tables(list []string) ([]*weights.Table, error) {
	var tables []*weights.Table
	for _, item := range list {
		names := []string{item}
		if !f.exists(item) {
			names = strings.Split(item, ",")
		}
		for _, name := range names {
			t, err := f.Table(strings.TrimSpace(name))
			if err != nil {
				return nil, err
			}
			if slices.ContainsFunc(tables, func(other *weights.Table) bool { return other.Name == t.Name }) {
				return nil, fmt.Errorf("two tables are named %q, so their rows could not be told apart; remove or rename one", t.Name)
			}
			tables = append(tables, t)
		}
	}
	if len(tables) == 0 {
		return nil, errors.New("the list is empty; name a table, such as mass")
	}
	return tables, nil
}
