package equation

// This file solves a law for its parameters.

import (
	"strconv"
	"strings"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/lambda"
	"sorrel/analysis/internal/overload"
)

// The bounds on solving.
const (
	MostSolutions = 10
	SolvingSteps  = 200_000
)

// A Solution has a line `?f = term` for each unknown that it decides, and a line for each flex-flex pair.
type Solution struct{ Values, Conditions []string }

// An Ending says why a search stopped.
type Ending uint8

// The endings.
const (
	Finished   Ending = iota
	TooMany           // there are more than MostSolutions
	TooLong           // it took SolvingSteps
	Unreadable        // a side has an error or a coercion, or takes too long to reduce
)

// Solve returns the values of a law's parameters that make its sides equal modulo β and η.
// It writes the parameter `_f` as `?f`, and the unknowns that the search makes as `?1`, `?2` and so on.
func Solve(law Law, speller Speller) (solutions []Solution, ending Ending) {
	library := newLibrary()
	e, ok := library.read(law)
	if !ok {
		return nil, Unreadable
	}
	budget := lambda.NewBudget(SolvingSteps)
	solver := &overload.Solver{Env: law.Home.Instances, Graph: library.graph}
	for unifier := range (lambda.Problem{Pairs: []lambda.Pair{e.Pair}, Solver: solver, Sorts: e.sorts}).Unifiers(budget) {
		if len(solutions) == MostSolutions {
			return solutions, TooMany
		}
		w := &writer{speller: speller, budget: budget, unknowns: map[*lambda.Atom]string{}}
		if solution := w.solution(unifier, e.unknowns); !budget.Spent() {
			solutions = append(solutions, solution)
		}
	}
	if budget.Spent() {
		return solutions, TooLong
	}
	return solutions, Finished
}

func (w *writer) solution(unifier lambda.Unifier, unknowns []*lambda.Atom) (s Solution) {
	for _, unknown := range unknowns {
		w.unknowns[unknown] = "?" + strings.TrimPrefix(unknown.Name, "_")
	}
	number := func(use *lambda.Term) bool {
		if use.Head.Kind == lambda.Unknown && w.unknowns[use.Head] == "" {
			w.unknowns[use.Head] = "?" + strconv.Itoa(len(w.unknowns)-len(unknowns)+1)
		}
		return false
	}
	line := func(left, right *lambda.Term) string {
		left.Any(number)
		right.Any(number)
		w.Sheet = edit.Sheet{Ending: "\n"}
		w.write(left, edit.AsChain)
		w.Emit(" = ")
		w.write(right, edit.AsBody)
		return w.String()
	}
	for _, unknown := range unknowns {
		if value := unifier.Apply(unknown.Term()); value.Head != unknown {
			s.Values = append(s.Values, line(unknown.Term(), value))
		}
	}
	for _, pair := range unifier.FlexFlex {
		s.Conditions = append(s.Conditions, line(pair.Left, pair.Right))
	}
	return s
}
