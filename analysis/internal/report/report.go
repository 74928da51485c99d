// Package report holds the codes and the wording of every message.
//
// The other packages state facts, as Problems. Those are cached with the
// declaration that they are about, and worded only when someone asks, in the
// light of what is then in scope.
package report

import (
	"fmt"
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Problem is something wrong at one place.
type Problem struct {
	At     syntax.Location
	Detail Detail
	Slip   *Slip  // or nil
	Cause  *Cause // or nil, unless it is a type error that was traced
}

// A Detail is the facts of one kind of problem.
type Detail interface {
	word(w *writer)
}

// A Message is a problem in words.
type Message struct {
	Code    Code
	Warning bool
	Text    string   // one line
	Notes   []string // whole sentences that say why, or what to try
	Related []Related
}

// A Related is another place that has a part in a problem.
type Related struct {
	At   syntax.Location
	Text string
}

// Surroundings is what wording may ask about the module that has the problem.
type Surroundings interface {
	// Printer returns a new printer that spells names as the module does.
	Printer() *types.Printer
	// Similar returns the names in scope that an unbound one may be a slip for, the closest first.
	Similar(at syntax.Location, unbound Unbound) []string
	// OutOfReach returns a variable of the same function that has the name of an unbound one.
	OutOfReach(at syntax.Location, unbound Unbound) (OutOfReach, bool)
	// Namesake reports whether an unbound type is spelt like a constructor in scope, or the reverse.
	// It returns the type of that constructor, or those constructors of that type that are in scope.
	Namesake(unbound Unbound) (relatives []string, ok bool)
	// HasType reports whether an unqualified name is that of a type in scope.
	HasType(name string) bool
	// Exporters returns the modules from which an unbound name could be imported, the likeliest first.
	Exporters(unbound Unbound) []string
	// Fits returns some top-level names that could stand where the first type of a bundle is expected.
	Fits(expected types.Bundle) []string
	// Origins returns the full names of the entities that an ambiguous name may mean.
	Origins(clash NameClash) []types.Name
	// Inhabitants returns the types in scope that belong to all the classes, the likeliest first.
	Inhabitants(classes []*types.Class) []*types.Type
	// Solutions is Inhabitants for a variable of a graph, and predicates of which one has several arguments.
	Solutions(graph *types.Graph, variable *types.Type, predicates []types.Predicate) []*types.Type
}

// Word puts a problem into words.
func Word(problem Problem, surroundings Surroundings) Message {
	w := &writer{at: problem.At, surroundings: surroundings, printer: surroundings.Printer(), explained: problem.Slip != nil}
	problem.Detail.word(w)
	if problem.Slip != nil {
		problem.Slip.word(w)
	}
	if problem.Cause != nil {
		problem.Cause.word(w)
	}
	w.message.Warning = !problem.IsError()
	return w.message
}

// IsError reports whether the problem is more than a warning.
func (p Problem) IsError() bool {
	warning, ok := p.Detail.(interface{ warns() bool })
	return !ok || !warning.warns()
}

// UseOf returns the place where a name is used, as a part of a problem with its declaration.
func UseOf(name string, at syntax.Location) Related {
	return Related{At: at, Text: code(name) + " is used here"}
}

// WithRepeats returns a message that also stands for the errors at some other places, which have the same cause.
func (m Message) WithRepeats(others []Related) Message {
	m.Related = slices.Concat(m.Related, others)
	m.Notes = append(slices.Clip(m.Notes), fmt.Sprintf("The errors in %d places have this one cause, and are shown as one.", len(others)+1))
	return m
}
