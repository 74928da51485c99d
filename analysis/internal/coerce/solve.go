package coerce

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// A Constraint asks for Lower to be a subtype of Upper.
type Constraint struct {
	Lower, Upper *types.Type
	// Site is the caller's number for the place that raised it.
	Site int
	// Tested is set where values also pass from Upper to Lower, after a test at run time.
	Tested bool
}

// between returns the constraint on two parts of the sides of c.
func (c Constraint) between(lower, upper *types.Type) Constraint {
	c.Lower, c.Upper = lower, upper
	return c
}

// A Problem is the subtype constraints of one let-group.
type Problem struct {
	Order       *Order
	Graph       *types.Graph
	Constraints []Constraint
	// Variables ranked at or below Floor belong to an enclosing group.
	Floor types.Rank
	// Sorts is called once the shapes of all types are known. Its result says
	// whether a variable's classes allow it to be a base type.
	Sorts func() func(variable, base *types.Type) bool
	// Improve, if not nil, lets predicates decide what the shapes of types determine. It reports whether they did.
	Improve func() bool
	// Roles, if not nil, lets arithmetic be done in the type that its result is coerced to.
	Roles func() map[*types.Type]Role
}

// A Solution is what is left once Solve has bound the variables.
type Solution struct {
	// Outward has the constraints that are connected to an outer variable.
	Outward []Constraint
	// Components has each set of connected constraints between variables and base types that was resolved.
	Components [][]Constraint
	Ties       []Tie
	// Abandoned has a site of each such set whose search passed its bound.
	Abandoned []int
	// Widened is set if some arithmetic did not take its least type.
	Widened bool
}

// A Tie is a variable that had several best types. It was given the first.
type Tie struct {
	Site    int // of a constraint that leads to the variable
	Choices []*types.Type
}

// Solve binds variables so that the constraints hold, each to its least type unless it is widened.
// It skips a constraint that contradicts those before it, so ask Order.Term
// afterwards which ones hold.
func Solve(p Problem) Solution {
	atoms, skipped := p.atoms()
	var solution Solution
	var admits func(variable, base *types.Type) bool
	for _, component := range components(withoutCycles(p.Graph, atoms)) {
		switch {
		case component.reaches(p.Floor):
			for _, variable := range component.variables {
				p.Graph.Lower(variable, p.Floor)
			}
			solution.Outward = append(solution.Outward, component.constraints...)
		case component.bounded():
			if admits == nil {
				admits = p.Sorts()
			}
			skipped = solution.resolve(p, component, admits) || skipped
		default:
			for _, constraint := range component.constraints {
				p.Graph.Unify(constraint.Lower, constraint.Upper)
			}
		}
	}
	if skipped { // so there is no solution to choose, and what is left depends on the order of the constraints
		solution.Ties = nil
	}
	slices.SortStableFunc(solution.Outward, bySite)
	return solution
}

// atoms simplifies the constraints, and reports whether it skipped any.
func (p Problem) atoms() (atoms []Constraint, skipped bool) {
	for atoms = p.Constraints; ; {
		unifiable := weaklyUnifiable(p.Order, atoms)
		simplified, skippedPart := simplify(p.Order, p.Graph, unifiable)
		atoms, skipped = simplified, skipped || skippedPart || len(unifiable) < len(atoms)
		if p.Improve == nil || !p.Improve() {
			return atoms, skipped
		}
	}
}

// resolve takes least types first, and searches only if that gets stuck or meets a tie.
// It reports whether it skipped a constraint.
func (s *Solution) resolve(p Problem, component *constraintGraph, admits func(variable, base *types.Type) bool) (skipped bool) {
	r := newResolver(p.Order, component, admits)
	r.run()
	if r.stuck || r.tie != nil || r.weighed {
		r.survey()
	}
	if r.stuck || r.tie != nil {
		searcher := newResolver(p.Order, component, admits)
		if searcher.searches = searcher.solvable(0); searcher.searches {
			searcher.run()
			r = searcher
		}
		if searcher.exhausted() {
			s.Abandoned = append(s.Abandoned, component.constraints[0].Site)
		} else if searcher.tie != nil {
			s.Ties = append(s.Ties, *searcher.tie)
		}
	}
	if p.Roles != nil && !r.skipped && !r.stuck {
		s.Widened = r.widen(p.Roles, admits) || s.Widened
	}
	r.bind(p.Graph)
	s.Components = append(s.Components, component.constraints)
	return r.skipped
}

func bySite(a, b Constraint) int { return a.Site - b.Site }

func isVariable(t *types.Type) bool { return t.Form() == types.Variable }
