package main

import (
	"archive/zip"
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"strings"
	"time"

	"github.com/parquet-go/parquet-go"

	"github.com/isosift/isosift/internal/atomicfile"
)

// refusals times the refusal of each kind of input past a limit, with 1 GiB of memory.
func refusals(b *bench) error {
	laughs := "x-0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 12; i++ {
		laughs += fmt.Sprintf("x-%d: &a%[1]d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 9))
	}
	fmt.Println("| Past the limit of | Seconds | Peak MB |\n|---|--:|--:|")
	for _, c := range []refusal{
		{limit: "atoms", line: "rank C1000000H2000002"},
		{limit: "bracket depth", line: "rank " + strings.Repeat("(", 50_000) + "CH4"},
		{limit: "series length", line: "count CnH2n+2 --carbons 1..9999"},
		{limit: "top", line: "rank C8H18 --top 99999999999"},
		{limit: "rows in memory", line: "rank C100H202 --top all"},
		{limit: "table memory", line: "rank C500H1020N20O20S20Cl2 --lowest"},
		{limit: "steps", line: "rank C500H1002O2 --lowest --per-sequence"},
		{limit: "sequences", line: "rank C200H412N10O10 --per-sequence"},
		{limit: "table memory, with a ring", line: "rank C1000H2000 --lowest"},
		{limit: "ways to lay out a ring", line: "rank C60H120 --lowest"},
		{limit: "table memory, with multiple bonds", line: "rank C200H300N10O10S5 --lowest"},
		{limit: "table memory, counting rings", line: "count C500H800N20O20"},
		{limit: "sequences, with multiple bonds", line: "rank C100H151N5O5 --per-sequence"},
		{limit: "ring systems", line: "count C20H20 --rings any"},
		{limit: "hours, with several rings", line: "rank C30H56 --rings any --model bp"},
		{"weight", "rank C8H18 --weights input", "weights: {C: 1e200}", "", 0, refusal.write},
		{"file size", "run input", "", "# padding\n", 20_000_000, refusal.write},
		{"line size", "score input", "", "C", 200_000_000, refusal.write},
		{"nodes", "run input", "screens: [", "1,", 3_000_000, refusal.write},
		{"nodes, by aliases", "run input", laughs, "", 0, refusal.write},
		{"nesting", "run input", "screens: ", "[", 200_000, refusal.write},
		{"rankings in a study", "run input", "screens:\n", "- {formula: CnH2n+2, carbons: 1..1000}\n", 5000, refusal.write},
		{"vertices", "solve input", "degree,weight\n", "2,1\n", 1_000_000, refusal.write},
		{"columns", "score input", "smiles", ",x", 400_000, refusal.write},
		{"unpacked size, gzip", "score input", "smiles\n", "CCO\n", 100_000_000, refusal.writeGzip},
		{"line size, gzip", "score input", "", "C", 100_000_000, refusal.writeGzip},
		{"file size, gzip", "run input", "", "# padding\n", 10_000_000, refusal.writeGzip},
		{"unpacked size, xlsx", "score input", "xl/worksheets/sheet1.xml", "<row/>", 100_000_000, refusal.writeZip},
		{"shared text, xlsx", "score input", "xl/sharedStrings.xml", "<si/>", 20_000_000, refusal.writeZip},
		{"unpacked size, Parquet", "score input", "", strings.Repeat("C", 1000), 500_000, refusal.writeParquet},
	} {
		if err := b.timeRefusal(c); err != nil {
			return err
		}
	}
	return nil
}

// refusal is a command line that is past a limit.
type refusal struct {
	limit, line string
	// The file "input" is start and then a piece some times over.
	start, piece string
	times        int
	format       func(refusal, io.Writer) error // writes that file, if the command reads one
}

func (c refusal) write(w io.Writer) error {
	buffered := bufio.NewWriter(w)
	buffered.WriteString(c.start)
	for range c.times {
		buffered.WriteString(c.piece)
	}
	return buffered.Flush()
}

func (c refusal) writeGzip(w io.Writer) error {
	packer := gzip.NewWriter(w)
	return errors.Join(c.write(packer), packer.Close())
}

// writeZip writes an archive of one part, whose name is the start.
func (c refusal) writeZip(w io.Writer) error {
	archive := zip.NewWriter(w)
	part, err := archive.Create(c.start)
	if err != nil {
		return err
	}
	return errors.Join(c.write(part), archive.Close())
}

// writeParquet writes a row for each piece.
func (c refusal) writeParquet(w io.Writer) error {
	type row struct {
		SMILES string `parquet:"smiles,plain,zstd"`
	}
	writer := parquet.NewGenericWriter[row](w, parquet.PageBufferSize(8<<20))
	for range c.times {
		if _, err := writer.Write([]row{{SMILES: c.piece}}); err != nil {
			return err
		}
	}
	return writer.Close()
}

func (b *bench) timeRefusal(c refusal) error {
	if c.format != nil {
		if err := atomicfile.Write(filepath.Join(b.dir, "input"), func(w io.Writer) error { return c.format(c, w) }); err != nil {
			return err
		}
	}
	const badInput = 2
	u, err := b.measure(append([]string{"sh", "-c", `ulimit -d 1048576; exec "$0" "$@"`, b.program}, strings.Fields(c.line)...), badInput)
	if err != nil {
		return err
	}
	explained := strings.Contains(u.stderr, "limit") || strings.Contains(u.stderr, "narrow it with --")
	// The runtime also exits with 2 when memory runs out.
	met := u.exitCode == badInput && explained && !strings.Contains(u.stderr, "goroutine") && u.wall < 2*time.Second
	fmt.Printf("| %s | %.2f%s | %.0f |\n", c.limit, u.wall.Seconds(), b.verdict(met), u.megabytes)
	return nil
}
