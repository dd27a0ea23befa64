package main

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestExperimentsDrawTheirPlots(t *testing.T) {
	dir := t.TempDir()
	var tables strings.Builder
	if err := run(&tables, dir, 1); err != nil {
		t.Fatal(err)
	}
	plots, _ := filepath.Glob(filepath.Join(dir, "*.png"))
	if len(plots) != 3 || strings.Count(tables.String(), "| Vertices |") != 3 || strings.Contains(tables.String(), "NaN") {
		t.Errorf("got the plots %v and the tables\n%s", plots, &tables)
	}
}
