package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/isosift/isosift/cmd/isosift/internal/job"
	"github.com/isosift/isosift/cmd/isosift/internal/output/rows"
)

const (
	// quietTime is how long work may go on without output before the line of progress shows.
	quietTime = time.Second
	// redrawTime is how often the line is drawn.
	redrawTime = 200 * time.Millisecond
)

// progress is a line on standard error that says what is being done, and for how long. A timer
// draws it, so it moves even when the work has nothing to report. It shows only on a terminal.
type progress struct {
	w       io.Writer // nil when there is no terminal
	tracker *job.Tracker

	mutex      sync.Mutex
	timer      *time.Timer // nil once it has been stopped
	quietUntil time.Time
	waits      int // reads and writes that are going on
	shown      int // the width of what is on the screen
	turns      int // of the spinner
}

// newProgress starts the timer, with a first stage. Call stop when the command ends.
func newProgress(w io.Writer, label string) *progress {
	if !isTerminal(w) {
		return &progress{}
	}
	p := &progress{w: w, tracker: job.NewTracker(label), quietUntil: time.Now().Add(quietTime)}
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.timer = time.AfterFunc(quietTime, p.draw)
	return p
}

// begin starts a stage, and returns the function that is told what share of it is done.
func (p *progress) begin(stage job.Stage) func(share float64) {
	if p.w == nil {
		return func(float64) {}
	}
	return p.tracker.Begin(stage)
}

func (p *progress) draw() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.timer == nil {
		return
	}
	p.timer.Reset(redrawTime)
	if p.waits > 0 || time.Now().Before(p.quietUntil) {
		return
	}
	const spinner = `|/-\`
	p.turns++
	stage, _, facts := p.tracker.Now()
	// A line that wrapped could not be drawn over, so the label gives way.
	label := []rune(rows.Visible(stage.Label))
	label = label[:max(0, min(len(label), p.width()-len(facts)-5))]
	line := []rune(fmt.Sprintf("%c %s: %s", spinner[p.turns%len(spinner)], string(label), facts))
	line = line[:min(len(line), p.width()-1)]
	// A line that cannot be drawn is no reason to stop the work.
	_, _ = fmt.Fprintf(p.w, "\r%-*s", p.shown, string(line))
	p.shown = len(line)
}

func (p *progress) width() int {
	if f, isFile := p.w.(*os.File); isFile {
		if columns, _, err := term.GetSize(int(f.Fd())); err == nil && columns > 0 {
			return columns
		}
	}
	return 80
}

func (p *progress) erase() {
	if p.shown > 0 {
		_, _ = io.WriteString(p.w, "\r"+strings.Repeat(" ", p.shown)+"\r")
		p.shown = 0
	}
}

// clear takes the line off the screen for a while, so that text can be written.
func (p *progress) clear() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.erase()
	p.quietUntil = time.Now().Add(quietTime)
}

// stop takes the line off the screen for good.
func (p *progress) stop() {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.erase()
	if p.timer != nil {
		p.timer.Stop()
		p.timer = nil
	}
}

// wait keeps the line from being drawn until done is called. A read or a write that blocks is
// waiting for a person, who is typing or in a pager.
func (p *progress) wait() (done func()) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.waits++
	return func() {
		p.mutex.Lock()
		defer p.mutex.Unlock()
		p.waits--
	}
}

// beside returns w [guarded], and made to keep the line out of its way.
func (p *progress) beside(w io.Writer) io.Writer {
	if p.w == nil {
		return guarded(w)
	}
	return besideWriter{p, guarded(w), isTerminal(w)}
}

type besideWriter struct {
	progress     *progress
	w            io.Writer
	sharesScreen bool
}

func (b besideWriter) Write(text []byte) (int, error) {
	defer b.progress.wait()()
	if b.sharesScreen {
		b.progress.clear()
	}
	return b.w.Write(text)
}

// besideInput returns standard input, made to keep the line away while someone types.
func (p *progress) besideInput(r io.Reader) io.Reader {
	if p.w == nil || !isTerminal(os.Stdin) {
		return r
	}
	return besideReader{p, r}
}

type besideReader struct {
	progress *progress
	r        io.Reader
}

func (b besideReader) Read(text []byte) (int, error) {
	defer b.progress.wait()()
	b.progress.clear()
	defer b.progress.clear()
	return b.r.Read(text)
}
