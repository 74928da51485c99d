// Package prompt runs a file, and text that is typed in its scope.
//
// Each text is checked as a small module of its own within the one before, so
// it may shadow any name and changes nothing that was checked already.
package prompt

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sorrel/analysis"
	"sorrel/analysis/core"
	"sorrel/analysis/ide"
	"sorrel/internal/eval"
	"sorrel/internal/terminal"
	"sorrel/syntax"
)

// A Scope is a program with no errors, and the machine that runs it.
type Scope struct {
	program *analysis.Program
	machine *eval.Machine
	system  eval.System
	rename  func(path string) string
	inputs  map[string]*input // by path
}

// Errors are those that keep a program or a text from running, after any warnings that may explain them.
type Errors []Report

// A Report is an error in a source.
type Report struct {
	Source terminal.Source
	ide.Diagnostic
}

// Error returns the place and the message of each, one a line.
func (e Errors) Error() string {
	lines := make([]string, len(e))
	for i, report := range e {
		line, column := report.Source.Place(report.Span.Start)
		lines[i] = fmt.Sprintf("%s:%d:%d: %s[%s]: %s", report.Source.Name, line, column, report.Severity, report.Code, report.Message)
	}
	return strings.Join(lines, "\n")
}

// A Failure is an error at run time. Its text starts with its place, if that is known.
type Failure struct{ Place, Message string }

func (f Failure) Error() string {
	if f.Place == "" {
		return "error: " + f.Message
	}
	return f.Place + ": error: " + f.Message
}

// Open checks a file and those that it imports. Rename gives the name by which the user knows a path.
func Open(ctx context.Context, snapshot *analysis.Snapshot, path string, system eval.System, rename func(string) string) (*Scope, error) {
	program, err := snapshot.Program(ctx, path)
	if err != nil {
		return nil, err
	}
	s := &Scope{rename: rename, inputs: map[string]*input{}}
	warnings, plain := s.withoutUnsupported(ctx, program)
	if warnings != nil {
		if program, err = plain.Program(ctx, path); err != nil {
			return nil, err
		}
	}
	err = s.errorsIn(ctx, program)
	if reports, ok := errors.AsType[Errors](err); ok {
		return nil, append(warnings, reports...)
	} else if err != nil {
		return nil, err
	}
	s.program = program
	system.Locate = s.locate
	s.system, s.machine = system, eval.New(system)
	return s, nil
}

// Close flushes and closes the files that the program has left open.
func (s *Scope) Close() error { return s.machine.Close() }

// Core returns all that the file declares.
func (s *Scope) Core() *core.Module { return s.program.Core() }

// errorsIn returns Errors, the error of ctx, or nil.
func (s *Scope) errorsIn(ctx context.Context, program *analysis.Program) error {
	var reports Errors
	for _, path := range program.Paths() {
		document, err := ide.Open(ctx, program.Snapshot(), path)
		if err != nil {
			return err
		}
		var source terminal.Source
		var place func(int) int
		for _, diagnostic := range document.Diagnostics() {
			if diagnostic.Severity != ide.Error && diagnostic.Code != unsupported {
				continue
			}
			if place == nil {
				source, place = s.source(path, document.Text())
			}
			moved := func(span syntax.Span) syntax.Span { return syntax.Span{Start: place(span.Start), End: place(span.End)} }
			diagnostic.Span, diagnostic.Related = moved(diagnostic.Span), slices.Clone(diagnostic.Related)
			for i := range diagnostic.Related {
				diagnostic.Related[i].Span = moved(diagnostic.Related[i].Span)
			}
			reports = append(reports, Report{source, diagnostic})
		}
	}
	if reports == nil {
		return nil
	}
	return reports
}

// source returns what the user knows of a module, and where each offset of its text lies in that.
func (s *Scope) source(path, text string) (terminal.Source, func(offset int) int) {
	if typed := s.inputs[path]; typed != nil {
		return terminal.Source{Name: inputName, Lines: syntax.NewLines(typed.text)}, typed.place
	}
	return terminal.Source{Name: s.rename(path), Lines: syntax.NewLines(text)}, func(offset int) int { return offset }
}

// placed turns a failure of the machine into a Failure. Other errors stay as they are.
func (s *Scope) placed(err error) error {
	failure, ok := errors.AsType[*eval.Failure](err)
	if !ok {
		return err
	}
	return Failure{s.locate(failure.At), failure.Message}
}

// locate words a place, which may be nil. One that the user has never seen has no words.
func (s *Scope) locate(at *core.Place) string {
	if at == nil || s.inputs[at.Path] != nil && s.inputs[at.Path].text == "" {
		return ""
	}
	source, place := s.source(at.Path, at.Text)
	line, column := source.Place(place(at.Offset))
	return fmt.Sprintf("%s:%d:%d", source.Name, line, column)
}

// Main runs the action called main. Like the methods that run text, it fails with
// Errors, a Failure, an eval.Exit, the cause of ctx, or an error in plain words.
func (s *Scope) Main(ctx context.Context) error {
	if !slices.Contains(s.program.Names(""), "main") {
		return errors.New("there is no `main` to run")
	}
	action, err := s.wrap(ctx, s.program, "discard", "main")
	if _, ok := errors.AsType[Errors](err); ok {
		if typing, err := s.Type(ctx, "main"); err == nil {
			return fmt.Errorf("`main` must be an IO action, but its type is %s", strings.TrimPrefix(typing, "main :: "))
		}
	}
	if err != nil {
		return err
	}
	return s.placed(s.machine.Run(ctx, action.Variable(wrapped)))
}

// Evaluate prints the value of an expression. It runs an action, and prints any result that can be shown.
func (s *Scope) Evaluate(ctx context.Context, expression string) error {
	typed, err := s.expression(ctx, expression)
	if err != nil {
		return err
	}
	s.machine.Transient(typed.Variable(entered))
	ways := []string{"perform", "report", "discard", "display"}
	if s.system.Isolated {
		ways = []string{"display"}
	}
	for _, way := range ways {
		action, err := s.wrap(ctx, typed, way, entered)
		if err == nil {
			return s.placed(s.machine.Run(ctx, action.Variable(wrapped)))
		}
		if _, ok := errors.AsType[Errors](err); !ok {
			return err
		}
	}
	t := s.typeIn(ctx, typed)
	if _, err := s.wrap(ctx, typed, "discard", entered); err == nil {
		return fmt.Errorf("an action is not run here; this has the type %s", t)
	}
	if strings.Contains(t, "=>") && !strings.Contains(t, "->") {
		return fmt.Errorf("the type %s is too general to show; pick one with an annotation", t)
	}
	return fmt.Errorf("a value of the type %s cannot be shown", t)
}
