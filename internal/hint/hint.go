// Package hint lets an error of the library point to a way out without knowing how the
// program spells it. The library passes a [Name] to [Errorf]:
//
//	hint.Errorf("%w; ask for fewer with %v", err, hint.Top)
//
// A Go caller then reads "Request.Top". The program puts its own words in that place
// with [Reword], however often the error has been wrapped with %w since.
package hint

import (
	"fmt"
	"slices"
	"strings"
)

// Name is a field or a function of the library, as a Go caller knows it.
type Name string

// Each name needs the program's words for it, in cmd/isosift/internal/cli/hints.go.
const (
	Family      Name = "Constraints.Family"
	Groups      Name = "Constraints.Groups"
	Forbid      Name = "Constraints.Forbid"
	Rings       Name = "Constraints.Rings"
	RingSize    Name = "Constraints.RingSize"
	Require     Name = "Request.Require"
	Exclude     Name = "Request.Exclude"
	Top         Name = "Request.Top"
	PerSequence Name = "Request.PerSequence"
	PerClass    Name = "Request.PerClass"
	Weights     Name = "Request.Weights"
	MaxMemory   Name = "Settings.MaxMemory"
	Deadline    Name = "a deadline on the context"
	Carbons     Name = "ParseSeries and its carbons"

	List        Name = "screen.List"
	Sample      Name = "screen.Sample"
	ScoreSMILES Name = "ParseSMILES and screen.Scorer"
	ScoreList   Name = "sort the isomers of screen.List"
)

// hinted is an error that can be formatted again with other words for its names.
type hinted struct {
	formatted error
	format    string
	args      []any
}

func (h *hinted) Error() string { return h.formatted.Error() }
func (h *hinted) Unwrap() error { return h.formatted }

// Errorf is [fmt.Errorf] for a message with names among its arguments.
func Errorf(format string, args ...any) error {
	return &hinted{formatted: fmt.Errorf(format, args...), format: format, args: args}
}

// Reword returns the message of err with the given words in place of the names. A
// name without words stays, and so does a user's text that only looks like a name.
func Reword(err error, words map[Name]string) string {
	message := err.Error()
	for _, h := range hintsIn(err) {
		args := slices.Clone(h.args)
		for i, arg := range args {
			if name, isName := arg.(Name); isName && words[name] != "" {
				args[i] = words[name]
			}
		}
		message = strings.Replace(message, h.Error(), fmt.Errorf(h.format, args...).Error(), 1)
	}
	return message
}

// hintsIn returns the hinted errors that err is or wraps, outer ones first.
func hintsIn(err error) []*hinted {
	var found []*hinted
	switch e := err.(type) {
	case *hinted:
		found = append([]*hinted{e}, hintsIn(e.formatted)...)
	case interface{ Unwrap() error }:
		found = hintsIn(e.Unwrap())
	case interface{ Unwrap() []error }:
		for _, inner := range e.Unwrap() {
			found = append(found, hintsIn(inner)...)
		}
	}
	return found
}
