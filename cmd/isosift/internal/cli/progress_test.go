//go:build unix

package cli_test

import (
	"bufio"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/creack/pty"
)

// Each command would run for minutes or more. It is stopped once its line has shown two times.
func TestTheLineOfProgressMovesOnATerminal(t *testing.T) {
	table := "smiles,y\n"
	for i := range 1000 {
		smiles := "C" + strings.NewReplacer("0", "C", "1", "C(C)", "2", "CO", "3", "C(Cl)").Replace(strconv.FormatInt(int64(i), 4)) + "C"
		table += fmt.Sprintf("%s,%d\n", smiles, len(smiles)*7+i%5)
	}
	for command, label := range map[string]string{
		"fit table.csv --target y --terms auto --folds 1000 --workers 1": "fitting",
		"count C40H82 --where bp=400..450 --timeout 1h":                  "counting C40H82",
		"sample C300H602 --size 1000000 --workers 1 -o drawn.csv":        "drawing from C300H602",
		"pareto C90H180O2 --high flash,logs --low bp --workers 1":        "finding the front of C90H180O2",
	} {
		t.Run(label, func(t *testing.T) {
			t.Parallel()
			l := lab{t, t.TempDir()}
			l.write("table.csv", table)
			cmd := l.command("isosift", strings.Fields(command)...)
			const width = 60
			terminal, err := pty.StartWithSize(cmd, &pty.Winsize{Rows: 24, Cols: width})
			if err != nil {
				t.Skip("there is no pseudo-terminal: ", err)
			}
			defer func() {
				_ = cmd.Process.Kill() // it may have ended
				_ = cmd.Wait()
				_ = terminal.Close()
			}()
			pattern, times, screen := regexp.MustCompile(`^[|/\\-] `+label+`: (\w+s)`), make(map[string]bool), bufio.NewReader(terminal)
			for seen := ""; len(times) < 2; {
				line, err := screen.ReadString('\r')
				if seen += line; err != nil {
					t.Fatalf("the command ended after %q", seen)
				}
				if match := pattern.FindStringSubmatch(line); match != nil {
					if times[match[1]] = true; len(line) > width {
						t.Fatalf("%q would wrap", line)
					}
				}
			}
		})
	}
}
