package cli

import (
	"fmt"
	"io"
	"os"

	"golang.org/x/term"

	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
	"github.com/isosift/isosift/internal/atomicfile"
)

// console is the command's two streams, which a line of progress may share.
type console struct {
	stdout, stderr io.Writer
	progress       *progress
}

func isTerminal(w io.Writer) bool {
	f, ok := w.(*os.File)
	return ok && term.IsTerminal(int(f.Fd()))
}

// guarded returns w, made to spell out control characters if it is a terminal.
func guarded(w io.Writer) io.Writer {
	if isTerminal(w) {
		return rows.ForTerminal(w)
	}
	return w
}

// note writes a line to standard error.
func (c *console) note(text string) {
	c.progress.clear()
	fmt.Fprintln(c.stderr, "note:", rows.Visible(text))
}

func (c *console) notef(format string, args ...any) { c.note(fmt.Sprintf(format, args...)) }

// printf writes text that is no result of its own to standard output.
func (c *console) printf(format string, args ...any) error {
	c.progress.clear()
	_, err := fmt.Fprintf(guarded(c.stdout), format, args...)
	return atomicfile.Failure("standard output", err)
}
